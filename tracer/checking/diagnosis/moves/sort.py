"""Expands a state by one position of a sort, in each way that a student may have done it."""

from collections.abc import Iterator

from tracer.checking.answer import Cell
from tracer.checking.diagnosis import costs
from tracer.checking.diagnosis.hypothesis import DecisionSite, Hypothesis, decide
from tracer.checking.diagnosis.search_state import Beam, SearchState, Slot, drop_duplicates
from tracer.checking.mistakes.decisions import (
    JOB_IN_L,
    NEXT_IN_V,
    SHOWN_IN_L,
    JobInLInputs,
    NextInVInputs,
    Number,
    PlacedJob,
    ShownInLInputs,
    earliest_entries,
)
from tracer.checking.mistakes.sheet_values import SheetValues, is_valid_index

Entries = tuple[PlacedJob, ...]


class SortMove:
    """The move that fills position k of V and L, in the round of M entries or in the last sort."""

    def __init__(self, sheet: SheetValues, k: int, M: int | None) -> None:
        self.data, self.k, self.M = sheet.data, k, M
        self.cell, L_cell, result = Cell("V", k, M), Cell("L", k, M), Cell("U", k, M)
        self.V, self.L = sheet.cells.get(self.cell), sheet.cells.get(L_cell)
        self.V_site = DecisionSite((self.cell, L_cell), result, is_visible=True)
        self.L_site = DecisionSite((L_cell,), result, is_visible=True)
        self.shows_jobs = any(job is not None for job in sheet.row("L", M))

    def expand(self, state: SearchState, beam: Beam) -> None:
        if self.k == 1:
            state = state._replace(waiting=tuple(sorted(state.placed)), pending_L_cost=0)
        self._copy_from_last_round(state, beam)
        for entry, forgotten, after_entry in self._entry_options(state, beam):
            for value, after_value in self._value_options(entry, after_entry):
                for job, hypothesis in self._job_options(state, entry, after_value, beam):
                    slot = Slot(self.cell, value, entry.job, job)
                    self._add_state(state, entry, slot, hypothesis, forgotten, beam)

    def _copy_from_last_round(self, state: SearchState, beam: Beam) -> None:
        """The last sort may be on the sheet twice. An error in it is paid for only once."""
        n = self.data.n
        if self.M is None and len(state.slots) >= n and state.slots[-n].cell.M == n:
            slot = state.slots[-n]._replace(cell=self.cell)
            if self.V in (None, slot.value) and self.L in (None, slot.job):
                for entry in state.waiting:
                    if entry.job == slot.owner:
                        self._add_state(state, entry, slot, state.hypothesis, (), beam)

    def _entry_options(
        self, state: SearchState, beam: Beam
    ) -> Iterator[tuple[PlacedJob, Entries, Hypothesis]]:
        """The entry that comes next, and the entries that have been skipped by then."""
        hypothesis, forgotten = state.hypothesis, state.forgotten
        for entry in forgotten:
            yield entry, _without(forgotten, entry), hypothesis
        candidates = tuple(entry for entry in state.waiting if entry not in forgotten)
        if not candidates:
            return

        is_last_sort = len(state.placed) == self.data.n
        inputs = NextInVInputs(self.k, self.data.m, is_last_sort, state.placed, candidates)
        options = decide(hypothesis, NEXT_IN_V, inputs, self.V_site, beam.limit)
        if not self.shows_jobs:
            gamma = self.data.gamma
            options = drop_duplicates(options, lambda entry: (entry.finish, gamma[entry.job]))
        for entry, updated in options:
            yield entry, forgotten, updated

        if hypothesis.cost + costs.SLIP > beam.limit:
            return
        earliest = earliest_entries(candidates)
        for entry in candidates[len(earliest) :]:
            if entry.finish == self.V or entry.job == self.L:
                slipped = hypothesis.add_slip(self.V_site, "place")
                yield entry, forgotten, slipped  # it comes too early
                if entry.finish == candidates[len(earliest)].finish:
                    yield entry, (*forgotten, *earliest), slipped  # or these come too late

    def _value_options(
        self, entry: PlacedJob, hypothesis: Hypothesis
    ) -> Iterator[tuple[Number, Hypothesis]]:
        if self.V is None or self.V == entry.finish:
            yield entry.finish, hypothesis
            return
        if self.V >= 0:
            yield self.V, hypothesis.add_slip(self.V_site, "value", costs.MISCOPIED)
        yield entry.finish, hypothesis.add_slip(self.V_site, "miswritten", costs.MISWRITTEN)

    def _job_options(
        self, state: SearchState, entry: PlacedJob, hypothesis: Hypothesis, beam: Beam
    ) -> Iterator[tuple[int, Hypothesis]]:
        """The job that the student has beside this entry."""
        if hypothesis.cost > beam.limit:
            return
        launched = self.data.order[self.k - 1]
        inputs = JobInLInputs(self.k, entry.finish, entry.job, self.data.gamma[entry.job], launched)
        options = decide(hypothesis, JOB_IN_L, inputs, self.L_site, beam.limit)
        if self.L is None:
            yield from options
            return
        is_usual_shown = False
        for job, after_job in options:
            shown_inputs = ShownInLInputs(self.k, job, entry.processor)
            in_L = decide(after_job, SHOWN_IN_L, shown_inputs, self.L_site, beam.limit, self.L)
            for shown, after_shown in in_L:
                if shown == self.L:
                    is_usual_shown = is_usual_shown or after_shown.cost == hypothesis.cost
                    yield job, after_shown
        if not is_usual_shown and hypothesis.cost + costs.SLIP <= beam.limit:
            usual, after_job = options[0]
            if is_valid_index(self.L, self.data.n):
                yield int(self.L), hypothesis.add_slip(self.L_site, "value")
            yield usual, after_job.add_slip(self.L_site, "miswritten", costs.MISWRITTEN)

    def _add_state(
        self,
        state: SearchState,
        entry: PlacedJob,
        slot: Slot,
        hypothesis: Hypothesis,
        forgotten: Entries,
        beam: Beam,
    ) -> None:
        pending_cost = state.pending_cost
        if self.V not in (None, entry.finish):
            pending_cost = max(pending_cost - costs.SLIP, 0)
        if len(state.waiting) == 1:
            pending_cost = 0
        if hypothesis.cost + pending_cost > beam.limit:
            return
        gamma, changed_cells = self.data.gamma, state.changed_cells
        if slot.value != state.waiting[0].finish or gamma[slot.job] != gamma[entry.job]:
            changed_cells += (self.V_site.result,)
        state = state._replace(
            hypothesis=hypothesis,
            forgotten=forgotten,
            waiting=_without(state.waiting, entry),
            slots=(*state.slots, slot),
            changed_cells=changed_cells,
            pending_cost=pending_cost,
        )
        if self.M and slot.value != entry.finish:  # the later rounds use this value
            miscopied = entry._replace(finish=slot.value)
            state = state._replace(
                placed=_replace_entry(state.placed, entry, miscopied),
                unused=tuple(sorted(_replace_entry(state.unused, entry, miscopied))),
            )
        beam.add(state)


def _without(entries: Entries, entry: PlacedJob) -> Entries:
    return tuple(other for other in entries if other != entry)


def _replace_entry(entries: Entries, old: PlacedJob, new: PlacedJob) -> Entries:
    return tuple(new if entry == old else entry for entry in entries)
