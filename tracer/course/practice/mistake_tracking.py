"""What the student's work on one instance adds to the memory of their mistakes."""

from collections.abc import Sequence

from tracer.checking.feedback.causes import Cause
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.course.practice.questions import Kind, Question
from tracer.course.practice.quiz import causes_of_try
from tracer.course.practice.tested_mistakes import tested_by


class PracticeTracker:
    """It outlives a restart, since an answer that has been seen proves nothing."""

    def __init__(self, memory: MistakeHistory, truth: Schedule) -> None:
        self.memory, self.truth = memory, truth
        self._met: set[tuple[Kind, int]] = set()

    def note_hint(self, asked: Question) -> None:
        self._met.add((asked.kind, asked.step.index))

    def note_try(self, asked: Question, value: Time) -> list[str]:
        """Returns the mistakes that this try has made mastered."""
        is_first = (asked.kind, asked.step.index) not in self._met
        self._met.add((asked.kind, asked.step.index))
        if not asked.accepts(value):
            self.memory.note_made(causes_of_try(self.truth, asked, value))
        elif is_first:
            tested = tested_by(self.truth.instance, asked, self.memory.to_practise())
            return self.memory.note_clean_try(tested)
        return []


class SheetTracker:
    """A sheet is marked at every cell, but each of its certain causes counts once."""

    def __init__(self, memory: MistakeHistory, is_for_this_instance: bool) -> None:
        self.memory, self.is_for_this_instance = memory, is_for_this_instance
        self._counted: set[str] | None = None

    def note_causes(self, causes: Sequence[Cause]) -> None:
        certain = [cause for cause in causes if cause.certain]
        if self._counted is None:
            self._counted = self._no_news(certain)
        self.memory.note_made(cause for cause in certain if cause.id not in self._counted)
        self._counted.update(cause.id for cause in certain)

    def _no_news(self, causes: Sequence[Cause]) -> set[str]:
        """Of what the sheet held at the start.

        An old file must not undo what was mastered since, and a sheet that was typed for other
        numbers shows no mistake of the student's.
        """
        ids = {cause.id for cause in causes}
        if ids and self.is_for_this_instance:
            return ids & set(self.memory.standings())
        return ids
