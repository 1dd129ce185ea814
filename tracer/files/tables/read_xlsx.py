"""Reads an .xlsx workbook into rows of cells."""

import io
import re
import warnings
from typing import TYPE_CHECKING, Any, NamedTuple

from tracer.errors import InputError, printable, quoted
from tracer.files.decoding import clean_text, file_too_large_error
from tracer.files.limits import MAX_BYTES
from tracer.files.numbers import UNSAVED_FORMULA
from tracer.files.source_location import Origin, join_truncated
from tracer.files.tables.cells import CellTable, collect_lines
from tracer.files.unsupported_formats import reject_by_signature, reject_by_zip_members
from tracer.language import _

if TYPE_CHECKING:
    from zipfile import ZipFile

_STRICT_XML_MARKER = b"purl.oclc.org/ooxml"
_XML_TRUE = ("1", "true")


class _SheetDetails(NamedTuple):
    """What openpyxl's read-only mode omits from a sheet. Rows and columns count from 1."""

    hidden_rows: set[int]
    hidden_columns: list[range]
    unsaved_formulas: dict[int, list[int]]  # their columns, by row


def is_workbook(data: bytes) -> bool:
    """Whether the bytes begin as a zip archive does, or as an old or encrypted Office file."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_sheets(data: bytes, origin: Origin, with_percents: bool = False) -> list[CellTable]:
    """Read the visible, non-empty sheets. Formulas give their saved values.

    `with_percents` reads a cell that shows 85% as that text, and not as 0.85.
    """
    from zipfile import ZipFile

    reject_by_signature(data, origin.at())
    try:
        with ZipFile(io.BytesIO(data)) as archive, warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and other things that we do not read
            _reject_unsupported(archive, origin)
            return _load_sheets(data, archive, origin, with_percents)
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own: a damaged file can raise any
        message = _(
            "Cannot open this as an .xlsx workbook. Save it again as .xlsx or CSV,"
            " with no password."
        )
        raise InputError(message, origin.at()) from None


def _reject_unsupported(archive: "ZipFile", origin: Origin) -> None:
    reject_by_zip_members(archive.namelist(), origin.at())
    if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
        raise file_too_large_error(origin.at())
    if _STRICT_XML_MARKER in archive.read("_rels/.rels"):
        message = _(
            "This workbook is in the Strict Open XML format. Save it again with the type"
            " Excel Workbook (.xlsx), or as CSV."
        )
        raise InputError(message, origin.at())


def _load_sheets(
    data: bytes, archive: "ZipFile", origin: Origin, with_percents: bool
) -> list[CellTable]:
    from openpyxl import load_workbook

    tables = []
    sheet: Any
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        name = printable(sheet.title)
        if sheet.sheet_state != "visible":
            origin.note(_("did not read the hidden sheet {value}").format(value=quoted(name)))
            continue
        sheet.reset_dimensions()  # the size a file declares may be wrong
        details = _read_details(archive.read(sheet._worksheet_path))
        values = sheet.iter_rows(values_only=True)
        if with_percents:
            values = (tuple(map(_value_or_percent, row)) for row in sheet.iter_rows())
        texts = (
            (number, _format_row(row, details.unsaved_formulas.get(number, [])))
            for number, row in enumerate(values, 1)
        )
        if lines := collect_lines(texts, origin):
            tables.append(CellTable(lines, origin, sheet=name))
            _note_hidden(tables[-1], details)
    return tables


def _read_details(xml: bytes) -> _SheetDetails:
    from xml.etree.ElementTree import iterparse

    from openpyxl.utils import coordinate_to_tuple

    details = _SheetDetails(set(), [], {})
    if b"hidden" not in xml and b"f>" not in xml and b"<f " not in xml:
        return details
    number = 0
    for _event, element in iterparse(io.BytesIO(xml)):
        tag = element.tag.rpartition("}")[2]
        if tag == "col" and element.get("hidden") in _XML_TRUE:
            details.hidden_columns.append(
                range(int(element.attrib["min"]), int(element.attrib["max"]) + 1)
            )
        elif tag == "row":
            number = int(element.get("r", number + 1))
            if element.get("hidden") in _XML_TRUE:
                details.hidden_rows.add(number)
            for column, cell in enumerate(element, 1):
                has_value = cell.findtext("{*}v") or cell.get("t") == "str"  # "" is a value too
                if cell.find("{*}f") is not None and not has_value:
                    column = coordinate_to_tuple(cell.attrib["r"])[1] if cell.get("r") else column
                    details.unsaved_formulas.setdefault(number, []).append(column)
            element.clear()
    return details


def _note_hidden(table: CellTable, details: _SheetDetails) -> None:
    """Hidden rows and columns are read like the others, which the user may not expect."""
    from openpyxl.utils import get_column_letter

    rows = [str(line.number) for line in table.lines if line.number in details.hidden_rows]
    if rows:
        note = _("the hidden rows {names} of the sheet {value} count like the others")
        table.origin.note(note.format(names=join_truncated(rows, 12), value=quoted(table.sheet)))
    if details.hidden_columns:
        in_use = {i for line in table.lines for i, cell in enumerate(line.cells, 1) if cell}
        hidden = [i for i in sorted(in_use) if any(i in span for span in details.hidden_columns)]
        if hidden:
            note = _("the hidden columns {names} of the sheet {value} count like the others")
            names = join_truncated(list(map(get_column_letter, hidden)), 12)
            table.origin.note(note.format(names=names, value=quoted(table.sheet)))


def _value_or_percent(cell: Any) -> object:
    is_number = type(cell.value) in (int, float)
    # A sign in quotes, or after a backslash, is only drawn, and multiplies nothing.
    if is_number and "%" in re.sub(r'"[^"]*"|\\.', "", cell.number_format):
        return f"{100 * cell.value:.12g}%"
    return cell.value


def _format_row(row: tuple[object, ...], unsaved_formulas: list[int]) -> list[str]:
    texts = list(map(_format_cell, row))
    for column in unsaved_formulas:
        texts[column - 1] = UNSAVED_FORMULA
    return texts


def _format_cell(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"  # a spreadsheet keeps 15 digits: its 0.1 + 0.2 is 0.3
    if not isinstance(value, str):
        return str(value)
    if "_x" in value:  # Excel saves a carriage return as _x000D_
        from openpyxl.utils.escape import unescape

        value = unescape(value)
    return clean_text(value)
