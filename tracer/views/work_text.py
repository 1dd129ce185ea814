"""Words for the student's work: the label of a record, and what undo and redo have done."""

import time

from tracer.core.instance import is_reordered
from tracer.language import N_, _
from tracer.views.terminal.layout import format_size
from tracer.work.record import Record
from tracer.work.session import Change, Kind, Session

_JOBS_NAMED = 5

_CHANGES: dict[Kind, str] = {
    "typing": N_("typing {entry}"),
    "paste": N_("the paste"),
    "clearing": N_("clearing the sheet"),
    "answer file": N_("opening the answer file"),
    "data": N_("the edit of the data"),
    "order": N_("the change of the launch order"),
    "m": N_("the change of m"),
    "practice": N_("the change of numbers in Practice"),
    "editor typing": N_("typing in the editor"),
    "job removal": N_("removing the job"),
    "editor clearing": N_("clearing the editor"),
    "editor closing": N_("closing the editor"),
}


def undo_message(result: Change | Session, is_redo: bool = False) -> str:
    if isinstance(result, Session):
        other = f"{result.title} · {format_size(result.instance)}"
        text = _("You are in your other work now: {work}. Press {key} to go back.")
        return text.format(work=other, key="u" if is_redo else "y")
    entry = result.cells[0].name(result.after.instance.n) if result.cells else ""
    change = _(_CHANGES[result.kind]).format(entry=entry)
    text = _("Redone: {change}.") if is_redo else _("Undone: {change}. Press y to redo it.")
    return text.format(change=change)


def record_label(record: Record, lesson_title: str = "") -> str:
    work, editor = record.work, record.work.editor
    parts = [Session(work, record.origin).title, format_size(work.instance)]
    if record.origin.lesson:
        parts[0] = _("Lesson: {title}").format(title=lesson_title)
    elif editor and editor.is_new_homework and not work.sheets:
        parts = [_("The data that you began to type")]
    if is_reordered(work.instance):  # all that tells an optimized order from the given one
        parts.append("π=" + ",".join(map(str, work.instance.order[:_JOBS_NAMED])))
        parts[-1] += "…" if work.instance.n > _JOBS_NAMED else ""
    if count := sum(len(sheet.cells) for sheet in work.sheets.values()):
        parts.append(_("answers: {count}").format(count=count))
    parts.append(time.strftime("%Y-%m-%d %H:%M", time.localtime(record.time)))
    return " · ".join(parts)
