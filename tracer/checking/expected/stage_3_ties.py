"""Which U's are true, when equal V's may have gone through stage 3 in any order."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from tracer.core.schedule import Schedule
from tracer.core.step import Operation
from tracer.core.time import ZERO, Time

# Orders within one tie that we follow at once. It takes a dozen equal V's and blanks to get there.
_MOST_ORDERS = 5000


class _State(NamedTuple):
    U: Time
    waiting: tuple[Time, ...]  # the γ's of the tied jobs that are still to come, sorted


def true_turns(
    truth: Schedule, L: Sequence[int], settled: Sequence[bool], U: Sequence[Time | None]
) -> Iterator[tuple[Operation, bool]]:
    """For each position, a true turn that agrees with the sheet so far, and whether U is right.

    `L` is a true order. A job that is not `settled` may change places with others in its tie.
    """
    free = ZERO
    for ready, group in groupby(range(len(L)), key=truth.V.__getitem__):
        tie = list(group)
        order_shows = any(U[k] is not None for k in tie[:-1])
        loose = [k for k in tie if order_shows and not settled[k]]
        yield from _turns_in_tie(truth, L, U, tie, loose, free, ready)
        free = truth.U[tie[-1]]  # whatever the order was


def _turns_in_tie(
    truth: Schedule,
    L: Sequence[int],
    U: Sequence[Time | None],
    tie: list[int],
    loose: list[int],
    free: Time,
    ready: Time,
) -> Iterator[tuple[Operation, bool]]:
    gamma = {k: truth.instance.gamma[L[k] - 1] for k in tie}
    job_with = {gamma[k]: L[k] for k in loose}
    states = {_State(free, tuple(sorted(gamma[k] for k in loose)))}
    is_loose, is_lost = set(loose), False
    for k in tie:
        turns: dict[Time, Operation] = {}
        reached = set()
        for before, waiting in sorted(states):
            for duration in dict.fromkeys(waiting) if k in is_loose else [gamma[k]]:
                job = L[k] if duration == gamma[k] else job_with[duration]
                end = max(before, ready) + duration
                turns.setdefault(end, Operation(job, 1, ready, before, duration, end))
                reached.add(_State(end, _without(waiting, duration) if k in is_loose else waiting))
        if len(reached) > _MOST_ORDERS:
            reached, is_lost = {min(reached)}, True

        given = U[k]
        if given is not None and given in turns:
            states = {state for state in reached if state.U == given} or reached
            yield turns[given], True
        else:
            states = reached
            benefit_of_doubt = is_lost and k != tie[-1] and given is not None and given >= ready
            yield turns.get(truth.U[k], turns[min(turns)]), benefit_of_doubt


def _without(waiting: tuple[Time, ...], duration: Time) -> tuple[Time, ...]:
    at = waiting.index(duration)
    return waiting[:at] + waiting[at + 1 :]
