"""Finds the right U's, when equal V's may have gone through stage 3 in any order."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from tracer.core.schedule import Schedule
from tracer.core.step import Operation
from tracer.core.time import ZERO, Time

# How many orders of one tie are tracked at once. Only a dozen equal V's with blanks reach this.
_MAX_ORDERS = 5000


class _TieState(NamedTuple):
    U: Time
    remaining: tuple[Time, ...]  # the γ's of the tied jobs that are still to come, sorted


def expected_operations(
    truth: Schedule, L: Sequence[int], settled: Sequence[bool], U: Sequence[Time | None]
) -> Iterator[tuple[Operation, bool]]:
    """For each position, a valid operation that fits the sheet so far, and whether U is right.

    `L` is a valid order. A job that is not `settled` may change places with others in its tie.
    """
    free = ZERO
    for ready, group in groupby(range(len(L)), key=truth.V.__getitem__):
        tie = list(group)
        is_order_visible = any(U[k] is not None for k in tie[:-1])
        movable = [k for k in tie if is_order_visible and not settled[k]]
        yield from _operations_in_tie(truth, L, U, tie, movable, free, ready)
        free = truth.U[tie[-1]]  # whatever the order was


def _operations_in_tie(
    truth: Schedule,
    L: Sequence[int],
    U: Sequence[Time | None],
    tie: list[int],
    movable: list[int],
    free: Time,
    ready: Time,
) -> Iterator[tuple[Operation, bool]]:
    gamma = {k: truth.instance.gamma[L[k] - 1] for k in tie}
    job_by_gamma = {gamma[k]: L[k] for k in movable}
    states = {_TieState(free, tuple(sorted(gamma[k] for k in movable)))}
    movable_set, is_truncated = set(movable), False
    for k in tie:
        operations: dict[Time, Operation] = {}
        reached = set()
        for before, remaining in sorted(states):
            durations = dict.fromkeys(remaining) if k in movable_set else [gamma[k]]
            for duration in durations:
                job = L[k] if duration == gamma[k] else job_by_gamma[duration]
                end = max(before, ready) + duration
                operations.setdefault(end, Operation(job, 1, ready, before, duration, end))
                rest = _without(remaining, duration) if k in movable_set else remaining
                reached.add(_TieState(end, rest))
        if len(reached) > _MAX_ORDERS:
            reached, is_truncated = {min(reached)}, True

        given = U[k]
        if given is not None and given in operations:
            states = {state for state in reached if state.U == given} or reached
            yield operations[given], True
        else:
            states = reached
            is_plausible = k != tie[-1] and given is not None and given >= ready
            benefit_of_doubt = is_truncated and is_plausible
            yield operations.get(truth.U[k], operations[min(operations)]), benefit_of_doubt


def _without(remaining: tuple[Time, ...], duration: Time) -> tuple[Time, ...]:
    index = remaining.index(duration)
    return remaining[:index] + remaining[index + 1 :]
