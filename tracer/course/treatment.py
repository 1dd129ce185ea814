"""Which lesson treats a mistake."""

from collections.abc import Iterable

from tracer.course.lessons.catalogue import LessonSummary


def lesson_treating(mistake: str, lessons: Iterable[LessonSummary]) -> LessonSummary | None:
    """The first, since a later lesson may only go over it again."""
    return next((lesson for lesson in lessons if mistake in lesson.treats), None)
