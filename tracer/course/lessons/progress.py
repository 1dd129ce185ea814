"""What the student has done, in one small file that can be copied to another machine."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from tracer.course.json_store import Damaged, SavedFile
from tracer.errors import InputError
from tracer.language import _

FORMAT = 1
PASS_MARK = 70  # per cent


def is_a_pass(score: float) -> bool:
    return round(100 * score) >= PASS_MARK  # as the score is shown


@dataclass
class Setting:
    """What a try needs, to go on fairly. The file has it apart, where an older app ignores it."""

    edition: int = 1
    seed: int = 0
    worth: dict[str, float] = field(default_factory=dict)  # of a task, after help with it


@dataclass
class Record:
    """`task`, `credits` (by task number, from 0 to 1) and `setting` belong to the try under way."""

    done: bool = False
    score: float = 0.0
    task: int = 0
    credits: dict[str, float] = field(default_factory=dict)
    setting: Setting = field(default_factory=Setting)

    @property
    def passed(self) -> bool:
        """`done` only means that the lesson was seen to its end."""
        return self.done and is_a_pass(self.score)

    def after(self, earlier: "Record") -> "Record":
        """This try, keeping what an earlier one achieved."""
        return replace(self, done=self.done or earlier.done, score=max(self.score, earlier.score))


class Progress:
    """Trouble with the file never stops a lesson: it is added to `messages`."""

    def __init__(self) -> None:
        self.file = SavedFile("progress", FORMAT, _parsed)
        self.path = self.file.path
        self.records: dict[str, Record] = {}
        self.last = ""
        self.messages: list[str] = []
        self._unsaved: dict[str, Record] = {}
        if self.path.exists():
            with self._saying_what_fails():
                self.records, self.last = self._read() or self._read_again_or_set_aside()

    def record(self, key: str) -> Record:
        return self.records.get(key, Record())

    def save(self, key: str, record: Record) -> None:
        """Merge with the file as it is now, since another copy of the app may have written it."""
        self.records[key] = self._unsaved[key] = record.after(self.record(key))
        self.last = key
        with self._saying_what_fails(), self.file.locked():
            records, _last = self._read() or self._set_aside()
            for name, own in self._unsaved.items():
                records[name] = own.after(records.get(name, Record()))
            lessons = {name: asdict(record) for name, record in records.items()}
            tries = {name: lesson.pop("setting") for name, lesson in lessons.items()}
            self.file.write(last=key, lessons=lessons, tries=tries)
            self.records, self._unsaved = records, {}

    def reset(self) -> Path | None:
        """Start afresh, and give the name under which the old file is kept."""
        with self.file.locked():
            self._require_ours()
            self.records, self._unsaved, self.last = {}, {}, ""
            return self.file.set_aside("old") if self.path.exists() else None

    def take_messages(self) -> list[str]:
        messages, self.messages = self.messages, []
        return list(dict.fromkeys(messages))

    @contextmanager
    def _saying_what_fails(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self.messages.append(_("Progress is not being saved.") + f" {error}")

    def _read(self) -> tuple[dict[str, Record], str] | None:
        """The file's records and last lesson, or None if it is damaged."""
        try:
            return self.file.read() or ({}, "")
        except Damaged:
            return None

    def _require_ours(self) -> None:
        """A newer version's file is not ours to move, and reading it says so."""
        self._read()

    def _read_again_or_set_aside(self) -> tuple[dict[str, Record], str]:
        with self.file.locked():  # another copy of the app may have mended it meanwhile
            return self._read() or self._set_aside()

    def _set_aside(self) -> tuple[dict[str, Record], str]:
        message = _("The progress file was damaged. It is kept as {path}, and a new one is begun.")
        kept = self.file.set_aside("damaged")
        self.messages.append(message.format(path=kept))
        return {}, ""


def _parsed(saved: Any) -> tuple[dict[str, Record], str]:
    records = {key: _record(**values) for key, values in saved["lessons"].items()}
    for key in records.keys() & saved.get("tries", {}).keys():
        records[key].setting = _setting(**saved["tries"][key])
    return records, str(saved.get("last", ""))


def _record(done: bool, score: float, task: int, credits: dict[str, float]) -> Record:
    shares = [score, *credits.values()]
    right_types = type(done) is bool and type(task) is int
    in_range = task >= 0 and all(0 <= share <= 1 for share in shares)
    if not (right_types and in_range):
        raise ValueError("not a record")
    return Record(done, score, task, credits)


def _setting(edition: int, seed: int, worth: dict[str, float]) -> Setting:
    if not (type(edition) is type(seed) is int and all(0 <= w <= 1 for w in worth.values())):
        raise ValueError("not a setting")
    return Setting(edition, seed, worth)
