"""Branch and bound: find a launch order that ends by a deadline, or prove that none does."""

from tracer.search.clock import Clock
from tracer.search.dead_ends import DeadEnds
from tracer.search.nodes import Busy, Rest, launched, may_end_by, rest_of
from tracer.search.shop import Shop

# The search recurses once for each job, and beyond this size it proves nothing anyway.
MOST_JOBS = 300
_MOST_REMEMBERED = 2_000_000  # in hundreds of bytes, roughly


class Paused(Exception):
    """The search has had its share of work. What it learnt is kept for the next call."""


class BranchAndBound:
    """Deadlines may only fall from call to call, so that a dead end stays one."""

    def __init__(self, shop: Shop, clock: Clock) -> None:
        self.shop, self.clock = shop, clock
        self.rests: dict[int, Rest] = {}  # by the set of remaining jobs, a bit for each
        self.dead_ends, self.remembered = DeadEnds(shop), 0
        self.deadline = self.work_left = 0

    def find(self, deadline: int, work: int, hint: list[int]) -> list[int] | None:
        """An order that ends by the deadline, or None if there is none. May raise Paused."""
        self.deadline, self.work_left = deadline, work
        self.rank = {job: k for k, job in enumerate(hint)}
        if self.remembered > _MOST_REMEMBERED:
            self.rests, self.dead_ends, self.remembered = {}, DeadEnds(self.shop), 0
        remaining = sum(1 << job for job in self.shop.jobs)
        rest = rest_of(self.shop, list(self.shop.jobs))
        backwards = self._complete(remaining, rest, [(0, 0)] * self.shop.m)
        return None if backwards is None else backwards[::-1]

    def _complete(self, remaining: int, rest: Rest, busy: Busy) -> list[int] | None:
        """An order for the remaining jobs, last first."""
        if not remaining:
            return []
        self.clock.check()
        if self.work_left < 0:
            raise Paused
        shop, deadline = self.shop, self.deadline
        idle_from = busy[0][0] - rest.A
        for job in sorted(
            rest.jobs, key=lambda job: (max(shop.alpha[job], idle_from), self.rank[job])
        ):
            others = remaining ^ (1 << job)
            after = self.rests.get(others) or self._rest(others, rest, job)
            if after.first_stage > deadline:  # the commonest reason, and it needs no work
                continue
            then = launched(shop, rest, busy, job)
            self.work_left -= 12 + len(after.jobs)
            if may_end_by(shop, after, then, deadline) and not self.dead_ends.rules_out(
                others, then
            ):
                order = self._complete(others, after, then)
                if order is not None:
                    order.append(job)
                    return order
        self.dead_ends.add(remaining, rest, busy, deadline)
        self.remembered += self.dead_ends.cost
        return None

    def _rest(self, remaining: int, before: Rest, job: int) -> Rest:
        jobs = [other for other in before.jobs if other != job]
        rest = self.rests[remaining] = rest_of(self.shop, jobs)
        self.remembered += 10 + len(jobs) // 4
        self.work_left -= 40 + 4 * len(jobs)
        return rest
