"""Recognise roster lines that are not students: titles, groups, dates and totals."""

import re

from tracer.files.fuzzy_match import fold_case
from tracer.files.tables.headers import match_summary

_MAX_NAME_WORDS = 5

_GROUP_WORD = r"(?:под|під)?групп?[аыи]|(?:sub)?group|section|класс?(?= \d|:?$)"
_GROUP_CODE = re.compile(
    r"(?:[^\W\d_]{1,6}[-–]\d{1,4}|[A-ZА-ЯІЇЄ]\d{1,3}-\d{1,4}"
    r"|[A-ZА-ЯІЇЄ]{2,6} ?\d{1,4}|\d{1,4}[-–]?[A-ZА-ЯІЇЄ]{1,4})"
    r"[^\W\d_]{0,2}(?:[-–/.]\w{1,4}){0,3}(?: \(.{1,30}\))?"
)
_WORD_THEN_GROUP = re.compile(rf"(?i)(?:(?:список|list of) .*)?(?:{_GROUP_WORD})[ :№]+(.+?):?")
_GROUP_THEN_WORD = re.compile(rf"(?i)(\S+) (?:{_GROUP_WORD}):?")
_TITLE_OR_FOOTER = re.compile(
    r"(?i)(список|групп?а|староста|куратор|итого|всего|[ву]сього|разом|group|class|list of|total"
    r"|преподаватель|викладач|teacher|instructor|(лабораторн|практичн|практическ|контрольн)\w+"
    r"|ведомость|відомість|журнал|семестр|semester|дисциплина|дисципліна|course|roster)"
    r"([ :]|[;,]\d|$)"
    r"|(date|дата|курс|lab)(:| \d)|.*:$"
)
# These are never a person's whole name.
_GRADEBOOK_LABEL = re.compile(
    r"(due )?date|дата( сдачи| здачі)?|(max(imum|\.)? )?(points|score|marks)( possible)?|out of"
    r"|(макс\w*\.? |средний |середній )?балл?[ыи]?|weight|вес|вага|(class )?average|median"
    r"|std\.? ?dev|highest|lowest|тема|присут\w+"
)
# These may be either a name or the label of a total.
_NAME_OR_TOTAL = re.compile("max|min|sum|mean|макс|м[иі]н|сумм?а")


def is_group_code(text: str) -> bool:
    return _GROUP_CODE.fullmatch(text) is not None


def parse_group(text: str) -> str:
    """КН-21 for `КН-21`, `Група КН-21` or `Список групи КН-21`, and "" for any other text."""
    if is_group_code(text.rstrip(":")):
        return text.rstrip(":")
    found = _WORD_THEN_GROUP.fullmatch(text) or _GROUP_THEN_WORD.fullmatch(text)
    return found[1] if found else ""


def is_non_student_text(text: str) -> bool:
    is_total = match_summary(text) is not None and not is_name_or_total(text)
    return is_total or bool(
        _TITLE_OR_FOOTER.match(text) or _GRADEBOOK_LABEL.fullmatch(fold_case(text))
    )


def is_name_or_total(text: str) -> bool:
    return _NAME_OR_TOTAL.fullmatch(fold_case(text)) is not None


def looks_like_name(text: str) -> bool:
    """A few words, each with a capital letter."""
    words = [word for word in text.split() if word[0].isalpha()]
    return 0 < len(words) <= _MAX_NAME_WORDS and all(word[0].isupper() for word in words)
