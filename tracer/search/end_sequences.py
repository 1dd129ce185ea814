"""Enumerate the first jobs of a schedule, where stage 2 must idle; the mirror gives the last."""

from collections.abc import Callable, Iterator
from itertools import accumulate, islice
from typing import NamedTuple

from tracer.search.scaled_instance import Shop


class EndSequence(NamedTuple):
    """The first jobs of the shop or of its mirror, at least one for each processor."""

    jobs: list[int]
    finishes: list[int]  # of those jobs, on stage 2
    A: int  # when stage 1 is free again
    free_times: list[int]  # the earliest that each processor can begin another job, ascending
    idle: int  # the processors' total idle time before `free_times`
    idle_after: int  # and after them, since stage 1 can bring the next jobs only one by one

    @property
    def lead(self) -> int:
        """How far stage 1 is ahead. With little lead, the next jobs may make stage 2 idle."""
        return self.free_times[0] - self.A


class SearchDirection:
    """The shop, to choose its first jobs, or its mirror, to choose its last."""

    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        self.by_alpha = sorted(shop.jobs, key=lambda job: shop.alpha[job])
        self.midpoint = sum(shop.beta) // shop.m // 2

    def enumerate_ends(
        self, taken: list[int], max_idle: Callable[[], int]
    ) -> Iterator[EndSequence]:
        """Yield each sequence of m first jobs, none of them `taken`, within the idle limit."""
        alpha = self.shop.alpha

        def extend(chosen: list[int], others: list[int], idle: int) -> Iterator[EndSequence]:
            slots = self.shop.m - len(chosen)
            if slots == 0:
                yield self.evaluate_end(chosen)
                return
            for k, job in enumerate(others):
                rest = others[:k] + others[k + 1 :]
                idle_now = idle + slots * alpha[job]  # `slots` processors wait through its α
                idle_later = sum((slots - i) * alpha[rest[i - 1]] for i in range(1, slots))
                if idle_now + idle_later > max_idle():
                    return  # and a longer α would do no better
                yield from extend([*chosen, job], rest, idle_now)

        return extend([], [job for job in self.by_alpha if job not in taken], 0)

    def evaluate_end(self, jobs: list[int]) -> EndSequence:
        alpha, beta = self.shop.alpha, self.shop.beta
        free_times, finishes, A = [0] * self.shop.m, [], 0
        for job in jobs:
            A += alpha[job]
            free_times[0] = max(free_times[0], A) + beta[job]
            finishes.append(free_times[0])
            free_times.sort()
        # Past half way, the other end might count the same idle time again.
        others = (alpha[job] for job in self.by_alpha if job not in jobs)
        arrivals = [
            min(A + head, self.midpoint) for head in accumulate(islice(others, self.shop.m))
        ]
        free_times = [max(free, arrivals[0]) for free in free_times]
        idle = sum(free_times) - sum(beta[job] for job in jobs)
        idle_after = sum(
            max(arrival - free, 0) for arrival, free in zip(arrivals, free_times, strict=True)
        )
        return EndSequence(jobs, finishes, A, free_times, idle, idle_after)
