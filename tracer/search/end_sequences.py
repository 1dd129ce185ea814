"""The ends of a schedule, where stage 2 must idle. The last jobs are the mirror's first."""

from collections.abc import Callable, Iterator
from itertools import accumulate, islice
from typing import NamedTuple

from tracer.search.scaled_instance import Shop


class End(NamedTuple):
    """The first jobs of the shop or of its mirror, one for each processor at least."""

    jobs: list[int]
    finishes: list[int]  # of those jobs, on stage 2
    A: int  # when stage 1 is free again
    frees: list[int]  # the earliest that each processor can begin another job, rising
    idle: int  # of all the processors, before those times
    idle_soon: int  # after them, since stage 1 can bring the next jobs only one by one

    @property
    def lead(self) -> int:
        """How far stage 1 is ahead. With little lead, the next jobs may make stage 2 idle."""
        return self.frees[0] - self.A


class Side:
    """The shop, or its mirror."""

    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        self.by_alpha = sorted(shop.jobs, key=lambda job: shop.alpha[job])
        self.half_way = sum(shop.beta) // shop.m // 2

    def ends(self, taken: list[int], most_idle: Callable[[], int]) -> Iterator[End]:
        """Each choice of m first jobs, other than those `taken`, that idles little enough."""
        alpha = self.shop.alpha

        def beginning_with(chosen: list[int], others: list[int], idle: int) -> Iterator[End]:
            places = self.shop.m - len(chosen)
            if places == 0:
                yield self.end_of(chosen)
                return
            for k, job in enumerate(others):
                rest = others[:k] + others[k + 1 :]
                idle_now = idle + places * alpha[job]  # so many processors wait through its α
                idle_later = sum((places - i) * alpha[rest[i - 1]] for i in range(1, places))
                if idle_now + idle_later > most_idle():
                    return  # and a longer α would do no better
                yield from beginning_with([*chosen, job], rest, idle_now)

        return beginning_with([], [job for job in self.by_alpha if job not in taken], 0)

    def end_of(self, jobs: list[int]) -> End:
        alpha, beta = self.shop.alpha, self.shop.beta
        frees, finishes, A = [0] * self.shop.m, [], 0
        for job in jobs:
            A += alpha[job]
            frees[0] = max(frees[0], A) + beta[job]
            finishes.append(frees[0])
            frees.sort()
        # Past half way, the other end might count the same idle time again.
        others = (alpha[job] for job in self.by_alpha if job not in jobs)
        arrivals = [
            min(A + head, self.half_way) for head in accumulate(islice(others, self.shop.m))
        ]
        frees = [max(free, arrivals[0]) for free in frees]
        idle = sum(frees) - sum(beta[job] for job in jobs)
        idle_soon = sum(
            max(arrival - free, 0) for arrival, free in zip(arrivals, frees, strict=True)
        )
        return End(jobs, finishes, A, frees, idle, idle_soon)
