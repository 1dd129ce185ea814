"""Branch and bound: find a launch order that ends by a deadline, or prove that none does."""

from collections.abc import Generator, Iterator, Sequence

from tracer.search.dominance import DeadEnds
from tracer.search.pruning import Busy, Rest, launched, may_end_by, rest_of
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

# The search recurses once for each job, and beyond this size it proves nothing anyway.
MOST_JOBS = 300
_MOST_REMEMBERED = 2_000_000  # in hundreds of bytes, roughly

# Work is counted, not timed, so that a seed repeats its run. A unit is about one job looked at.
_WORK_PER_SHARE = 2000
_WORK_PER_NODE = 12
_WORK_PER_REST = 40
_WORK_PER_JOB_OF_REST = 4
_MEMORY_PER_REST = 10
_JOBS_IN_100_BYTES = 4


class BranchAndBound:
    """Deadlines may only fall from call to call, so that a dead end stays one.

    A set of jobs is one integer with bit j set for job j, which makes a quick dictionary key:
    jobs 1 and 3 are 0b1010, and `^ (1 << 3)` takes job 3 out.
    """

    def __init__(self, shop: Shop, clock: Clock) -> None:
        self.shop, self.clock = shop, clock
        self.deadline = self.work_left = 0
        self.done = 0.0  # the share of all orders that the present search has ruled out
        self._forget()

    def _forget(self) -> None:
        self.rests: dict[int, Rest] = {}  # by the set of remaining jobs
        self.dead_ends = DeadEnds(self.shop)
        self.remembered = 0

    def find(
        self, deadline: int, hint: list[int], first: Sequence[int] = ()
    ) -> Iterator[list[int] | None]:
        """Gives None after each share of work, and last an order that ends by the deadline.

        If it ends with no order, none begins with `first`. What it learns is kept.
        """
        self.deadline, self.work_left, self.done = deadline, _WORK_PER_SHARE, 0.0
        self.place_in_hint = {job: k for k, job in enumerate(hint)}
        if self.remembered > _MOST_REMEMBERED:
            self._forget()
        rest, busy = rest_of(self.shop, list(self.shop.jobs)), [(0, 0)] * self.shop.m
        for job in first:
            rest, busy = self._rest_without(job, rest), launched(self.shop, rest, busy, job)
            if not may_end_by(self.shop, rest, busy, deadline):
                return
        remaining = sum(1 << job for job in rest.jobs)
        if self.dead_ends.rules_out(remaining, busy):
            return
        backwards = yield from self._complete(remaining, rest, busy, share=1.0)
        if backwards is not None:
            yield [*first, *reversed(backwards)]

    def _complete(
        self, remaining: int, rest: Rest, busy: Busy, share: float
    ) -> Generator[None, None, list[int] | None]:
        """An order for the remaining jobs, last first. The node has `share` of all orders."""
        if not remaining:
            return []
        self.clock.check()
        while self.work_left < 0:
            self.work_left += _WORK_PER_SHARE
            yield None
        shop, deadline = self.shop, self.deadline
        done_before, share_of_each = self.done, share / len(rest.jobs)
        for k, job in enumerate(self._most_promising_first(rest, busy)):
            others = remaining ^ (1 << job)
            next_rest = self.rests.get(others)
            if next_rest is None:
                next_rest = self._rest_without(job, rest)
                self.rests[others] = next_rest
            if next_rest.first_stage > deadline:  # the commonest reason, and it needs no work
                continue
            next_busy = launched(shop, rest, busy, job)
            self.work_left -= _WORK_PER_NODE + len(next_rest.jobs)
            if not may_end_by(shop, next_rest, next_busy, deadline):
                continue
            if self.dead_ends.rules_out(others, next_busy):
                continue
            self.done = done_before + k * share_of_each
            order = yield from self._complete(others, next_rest, next_busy, share_of_each)
            if order is not None:
                order.append(job)
                return order
        self.dead_ends.add(remaining, rest, busy, deadline)
        self.remembered += self.dead_ends.memory_cost
        return None

    def _most_promising_first(self, rest: Rest, busy: Busy) -> list[int]:
        """By how soon each job could start on stage 2, and then as in the hint."""
        first_free, _gamma = busy[0]
        until_free = first_free - rest.A
        alpha, place_in_hint = self.shop.alpha, self.place_in_hint

        def rank(job: int) -> tuple[int, int]:
            until_start = alpha[job] if alpha[job] > until_free else until_free
            return until_start, place_in_hint[job]

        return sorted(rest.jobs, key=rank)

    def _rest_without(self, job: int, rest: Rest) -> Rest:
        jobs = [other for other in rest.jobs if other != job]
        self.remembered += _MEMORY_PER_REST + len(jobs) // _JOBS_IN_100_BYTES
        self.work_left -= _WORK_PER_REST + _WORK_PER_JOB_OF_REST * len(jobs)
        return rest_of(self.shop, jobs)
