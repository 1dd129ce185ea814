"""The calculation as a student with a misunderstanding would do it.

This is apart from the textbook generator so that a new mistake never touches that page.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, fields, replace
from typing import NamedTuple

from tracer.core.instance import Instance
from tracer.core.sorting import sort_all, sort_in
from tracer.core.step import Operation
from tracer.core.time import ZERO, Time


class Choice(NamedTuple):
    """What the student can choose from when a job needs a processor."""

    L: list[int]
    p: int
    order: tuple[int, ...]


@dataclass(frozen=True)
class Rules:
    """The right rules. A mistake replaces one or two."""

    arrival: Callable[[Time, Time], Time] = lambda A, alpha: A
    follows: Callable[[Choice], int] = lambda now: now.L[now.p - 1]
    processor: Callable[[int, Choice, dict[int, int]], int] = lambda previous, now, of: of[previous]
    start_stage_2: Callable[[Time, Time], Time] = max  # of when it frees, and the job is ready
    start_stage_3: Callable[[Time, Time], Time] = max
    sorts_last_job: bool = True
    swaps_L: bool = True
    sorts_stage_3: bool = True
    writes_sorted: bool = True

    def __or__(self, other: "Rules") -> "Rules":
        """Both mistakes at once."""
        changes = {field.name: getattr(other, field.name) for field in fields(other)}
        changes = {name: rule for name, rule in changes.items() if rule != getattr(RIGHT, name)}
        return replace(self, **changes)


RIGHT = Rules()


class Replay(NamedTuple):
    operations: list[Operation]  # stage 2 in launch order, then stage 3
    rounds: dict[int, tuple[list[Time], list[int]]]  # V and L as written after the sort of M
    V: list[Time]
    L: list[int]


def replay(
    instance: Instance, mistaken: Rules, ties: Mapping[int, int] | None = None, since: int = 0
) -> Replay:
    """Work the instance by these rules, from operation number `since` on and rightly before it.

    Equal V's go by each job's rank in `ties`, or else as the article's sort leaves them.
    """
    order, n, m = instance.order, instance.n, instance.m
    operations: list[Operation] = []
    rounds: dict[int, tuple[list[Time], list[int]]] = {}
    finish: dict[int, Time] = {}
    processor: dict[int, int] = {}
    V: list[Time] = []
    L: list[int] = []
    A = ZERO
    for k, job in enumerate(order, 1):
        rules = mistaken if len(operations) >= since else RIGHT
        A += instance.alpha[job - 1]
        start = ready = rules.arrival(A, instance.alpha[job - 1])
        free, processor[job] = ZERO, k
        if k > m:
            now = Choice(L, k - m, order)
            previous = rules.follows(now)
            free, processor[job] = finish[previous], rules.processor(previous, now, processor)
            start = rules.start_stage_2(free, ready)
        beta = instance.beta[job - 1]
        finish[job] = start + beta
        operations.append(Operation(job, processor[job], ready, free, beta, finish[job]))

        sorts = k >= min(m, n) and (k < n or rules.sorts_last_job)
        if sorts and k > m and ties is None:
            sort_in(V, L, finish[job], job)
        else:
            V.append(finish[job])
            L.append(job)
            if sorts:
                _sort(V, L, ties)
        rounds[k] = (list(V), list(L if rules.swaps_L else order[:k]))

    written = rounds[n]
    unsorted = ([finish[job] for job in order], list(order))
    U = ZERO
    for ready, job in zip(*(written if mistaken.sorts_stage_3 else unsorted), strict=True):
        rules = mistaken if len(operations) >= since else RIGHT
        start = rules.start_stage_3(U, ready) if len(operations) > n else ready
        gamma = instance.gamma[job - 1]
        operations.append(Operation(job, 1, ready, U, gamma, U := start + gamma))
    return Replay(operations, rounds, *(written if mistaken.writes_sorted else unsorted))


def _sort(V: list[Time], L: list[int], ties: Mapping[int, int] | None) -> None:
    if ties is None:
        sort_all(V, L)
    else:
        pairs = sorted(zip(V, L, strict=True), key=lambda pair: (pair[0], ties.get(pair[1], 0)))
        V[:], L[:] = [time for time, _job in pairs], [job for _time, job in pairs]
