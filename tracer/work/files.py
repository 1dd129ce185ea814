"""Opens a user's file as a piece of work, and saves the work to one."""

from __future__ import annotations

import os
import re
from collections.abc import Callable, Sequence
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tracer.errors import InputError
from tracer.files.answers import contains_only_answer, dump_sheet, read_answer, read_identity
from tracer.files.atomic_write import write_file
from tracer.files.decoding import read_bytes
from tracer.files.instance_draft import Order, ProcessorsUnknown
from tracer.files.instances import OpenedFile, dump_instance, open_file, require_app_size
from tracer.files.source_location import errors_at
from tracer.files.tables.stage_selection import ColumnSelection, LayoutUnknown
from tracer.language import LANGUAGES, _, using_language
from tracer.work.session import Session
from tracer.work.sheet import Sheet
from tracer.work.values import Origin, Work, fingerprint, numbers_of

if TYPE_CHECKING:
    from tracer.work.record import Record

YAML_SUFFIXES = (".yaml", ".yml")

_COMMENT = re.compile(r"#.*\S")


class AmbiguousTable(NamedTuple):
    """A table in which the user has to point at the stages, and what to make of it then."""

    question: LayoutUnknown
    settle: Callable[[ColumnSelection], Opened]


class Opened(NamedTuple):
    """The result of opening something."""

    session: Session
    remarks: Sequence[str] = ()  # on what was skipped or guessed
    record: Record | None = None  # if it was kept work
    ambiguous_table: AmbiguousTable | None = None  # until it is settled, an example stands in
    answer: Sheet | None = None  # of a file that has nothing else, for the work that is open
    hint: str = ""  # true only until the next key


def origin_for(work: Work, name: str = "") -> Origin:
    """Of the file, example or link that holds what the work has now."""
    path = os.path.realpath(name) if os.path.isfile(name) else ""  # noqa: PTH113
    key = fingerprint([path or name, numbers_of(work.instance)])
    released_key = fingerprint([path or name, repr(work.instance)])  # that of version 1.2
    return Origin(name, path, keys=(key, released_key)).holding(work)


def open_work(file: OpenedFile, m: int | None = None, order: Order | None = None) -> Opened:
    def settle(pointing: ColumnSelection) -> Opened:
        return _read_work(file.with_selection(pointing), m, order)

    try:
        return _read_work(file, m, order)
    except LayoutUnknown as question:
        return Opened(Session.on_example(), ambiguous_table=AmbiguousTable(question, settle))


def _read_work(file: OpenedFile, m: int | None = None, order: Order | None = None) -> Opened:
    draft, needs_m, remarks = file.draft(), False, []
    try:
        work = Work(draft.build(m, order))
    except ProcessorsUnknown:
        work, needs_m = Work(draft.build(1, order)), True
    with errors_at(file.origin.at()):
        require_app_size(work.instance)
    if file.has_answer:
        try:
            work = work.with_sheet(_read_sheet(file, work))
        except InputError as error:  # the instance is still worth opening
            remarks.append(str(error))
    if file.origin.notice:
        remarks.append(file.origin.notice)
    origin = origin_for(work, file.origin.name)
    origin = replace(origin, identity=read_identity(file.document), needs_m=needs_m)
    return Opened(Session(work, origin), remarks)


def _read_sheet(file: OpenedFile, work: Work) -> Sheet:
    return Sheet.of(read_answer(file.document, file.origin, work.instance), work.instance.n)


def open_path(path: Path, session: Session) -> Opened:
    """A file with only an answer in it is read for the instance that is open."""
    file = open_file(str(path))
    if not contains_only_answer(file.document):
        return open_work(file)
    sheet = _read_sheet(file, session.work)
    if not sheet.cells:
        message = _("There is nothing here. Save the data and try again.")
        raise InputError(message, file.origin.at())
    return Opened(session, [file.origin.notice] if file.origin.notice else [], answer=sheet)


def save_trial(session: Session, path: Path) -> None:
    """Without the sheet, whose answers are for another order or m."""
    tried = session.work.tried_instance
    write_file(path, dump_instance(tried))
    session.set_origin(replace(session.origin, trial=fingerprint(tried)))


def save_work(session: Session, path: Path) -> None:
    """The instance, and the sheet if anything is typed in it."""
    session.finish_typing()
    work, old = session.work, session.origin
    if problems := list(work.sheet().parse_errors(work.instance).values()):
        raise InputError(problems[0])
    write_file(path, _as_yaml(session))
    new = origin_for(work, str(path))
    # A table or a link has no room for answers, so it goes on leading to this work.
    keeps_old_keys = not _is_yaml(old.path) or old.path == new.path
    keys = (*old.keys, *new.keys) if keeps_old_keys else new.keys
    session.set_origin(
        replace(new, keys=tuple(dict.fromkeys(keys)), identity=old.identity, trial=old.trial)
    )


def _is_yaml(path: str) -> bool:
    return Path(path).suffix.lower() in YAML_SUFFIXES


def _as_yaml(session: Session) -> str:
    answer = session.work.sheet().answer(session.instance)
    if answer.is_blank and not session.origin.identity:
        return dump_instance(session.instance)
    return dump_sheet(session.instance, answer, session.origin.identity)


def can_save_back(session: Session) -> bool:
    """Whether its own file is as it was, and holds nothing that saving would drop."""
    origin = session.origin
    if not _is_yaml(origin.path):
        return False
    try:
        on_disk, remarks, *_others = _read_work(open_file(origin.path))
        text = read_bytes(Path(origin.path)).decode("utf-8", "replace")
    except InputError:
        return False
    comments = set(_COMMENT.findall(text))
    for language in LANGUAGES:
        with using_language(language):
            comments -= set(_COMMENT.findall(_as_yaml(on_disk) + _as_yaml(session)))
    held = (on_disk.origin.instance, on_disk.origin.answers)
    is_unchanged = held == (origin.instance, origin.answers)
    return is_unchanged and not (comments or remarks or on_disk.work.sheet().skipped)
