"""Read a roster file: one table, or every workbook sheet that lists students."""

import re
from collections import Counter
from itertools import combinations

from tracer.classroom.rosters.columns import find_header, is_majority
from tracer.classroom.rosters.non_student_lines import looks_like_name, parse_group
from tracer.classroom.rosters.read_table import read_students
from tracer.classroom.rosters.split_cells import parse_roster_text
from tracer.classroom.rosters.student import Student, StudentDetails
from tracer.errors import InputError, quoted
from tracer.files.decoding import Source, decode, origin_of, read_bytes
from tracer.files.limits import MAX_STUDENTS
from tracer.files.numbers import is_number
from tracer.files.source_location import Origin, join_truncated
from tracer.files.tables.cells import CellTable, Line
from tracer.files.tables.read_xlsx import is_workbook, read_sheets
from tracer.language import _

_UNNAMED_SHEET = re.compile(r"(?i)(sheet|лист|аркуш) ?\d*")
_OTHER_PEOPLE = re.compile("(?i)teachers|staff|преподавател|викладач|отчислен|відрахован")

SheetStudents = tuple[CellTable, list[Student]]


def read_roster(
    source: Source, encoding: str | None = None, m: int | None = None
) -> tuple[list[Student], Origin]:
    """`m` is the default for teacher's variants that do not give one."""
    origin, data = origin_of(source), read_bytes(source)
    if is_workbook(data):
        students = _read_workbook(read_sheets(data, origin), m)
    else:
        table = parse_roster_text(decode(data, origin, encoding), origin)
        students = list(read_students(table, m))
    students = _remove_duplicates(students, origin)
    if not 0 < len(students) <= MAX_STUDENTS:
        message = _(
            "The number of students is {count}. List from 1 to {limit}, a name on each line."
        )
        raise InputError(message.format(count=len(students), limit=MAX_STUDENTS), origin.at())
    counts = Counter((student.name, student.details) for student in students)
    if repeated := [quoted(name) for (name, _details), count in counts.items() if count > 1]:
        note = _("{names} appears more than once; the ids keep the roster's order")
        origin.note(note.format(names=join_truncated(repeated)))
    return students, origin


def _read_workbook(sheets: list[CellTable], m: int | None) -> list[Student]:
    student_sheets = [sheet for sheet in sheets if _is_student_sheet(sheet)] or sheets[:1]
    by_sheet = []
    for sheet in sheets:
        if sheet in student_sheets:
            by_sheet.append((sheet, list(read_students(sheet, m))))
        else:
            sheet.origin.skip(_("the sheet {value}").format(value=quoted(sheet.sheet)))

    by_sheet = _assign_sheet_groups(by_sheet)
    students: list[Student] = []
    for sheet, found in by_sheet:
        if _merge_sheet(students, found):
            note = _("the sheet {value} repeats earlier students")
            sheet.origin.note(note.format(value=quoted(sheet.sheet)))
    if len(by_sheet) == 1 or len(students) < sum(len(found) for _sheet, found in by_sheet):
        return students
    # No sheet repeats another's students, so each sheet's name is taken as their group.
    grouped = []
    for sheet, found in by_sheet:
        group = "" if _UNNAMED_SHEET.fullmatch(sheet.sheet) else sheet.sheet
        grouped += _with_default_group(found, group)
    return grouped


def _assign_sheet_groups(by_sheet: list[SheetStudents]) -> list[SheetStudents]:
    """Use sheet names like КН-21 as groups, unless sheets share students, as ЛР-1 and ЛР-2 do."""
    names = [
        {student.name for student in found} for sheet, found in by_sheet if parse_group(sheet.sheet)
    ]
    for one, other in combinations(names, 2):
        if len(one & other) > 1 and is_majority(one & other, other):
            return by_sheet
    return [
        (sheet, _with_default_group(found, parse_group(sheet.sheet))) for sheet, found in by_sheet
    ]


def _with_default_group(students: list[Student], group: str) -> list[Student]:
    return [_add_details(student, StudentDetails(group=group)) for student in students]


def _remove_duplicates(students: list[Student], origin: Origin) -> list[Student]:
    """The same name with the same e-mail or ID number is one person, who signed up twice."""
    people: dict[object, Student] = {}
    for index, student in enumerate(students):
        is_identified = "@" in student.details.email or student.details.id_number.isdecimal()
        if is_identified and student in people:
            origin.skip(_("{value} for the second time").format(value=quoted(student.name)))
        people.setdefault(student if is_identified else index, student)
    return list(people.values())


def _add_details(student: Student, details: StudentDetails) -> Student:
    return student._replace(details=student.details.with_defaults(details))


def _merge_sheet(students: list[Student], found: list[Student]) -> bool:
    """Add `found` to `students`. Return whether it repeats them, as a sheet per lab does."""
    index_by_name = {student.name: index for index, student in enumerate(students)}

    def is_listed(student: Student) -> bool:
        index = index_by_name.get(student.name)
        return index is not None and not student.details.conflicts_with(students[index].details)

    is_repeat = is_majority(list(filter(is_listed, found)), found)
    for student in found:
        if is_repeat and is_listed(student):
            index = index_by_name[student.name]
            earlier = _add_details(students[index], student.details)
            teacher_variant = earlier.teacher_variant or student.teacher_variant
            students[index] = earlier._replace(teacher_variant=teacher_variant)
        else:
            students.append(student)
    return is_repeat


def _is_student_sheet(sheet: CellTable) -> bool:
    """Whether it has a column of names, recognised by a header or by capital letters."""
    if _OTHER_PEOPLE.match(sheet.sheet):
        return False
    name_lines = list(filter(_has_name, sheet.lines))
    is_single_word = len(name_lines) == 1 and " " not in "".join(name_lines[0].filled)
    is_name_list = is_majority(name_lines, sheet.lines) and not is_single_word
    return find_header(sheet) is not None or is_name_list


def _has_name(line: Line) -> bool:
    return looks_like_name(next((cell for cell in line.filled if not is_number(cell)), ""))
