"""Finds where a student's own schedule breaks the rules of the shop."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from tracer.checking.feedback.student_schedule import StageInterval
from tracer.core.time import ZERO, Time
from tracer.language import N_, _

_TOO_EARLY = N_(
    "On your sheet, job {job} ends stage {stage} at {finish}. That is too early: it leaves stage"
    " {stage_before} at {end}, and needs {duration} more."
)
_BEFORE_TIME_0 = N_(
    "On your sheet, job {job} ends stage 1 at {finish}. That is too early: it needs {duration}."
)
_PROCESSOR_OVERLAP = N_(
    "On your sheet, jobs {other} and {job} are both on processor {processor} from {start} to {end}."
)
_STAGE_OVERLAP = N_(
    "On your sheet, jobs {other} and {job} are both on stage {stage} from {start} to {end}."
)
_NO_PROCESSOR = N_(
    "On your sheet, job {job} ends stage 2 at {finish}, so it starts there at {own_start}, but no"
    " processor is free until {free}."
)
_JOB_WAITS = N_(
    "On your sheet, job {job} starts stage 2 only at {own_start}, though it has arrived and a"
    " processor is free at {start}."
)
_STAGE_IDLE = N_(
    "On your sheet, stage {stage} is idle from {start} to {end}, though job {other} is ready."
)


class Violation(NamedTuple):
    """From `start` to `end`, `interval` breaks a rule, perhaps together with `other`."""

    template: str
    interval: StageInterval
    start: Time
    end: Time
    other: StageInterval | None = None
    idle_processor: int = 0  # for a needless wait, the one that could have taken the job

    @property
    def processor(self) -> int:
        """Where it is drawn."""
        return self.idle_processor or self.interval.processor

    @property
    def sentence(self) -> str:
        interval, other = self.interval, self.other or self.interval
        return _(self.template).format(
            job=interval.job,
            other=other.job,
            stage=interval.stage,
            stage_before=interval.stage - 1,
            processor=interval.processor,
            own_start=interval.start,
            finish=interval.end,
            duration=interval.end - interval.start,
            free=other.end,
            start=self.start,
            end=self.end,
        )


def find_violations(intervals: Sequence[StageInterval], m: int) -> Iterator[Violation]:
    """In the order of `intervals`. A violation that a blank leaves in doubt is not reported."""
    by_stage = {(interval.stage, interval.job): interval for interval in intervals}
    for i, interval in enumerate(intervals):
        earlier = [other for other in intervals[:i] if other.stage == interval.stage]
        knows_all_earlier = len(earlier) == interval.turn - 1
        ready = by_stage[interval.stage - 1, interval.job].end if interval.stage > 1 else ZERO
        if interval.start < ready:
            template = _TOO_EARLY if interval.stage > 1 else _BEFORE_TIME_0
            yield Violation(template, interval, interval.start, ready)
        yield from _find_overlaps(interval, earlier, knows_all_earlier)
        if knows_all_earlier and interval.stage == 2:
            yield from _while_idle(_find_needless_wait(interval, earlier, ready, m), intervals)
        elif knows_all_earlier:
            yield from _while_idle(_find_idle_time(interval, earlier, intervals), intervals)


def _find_overlaps(
    interval: StageInterval, earlier: list[StageInterval], knows_all_earlier: bool
) -> Iterator[Violation]:
    same_processor = [other for other in earlier if other.processor == interval.processor]
    for other in sorted(same_processor, key=lambda other: other.end, reverse=True):
        start, end = max(interval.start, other.start, ZERO), min(interval.end, other.end)
        if start >= end:
            continue
        if interval.stage != 2:
            yield Violation(_STAGE_OVERLAP, interval, start, end, other)
        elif interval.is_processor_given and other.is_processor_given:
            yield Violation(_PROCESSOR_OVERLAP, interval, start, end, other)
        elif knows_all_earlier and not interval.is_processor_given and interval.start >= 0:
            last = max(same_processor, key=lambda other: other.end)
            yield Violation(_NO_PROCESSOR, interval, start, end, last)


def _while_idle(
    waits: Iterator[Violation], intervals: Sequence[StageInterval]
) -> Iterator[Violation]:
    """Cut each short where a later job, which the sheet starts sooner, takes the processor."""
    for wait in waits:
        end = wait.end
        for other in intervals:
            is_on_it = (other.stage, other.processor) == (wait.interval.stage, wait.processor)
            if is_on_it and other.start < other.end and wait.start < other.end:
                end = min(end, other.start)
        if wait.start < end:
            yield wait._replace(end=end)


def _find_needless_wait(
    interval: StageInterval, earlier: list[StageInterval], ready: Time, m: int
) -> Iterator[Violation]:
    free: dict[int, Time] = {}
    for other in earlier:
        free[other.processor] = max(other.end, free.get(other.processor, ZERO))
    idle = min(
        range(1, m + 1), key=lambda number: (free.get(number, ZERO), number != interval.processor)
    )
    could_start = max(ready, free.get(idle, ZERO))
    if could_start < interval.start:
        yield Violation(_JOB_WAITS, interval, could_start, interval.start, idle_processor=idle)


def _find_idle_time(
    interval: StageInterval, earlier: list[StageInterval], intervals: Sequence[StageInterval]
) -> Iterator[Violation]:
    """On stage 1 or 3, which has one processor."""
    free = max((other.end for other in earlier), default=ZERO)
    first, ready = interval, ZERO
    if interval.stage == 3:
        begun = [other for other in intervals if other.stage == 3 and other.start < interval.start]
        done = {other.job for other in earlier + begun} - {interval.job}
        remaining = [other for other in intervals if other.stage == 2 and other.job not in done]
        first = min(remaining, key=lambda other: (max(other.end, free), other.job != interval.job))
        ready = first.end
    if max(free, ready) < interval.start:
        yield Violation(_STAGE_IDLE, interval, max(free, ready), interval.start, first)
