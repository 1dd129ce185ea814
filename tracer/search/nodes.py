"""Can a partly chosen launch order still end by a deadline? The tests that can say no."""

from bisect import insort
from typing import NamedTuple

from tracer.search.bounds import first_stage_bound, staggered
from tracer.search.shop import Shop

# For each processor, when it frees and the γ of the job on it, earliest first. A job whose
# processor has moved on no longer matters: its wait for stage 3 was tested while it was here.
Busy = list[tuple[int, int]]


class Rest(NamedTuple):
    """What is known of a set of jobs not yet launched, whatever went before them."""

    jobs: list[int]
    A: int  # when stage 1 is free for them
    first_stage: int  # the bound that stage 1 sets
    beta: int
    gamma: int
    heads: list[int]  # the earliest that the 1st, 2nd, … of them can leave stage 1
    tails: list[int]  # the least that stage 3 needs for the last 1, 2, … of them
    shortest: int  # the least β


def rest_of(shop: Shop, jobs: list[int]) -> Rest:
    alpha, beta, gamma = ([column[job] for job in jobs] for column in shop[1:4])
    A = sum(shop.alpha) - sum(alpha)
    return Rest(
        jobs,
        A,
        A + first_stage_bound(shop, jobs),
        sum(beta),
        sum(gamma),
        [A + head for head in staggered(alpha, shop.m)],
        staggered(gamma, shop.m),
        min(beta, default=0),
    )


def launched(shop: Shop, rest: Rest, busy: Busy, job: int) -> Busy:
    after = busy[1:]
    insort(after, (max(busy[0][0], rest.A + shop.alpha[job]) + shop.beta[job], shop.gamma[job]))
    return after


def slack_on_stage_2(rest: Rest, busy: Busy, deadline: int) -> int:
    """Processor time to spare before the deadline; below zero, there is no way."""
    room = -rest.beta
    for (free, _gamma), head, tail in zip(busy, rest.heads, rest.tails, strict=False):
        window = deadline - (free if free > head else head)
        # The tails may go to the processors in any order, so only their sum is certain.
        if window <= tail or window - rest.tails[0] < rest.shortest:
            break  # using this processor gains nothing, and nor would a later one
        room += window - tail
    return room


def stage_3_fits(shop: Shop, rest: Rest, busy: Busy, deadline: int) -> bool:
    """As if each remaining job were launched next, so that all reach stage 3 at their earliest."""
    alpha, beta, gamma, A, free = shop.alpha, shop.beta, shop.gamma, rest.A, busy[0][0]
    arrivals = [
        ((free if free > A + alpha[job] else A + alpha[job]) + beta[job], gamma[job])
        for job in rest.jobs
    ]
    arrivals += busy
    arrivals.sort(reverse=True)
    for ready, duration in arrivals:
        deadline -= duration
        if ready > deadline:
            return False
    return True


def may_end_by(shop: Shop, rest: Rest, busy: Busy, deadline: int) -> bool:
    """False only if no order of the remaining jobs meets the deadline."""
    return (
        rest.first_stage <= deadline
        and slack_on_stage_2(rest, busy, deadline) >= 0
        and stage_3_fits(shop, rest, busy, deadline)
    )
