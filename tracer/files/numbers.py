"""Parses exact numbers, and lists of numbers, from text."""

import re
from functools import lru_cache
from typing import NamedTuple

from tracer.core.instance import to_time
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.limits import MAX_ENTRIES, MAX_NUMBER_LENGTH
from tracer.files.source_location import too_many_values_error
from tracer.language import _

UNSAVED_FORMULA = "#FORMULA"  # placeholder for a workbook formula with no saved value

_NUMBER = re.compile(r"[-+]?([0-9]+([.,][0-9]*)?|[.,][0-9]+)([eE][-+]?[0-9]{1,9})?")
_DATE_OR_TIME = re.compile(
    r"\d+:\d\d|\d+[-./]\d+[-./]\d+|\d+[-. ](jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)"
    r"|\d+[-.][а-яі]{3}",
    re.IGNORECASE,
)
_BLANK = re.compile(r"_*|~|null")


def _strip_quotes(text: str) -> str:
    unquoted = text.strip().strip("\"'«»“”").strip()
    return unquoted.replace("−", "-")  # a word processor's minus


def is_number(text: str) -> bool:
    return len(text) <= MAX_NUMBER_LENGTH and _NUMBER.fullmatch(_strip_quotes(text)) is not None


def is_blank(text: str) -> bool:
    return _BLANK.fullmatch(text.strip()) is not None


@lru_cache(maxsize=65_536)  # a large file repeats the same few numbers
def parse_number(text: str) -> Time:
    """24.3, 24,3, 24.30 and 2.43e1 are one number; 010 is ten."""
    if is_number(text):
        return to_time(_strip_quotes(text))
    if not text.strip():
        message = _("The value is empty. Write a number, such as 0, 2 or 0.5.")
    elif text == UNSAVED_FORMULA:
        message = unsaved_formula_message()
    elif text.strip().startswith("#"):
        message = _("{value} is a spreadsheet error. Fix the cell's formula.")
    elif _DATE_OR_TIME.match(text.strip()):
        message = _(
            "{value} looks like a date or a clock time. Write a plain number, such as 1.5;"
            " in a spreadsheet, set the cell's format to Number first."
        )
    elif len(text) > MAX_NUMBER_LENGTH:
        message = _("{value} is too long for a number. Write it like 2 or 0.5.")
    else:
        message = _("{value} is not a number. Write it like 2 or 0.5.")
    raise InputError(message.format(value=quoted(text)))


def unsaved_formula_message() -> str:
    return _(
        "This formula has no saved value. Open the workbook in a spreadsheet program, and save it."
    )


def parse_integer(text: str) -> int:
    number = parse_number(text)
    if number.decimals:
        message = _("{value} is not a whole number. Write it like 2.")
        raise InputError(message.format(value=quoted(text)))
    return int(number)


class ListSplits(NamedTuple):
    """The ways to split a list. `0,5, 2` has two, and only the expected length can decide."""

    likely: list[str]
    with_decimal_commas: list[str] | None = None

    def best_fit(self, *counts: int) -> list[str]:
        """The likely split if its length is in `counts`, or else the decimal-comma one if any."""
        if self.with_decimal_commas is None or len(self.likely) in counts:
            return self.likely
        return self.with_decimal_commas


def split_list(text: str) -> ListSplits:
    """Split a list separated by spaces, semicolons, tabs or commas, in brackets or not."""
    text = text.strip(" \n")
    bracketed = text[:1] + text[-1:] in ("[]", "()", "{}")
    if bracketed:
        text = text[1:-1]
    if ";" in text or "\t" in text:
        cells = re.split(r";\s*|\t|\n", text.rstrip("; \n"), maxsplit=MAX_ENTRIES)
        return ListSplits(_check_entry_limit([cell.strip() for cell in cells]))
    pieces = _check_entry_limit(text.split(maxsplit=MAX_ENTRIES))
    text = " ".join(pieces).rstrip(",")
    if not text:
        return ListSplits([])
    # `0,5, 2` has the words 0,5 and 2. Cut at every comma, it is 0, 5 and 2.
    words = re.split(r" ?, | ", text, maxsplit=MAX_ENTRIES)
    at_every_comma = _check_entry_limit(re.split(r" ?, ?| ", text, maxsplit=MAX_ENTRIES))
    with_commas = [word for word in words if "," in word]
    if not with_commas or not all(map(is_number, with_commas)):
        return ListSplits(at_every_comma)
    commas_may_separate = ", " in text or (bracketed and len(words) == 1)
    if commas_may_separate:
        return ListSplits(at_every_comma, with_decimal_commas=words)
    return ListSplits(words)


def split_order(text: str) -> list[str]:
    """Job numbers or names. Numbers here have no decimals or sign: `2,1` and `2-1` are two."""
    if re.search(r"[^\W\d]", text) and re.search("[,;]", text):  # a name may have spaces in it
        names = re.split("[,;]", text.strip(" ()[]{}"), maxsplit=MAX_ENTRIES)
        return _check_entry_limit([name.strip() for name in names if name.strip()])
    return split_list(re.sub(r"(?<=\d) ?[-–] ?(?=\d)| ?→ ?|,", ", ", text)).likely


def parse_order(text: str) -> list[int]:
    return [parse_integer(entry) for entry in split_order(text)]


def _check_entry_limit(entries: list[str]) -> list[str]:
    if len(entries) > MAX_ENTRIES:
        raise too_many_values_error("")
    return entries
