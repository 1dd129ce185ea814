"""The lessons and instances that a teacher has put into the site's folder `content`."""

from base64 import b64decode
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from browser.links import OWN_LESSON
from tracer.course.lessons.catalogue import (
    LessonSummary,
    bundled_lessons,
    find_lesson_by_name,
    is_lesson_file,
    read_summary,
)
from tracer.errors import InputError, printable
from tracer.files.user_folder import make_folder
from tracer.language import _


class Content:
    def __init__(self, folder: Path, files: Mapping[str, str | None]) -> None:
        """`files` has each listed name, with its bytes in base64 if the page could fetch them."""
        self.folder = folder
        self.paths: list[Path] = []
        self.problems: list[str] = []
        make_folder(folder)
        for name, data in files.items():
            if data is None:
                message = _("It is listed in content/list.txt, but cannot be loaded.")
                self.problems.append(f"{printable(name)}: {message}")
            else:
                self.paths.append(folder / name)
                self.paths[-1].write_bytes(b64decode(data))

    @cached_property
    def _lesson_paths(self) -> list[Path]:
        return list(filter(is_lesson_file, self.paths))

    @cached_property
    def instances(self) -> dict[str, Path]:
        return {path.name: path for path in self.paths if path not in self._lesson_paths}

    @cached_property
    def lessons(self) -> list[LessonSummary]:
        """The course, and then the teacher's own."""
        lessons = bundled_lessons()
        for path in self._lesson_paths:
            try:
                lessons.append(read_summary(path))
            except InputError as error:
                self.problems.append(str(error))
        return lessons

    def find_lesson(self, name: str) -> LessonSummary | None:
        """A teacher's file comes before the course's of that name. Any instance is a lesson too."""
        own = [lesson for lesson in self.lessons if lesson.path in self.paths]
        found = next((lesson for lesson in own if lesson.id.lower() == name.lower()), None)
        for path in self.instances.values():
            if name in (path.name, path.stem):
                return found or read_summary(path)
        return found or find_lesson_by_name(name, self.lessons)

    def name_of(self, lesson: LessonSummary) -> str:
        """By which a link finds it: its id or, if a teacher's file has taken that, its number."""
        if lesson.instance:
            return OWN_LESSON
        if lesson.path in self.instances.values():
            return lesson.path.name
        is_taken = lesson.path not in self.paths and lesson.id in (path.stem for path in self.paths)
        return lesson.id.partition("-")[0] if is_taken else lesson.id

    def take_problems(self) -> list[str]:
        problems, self.problems = self.problems, []
        return problems
