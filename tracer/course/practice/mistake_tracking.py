"""Update the mistake history from the student's work on one instance."""

from collections.abc import Sequence

from tracer.checking.feedback.causes import Cause
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.course.practice.questions import Kind, Question
from tracer.course.practice.quiz import find_causes
from tracer.course.practice.tested_mistakes import mistakes_tested_by


class PracticeTracker:
    """Outlives a restart of the quiz, since repeating an answer already seen proves nothing."""

    def __init__(self, history: MistakeHistory, schedule: Schedule) -> None:
        self.history, self.schedule = history, schedule
        self._seen: set[tuple[Kind, int]] = set()

    def record_hint(self, question: Question) -> None:
        self._seen.add((question.kind, question.step.index))

    def record_try(self, question: Question, value: Time) -> list[str]:
        """Return the mistakes that are mastered as a result of this try."""
        is_first = (question.kind, question.step.index) not in self._seen
        self._seen.add((question.kind, question.step.index))
        if not question.accepts(value):
            self.history.record_mistakes(find_causes(self.schedule, question, value))
        elif is_first:
            tested = mistakes_tested_by(self.schedule.instance, question, self.history.unmastered())
            return self.history.record_clean_try(tested)
        return []


class SheetTracker:
    """A sheet is marked again after every edit, but each of its certain causes counts once."""

    def __init__(self, history: MistakeHistory, is_for_this_instance: bool) -> None:
        self.history, self.is_for_this_instance = history, is_for_this_instance
        self._counted: set[str] | None = None

    def record_causes(self, causes: Sequence[Cause]) -> None:
        certain = [cause for cause in causes if cause.certain]
        if self._counted is None:
            self._counted = self._initial_causes_to_ignore(certain)
        self.history.record_mistakes(cause for cause in certain if cause.id not in self._counted)
        self._counted.update(cause.id for cause in certain)

    def _initial_causes_to_ignore(self, causes: Sequence[Cause]) -> set[str]:
        """Which of the causes that the sheet had when it was opened must not be recorded.

        An old file must not undo what was mastered since, and a sheet that was typed for other
        numbers shows no mistake of the student's.
        """
        ids = {cause.id for cause in causes}
        if ids and self.is_for_this_instance:
            return ids & set(self.history.statuses())
        return ids
