"""Keeps what is typed on the sheets of unfinished lessons."""

from functools import partial
from typing import Any

from tracer.course.json_store import JsonStore
from tracer.course.lessons.attempts import SheetAttempt
from tracer.files.editable_sheet import EditableSheet, parse_cell
from tracer.language import N_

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
