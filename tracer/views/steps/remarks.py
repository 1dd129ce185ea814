"""The remarks on a step: a tie, or a place where the article's text would give another number."""

from collections.abc import Iterable

from tracer.core.instance import STAGES, Instance
from tracer.core.step import Step
from tracer.core.time import Time
from tracer.language import _

_ARTICLE = Instance(
    m=5,
    alpha=[1, 2, 1, 2, 1, 2, 1, 2, 1, 2],
    beta=[9, 1, 9, 8, 14, 9, 10, 4, 5, 5],
    gamma=[2, 5, 1, "0.5", "0.3", "0.2", "0.8", 3, 2, 1],
)
_MOST_JOBS_NAMED = 4


def tie_remark(step: Step) -> str:
    if step.comparison and step.comparison.value == step.comparison.least:
        return equal_entries_remark(step, step.comparison.value, step.I or 1)
    if step.handover and step.p and step.V[step.p :].count(step.V[step.p - 1]):
        return _(
            "A tie: another processor frees at {time} too. The choice cannot change the length."
        ).format(time=step.V[step.p - 1])
    if not step.operation or step.label == "1":
        return ""
    if step.on_stage_3:
        position = (step.k or 0) + 1
        if jobs := _tied_jobs(step, step.operation.ready, position):
            return _(
                "A tie: jobs {jobs} arrive together. Their order can change a U on the way, but"
                " not the length."
            ).format(jobs=jobs)
    if step.label != "5" and step.operation.waiter == "nobody":
        return _("A tie: either time gives the same sum.")
    return ""


def equal_entries_remark(step: Step, time: Time, first: int = 1) -> str:
    """On the entries with this time from position `first` on, if there are several."""
    jobs = _tied_jobs(step, time, first)
    remark = _("A tie: jobs {jobs} finish at {time}. Their order cannot change the length.")
    return remark.format(jobs=jobs, time=time) if jobs else ""


def _tied_jobs(step: Step, time: Time, first: int) -> str:
    entries = zip(step.V[first - 1 :], step.L[first - 1 :], strict=True)
    jobs = [job for finish, job in entries if finish == time]
    return _listed(jobs) if len(jobs) > 1 else ""


def _listed(jobs: list[int]) -> str:
    named = ", ".join(map(str, jobs[:_MOST_JOBS_NAMED]))
    return f"{named}, …" if len(jobs) > _MOST_JOBS_NAMED else named


def _article_remark(step: Step, instance: Instance) -> str:
    if step.handover and step.handover.previous != step.handover.processor:
        return _("The article calls L(p) a processor. It is a job.")
    if step.label == "3" and step.operation:
        _job, _processor, ready, free, _beta, _end = step.operation
        if max(step.V[0], ready) != max(free, ready):
            return _("The article says V(1), but that entry is used.")
    if step.label == "4" and step.M == instance.n and step.V[-1] < max(step.V):
        return _("The article skips this last sort, but it is needed.")
    if step.on_stage_3 and step.operation and step.operation.job == _ARTICLE.n:
        return _("Our copy of the article lacks γ10. We infer 1.")
    return ""


def article_remarks(steps: Iterable[Step], instance: Instance) -> dict[int, str]:
    """By the step's index: each once, and only on the article's example. The help has the rest."""
    if any(getattr(instance, stage) != getattr(_ARTICLE, stage) for stage in STAGES):
        return {}
    first: dict[str, int] = {}
    for step in steps:
        first.setdefault(_article_remark(step, instance), step.index)
    return {index: remark for remark, index in first.items() if remark}
