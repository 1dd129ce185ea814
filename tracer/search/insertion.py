"""Putting one job where it does least harm: the move behind NEH and iterated greedy."""

from collections.abc import Container
from heapq import heapreplace

from tracer.search.clock import Clock
from tracer.search.shop import Shop

_NO_LIMIT = 1 << 512


class Inserter:
    """Tries a job at each position. What comes before the position is worked out only once.

    A busy processor is one number, its finish time in the high bits and its job's γ in the low.
    So the heap yields the jobs just as stage 3 takes them.
    """

    def __init__(self, shop: Shop, clock: Clock) -> None:
        self.m, self.clock = shop.m, clock
        self.shift = max(shop.gamma).bit_length()
        self.jobs = list(zip(shop.alpha, shop.beta, shop.gamma, strict=True))

    def insert(self, order: list[int], job: int, positions: Container[int] | None = None) -> int:
        """Insert `job` and return the length. Among equal lengths, take the least idle."""
        shift, mask = self.shift, (1 << self.shift) - 1
        rest = [self.jobs[other] for other in order]
        new = self.jobs[job]
        best, best_spread, best_position = _NO_LIMIT, 0, 0
        busy, A, so_far = [0] * self.m, 0, 0
        work = new[2] + sum(gamma for _alpha, _beta, gamma in rest)
        # The length is the greatest of: a finish time, plus the γ's of that job and all later.
        # `work` is those γ's at this position, and `so_far` the greatest such sum before it.
        for position in range(len(order) + 1):
            if positions is None or position in positions:
                if position % 8 == 0 or positions is not None:
                    self.clock.check()
                heap, arrival, length, left = busy.copy(), A, so_far, work
                for alpha, beta, gamma in (new, *rest[position:]):
                    arrival += alpha
                    free = heap[0] >> shift
                    if free + left > length:
                        length = free + left
                        if length > best:
                            break
                    finish = (arrival if free < arrival else free) + beta
                    left -= heapreplace(heap, finish << shift | gamma) & mask
                else:
                    heap.sort()
                    for entry in heap:
                        length = max(length, (entry >> shift) + left)
                        left -= entry & mask
                    if length < best or (length == best and sum(heap) < best_spread):
                        best, best_spread, best_position = length, sum(heap), position
            if position < len(order):
                alpha, beta, gamma = rest[position]
                A += alpha
                free = busy[0] >> shift
                so_far = max(so_far, free + work)
                work -= heapreplace(busy, (max(A, free) + beta) << shift | gamma) & mask
        order.insert(best_position, job)
        return best
