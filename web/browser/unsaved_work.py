"""Unsaved work as JSON, so that it outlives a reload."""

import json
from dataclasses import dataclass
from typing import Any

from tracer.checking.answer import FIELDS, Cell
from tracer.core.instance import STAGES, Instance
from tracer.course.lessons.attempts import SheetAttempt
from tracer.errors import printable
from tracer.files.editable_sheet import EditableSheet
from tracer.files.instances import require_app_size
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.session import Session
from tracer.tui.widgets.bars import TABS

WORK_FORMAT = 1
_SIGNS_OF_DAMAGE = (ValueError, TypeError, KeyError, AttributeError, RecursionError)


@dataclass
class UnsavedWork:
    session: Session
    tab: str = "step"
    lesson: str = ""  # the id of the one that is open
    editor: list[list[str]] | None = None  # what is typed there and not yet applied
    is_homework: bool = False  # the editor was opened empty, on the way to the Check screen


def dump_work(work: UnsavedWork) -> str:
    session = work.session
    saved = {
        "format": WORK_FORMAT,
        "instance": _dump_instance(session.instance),
        "trial": session.trial and _dump_instance(session.trial),
        "trial_unsaved": session.trial_unsaved,
        "name": session.name,
        "identity": session.identity,
        "edited": session.edited,
        "needs_m": session.needs_m,
        "index": session.index,
        "sheet": _dump_sheet(session.sheet),
        "sheet_unsaved": session.sheet.unsaved,
        "lesson_sheets": [
            [key, page, _dump_sheet(attempt.sheet), list(attempt.ever_wrong), attempt.earned]
            for key, attempts in session.lesson_sheets.items()
            for page, attempt in attempts.items()
        ],
        "tab": work.tab,
        "lesson": work.lesson,
        "editor": work.editor,
        "is_homework": work.is_homework,
    }
    return json.dumps(saved)


def _dump_instance(instance: Instance) -> dict[str, object]:
    durations = {stage: list(map(str, getattr(instance, stage))) for stage in STAGES}
    return durations | {key: getattr(instance, key) for key in ("m", "order", "title", "names")}


def _dump_sheet(sheet: EditableSheet) -> list[tuple[Cell, str]]:
    return list(sheet.filled_cells().items())


def read_work(text: str) -> UnsavedWork | None:
    """None if it is damaged, or from a later version."""
    try:
        saved = json.loads(text)
        if saved["format"] > WORK_FORMAT or saved["tab"] not in TABS:
            return None
        editor = saved["editor"] and _editor(*saved["editor"])
        lesson, is_homework = printable(saved["lesson"]), bool(saved.get("is_homework"))
        return UnsavedWork(_session(saved), saved["tab"], lesson, editor, is_homework)
    except _SIGNS_OF_DAMAGE:
        return None


def _session(saved: dict[str, Any]) -> Session:
    session = Session(
        require_app_size(Instance(**saved["instance"])),
        name=printable(saved["name"]),
        edited=bool(saved["edited"]),
        needs_m=bool(saved["needs_m"]),
        index=int(saved["index"]),
        sheet=_sheet(saved["sheet"]),
        identity={key: printable(text) for key, text in saved["identity"].items()},
        trial=saved["trial"] and Instance(**saved["trial"]),
    )
    if not saved["sheet_unsaved"]:
        session.sheet.mark_saved()
    if not saved["trial_unsaved"]:
        session.saved_trial = session.trial
    for key, page, sheet, ever_wrong, earned in saved["lesson_sheets"]:
        attempt = SheetAttempt(_sheet(sheet), {_cell(*cell) for cell in ever_wrong}, earned)
        session.lesson_sheets.setdefault(key, {})[int(page)] = attempt
    return session


def _editor(
    fields: list[str], alpha: list[str], beta: list[str], gamma: list[str], names: list[str]
) -> list[list[str]]:
    title, m, order = fields
    return [list(map(printable, row)) for row in ([title, m, order], alpha, beta, gamma, names)]


def _cell(field: str, position: int, M: int | None) -> Cell:
    if field not in FIELDS or not 1 <= position <= (M or MAX_JOBS_IN_APP) <= MAX_JOBS_IN_APP:
        raise ValueError(field, position)
    return Cell(field, position, M)


def _sheet(saved: list[Any]) -> EditableSheet:
    sheet = EditableSheet()
    for place, text in saved:
        cell = _cell(*place)
        sheet.row(cell.row, cell.position)[cell.position - 1] = printable(text)
    return sheet
