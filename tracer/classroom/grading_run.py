"""One run of `tracer grade`: the teacher's edits, then the new work, then the tables."""

import os
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from tracer.checking.report import Report
from tracer.classroom.folder import ClassFolder
from tracer.classroom.grading import Grading
from tracer.classroom.hand_marks import TeachersEdits, remember_written
from tracer.classroom.marks import Grade, Marks, TableRecord
from tracer.classroom.marks_table import NEW_MARK, marks_table, moodle_table
from tracer.classroom.submissions.identify_student import StudentMatcher
from tracer.classroom.submissions.read_batch import BatchReader
from tracer.classroom.table_file import PRIVATE_COMMENT, TableFile, digest_of
from tracer.classroom.variants import Variant, all_tries
from tracer.classroom.wrong_variant import WrongVariantDetector
from tracer.core.time import Time
from tracer.errors import InputError, printable
from tracer.files.atomic_write import is_same_file
from tracer.files.decoding import read_bytes
from tracer.files.tables.write_table import encode_table
from tracer.files.transaction import Changes
from tracer.language import _

ProgressBar = Callable[[Sequence[Any], str], Iterable[Any]]


@dataclass
class GradingRun:
    folder: ClassFolder
    variants: list[Variant]
    changes: Changes
    encoding: str | None
    marks: Marks = field(default_factory=Marks)
    notices: list[str] = field(default_factory=list)
    reports: dict[str, Report | None] = field(default_factory=dict)  # of new marks, by id
    to_write_again: list[Path] = field(default_factory=list)

    @property
    def grades(self) -> list[Grade]:
        return list(self.marks.grades(self.variants))

    def read_marks(self, fresh: bool) -> None:
        try:
            self.marks = self.folder.read_marks(self.variants)
        except InputError:
            if not fresh:  # which is the cure for a damaged record
                raise
            self.notices.append(
                _("The old record cannot be read, so type any marks by hand again.")
            )

    def take_edits(self, targets: list[Path], points: Time | None) -> None:
        """From the files that will be overwritten, and from every table written before."""
        # If we have written none, a table with these ids is of a class that was here before.
        paths = list(targets) if self.marks.table_digests else []
        for name, table in self.marks.tables.items():
            path = self.folder.path / table.path if table.path else targets[0].with_name(name)
            if not any(is_same_file(path, other) for other in paths):
                paths.append(path)
        edits = TeachersEdits(self.marks)
        for path in filter(Path.is_file, paths):
            file, record = self._open(path), self.marks.tables.get(path.name)
            if not file.sheet or (digest := digest_of(file.data)) in self.marks.table_digests:
                continue
            if digest not in self.marks.taken and not _was_set_aside(file):
                self.marks.taken.append(digest)
                if edits.read(file, record, points):
                    self.to_write_again.append(path)
            elif path in targets or any(cells.get(NEW_MARK) for _line, cells in file.rows):
                notice = _("{path} was read before, so it changes nothing.")
                self.notices.append(notice.format(path=printable(os.path.normpath(path))))
                self.to_write_again.append(path)
        self.notices += edits.apply()
        if points is not None:
            self.marks.points = points or None
        if self.marks.table_digests and not self.marks.written:  # format 1 has no record of cells
            remember_written(self.marks, marks_table(self.grades, self.marks.points))

    def _open(self, path: Path) -> TableFile:
        file = TableFile(path, self.variants, self.encoding)
        try:
            _sheet = file.sheet
        except InputError:
            if path.name in self.marks.tables:  # it may hold a mark
                raise
            file.sheet = None
        return file

    def start_again(self) -> None:
        if self.folder.marking_files():
            self.marks = self.marks.without_sheets()
            backup = printable(str(self.folder.archive_marks(self.changes)))
            notice = _("The earlier marks and feedback are kept in {path}.")
            self.notices.append(notice.format(path=backup))

    def mark_batch(self, batch: Path, tables: list[Path], progress: ProgressBar) -> None:
        def should_skip(path: Path) -> bool:
            is_a_table = any(is_same_file(path, table) for table in tables)
            return is_a_table or self.folder.is_class_material(path)

        earlier = self.folder.read_earlier_classes()
        matcher = StudentMatcher(self.variants, earlier)
        reader = BatchReader(
            matcher,
            self.encoding,
            lambda files: progress(files, _("Reading sheets")),
            self.notices.append,
        )
        submissions = reader.read(batch, should_skip)
        detector = WrongVariantDetector(all_tries(self.variants), earlier)
        grading = Grading(self.marks, matcher.variants, detector, self.folder.relative_name(batch))
        grading.add(submissions, lambda ids: progress(ids, _("Marking")))
        self.reports = grading.reports
        self.notices += grading.notices

    def write_tables(self, table: Path, moodle: Path | None) -> None:
        """Also those that had news, so that no value is left under `new_mark`."""
        for path in self.to_write_again:
            if path not in (table, moodle):
                self._write_marks(path)
                notice = _("{path} had your edits, and is written again too.")
                self.notices.append(notice.format(path=printable(os.path.normpath(path))))
        self._write_marks(table)
        if moodle:
            rows, notices = moodle_table(self.grades, self.marks.points)
            self.notices += notices
            self.marks.tables.pop(moodle.name, None)
            self._replace(moodle, encode_table(moodle, rows))

    def _write_marks(self, path: Path) -> None:
        rows, old = marks_table(self.grades, self.marks.points), self.marks.tables.get(path.name)
        if not path.is_file():
            content = encode_table(path, rows)
        else:
            file = self._open(path)
            content = file.updated(rows, had_points=old is None or bool(old.points))
            if not file.sheet:
                notice = _("{path} was not a table of this class's marks, and is replaced.")
                self.notices.append(notice.format(path=printable(str(path))))
            if file.has_private_comments:
                notice = _("Students see the column comment, so your own is now called {name}.")
                self.notices.append(notice.format(name=PRIVATE_COMMENT))
        remember_written(self.marks, rows)
        place, comments = self.folder.relative_name(path), dict(self.marks.comments)
        self.marks.tables[path.name] = TableRecord(self.marks.points, place, comments)
        self._replace(path, content)

    def _replace(self, path: Path, content: bytes) -> None:
        """A file that we did not write is kept, since it has the teacher's work in it."""
        if digest_of(content) not in self.marks.table_digests:
            self.marks.table_digests.append(digest_of(content))
        if path.is_file() and digest_of(read_bytes(path)) not in self.marks.table_digests:
            backup = printable(str(self.folder.back_up_table(path, self.changes)))
            self.notices.append(_("The old file is kept as {path}.").format(path=backup))
        self.changes.write(path, content, durable=True)


def _was_set_aside(file: TableFile) -> bool:
    """Format 2 has no digests of the tables that were read, but left a copy beside each."""
    copies = filter(Path.is_file, file.path.parent.glob(f"*.old-*{file.path.suffix}"))
    return any(read_bytes(copy) == file.data for copy in copies)
