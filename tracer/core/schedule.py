"""The finished schedule, found in whole ticks and without the cubic sorts.

The loops write `b if a < b else a` for `max(a, b)`: the call is several times slower.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from heapq import heapreplace
from itertools import accumulate
from typing import NamedTuple

from tracer.core.fast_sort import insert_sorted, sort_all
from tracer.core.instance import Instance, Ticks
from tracer.core.step import Operation
from tracer.core.time import ZERO, Time


class ScheduledJob(NamedTuple):
    """One job's processor and times. `start` and `end` have a time for each stage."""

    job: int
    processor: int
    start: tuple[Time, Time, Time]
    end: tuple[Time, Time, Time]


@dataclass(frozen=True)
class Schedule:
    """The algorithm's result. Ticks are converted to times on first use."""

    instance: Instance = field(repr=False)
    length: Time
    L: tuple[int, ...]
    processor: tuple[int, ...]  # by job number
    _V: tuple[int, ...] = field(repr=False)
    _U: tuple[int, ...] = field(repr=False)

    @cached_property
    def V(self) -> tuple[Time, ...]:
        return self.instance.ticks.times(self._V)

    @cached_property
    def U(self) -> tuple[Time, ...]:
        """U after step 5 and after each iteration of step 6."""
        return self.instance.ticks.times(self._U)

    @cached_property
    def jobs(self) -> tuple[ScheduledJob, ...]:
        """Every job, by number."""
        order, L, ticks = self.instance.order, self.L, self.instance.ticks
        A = ticks.times(accumulate((ticks.alpha[job - 1] for job in order), initial=0))
        start_2 = ticks.times(
            end - ticks.beta[job - 1] for job, end in zip(L, self._V, strict=True)
        )
        start_3 = ticks.times(
            end - ticks.gamma[job - 1] for job, end in zip(L, self._U, strict=True)
        )
        V, U = self.V, self.U
        index_in_order, index_in_L = _indices(order), _indices(L)
        jobs = []
        for job, processor in enumerate(self.processor, 1):
            k, i = index_in_order[job], index_in_L[job]
            start = (A[k], start_2[i], start_3[i])
            end = (A[k + 1], V[i], U[i])
            jobs.append(ScheduledJob(job, processor, start, end))
        return tuple(jobs)

    def placement(self, k: int) -> Operation:
        """The k-th job launched on stage 2, as step 1 or 3 places it."""
        job = self.instance.order[k - 1]
        scheduled = self.jobs[job - 1]
        left_stage_1, left_stage_2, _left_stage_3 = scheduled.end
        p = k - self.instance.m
        return Operation(
            job=job,
            processor=scheduled.processor,
            ready=left_stage_1,
            free=self.V[p - 1] if p >= 1 else ZERO,  # V(p) never moves once it has been used
            duration=self.instance.beta[job - 1],
            end=left_stage_2,
        )

    def stage_3_operation(self, k: int) -> Operation:
        """The k-th job on stage 3, as step 5 or 6 takes it."""
        job = self.L[k - 1]
        return Operation(
            job=job,
            processor=1,
            ready=self.V[k - 1],
            free=self.U[k - 2] if k > 1 else ZERO,
            duration=self.instance.gamma[job - 1],
            end=self.U[k - 1],
        )


def _indices(jobs: Sequence[int]) -> list[int]:
    """The index of each job in `jobs`, by job number."""
    indices = [0] * (len(jobs) + 1)
    for index, job in enumerate(jobs):
        indices[job] = index
    return indices


def schedule(instance: Instance) -> Schedule:
    """The schedule that the steps arrive at, with the same V, L and processors."""
    ticks, m = instance.ticks, instance.m
    alpha, beta, gamma = (0, *ticks.alpha), (0, *ticks.beta), (0, *ticks.gamma)  # by job number
    processor = [0] * (instance.n + 1)

    # Step 1, and the first sort.
    V: list[int] = []
    L = list(instance.order[:m])
    A = 0
    for k, job in enumerate(L, 1):
        A += alpha[job]
        V.append(A + beta[job])
        processor[job] = k
    sort_all(V, L)

    # Steps 2 to 4. These lists count from 0, and so does p.
    for p, job in enumerate(instance.order[m:]):
        A += alpha[job]
        processor[job] = processor[L[p]]
        free = V[p]
        finish = (A if free < A else free) + beta[job]
        if finish >= V[-1]:  # the commonest case, and nothing moves
            V.append(finish)
            L.append(job)
        else:
            insert_sorted(V, L, finish, job)

    # Steps 5 and 6.
    U = []
    end = 0
    for ready, job in zip(V, L, strict=True):
        end = (ready if end < ready else end) + gamma[job]
        U.append(end)

    return Schedule(
        instance,
        length=ticks.time(end),
        L=tuple(L),
        processor=tuple(processor[1:]),
        _V=tuple(V),
        _U=tuple(U),
    )


def stage_3_order(ticks: Ticks, m: int, order: Sequence[int]) -> tuple[list[int], list[int]]:
    """The jobs of `order` as they leave stage 2, and when each does, by job number."""
    alpha, beta = (0, *ticks.alpha), (0, *ticks.beta)
    free = [0] * min(m, len(order))  # a heap of the times at which the processors free
    finish = [0] * len(alpha)
    A = 0
    for job in order:
        A += alpha[job]
        first_free = free[0]
        end = (A if first_free < A else first_free) + beta[job]
        finish[job] = end
        heapreplace(free, end)
    return sorted(order, key=finish.__getitem__), finish


def length_in_ticks(ticks: Ticks, m: int, order: Sequence[int]) -> int:
    """The length alone, for the jobs in `order`, which may be only some of them."""
    jobs, finish = stage_3_order(ticks, m, order)
    gamma = (0, *ticks.gamma)
    U = 0
    for job in jobs:
        ready = finish[job]
        U = (ready if U < ready else U) + gamma[job]
    return U


def length(instance: Instance, placed: int | None = None) -> Time:
    """The schedule's length or, given `placed`, the length so far with that many jobs placed."""
    ticks = instance.ticks
    return ticks.time(length_in_ticks(ticks, instance.m, instance.order[:placed]))
