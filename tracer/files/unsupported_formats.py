"""Recognises unsupported file formats (PDF, images, Word, archives) by content and rejects them."""

import re

from tracer.errors import InputError
from tracer.language import N_, _

SIGNATURE_BYTES = 100  # enough to recognise an image, a PDF or a non-zip archive

_WORD_MESSAGE = N_(
    "This is a document of Word or another word processor. Copy its text into a plain text file,"
    " or into Excel."
)
_ARCHIVE_MESSAGE = N_("This is an archive. Unpack it, and use the files in it.")
_MESSAGE_BY_SIGNATURE = {
    rb"%PDF-": N_("This is a PDF, whose numbers we cannot read. Type them into a text file."),
    rb"\xff\xd8\xff|\x89PNG|GIF8[79]a|RIFF....WEBP|....ftyp(hei|mif|avif)|II\*\0|MM\0\*": N_(
        "This is a picture, whose numbers we cannot read. Type them into a text file."
    ),
    rb"\{\\rtf|PK.{28}mimetypeapplication/vnd.oasis.opendocument.text": _WORD_MESSAGE,
    rb"Rar!\x1a|7z\xbc\xaf": _ARCHIVE_MESSAGE,
}
_LEGACY_WORD_MARKER = "WordDocument".encode("utf-16-le")


def reject_by_signature(data: bytes, place: str) -> None:
    for signature, message in _MESSAGE_BY_SIGNATURE.items():
        if re.match(signature, data, re.DOTALL):
            raise InputError(_(message), place)
    if data.startswith(b"\xd0\xcf\x11\xe0") and _LEGACY_WORD_MARKER in data:
        raise InputError(_(_WORD_MESSAGE), place)


def reject_by_zip_members(names: list[str], place: str) -> None:
    """Workbooks and Word files are zip archives too, so the member names tell them apart."""
    if is_plain_archive(names):
        raise InputError(_(_ARCHIVE_MESSAGE), place)
    if any(name.startswith("word/") for name in names):
        raise InputError(_(_WORD_MESSAGE), place)


def is_plain_archive(names: list[str]) -> bool:
    is_document = any(name.startswith(("xl/", "word/", "_rels/")) for name in names)
    return not is_document and "mimetype" not in names
