"""Reading a text or bytes as a file, and making workbooks to read."""

import io
from dataclasses import replace

from openpyxl import Workbook

from tracer.files.detect_format import parse_bytes
from tracer.files.instances import OpenedFile
from tracer.files.source_location import Origin


def read(content, name="file", m=None, encoding=None, selection=None):
    """The instance, and the notice of what was skipped or guessed."""
    origin = Origin(name)
    data = content.encode() if isinstance(content, str) else content
    opened = OpenedFile(parse_bytes(data, origin, encoding), origin, selection)
    return opened.draft().build(m), origin.notice


def data_of(content, **options):
    return replace(read(content, **options)[0], title="", names=None)


def workbook(*sheets):
    book = Workbook()
    for rows in sheets:
        sheet = book.create_sheet()
        for row in rows:
            sheet.append(row)
    book.save(data := io.BytesIO())
    return data.getvalue()
