"""Finds an order of equal times under which the algorithm gives the entries of a sheet."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Mapping
from itertools import groupby
from typing import TypeVar

from tracer.checking.answer import Cell, round_sizes
from tracer.core.schedule import Schedule
from tracer.core.time import ZERO, Time
from tracer.core.timeline import TieOrder

_MOST_STATES = 300  # only many equal times with many blanks leave more possibilities

State = TypeVar("State", bound=Hashable)
_Choice = tuple[int, State, bool]  # a job, the state that choosing it leads to, and if that fits
_LatestJobs = tuple[int, ...]  # of each processor
_Stage3 = tuple[Time, tuple[int, ...]]  # U, and the tied jobs that are still to come


def find_tie_order(truth: Schedule, entries: Mapping[Cell, Time]) -> TieOrder:
    """`entries` are right values. A blank is no wish, and leaves the article's order if it can."""
    instance = truth.instance
    ties: dict[int, list[int]] = {M: [] for M in round_sizes(instance)}
    if any(cell.field == "processor" for cell in entries):
        for M, previous in enumerate(_previous_jobs(truth, entries), instance.m):
            ties[M].append(previous)
    for cell in sorted(cell for cell in entries if cell.field == "L" and cell.M):
        ties[cell.M or 0].append(int(entries[cell]))
    if not ties[instance.n]:
        ties[instance.n] = list(_stage_3_order(truth, entries))
    return ties


def _previous_jobs(truth: Schedule, entries: Mapping[Cell, Time]) -> tuple[int, ...]:
    """For each job after the first m, the one that it follows on its processor."""
    order, m = truth.instance.order, truth.instance.m

    def choices(latest: _LatestJobs, k: int) -> Iterator[_Choice[_LatestJobs]]:
        job, free = order[k - 1], truth.placement(k).free
        wanted, usual = entries.get(Cell("processor", job)), truth.processor[job - 1]
        for number in dict.fromkeys([usual, *range(1, m + 1)]):
            previous = latest[number - 1]
            if truth.jobs[previous - 1].end[1] == free:
                yield previous, (*latest[: number - 1], job, *latest[number:]), number == wanted

    return _fitting_jobs(order[:m], range(m + 1, len(order) + 1), choices)


def _stage_3_order(truth: Schedule, entries: Mapping[Cell, Time]) -> Iterator[int]:
    def choices(state: _Stage3, k: int) -> Iterator[_Choice[_Stage3]]:
        free, waiting = state
        for i, job in enumerate(waiting):
            U = max(free, truth.V[k - 1]) + truth.instance.gamma[job - 1]
            fits = entries.get(Cell("L", k), job) == job and entries.get(Cell("U", k), U) == U
            yield job, (U, waiting[:i] + waiting[i + 1 :]), fits

    for _time, group in groupby(range(1, len(truth.V) + 1), key=lambda k: truth.V[k - 1]):
        positions = list(group)
        free = truth.U[positions[0] - 2] if positions[0] > 1 else ZERO
        tied = tuple(truth.L[k - 1] for k in positions)
        yield from _fitting_jobs((free, tied), positions, choices)


def _fitting_jobs(
    start: State, turns: Iterable[int], choices: Callable[[State, int], Iterable[_Choice[State]]]
) -> tuple[int, ...]:
    """A job for each turn. Every way that fits the sheet is followed, as a later entry may tell."""
    paths: dict[State, tuple[int, ...]] = {start: ()}
    for turn in turns:
        fitting: dict[State, tuple[int, ...]] = {}
        others: dict[State, tuple[int, ...]] = {}
        for state, path in paths.items():
            for job, next_state, fits in choices(state, turn):
                found = fitting if fits else others
                if len(found) < _MOST_STATES:
                    found.setdefault(next_state, (*path, job))
        paths = fitting or others
    return next(iter(paths.values()))
