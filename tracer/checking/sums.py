"""The sum behind an entry: from the true values, or from the student's own."""

from collections.abc import Mapping
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.beam_search import Explanation
from tracer.checking.diagnosis.search_state import Slot
from tracer.checking.expected.values import ExpectedValue
from tracer.checking.mistakes.catalogue import MISTAKES
from tracer.checking.mistakes.decisions import Number, exact_arithmetic
from tracer.checking.mistakes.sheet_values import is_valid_index
from tracer.core.schedule import Schedule

_READINGS = {each.id for each in MISTAKES if each.is_a_reading}


class Input(NamedTuple):
    """A value of the student's that a sum uses."""

    value: Number
    cells: list[Cell]  # where it may be written: its own cell, and for a finish time those of V
    is_written: bool


class Sum(NamedTuple):
    """One use of a right rule, the one for `field`. An entry of V may be computed as a finish."""

    field: str
    job: int
    value: Number
    ready: Number = 0  # when the job arrives. For A it is the A before, and in a sort the job's V
    free: Number | None = None  # when its processor is free, unless the job is its first
    duration: Number = 0
    previous: int = 0  # for a processor, the job that ran on it before
    inputs: tuple[Input, ...] = ()  # of a sum from the student's own values
    readings: tuple[str, ...] = ()  # the ids of the notations and misreadings that it supposes


def time_sum(field: str, job: int, ready: Number, free: Number | None, duration: Number) -> Sum:
    with exact_arithmetic():
        start = ready if free is None else max(free, ready)
        return Sum(field, job, start + duration, ready, free, duration)


def true_sum(truth: Schedule, expected: Mapping[Cell, ExpectedValue], cell: Cell) -> Sum:
    """In the student's own order of ties."""
    value, job, previous, operation, is_of_its_job = expected[cell]
    if cell.field in ("V", "L") and not is_of_its_job:
        return Sum(cell.field, job, value, ready=truth.jobs[job - 1].end[1])
    if operation:
        free = operation.free if cell.position > 1 else None
        return Sum("U", job, value, operation.ready, free, operation.duration)
    start, end = truth.jobs[job - 1].start, truth.jobs[job - 1].end
    if cell.field == "A":
        return time_sum("A", job, start[0], None, end[0] - start[0])
    k = truth.instance.order.index(job) + 1
    _job, _processor, ready, free, beta, _end = truth.placement(k)
    if cell.field == "processor":
        return Sum("processor", job, value, free=free if previous else None, previous=previous)
    return time_sum("finish", job, ready, free if k > truth.instance.m else None, beta)


class OwnSums:
    """What the right rules give from the student's values.

    A value that is on the sheet is taken from there. The explanation supplies only the others.
    """

    def __init__(self, explanation: Explanation, whole: Mapping[Cell, Number]) -> None:
        """`whole` also has any entry that was hidden from the search as a correction."""
        self.sheet, self.state = explanation
        self.whole = {**whole, **self.sheet.cells}
        self.data, self.written = self.sheet.data, self.sheet.cells
        self.slots = {slot.cell: slot for slot in self.state.slots}
        self.places = {entry.job: k for k, entry in enumerate(self.state.placed, 1)}
        self.times = {job: [Cell("finish", job)] for job in self.data.order}  # where each may stand
        for slot in self.state.slots:
            self.times[slot.owner].append(slot.cell)

    def sum_for(self, cell: Cell) -> Sum:
        readings = tuple(sorted(self.state.hypothesis.mistakes & _READINGS))
        return self._sum(cell)._replace(readings=readings)

    def _sum(self, cell: Cell) -> Sum:
        if cell.field == "A":
            return self._running_sum(cell.position)
        if cell.field == "finish":
            return self._finish(cell.position)
        if cell.field == "processor":
            return self._processor(cell.position)
        slot = self.slots[cell._replace(field="V")]
        if cell.field == "U":
            return self._U(slot)
        cells = self.times[slot.owner]
        written = [other for other in cells if other in self.written]
        if written[:1] == [cell]:  # this is where the job's time is worked out
            return self._finish(slot.owner)
        time = self._input(slot.value, [other for other in cells if other != cell])
        value = time.value if cell.field == "V" else slot.owner
        return Sum(cell.field, slot.owner, value, ready=time.value, inputs=(time,))

    def meaning_of(self, cell: Cell) -> Number:
        """The entry in the usual notation."""
        if cell.field == "L" and "l-holds-processors" in self.state.hypothesis.mistakes:
            job = self.slots[cell._replace(field="V")].job
            if self.written[cell] == self.state.placed[self.places[job] - 1].processor:
                return job
        return self.written[cell]

    def _input(self, supposed: Number, cells: list[Cell]) -> Input:
        """The supposed value, unless the sheet has this quantity and never with that value."""
        values = [self.written[cell] for cell in cells if cell in self.written]
        value = supposed if supposed in values or not values else values[0]
        return Input(value, cells, is_written=bool(values))

    def _arrival(self, k: int) -> Input:
        return self._input(self.state.starts[k - 1][0], [Cell("A", k)])

    def _running_sum(self, k: int) -> Sum:
        job = self.data.order[k - 1]
        if k == 1:
            return time_sum("A", job, 0, None, self.data.alpha[job])
        return _own_sum("A", job, self._arrival(k - 1), None, self.data.alpha[job])

    def _free(self, job: int) -> Input | None:
        _ready, previous = self.state.starts[self.places[job] - 1]
        return self._input(previous.finish, self.times[previous.job]) if previous.job else None

    def _finish(self, job: int) -> Sum:
        ready = self._arrival(self.places[job])
        return _own_sum("finish", job, ready, self._free(job), self.data.beta[job])

    def _processor(self, job: int) -> Sum:
        _ready, previous = self.state.starts[self.places[job] - 1]
        free = self._free(job)
        if free is None:
            earlier = self.data.order[: self.places[job] - 1]
            taken = [self.whole.get(Cell("processor", other)) for other in earlier]
            # If the sheet denies that this processor is new, no rule gives it.
            return Sum("processor", job, 0 if previous.processor in taken else previous.processor)
        number = self._input(previous.processor, [Cell("processor", previous.job)])
        inputs = (number, free)
        return Sum(
            "processor", job, number.value, free=free.value, previous=previous.job, inputs=inputs
        )

    def _U(self, slot: Slot) -> Sum:
        k, job = slot.cell.position, slot.job
        L_cell = Cell("L", k)
        if L_cell in self.written and is_valid_index(self.meaning_of(L_cell), self.data.n):
            job = int(self.meaning_of(L_cell))
        ready = self._input(slot.value, [slot.cell])
        if not ready.is_written:  # with V blank, the job's time may stand elsewhere
            is_written = any(self.written.get(cell) == ready.value for cell in self.times[job])
            ready = Input(ready.value, self.times[job], is_written)
        free = self._input(self.state.U[k - 1], [Cell("U", k - 1)]) if k > 1 else None
        return _own_sum("U", job, ready, free, self.data.gamma[job])


def _own_sum(field: str, job: int, ready: Input, free: Input | None, duration: Number) -> Sum:
    step = time_sum(field, job, ready.value, free.value if free else None, duration)
    return step._replace(inputs=(ready, free) if free else (ready,))
