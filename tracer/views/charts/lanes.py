"""Converts a schedule to lanes of bars for any chart. Floats are used only for positions."""

from itertools import count
from math import ceil, floor, log10
from typing import NamedTuple

from tracer.core.schedule import Schedule, ScheduledJob
from tracer.core.time import ZERO, Time
from tracer.language import _

# Processors that never get a job are drawn too, up to this many.
_MAX_IDLE_LANES = 10

# Tolerances, so that float rounding never drops a tick.
_NEARLY_ONE = 0.999
_START_TOLERANCE = 1e-9  # relative to the step between ticks
_END_TOLERANCE = 1e-12  # relative to the end of the axis


class Bar(NamedTuple):
    start: float
    end: float
    job: int
    stage: int
    turn: int  # the job's place in π on stages 1 and 2, and in Π on stage 3


class Lane(NamedTuple):
    label: str
    bars: list[Bar]


def lane_labels(m: int) -> list[str]:
    stage = _("Stage {number}")
    stage_2 = [stage.format(number=f"2·{processor}") for processor in range(1, m + 1)]
    return [stage.format(number=1), *stage_2, stage.format(number=3)]


def build_lanes(schedule: Schedule) -> list[Lane]:
    """Stage 1, each processor of stage 2, and stage 3. A lane's bars are in order of time."""
    instance = schedule.instance
    processors = min(instance.m, instance.n + _MAX_IDLE_LANES)
    lanes = [Lane(label, []) for label in lane_labels(processors)]
    for turn, number in enumerate(instance.order, 1):
        job = schedule.jobs[number - 1]
        lanes[0].bars.append(_make_bar(job, 1, turn))
        lanes[job.processor].bars.append(_make_bar(job, 2, turn))
    for turn, number in enumerate(schedule.L, 1):
        lanes[-1].bars.append(_make_bar(schedule.jobs[number - 1], 3, turn))
    return lanes


def provisional_stage_3(schedule: Schedule, placed: int) -> list[Bar]:
    """Stage 3 if no job came after the first `placed`. It ends at the length so far."""
    launched = set(schedule.instance.order[:placed])
    bars: list[Bar] = []
    U = ZERO
    for job, ready in zip(schedule.L, schedule.V, strict=True):
        if job in launched:
            start = max(U, ready)
            U = start + schedule.instance.gamma[job - 1]
            bars.append(Bar(float(start), float(U), job, 3, len(bars) + 1))
    return bars


def _make_bar(job: ScheduledJob, stage: int, turn: int) -> Bar:
    return Bar(float(job.start[stage - 1]), float(job.end[stage - 1]), job.job, stage, turn)


def axis_ticks(start: float, end: float, max_ticks: int) -> list[Time]:
    """Ticks at round numbers from `start` to `end`, at most about `max_ticks` of them."""
    # The step between ticks is 1, 2, 5 or 10 times a power of ten: the smallest that is enough.
    min_step = (end - start) / max(max_ticks, 1)
    power = floor(log10(min_step))
    unit = 10.0**power
    multiple = next(
        multiple for multiple in (1, 2, 5, 10) if multiple * unit >= min_step * _NEARLY_ONE
    )
    first = ceil(start / (multiple * unit) - _START_TOLERANCE)
    ticks: list[Time] = []
    for i in count(first):
        tick = Time.from_ticks(i * multiple, -power)
        if float(tick) > end * (1 + _END_TOLERANCE) or len(ticks) > max_ticks + 1:
            break
        ticks.append(tick)
    return ticks
