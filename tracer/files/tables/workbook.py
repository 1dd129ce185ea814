"""From an .xlsx workbook to rows of cells."""

import io
import warnings

from tracer.errors import InputError, printable
from tracer.files.decoding import clean, too_large
from tracer.files.limits import MAX_BYTES
from tracer.files.origin import Origin
from tracer.files.tables.cells import Table, filled_lines
from tracer.language import _


def is_workbook(data: bytes) -> bool:
    """Whether the bytes begin as a zip archive does, or as an old or encrypted Office file."""
    return data.startswith((b"PK\x03\x04", b"\xd0\xcf\x11\xe0"))


def read_sheets(data: bytes, origin: Origin) -> list[Table]:
    """The visible sheets that have something on them. Formulas give their saved values."""
    import zipfile

    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            if sum(member.file_size for member in archive.infolist()) > MAX_BYTES:
                raise too_large(origin.at())
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and other things that we do not read
            return _sheets(data, origin)
    except InputError:
        raise
    except Exception:  # openpyxl has no error of its own: a damaged file can raise any
        message = _(
            "Cannot open this as an .xlsx workbook. Save it again as .xlsx or CSV,"
            " with no password."
        )
        raise InputError(message, origin.at()) from None


def _sheets(data: bytes, origin: Origin) -> list[Table]:
    from openpyxl import load_workbook

    tables = []
    for sheet in load_workbook(io.BytesIO(data), read_only=True, data_only=True).worksheets:
        if sheet.sheet_state != "visible":
            continue
        sheet.reset_dimensions()  # the size a file declares may be wrong
        rows = (map(_shown, row) for row in sheet.iter_rows(values_only=True))
        if lines := filled_lines(enumerate(rows, 1), origin):
            tables.append(Table(lines, origin, sheet=printable(sheet.title)))
    return tables


def _shown(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, float):
        return f"{value:.15g}"  # a spreadsheet keeps 15 digits: its 0.1 + 0.2 is 0.3
    return clean(value) if isinstance(value, str) else str(value)
