"""Decides what is shown when a file or a link that has kept work is opened again."""

from dataclasses import replace

from tracer.language import _
from tracer.work.files import Opened
from tracer.work.record import Record
from tracer.work.session import Session
from tracer.work.values import numbers_of


def recall(opened: Opened, record: Record) -> Opened:
    """The kept work, unless it would hide what the file holds. Then it is one undo away."""
    new, kept = opened.session, record.session()
    remarks, instance = list(opened.remarks), new.instance
    if new.origin.needs_m and not kept.origin.needs_m:
        instance = replace(instance, m=kept.instance.m)
    if numbers_of(instance) != numbers_of(kept.instance) or _hides_answers(kept, new):
        if not kept.is_unsaved and kept.work.answers == kept.origin.answers:
            return opened
        new.came_from = kept.work.id
        hint = _("This is what you opened. Press u for what you typed here later.")
        return opened._replace(hint=hint)

    if instance != new.instance:
        remarks.append(_("m = {m}, as last time. Press e to change it.").format(m=instance.m))
    if new.origin.path == kept.origin.path:  # and was not saved elsewhere since
        if new.origin.instance != kept.origin.instance:  # the file has a new title, or new names
            kept.change(replace(kept.work, instance=instance), "data")
        keys = tuple(dict.fromkeys([*kept.origin.keys, *new.origin.keys]))
        origin = replace(new.origin, keys=keys, needs_m=kept.origin.needs_m)
        kept.set_origin(replace(origin, trial=kept.origin.trial))
    kept.place = new.place
    return Opened(kept, remarks, record)


def _hides_answers(kept: Session, new: Session) -> bool:
    if new.work.answers:
        return new.work.answers != kept.work.answers
    were_erased = new.origin.path == kept.origin.path and kept.origin.answers
    return bool(were_erased and kept.work.answers)
