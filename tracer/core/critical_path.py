"""The critical path of a schedule, and the utilization and idle time of its stages."""

from fractions import Fraction
from typing import NamedTuple

from tracer.core.schedule import Schedule
from tracer.core.time import Time


class PathSegment(NamedTuple):
    stage: int
    job: int
    duration: Time


def critical_path(schedule: Schedule) -> list[PathSegment]:
    """Operations that follow one another without a gap from 0 to U, so their durations sum to U."""
    instance = schedule.instance
    backwards: list[PathSegment] = []

    # Stage 3, from the last job back to one that did not have to wait.
    for k in range(instance.n, 0, -1):
        turn = schedule.stage_3_operation(k)
        backwards.append(PathSegment(3, turn.job, turn.duration))
        if turn.waiter != "job":
            break

    # Stage 2, from that job back along its processor, again to one that did not wait.
    launch_position = {job: k for k, job in enumerate(instance.order, 1)}
    k = launch_position[backwards[-1].job]
    while True:
        placement = schedule.placement(k)
        backwards.append(PathSegment(2, placement.job, placement.duration))
        if placement.waiter != "job":
            break
        p = k - instance.m
        k = launch_position[schedule.L[p - 1]]  # it waited for job L(p)

    # Stage 1 never rests, so every job up to that one is on the path.
    stage_1 = [PathSegment(1, job, instance.alpha[job - 1]) for job in instance.order[:k]]
    return stage_1 + backwards[::-1]


def stage_utilization(schedule: Schedule) -> list[Fraction]:
    """For each stage, the share of the schedule's length for which its processors work."""
    ticks, m = schedule.instance.ticks, schedule.instance.m
    length = schedule.length.to_ticks(ticks.decimals)
    if length == 0:
        return [Fraction(0), Fraction(0), Fraction(0)]
    return [
        Fraction(sum(ticks.alpha), length),
        Fraction(sum(ticks.beta), m * length),
        Fraction(sum(ticks.gamma), length),
    ]


def idle_times(schedule: Schedule) -> list[Time]:
    """From 0 to U, for stage 1, each processor of stage 2, and stage 3."""
    instance, ticks = schedule.instance, schedule.instance.ticks
    on_stage_2 = [0] * instance.m
    for processor, beta in zip(schedule.processor, ticks.beta, strict=True):
        on_stage_2[processor - 1] += beta
    length = schedule.length.to_ticks(ticks.decimals)
    return [ticks.time(length - busy) for busy in (sum(ticks.alpha), *on_stage_2, sum(ticks.gamma))]
