"""The records of work in the user's folder, one file each.

A change writes a new file, and then deletes the one that it grew from, so two copies of the app
never overwrite each other. A copy that finds the file of its work gone writes it again.
"""

import json
import time
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from tracer.files.atomic_write import write_error, write_file
from tracer.files.user_folder import data_folder, make_folder, remove_preference
from tracer.work.earlier_formats import upgraded
from tracer.work.record import SIGNS_OF_DAMAGE, Json, Record, dump_session, read_record
from tracer.work.session import Place, Session
from tracer.work.values import new_id

MAX_RECORDS = 300


def read_records() -> Iterator[Record]:
    """The latest first. One that is damaged, or from a later version, is left alone."""
    found = []
    for path in _record_files():
        with suppress(OSError, *SIGNS_OF_DAMAGE):
            saved = json.loads(path.read_bytes())
            found.append((float(saved["time"]), path, saved))
    for _time, path, saved in sorted(found, key=lambda each: each[:2], reverse=True):
        try:
            record = read_record(path, upgraded(saved))
        except SIGNS_OF_DAMAGE:
            continue
        yield record


def _record_files() -> list[Path]:
    return list(data_folder().glob("work-*.json"))


def new_record_path() -> Path:
    return data_folder() / f"work-{new_id()}.json"


def remove_record(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


class Keeper:
    """Writes one session to the user's folder."""

    def __init__(self, session: Session, path: Path | None = None) -> None:
        """`path` is that of the record from which the session was made."""
        self.session, self.path = session, path
        self.time = time.time()
        self.waits_for_a_change = self.has_failed = False
        self._revision = 0
        self._written_place: Place | None = None

    @property
    def is_behind(self) -> bool:
        """Whether a change is not written yet, or another copy has carried the record on."""
        is_gone = self.path is not None and not self.path.exists()
        return is_gone or self._revision != self.session.revision

    def dump(self) -> Json:
        return dump_session(self.session, self.time)

    def keep(self) -> None:
        is_written = self._written_place == self.session.place
        if not self.is_behind and (is_written or (self.waits_for_a_change and not self.path)):
            return
        old, path = self.path, self.path or new_record_path()
        if self._revision != self.session.revision:
            path, self.time = new_record_path(), time.time()
        saved = self.dump()
        has_history = saved["undo"] or saved["redo"]
        is_worth_keeping = has_history or self.session.is_unsaved or self.session.origin.keys
        if is_worth_keeping:
            make_folder(data_folder())
            write_file(path, json.dumps(saved))
        self.path = path if is_worth_keeping else None
        self._revision, self._written_place = self.session.revision, replace(self.session.place)
        if old and old != self.path:
            remove_record(old)


def drop_the_oldest(in_use: list[Path | None]) -> list[Session]:
    """Those that hold only a place in a file go first. It returns any others that had to go."""
    if len(_record_files()) <= MAX_RECORDS:
        return []
    others = {
        record.path: record.session() for record in read_records() if record.path not in in_use
    }
    by_worth = sorted(others, key=lambda path: _has_typing(others[path]), reverse=True)
    dropped = by_worth[MAX_RECORDS - len(in_use) :]
    for path in dropped:
        remove_record(path)
    return [others[path] for path in dropped if _has_typing(others[path])]


def _has_typing(session: Session) -> bool:
    return bool(session.is_unsaved or session.work.sheets or session.done or session.undone)


def last_forgetting() -> str:
    """A text that changes each time that the work is forgotten, in any copy of the app."""
    with suppress(OSError, ValueError):
        return (data_folder() / "forgotten.json").read_text(encoding="utf-8")
    return ""


def forget_all() -> None:
    """Delete every record, and the name for reports. The other copies are told first."""
    folder = data_folder()
    if not folder.is_dir():
        return
    try:
        write_file(folder / "forgotten.json", json.dumps(new_id()))
    finally:  # a full disk must not stop the deleting
        for path in [*folder.glob("work*.json"), *folder.glob("lesson-sheets*.json")]:
            try:
                path.unlink(missing_ok=True)
            except OSError as error:
                raise write_error(path, error) from None
        remove_preference("author")
