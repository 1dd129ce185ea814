"""Classify the rows of a roster as students, group headings or other text."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from tracer.classroom.rosters.columns import ColumnBlock, is_majority
from tracer.classroom.rosters.header_words import is_name_header
from tracer.classroom.rosters.non_student_lines import (
    is_name_or_total,
    is_non_student_text,
    looks_like_name,
    parse_group,
)
from tracer.classroom.rosters.student import StudentDetails
from tracer.errors import InputError, printable, quoted
from tracer.files.numbers import is_number, parse_number
from tracer.files.tables.cells import CellTable, Line
from tracer.files.tables.headers import match_summary
from tracer.language import _

_NUMBER_OR_DATE = re.compile(r"[\d .,:/%–—-]+")
_STAFF = re.compile("(?i)teacher|manager|преподават|учител|ассистент|викладач|вчител|асистент")


class RosterRow(NamedTuple):
    line: Line
    text: str  # all of its cells
    name: str
    number: str
    details: StudentDetails

    @property
    def is_identified(self) -> bool:
        return bool(
            self.number or "@" in self.details.email or re.search(r"\d", self.details.id_number)
        )


class RowClassifier:
    """A line is judged by its own words, and by how it differs from most others."""

    def __init__(self, table: CellTable, block: ColumnBlock, rows: list[RosterRow]) -> None:
        self.table, self.block, self.rows = table, block, rows
        self.is_numbered = is_majority([row for row in rows if row.number], rows)
        self.most_are_identified = is_majority([row for row in rows if row.is_identified], rows)
        self.names_are_numbers = is_majority(
            [row for row in rows if _NUMBER_OR_DATE.fullmatch(row.name)], rows
        )
        self.names_have_digits = is_majority(
            [row for row in rows if re.search(r"\d", row.name)], rows
        )
        self.names_are_full = is_majority([row for row in rows if _is_full_name(row.name)], rows)
        self.has_merged_groups = _is_each_written_once([row.details.group for row in rows])
        self.names_are_group_codes = all(parse_group(row.name) for row in rows)
        self.list_count = len([row for row in rows if row.number == "1"])

    def student_rows(self, titles: list[Line], has_header: bool) -> Iterator[tuple[RosterRow, str]]:
        """Yield each student's row, with the group from the heading above it."""
        group = ""
        for line in titles:
            if text := clean_text(" ".join(self.block.filled_cells(line))):
                group = parse_group(text) or group
                self.skip(text)
        has_started = has_header
        for index, row in enumerate(self.rows):
            is_title = self.is_numbered and not has_started and not row.is_identified
            if heading := self.parse_group_heading(index, group):
                group = heading
                self.table.origin.note(_("read {value} as a group").format(value=quoted(row.text)))
            elif is_title or self.is_non_student(index):
                self.require_name(row)
                self.skip(row.text)
            else:
                has_started = True
                if self.has_merged_groups:  # a merged cell has its text in the first row only
                    group = row.details.group or group
                    if not row.details.group:
                        self.table.origin.note(_("read each empty group as the one above it"))
                self.note_if_uncertain(row)
                yield row, group

    def require_name(self, row: RosterRow) -> None:
        """A row with no name is a student's if it has words where every student has them."""
        named = [other for other in self.rows if other.name and other.text != other.name]
        if row.name or not named or is_non_student_text(row.text) or match_summary(row.text):
            return
        for column, cell in list(enumerate(row.line.cells))[self.block.start : self.block.end]:
            cells = [cell, *(other.line.cell(column) for other in named)]
            are_words = all(re.search(r"[^\W\d_]", text) for text in cells)
            is_label = is_non_student_text(cell) or match_summary(cell) or parse_group(cell)
            if are_words and len(set(cells)) == len(cells) and not is_label:
                message = _("{value} has no name. Fill the name in, or delete the line.")
                place = self.table.place(row.line.number)
                raise InputError(message.format(value=quoted(row.text)), place)

    def skip(self, text: str) -> None:
        self.table.origin.skip(quoted(text, 24))

    def parse_group_heading(self, index: int, group_above: str) -> str:
        row = self.rows[index]
        cells = self.block.filled_cells(row.line)
        if row.is_identified or self.names_are_group_codes or len(cells) > 2:
            return ""
        if group := parse_group(row.text):
            return group
        if group_above.isdecimal() and row.text.isdecimal() and not self.names_are_numbers:
            return row.text
        following = self.rows[index + 1 : index + 2]
        starts_list = bool(following) and following[0].number == "1"
        is_one_of_several = self.is_numbered and self.list_count > 1
        if starts_list and is_one_of_several and not is_non_student_text(row.text.rstrip(":")):
            return row.text.rstrip(":")
        return ""

    def is_non_student(self, index: int) -> bool:
        row = self.rows[index]
        if self.is_numbered and re.fullmatch(r"\D*[^\W\d]\D*", self.block.cell(row.line, "number")):
            return True  # words where the others have a number, as in a signature
        if not row.name or (_NUMBER_OR_DATE.fullmatch(row.name) and not self.names_are_numbers):
            return True
        if _STAFF.search(self.block.cell(row.line, "role")):
            return True
        is_outlier = self.names_are_full and not _is_full_name(row.name)
        if self.is_numbered and not row.is_identified and is_outlier:
            return True
        cells = self.block.filled_cells(row.line)
        if is_name_header(row.name) or (is_non_student_text(row.name) and not row.number):
            return True
        if row.number or (row.is_identified and not is_non_student_text(cells[0])):
            return False
        if cells[0] != row.name and match_summary(cells[0]) and not is_name_or_total(cells[0]):
            return True
        return is_name_or_total(row.name) and self.is_total_row(index)

    def is_total_row(self, index: int) -> bool:
        """Max, Min or Сума is a total if it lacks a student's details or sums up the rows above."""
        row = self.rows[index]
        if self.most_are_identified:
            return len(self.block.filled_cells(row.line)) > 1
        runs = [list(run) for _key, run in groupby(self.rows, lambda row: " " in row.name)]
        is_under_full_names = len(runs) == 2 and row in runs[-1]
        if not is_under_full_names:
            return False
        for column, cell in enumerate(row.line.cells):
            above = [student.line.cell(column) for student in runs[0]]
            numbers = [parse_number(text) for text in above if is_number(text)]
            if numbers and is_number(cell):
                summaries = {"sum": sum(numbers), "max": max(numbers), "min": min(numbers)}
                if parse_number(cell) == summaries.get(match_summary(row.name) or ""):
                    return True
        return False

    def note_if_uncertain(self, row: RosterRow) -> None:
        has_unexpected_digits = not self.names_have_digits and re.search(r"\d", row.name)
        lacks_number = self.is_numbered and not row.is_identified
        may_be_total = is_name_or_total(row.name) and not row.is_identified
        if has_unexpected_digits or lacks_number or may_be_total:
            self.table.origin.note(_("read {value} as a student").format(value=quoted(row.name)))


def _is_each_written_once(groups: list[str]) -> bool:
    """Whether each group is written only beside its first student."""
    written = list(filter(None, groups))
    return len(set(written)) == len(written) > 1


def _is_full_name(text: str) -> bool:
    return " " in text and looks_like_name(text)


def clean_text(text: str) -> str:
    return " ".join(printable(text).split())
