"""Holds a sheet's numbers, and translates them from a student's own notation."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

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

    def map_field(self, field: str, convert: Callable[[Number, int], Number]) -> "SheetValues":
        """A copy with `convert(value, position)` in place of each entry of this field."""
        cells = dict(self.cells)
        for cell, value in self.cells.items():
            if cell.field == field:
                cells[cell] = convert(value, cell.position)
        return self._replace(cells=cells)

    def reorder_by_job(self, *fields: str) -> "SheetValues":
        """A copy in which these rows, listed in launch order, go by job number."""
        cells, original_cells = {}, dict(self.original_cells)
        for cell, value in self.cells.items():
            target = cell
            if cell.field in fields:
                target = Cell(cell.field, self.data.order[cell.position - 1])
                original_cells[target] = cell
            cells[target] = value
        return SheetValues(self.data, cells, original_cells)

    def ignore_launch_order(self) -> "SheetValues":
        return self._replace(data=self.data._replace(order=sorted(self.data.order)))

    def job_at(self, position: Number) -> int:
        """The job at this position in π, or 0 if there is no such position."""
        return self.data.order[int(position) - 1] if is_valid_index(position, self.data.n) else 0


def is_valid_index(value: Number | None, last: int) -> bool:
    """Whether a written number is one of 1, 2, …, last: a job or a processor that exists."""
    return value is not None and 1 <= value <= last and value == int(value)


# Decided once, before everything else: what the rows mean.
INTERPRETATION: Decision[SheetValues, SheetValues] = Decision(
    lambda sheet: sheet, lambda sheet: [sheet]
)
