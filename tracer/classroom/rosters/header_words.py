"""Recognise roster headers in English, Russian and Ukrainian."""

import re

from tracer.core.instance import STAGES
from tracer.files.fuzzy_match import fold_case
from tracer.files.key_value.classify_keys import parse_key
from tracer.files.tables.headers import match_role, match_stage_letter

NAME_PARTS = ("first name", "last name", "middle name")
NAME_KINDS = (*NAME_PARTS, "name", "student", "full name")

_FIRST = r"(first|given)[ _]?names?|имя|ім.?я"
_LAST = r"(last|family)[ _]?names?|surname|фамилия|прізвище"
_MIDDLE = r"middle[ _]?names?|отчество|по.батькові"
_STUDENT = r"students?|студент[аыи]?|ученик|учень|здобувач(а| освіти)?|обучающийся"
_FULL = (
    r"(full|student.?s?)[ _]?names?|полное имя|повне ім.?я|повна назва"
    r"|ф\.? ?и\.? ?о\.?|п\.? ?і\.? ?[бп]\.?"
)
_ANY_NAME = "|".join([_FIRST, _LAST, _MIDDLE, _STUDENT, _FULL, "names?"])

# The first match wins. Normalising the label turns № into "no".
_PATTERN_BY_KIND = {
    "first name": _FIRST,
    "last name": _LAST,
    "middle name": _MIDDLE,
    "name": "names?",
    "student": _STUDENT,
    "full name": rf"({_ANY_NAME})(([ ,/]+| and | и | та | і )({_ANY_NAME})){{0,3}}"
    r"|(фио|піб|фамилия|прізвище)\W.*",
    "email": r"(.*\W)?([eе]-?)?(mail|по[чш]т[аыи])(\W.*)?",
    "role": "roles?|рол[ьиі]",
    "id": "id",
    "id_number": r"id[ _]?number|student[ _]?(id|number|no\.?)|sis user id|matriculation.*"
    r"|(индивидуальный|[иі]дентиф[иі]кац[иі](онный|йний)|індивідуальний) номер"
    r"|(.* )?(зач[её]тк[аи]|зач[её]тн\w+ книжк[аи]|залік\w+( книжк[аи])?"
    r"|студенческ\w+( билета?)?|студентськ\w+( квит(ок|ка))?)",
    "group": r"(учебная |навчальна |академ\w+ |study )?(groups?|(под|під)?групп?[аыи]|sections?)",
}
_FORM_PREFIX = re.compile(r"^(your|ваш[аеиі]?) ")
_TEACHER_OR_PARENT = re.compile("руководител|преподавател|викладач|керівник|родител|батьк[аі]\\b")


def column_kind(cell: str) -> str | None:
    """A key of `_PATTERN_BY_KIND`, `number`, or an instance key such as `alpha` or `alpha3`."""
    label = _FORM_PREFIX.sub("", " ".join(fold_case(cell[:80]).split()).rstrip(":=?* "))
    if _TEACHER_OR_PARENT.search(label):
        return None
    for kind, pattern in _PATTERN_BY_KIND.items():
        if re.fullmatch(pattern, label):
            return kind
    if entry := parse_key(cell, STAGES):
        return f"{entry.key}{entry.position or ''}"
    if stage := match_stage_letter(cell):
        return list(STAGES)[stage - 1]
    role = match_role(cell)
    if role == "job":
        return "number"
    return role if role in ("m", "order") else None


def is_name_header(cell: str) -> bool:
    """Whether this header is for a student's name, or a part of it."""
    return column_kind(cell) in NAME_KINDS
