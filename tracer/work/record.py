"""A session as JSON: its work, its origin, its place, and the changes that undo can take back."""

import json
from contextlib import suppress
from dataclasses import asdict, replace
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple, cast, get_args

from tracer.checking.answer import FIELDS, Cell
from tracer.core.instance import STAGES, Instance
from tracer.errors import printable
from tracer.files.instances import require_app_size
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.work.session import Change, Kind, Place, Session
from tracer.work.values import EditorText, Origin, Trial, Work

WORK_FORMAT = 3
SIGNS_OF_DAMAGE = (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError)

_HISTORY_BYTES = 40_000  # a browser has a few megabytes for all the records
_END_OF_TIME = 2**32  # seconds. A later time may not be shown as a date

Json = dict[str, Any]


class Record(NamedTuple):
    path: Path
    time: float  # when it was last opened or changed
    work: Work
    origin: Origin
    saved: Json

    def session(self) -> Session:
        """Only now is the history read, since a list of records has no need of it."""
        session = Session(self.work, self.origin)
        with suppress(*SIGNS_OF_DAMAGE):
            place = self.saved["place"]
            session.place = Place(printable(place["tab"]), int(place["step"]))
            session.came_from = printable(self.saved["came_from"])
            for kind, later, earlier in _read_history(self.work, self.saved["undo"]):
                session.done.insert(0, Change(kind, earlier, later))
            for kind, earlier, later in _read_history(self.work, self.saved["redo"]):
                session.undone.insert(0, Change(kind, earlier, later))
        return session


def dump_session(session: Session, time: float) -> Json:
    work = session.work
    return {
        "format": WORK_FORMAT,
        "id": work.id,
        "time": time,
        "origin": asdict(replace(session.origin, name=session.origin.path or session.origin.name)),
        "place": asdict(session.place),
        "came_from": session.came_from,
        "work": {"instance": _dump_instance(work.instance)} | _patch(Work(work.instance), work),
        "undo": _dump_history(session.done, is_undo=True),
        "redo": _dump_history(session.undone, is_undo=False),
    }


def read_record(path: Path, saved: Json) -> Record:
    """Of the present format. It raises one of `SIGNS_OF_DAMAGE` if it cannot be read."""
    if saved["format"] != WORK_FORMAT or not 0 <= saved["time"] < _END_OF_TIME:
        raise ValueError("not a record")
    bare = Work(read_instance(saved["work"]["instance"]), id=printable(saved["id"]))
    patch = {key: value for key, value in saved["work"].items() if key != "instance"}
    return Record(path, saved["time"], patched(bare, patch), _read_origin(saved["origin"]), saved)


def _dump_history(changes: list[Change], is_undo: bool) -> list[tuple[Kind, Json]]:
    """The nearest first, as far as there is room. Practice starts again, so it has none."""
    dumped: list[tuple[Kind, Json]] = []
    size = 0
    for change in reversed(changes):
        patch, length = _patch_of(change, is_undo)
        size += length
        if dumped and size > _HISTORY_BYTES:
            break
        if patch:
            dumped.append((change.kind, patch))
    return dumped


@lru_cache(maxsize=1000)
def _patch_of(change: Change, is_undo: bool) -> tuple[Json, int]:
    patch = _patch(change.after, change.before) if is_undo else _patch(change.before, change.after)
    return patch, len(json.dumps(patch))


def _read_history(work: Work, dumped: list[Any]) -> list[tuple[Kind, Work, Work]]:
    """Each change, with the work on its near side and on its far side."""
    steps = []
    for kind, patch in dumped:
        if kind not in get_args(Kind):
            raise ValueError(kind)
        steps.append((cast(Kind, kind), work, patched(work, patch)))
        work = steps[-1][2]
    return steps


def _patch(old: Work, new: Work) -> Json:
    """What `patched` needs to make the new from the old."""
    patch: Json = {}
    if new.instance != old.instance:
        patch["instance"] = _dump_instance(new.instance)
    if new.trial != old.trial:
        patch["trial"] = new.trial
    if new.editor != old.editor:
        patch["editor"] = new.editor and new.editor._asdict()
    for page in sorted(old.sheets.keys() | new.sheets.keys()):
        was, now = old.sheet(page), new.sheet(page)
        if was != now:
            texts = dict.fromkeys(was.cells, "") | dict(now.cells)
            cells = [(cell, text) for cell, text in texts.items() if text != was.cells.get(cell)]
            sheet = {"page": page, "cells": cells, "typing": now.typing, "skipped": now.skipped}
            patch.setdefault("sheets", []).append(sheet)
    return patch


def patched(work: Work, patch: Json) -> Work:
    if "instance" in patch:
        work = replace(work, instance=read_instance(patch["instance"]))
    if "trial" in patch:
        work = replace(work, trial=None)
        if patch["trial"]:
            m, order = patch["trial"]
            tried = replace(work.instance, m=m, order=order)  # which checks them
            work = work.with_trial(Trial(tried.m, tried.order))
    if "editor" in patch:
        work = replace(work, editor=patch["editor"] and _read_editor(**patch["editor"]))
    for saved in patch.get("sheets", []):
        page = int(saved["page"])
        texts = {read_cell(*cell): printable(text) for cell, text in saved["cells"]}
        typing = saved["typing"] and read_cell(*saved["typing"])
        sheet = work.sheet(page).with_texts(texts, typing)
        work = work.with_sheet(replace(sheet, skipped=_texts(saved["skipped"])), page)
    return work


def _dump_instance(instance: Instance) -> Json:
    durations = {stage: list(map(str, getattr(instance, stage))) for stage in STAGES}
    return durations | {key: getattr(instance, key) for key in ("m", "order", "title", "names")}


def read_instance(saved: Json) -> Instance:
    return require_app_size(Instance(**saved))


def read_cell(field: str, position: int, M: int | None) -> Cell:
    if field not in FIELDS or not 1 <= position <= (M or MAX_JOBS_IN_APP) <= MAX_JOBS_IN_APP:
        raise ValueError(field, position)
    return Cell(field, position, M)


def _texts(saved: list[str]) -> tuple[str, ...]:
    return tuple(map(printable, saved))


def _read_editor(
    title: str, m: str, order: str, rows: list[list[str]], jobs: list[int], **flags: bool
) -> EditorText:
    alpha, beta, gamma, names = map(_texts, rows)
    return EditorText(
        printable(title),
        printable(m),
        printable(order),
        (alpha, beta, gamma, names),
        tuple(map(int, jobs)),
        bool(flags["is_new_homework"]),
        bool(flags["began_blank"]),
    )


def _read_origin(saved: Json) -> Origin:
    texts: Json = {key: printable(value) for key, value in saved.items() if isinstance(value, str)}
    texts.pop("link", None)  # the first records of format 3 have it
    name = Path(texts["name"])
    if name.is_absolute() and name.parent == Path().absolute():
        texts["name"] = name.name
    return Origin(
        **texts,
        keys=_texts(saved["keys"]),
        identity={key: printable(text) for key, text in saved["identity"].items()},
        needs_m=bool(saved["needs_m"]),
    )
