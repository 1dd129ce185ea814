"""A run: one way in which a student may have worked, as far as it has got."""

from collections import Counter
from collections.abc import Callable, Hashable
from math import inf
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.hypothesis import Hypothesis
from tracer.checking.mistakes.decisions import Number, Placed


class Slot(NamedTuple):
    """A position after a sort, as the student has it."""

    cell: Cell  # of V
    value: Number
    owner: int  # the job whose finish time this is
    job: int  # the job that stands beside it in L


class Run(NamedTuple):
    mind: Hypothesis
    unused: tuple[Placed, ...]  # sorted
    A: Number = 0
    placed: tuple[Placed, ...] = ()  # in launch order
    waiting: tuple[Placed, ...] = ()  # in a sort, the entries not yet in their places
    forgotten: tuple[Placed, ...] = ()  # and those of them that the student passed over
    slots: tuple[Slot, ...] = ()  # of every sort that is on the sheet
    U: Number = 0
    moved: tuple[Cell, ...] = ()  # the finish times and U's that a departure changed
    owed: float = 0.0  # for finish times that the sheet's V lacks, to be paid when V is reached

    @property
    def promise(self) -> float:
        """About the least that this run will have cost in the end."""
        return self.mind.cost + self.owed

    @property
    def outlook(self) -> Hashable:
        """Of runs with the same outlook, only the cheapest is worth going on with."""
        paper = (self.A, self.placed, self.unused, self.waiting, self.forgotten, self.U)
        return paper, self.slots[-1:], self.mind.habits, self.mind.mistakes


class Beam:
    """The cheapest runs after one more move."""

    WINDOW = 9.0  # a run that falls this far behind the best is given up

    def __init__(self, limit: float = inf) -> None:
        self.limit = limit
        self._runs: dict[Hashable, Run] = {}

    def offer(self, run: Run) -> None:
        promise = run.promise
        if promise > self.limit:
            return
        self.limit = min(self.limit, promise + self.WINDOW)
        outlook = run.outlook
        if outlook not in self._runs or promise < self._runs[outlook].promise:
            self._runs[outlook] = run

    def best(self, width: int) -> list[Run]:
        """Among equally cheap runs the mistakes take turns, so that ties crowd none of them out."""
        seen: Counter[Hashable] = Counter()
        ranked = []
        for run in self._runs.values():
            if run.promise <= self.limit:
                kind = (run.promise, run.mind.mistakes)
                seen[kind] += 1
                ranked.append(((run.promise, seen[kind]), run))
        ranked.sort(key=lambda pair: pair[0])
        return [run for _rank, run in ranked[:width]]


def distinct(
    options: list[tuple[Placed, Hypothesis]], what_matters: Callable[[Placed], Hashable]
) -> list[tuple[Placed, Hypothesis]]:
    """One of each group of tied entries that the sheet could not tell apart."""
    kept: dict[Hashable, tuple[Placed, Hypothesis]] = {}
    for entry, mind in options:
        kept.setdefault((what_matters(entry), mind.cost, mind.mistakes), (entry, mind))
    return list(kept.values())


def size_of_slip(written: Number, right: Number, typical: Number) -> float:
    """From 0 for the least slip, to 1 for one as large as a typical duration."""
    return min(abs(float(written - right)) / (float(typical) or 1), 1)
