"""Find the lesson that covers a mistake."""

from collections.abc import Iterable

from tracer.course.lessons.catalogue import LessonSummary


def lesson_treating(mistake: str, lessons: Iterable[LessonSummary]) -> LessonSummary | None:
    """The first lesson that covers the mistake, since a later one may only revise it."""
    return next((lesson for lesson in lessons if mistake in lesson.treats), None)
