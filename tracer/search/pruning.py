"""Pruning tests that show when a partial launch order can no longer meet a deadline.

The loops write `a if a > b else b` for `max(a, b)`: the call is several times slower.
"""

from bisect import insort
from typing import NamedTuple

from tracer.search.bounds import first_stage_bound, smallest_prefix_sums
from tracer.search.scaled_instance import Shop

# For each processor, when it frees and the γ of the job on it, earliest first. Earlier jobs no
# longer matter: each one's wait for stage 3 was tested while it was in this list.
BusyProcessors = list[tuple[int, int]]


class RemainingJobs(NamedTuple):
    """Totals and bounds for the jobs not yet launched, whatever the order of the earlier ones."""

    jobs: list[int]
    A: int  # when stage 1 is free for them
    lower_bound: int  # on the schedule length, from stage 1
    total_beta: int
    total_gamma: int
    heads: list[int]  # the earliest that the 1st, 2nd, … of them can leave stage 1
    tails: list[int]  # the least that stage 3 needs for the last 1, 2, … of them
    min_beta: int


def summarize_jobs(shop: Shop, jobs: list[int]) -> RemainingJobs:
    alpha = [shop.alpha[job] for job in jobs]
    beta = [shop.beta[job] for job in jobs]
    gamma = [shop.gamma[job] for job in jobs]
    A = sum(shop.alpha) - sum(alpha)
    return RemainingJobs(
        jobs=jobs,
        A=A,
        lower_bound=A + first_stage_bound(shop, jobs),
        total_beta=sum(beta),
        total_gamma=sum(gamma),
        heads=[A + head for head in smallest_prefix_sums(alpha, shop.m)],
        tails=smallest_prefix_sums(gamma, shop.m),
        min_beta=min(beta, default=0),
    )


def launch_job(
    shop: Shop, remaining: RemainingJobs, busy: BusyProcessors, job: int
) -> BusyProcessors:
    """The state of the processors after `job` takes the one that frees first."""
    first_free, _gamma = busy[0]
    arrival = remaining.A + shop.alpha[job]
    finish = max(first_free, arrival) + shop.beta[job]
    after = busy[1:]
    insort(after, (finish, shop.gamma[job]))
    return after


def latest_finishes(remaining: RemainingJobs, busy: BusyProcessors, deadline: int) -> list[int]:
    """The latest times at which the last 1, 2, … of the remaining jobs may leave stage 2.

    Stage 3 needs their tails after that, in the gaps that the jobs now on stage 2 leave it.
    """
    occupied = []  # the intervals in which stage 3 works on those jobs, each as early as it can be
    U = 0
    for free, gamma in busy:
        start = free if free > U else U
        U = start + gamma
        occupied.append((start, U))

    finishes = []
    gap_end, in_later_gaps = deadline, 0
    for tail in remaining.tails:
        while occupied and gap_end - occupied[-1][1] < tail - in_later_gaps:
            start, end = occupied.pop()
            in_later_gaps += gap_end - end
            gap_end = start
        finishes.append(gap_end - (tail - in_later_gaps))
    return finishes


def slack_on_stage_2(remaining: RemainingJobs, busy: BusyProcessors, deadline: int) -> int:
    """Spare processor time before the deadline. A negative slack means infeasible."""
    room = 0
    finishes = latest_finishes(remaining, busy, deadline)
    for (free, _gamma), head, finish in zip(busy, remaining.heads, finishes, strict=False):
        start = free if free > head else head
        # The finishes may go to the processors in any order, so only their sum is certain.
        if finish <= start or finishes[0] - start < remaining.min_beta:
            break  # using this processor gains nothing, and nor would a later one
        room += finish - start
    return room - remaining.total_beta


def stage_3_fits(shop: Shop, remaining: RemainingJobs, busy: BusyProcessors, deadline: int) -> bool:
    """A relaxation in which each remaining job is launched next, and so arrives earliest."""
    alpha, beta, gamma = shop.alpha, shop.beta, shop.gamma
    A = remaining.A
    first_free, _gamma = busy[0]
    arrivals = busy.copy()  # when each job reaches stage 3, and its γ
    for job in remaining.jobs:
        left_stage_1 = A + alpha[job]
        start = first_free if first_free > left_stage_1 else left_stage_1
        arrivals.append((start + beta[job], gamma[job]))

    # Fill stage 3 backwards from the deadline.
    arrivals.sort(reverse=True)
    latest_start = deadline
    for ready, duration in arrivals:
        latest_start -= duration
        if ready > latest_start:
            return False
    return True


def may_meet_deadline(
    shop: Shop, remaining: RemainingJobs, busy: BusyProcessors, deadline: int
) -> bool:
    """False only if no order of the remaining jobs meets the deadline."""
    return (
        remaining.lower_bound <= deadline
        and stage_3_fits(shop, remaining, busy, deadline)
        and slack_on_stage_2(remaining, busy, deadline) >= 0
    )
