"""What the headers and labels of a table mean, in English, Russian and Ukrainian."""

import re

from tracer.files.words import folded

STAGE_WORDS = (
    "stage|machine|operation|этап|етап|стадия|стадія|станок|верстат|машина|операция|операція"
)

_NUMBERED_STAGE = re.compile(
    rf"(?:[mм]|(?:.*\W)?(?:{STAGE_WORDS}))[\s_\-#]*(?:no\s*)?(\d{{1,3}})(?![\d])(?:[\W_].*)?"
    rf"|(\d)[\s\-]*(?:st|nd|rd|th|й|ий|ый|ой)?\s*(?:{STAGE_WORDS})\b.*",
    re.DOTALL,
)
_LETTERS = [
    re.compile(rf"(?<![^\W_])(?:{names})[ij]?(?![^\W_])")
    for names in ("α|alpha|alfa|альфа", "β|beta|бета", "γ|gamma|гамма|гама")
]
# Folding turns № into "no".
_ROLES = {
    "job": r"(no\.?|#|n|j|i|k|nr\.?|id|jobs?|task|номер|работ[аы]|робот[аи]|задание|завдання"
    r"|деталь)([ _]?(no\.?|#|id|number|п/п|з/п|работы|роботи))?",
    "name": r"(job[ _])?names?|(название|наименование|имя|назва|найменування|ім.я)( р[ао]бот[ыи])?",
    "m": r"[mм]|(number of )?(processors|machines)|.*[,(] ?m\)?"
    r"|((число|количество|кол-во|кількість|к-сть) )?процес{1,2}ор(ов|ів|ы|и)( .*)?",
    "order": r"(launch[ _])?order|sequence|queue|π|pi|(порядок|очере?дь|очер.дность"
    r"|черга|черговість|последовательность|послідовність)"
    r"( запуск[ау]| работ| робіт)?( π)?",
    "total": r"(grand |sub)?totals?|sum|σ|∑|average|mean|m(ax|in)(imum)?|(итого?|всего|сумма"
    r"|разом|[ву]сього|загалом|сума|підсумок|среднее|середнє)( по .*)?"
    r"|общий итог|(макс|м[иі]н)(\.|[иі]мум)?",
}
_NAME_PART = (
    r"(full|first|last|middle|given|family|student.?s?)?[ _]?names?|surname|students?"
    r"|ф\.? ?и\.? ?о\.?|п\.? ?і\.? ?[бп]\.?|фамилия|имя|отчество|прізвище|ім.?я|по.батькові"
    r"|студент[аыи]?|ученик|учень|здобувач(а| освіти)?|обучающийся"
)
_STUDENT = (
    rf"({_NAME_PART})(([ ,]+| and | и | та | і )({_NAME_PART})){{0,3}}"
    r"|(фио|піб|фамилия|прізвище)\W.*"
)
_UNITS = {
    "s": "s|secs?|seconds?|с|сек|секунды?|секунди",
    "min": "mins?|minutes?|мин|минуты?|хв|хвилини?",
    "h": "h|hrs?|hours?|ч|час|часы|часов|год|години?",
}


def _label(cell: str) -> str:
    return folded(cell[:80]).rstrip(":= ")


def stage_of(cell: str) -> int | None:
    """2 for `beta`, `β, мин`, `Stage 2`, `Machine_2` or `M2`. It may be any number."""
    label = _label(cell)
    if re.search(STAGE_WORDS, label):  # Stage II
        label = re.sub(r"\b[iі]{1,3}\b", lambda roman: str(len(roman[0])), label, count=1)
    if numbered := _NUMBERED_STAGE.fullmatch(label):
        return int(numbered[1] or numbered[2])
    named = [stage for stage, letter in enumerate(_LETTERS, 1) if letter.search(label)]
    return named[0] if len(named) == 1 else None


def mentions_stages(cell: str) -> bool:
    return re.search(rf"{STAGE_WORDS}|duration|длительност|тривал[іо]ст", _label(cell)) is not None


def role_of(cell: str) -> str | None:
    label = _label(cell)
    return next((role for role, words in _ROLES.items() if re.fullmatch(words, label)), None)


def names_a_student(cell: str) -> bool:
    """Whether a roster's column holds the name, or a part of it."""
    return re.fullmatch(_STUDENT, _label(cell)) is not None


def is_header(cell: str) -> bool:
    return stage_of(cell) is not None or role_of(cell) is not None


def unit_of(cell: str) -> str | None:
    """The unit of time that a header ends with, if any."""
    last = "".join(re.findall(r"[^\W_]+", _label(cell))[-1:])
    return next((unit for unit, words in _UNITS.items() if re.fullmatch(words, last)), None)
