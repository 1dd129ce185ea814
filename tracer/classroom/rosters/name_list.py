"""Which lines of a list are students, which give them a group, and which are neither."""

import re
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from tracer.classroom.rosters.columns import Block, is_most
from tracer.classroom.rosters.header_words import names_a_student
from tracer.classroom.rosters.non_student_lines import (
    group_named,
    is_remark,
    looks_like_a_name,
    may_be_a_name,
)
from tracer.classroom.rosters.student import Details
from tracer.errors import printable, quoted
from tracer.files.numbers import is_number, parse_number
from tracer.files.tables.cells import CellTable, Line
from tracer.files.tables.headers import summary_named
from tracer.language import _

_NUMBER_OR_DATE = re.compile(r"[\d .,:/%–—-]+")
_STAFF = re.compile("(?i)teacher|manager|преподават|учител|ассистент|викладач|вчител|асистент")


class RosterRow(NamedTuple):
    line: Line
    text: str  # all of its cells
    name: str
    number: str
    details: Details

    @property
    def is_identified(self) -> bool:
        return bool(
            self.number or "@" in self.details.email or re.search(r"\d", self.details.id_number)
        )


class NameList:
    """A line is judged by its own words, and by how it differs from most others."""

    def __init__(self, table: CellTable, block: Block, rows: list[RosterRow]) -> None:
        self.table, self.block, self.rows = table, block, rows
        self.is_numbered = is_most([row for row in rows if row.number], rows)
        self.are_identified = is_most([row for row in rows if row.is_identified], rows)
        self.are_numbers = is_most(
            [row for row in rows if _NUMBER_OR_DATE.fullmatch(row.name)], rows
        )
        self.have_digits = is_most([row for row in rows if re.search(r"\d", row.name)], rows)
        self.are_full_names = is_most([row for row in rows if _is_a_full_name(row.name)], rows)
        self.groups_stand_once = _each_once([row.details.group for row in rows])
        self.are_codes = all(group_named(row.name) for row in rows)
        self.count_of_lists = len([row for row in rows if row.number == "1"])

    def students(self, titles: list[Line], has_header: bool) -> Iterator[tuple[RosterRow, str]]:
        """Each with the group of the heading above them."""
        group = ""
        for line in titles:
            if text := tidy(" ".join(self.block.filled(line))):
                group = group_named(text) or group
                self.skip(text)
        has_begun = has_header
        for index, row in enumerate(self.rows):
            is_title = self.is_numbered and not has_begun and not row.is_identified
            if heading := self.group_at(index, group):
                group = heading
                self.table.origin.note(_("took {value} for a group").format(value=quoted(row.text)))
            elif is_title or self.is_no_student(index):
                self.skip(row.text)
            else:
                has_begun = True
                if self.groups_stand_once:  # as in merged cells
                    group = row.details.group or group
                    if not row.details.group:
                        self.table.origin.note(_("took each empty group for the one above it"))
                self.note_any_doubt(row)
                yield row, group

    def skip(self, text: str) -> None:
        self.table.origin.skip(quoted(text, 24))

    def group_at(self, index: int, group_above: str) -> str:
        row = self.rows[index]
        if row.is_identified or self.are_codes or len(self.block.filled(row.line)) > 2:
            return ""
        if group := group_named(row.text):
            return group
        if group_above.isdecimal() and row.text.isdecimal() and not self.are_numbers:
            return row.text
        following = self.rows[index + 1 : index + 2]
        opens_a_list = bool(following) and following[0].number == "1"
        is_one_of_several = self.is_numbered and self.count_of_lists > 1
        if opens_a_list and is_one_of_several and not is_remark(row.text.rstrip(":")):
            return row.text.rstrip(":")
        return ""

    def is_no_student(self, index: int) -> bool:
        row = self.rows[index]
        if self.is_numbered and re.fullmatch(r"\D*[^\W\d]\D*", self.block.cell(row.line, "number")):
            return True  # words where the others have a number, as in a signature
        if not row.name or (_NUMBER_OR_DATE.fullmatch(row.name) and not self.are_numbers):
            return True
        if _STAFF.search(self.block.cell(row.line, "role")):
            return True
        is_unlike_the_rest = self.are_full_names and not _is_a_full_name(row.name)
        if self.is_numbered and not row.is_identified and is_unlike_the_rest:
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

    def note_any_doubt(self, row: RosterRow) -> None:
        has_odd_digits = not self.have_digits and re.search(r"\d", row.name)
        lacks_a_number = self.is_numbered and not row.is_identified
        if has_odd_digits or lacks_a_number or (may_be_a_name(row.name) and not row.is_identified):
            self.table.origin.note(_("took {value} for a student").format(value=quoted(row.name)))


def _each_once(groups: list[str]) -> bool:
    """Whether each group is written only beside its first student."""
    written = list(filter(None, groups))
    return len(set(written)) == len(written) > 1


def _is_a_full_name(text: str) -> bool:
    return " " in text and looks_like_a_name(text)


def tidy(text: str) -> str:
    return " ".join(printable(text).split())
