"""The class folder: a record of the variants that were issued, and of their marks."""

import os
import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path

from tracer.classroom.class_file import CLASS_FILE, Issued, read_class
from tracer.classroom.marks import Marks
from tracer.classroom.marks_file import MARKS_FILE, marks_on_pages, read_marks
from tracer.classroom.variants import Variant
from tracer.errors import InputError, printable
from tracer.files.atomic_write import free_name
from tracer.files.decoding import read_bytes
from tracer.files.transaction import Changes
from tracer.language import language_named

_EARLIER = "earlier"
_EARLIER_MARKS = "earlier-marks"


class ClassFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.class_file, self.marks_file = path / CLASS_FILE, path / MARKS_FILE
        self.handouts, self.feedback = path / "handouts", path / "feedback"
        self.worksheets, self.key = path / "worksheets.html", path / "key.html"
        self.paper_tables = [path / "paper.csv", path / "paper.xlsx"]

    @property
    def is_in_use(self) -> bool:
        return self.path.is_dir() and any(self.path.iterdir())

    def issued(self) -> Issued:
        return read_class(self.path)

    def language(self) -> str | None:
        """That of the worksheets."""
        with suppress(OSError), self.worksheets.open("rb") as file:
            if found := re.search(rb'<html lang="(\w+)"', file.read(100)):
                return language_named(found[1].decode())
        return None

    def marks(self, variants: Iterable[Variant]) -> Marks:
        if self.marks_file.exists():
            return read_marks(self.marks_file)
        return marks_on_pages(self.feedback, [variant.id for variant in variants])

    def earlier_classes(self) -> dict[Path, list[Variant]]:
        """Those that were set aside. They only serve notes, so a damaged one stops no marking."""
        classes = {}
        for folder in sorted(self.path.glob(f"{_EARLIER}-[0-9]*")):
            with suppress(InputError):
                classes[folder] = read_class(folder).variants
        return classes

    def name_for(self, batch: Path) -> str:
        """The way to it from here, which stays the same when both are moved."""
        try:
            return printable(Path(os.path.relpath(batch.resolve(), self.path.resolve())).as_posix())
        except ValueError:  # it is on another drive
            return printable(str(batch.resolve()))

    def page_of(self, id: str) -> Path:
        return self.feedback / f"{id}.html"

    def files_of_marks(self) -> list[Path]:
        return _files([self.marks_file, self.feedback])

    def files(self) -> list[Path]:
        """All that we write. Anything else in the folder is the teacher's, and is left alone."""
        ours = [self.class_file, self.worksheets, self.key, self.handouts, *self.paper_tables]
        return _files(ours) + self.files_of_marks()

    def is_no_work(self, path: Path) -> bool:
        """For returned work that is kept around the class folder, or in it."""
        inside, top = path.resolve(), self.path.resolve()
        if not inside.is_relative_to(top):
            return False
        first = self.path / inside.relative_to(top).parts[0]
        ours = (self.class_file, self.marks_file, self.feedback, self.worksheets, self.key)
        is_untouched = first == self.handouts and not _has_answers(path)
        return first in ours or is_untouched or first.name.startswith(f"{_EARLIER}-")

    def copy_class_aside(self, changes: Changes) -> Path:
        return self._copy_aside(self.files(), _EARLIER, changes)

    def move_marks_aside(self, changes: Changes) -> Path:
        for path in self.files_of_marks():
            changes.remove(path)
        return self._copy_aside(self.files_of_marks(), _EARLIER_MARKS, changes)

    def _copy_aside(self, files: list[Path], stem: str, changes: Changes) -> Path:
        aside = free_name(self.path / stem, stem)
        for path in files:
            changes.copy(path, aside / path.relative_to(self.path))
        return aside


def _has_answers(handout: Path) -> bool:
    if handout.suffix == ".html":
        return False
    with suppress(InputError):
        _data, key, answer = read_bytes(handout).partition(b"\nanswer:")
        return not key or re.search(rb"(?m)^[^#\n]*\d", answer) is not None
    return True


def _files(paths: list[Path]) -> list[Path]:
    return sorted(file for path in paths for file in _at_or_below(path))


def _at_or_below(path: Path) -> Iterator[Path]:
    for each in [path, *path.rglob("*")] if path.is_dir() else [path]:
        if each.is_file() and not each.name.startswith("."):
            yield each
