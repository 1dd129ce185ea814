"""Insert one job at its best position, which is the basic move of NEH and iterated greedy."""

from collections.abc import Container
from heapq import heapreplace

from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

_NO_LIMIT = 1 << 512  # longer than any schedule
_POSITIONS_PER_CLOCK_CHECK = 8

Durations = tuple[int, int, int]  # a job's α, β and γ


class Inserter:
    """Tries a job at each position. The prefix before the position is evaluated only once.

    Stage 3 need not be simulated. When a job leaves stage 2, its γ and that of every later job
    are still to do (`gamma_left`). The length is the greatest finish time plus `gamma_left`.

    A busy processor is one integer, which a heap compares faster than a pair: its finish time in
    the high bits, its job's γ in the low. So the heap yields the jobs as stage 3 takes them.
    With 3 bits for γ, finish 5 and γ = 2 make 101 010: `>> 3` gives the 5, and `& 0b111` the 2.
    """

    def __init__(self, shop: Shop, clock: Clock) -> None:
        self.m, self.clock = shop.m, clock
        self.gamma_bits = max(shop.gamma).bit_length()
        self.gamma_mask = (1 << self.gamma_bits) - 1
        self.durations = list(zip(shop.alpha, shop.beta, shop.gamma, strict=True))

    def insert(self, order: list[int], job: int, positions: Container[int] | None = None) -> int:
        """Insert `job` and return the length. Ties go to the position with the least idle time."""
        gamma_bits, gamma_mask = self.gamma_bits, self.gamma_mask
        new = self.durations[job]
        others = [self.durations[other] for other in order]
        best_length, best_idleness, best_position = _NO_LIMIT, 0, 0

        # The state of the shop after the jobs before `position`.
        busy = [0] * self.m
        A = length_so_far = 0
        gamma_left = sum(gamma for _alpha, _beta, gamma in [new, *others])

        for position in range(len(order) + 1):
            if positions is None or position in positions:
                if positions is not None or position % _POSITIONS_PER_CLOCK_CHECK == 0:
                    self.clock.check()
                trial = busy.copy()
                jobs = [new, *others[position:]]
                length = self._evaluate(
                    jobs, trial, A, gamma_left, length_so_far, limit=best_length
                )
                if length <= best_length:
                    idleness = sum(trial)  # the later the processors end, the more they idled
                    if length < best_length or idleness < best_idleness:
                        best_length, best_idleness, best_position = length, idleness, position

            # Launch one more job ahead of the new one.
            if position < len(order):
                alpha, beta, gamma = others[position]
                A += alpha
                free = busy[0] >> gamma_bits
                length_so_far = max(length_so_far, free + gamma_left)
                finish = max(A, free) + beta
                leaving = heapreplace(busy, (finish << gamma_bits) | gamma)
                gamma_left -= leaving & gamma_mask

        order.insert(best_position, job)
        return best_length

    def _evaluate(
        self,
        jobs: list[Durations],
        busy: list[int],
        A: int,
        gamma_left: int,
        length: int,
        limit: int,
    ) -> int:
        """Launch `jobs` onto `busy` and return the length, stopping early once past `limit`."""
        gamma_bits, gamma_mask = self.gamma_bits, self.gamma_mask
        for alpha, beta, gamma in jobs:
            A += alpha
            free = busy[0] >> gamma_bits
            if free + gamma_left > length:
                length = free + gamma_left
                if length > limit:
                    return length
            finish = (A if free < A else free) + beta  # max() is several times slower
            leaving = heapreplace(busy, (finish << gamma_bits) | gamma)
            gamma_left -= leaving & gamma_mask

        # The last jobs leave stage 2 with no job to replace them.
        busy.sort()
        for leaving in busy:
            finish = leaving >> gamma_bits
            if finish + gamma_left > length:
                length = finish + gamma_left
            gamma_left -= leaving & gamma_mask
        return length
