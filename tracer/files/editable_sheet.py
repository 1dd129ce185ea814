"""Holds the text of an answer sheet while the user types it."""

from collections.abc import Iterable
from typing import Any

from tracer.checking.answer import FIELDS, Answer, Cell, Row, RowName, round_rows, round_sizes
from tracer.core.instance import Instance
from tracer.errors import InputError, printable
from tracer.files.answer_rows import parse_entry
from tracer.files.limits import MAX_JOBS_IN_APP


class EditableSheet:
    """The raw text of each answer cell, valid or not. It is kept when the instance changes."""

    def __init__(self, answer: Answer | None = None, n: int = 0) -> None:
        self._rows: dict[RowName, list[str]] = {}
        self._undo_rows: dict[RowName, list[str]] = {}
        self._undo_skipped: list[str] = []
        self.skipped = list(answer.skipped) if answer else []  # from a file or a paste
        if answer:
            for cell, value in answer.cells(n).items():
                self.row(cell.row, n)[cell.position - 1] = "" if value is None else str(value)
        self.mark_saved()

    @staticmethod
    def from_json(saved: list[Any]) -> "EditableSheet":
        sheet = EditableSheet()
        for place, text in saved:
            sheet.set_cell(parse_cell(*place), printable(text))
        return sheet

    def set_cell(self, cell: Cell, text: str) -> None:
        self.row(cell.row, cell.position)[cell.position - 1] = text

    def to_json(self) -> list[tuple[Cell, str]]:
        return sorted(self.filled_cells().items(), key=str)

    def row(self, name: RowName, n: int) -> list[str]:
        """The mutable cells of a row. Cells beyond the last job are kept, but not shown."""
        cells = self._rows.setdefault(name, [])
        cells += [""] * ((name.M or n) - len(cells))
        return cells

    def filled_cells(self) -> dict[Cell, str]:
        return {
            Cell(name.field, position, name.M): text
            for name, row in self._rows.items()
            for position, text in enumerate(row, 1)
            if text
        }

    def clear(self) -> bool:
        """Empty every cell. If all are already empty, return False and keep the undo state."""
        if not self.filled_cells():
            return False
        self._undo_rows, self._rows = self._rows, {}
        self._undo_skipped, self.skipped = self.skipped, []
        return True

    def undo_clearing(self) -> bool:
        """Swap the cells with the undo state, so that text typed after clearing is not lost."""
        if not any(map(any, self._undo_rows.values())):
            return False
        self._undo_rows, self._rows = self._rows, self._undo_rows
        self._undo_skipped, self.skipped = self.skipped, self._undo_skipped
        return True

    def mark_saved(self) -> None:
        self._saved = self.filled_cells()

    @property
    def unsaved(self) -> bool:
        typed = self.filled_cells()
        return bool(typed) and typed != self._saved

    @property
    def has_rounds(self) -> bool:
        return any(cell.M for cell in self.filled_cells())

    def parse_errors(self, instance: Instance) -> dict[Cell, str]:
        """The error message for each cell that is not a number."""
        messages = {}
        for name in self._rows_in_use(instance):
            for position, text in enumerate(self._texts(name, instance), 1):
                try:
                    parse_entry(text)
                except InputError as error:
                    cell = Cell(name.field, position, name.M)
                    messages[cell] = f"{name.label} ({position}): {error.message}"
        return messages

    def answer(self, instance: Instance, fields: Iterable[str] = FIELDS) -> Answer:
        """The given fields and any rounds. A cell that cannot be parsed counts as blank."""
        names = [name for name in self._rows_in_use(instance) if name.M or name.field in fields]
        return Answer(
            {name: _parse_or_blank(self._texts(name, instance)) for name in names},
            tuple(self.skipped),
        )

    def _texts(self, name: RowName, instance: Instance) -> list[str]:
        return self.row(name, instance.n)[: name.M or instance.n]

    def _rows_in_use(self, instance: Instance) -> list[RowName]:
        """Every field, and the rounds in which something is typed."""
        started_rounds = {name.M for name, texts in self._rows.items() if any(texts)}
        rounds = [name for name in round_rows(round_sizes(instance)) if name.M in started_rounds]
        return [*map(RowName, FIELDS), *rounds]


def parse_cell(field: str, position: int, M: int | None) -> Cell:
    if field not in FIELDS or not 1 <= position <= (M or MAX_JOBS_IN_APP) <= MAX_JOBS_IN_APP:
        raise ValueError(field, position)
    return Cell(field, position, M)


def _parse_or_blank(texts: list[str]) -> Row:
    entries = []
    for text in texts:
        try:
            entries.append(parse_entry(text))
        except InputError:
            entries.append(None)
    return tuple(entries)
