"""One position of a sort, in each way that a student may have done it."""

from collections.abc import Iterator

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.hypothesis import SLIP, DecisionSite, Hypothesis, decide
from tracer.checking.diagnosis.search_state import Beam, Run, Slot, distinct
from tracer.checking.mistakes.decisions import (
    JOB_IN_L,
    NEXT_IN_V,
    SHOWN_IN_L,
    Number,
    Pairing,
    Placed,
    ShownInLInputs,
    Sorting,
    least,
)
from tracer.checking.mistakes.notation import SheetValues, is_within

# Added to a slip's cost, so that of two slips that fit alike, the plainer is believed.
_OUT_OF_PLACE = 0.3
_MISCOPIED = 1.1
_MISWRITTEN = 1.2
_STILL_FORGOTTEN = 1.0  # for each further position that passes a forgotten entry over

Entries = tuple[Placed, ...]


class Filling:
    """The move that fills position k of V and L, in the round of M entries or in the last sort."""

    def __init__(self, sheet: SheetValues, k: int, M: int | None) -> None:
        self.data, self.k, self.M = sheet.data, k, M
        self.cell, in_L, result = Cell("V", k, M), Cell("L", k, M), Cell("U", k, M)
        self.V, self.L = sheet.cells.get(self.cell), sheet.cells.get(in_L)
        self.at_V = DecisionSite((self.cell, in_L), result, is_visible=True)
        self.at_L = DecisionSite((in_L,), result, is_visible=True)
        self.shows_jobs = any(job is not None for job in sheet.row("L", M))

    def make(self, run: Run, beam: Beam) -> None:
        if self.k == 1:
            run = run._replace(waiting=tuple(sorted(run.placed)))
        self._copy_from_the_round(run, beam)
        for entry, forgotten, sorted_in in self._entries(run, beam):
            for value, copied in self._values(entry, sorted_in):
                for job, mind in self._jobs(run, entry, copied, beam):
                    slot = Slot(self.cell, value, entry.job, job)
                    self._write(run, entry, slot, mind, forgotten, beam)

    def _copy_from_the_round(self, run: Run, beam: Beam) -> None:
        """The last sort may stand on the sheet twice. Whatever is amiss in it is paid for once."""
        n = self.data.n
        if self.M is None and len(run.slots) >= n and run.slots[-n].cell.M == n:
            slot = run.slots[-n]._replace(cell=self.cell)
            if self.V in (None, slot.value) and self.L in (None, slot.job):
                for entry in run.waiting:
                    if entry.job == slot.owner:
                        self._write(run, entry, slot, run.mind, (), beam)

    def _entries(self, run: Run, beam: Beam) -> Iterator[tuple[Placed, Entries, Hypothesis]]:
        """The entry that comes next, and the entries that are passed over by then."""
        mind, forgotten = run.mind, run.forgotten
        for entry in forgotten:
            yield entry, _without(forgotten, entry), mind
        in_mind = tuple(entry for entry in run.waiting if entry not in forgotten)
        if not in_mind:
            return
        if forgotten:
            mind = mind._replace(cost=mind.cost + _STILL_FORGOTTEN)

        is_last_sort = len(run.placed) == self.data.n
        now = Sorting(self.k, self.data.m, is_last_sort, run.placed, in_mind)
        options = decide(mind, NEXT_IN_V, now, self.at_V, beam.limit)
        if not self.shows_jobs:
            options = distinct(options, lambda entry: (entry.finish, self.data.gamma[entry.job]))
        for entry, decided in options:
            yield entry, forgotten, decided

        if mind.cost + SLIP > beam.limit:
            return
        first = least(in_mind)
        for entry in in_mind[len(first) :]:
            if entry.finish == self.V or entry.job == self.L:
                slipped = mind.slipping(self.at_V, "place", _OUT_OF_PLACE)
                yield entry, forgotten, slipped  # it comes too early
                if entry.finish == in_mind[len(first)].finish:
                    yield entry, (*forgotten, *first), slipped  # or the least will come too late

    def _values(self, entry: Placed, mind: Hypothesis) -> Iterator[tuple[Number, Hypothesis]]:
        if self.V is None or self.V == entry.finish:
            yield entry.finish, mind
            return
        if self.V >= 0:
            yield self.V, mind.slipping(self.at_V, "value", _MISCOPIED)
        yield entry.finish, mind.slipping(self.at_V, "miswritten", _MISWRITTEN)

    def _jobs(
        self, run: Run, entry: Placed, mind: Hypothesis, beam: Beam
    ) -> Iterator[tuple[int, Hypothesis]]:
        """The job that the student has beside this entry."""
        if mind.cost > beam.limit:
            return
        launched = self.data.order[self.k - 1]
        now = Pairing(self.k, entry.finish, entry.job, self.data.gamma[entry.job], launched)
        options = decide(mind, JOB_IN_L, now, self.at_L, beam.limit)
        if self.L is None:
            yield from options
            return
        is_usual_shown = False
        for job, paired in options:
            listing = ShownInLInputs(self.k, job, entry.processor)
            for shown, listed in decide(paired, SHOWN_IN_L, listing, self.at_L, beam.limit, self.L):
                if shown == self.L:
                    is_usual_shown = is_usual_shown or listed.cost == mind.cost
                    yield job, listed
        if not is_usual_shown and mind.cost + SLIP <= beam.limit:
            usual, paired = options[0]
            if is_within(self.L, self.data.n):
                yield int(self.L), mind.slipping(self.at_L, "value", _OUT_OF_PLACE)
            yield usual, paired.slipping(self.at_L, "miswritten", _MISWRITTEN)

    def _write(
        self, run: Run, entry: Placed, slot: Slot, mind: Hypothesis, forgotten: Entries, beam: Beam
    ) -> None:
        owed = run.owed
        if self.V not in (None, entry.finish):
            owed = max(owed - SLIP, 0)
        if len(run.waiting) == 1:
            owed = 0
        if mind.cost + owed > beam.limit:
            return
        gamma = self.data.gamma
        as_due = (slot.value, gamma[slot.job]) == (run.waiting[0].finish, gamma[entry.job])
        run = run._replace(
            mind=mind,
            forgotten=forgotten,
            waiting=_without(run.waiting, entry),
            slots=(*run.slots, slot),
            moved=run.moved if as_due else (*run.moved, self.at_V.result),
            owed=owed,
        )
        if self.M and slot.value != entry.finish:  # the later rounds go on from this value
            miscopied = entry._replace(finish=slot.value)
            run = run._replace(
                placed=_exchanged(run.placed, entry, miscopied),
                unused=tuple(sorted(_exchanged(run.unused, entry, miscopied))),
            )
        beam.offer(run)


def _without(entries: Entries, entry: Placed) -> Entries:
    return tuple(other for other in entries if other != entry)


def _exchanged(entries: Entries, old: Placed, new: Placed) -> Entries:
    return tuple(new if entry == old else entry for entry in entries)
