"""Files that people hand in and we cannot read, each told by its content."""

import re

from tracer.errors import InputError
from tracer.language import N_, _

HEAD_BYTES = 100  # enough to tell a picture, a PDF or a foreign archive

_WORD = N_(
    "This is a document of Word or another word processor. Copy its text into a plain text file,"
    " or into Excel."
)
_ARCHIVE = N_("This is an archive. Unpack it, and use the files in it.")
_BEGINNINGS = {
    rb"%PDF-": N_("This is a PDF, whose numbers we cannot read. Type them into a text file."),
    rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF....WEBP|....ftyp(hei|mif|avif)|II\*\0|MM\0\*": N_(
        "This is a picture, whose numbers we cannot read. Type them into a text file."
    ),
    rb"\{\\rtf|PK.{28}mimetypeapplication/vnd.oasis.opendocument.text": _WORD,
    rb"Rar!\x1a|7z\xbc\xaf": _ARCHIVE,
}
_OLD_WORD = "WordDocument".encode("utf-16-le")


def refuse_by_its_beginning(data: bytes, place: str) -> None:
    for beginning, message in _BEGINNINGS.items():
        if re.match(beginning, data, re.DOTALL):
            raise InputError(_(message), place)
    if data.startswith(b"\xd0\xcf\x11\xe0") and _OLD_WORD in data:
        raise InputError(_(_WORD), place)


def refuse_by_its_members(names: list[str], place: str) -> None:
    """Of a zip archive, which a workbook and a Word file are too."""
    if is_plain_archive(names):
        raise InputError(_(_ARCHIVE), place)
    if any(name.startswith("word/") for name in names):
        raise InputError(_(_WORD), place)


def is_plain_archive(names: list[str]) -> bool:
    is_a_document = any(name.startswith(("xl/", "word/", "_rels/")) for name in names)
    return not is_a_document and "mimetype" not in names
