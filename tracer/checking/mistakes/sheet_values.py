"""Holds a sheet's numbers, with the data that they are taken to answer."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.mistakes.decisions import Decision, InstanceData, Number


class SheetValues(NamedTuple):
    data: InstanceData
    cells: Mapping[Cell, Number]  # without the blanks
    original_cells: Mapping[Cell, Cell]  # for a cell that a translation moved, where it was written

    def row(self, field: str, M: int | None = None) -> list[Number | None]:
        positions = range(1, (M or self.data.n) + 1)
        return [self.cells.get(Cell(field, position, M)) for position in positions]

    def finish_times_in_V(self) -> dict[Number, Number]:
        """The entry of V that stands over each job in L."""
        pairs = zip(self.row("L"), self.row("V"), strict=True)
        jobs = self.data.order
        return {job: V for job, V in pairs if job is not None and job in jobs and V is not None}

    def finish_times(self) -> dict[Number, Number]:
        """By job: from the finish row, or else from V."""
        row = enumerate(self.row("finish"), 1)
        return self.finish_times_in_V() | {job: time for job, time in row if time is not None}

    def has(self, field: str) -> bool:
        return any(cell.field == field for cell in self.cells)

    def with_data(self, **changes: Any) -> "SheetValues":
        """The same numbers, as the answer to a slightly different task."""
        return self._replace(data=self.data._replace(**changes))


def is_valid_index(value: Number | None, last: int) -> bool:
    """Whether a written number is one of 1, 2, …, last: a job or a processor that exists."""
    return value is not None and 1 <= value <= last and value == int(value)


# Decided once, before everything else: what the rows mean.
INTERPRETATION: Decision[SheetValues, SheetValues] = Decision(
    lambda sheet: sheet, lambda sheet: [sheet]
)
