"""A table of marks on disk, which the teacher may have edited, sorted and added to."""

import hashlib
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from tracer.classroom.marks_table import COMMENT, NEW_MARK
from tracer.classroom.submissions.paper_table import PaperTable, read_paper_tables
from tracer.classroom.variants import Variant
from tracer.files.decoding import origin_of, read_bytes
from tracer.files.fuzzy_match import fold_case
from tracer.files.tables.cells import Line
from tracer.files.tables.read_xlsx import is_workbook
from tracer.files.tables.update_table import update_table
from tracer.files.tables.write_table import Rows, encode_table

PRIVATE_COMMENT = "private_comment"
_STATUSES = ("marked", "absent", "missing", "unreadable")
_SIGNS = {"status", "score", "points", NEW_MARK}  # a sheet of the teacher's own may have ids too


def digest_of(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


@dataclass
class TableFile:
    path: Path
    variants: Sequence[Variant]
    encoding: str | None

    @cached_property
    def data(self) -> bytes:
        return read_bytes(self.path)

    @cached_property
    def students(self) -> dict[str, Variant]:
        """By the id of any of their tries."""
        return {each.id: variant for variant in self.variants for each in variant.tries}

    @cached_property
    def sheet(self) -> PaperTable | None:
        """The one with this class's marks, if there is one."""
        sheets = read_paper_tables(
            self.data, origin_of(self.path), self.encoding, with_percents=True
        )
        ours = [
            sheet
            for sheet in sheets
            if _SIGNS.intersection(_names(sheet))
            and any(cells.get("id") in self.students for _line, cells in _rows(sheet))
        ]
        return max(ours, key=lambda sheet: len(_SIGNS.intersection(_names(sheet))), default=None)

    @property
    def header(self) -> list[str]:
        return _names(self.sheet) if self.sheet else []

    @cached_property
    def rows(self) -> list[tuple[Line, dict[str, str]]]:
        """Each line, and its cells by their columns' names."""
        return list(_rows(self.sheet)) if self.sheet else []

    @property
    def has_private_comments(self) -> bool:
        """Its column `comment` is older than ours, and was never meant for the students."""
        return COMMENT in self.header and NEW_MARK not in self.header

    def updated(self, rows: Rows, had_points: bool) -> bytes:
        """The file with these rows in place of the ones that we wrote before."""
        if not self.sheet or is_workbook(self.data) != (self.path.suffix.lower() == ".xlsx"):
            return encode_table(self.path, rows)
        names, *values = rows
        header, top, table = self.header, self.sheet.header.number, self.sheet.table
        changes: dict[tuple[int, int], str | float] = {}
        if self.has_private_comments:
            private = header.index(COMMENT)
            header[private] = PRIVATE_COMMENT
            changes[top, private] = PRIVATE_COMMENT
        old = [header.index(name) for name in map(str, names) if name in header]
        if had_points and "points" in header and "points" not in names:
            old.append(header.index("points"))
        width = max(len(line.cells) for line in table.lines)
        columns = [*old, *range(width, width + len(names))]
        if len(old) != len(names):  # our columns take their usual order, around the teacher's
            columns.sort()

        lines: dict[str, int] = {}
        for line, cells in self.rows:
            if key := self._key(cells):
                changes |= {(line.number, column): "" for column in old}
                lines.setdefault(key, line.number)
        changes |= {(top, column): "" for column in old}
        changes |= {(top, column): name for column, name in zip(columns, names, strict=False)}
        last = self.data.count(b"\n") + self.data.count(b"\r") + 1
        if table.sheet:
            last = table.lines[-1].number
        for row in values:
            number = lines.pop(self._key(dict(zip(map(str, names), map(str, row), strict=True))), 0)
            if not number:
                number = last = last + 1
            changes |= {(number, column): cell for column, cell in zip(columns, row, strict=False)}
        return update_table(self.data, table, changes, self.encoding)

    def _key(self, cells: dict[str, str]) -> str:
        """Whose row it is: a student's, through their retakes, or a file's. Empty if not ours."""
        if student := self.students.get(cells.get("id", "")):
            return student.id
        name = cells.get("student", "").removeprefix("'")  # a file's, or a former student's
        return f"name {name}" if cells.get("status") in _STATUSES else ""


def _names(sheet: PaperTable) -> list[str]:
    return [fold_case(cell).replace(" ", "_") for cell in sheet.header.cells]


def _rows(sheet: PaperTable) -> Iterator[tuple[Line, dict[str, str]]]:
    """Of two columns with one name, the first counts."""
    names = _names(sheet)
    columns = {name: names.index(name) for name in names}
    for line in sheet.lines:
        yield line, {name: line.cell(column) for name, column in columns.items()}
