"""Defines the beam, and its states: each is a partial calculation that a student may have made."""

from collections import Counter
from collections.abc import Callable, Hashable
from math import inf
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.hypothesis import Hypothesis
from tracer.checking.mistakes.decisions import Number, PlacedJob


class Slot(NamedTuple):
    """A position after a sort, as the student has it."""

    cell: Cell  # of V
    value: Number
    owner: int  # the job whose finish time this is
    job: int  # the job that stands beside it in L


class SearchState(NamedTuple):
    hypothesis: Hypothesis
    unused: tuple[PlacedJob, ...]  # sorted
    A: Number = 0
    placed: tuple[PlacedJob, ...] = ()  # in launch order
    waiting: tuple[PlacedJob, ...] = ()  # in a sort, the entries not yet in their places
    forgotten: tuple[PlacedJob, ...] = ()  # and those of them that the student passed over
    slots: tuple[Slot, ...] = ()  # of every sort that is on the sheet
    starts: tuple[tuple[Number, PlacedJob], ...] = ()  # each job's A, and the entry that it follows
    U: tuple[Number, ...] = (0,)  # before step 5, and after each job on stage 3
    changed_cells: tuple[Cell, ...] = ()  # the finish times and U's that a deviation changed
    pending_cost: float = 0.0  # for finish times missing from the sheet's V; paid on reaching V
    pending_L_cost: float = 0.0  # for a finish time that stands beside another job in L

    @property
    def estimated_cost(self) -> float:
        """An approximate lower bound on this state's final cost."""
        return self.hypothesis.cost + max(self.pending_cost, self.pending_L_cost)

    @property
    def state_key(self) -> Hashable:
        """States with the same key continue alike, so only the cheapest is kept."""
        values = (self.A, self.placed, self.unused, self.waiting, self.forgotten, self.U[-1])
        return values, self.slots[-1:], self.hypothesis.habits, self.hypothesis.mistakes


class Beam:
    """The cheapest states after one more move."""

    WINDOW = 9.0  # a state that costs this much more than the best is pruned

    def __init__(self, limit: float = inf) -> None:
        self.limit = limit
        self._states: dict[Hashable, SearchState] = {}

    def add(self, state: SearchState) -> None:
        estimated_cost = state.estimated_cost
        if estimated_cost > self.limit:
            return
        self.limit = min(self.limit, estimated_cost + self.WINDOW)
        state_key = state.state_key
        if state_key not in self._states or estimated_cost < self._states[state_key].estimated_cost:
            self._states[state_key] = state

    def best(self, width: int) -> list[SearchState]:
        """The cheapest states. Ties alternate between sets of mistakes, so none is crowded out."""
        seen: Counter[Hashable] = Counter()
        ranked = []
        for state in self._states.values():
            if state.estimated_cost <= self.limit:
                kind = (state.estimated_cost, state.hypothesis.mistakes)
                seen[kind] += 1
                ranked.append(((state.estimated_cost, seen[kind]), state))
        ranked.sort(key=lambda pair: pair[0])
        return [state for _rank, state in ranked[:width]]


def drop_duplicates(
    options: list[tuple[PlacedJob, Hypothesis]], key: Callable[[PlacedJob], Hashable]
) -> list[tuple[PlacedJob, Hypothesis]]:
    """One of each group of tied entries that the sheet could not tell apart."""
    kept: dict[Hashable, tuple[PlacedJob, Hypothesis]] = {}
    for entry, hypothesis in options:
        kept.setdefault((key(entry), hypothesis.cost, hypothesis.mistakes), (entry, hypothesis))
    return list(kept.values())


def slip_size(written: Number, right: Number, typical_duration: Number) -> float:
    """From 0 for the smallest slip, to 1 for one as large as a typical duration."""
    return min(abs(float(written - right)) / (float(typical_duration) or 1), 1)
