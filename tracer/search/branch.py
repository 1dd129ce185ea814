"""Branch and bound: find a launch order that ends by a deadline, or prove that none does."""

from tracer.search.clock import Clock
from tracer.search.nodes import Busy, Rest, launched, may_end_by, rest_of
from tracer.search.shop import Shop

# The search recurses once for each job, and beyond this size it proves nothing anyway.
MOST_JOBS = 300
_MOST_REMEMBERED = 2_000_000


class Paused(Exception):
    """The search has had its share of work. What it learnt is kept for the next call."""


class BranchAndBound:
    """Deadlines may only fall from call to call, so that a dead end stays one."""

    def __init__(self, shop: Shop, clock: Clock) -> None:
        self.shop, self.clock = shop, clock
        self.rests: dict[int, Rest] = {}  # by the set of remaining jobs, a bit for each
        self.dead_ends: dict[int, list[int]] = {}
        self.remembered = 0
        # A state is packed into one integer, so that one subtraction compares all its numbers.
        self.width = (sum(shop.alpha) + sum(shop.beta) + sum(shop.gamma)).bit_length() + 1
        self.top_bits = sum(1 << (self.width * i - 1) for i in range(1, 2 * shop.m + 1))
        self.deadline = self.work_left = 0

    def find(self, deadline: int, work: int, hint: list[int]) -> list[int] | None:
        """An order that ends by the deadline, or None if there is none. May raise Paused."""
        self.deadline, self.work_left = deadline, work
        self.rank = {job: k for k, job in enumerate(hint)}
        if self.remembered > _MOST_REMEMBERED:
            self.rests, self.dead_ends, self.remembered = {}, {}, 0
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
            then = launched(shop, rest, busy, job)
            self.work_left -= 12 + len(after.jobs)
            if may_end_by(shop, after, then, deadline) and not self._is_dead_end(others, then):
                order = self._complete(others, after, then)
                if order is not None:
                    order.append(job)
                    return order
        self._remember(remaining, rest, busy)
        return None

    def _rest(self, remaining: int, before: Rest, job: int) -> Rest:
        jobs = [other for other in before.jobs if other != job]
        rest = self.rests[remaining] = rest_of(self.shop, jobs)
        self.remembered += 10 + len(jobs) // 4
        self.work_left -= 40 + 4 * len(jobs)
        return rest

    def _is_dead_end(self, remaining: int, busy: Busy) -> bool:
        """Whether the same jobs have failed from a state in which nothing was later or longer."""
        known = self.dead_ends.get(remaining)
        if not known:
            return False
        state = queue = 0
        for free, gamma in reversed(busy):
            queue += gamma
            state = (state << self.width | free) << self.width | queue
        top = self.top_bits
        state |= top
        self.work_left -= len(known) // 4
        return any((state - failed) & top == top for failed in reversed(known))

    def _remember(self, remaining: int, rest: Rest, busy: Busy) -> None:
        """Keep a failed state, with zeros for what played no part, so that it rules out more."""
        state = queue = 0
        for i in reversed(range(len(busy))):
            free, gamma = busy[i]
            queue += gamma
            holds_up_stage_3 = free + queue + rest.gamma > self.deadline
            holds_up_stage_2 = i < len(rest.heads) and free > rest.heads[i]
            state = state << self.width | (free if holds_up_stage_2 or holds_up_stage_3 else 0)
            state = state << self.width | (queue if holds_up_stage_3 else 0)
        self.dead_ends.setdefault(remaining, []).append(state)
        self.remembered += 1
