"""Describes a step: what happened and why, and its formula in symbols and in numbers."""

from collections.abc import Sequence
from typing import NamedTuple

from tracer.core.instance import Instance
from tracer.core.step import Operation, Step
from tracer.core.time import Time
from tracer.language import _

_MAX_JOBS_LISTED = 24


class Narration(NamedTuple):
    sentence: str
    symbols: str = ""
    numbers: str = ""

    def __str__(self) -> str:
        return f"{self.sentence} {self.numbers}".strip()


def join_with_spaces(values: Sequence[object], max_items: int | None = None) -> str:
    """Join the values with spaces, omitting the middle if there are more than `max_items`."""
    if max_items is not None and len(values) > max_items:
        half = max_items // 2
        values = [*values[:half], "…", *values[-half:]]
    return " ".join(map(str, values))


def step_heading(step: Step) -> str:
    subject = step.operation or step.handover
    if subject:
        return job_heading(step.label, subject.job)
    if step.I is not None:
        this_pass = step.I - 1 if step.label == "2f" else step.I  # 2f has incremented I
        return _("Step {label} · pass {number}").format(label=step.label, number=this_pass)
    return _("Step {label}").format(label=step.label)


def job_heading(label: str, job: int) -> str:
    return _("Step {label} · job {job}").format(label=label, job=job)


def narrate(step: Step, instance: Instance) -> Narration:
    if step.operation and not step.on_stage_3:
        return narrate_placement(step.operation, len(step.V), instance.m)
    if step.operation:
        return narrate_stage_3(step.operation, (step.k or 0) + 1)
    if step.in_sort:
        return _narrate_sort(step)
    if step.handover and step.p:
        job, previous, processor = step.handover
        sentence = _(
            "The first unused entry is V({p}) = {free}, of job {previous}. So job {job} gets its"
            " processor, number {processor}."
        ).format(previous=previous, p=step.p, free=step.V[step.p - 1], job=job, processor=processor)
        return Narration(sentence, "p = M − m + 1", f"p = {step.M} − {instance.m} + 1 = {step.p}")
    if step.label == "2":
        sentence = _("Every job is placed and V is sorted. L is the order of stage 3.")
        return Narration(sentence, "Π = L", f"Π = {join_with_spaces(step.L, _MAX_JOBS_LISTED)}")
    sentence = _("Job {job} is placed. Sort V again, to put it in its place.")
    return Narration(
        sentence.format(job=step.L[-1]), "M = M + 1", f"M = {step.M - 1} + 1 = {step.M}"
    )


def placement_sum(operation: Operation, k: int, m: int) -> str:
    """The finish of the k-th job launched, in numbers."""
    _job, _processor, ready, free, beta, end = operation
    return f"{ready} + {beta} = {end}" if k <= m else f"max({free}, {ready}) + {beta} = {end}"


def stage_3_sum(operation: Operation, k: int) -> str:
    """Only the first job finds stage 3 free, as the first m do on stage 2."""
    return placement_sum(operation, k, m=1)


def narrate_placement(operation: Operation, k: int, m: int) -> Narration:
    """Step 1 or 3 for the k-th job launched."""
    symbols, numbers = "V(M+1) = max(V(p), A) + β", f"V({k}) = {placement_sum(operation, k, m)}"
    if k <= m:
        symbols = "V(k) = A(k) + β"
        sentence = _(
            "Job {job} leaves stage 1 at A({k}) = {ready}, the sum of the α's so far."
            " Processor {processor} is free and takes it at once."
        )
    elif operation.waiter == "processor":
        sentence = _(
            "Processor {processor} is free at {free}, but job {job} arrives only at {ready}. So the"
            " processor waits."
        )
    elif operation.waiter == "job":
        sentence = _(
            "Job {job} arrives at {ready}, but processor {processor} is busy until {free}. So the"
            " job waits."
        )
    else:
        sentence = _(
            "Job {job} arrives at {ready}, just as processor {processor} becomes free. Nobody"
            " waits."
        )
    return Narration(sentence.format(k=k, **operation._asdict()), symbols, numbers)


