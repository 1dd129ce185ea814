"""A roster's file: one table, or every sheet of a workbook that lists students."""

import re
from collections import Counter

from tracer.classroom.rosters.columns import header_of, is_most
from tracer.classroom.rosters.headings import group_named, looks_like_a_name
from tracer.classroom.rosters.one_table import students_in
from tracer.classroom.rosters.student import Details, Student
from tracer.classroom.rosters.text import table_in
from tracer.errors import InputError, quoted
from tracer.files.decoding import Source, decode, origin_of, read_bytes
from tracer.files.limits import MAX_STUDENTS
from tracer.files.numbers import is_number
from tracer.files.origin import Origin, listed
from tracer.files.tables.cells import Line, Table
from tracer.files.tables.workbook import is_workbook, read_sheets
from tracer.language import _

_UNNAMED_SHEET = re.compile(r"(?i)(sheet|лист|аркуш) ?\d*")


def read_roster(
    source: Source, encoding: str | None = None, m: int | None = None
) -> tuple[list[Student], Origin]:
    """`m` is for the teacher's own variants, if the roster has none."""
    origin, data = origin_of(source), read_bytes(source)
    if is_workbook(data):
        students = _from_sheets(read_sheets(data, origin), m)
    else:
        students = list(students_in(table_in(decode(data, origin, encoding), origin), m))
    if not 0 < len(students) <= MAX_STUDENTS:
        message = _(
            "The number of students is {count}. List from 1 to {limit}, a name on each line."
        )
        raise InputError(message.format(count=len(students), limit=MAX_STUDENTS), origin.at())
    alike = Counter((student.name, student.details) for student in students)
    if twice := [quoted(name) for (name, _details), count in alike.items() if count > 1]:
        note = _("{names} stands more than once; the ids keep the roster's order")
        origin.note(note.format(names=listed(twice)))
    return students, origin


def _from_sheets(sheets: list[Table], m: int | None) -> list[Student]:
    with_students = [sheet for sheet in sheets if _lists_students(sheet)] or sheets[:1]
    students: list[Student] = []
    for sheet in sheets:
        name = quoted(sheet.sheet)
        if sheet not in with_students:
            sheet.origin.skip(_("the sheet {value}").format(value=name))
            continue
        group = Details(group=_group_of(sheet, is_alone=len(with_students) == 1))
        found = [_with(student, group) for student in students_in(sheet, m)]
        if _add_sheet(students, found, has_own_group=bool(group_named(sheet.sheet))):
            sheet.origin.note(_("the sheet {value} repeats earlier students").format(value=name))
    return students


def _with(student: Student, details: Details) -> Student:
    return student._replace(details=student.details.completed_by(details))


def _group_of(sheet: Table, is_alone: bool) -> str:
    if is_alone or _UNNAMED_SHEET.fullmatch(sheet.sheet):
        return group_named(sheet.sheet)
    return group_named(sheet.sheet) or sheet.sheet


def _add_sheet(students: list[Student], found: list[Student], has_own_group: bool) -> bool:
    """Says whether the sheet lists the same people again, as one for each lab does."""
    places = {student.name: place for place, student in enumerate(students)}

    def is_listed(student: Student) -> bool:
        if student.name not in places:
            return False
        earlier = students[places[student.name]].details
        if not (has_own_group and group_named(earlier.group)):
            earlier = earlier._replace(group="")
        return not student.details.conflict_with(earlier)

    repeats = is_most(list(filter(is_listed, found)), found)
    for student in found:
        if repeats and is_listed(student):
            earlier = _with(students[places[student.name]], student.details)
            own_variant = earlier.own_variant or student.own_variant
            students[places[student.name]] = earlier._replace(own_variant=own_variant)
        else:
            students.append(student)
    return repeats


def _lists_students(sheet: Table) -> bool:
    """It has a column of names, under a header or known by their capital letters."""
    with_names = list(filter(_has_a_name, sheet.lines))
    is_a_lone_word = len(with_names) == 1 and " " not in "".join(with_names[0].filled)
    return header_of(sheet) is not None or (is_most(with_names, sheet.lines) and not is_a_lone_word)


def _has_a_name(line: Line) -> bool:
    return looks_like_a_name(next((cell for cell in line.filled if not is_number(cell)), ""))
