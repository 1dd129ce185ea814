"""List and look up lessons: the bundled course, or a teacher's own file or folder."""

import re
from collections.abc import Iterable
from pathlib import Path
from typing import NamedTuple

from tracer.course.lessons.lesson import TranslatedText
from tracer.course.lessons.lesson_file import read_lesson_fields, read_lesson_text
from tracer.course.lessons.quantities import PLACEHOLDER
from tracer.course.lessons.translated_texts import read_translations
from tracer.errors import InputError, printable, quoted
from tracer.files.answers import contains_instance
from tracer.files.bundled import bundled_folder
from tracer.files.instances import open_file
from tracer.language import _

_MAX_NAME_LENGTH = 80
_NUMBER_WIDTH = 9


class LessonSummary(NamedTuple):
    """A lesson's metadata, read without its tasks. `key` identifies it in the progress file."""

    id: str
    key: str
    path: Path
    title: TranslatedText
    goal: TranslatedText
    treats: list[str]


def bundled_lessons() -> list[LessonSummary]:
    paths = sorted(bundled_folder("lessons").glob("*.yaml"))
    return [_read_summary(path)._replace(key=path.stem) for path in paths]


def list_lesson_files(path: Path) -> list[Path]:
    """The file itself, or a folder's lessons: 2 comes before 10, and instances are left out."""
    if not path.exists():
        raise InputError(
            _("There is no such file. Check its name and folder."), printable(str(path))
        )
    if not path.is_dir():
        return [path]
    files = [
        file
        for file in path.iterdir()
        if file.suffix.lower() in (".yaml", ".yml") and not _is_instance(file)
    ]
    if not files:
        raise InputError(
            _("This folder has no .yaml lessons. Name one that has."), printable(str(path))
        )
    return sorted(files, key=_natural_sort_key)


def _natural_sort_key(file: Path) -> str:
    """Pad numbers with zeros, so that they sort numerically as text."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(_NUMBER_WIDTH), file.name.lower())


def _is_instance(path: Path) -> bool:
    try:
        return contains_instance(open_file(path).document)
    except InputError:
        return False


def find_lessons(name: str | None) -> tuple[list[LessonSummary], LessonSummary | None]:
    """The lessons to list, and the one that `name` asks to open."""
    if name and Path(name).is_file():
        summary = _read_summary(Path(name))
        return [summary], summary
    if name is not None and Path(name).is_dir():
        lessons = [_read_summary(path) for path in list_lesson_files(Path(name))]
        only_one = lessons[0] if len(lessons) == 1 else None
        return lessons, only_one
    lessons = bundled_lessons()
    if name is None:
        return lessons, None
    if lesson := find_lesson_by_name(name, lessons):
        return lessons, lesson
    message = _("There is no lesson or file {value}. `tracer learn --list` shows the lessons.")
    raise InputError(message.format(value=quoted(name, _MAX_NAME_LENGTH)))


def find_lesson_by_name(name: str, lessons: list[LessonSummary]) -> LessonSummary | None:
    """Match the id, or else the lesson's number or a part of its id."""
    for lesson in lessons:
        if name.lower() == lesson.id.lower():
            return lesson
    for number, lesson in enumerate(lessons, 1):
        digits, _dash, words = lesson.id.partition("-")  # 03-sorting
        if name and name.lower() in (str(number), digits, words):
            return lesson
    return None


def _read_summary(path: Path) -> LessonSummary:
    fields = read_lesson_fields(path, errors=[])
    title = TranslatedText(read_translations(fields, "title"))
    goal = TranslatedText(read_translations(fields, "goal"))
    # With its title in the key, one teacher's lesson1.yaml is not taken for another's.
    first_title = next(iter(title.versions.values()), "")
    key = f"{path.stem}: {first_title}"
    texts = [*title.versions.values(), *goal.versions.values()]
    if any(PLACEHOLDER.search(text) for text in texts):
        title, goal = (
            read_lesson_text(fields, "title", path),
            read_lesson_text(fields, "goal", path),
        )
    treats = fields.optional_texts("treats")
    return LessonSummary(printable(path.stem), key, path, title, goal, treats)


def find_lesson_for_mistake(mistake: str, lessons: Iterable[LessonSummary]) -> LessonSummary | None:
    """The first lesson that covers the mistake, since a later one may only revise it."""
    return next((lesson for lesson in lessons if mistake in lesson.treats), None)
