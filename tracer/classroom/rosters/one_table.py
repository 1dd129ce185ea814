"""The students of one table. Every other line is named as skipped, or gives them their group."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from tracer.classroom.rosters.columns import (
    Block,
    block_without_header,
    blocks_under,
    header_of,
    is_most,
)
from tracer.classroom.rosters.headings import (
    group_named,
    is_remark,
    looks_like_a_name,
    may_be_a_name,
)
from tracer.classroom.rosters.labels import names_a_student
from tracer.classroom.rosters.own_variants import own_variant
from tracer.classroom.rosters.student import Details, Student
from tracer.errors import InputError, printable, quoted
from tracer.files.limits import MAX_NAME_LENGTH
from tracer.files.numbers import UNSAVED_FORMULA, is_number, parse_number, unsaved_formula
from tracer.files.tables.cells import Line, Table
from tracer.files.tables.headers import summary_named
from tracer.language import _

_NUMBERING = re.compile(r"(\d{1,4})(?:[.)]\s*|\s+)(?=\S)")
_NUMBER_OR_DATE = re.compile(r"[\d .,:/%–—-]+")


class _Row(NamedTuple):
    line: Line
    text: str  # all of its cells
    name: str
    number: str
    details: Details

    @property
    def is_identified(self) -> bool:
        return bool(self.number or "@" in self.details.email or self.details.id_number)


def students_in(table: Table, m: int | None) -> Iterator[Student]:
    """`m` is for the teacher's own variants, if the table has none."""
    if header := header_of(table):
        start = table.lines.index(header)
        titles, body = table.lines[:start], table.lines[start + 1 :]
        blocks = blocks_under(header, table)
    else:
        start = _count_titles(table.lines)
        blocks = [block_without_header(table, table.lines[start:])]
        while start and _lacks_only_a_cell(table.lines[start - 1], table.lines[-1], blocks[0]):
            start -= 1
        titles, body = table.lines[:start], table.lines[start:]
    for block in blocks:
        has_one_column = header is not None and len(header.cells) == 1 and table.separator == ","
        listing = _Listing(table, block, _rows(body, block, has_one_column))
        for row, group in listing.students(titles):
            _require_a_name(row, table)
            details = row.details.completed_by(Details(group=group))
            yield Student(row.name, details, own_variant(table, row.line, block, m))


def _count_titles(lines: list[Line]) -> int:
    """Lines at the top are titles while they are thinner than the last one, or lack its e-mail."""

    def has_email(line: Line) -> bool:
        return any("@" in cell for cell in line.cells)

    for count, line in enumerate(lines):
        is_header = not has_email(line) and len(lines) > 1 and all(map(has_email, lines[1:]))
        if len(line.filled) >= len(lines[-1].filled) and not is_header:
            return count if is_most(lines[count:], lines) or count == 1 else 0
    return 0


def _lacks_only_a_cell(line: Line, last: Line, block: Block) -> bool:
    """A student with no mark yet has a thin line too."""
    return len(line.filled) < len(last.filled) and looks_like_a_name(block.cell(line, "name"))


def _tidy(text: str) -> str:
    return " ".join(printable(text).split())


def _rows(body: list[Line], block: Block, commas_are_in_names: bool) -> list[_Row]:
    rows = []
    for line in body:
        if commas_are_in_names:
            name = ", ".join(line.filled)
        else:
            name = " ".join(line.cell(column) for column in block.name_columns)
        number = block.cell(line, "number").rstrip(".)")
        details = Details(*(_tidy(block.cell(line, kind)) for kind in Details._fields))
        if text := _tidy(" ".join(block.filled(line))):
            rows.append(
                _Row(line, text, _tidy(name), number if number.isdecimal() else "", details)
            )
    listed = [row for row in rows if not is_remark(row.name)]
    if is_most([row for row in listed if _NUMBERING.match(row.name)], listed):
        return list(map(_with_its_number_apart, rows))
    return rows


def _with_its_number_apart(row: _Row) -> _Row:
    numbering = _NUMBERING.match(row.name)
    if not numbering or group_named(row.name):  # 1 группа
        return row
    return row._replace(name=row.name[numbering.end() :], number=numbering[1])


