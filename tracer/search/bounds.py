"""Lengths that no launch order can beat, one for each stage.

Johnson's two-machine bound is not among them: it is wrong here, since stage 3 may reorder jobs.
"""

from collections.abc import Iterable
from heapq import nsmallest
from itertools import accumulate

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.search.scaled_instance import Shop


def first_stage_bound(shop: Shop, jobs: Iterable[int]) -> int:
    """As if nobody ever queued after stage 1. Then the longest β + γ is best launched first."""
    alpha, beta, gamma = shop.alpha, shop.beta, shop.gamma
    A = bound = 0
    for job in sorted(jobs, key=lambda job: beta[job] + gamma[job], reverse=True):
        A += alpha[job]
        bound = max(bound, A + beta[job] + gamma[job])
    return bound


def smallest_prefix_sums(durations: Iterable[int], count: int) -> list[int]:
    """The least time in which one processor can pass 1, 2, … `count` of these jobs."""
    return list(accumulate(nsmallest(count, durations)))


def middle_stage_bound(shop: Shop) -> int:
    """The processors share all the β's. They start one after another, and must end so too."""
    idle_at_start = sum(smallest_prefix_sums(shop.alpha[1:], shop.m))
    idle_at_end = sum(smallest_prefix_sums(shop.gamma[1:], shop.m))
    return divide_rounding_up(idle_at_start + sum(shop.beta) + idle_at_end, shop.m)


def divide_rounding_up(dividend: int, divisor: int) -> int:
    """In whole numbers, since a float would lose the last digits of a long one."""
    return (dividend + divisor - 1) // divisor


def bounds_in_units(shop: Shop) -> tuple[int, int, int]:
    first = first_stage_bound(shop, shop.jobs)
    last = first_stage_bound(shop.mirror, shop.jobs)  # stage 3 is the mirror's stage 1
    return first, middle_stage_bound(shop), last


def stage_bounds(instance: Instance) -> list[Time]:
    """The bound that each of the three stages sets."""
    shop = Shop.of(instance)
    return [instance.ticks.time(bound * shop.unit) for bound in bounds_in_units(shop)]
