"""The data classes of a parsed lesson, with its steps resolved and its placeholders filled in."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from tracer.checking.answer import Answer, Cell
from tracer.core.instance import Instance
from tracer.core.step import Detail
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.practice.questions import QuestionPoint
from tracer.language import current_language

# Of the course's tasks, and of how numbers are drawn. An attempt goes on under the revision in
# which it began, since its credits and its typed sheets belong to those pages and numbers.
REVISION = 2


class TranslatedText(NamedTuple):
    """One text in each language that its author gave. A text in one language has the key ''."""

    versions: dict[str, str]

    def __str__(self) -> str:
        preferred = (current_language(), "en", *self.versions)
        return next((self.versions[key] for key in preferred if key in self.versions), "")


@dataclass(frozen=True)
class Task:
    timeline: Timeline
    text: TranslatedText
    hints: Sequence[TranslatedText]  # from the slightest to the full solution

    @property
    def is_question(self) -> bool:
        return not isinstance(self, ReadTask | WatchTask)


@dataclass(frozen=True)
class ReadTask(Task):
    at: int | None  # the step whose chart is shown under the text


@dataclass(frozen=True)
class WatchTask(Task):
    first: int
    last: int
    detail: Detail
    notes: dict[int, TranslatedText]  # by step index


@dataclass(frozen=True)
class PredictTask(Task):
    """Asks for a decision of the algorithm or, if its kind is `value`, for any quantity."""

    decision: QuestionPoint
    answer: Time | None = None
    also_right: frozenset[Time] = frozenset()
    calculation: str = ""  # how the answer is computed, in symbols and numbers
    shows_step: bool = True  # a number may be asked for with only the durations in view


class Option(NamedTuple):
    text: TranslatedText
    right: bool
    feedback: TranslatedText


@dataclass(frozen=True)
class ChooseTask(Task):
    at: int | None
    options: list[Option]


@dataclass(frozen=True)
class SheetTask(Task):
    rows: list[str]
    is_exam: bool = False  # it is not marked until it is handed in
    given: Mapping[Cell, Time] = field(default_factory=dict)  # the cells that are filled in


@dataclass(frozen=True)
class SpotTask(Task):
    mistake_id: str  # a mistake's id, or `slip`
    sheet: Answer


@dataclass(frozen=True)
class ReorderTask(Task):
    target: Time
    below: bool

    def is_met_by(self, length: Time) -> bool:
        return length < self.target if self.below else length <= self.target


@dataclass(frozen=True)
class Lesson:
    title: TranslatedText
    goal: TranslatedText
    text: TranslatedText
    instance: Instance
    tasks: list[Task]
    recap: Sequence[TranslatedText] = ()
    edition: int = 1  # an attempt begun in another edition cannot be resumed
    seed: int = 0  # for its random instances, and the order of its options
    files: Sequence[Path] = ()  # that its instances come from
    revision: int = REVISION

    def asks_about(self, instance: Instance) -> bool:
        return any(task.is_question and task.timeline.instance == instance for task in self.tasks)
