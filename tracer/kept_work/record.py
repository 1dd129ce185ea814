"""One piece of work as JSON."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from tracer.core.instance import STAGES, Instance
from tracer.course.lessons.saved_sheets import parse_attempts
from tracer.errors import printable
from tracer.files.editable_sheet import EditableSheet
from tracer.files.instances import require_app_size
from tracer.session import Session

WORK_FORMAT = 2  # format 1 has no source, and has the lessons' sheets
PLACE_KEYS = ("index", "tab", "lesson")  # where the user stands, which is not work
SIGNS_OF_DAMAGE = (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError)


@dataclass
class Work:
    session: Session
    tab: str = "step"
    lesson: str = ""  # the id of the one that is open
    editor: list[list[str]] | None = None  # what is typed there and not yet applied
    is_homework: bool = False  # the editor was opened empty, on the way to the Check screen

    @property
    def is_only_here(self) -> bool:
        """Whether it has something that no file of the user's has."""
        return self.session.unsaved or bool(self.editor)


def dump_work(work: Work) -> dict[str, Any]:
    session = work.session
    return {
        "format": WORK_FORMAT,
        "instance": _dump_instance(session.instance),
        "trial": session.trial and _dump_instance(session.trial),
        "trial_unsaved": session.trial_unsaved,
        "name": session.path or session.name,
        "path": session.path,
        "source": session.source,
        "first_source": session.first_source,
        "file_answers": session.file_answers,
        "identity": session.identity,
        "edited": session.edited,
        "needs_m": session.needs_m,
        "index": session.index,
        "sheet": session.sheet.to_json(),
        "sheet_unsaved": session.sheet.unsaved,
        "tab": work.tab,
        "lesson": work.lesson,
        "editor": work.editor,
        "is_homework": work.is_homework,
    }


def _dump_instance(instance: Instance) -> dict[str, object]:
    durations = {stage: list(map(str, getattr(instance, stage))) for stage in STAGES}
    return durations | {key: getattr(instance, key) for key in ("m", "order", "title", "names")}


def read_work(saved: Any) -> Work | None:
    """None if it is damaged, or from a later version."""
    try:
        if saved["format"] > WORK_FORMAT:
            return None
        editor = saved["editor"] and _editor(*saved["editor"])
        tab, lesson = printable(saved["tab"]), printable(saved["lesson"])
        return Work(_session(saved), tab, lesson, editor, bool(saved.get("is_homework")))
    except SIGNS_OF_DAMAGE:
        return None


def _session(saved: dict[str, Any]) -> Session:
    session = Session(
        require_app_size(Instance(**saved["instance"])),
        name=_as_seen_from_here(printable(saved["name"])),
        path=printable(saved.get("path", "")),
        source=printable(saved.get("source", "")),
        first_source=printable(saved.get("first_source", "")),
        file_answers=printable(saved.get("file_answers", "")),
        is_restored=True,
        edited=bool(saved["edited"]),
        needs_m=bool(saved["needs_m"]),
        index=int(saved["index"]),
        sheet=EditableSheet.from_json(saved["sheet"]),
        identity={key: printable(text) for key, text in saved["identity"].items()},
        trial=saved["trial"] and Instance(**saved["trial"]),
    )
    if not saved["sheet_unsaved"]:
        session.sheet.mark_saved()
    if not saved["trial_unsaved"]:
        session.saved_trial = session.trial
    for key, *attempt in saved.get("lesson_sheets", []):
        session.lesson_sheets.attempts(key).update(parse_attempts([attempt]))
    return session


def _as_seen_from_here(name: str) -> str:
    path = Path(name)
    return path.name if path.is_absolute() and path.parent == Path().absolute() else name


def _editor(
    fields: list[str], alpha: list[str], beta: list[str], gamma: list[str], names: list[str]
) -> list[list[str]]:
    title, m, order = fields
    return [list(map(printable, row)) for row in ([title, m, order], alpha, beta, gamma, names)]
