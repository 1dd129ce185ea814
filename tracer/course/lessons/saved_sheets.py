"""A student's attempts at the sheets of lessons, which are kept until the lesson is finished."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import partial
from typing import TYPE_CHECKING, Any

from tracer.checking.answer import Cell
from tracer.course.json_store import JsonStore
from tracer.files.editable_sheet import EditableSheet, parse_cell
from tracer.language import N_

if TYPE_CHECKING:  # the checker is slow to import, and the first frame does not need it
    from tracer.checking.report import Report


@dataclass
class SheetAttempt:
    """The typed sheet, kept for when the student returns to the task."""

    sheet: EditableSheet = field(default_factory=EditableSheet)
    ever_wrong: set[Cell] = field(default_factory=set)
    earned: float | None = None  # an exam's marks, once it is handed in

    def mark(self, report: Report, cells: int) -> float | None:
        """The share of cells that were never marked wrong, or None until all are right."""
        for entry in report.entries:
            if entry.verdict == "wrong":
                self.ever_wrong.add(entry.cell)
        if report.correct and report.given == cells:
            return 1 - len(self.ever_wrong) / cells
        return None

    def hand_in(self, report: Report | None, cells: int) -> float:
        """As in a class: right and carried entries earn their marks, and blanks earn nothing."""
        self.earned = round(report.earned, 2) if report else 0
        return self.earned / cells


Attempts = dict[int, SheetAttempt]  # by page
_Saved = dict[str, list[Any]]  # by the lesson's key: its attempts, as JSON


class LessonSheets(JsonStore[_Saved]):
    NAME = "lesson-sheets"
    FORMAT = 1
    DAMAGED = N_("The file of your lessons' sheets was damaged. It is kept as {path}.")
    NOT_SAVED = N_("What you type on a lesson's sheet is not being kept.")

    def __init__(self) -> None:
        super().__init__()
        self._open: dict[str, Attempts] = {}
        self._kept: _Saved = {}

    def attempts(self, key: str) -> Attempts:
        """The caller changes them in place, and `keep` writes the changes."""
        if key not in self._open:
            self._open[key] = parse_attempts(self.content.get(key, []))
            self._kept[key] = _dump_attempts(self._open[key])
        return self._open[key]

    def keep(self) -> None:
        for key, attempts in self._open.items():
            if (saved := _dump_attempts(attempts)) != self._kept[key]:
                self.update(partial(_apply_changes, key, self._kept[key], saved))
                self._kept[key] = saved

    def forget(self) -> None:
        self._open, self._kept = {}, {}
        self.update(dict.clear)

    def empty(self) -> _Saved:
        return {}

    def from_json(self, saved: Any) -> _Saved:
        return {key: _dump_attempts(parse_attempts(rows)) for key, rows in saved["lessons"].items()}

    def to_json(self, content: _Saved) -> dict[str, object]:
        return {"lessons": {key: rows for key, rows in content.items() if rows}}


def _apply_changes(key: str, before: list[Any], after: list[Any], content: _Saved) -> None:
    """Cell by cell, since another copy of the app may be typing on the same sheet."""
    old, new, stored = map(parse_attempts, (before, after, content.get(key, [])))
    for page in old.keys() - new.keys():
        stored.pop(page, None)
    for page, attempt in new.items():
        was, now = old.get(page, SheetAttempt()).sheet.filled_cells(), attempt.sheet.filled_cells()
        merged = stored.setdefault(page, attempt)
        for cell in was.keys() | now.keys():
            if was.get(cell) != now.get(cell):
                merged.sheet.set_cell(cell, now.get(cell, ""))
        merged.ever_wrong |= attempt.ever_wrong
        if attempt.earned is not None:
            merged.earned = attempt.earned
    content[key] = _dump_attempts(stored)


def _dump_attempts(attempts: Attempts) -> list[Any]:
    return [
        [page, attempt.sheet.to_json(), list(attempt.ever_wrong), attempt.earned]
        for page, attempt in attempts.items()
    ]


def parse_attempts(rows: list[Any]) -> Attempts:
    attempts = {}
    for page, sheet, ever_wrong, earned in rows:
        cells = {parse_cell(*cell) for cell in ever_wrong}
        earned = None if earned is None else float(earned)
        attempts[int(page)] = SheetAttempt(EditableSheet.from_json(sheet), cells, earned)
    return attempts
