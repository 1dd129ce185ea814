"""Save the student's lesson progress in one small file that can be copied to another machine."""

from contextlib import suppress
from dataclasses import asdict, dataclass, field, replace
from pathlib import Path
from typing import Any

from tracer.course.json_store import JsonStore
from tracer.course.lessons.catalogue import LessonSummary
from tracer.language import N_

PASS_MARK = 70  # per cent


def is_passing(score: float) -> bool:
    return round(100 * score) >= PASS_MARK  # as the score is shown


@dataclass
class ResumeState:
    """What is needed to resume an attempt fairly. Saved under its own key, which old apps skip."""

    edition: int = 1
    seed: int = 0
    worth: dict[str, float] = field(default_factory=dict)  # each task's credit cap, after help
    wrong: dict[str, list[str]] = field(default_factory=dict)  # each sheet's cells that ever were
    mistake: str = ""  # of the method, which an exam has shown for certain
    suspected: dict[str, list[str]] = field(default_factory=dict)  # the causes named on each sheet
    revision: int = 1


@dataclass
class LessonRecord:
    """`task`, `credits` (by task number, from 0 to 1) and `resume` are of the current attempt."""

    done: bool = False
    score: float = 0.0
    task: int = 0
    credits: dict[str, float] = field(default_factory=dict)
    resume: ResumeState = field(default_factory=ResumeState)
    failed_by: str = ""  # a mistake of the method, while no attempt without one has passed

    @property
    def passed(self) -> bool:
        """`done` only means that the lesson was seen to its end."""
        return self.done and is_passing(self.score) and not self.failed_by

    def merged_with(self, earlier: "LessonRecord") -> "LessonRecord":
        """This record, keeping the completion, the pass and the best score of an earlier one."""
        failed_by = "" if self.passed or earlier.passed else self.failed_by or earlier.failed_by
        score = max(self.score, earlier.score)
        return replace(self, done=self.done or earlier.done, score=score, failed_by=failed_by)


@dataclass
class _ProgressData:
    records: dict[str, LessonRecord] = field(default_factory=dict)  # by the lesson's key
    last: str = ""  # the key of the lesson that was open last
    aliases: dict[str, str] = field(default_factory=dict)  # the key for an id, a path or a title


class Progress(JsonStore[_ProgressData]):
    NAME = "progress"
    FORMAT = 1
    DAMAGED = N_("The progress file was damaged. It is kept as {path}, and a new one is started.")
    NOT_SAVED = N_("Progress is not being saved.")

    @property
    def records(self) -> dict[str, LessonRecord]:
        return self.content.records

    @property
    def last(self) -> str:
        return self.content.last

    def identify(self, lesson: LessonSummary) -> LessonSummary:
        """With the key of its record: found by its id, else its path, else its name and title."""
        if lesson.key == lesson.id or lesson.key.startswith("instance "):  # these never change
            return lesson
        known, by_id = self.content.aliases, f"id {lesson.authors_id}"
        by_path = f"path {lesson.path.resolve()}"
        if by_path not in known and self._is_another_files(lesson):
            lesson = lesson._replace(key=f"{lesson.key} ({lesson.path.resolve().parent})")
        aliases = [by_path, lesson.key]
        if by_path in known and known.get(lesson.key, known[by_path]) != known[by_path]:
            aliases = [by_path]  # the name stays with the other file
        keys = [*(known[alias] for alias in aliases if alias in known), lesson.key]
        if lesson.authors_id:
            aliases.append(by_id)
            taken = {key for alias, key in known.items() if alias.startswith("id ")}
            keys = [known[by_id]] if by_id in known else [key for key in keys if key not in taken]
        key = keys[0] if keys else by_id
        if any(known.get(alias) != key for alias in aliases):
            self.update(lambda saved: saved.aliases.update(dict.fromkeys(aliases, key)))
        return lesson._replace(key=key)

    def _is_another_files(self, lesson: LessonSummary) -> bool:
        """Whether its name and title lead to a different lesson that is still there."""
        known = self.content.aliases
        for alias, key in known.items():
            if alias.startswith("path ") and key == known.get(lesson.key):
                with suppress(OSError):
                    if Path(alias.removeprefix("path ")).read_bytes() != lesson.path.read_bytes():
                        return True
        return False

    def record(self, key: str) -> LessonRecord:
        return self.records.get(key, LessonRecord())

    def save(self, key: str, record: LessonRecord) -> None:
        def merge(saved: _ProgressData) -> None:
            saved.records[key] = record.merged_with(saved.records.get(key, LessonRecord()))
            saved.last = key

        self.update(merge)

    def empty(self) -> _ProgressData:
        return _ProgressData()

    def from_json(self, saved: Any) -> _ProgressData:
        records = {key: _parse_record(**values) for key, values in saved["lessons"].items()}
        for key in records.keys() & saved.get("tries", {}).keys():
            records[key].resume = _parse_resume_state(**saved["tries"][key])
            for page, cells in saved.get("wrong", {}).get(key, {}).items():
                records[key].resume.wrong[page] = sorted(map(str, cells))
        for key, (failed_by, mistake) in saved.get("mistakes", {}).items():
            if key in records:
                records[key].failed_by, records[key].resume.mistake = str(failed_by), str(mistake)
        for key, (revision, suspected) in saved.get("attempts", {}).items():
            if key in records:
                resume = records[key].resume
                resume.revision = int(revision)
                resume.suspected = {page: list(map(str, ids)) for page, ids in suspected.items()}
        aliases = {alias: str(key) for alias, key in saved.get("aliases", {}).items()}
        return _ProgressData(records, str(saved.get("last", "")), aliases)

    def to_json(self, content: _ProgressData) -> dict[str, object]:
        lessons = {key: asdict(record) for key, record in content.records.items()}
        tries = {key: lesson.pop("resume") for key, lesson in lessons.items()}
        wrong = {key: cells for key, attempt in tries.items() if (cells := attempt.pop("wrong"))}
        mistakes = {
            key: [lessons[key].pop("failed_by"), tries[key].pop("mistake")] for key in tries
        }
        attempts = {key: [tries[key].pop("revision"), tries[key].pop("suspected")] for key in tries}
        return {
            "last": content.last,
            "lessons": lessons,
            "tries": tries,
            "wrong": wrong,
            "mistakes": {key: pair for key, pair in mistakes.items() if any(pair)},
            "attempts": attempts,
            "aliases": content.aliases,
        }


def _parse_record(done: bool, score: float, task: int, credits: dict[str, float]) -> LessonRecord:
    shares = [score, *credits.values()]
    right_types = type(done) is bool and type(task) is int
    in_range = task >= 0 and all(0 <= share <= 1 for share in shares)
    if not (right_types and in_range):
        raise ValueError("not a record")
    return LessonRecord(done, score, task, credits)


def _parse_resume_state(edition: int, seed: int, worth: dict[str, float]) -> ResumeState:
    right_types = type(edition) is int and type(seed) is int
    if not (right_types and all(0 <= cap <= 1 for cap in worth.values())):
        raise ValueError("not a setting")
    return ResumeState(edition, seed, worth)
