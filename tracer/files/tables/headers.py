"""Recognises table headers and labels in English, Russian and Ukrainian."""

import re
from collections.abc import Sequence

from tracer.checking.answer import FIELDS
from tracer.files.fuzzy_match import fold_case, match_key

STAGE_WORDS = (
    "stage|machine|operation|этап|етап|стадия|стадія|станок|верстат|машина|операция|операція"
)

_NUMBERED_STAGE = re.compile(
    rf"(?:[mм]|(?:.*\W)?(?:{STAGE_WORDS}))[\s_\-#]*(?:no\s*)?(\d{{1,3}})(?![\d])(?:[\W_].*)?"
    rf"|(\d)[\s\-]*(?:st|nd|rd|th|й|ий|ый|ой)?\s*(?:{STAGE_WORDS})\b.*",
    re.DOTALL,
)
_STAGE_LABEL = re.compile(rf"\b(?:{STAGE_WORDS}|time|время|час)(?:\b|_)")
_ROMAN = {"i": "1", "ii": "2", "iii": "3", "iv": "4"}
_STAGE_LETTERS = [
    re.compile(rf"(?<![^\W_])(?:{names})[ij]?(?![^\W_])")
    for names in ("α|alpha|alfa|альфа", "β|beta|бета", "γ|gamma|гамма|гама")
]
_SUMMARIES = {
    "sum": r"(grand |sub)?totals?|sum|σ|∑|общий итог"
    r"|(итого?|всего|сумма|разом|[ву]сього|загалом|сума|підсумок)( по .*)?",
    "mean": r"average|mean|(среднее|середнє)( по .*)?",
    "max": r"max(imum)?|макс(\.|[иі]мум)?",
    "min": r"min(imum)?|м[иі]н(\.|[иі]мум)?",
}
# `fold_case` turns № into "no".
_ROLES = {
    "job": r"(no\.?|#|n|j|i|k|nr\.?|id|jobs?|task|номер|работ[аы]|робот[аи]|задание|завдання"
    r"|детал[ьиі]|издели[ея]|вир[іо]би?|заказы?|замовлення|задач[аиі]|tasks|items?|parts?|products?)"
    r"([ _]?(no\.?|#|id|number|п/п|з/п|[ij]|работы|роботи|детал[иі]|изделия|виробу|заказа))?",
    "name": r"(job[ _])?names?|(название|наименование|имя|назва|найменування|ім.я)( р[ао]бот[ыи])?",
    "m": r"[mмт]|(number of )?(processors|machines)|.*[,(] ?m\)?"
    r"|((число|количество|кол-во|кількість|к-сть) )?процес{1,2}ор(ов|ів|ы|и)( .*)?",
    "order": r"(launch[ _])?order|sequence|queue|π|pi|(порядок|очере?дь|очер.дность"
    r"|черга|черговість|последовательность|послідовність)"
    r"( запуск[ау]| работ| робіт)?( π)?",
    # Columns that are not stages, and that we do not use.
    "extra": r"(due|deadline|release|weight|priority|penalty|cost|price|profit|slack|rank)s?\b.*"
    r"|[dw]_?[ij]|.*\S ?\+ ?\S.*"
    r"|(директивный |плановый )?срок.*|(директивний |плановий )?терм[іи]н.*"
    r"|дедлайн|вес|вага|приоритет|пріоритет|штраф|(цена|ціна|стоимость|вартість|прибыль)\b.*"
    r"|total [^\W\d].*",
    "total": "|".join(_SUMMARIES.values()),
}
_UNITS = {
    "s": "s|secs?|seconds?|с|сек|секунды?|секунди",
    "min": "mins?|minutes?|мин|минуты?|хв|хвилини?",
    "h": "h|hrs?|hours?|ч|час|часы|часов|год|години?",
}


def _normalize_label(cell: str) -> str:
    return fold_case(cell[:80]).rstrip(":= ")


def match_stage(cell: str) -> int | None:
    """2 for `beta`, `β, мин`, `Stage 2`, `Machine_2` or `M2`. It may be any number."""
    label = _normalize_label(cell)
    if "+" in label:  # M1 + M2 is a helper column for Johnson's rule
        return None
    if re.search(STAGE_WORDS, label):  # Stage II
        label = re.sub(r"\b([iі]{1,3}|[iі]v)\b", _roman_to_digit, label, count=1)
    if numbered := _NUMBERED_STAGE.fullmatch(label):
        return int(numbered[1] or numbered[2])
    return match_stage_letter(cell)


def _roman_to_digit(roman: re.Match[str]) -> str:
    return _ROMAN[roman[0].replace("і", "i")]  # Ukrainians type their own letter


def match_stage_letter(cell: str) -> int | None:
    """The stage that a label names by its letter, as `β, мин` does."""
    label = _normalize_label(cell)
    stages = [stage for stage, letter in enumerate(_STAGE_LETTERS, 1) if letter.search(label)]
    return stages[0] if len(stages) == 1 else None


def mentions_stages(cell: str) -> bool:
    return (
        re.search(rf"{STAGE_WORDS}|duration|длительност|тривал[іо]ст", _normalize_label(cell))
        is not None
    )


def is_stage_label(cell: str) -> bool:
    """Whether it names a stage in words, as `Machine A`, `Токарный станок` or `Cutting time` do."""
    return _STAGE_LABEL.search(_normalize_label(cell)) is not None


def is_stage_word(cell: str) -> bool:
    return re.fullmatch(rf"(?:{STAGE_WORDS})s?", _normalize_label(cell)) is not None


def are_stage_labels(cells: Sequence[str]) -> bool:
    """Whether there are several, and each names a different stage."""
    return len(set(cells)) == len(cells) > 1 and all(map(is_stage_label, cells))


def match_role(cell: str) -> str | None:
    if cell in ("I", "II") or match_key(cell.rstrip(":= "), ["L"]):  # a numeral is not i, nor Π π
        return None
    label = _normalize_label(cell)
    return next((role for role, words in _ROLES.items() if re.fullmatch(words, label)), None)


def match_summary(cell: str) -> str | None:
    """The kind of summary that a label such as Total names: sum, mean, max or min."""
    label = _normalize_label(cell)
    if not re.fullmatch(_ROLES["total"], label):  # one fast test, since few labels match
        return None
    return next(kind for kind, words in _SUMMARIES.items() if re.fullmatch(words, label))


def match_field(label: str) -> str | None:
    """The row of an answer that a label names. In a table, a small `a` is likelier α than A."""
    label = label.rstrip(":= ")
    field = match_key(label, FIELDS)
    return None if field == "A" and not label[0].isupper() else field


def is_header(cell: str) -> bool:
    return match_stage(cell) is not None or match_role(cell) is not None


def match_unit(cell: str) -> str | None:
    """The unit of time that a header ends with, if any."""
    last = "".join(re.findall(r"[^\W_]+", _normalize_label(cell))[-1:])
    return next((unit for unit, words in _UNITS.items() if re.fullmatch(words, last)), None)


def is_unit(cell: str) -> bool:
    """Whether the cell is only a unit, such as `min` or `(ч)`."""
    return match_unit(cell) is not None and len(cell.split()) == 1
