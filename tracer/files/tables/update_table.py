"""Changes cells of a CSV file or a workbook, and leaves the rest as its owner had it."""

import csv
import io
import warnings
from collections.abc import Mapping
from contextlib import suppress

from tracer.errors import printable
from tracer.files.decoding import decode
from tracer.files.tables.cells import CellTable
from tracer.files.tables.write_table import encode_book, encode_csv, format_csv_cell, set_cell

# By a line's number as it was read, and a column from 0. Later numbers than any make new lines.
CellChanges = Mapping[tuple[int, int], str | float]


def update_table(
    data: bytes, table: CellTable, changes: CellChanges, encoding: str | None
) -> bytes:
    """`table` is what was read from `data`."""
    if table.sheet:
        return _update_workbook(data, table.sheet, changes)
    text = decode(data, table.origin, encoding)
    reader = csv.reader(io.StringIO(text), delimiter=table.separator)
    rows, start = {}, 1
    for cells in reader:  # a cell may span lines
        rows[start], start = cells, reader.line_num + 1
    for (line, column), value in changes.items():
        cells = rows.setdefault(line, [])
        cells += [""] * (column + 1 - len(cells))
        cells[column] = format_csv_cell(value)
    lines = (rows[number] for number in sorted(rows))
    return encode_csv(cells for cells in lines if any(cells) and not cells[0].startswith("sep="))


def _update_workbook(data: bytes, name: str, changes: CellChanges) -> bytes:
    """Formulas and formats stay. openpyxl drops charts and pictures."""
    from openpyxl import load_workbook

    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        book = load_workbook(io.BytesIO(data))
    sheet = next(each for each in book.worksheets if printable(each.title) == name)
    for (line, column), value in changes.items():
        with suppress(AttributeError):  # a cell that is merged into another takes no value
            set_cell(sheet.cell(line, column + 1), value)
    return encode_book(book)
