"""List and look up lessons: the bundled course, or a teacher's own file or folder."""

import hashlib
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cache
from pathlib import Path
from typing import NamedTuple

from tracer.core.instance import Instance
from tracer.course.lessons.lesson import REVISION, Lesson, TranslatedText
from tracer.course.lessons.lesson_file import (
    is_lesson_text,
    read_bare_instance,
    read_lesson,
    read_lesson_fields,
    read_lesson_text,
    standard_heading,
    standard_lesson,
)
from tracer.course.lessons.quantities import PLACEHOLDER
from tracer.course.lessons.translated_texts import read_translations
from tracer.errors import InputError, printable, quoted
from tracer.files.answers import contains_instance
from tracer.files.bundled import bundled_folder, examples
from tracer.files.instances import dump_instance, open_file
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
    authors_id: str = ""
    instance: Instance | None = None  # of a standard lesson on an instance that is in no file

    def read(self, seed: int = 0, revision: int = REVISION) -> Lesson:
        if self.instance:
            return standard_lesson(self.instance, seed, revision)
        return read_lesson(self.path, seed, revision)


class Course(NamedTuple):
    lessons: list[LessonSummary]
    chosen: LessonSummary | None = None  # the one to open
    notices: Sequence[str] = ()  # about each file that is left out


def bundled_lessons() -> list[LessonSummary]:
    return list(_read_course())


@cache
def _read_course() -> list[LessonSummary]:
    paths = sorted(bundled_folder("lessons").glob("*.yaml"))
    return [_read_lesson_summary(path)._replace(key=path.stem) for path in paths]


def lesson_on(instance: Instance) -> LessonSummary:
    """Its progress goes with the numbers, wherever they are kept."""
    numbers = dump_instance(replace(instance, title="", names=()))
    key = "instance " + hashlib.sha256(numbers.encode()).hexdigest()[:20]
    return LessonSummary("", key, Path(), *standard_heading(instance), [], instance=instance)


def list_lesson_files(path: Path) -> tuple[list[Path], list[str]]:
    """The file itself, or a folder's lessons, or else its instances; and a notice of the rest."""
    if not path.exists():
        raise InputError(
            _("There is no such file. Check its name and folder."), printable(str(path))
        )
    if not path.is_dir():
        return [path], []
    entries = [entry for entry in path.iterdir() if not entry.name.startswith(".")]
    entries.sort(key=_natural_sort_key)
    files = list(filter(is_lesson_file, entries)) or list(filter(_is_instance, entries))
    if not files:
        raise InputError(
            _("This folder has no lessons or instances. Name one that has."), printable(str(path))
        )
    skipped = ", ".join(printable(entry.name) for entry in entries if entry not in files)
    return files, [_("Skipped, as not lessons: {names}.").format(names=skipped)] if skipped else []


def is_lesson_file(path: Path) -> bool:
    """Notepad may have added .txt to its name."""
    if path.suffix.lower() not in (".yaml", ".yml", ".txt") or not path.is_file():
        return False
    if is_lesson_text(path) or path.suffix.lower() == ".txt":
        return is_lesson_text(path)
    try:
        return not contains_instance(open_file(path).document)
    except InputError:
        return True  # so that its error is reported


def _natural_sort_key(file: Path) -> str:
    """Pad numbers with zeros, so that they sort numerically as text."""
    return re.sub(r"\d+", lambda digits: digits[0].zfill(_NUMBER_WIDTH), file.name.lower())


def _is_instance(path: Path) -> bool:
    try:
        return path.is_file() and read_bare_instance(path) is not None
    except InputError:
        return False


def find_lessons(name: str | None) -> Course:
    """The lessons to list, and the one that `name` asks to open."""
    if name and Path(name).is_file():
        summary = read_summary(Path(name))
        return Course([summary], summary)
    if name is not None and Path(name).is_dir():
        return _read_folder(Path(name))
    lessons = bundled_lessons()
    if name is None:
        return Course(lessons)
    if lesson := find_lesson_by_name(name, lessons):
        return Course(lessons, lesson)
    if name in examples():
        return find_lessons(str(examples()[name]))
    message = _("There is no lesson or file {value}. `tracer learn --list` shows the lessons.")
    raise InputError(message.format(value=quoted(name, _MAX_NAME_LENGTH)))


def _read_folder(folder: Path) -> Course:
    """One broken lesson does not stop the others."""
    files, notices = list_lesson_files(folder)
    lessons, errors = [], []
    for path in files:
        try:
            lessons.append(read_summary(path))
        except InputError as error:
            errors.append(error)
    if not lessons:
        raise errors[0]
    notices += [_("Skipped: {error}").format(error=error) for error in errors]
    return Course(lessons, lessons[0] if len(files) == 1 else None, notices)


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


def read_summary(path: Path) -> LessonSummary:
    if instance := read_bare_instance(path):
        summary = lesson_on(instance)._replace(id=printable(path.stem), path=path, instance=None)
        if instance.title:
            return summary
        return summary._replace(title=TranslatedText({"": printable(path.name)}))
    try:
        return _read_lesson_summary(path)
    except InputError:
        read_lesson(path)  # which names the cause
        raise


def _read_lesson_summary(path: Path) -> LessonSummary:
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
    if not title.versions:
        title = TranslatedText({"": printable(path.name)})
    authors_id = fields.text("id").strip()
    return LessonSummary(printable(path.stem), key, path, title, goal, treats, authors_id)


def find_lesson_for_mistake(mistake: str, lessons: Iterable[LessonSummary]) -> LessonSummary | None:
    """The first lesson that covers the mistake, since a later one may only revise it."""
    return next((lesson for lesson in lessons if mistake in lesson.treats), None)


def find_kept_lesson(key: str, path: str, instance: Instance) -> LessonSummary:
    """The lesson with this key in the progress, whose file was at `path` if it had one."""
    if not path:
        return lesson_on(instance)
    bundled = bundled_folder("lessons") / Path(path).name  # the program may have moved since
    is_bundled = key == bundled.stem and bundled.is_file()
    return read_summary(bundled if is_bundled else Path(path))._replace(key=key)