class _Listing:
    """A line is judged by its own words, and by how it differs from most others."""

    def __init__(self, table: Table, block: Block, rows: list[_Row]) -> None:
        self.table, self.block, self.rows = table, block, rows
        self.is_numbered = is_most([row for row in rows if row.number], rows)
        self.are_identified = is_most([row for row in rows if row.is_identified], rows)
        self.are_numbers = is_most(
            [row for row in rows if _NUMBER_OR_DATE.fullmatch(row.name)], rows
        )
        self.have_digits = is_most([row for row in rows if re.search(r"\d", row.name)], rows)
        self.are_codes = all(group_named(row.name) for row in rows)
        self.count_of_lists = len([row for row in rows if row.number == "1"])

    def students(self, titles: list[Line]) -> Iterator[tuple[_Row, str]]:
        """Each with the group of the heading above them."""
        group = ""
        for line in titles:
            if text := _tidy(" ".join(self.block.filled(line))):
                group = group_named(text) or group
                self.skip(text)
        has_begun = False
        for index, row in enumerate(self.rows):
            is_title = self.is_numbered and not has_begun and not row.is_identified
            if heading := self.group_at(index):
                group = heading
                self.table.origin.note(_("took {value} for a group").format(value=quoted(row.text)))
            elif is_title or self.is_no_student(index):
                self.skip(row.text)
            else:
                has_begun = True
                self.note_any_doubt(row)
                yield row, group

    def skip(self, text: str) -> None:
        self.table.origin.skip(quoted(text, 24))

    def group_at(self, index: int) -> str:
        row = self.rows[index]
        if row.is_identified or self.are_codes or len(self.block.filled(row.line)) > 2:
            return ""
        if group := group_named(row.text):
            return group
        following = self.rows[index + 1 : index + 2]
        opens_a_list = bool(following) and following[0].number == "1"
        is_one_of_several = self.is_numbered and self.count_of_lists > 1
        if opens_a_list and is_one_of_several and not is_remark(row.text.rstrip(":")):
            return row.text.rstrip(":")
        return ""

    def is_no_student(self, index: int) -> bool:
        row = self.rows[index]
        if not row.name or (_NUMBER_OR_DATE.fullmatch(row.name) and not self.are_numbers):
            return True
        cells = self.block.filled(row.line)
        if names_a_student(row.name) or (is_remark(row.name) and not row.number):
            return True
        if row.number or (row.is_identified and not is_remark(cells[0])):
            return False
        if cells[0] != row.name and summary_named(cells[0]) and not may_be_a_name(cells[0]):
            return True
        return may_be_a_name(row.name) and self.is_a_total(index)

    def is_a_total(self, index: int) -> bool:
        """Of Max, Min or Сума: whether it lacks what students have, or sums up their numbers."""
        row = self.rows[index]
        if self.are_identified:
            return len(self.block.filled(row.line)) > 1
        runs = [list(run) for _key, run in groupby(self.rows, lambda row: " " in row.name)]
        is_under_full_names = len(runs) == 2 and row in runs[-1]
        if not is_under_full_names:
            return False
        for column, cell in enumerate(row.line.cells):
            above = [student.line.cell(column) for student in runs[0]]
            numbers = [parse_number(text) for text in above if is_number(text)]
            if numbers and is_number(cell):
                summaries = {"sum": sum(numbers), "max": max(numbers), "min": min(numbers)}
                if parse_number(cell) == summaries.get(summary_named(row.name) or ""):
                    return True
        return False

    def note_any_doubt(self, row: _Row) -> None:
        has_odd_digits = not self.have_digits and re.search(r"\d", row.name)
        lacks_a_number = self.is_numbered and not row.is_identified
        if has_odd_digits or lacks_a_number or (may_be_a_name(row.name) and not row.is_identified):
            self.table.origin.note(_("took {value} for a student").format(value=quoted(row.name)))


def _require_a_name(row: _Row, table: Table) -> None:
    place = table.place(row.line.number)
    for text in (row.name, *row.details):
        if UNSAVED_FORMULA in text:
            raise InputError(unsaved_formula(), place)
        if len(text) > MAX_NAME_LENGTH:
            message = _("{value} is too long for a roster. Give from 1 to {limit} characters.")
            raise InputError(message.format(value=quoted(text), limit=MAX_NAME_LENGTH), place)
