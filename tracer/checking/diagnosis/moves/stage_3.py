"""Step 5 or 6 for one job, in each way that a student may have done it."""

from collections.abc import Iterator

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.hypothesis import SLIP, DecisionSite, Hypothesis, decide
from tracer.checking.diagnosis.search_state import Beam, Run, Slot, size_of_slip
from tracer.checking.mistakes.decisions import (
    NEW_U,
    TURN,
    Ending,
    Number,
    Taking,
)
from tracer.checking.mistakes.notation import SheetValues

_MISWRITTEN = 1.2  # added to a slip's cost: a U that the next one does not go on from is odd


class Turning:
    """The move of step 5 or 6 that takes the job at position k through stage 3."""

    def __init__(self, sheet: SheetValues, k: int) -> None:
        self.data, self.k = sheet.data, k
        self.cell = Cell("U", k)
        self.U = sheet.cells.get(self.cell)
        follows_a_known_U = k == 1 or Cell("U", k - 1) in sheet.cells
        self.in_result = DecisionSite(
            (), self.cell, is_visible=self.U is not None and follows_a_known_U
        )
        self.at_U = DecisionSite((self.cell,), self.cell, is_visible=True)
        self.typical = max(self.data.beta)

    def make(self, run: Run, beam: Beam) -> None:
        slot = run.slots[-1]
        faultless = max(run.U, slot.value) + self.data.gamma[slot.job]
        for U, mind in self._ends(run, slot, beam):
            if mind.cost + run.owed <= beam.limit:
                moved = run.moved if U == faultless else (*run.moved, self.cell)
                beam.offer(run._replace(mind=mind, U=U, moved=moved))

    def _ends(self, run: Run, slot: Slot, beam: Beam) -> Iterator[tuple[Number, Hypothesis]]:
        options = list(self._by_some_rule(run, slot, beam))
        for U, mind in options:
            if self.U in (None, U):
                yield U, mind
        usual, mind = options[0]
        if self.U is not None and self.U != usual and mind.cost + SLIP <= beam.limit:
            if self.U >= 0:
                size = size_of_slip(self.U, usual, self.typical)
                yield self.U, run.mind.slipping(self.at_U, "value", size)
            yield usual, mind.slipping(self.at_U, "miswritten", _MISWRITTEN)

    def _by_some_rule(
        self, run: Run, slot: Slot, beam: Beam
    ) -> Iterator[tuple[Number, Hypothesis]]:
        k, n, gamma = self.k, self.data.n, self.data.gamma
        launched = run.placed[k - 1]
        taking = Taking(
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
        for (ready, duration), mind in decide(run.mind, TURN, taking, self.in_result, beam.limit):
            if k == 1:  # step 5
                yield ready + duration, mind
            else:
                ending = Ending(k, n, slot.job, run.U, ready, duration)
                yield from decide(mind, NEW_U, ending, self.in_result, beam.limit, self.U)
