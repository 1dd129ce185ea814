"""Converts text pasted into an answer sheet to the cells that it fills."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell, RowName
from tracer.core.instance import Instance
from tracer.errors import InputError, printable, quoted
from tracer.files.answers import read_answer
from tracer.files.decoding import clean_text
from tracer.files.detect_format import parse_text
from tracer.files.numbers import is_number, split_list
from tracer.files.source_location import Origin
from tracer.files.tables.headers import match_field
from tracer.language import _

_LIST = re.compile(r"\s*(?:(?P<label>[^\W\d_]+)[ :=\t]+)?(?P<values>[^=:]*)")
_LETTER = re.compile(r"[^\W\d_]")


class PastedCells(NamedTuple):
    texts: dict[Cell, str]
    origin: Origin  # with what was skipped or guessed


def parse_paste(
    text: str, instance: Instance, rows: Sequence[RowName], cursor: Cell
) -> PastedCells:
    """Bare numbers fill the `rows` as they are shown, in launch order, from the cursor on.

    A row with a label goes by job number, and anything else too is read as a file would be.
    """
    origin, text = Origin(), clean_text(text)
    lines = [_LIST.fullmatch(line) for line in text.split("\n") if line.strip()]
    lists = [line for line in lines if line and _is_plain_list(line)]
    column = [line.strip() for line in text.rstrip().split("\n")]
    if len(lines) > 1 and all(is_number(entry) for entry in column if entry):
        texts = _fill_from_column(column, instance, rows, cursor)
    elif len(lists) == len(lines):
        texts = _fill_from_lists(lists, instance, rows, cursor, origin)
    else:
        cells = read_answer(parse_text(text, origin), origin, instance).cells(instance.n)
        texts = {cell: str(value) for cell, value in cells.items() if value is not None}
    for cell in list(texts):
        if cell.row not in rows:
            origin.skip(quoted(cell.row.label))
            del texts[cell]
    return PastedCells(texts, origin)


def parse_pasted_names(text: str) -> list[str]:
    """The names in a pasted row or column; none for a table. Spaces do not separate names."""
    lines = text.split("\n")
    if len(lines) > 1:
        return [] if any(map(_is_data_line, lines)) else lines
    for separator in "\t;,":
        if separator in text:
            return text.split(separator)
    return [] if "=" in text else [text]


def _is_data_line(line: str) -> bool:
    has_many_numbers = len(re.findall(r"\d+", line)) > 2
    return has_many_numbers or any(sign in line for sign in "\t=:")


def _rows_after(row: RowName, rows: Sequence[RowName]) -> list[RowName]:
    return list(rows[rows.index(row) + 1 :]) if row in rows else []


def _require_room(count: int, room: int) -> None:
    if count > room:
        message = _("The pasted row has more entries than fit here: {count}, with room for {room}.")
        raise InputError(message.format(count=count, room=room))


def _fill_from_column(
    entries: list[str], instance: Instance, rows: Sequence[RowName], cursor: Cell
) -> dict[Cell, str]:
    """Fill cells as if each number were typed and followed by Enter."""
    cells = []
    for row in [cursor.row, *_rows_after(cursor.row, rows)]:
        cells += row.cells(instance)
    from_cursor = cells[cells.index(cursor) :]
    _require_room(len(entries), len(from_cursor))
    return {cell: entry for cell, entry in zip(from_cursor, entries, strict=False) if entry}


def _is_plain_list(line: re.Match[str]) -> bool:
    label_is_known = line["label"] is None or match_field(line["label"]) is not None
    return label_is_known and not _LETTER.search(line["values"])


def _fill_from_lists(
    lists: list[re.Match[str]],
    instance: Instance,
    rows: Sequence[RowName],
    cursor: Cell,
    origin: Origin,
) -> dict[Cell, str]:
    """Each list fills the row that its label names, or else the next row."""
    texts = {}
    row: RowName | None = cursor.row
    first = cursor.row.cells(instance).index(cursor) + 1
    for line in lists:
        if line["label"]:
            row, first = RowName(match_field(line["label"]) or ""), 1
        if row is None:
            origin.skip(quoted(line[0].strip(), 24))
            continue
        cells = row.cells(instance)
        if line["label"]:
            cells.sort()
        size = len(cells)
        is_labelled_u = bool(line["label"]) and row.field == "U"
        entries = split_list(line["values"].rstrip(". ")).best_fit(size, size - first + 1)
        start = first
        if len(entries) == size:
            start = 1
        elif is_labelled_u and len(entries) == 1:  # the length alone
            start = size
        _require_room(len(entries), room=size - start + 1)
        for cell, entry in zip(cells[start - 1 :], entries, strict=False):
            texts[cell] = printable(entry)
        later = _rows_after(row, rows)
        row = later[0] if later else None
    return texts
