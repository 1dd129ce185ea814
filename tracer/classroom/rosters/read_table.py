"""Read the students of one table, and report the lines that are skipped."""

import re
from collections.abc import Iterator

from tracer.classroom.rosters.columns import (
    ColumnBlock,
    find_blocks_by_group,
    find_blocks_by_header,
    find_header,
    guess_block,
    is_majority,
    merge_two_line_header,
)
from tracer.classroom.rosters.non_student_lines import (
    is_non_student_text,
    looks_like_name,
    parse_group,
)
from tracer.classroom.rosters.row_classifier import RosterRow, RowClassifier, clean_text
from tracer.classroom.rosters.student import Student, StudentDetails
from tracer.classroom.rosters.teacher_variants import parse_teacher_variant
from tracer.errors import InputError, quoted
from tracer.files.limits import MAX_NAME_LENGTH
from tracer.files.numbers import UNSAVED_FORMULA, unsaved_formula_message
from tracer.files.tables.cells import CellTable, Line
from tracer.language import _

_NUMBERING = re.compile(r"(\d{1,4})(?:[.)]\s*|\s+)(?=\S)")
_NO_GROUP = re.compile("(?i)no groups|нет групп|немає груп")


def read_students(table: CellTable, m: int | None) -> Iterator[Student]:
    """`m` is the default for teacher's variants that do not give one."""
    if header := find_header(table):
        header = merge_two_line_header(header, table)
        start = table.lines.index(header)
        titles, body = table.lines[:start], table.lines[start + 1 :]
        blocks = find_blocks_by_header(header, table)
    elif table.lines and (blocks := find_blocks_by_group(table)):
        titles, body = table.lines[:1], table.lines[1:]
    else:
        start = _count_title_lines(table.lines)
        blocks = [guess_block(table, table.lines[start:])]
        while start and _is_short_student_line(table.lines[start - 1], table.lines[-1], blocks[0]):
            start -= 1
        titles, body = table.lines[:start], table.lines[start:]
    for block in blocks:
        has_one_column = header is not None and len(header.cells) == 1 and table.separator == ","
        classifier = RowClassifier(table, block, _parse_rows(body, block, has_one_column))
        for row, group in classifier.student_rows(titles, has_header=header is not None):
            _validate_row(row, table)
            details = row.details.with_defaults(StudentDetails(group=group))
            yield Student(row.name, details, parse_teacher_variant(table, row.line, block, m))


def _count_title_lines(lines: list[Line]) -> int:
    """Top lines are titles if they have fewer cells than the last line, or lack its e-mail."""

    def has_email(line: Line) -> bool:
        return any("@" in cell for cell in line.cells)

    for count, line in enumerate(lines):
        is_header = not has_email(line) and len(lines) > 1 and all(map(has_email, lines[1:]))
        if len(line.filled) >= len(lines[-1].filled) and not is_header:
            return count if is_majority(lines[count:], lines) or count == 1 else 0
    return 0


def _is_short_student_line(line: Line, last: Line, block: ColumnBlock) -> bool:
    """A student with no mark yet has fewer cells too, but is not a title."""
    return len(line.filled) < len(last.filled) and looks_like_name(block.cell(line, "name"))


def _parse_rows(body: list[Line], block: ColumnBlock, names_have_commas: bool) -> list[RosterRow]:
    rows = []
    for line in body:
        if names_have_commas:
            name = ", ".join(line.filled)
        else:
            name = " ".join(line.cell(column) for column in block.name_columns)
        number = block.cell(line, "number").rstrip(".)")
        details = StudentDetails(
            *(clean_text(block.cell(line, kind)) for kind in StudentDetails._fields)
        )
        if _NO_GROUP.fullmatch(details.group):
            details = details._replace(group="")
        if text := clean_text(" ".join(block.filled_cells(line))):
            rows.append(
                RosterRow(
                    line, text, clean_text(name), number if number.isdecimal() else "", details
                )
            )
    listed = [row for row in rows if not is_non_student_text(row.name)]
    if is_majority([row for row in listed if _NUMBERING.match(row.name)], listed):
        return list(map(_split_off_number, rows))
    return rows


def _split_off_number(row: RosterRow) -> RosterRow:
    numbering = _NUMBERING.match(row.name)
    if not numbering or parse_group(row.name):  # 1 группа
        return row
    return row._replace(name=row.name[numbering.end() :], number=numbering[1])


def _validate_row(row: RosterRow, table: CellTable) -> None:
    place = table.place(row.line.number)
    for text in (row.name, *row.details):
        if UNSAVED_FORMULA in text:
            raise InputError(unsaved_formula_message(), place)
        if len(text) > MAX_NAME_LENGTH:
            message = _("{value} is too long for a roster. Give from 1 to {limit} characters.")
            raise InputError(message.format(value=quoted(text), limit=MAX_NAME_LENGTH), place)
