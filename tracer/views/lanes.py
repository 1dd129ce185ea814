"""A schedule as lanes of bars, for any drawing of it. Floats here only place things."""

from itertools import count
from math import ceil, floor, log10
from typing import NamedTuple

from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.language import _

# Processors that never get a job are drawn too, but not without end.
_MOST_IDLE_LANES = 10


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
    middle = [stage.format(number=f"2·{processor}") for processor in range(1, m + 1)]
    return [stage.format(number=1), *middle, stage.format(number=3)]


def lanes_of(schedule: Schedule) -> list[Lane]:
    """Stage 1, each processor of stage 2, and stage 3. A lane's bars are in order of time."""
    instance = schedule.instance
    lanes = [
        Lane(label, []) for label in lane_labels(min(instance.m, instance.n + _MOST_IDLE_LANES))
    ]
    for stage, order in enumerate((instance.order, instance.order, schedule.L)):
        for turn, number in enumerate(order, 1):
            job = schedule.jobs[number - 1]
            bar = Bar(float(job.start[stage]), float(job.end[stage]), number, stage + 1, turn)
            lanes[(0, job.processor, -1)[stage]].bars.append(bar)
    return lanes


def axis_ticks(start: float, end: float, most: int) -> list[Time]:
    """Round times between `start` and `end`, no more than about `most` of them."""
    rough = (end - start) / max(most, 1)
    power = floor(log10(rough))
    step = next(size for size in (1, 2, 5, 10) if size * 10.0**power >= rough * 0.999)
    ticks: list[Time] = []
    for i in count(ceil(start / (step * 10.0**power) - 1e-9)):
        tick = Time.from_ticks(i * step, -power)
        if float(tick) > end * (1 + 1e-12) or len(ticks) > most + 1:
            break
        ticks.append(tick)
    return ticks
