"""Why a schedule is as long as it is."""

from fractions import Fraction
from typing import NamedTuple

from tracer.core.schedule import Schedule
from tracer.core.time import Time


class Link(NamedTuple):
    stage: int
    job: int
    duration: Time


def critical_path(schedule: Schedule) -> list[Link]:
    """Operations that follow one another without a gap from 0 to U, so their durations sum to U."""
    instance = schedule.instance
    path: list[Link] = []
    for k in range(instance.n, 0, -1):
        turn = schedule.turn(k)
        path.append(Link(3, turn.job, turn.duration))
        if turn.waiter != "job":
            break
    launched = {job: k for k, job in enumerate(instance.order, 1)}
    k = launched[path[-1].job]
    while True:
        placement = schedule.placement(k)
        path.append(Link(2, placement.job, placement.duration))
        if placement.waiter != "job":
            break
        k = launched[schedule.L[k - instance.m - 1]]  # it waited for job L(p)
    first = [Link(1, job, instance.alpha[job - 1]) for job in instance.order[:k]]
    return first + path[::-1]


def busy_shares(schedule: Schedule) -> list[Fraction]:
    """For each stage, the share of the schedule's length for which its processors work."""
    instance = schedule.instance
    length = schedule.length.to_ticks(instance.ticks.decimals) or 1
    stages = zip(instance.ticks[:3], (1, instance.m, 1), strict=True)
    return [Fraction(sum(durations), processors * length) for durations, processors in stages]
