"""Lower bounds on the schedule length, one for each stage.

Johnson's two-machine bound is not among them: it is wrong here, since stage 3 may reorder jobs.
"""

from collections.abc import Iterable
from heapq import nsmallest
from itertools import accumulate

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.search.scaled_instance import Shop


def first_stage_bound(shop: Shop, jobs: Iterable[int]) -> int:
    """Assumes no queues after stage 1, so it is optimal to launch the longest β + γ first."""
    alpha, beta, gamma = shop.alpha, shop.beta, shop.gamma
    A = bound = 0
    for job in sorted(jobs, key=lambda job: beta[job] + gamma[job], reverse=True):
        A += alpha[job]
        bound = max(bound, A + beta[job] + gamma[job])
    return bound


def smallest_prefix_sums(durations: Iterable[int], count: int) -> list[int]:
    """The least time that one processor needs for 1, 2, … `count` of these jobs."""
    return list(accumulate(nsmallest(count, durations)))


def middle_stage_bound(shop: Shop) -> int:
    """The mean load of the processors, including the idle time of staggered starts and ends."""
    idle_at_start = sum(smallest_prefix_sums(shop.alpha[1:], shop.m))
    idle_at_end = sum(smallest_prefix_sums(shop.gamma[1:], shop.m))
    return divide_rounding_up(idle_at_start + sum(shop.beta) + idle_at_end, shop.m)


def divide_rounding_up(dividend: int, divisor: int) -> int:
    """Uses integers, since a float would lose the last digits of a large number."""
    return (dividend + divisor - 1) // divisor


def bounds_in_units(shop: Shop) -> tuple[int, int, int]:
    first = first_stage_bound(shop, shop.jobs)
    last = first_stage_bound(shop.mirror, shop.jobs)  # stage 3 is the mirror's stage 1
    return first, middle_stage_bound(shop), last


def stage_bounds(instance: Instance) -> list[Time]:
    """The lower bound from each of the three stages."""
    shop = Shop.of(instance)
    return [instance.ticks.time(bound * shop.unit) for bound in bounds_in_units(shop)]