def narrate_stage_3(operation: Operation, k: int) -> Narration:
    """Step 5 or 6 for the k-th job on stage 3."""
    symbols, numbers = "U = max(U, V(k+1)) + γ", f"U = {stage_3_sum(operation, k)}"
    if k == 1:
        symbols = "U = V(1) + γ"
        sentence = _(
            "Job {job} is the first to leave stage 2, at V(1) = {ready}. Stage 3 takes it at once."
        )
    elif operation.waiter == "processor":
        sentence = _(
            "Stage 3 is free at {free}, but job {job} arrives only at {ready}. So stage 3 waits."
        )
    elif operation.waiter == "job":
        sentence = _(
            "Job {job} arrives at {ready}, but stage 3 is busy until {free}. So the job waits."
        )
    else:
        sentence = _("Job {job} arrives at {ready}, just as stage 3 becomes free. Nobody waits.")
    return Narration(sentence.format(**operation._asdict()), symbols, numbers)


def _narrate_sort(step: Step) -> Narration:
    M = step.M
    I = step.I or 0
    J = step.J or 0
    NMIN = step.NMIN or 0
    if step.label == "2a":
        sentence = _("Look for the least of V({I}) to V({M}). So far it is the first of them.")
        formula = "MIN = V(I); NMIN = I; J = I", f"MIN = V({I}) = {step.MIN}; NMIN = {I}; J = {I}"
    elif step.label == "2b":
        sentence = _("Move on to the next entry, V({J}).")
        formula = "J = J + 1", f"J = {J - 1} + 1 = {J}"
    elif step.comparison:
        value, least = step.comparison
        if step.comparison.smaller:
            sentence = _("V({J}) is less than MIN, so it becomes the new MIN, and NMIN = {J}.")
        elif value == least:
            sentence = _("V({J}) equals MIN. Only a smaller value counts, so MIN stays.")
        else:
            sentence = _("V({J}) is greater than MIN, so MIN stays.")
        formula = "V(J) < MIN?", f"{value} < {least}? {_yes_or_no(step.comparison.smaller)}"
    elif step.label == "2d":
        sentence = _("There is more to look at: back to 2b.")
        if J == M:
            sentence = _("That was the last entry. The least is at NMIN = {NMIN}.")
        formula = "J < M?", f"{J} < {M}? {_yes_or_no(J < M)}"
    elif step.label == "2e" and NMIN == I:
        sentence = _("The least, {MIN}, is at position {I} already, so the swap changes nothing.")
        formula = "V(I) ↔ V(NMIN); L(I) ↔ L(NMIN)", f"I = NMIN = {I}"
    elif step.label == "2e":
        sentence = _(
            "Bring the least, {MIN}, from position {NMIN} to position {I}. Swap L too, so that each"
            " time keeps its job."
        )
        times = f"{step.V[NMIN - 1]} ↔ {step.V[I - 1]}"
        jobs = f"{step.L[NMIN - 1]} ↔ {step.L[I - 1]}"
        formula = "V(I) ↔ V(NMIN); L(I) ↔ L(NMIN)", f"V: {times}; L: {jobs}"
    else:
        sentence = _("One more entry is in its place. Start the next pass, at 2a.")
        if I == M:
            sentence = _(
                "Only one entry is left, and it is the greatest. V is sorted, so step 2 can end."
            )
        formula = "I = I + 1; I ≤ M − 1?", f"I = {I}; {I} ≤ {M - 1}? {_yes_or_no(I < M)}"
    return Narration(sentence.format(**step.variables), *formula)


def _yes_or_no(condition: bool) -> str:
    return _("yes") if condition else _("no")


def conclusion_lines(length: Time, L: Sequence[int], max_items: int | None = None) -> list[str]:
    return [
        _("Schedule length U = {length}").format(length=length),
        f"Π = {join_with_spaces(L, max_items)}",
    ]
