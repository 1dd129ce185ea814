"""Writes a table as CSV or .xlsx. Text is never saved as a formula, even `=1+1`."""

import csv
import io
import zipfile
from collections.abc import Iterable, Sequence
from datetime import datetime
from pathlib import Path
from typing import Any

from tracer.errors import printable

Rows = Sequence[Sequence[str | float]]

_FIXED_TIMESTAMP = (2000, 1, 1, 0, 0, 0)  # so that the same table gives the same bytes
_FORMULA_STARTS = ("=", "+", "-", "@")

# Column widths, in characters.
_MARGIN = 2
_MIN_WIDTH = 10
_MIN_EMPTY_WIDTH = 22
_MAX_WIDTH = 60


def encode_table(path: Path, rows: Rows) -> bytes:
    """The file's bytes: a workbook if the path ends in .xlsx, or else CSV."""
    if path.suffix.lower() == ".xlsx":
        return _encode_workbook(rows)
    return encode_csv(map(format_csv_cell, row) for row in rows)


def encode_csv(rows: Iterable[Iterable[str]]) -> bytes:
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue().encode("utf-8-sig")  # the BOM tells Excel that it is UTF-8


def format_csv_cell(cell: str | float) -> str:
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    if cell.startswith(_FORMULA_STARTS):
        # CSV has no types. A leading apostrophe stops a spreadsheet from running the text.
        return "'" + printable(cell)
    return printable(cell)


def _encode_workbook(rows: Rows) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter

    book = Workbook()
    book.properties.created = book.properties.modified = datetime(*_FIXED_TIMESTAMP)
    sheet = book.worksheets[0]
    sheet.freeze_panes = "A2"
    for column, values in enumerate(zip(*rows, strict=True), 1):
        sheet.column_dimensions[get_column_letter(column)].width = _column_width(values)
        for row, value in enumerate(values, 1):
            set_cell(sheet.cell(row, column), value)
    for cell in sheet[1]:
        cell.font = Font(bold=True)
    return encode_book(book)


def set_cell(cell: Any, value: str | float) -> None:
    if isinstance(value, str):
        # As text, what the teacher types into it later cannot turn into a date either.
        cell.value = printable(value) or None
        cell.number_format = "@"
        cell.data_type = "s"
    else:
        cell.value = value
        if cell.number_format == "@" or "%" in cell.number_format:
            cell.number_format = "General"


def encode_book(book: Any) -> bytes:
    from openpyxl.writer.excel import ExcelWriter

    saved = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(saved, "w")).save()
    return _reset_timestamps(saved)


def _column_width(column: Sequence[str | float]) -> int:
    """A column that is empty under its header gets room for what will be typed in."""
    _header, *cells = column
    min_width = _MIN_WIDTH if any(cells) else _MIN_EMPTY_WIDTH
    needed = max(len(str(value)) for value in column) + _MARGIN
    return min(max(needed, min_width), _MAX_WIDTH)


def _reset_timestamps(archive: io.BytesIO) -> bytes:
    """A workbook is a zip archive, which stamps each of its members with the time."""
    output = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(output, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _FIXED_TIMESTAMP), source.read(name))
    return output.getvalue()
