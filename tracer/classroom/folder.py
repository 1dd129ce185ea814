"""Locate, read and back up the files in a class folder."""

import os
import re
import shutil
from collections.abc import Callable, Iterable, Iterator
from contextlib import AbstractContextManager, contextmanager, suppress
from pathlib import Path

from tracer.classroom.class_file import CLASS_FILE, IssuedClass, read_class
from tracer.classroom.marks import Marks
from tracer.classroom.marks_file import MARKS_FILE, read_marks, recover_marks_from_feedback
from tracer.classroom.variants import Variant, all_tries
from tracer.errors import InputError, printable
from tracer.files.atomic_write import unused_path
from tracer.files.decoding import read_bytes
from tracer.files.lock import locked
from tracer.files.transaction import Changes, recover, transaction
from tracer.files.user_folder import make_folder
from tracer.language import _, parse_language

_CLASS_BACKUP_STEM = "earlier"
_MARKS_BACKUP_STEM = "earlier-marks"
_TABLES_BACKUP = "earlier-tables"
_JOURNAL = ".journal"


class ClassFolder:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.class_file, self.marks_file = path / CLASS_FILE, path / MARKS_FILE
        self.handouts, self.feedback = path / "handouts", path / "feedback"
        self.worksheets, self.key = path / "worksheets.html", path / "key.html"
        self.retake, self.lock_file = path / "retake.html", path / ".lock"
        self.paper_tables = [path / "paper.csv", path / "paper.xlsx"]

    @contextmanager
    def locked(self, warn: Callable[[str], None]) -> Iterator[None]:
        """Two runs at once would each write the record without the other's changes."""
        is_new = not self.path.exists()
        make_folder(self.path)
        waiting = _("Another run is using this class. Waiting for it to end.")
        try:
            with locked(self.lock_file, lambda: warn(waiting)) as has_lock:
                if not has_lock:
                    warn(_("This disk has no locks, so run one command at a time on this class."))
                recover(self.path / _JOURNAL)
                yield
        finally:
            if is_new and not self.is_in_use:  # a run that failed leaves nothing behind
                shutil.rmtree(self.path, ignore_errors=True)

    @property
    def is_in_use(self) -> bool:
        return self.path.is_dir() and any(path != self.lock_file for path in self.path.iterdir())

    def read_class(self) -> IssuedClass:
        """A class that does not record its language has it in its worksheets."""
        issued = read_class(self.path)
        if not issued.language:
            with suppress(OSError), self.worksheets.open("rb") as file:
                if found := re.search(rb'<html lang="(\w+)"', file.read(100)):
                    return issued._replace(language=parse_language(found[1].decode()))
        return issued

    def transaction(self) -> AbstractContextManager[Changes]:
        return transaction(self.path / _JOURNAL)

    def read_marks(self, variants: Iterable[Variant]) -> Marks:
        if self.marks_file.exists():
            return read_marks(self.marks_file)
        return recover_marks_from_feedback(self.feedback, [variant.id for variant in variants])

    def read_earlier_classes(self) -> dict[Path, list[Variant]]:
        """Read the backups. They are used only for notes, so a damaged one is skipped."""
        classes = {}
        for folder in sorted(self.path.glob(f"{_CLASS_BACKUP_STEM}-[0-9]*")):
            with suppress(InputError):
                classes[folder] = all_tries(read_class(folder).variants)
        return classes

    def relative_name(self, path: Path) -> str:
        """The path relative to this folder, which survives moving both together."""
        try:
            return printable(Path(os.path.relpath(path.resolve(), self.path.resolve())).as_posix())
        except ValueError:  # it is on another drive
            return printable(str(path.resolve()))

    def feedback_page(self, id: str) -> Path:
        return self.feedback / f"{id}.html"

    def marking_files(self) -> list[Path]:
        return _list_files([self.marks_file, self.feedback])

    def generated_files(self) -> list[Path]:
        """The files that we write. Any other file is the teacher's, and is left alone."""
        pages = [self.worksheets, self.retake, self.key]
        generated = [self.class_file, *pages, self.handouts, *self.paper_tables]
        return _list_files(generated) + self.marking_files()

    def is_class_material(self, path: Path) -> bool:
        """Tell our files from submissions, whose folder may contain this one or be inside it."""
        resolved, root = path.resolve(), self.path.resolve()
        if not resolved.is_relative_to(root):
            return False
        top_entry = self.path / resolved.relative_to(root).parts[0]
        generated = (
            self.class_file,
            self.marks_file,
            self.feedback,
            self.worksheets,
            self.retake,
            self.key,
        )
        is_blank_handout = top_entry == self.handouts and not _has_answers(path)
        is_backup = top_entry.name.startswith(f"{_CLASS_BACKUP_STEM}-")
        return top_entry in generated or is_blank_handout or is_backup

    def back_up_class(self, changes: Changes) -> Path:
        return self._back_up(self.generated_files(), _CLASS_BACKUP_STEM, changes)

    def archive_marks(self, changes: Changes) -> Path:
        for path in self.marking_files():
            changes.remove(path)
        return self._back_up(self.marking_files(), _MARKS_BACKUP_STEM, changes)

    def back_up_table(self, table: Path, changes: Changes) -> Path:
        backup = unused_path(self.path / _TABLES_BACKUP / table.name, table.stem)
        changes.copy(table, backup)
        return backup

    def _back_up(self, files: list[Path], stem: str, changes: Changes) -> Path:
        backup = unused_path(self.path / stem, stem)
        for path in files:
            changes.copy(path, backup / path.relative_to(self.path))
        return backup


def _has_answers(handout: Path) -> bool:
    if handout.suffix == ".html":
        return False
    with suppress(InputError):
        _data, key, answer = read_bytes(handout).partition(b"\nanswer:")
        return not key or re.search(rb"(?m)^[^#\n]*\d", answer) is not None
    return True


def _list_files(paths: list[Path]) -> list[Path]:
    return sorted(file for path in paths for file in _walk_files(path))


def _walk_files(path: Path) -> Iterator[Path]:
    entries = path.rglob("*") if path.is_dir() else [path]
    for entry in entries:
        if entry.is_file() and not entry.name.startswith("."):
            yield entry
