"""A table as CSV or as a workbook. A text stays a text, even `=1+1`."""

import csv
import io
import zipfile
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from tracer.errors import printable

Rows = Sequence[Sequence[str | float]]

_LONG_AGO = (2000, 1, 1, 0, 0, 0)  # with no clock in it, the same table gives the same bytes
_FORMULA_STARTS = ("=", "+", "-", "@")

# Column widths, in characters.
_MARGIN = 2
_NARROWEST = 10
_NARROWEST_TO_FILL_IN = 22
_WIDEST = 60


def table_file(path: Path, rows: Rows) -> bytes:
    """The content of a file with this name."""
    return _workbook(rows) if path.suffix.lower() == ".xlsx" else _csv(rows)


def _csv(rows: Rows) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text)
    for row in rows:
        writer.writerow([_csv_cell(cell) for cell in row])
    return text.getvalue().encode("utf-8-sig")  # the mark tells Excel that it is UTF-8


def _csv_cell(cell: str | float) -> str:
    if not isinstance(cell, str):
        return f"{cell:.15g}"
    if cell.startswith(_FORMULA_STARTS):
        # CSV has no types. A leading apostrophe stops a spreadsheet from running the text.
        return "'" + printable(cell)
    return printable(cell)


def _workbook(rows: Rows) -> bytes:
    from openpyxl import Workbook
    from openpyxl.styles import Font
    from openpyxl.utils import get_column_letter
    from openpyxl.writer.excel import ExcelWriter

    book = Workbook()
    book.properties.created = book.properties.modified = datetime(*_LONG_AGO)
    sheet = book.worksheets[0]
    sheet.freeze_panes = "A2"
    for column, values in enumerate(zip(*rows, strict=True), 1):
        sheet.column_dimensions[get_column_letter(column)].width = _width(values)
        for row, value in enumerate(values, 1):
            cell = sheet.cell(row, column)
            if isinstance(value, str):
                # As text, what the teacher types into it later cannot turn into a date either.
                cell.value = printable(value) or None
                cell.number_format = "@"
                cell.data_type = "s"
            else:
                cell.value = value
    for cell in sheet[1]:
        cell.font = Font(bold=True)
    saved = io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(saved, "w")).save()
    return _without_clock(saved)


def _width(column: Sequence[str | float]) -> int:
    """A column that is empty under its header gets room for what will be typed in."""
    _header, *cells = column
    narrowest = _NARROWEST if any(cells) else _NARROWEST_TO_FILL_IN
    needed = max(len(str(value)) for value in column) + _MARGIN
    return min(max(needed, narrowest), _WIDEST)


def _without_clock(archive: io.BytesIO) -> bytes:
    """A workbook is a zip archive, which stamps each of its members with the time."""
    steady = io.BytesIO()
    with zipfile.ZipFile(archive) as source, zipfile.ZipFile(steady, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _LONG_AGO), source.read(name))
    return steady.getvalue()
