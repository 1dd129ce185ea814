"""Writing a table as CSV or as a workbook. A text stays a text, even `=1+1`."""

import csv
import io
import zipfile
from collections.abc import Sequence
from datetime import datetime
from pathlib import Path

from tracer.errors import printable
from tracer.files.writing import write_file

Rows = Sequence[Sequence[str | float]]

_LONG_AGO = (2000, 1, 1, 0, 0, 0)  # with no clock in it, the same table gives the same bytes


def write_table(path: Path, rows: Rows) -> None:
    write_file(path, _workbook(rows) if path.suffix.lower() == ".xlsx" else _csv(rows))


def _csv(rows: Rows) -> bytes:
    def defused(cell: str | float) -> str:
        if not isinstance(cell, str):
            return f"{cell:g}"
        # CSV has no types. A leading apostrophe stops a spreadsheet from running the text.
        return "'" * cell.startswith(("=", "+", "-", "@")) + printable(cell)

    text = io.StringIO()
    csv.writer(text).writerows([list(map(defused, row)) for row in rows])
    return text.getvalue().encode("utf-8-sig")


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
        longest = max(len(str(value)) for value in values)
        sheet.column_dimensions[get_column_letter(column)].width = min(
            max(longest + 2, 22 * (not any(values[1:])), 10), 60
        )
        for row, value in enumerate(values, 1):
            cell = sheet.cell(row, column)
            if isinstance(value, str):
                # As text, what the teacher types into it later cannot turn into a date either.
                cell.value, cell.number_format = printable(value) or None, "@"
                cell.data_type = "s"
            else:
                cell.value = value
    for cell in sheet[1]:
        cell.font = Font(bold=True)
    stamped, steady = io.BytesIO(), io.BytesIO()
    ExcelWriter(book, zipfile.ZipFile(stamped, "w")).save()
    with zipfile.ZipFile(stamped) as source, zipfile.ZipFile(steady, "w") as target:
        for name in source.namelist():
            target.writestr(zipfile.ZipInfo(name, _LONG_AGO), source.read(name))
    return steady.getvalue()
