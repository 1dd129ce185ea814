"""Turn the decisions in a trace into questions, with answers read from the generator's steps."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import pairwise
from typing import Literal, NamedTuple

from tracer.core.step import Operation, Step
from tracer.core.time import Time
from tracer.core.timeline import Timeline, indices_of_swaps
from tracer.language import _

Kind = Literal["finish", "minimum", "processor", "waiter", "U", "value"]
WAITERS = ("job", "processor", "nobody")

_LINES_PER_COMPARISON = 3  # 2b, 2c and 2d


class QuestionPoint(NamedTuple):
    kind: Kind
    position: int  # the index of the step that makes the decision


@dataclass(frozen=True)
class Question:
    """`step` makes the decision. `shown` is the state before it, which hides the answer."""

    kind: Kind
    step: Step
    shown: Step
    prompt: str
    hint: str
    answer: Time
    also_right: frozenset[Time] = frozenset()  # where a tie leaves a choice
    options: tuple[str, ...] = ()

    @property
    def answer_text(self) -> str:
        return self.options[int(self.answer) - 1] if self.options else str(self.answer)

    def accepts(self, value: Time) -> bool:
        return value == self.answer or value in self.also_right


def question_points(timeline: Timeline) -> Iterator[QuestionPoint]:
    for before, step in pairwise([timeline.numbered[0], *timeline.numbered]):
        if step.label == "2":
            for line_2e in indices_of_swaps(before, step):
                yield QuestionPoint("minimum", line_2e)
        if step.label in ("3", "6"):
            yield QuestionPoint("waiter", step.index)
        if kind := question_kind_at(step):
            yield QuestionPoint(kind, step.index)


def question_kind_at(step: Step) -> Kind | None:
    if step.operation:
        return "U" if step.on_stage_3 else "finish"
    if step.handover:
        return "processor"
    if step.label == "2e":
        return "minimum"
    return None


def build_question(timeline: Timeline, point: QuestionPoint) -> Question:
    step = timeline[point.position]
    if point.kind == "minimum":
        return _minimum_question(timeline, step)
    if point.kind == "processor":
        return _processor_question(timeline, step)
    assert step.operation
    if not step.on_stage_3:
        return _stage_2_question(timeline, step, step.operation, point.kind)
    return _stage_3_question(step, step.operation, point.kind)


def _minimum_question(timeline: Timeline, step: Step) -> Question:
    assert step.I and step.NMIN
    comparisons = step.M - step.I
    start = timeline[step.index - _LINES_PER_COMPARISON * comparisons - 1]  # line 2a of this pass
    tied = (Time(j) for j in range(step.I, step.M + 1) if start.V[j - 1] == step.MIN)
    prompt = _("At which position is the least of V({I}) to V({M})?")
    hint = _("Find the smallest number from position {I} on, and give the position above it.")
    return Question(
        "minimum",
        step,
        shown=start._replace(J=None, MIN=None, NMIN=None),
        prompt=prompt.format(I=step.I, M=step.M),
        hint=hint.format(I=step.I, M=step.M),
        answer=Time(step.NMIN),
        also_right=frozenset(tied),
    )


def _processor_question(timeline: Timeline, step: Step) -> Question:
    assert step.handover and step.p
    p, processor = step.p, timeline.schedule.processor
    unused = zip(step.V[p - 1 :], step.L[p - 1 :], strict=True)
    tied = (Time(processor[job - 1]) for time, job in unused if time == step.V[p - 1])
    prompt = _("V is sorted. Which processor gets job {job}?")
    hint = _(
        "The first unused entry is V({p}). Find its job in L, and that job's row in the chart."
    )
    return Question(
        "processor",
        step,
        shown=step._replace(p=None, handover=None),
        prompt=prompt.format(job=step.handover.job),
        hint=hint.format(p=p),
        answer=Time(step.handover.processor),
        also_right=frozenset(tied),
    )


def _stage_2_question(timeline: Timeline, step: Step, operation: Operation, kind: Kind) -> Question:
    k = len(step.V)
    alpha = timeline.instance.alpha[operation.job - 1]
    values = {
        "k": k,
        "p": step.p,
        "alpha": alpha,
        "before": operation.ready - alpha,
        **operation._asdict(),
    }
    shown = step._replace(label="2", V=step.V[:-1], L=step.L[:-1], M=k - 1, operation=None)
    intro = _("Job {job} enters stage 1 at {before}, with α = {alpha}, β = {duration}.")
    if kind == "waiter":
        prompt = f"{intro} " + _("Who waits on stage 2?")
        hint = _(
            "The job comes at A({k}) = {ready}. Compare that with V({p}): the earlier one waits."
        )
        options = (_("the job"), _("the processor"), _("nobody"))
        return _waiter_question(
            step, shown, prompt.format(**values), hint.format(**values), options
        )
    prompt = f"{intro} " + _("When does it leave stage 2?")
    hint = _("It leaves stage 1 at A({k}) = {ready} and finds a free processor. Add β.")
    if step.p:
        hint = _("Take the later of A({k}) = {ready} and V({p}) = {free}, and add β.")
    return Question(
        "finish", step, shown, prompt.format(**values), hint.format(**values), operation.end
    )


def _stage_3_question(step: Step, operation: Operation, kind: Kind) -> Question:
    values = {"k": (step.k or 0) + 1, **operation._asdict()}
    shown = step._replace(U=operation.free, operation=None)
    if step.label == "5":
        prompt = _("Job {job} goes first on stage 3, with γ = {duration}. What is U after it?")
        hint = _("Stage 3 is free, so the job starts at V(1) = {ready}. Add γ.")
    elif kind == "waiter":
        prompt = _("U = {free}, and job {job} is next. Who waits on stage 3?")
        hint = _("The job comes at V({k}) = {ready}. Compare that with U: the earlier one waits.")
        options = (_("the job"), _("stage 3"), _("nobody"))
        return _waiter_question(
            step, shown, prompt.format(**values), hint.format(**values), options
        )
    else:
        prompt = _("U = {free}, and job {job} is next, with γ = {duration}. What is the new U?")
        hint = _("Take the later of U = {free} and V({k}) = {ready}, and add γ.")
    return Question("U", step, shown, prompt.format(**values), hint.format(**values), operation.end)


def _waiter_question(
    step: Step, shown: Step, prompt: str, hint: str, options: tuple[str, ...]
) -> Question:
    assert step.operation
    answer = Time(WAITERS.index(step.operation.waiter) + 1)
    return Question("waiter", step, shown, prompt, hint, answer, options=options)
