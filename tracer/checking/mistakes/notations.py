"""The ways of writing a right calculation differently. Each both reads and writes a sheet."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from tracer.checking.answer import Cell
from tracer.checking.mistakes.decisions import InstanceData, Number
from tracer.checking.mistakes.sheet_values import SheetValues


@dataclass(frozen=True)
class Offset:
    """Each entry of a row is written too small, by an amount for its position."""

    field: str
    amount: Callable[[InstanceData, int], Number]

    def __call__(self, sheet: SheetValues, is_writing: bool = False) -> SheetValues:
        cells = dict(sheet.cells)
        for cell in (cell for cell in cells if cell.field == self.field):
            amount = self.amount(sheet.data, cell.position)
            cells[cell] += -amount if is_writing else amount
        return sheet._replace(cells=cells)


@dataclass(frozen=True)
class Renaming:
    """A row has 1, 2, … in place of the values of a list."""

    field: str
    values: Callable[[InstanceData], Sequence[int]]

    def __call__(self, sheet: SheetValues, is_writing: bool = False) -> SheetValues:
        names = _mapping(self.values(sheet.data), is_writing)
        row = {cell: value for cell, value in sheet.cells.items() if cell.field == self.field}
        renamed = {cell: names.get(value, 0) for cell, value in row.items()}
        return sheet._replace(cells={**sheet.cells, **renamed})


@dataclass(frozen=True)
class Reordering:
    """The first, second, … entry of some rows belongs at the positions of a list."""

    fields: tuple[str, ...]
    positions: Callable[[SheetValues], Sequence[int]]

    def __call__(self, sheet: SheetValues, is_writing: bool = False) -> SheetValues:
        positions = _mapping(self.positions(sheet), is_writing)
        cells, original_cells = {}, dict(sheet.original_cells)
        for cell, value in sheet.cells.items():
            target = cell
            if cell.field in self.fields:
                target = Cell(cell.field, positions[cell.position])
                original_cells[target] = cell
            cells[target] = value
        return SheetValues(sheet.data, cells, original_cells)


Notation = Offset | Renaming | Reordering


def _mapping(values: Sequence[int], is_inverted: bool) -> dict[Number, int]:
    if is_inverted:
        return {value: k for k, value in enumerate(values, 1)}
    return dict(enumerate(values, 1))
