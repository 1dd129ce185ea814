"""Parses the rows of an answer and collects them into an `Answer`."""

from collections.abc import Sequence

from tracer.checking.answer import Answer, Cell, Row, RowName
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.key_value.fields import Column
from tracer.files.numbers import is_blank, parse_number
from tracer.language import _


class AnswerBuilder:
    """Collects rows and entries. One may repeat (`U = 8; 11; 13`, `U = 13`) if the values agree."""

    def __init__(self, n: int) -> None:
        self.n = n
        self.rows: dict[RowName, list[Time | None]] = {}

    def add_row(self, name: RowName, row: Row, place: str) -> None:
        if row and name not in self.rows:
            self.rows[name] = list(row)
            return
        for cell, value in Answer({name: row}).cells(self.n).items():
            self.add_entry(cell, value, place)

    def add_entry(self, cell: Cell, value: Time | None, place: str) -> None:
        size = cell.M or self.n
        if not 1 <= cell.position <= size:
            message = _("{value} needs a number from 1 to {last}.")
            name = quoted(f"{cell.field}({cell.position})")
            raise InputError(message.format(value=name, last=size), place)
        row = self.rows.setdefault(cell.row, [])
        row[:0] = [None] * (size - len(row))  # a row of only the length is the last U
        previous = row[cell.position - 1]
        if previous is not None and value is not None and previous != value:
            message = _("{key} is given twice, as {first} and as {second}. Keep one.")
            message = message.format(key=cell.name(self.n), first=previous, second=value)
            if cell.field in ("V", "L"):
                message += " " + _("V and L are asked as they stand after the last sort.")
            raise InputError(message, place)
        if value is not None:
            row[cell.position - 1] = value

    def answer(self, skipped: Sequence[str]) -> Answer:
        return Answer({name: tuple(row) for name, row in self.rows.items()}, tuple(skipped))


def parse_entry(text: str) -> Time | None:
    return None if is_blank(text) else parse_number(text.strip("_ "))  # a _ may be left beside it


def parse_row(column: Column, key: str, counts: Sequence[int]) -> Row:
    """Parse a row whose length is in `counts`. A short one is an error: its gap may be anywhere."""
    row = tuple(column.parse_all(parse_entry, lambda position: f"{key}({position})"))
    if len(row) in counts:
        return row
    if all(entry is None for entry in row):
        return ()
    message = _(
        "The number of entries in {key} is {count}, not {expected}. Write _ for each one that you"
        " leave blank, and decimals with a point if commas separate the entries."
    )
    raise InputError(message.format(key=key, count=len(row), expected=counts[0]), column.place)


def row_lengths(key: str, n: int) -> tuple[int, ...]:
    """A row has an entry for each job, but U may be the length alone."""
    return (n, 1) if key == "U" else (n,)
