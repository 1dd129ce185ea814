"""Decides what of the kept work comes back when a file or a link is opened again."""

from typing import NamedTuple

from tracer.kept_work.store import Record, read_records
from tracer.language import _
from tracer.session import Session


class Recall(NamedTuple):
    record: Record
    question: str = ""  # if the user has to choose between the record and what was opened


def find_earlier_work(opened: Session) -> Recall | None:
    record = next(read_records(opened.source), None) if opened.source else None
    if record is None:
        return None
    kept = record.work.session
    if kept.edited:
        return Recall(record, _("You changed this instance last time, and did not save it."))
    if kept.answers == opened.answers or not kept.sheet.filled_cells():
        return Recall(record)
    if (
        kept.source == opened.source and not kept.sheet.unsaved
    ):  # they were the file's own, and the file has moved on
        return None
    if opened.answers not in ("", kept.file_answers):
        return Recall(record, _("The answers in this file have changed since you last typed here."))
    return Recall(record)


def bring_back(kept: Session, opened: Session) -> None:
    """Put the kept work into the session that has just been opened."""
    if opened.needs_m and not kept.needs_m:
        remark = _("m = {m}, as last time. Press e to change it.")
        opened.remarks.append(remark.format(m=kept.instance.m))
    opened.instance, opened.edited, opened.needs_m = kept.instance, kept.edited, kept.needs_m
    opened.trial, opened.saved_trial = kept.trial, kept.saved_trial
    is_saved_elsewhere = kept.source != opened.source
    if is_saved_elsewhere:  # so it goes on being saved there
        opened.name, opened.path, opened.file_answers = kept.name, kept.path, kept.file_answers
        opened.first_source, opened.source = opened.source, kept.source
    if kept.sheet.unsaved or (is_saved_elsewhere and kept.answers):
        opened.sheet = kept.sheet
        opened.remarks.append(_("Your answers from last time are back on the Check screen."))
