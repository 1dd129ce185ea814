"""Where a student's own schedule breaks the rules of the shop."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tracer.checking.feedback.student_schedule import StageInterval
from tracer.core.time import ZERO, Time
from tracer.language import N_, _

_TOO_EARLY = N_(
    "On your sheet, job {job} ends stage {stage} at {finish}, so it starts there at {start}, but it"
    " leaves stage {stage_before} only at {end}."
)
_BEFORE_TIME = N_(
    "On your sheet, job {job} ends stage 1 at {finish}, so it starts at {start}, before time 0."
)
_ONE_PROCESSOR = N_(
    "On your sheet, jobs {other} and {job} are both on processor {processor} from {start} to {end}."
)
_ONE_STAGE = N_(
    "On your sheet, jobs {other} and {job} are both on stage {stage} from {start} to {end}."
)
_NO_PROCESSOR = N_(
    "On your sheet, job {job} ends stage 2 at {finish}, so it starts there at {own_start}, but no"
    " processor is free until {free}."
)
_JOB_WAITS = N_(
    "On your sheet, job {job} waits for stage 2 from {start} to {end}, though a processor is free."
)
_STAGE_IDLE = N_(
    "On your sheet, stage {stage} is idle from {start} to {end}, though job {other} is ready."
)


class Violation(NamedTuple):
    """From `start` to `end`, something is amiss with `work`, and perhaps with `other`."""

    wording: str
    work: StageInterval
    start: Time
    end: Time
    other: StageInterval | None = None

    @property
    def sentence(self) -> str:
        work, other = self.work, self.other or self.work
        return _(self.wording).format(
            job=work.job,
            other=other.job,
            stage=work.stage,
            stage_before=work.stage - 1,
            processor=work.processor,
            own_start=work.start,
            finish=work.end,
            free=other.end,
            start=self.start,
            end=self.end,
        )


def find_violations(works: Sequence[StageInterval], m: int) -> Iterator[Violation]:
    """In the order of `works`. Where a blank leaves it open whether a rule is broken, none is."""
    by_stage = {(work.stage, work.job): work for work in works}
    for i, work in enumerate(works):
        earlier = [other for other in works[:i] if other.stage == work.stage]
        knows_all_earlier = len(earlier) == work.turn - 1
        ready = by_stage[work.stage - 1, work.job].end if work.stage > 1 else ZERO
        if work.start < ready:
            yield Violation(_TOO_EARLY if work.stage > 1 else _BEFORE_TIME, work, work.start, ready)
        yield from _overlaps(work, earlier, knows_all_earlier)
        if knows_all_earlier and work.stage == 2:
            yield from _while_there_is_room(_wait_for_stage_2(work, earlier, ready, m), works, m)
        elif knows_all_earlier:
            yield from _while_there_is_room(_idle_stage(work, earlier, works), works, 1)


def _overlaps(
    work: StageInterval, earlier: list[StageInterval], knows_all_earlier: bool
) -> Iterator[Violation]:
    on_its_processor = [other for other in earlier if other.processor == work.processor]
    for other in sorted(on_its_processor, key=lambda other: other.end, reverse=True):
        start, end = max(work.start, other.start), min(work.end, other.end)
        if start >= end:
            continue
        if work.stage != 2:
            yield Violation(_ONE_STAGE, work, start, end, other)
        elif work.is_processor_given and other.is_processor_given:
            yield Violation(_ONE_PROCESSOR, work, start, end, other)
        elif knows_all_earlier and not work.is_processor_given:
            yield Violation(_NO_PROCESSOR, work, start, end, other)


def _while_there_is_room(
    waits: Iterator[Violation], works: Sequence[StageInterval], processors: int
) -> Iterator[Violation]:
    """A wait is needless only until later jobs, which the sheet has sooner, fill the stage."""
    for wait in waits:
        beside = [work for work in works if work.stage == wait.work.stage]
        changes = sorted(work.start for work in beside if wait.start < work.start < wait.end)
        end = wait.end
        for time in [wait.start, *changes]:
            busy = {work.processor for work in beside if work.start <= time < work.end}
            if len(busy) == processors:
                end = time
                break
        if wait.start < end:
            yield wait._replace(end=end)


def _wait_for_stage_2(
    work: StageInterval, earlier: list[StageInterval], ready: Time, m: int
) -> Iterator[Violation]:
    free: dict[int, Time] = {}
    for other in earlier:
        free[other.processor] = max(other.end, free.get(other.processor, ZERO))
    could_start = max(ready, min(free.values())) if len(free) == m else ready
    if could_start < work.start:
        yield Violation(_JOB_WAITS, work, could_start, work.start)


def _idle_stage(
    work: StageInterval, earlier: list[StageInterval], works: Sequence[StageInterval]
) -> Iterator[Violation]:
    """On stage 1 or 3, which has one processor."""
    free = max((other.end for other in earlier), default=ZERO)
    first, ready = work, ZERO
    if work.stage == 3:
        done = {other.job for other in earlier} - {work.job}
        to_come = [other for other in works if other.stage == 2 and other.job not in done]
        first = min(to_come, key=lambda other: (max(other.end, free), other.job != work.job))
        ready = first.end
    if max(free, ready) < work.start:
        yield Violation(_STAGE_IDLE, work, max(free, ready), work.start, first)
