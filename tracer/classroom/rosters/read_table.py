"""The students of one table. Every other line is named as skipped, or gives them their group."""

import re
from collections.abc import Iterator

from tracer.classroom.rosters.columns import (
    Block,
    block_without_header,
    blocks_under,
    blocks_under_groups,
    header_of,
    is_most,
    with_its_second_line,
)
from tracer.classroom.rosters.name_list import NameList, RosterRow, tidy
from tracer.classroom.rosters.non_student_lines import (
    group_named,
    is_remark,
    looks_like_a_name,
)
from tracer.classroom.rosters.student import Details, Student
from tracer.classroom.rosters.teacher_variants import own_variant
from tracer.errors import InputError, quoted
from tracer.files.limits import MAX_NAME_LENGTH
from tracer.files.numbers import UNSAVED_FORMULA, unsaved_formula
from tracer.files.tables.cells import CellTable, Line
from tracer.language import _

_NUMBERING = re.compile(r"(\d{1,4})(?:[.)]\s*|\s+)(?=\S)")
_NO_GROUP = re.compile("(?i)no groups|нет групп|немає груп")


def students_in(table: CellTable, m: int | None) -> Iterator[Student]:
    """`m` is for the teacher's own variants, if the table has none."""
    if header := header_of(table):
        header = with_its_second_line(header, table)
        start = table.lines.index(header)
        titles, body = table.lines[:start], table.lines[start + 1 :]
        blocks = blocks_under(header, table)
    elif table.lines and (blocks := blocks_under_groups(table)):
        titles, body = table.lines[:1], table.lines[1:]
    else:
        start = _count_titles(table.lines)
        blocks = [block_without_header(table, table.lines[start:])]
        while start and _lacks_only_a_cell(table.lines[start - 1], table.lines[-1], blocks[0]):
            start -= 1
        titles, body = table.lines[:start], table.lines[start:]
    for block in blocks:
        has_one_column = header is not None and len(header.cells) == 1 and table.separator == ","
        listing = NameList(table, block, _rows(body, block, has_one_column))
        for row, group in listing.students(titles, has_header=header is not None):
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


def _rows(body: list[Line], block: Block, commas_are_in_names: bool) -> list[RosterRow]:
    rows = []
    for line in body:
        if commas_are_in_names:
            name = ", ".join(line.filled)
        else:
            name = " ".join(line.cell(column) for column in block.name_columns)
        number = block.cell(line, "number").rstrip(".)")
        details = Details(*(tidy(block.cell(line, kind)) for kind in Details._fields))
        if _NO_GROUP.fullmatch(details.group):
            details = details._replace(group="")
        if text := tidy(" ".join(block.filled(line))):
            rows.append(
                RosterRow(line, text, tidy(name), number if number.isdecimal() else "", details)
            )
    listed = [row for row in rows if not is_remark(row.name)]
    if is_most([row for row in listed if _NUMBERING.match(row.name)], listed):
        return list(map(_with_its_number_apart, rows))
    return rows


def _with_its_number_apart(row: RosterRow) -> RosterRow:
    numbering = _NUMBERING.match(row.name)
    if not numbering or group_named(row.name):  # 1 группа
        return row
    return row._replace(name=row.name[numbering.end() :], number=numbering[1])


def _require_a_name(row: RosterRow, table: CellTable) -> None:
    place = table.place(row.line.number)
    for text in (row.name, *row.details):
        if UNSAVED_FORMULA in text:
            raise InputError(unsaved_formula(), place)
        if len(text) > MAX_NAME_LENGTH:
            message = _("{value} is too long for a roster. Give from 1 to {limit} characters.")
            raise InputError(message.format(value=quoted(text), limit=MAX_NAME_LENGTH), place)
