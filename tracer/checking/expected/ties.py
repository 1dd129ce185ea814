"""Settles equal finish times as a sheet does, so that its expected values form one solution."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import groupby
from typing import Any, NamedTuple, TypeVar

from tracer.core.schedule import Schedule
from tracer.core.step import Handover
from tracer.core.time import ZERO, Time

_MOST_STATES = 2000  # only a dozen equal times, with blanks among them, leave more ways open

State = TypeVar("State", bound=Hashable)
_Choice = tuple[int, State, bool]  # a job, the state that choosing it leads to, and if that fits
_LatestJobs = tuple[int, ...]  # of each processor
_Stage3 = tuple[Time, tuple[int, ...]]  # U, and the tied jobs that have no position yet


class Pick(NamedTuple):
    job: int
    is_sure: bool  # if not, some ways were not followed, so the sheet may be right all the same


def find_handovers(
    truth: Schedule, given: Sequence[Time | None]
) -> Iterator[tuple[Handover, bool]]:
    """For each job launched, with whether that is sure. `given` has the processors by job number.

    The first m jobs follow no other, which is written as job 0.
    """
    order, m = truth.instance.order, truth.instance.m
    finish = [ZERO, *(job.end[1] for job in truth.jobs)]

    def choices(latest: _LatestJobs, k: int) -> Iterator[_Choice[_LatestJobs]]:
        job, free = order[k - 1], truth.V[k - m - 1]
        tied = [number for number, other in enumerate(latest, 1) if finish[other] == free]
        for number in sorted(tied, key=lambda number: number != truth.processor[job - 1]):
            after = (*latest[: number - 1], job, *latest[number:])
            yield latest[number - 1], after, number == given[job - 1]

    processors = {job: k for k, job in enumerate(order[:m], 1)}
    yield from ((Handover(job, 0, k), True) for job, k in processors.items())
    picks = _fitting_picks(order[:m], range(m + 1, len(order) + 1), choices)
    for job, (previous, is_sure) in zip(order[m:], picks, strict=True):
        processors[job] = processors[previous]
        yield Handover(job, previous, processors[job]), is_sure


def find_stage_3_order(
    truth: Schedule, L: Sequence[int], settled: Sequence[bool], U: Sequence[Time | None]
) -> Iterator[Pick]:
    """`L` is a valid order. A job that is not `settled` may change places within its tie."""
    gamma = [ZERO, *truth.instance.gamma]

    def choices(state: _Stage3, i: int) -> Iterator[_Choice[_Stage3]]:
        free, waiting = state
        one_for_each_gamma = {gamma[job]: job for job in reversed(waiting)}.values()
        jobs = [L[i]] if settled[i] else [job for job in waiting if job in one_for_each_gamma]
        for job in jobs:
            end = max(free, truth.V[i]) + gamma[job]
            yield job, (end, tuple(other for other in waiting if other != job)), end == U[i]

    for _time, group in groupby(range(len(L)), key=truth.V.__getitem__):
        tie = list(group)
        if any(U[i] is not None for i in tie[:-1]):  # the last U is the same in any order
            free = truth.U[tie[0] - 1] if tie[0] else ZERO
            movable = tuple(L[i] for i in tie if not settled[i])
            *picks, last = _fitting_picks((free, movable), tie, choices)
            yield from (*picks, last._replace(is_sure=True))
        else:
            yield from (Pick(L[i], True) for i in tie)


def _fitting_picks(
    start: State, turns: Iterable[int], choices: Callable[[State, int], Iterable[_Choice[State]]]
) -> list[Pick]:
    """A job for each turn. Every way that fits the sheet is followed, as a later entry may tell."""
    paths: dict[State, Any] = {start: None}  # each is its last pick, and the path before that
    is_sure = True
    for turn in turns:
        fitting: dict[State, Any] = {}
        others: dict[State, Any] = {}
        for state, path in paths.items():
            for job, after, fits in choices(state, turn):
                (fitting if fits else others).setdefault(after, (Pick(job, is_sure), path))
        paths = fitting or others
        if len(paths) > _MOST_STATES:
            paths, is_sure = dict([next(iter(paths.items()))]), False
    picks, path = [], next(iter(paths.values()))
    while path:
        pick, path = path
        picks.append(pick)
    return picks[::-1]
