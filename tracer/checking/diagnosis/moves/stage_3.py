"""Expands a state by step 5 or 6 for one job, in each way that a student may have done it."""

from collections.abc import Iterator

from tracer.checking.answer import Cell
from tracer.checking.diagnosis import costs
from tracer.checking.diagnosis.hypothesis import DecisionSite, Hypothesis, decide
from tracer.checking.diagnosis.search_state import Beam, SearchState, Slot, slip_size
from tracer.checking.mistakes.decisions import NEW_U, TURN, NewUInputs, Number, TurnInputs
from tracer.checking.mistakes.sheet_values import SheetValues


class Stage3Move:
    """The move of step 5 or 6 that takes the job at position k through stage 3."""

    def __init__(self, sheet: SheetValues, k: int) -> None:
        self.data, self.k = sheet.data, k
        self.cell = Cell("U", k)
        self.U = sheet.cells.get(self.cell)
        follows_a_known_U = k == 1 or Cell("U", k - 1) in sheet.cells
        is_visible = self.U is not None and follows_a_known_U
        self.result_site = DecisionSite((), self.cell, is_visible)
        self.U_site = DecisionSite((self.cell,), self.cell, is_visible=True)
        self.typical_duration = max(self.data.beta)

    def expand(self, state: SearchState, beam: Beam) -> None:
        slot = state.slots[-1]
        expected = max(state.U[-1], slot.value) + self.data.gamma[slot.job]
        for U, hypothesis in self._U_options(state, slot, beam):
            if hypothesis.cost + state.pending_cost <= beam.limit:
                changed_cells = state.changed_cells
                if U != expected:
                    changed_cells += (self.cell,)
                all_U = (*state.U, U)
                beam.add(
                    state._replace(hypothesis=hypothesis, U=all_U, changed_cells=changed_cells)
                )

    def _U_options(
        self, state: SearchState, slot: Slot, beam: Beam
    ) -> Iterator[tuple[Number, Hypothesis]]:
        options = list(self._rule_options(state, slot, beam))
        for U, hypothesis in options:
            if self.U in (None, U):
                yield U, hypothesis
        usual, hypothesis = options[0]
        if self.U is not None and self.U != usual and hypothesis.cost + costs.SLIP <= beam.limit:
            if self.U >= 0:
                size = slip_size(self.U, usual, self.typical_duration)
                yield self.U, state.hypothesis.add_slip(self.U_site, "value", size)
            yield usual, hypothesis.add_slip(self.U_site, "miswritten", costs.MISWRITTEN)

    def _rule_options(
        self, state: SearchState, slot: Slot, beam: Beam
    ) -> Iterator[tuple[Number, Hypothesis]]:
        k, n, gamma = self.k, self.data.n, self.data.gamma
        launched = state.placed[k - 1]
        turn_inputs = TurnInputs(
            k=k,
            n=n,
            job=slot.job,
            ready=slot.value,
            gamma=gamma[slot.job],
            launched=launched.job,
            launched_ready=launched.finish,
            launched_gamma=gamma[launched.job],
            column_gamma=gamma[k],
        )
        options = decide(state.hypothesis, TURN, turn_inputs, self.result_site, beam.limit)
        for (ready, duration), hypothesis in options:
            if k == 1:  # step 5
                yield ready + duration, hypothesis
            else:
                U_inputs = NewUInputs(k, n, slot.job, state.U[-1], ready, duration)
                yield from decide(hypothesis, NEW_U, U_inputs, self.result_site, beam.limit, self.U)
