"""The lessons and instances that a teacher has put into the site's folder `content`."""

from base64 import b64decode
from collections.abc import Mapping
from functools import cached_property
from pathlib import Path

from tracer.course.lessons.catalogue import (
    LessonSummary,
    bundled_lessons,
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

    def take_problems(self) -> list[str]:
        problems, self.problems = self.problems, []
        return problems
