"""The records of work in the user's folder, one file each.

A record's file is named by its content. So a change writes a new file and deletes the one that it
grew from, and two copies of the app can never overwrite each other. If a second copy carries on
from a record that the first still has open, the first writes its own again, and there are two.
"""

import json
import time
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from tracer.errors import InputError
from tracer.files.atomic_write import write_error, write_file
from tracer.files.user_folder import data_folder, make_folder, remove_preference
from tracer.kept_work.record import PLACE_KEYS, SIGNS_OF_DAMAGE, Work, dump_work, read_work
from tracer.language import _
from tracer.session import fingerprint

MAX_RECORDS = 300
_END_OF_TIME = 2**32  # seconds. A later time may not be shown as a date


class Record(NamedTuple):
    path: Path
    time: float  # of its last change
    work: Work


def read_records(source: str | None = None) -> Iterator[Record]:
    """The latest first. One that is damaged, or from a later version, is left alone."""
    found = []
    for path in _record_files():
        with suppress(OSError, *SIGNS_OF_DAMAGE):
            saved = json.loads(path.read_bytes())
            if (
                source in (None, saved["source"], saved["first_source"])
                and 0 <= saved["time"] < _END_OF_TIME
            ):
                found.append((float(saved["time"]), path, saved))
    for changed_at, path, saved in sorted(found, key=lambda each: each[:2], reverse=True):
        if work := read_work(saved):
            yield Record(path, changed_at, work)


def _record_files() -> list[Path]:
    return list(data_folder().glob("work-*.json"))


def _path_for(saved: dict[str, Any]) -> Path:
    content = {key: value for key, value in saved.items() if key not in PLACE_KEYS}
    return data_folder() / f"work-{fingerprint(content)}.json"


class Keeper:
    """Writes the work that this copy of the app has open."""

    def __init__(self) -> None:
        self.has_failed = False
        self._messages: list[str] = []
        self.begin()

    def begin(self, record: Record | None = None) -> None:
        """Other work is opened now. Its first change will replace `record`."""
        self.path = record.path if record else None
        self._saved: dict[str, Any] = {}
        self._time = time.time()
        self._is_changed_here = False

    def keep(self, work: Work) -> bool:
        """Whether the work is safe now."""
        work.session.lesson_sheets.keep()
        self._messages += work.session.lesson_sheets.take_messages()
        try:
            self._write(work)
            self.has_failed = False
        except InputError as error:
            if not self.has_failed:
                self._messages.append(
                    _("Your work is not being kept. Press s to save it.") + f" {error}"
                )
            self.has_failed = True
        return not (self.has_failed and work.is_only_here)

    def take_messages(self) -> list[str]:
        messages, self._messages = self._messages, []
        return messages

    def _write(self, work: Work) -> None:
        saved, old = dump_work(work), self.path
        if saved == self._saved and not self._is_taken_over():
            return
        is_worth_keeping = _has_typing(work) or work.session.source
        path = _path_for(saved) if is_worth_keeping else None
        if self._saved and path != old:
            self._is_changed_here, self._time = True, time.time()
        # Merely looking at work must not bring it back once another copy has carried it on.
        if path and (not self._saved or self._is_changed_here or path.exists()):
            make_folder(data_folder())
            write_file(path, json.dumps(saved | {"time": self._time}))
        self.path, self._saved = path, saved
        if old and old != path:
            with suppress(OSError):
                old.unlink()
        if path and not old:
            self._drop_the_oldest()

    def _is_taken_over(self) -> bool:
        return self._is_changed_here and self.path is not None and not self.path.exists()

    def _drop_the_oldest(self) -> None:
        """Those that hold nothing but a place in a file go first."""
        if len(_record_files()) <= MAX_RECORDS:
            return
        others = [record for record in read_records() if record.path != self.path]
        others.sort(key=lambda record: (_has_typing(record.work), record.time), reverse=True)
        for record in others[MAX_RECORDS - 1 :]:
            with suppress(OSError):
                record.path.unlink()
            if _has_typing(record.work):
                message = _("Only {count} pieces of work are kept. The oldest is dropped: {title}.")
                title = record.work.session.title
                self._messages.append(message.format(count=MAX_RECORDS, title=title))

    def forget(self) -> None:
        """Delete every record, and the name for reports."""
        self.begin()
        remove_preference("author")
        for path in [*_record_files(), *data_folder().glob("work.damaged-*.json")]:
            try:
                path.unlink(missing_ok=True)
            except OSError as error:
                raise write_error(path, error) from None


def _has_typing(work: Work) -> bool:
    return work.is_only_here or bool(work.session.sheet.filled_cells())
