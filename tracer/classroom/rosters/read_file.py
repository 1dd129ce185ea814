"""A roster's file: one table, or every sheet of a workbook that lists students."""

import re
from collections import Counter
from itertools import combinations

from tracer.classroom.rosters.columns import header_of, is_most
from tracer.classroom.rosters.non_student_lines import group_named, looks_like_a_name
from tracer.classroom.rosters.read_table import students_in
from tracer.classroom.rosters.split_cells import table_in
from tracer.classroom.rosters.student import Details, Student
from tracer.errors import InputError, quoted
from tracer.files.decoding import Source, decode, origin_of, read_bytes
from tracer.files.limits import MAX_STUDENTS
from tracer.files.numbers import is_number
from tracer.files.source_location import Origin, listed
from tracer.files.tables.cells import CellTable, Line
from tracer.files.tables.read_xlsx import is_workbook, read_sheets
from tracer.language import _

_UNNAMED_SHEET = re.compile(r"(?i)(sheet|лист|аркуш) ?\d*")
_OTHER_PEOPLE = re.compile("(?i)teachers|staff|преподавател|викладач|отчислен|відрахован")

SheetList = tuple[CellTable, list[Student]]


def read_roster(
    source: Source, encoding: str | None = None, m: int | None = None
) -> tuple[list[Student], Origin]:
    """`m` is for the teacher's own variants, if the roster has none."""
    origin, data = origin_of(source), read_bytes(source)
    if is_workbook(data):
        students = _from_sheets(read_sheets(data, origin), m)
    else:
        students = list(students_in(table_in(decode(data, origin, encoding), origin), m))
    students = _each_once(students, origin)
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


def _from_sheets(sheets: list[CellTable], m: int | None) -> list[Student]:
    with_students = [sheet for sheet in sheets if _lists_students(sheet)] or sheets[:1]
    lists = []
    for sheet in sheets:
        if sheet in with_students:
            lists.append((sheet, list(students_in(sheet, m))))
        else:
            sheet.origin.skip(_("the sheet {value}").format(value=quoted(sheet.sheet)))

    lists = _with_groups_of_sheets(lists)
    students: list[Student] = []
    for sheet, found in lists:
        if _add_sheet(students, found):
            note = _("the sheet {value} repeats earlier students")
            sheet.origin.note(note.format(value=quoted(sheet.sheet)))
    if len(lists) == 1 or len(students) < sum(len(found) for _sheet, found in lists):
        return students
    # Each sheet has students of its own, so whatever it is called is their group.
    return [
        student
        if _UNNAMED_SHEET.fullmatch(sheet.sheet)
        else _with(student, Details(group=sheet.sheet))
        for sheet, found in lists
        for student in found
    ]


def _with_groups_of_sheets(lists: list[SheetList]) -> list[SheetList]:
    """КН-21 is a group. So is ЛР-1 by its looks, but ЛР-2 then has the same students."""
    names = [
        {student.name for student in found} for sheet, found in lists if group_named(sheet.sheet)
    ]
    for one, other in combinations(names, 2):
        if len(one & other) > 1 and is_most(one & other, other):
            return lists
    return [
        (sheet, [_with(student, Details(group=group_named(sheet.sheet))) for student in found])
        for sheet, found in lists
    ]


def _each_once(students: list[Student], origin: Origin) -> list[Student]:
    """The same name with the same e-mail or ID number is one person, who signed up twice."""
    people: dict[object, Student] = {}
    for place, student in enumerate(students):
        is_known = "@" in student.details.email or student.details.id_number.isdecimal()
        if is_known and student in people:
            origin.skip(_("{value} for the second time").format(value=quoted(student.name)))
        people.setdefault(student if is_known else place, student)
    return list(people.values())


def _with(student: Student, details: Details) -> Student:
    return student._replace(details=student.details.completed_by(details))


def _add_sheet(students: list[Student], found: list[Student]) -> bool:
    """Says whether the sheet lists the same people again, as one for each lab does."""
    places = {student.name: place for place, student in enumerate(students)}

    def is_listed(student: Student) -> bool:
        place = places.get(student.name)
        return place is not None and not student.details.conflict_with(students[place].details)

    repeats = is_most(list(filter(is_listed, found)), found)
    for student in found:
        if repeats and is_listed(student):
            earlier = _with(students[places[student.name]], student.details)
            own_variant = earlier.own_variant or student.own_variant
            students[places[student.name]] = earlier._replace(own_variant=own_variant)
        else:
            students.append(student)
    return repeats


def _lists_students(sheet: CellTable) -> bool:
    """It has a column of names, under a header or known by their capital letters."""
    if _OTHER_PEOPLE.match(sheet.sheet):
        return False
    with_names = list(filter(_has_a_name, sheet.lines))
    is_a_lone_word = len(with_names) == 1 and " " not in "".join(with_names[0].filled)
    return header_of(sheet) is not None or (is_most(with_names, sheet.lines) and not is_a_lone_word)


def _has_a_name(line: Line) -> bool:
    return looks_like_a_name(next((cell for cell in line.filled if not is_number(cell)), ""))
