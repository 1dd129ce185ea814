"""The finished schedule, found in whole ticks and without the cubic sorts."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from heapq import heapreplace
from itertools import accumulate
from typing import NamedTuple

from tracer.core.instance import Instance, Ticks
from tracer.core.sorting import sort_all, sort_in
from tracer.core.step import Operation
from tracer.core.time import ZERO, Time


class ScheduledJob(NamedTuple):
    """One job's way through the shop. `start` and `end` have a time for each stage."""

    job: int
    processor: int
    start: tuple[Time, Time, Time]
    end: tuple[Time, Time, Time]


@dataclass(frozen=True)
class Schedule:
    """What the algorithm ends with. Ticks become times when they are first asked for."""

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
        """U after step 5 and after each turn of step 6."""
        return self.instance.ticks.times(self._U)

    @cached_property
    def jobs(self) -> tuple[ScheduledJob, ...]:
        """Every job, by number."""
        order, L, ticks = self.instance.order, self.L, self.instance.ticks
        A = ticks.times(accumulate((ticks.alpha[job - 1] for job in order), initial=0))
        stage_2 = ticks.times(
            end - ticks.beta[job - 1] for job, end in zip(L, self._V, strict=True)
        )
        stage_3 = ticks.times(
            end - ticks.gamma[job - 1] for job, end in zip(L, self._U, strict=True)
        )
        in_order, in_L = (sorted(range(len(L)), key=jobs.__getitem__) for jobs in (order, L))
        V, U = self.V, self.U
        return tuple(
            ScheduledJob(L[i], processor, (A[k], stage_2[i], stage_3[i]), (A[k + 1], V[i], U[i]))
            for k, i, processor in zip(in_order, in_L, self.processor, strict=True)
        )

    def placement(self, k: int) -> Operation:
        """The k-th job launched on stage 2, as step 1 or 3 places it."""
        job = self.jobs[self.instance.order[k - 1] - 1]
        p = k - self.instance.m
        free = self.V[p - 1] if p >= 1 else ZERO  # V(p) never moves once it has been used
        beta = self.instance.beta[job.job - 1]
        return Operation(job.job, job.processor, job.end[0], free, beta, job.end[1])

    def turn(self, k: int) -> Operation:
        """The k-th job on stage 3, as step 5 or 6 takes it."""
        job, free = self.L[k - 1], self.U[k - 2] if k > 1 else ZERO
        return Operation(job, 1, self.V[k - 1], free, self.instance.gamma[job - 1], self.U[k - 1])


def schedule(instance: Instance) -> Schedule:
    """The schedule that the steps arrive at, with the same V, L and processors."""
    ticks, m = instance.ticks, instance.m
    alpha, beta, gamma = (0, *ticks.alpha), (0, *ticks.beta), (0, *ticks.gamma)  # by job number
    processor = [0] * (instance.n + 1)
    V: list[int] = []
    L = list(instance.order[:m])
    A = 0
    for k, job in enumerate(L, 1):
        A += alpha[job]
        V.append(A + beta[job])
        processor[job] = k
    sort_all(V, L)

    for p, job in enumerate(instance.order[m:]):
        A += alpha[job]
        processor[job] = processor[L[p]]
        free = V[p]
        finish = (A if free < A else free) + beta[job]
        if finish >= V[-1]:  # the commonest case, and nothing moves
            V.append(finish)
            L.append(job)
        else:
            sort_in(V, L, finish, job)

    end = 0
    U = [
        end := (ready if end < ready else end) + gamma[job] for ready, job in zip(V, L, strict=True)
    ]
    return Schedule(instance, ticks.time(end), tuple(L), tuple(processor[1:]), tuple(V), tuple(U))


def stage_3_order(ticks: Ticks, m: int, order: Sequence[int]) -> tuple[list[int], list[int]]:
    """The jobs of `order` as they leave stage 2, and when each does, by job number."""
    alpha, beta = (0, *ticks.alpha), (0, *ticks.beta)
    free = [0] * min(m, len(order))  # a heap of the times at which the processors free
    finish = [0] * len(alpha)
    A = 0
    for job in order:
        A += alpha[job]
        first = free[0]
        finish[job] = end = (A if first < A else first) + beta[job]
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
