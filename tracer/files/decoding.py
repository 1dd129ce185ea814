"""Reads a file as bytes and decodes it to normalized text."""

import codecs
import errno
import re
import sys
from os import PathLike
from pathlib import Path

from tracer.errors import InputError, quoted
from tracer.files.limits import MAX_BYTES, MAX_MEGABYTES, MAX_VALUES
from tracer.files.source_location import Origin, errors_at, too_many_values_error
from tracer.files.unsupported_formats import reject_by_signature
from tracer.language import _

Source = str | PathLike[str]

# UTF-32 comes first, because its mark begins with that of UTF-16.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_UNUSUAL_SPACE = re.compile("[\x00\x1a\xa0\u2000-\u200a\u202f\u3000]")
_INVISIBLE = re.compile("[\ufeff\u200b\u200e\u200f\u2060\xad]|\x1b\\[[0-9;]*m")
_LINE_END = re.compile("\r{1,2}\n|[\r\x0b\x0c\x85\u2028\u2029]")
_CONTROL_BYTE = re.compile(rb"[\x00-\x08\x0e-\x19]")
_FENCE = re.compile(r"^(?:```|~~~)[^\n`]*$", re.MULTILINE)

# The start of a file is enough to detect its type and encoding.
_SAMPLE_BYTES = 4000
_LETTER_SAMPLE_BYTES = 100_000
_MAX_CONTROL_BYTES = 8  # a text may have a few by accident


def origin_of(source: Source) -> Origin:
    return Origin(_("standard input") if source == "-" else str(source))


def read_bytes(source: Source) -> bytes:
    """A whole file, or standard input for `-`."""
    place = origin_of(source).at()
    try:
        if source == "-":
            data = sys.stdin.buffer.read(MAX_BYTES + 1) if sys.stdin else b""
        elif Path(source).is_dir():
            raise InputError(_("This is a folder. Name a file in it."), place)
        else:
            with Path(source).open("rb") as file:
                data = file.read(MAX_BYTES + 1)
    except OSError as error:
        message = _("Cannot read this file ({reason}). Check that you may open it.")
        if error.errno in (errno.ENOENT, errno.EINVAL):  # Windows finds a name with * invalid
            message = _("There is no such file. Check its name and folder.")
        raise InputError(message.format(reason=error.strerror), place) from None
    if len(data) > MAX_BYTES:
        raise file_too_large_error(place)
    return data


def file_too_large_error(place: str) -> InputError:
    message = _("The file holds more than {limit} MB. Save only the data, in a smaller file.")
    return InputError(message.format(limit=MAX_MEGABYTES), place)


def decode(data: bytes, origin: Origin, encoding: str | None = None) -> str:
    """Decode and clean text. A byte-order mark takes priority, then `encoding`, then a guess."""
    reject_by_signature(data, origin.at())
    bom_encoding = next((name for bom, name in _BYTE_ORDER_MARKS if data.startswith(bom)), None)
    encoding = bom_encoding or encoding or _guess_encoding(data, origin)
    if _is_binary(data, encoding):
        raise InputError(
            _("This is not a text file. Save the data as YAML, CSV or .xlsx."), origin.at()
        )
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        message = _(
            "This is not {encoding} text. Save the file as UTF-8, or name its encoding"
            " with --encoding."
        )
        line = data.count(b"\n", 0, error.start) + 1
        raise InputError(message.format(encoding=encoding), origin.line(line)) from None
    except (LookupError, ValueError):
        message = _("{value} is not an encoding. Try utf-8, cp1251 or cp866.")
        raise InputError(message.format(value=quoted(encoding)), "--encoding") from None
    with errors_at(origin.at()):
        return clean_text(text)


def _is_binary(data: bytes, encoding: str) -> bool:
    if "16" in encoding or "32" in encoding:  # in UTF-16/32, such bytes are parts of letters
        return False
    return len(_CONTROL_BYTE.findall(data[:_SAMPLE_BYTES])) > _MAX_CONTROL_BYTES


def clean_text(text: str) -> str:
    """Normalize spaces and line ends, and drop a Markdown fence. Line numbers do not change."""
    if max(text.count("\n"), text.count("\r")) > MAX_VALUES:
        raise too_many_values_error("")
    text = _UNUSUAL_SPACE.sub(" ", text)
    text = _INVISIBLE.sub("", text)
    text = _LINE_END.sub("\n", text)
    return _extract_fenced_block(text)


def _extract_fenced_block(text: str) -> str:
    """If the text has one fenced block, closed or not, the block alone."""
    before, *after_fences = _FENCE.split(text, maxsplit=3)
    if len(after_fences) in (1, 2) and after_fences[0].strip():
        return "\n" * before.count("\n") + after_fences[0]
    return text


def _guess_encoding(data: bytes, origin: Origin) -> str:
    if utf16 := _detect_utf16_without_bom(data[:_SAMPLE_BYTES]):
        return utf16
    if _is_mostly_utf8(data):
        return "utf-8"  # a stray byte in it is reported, with its line
    # A Cyrillic word is all high bytes; a Western one has a few among ASCII letters.
    sample = data[:_LETTER_SAMPLE_BYTES]
    cyrillic = len(re.findall(rb"[\xc0-\xff](?=[\xc0-\xff])", sample))
    western = len(re.findall(rb"[a-zA-Z][\xc0-\xff]|[\xc0-\xff][a-zA-Z]", sample))
    guess = "cp1252" if western > cyrillic else "cp1251"
    origin.note(_("read as {encoding} (--encoding sets another)").format(encoding=guess))
    return guess


def _detect_utf16_without_bom(sample: bytes) -> str | None:
    """UTF-16 puts a zero byte beside every digit and Latin letter, always on the same side."""
    even_zeros, odd_zeros = sample[::2].count(0), sample[1::2].count(0)
    many = len(sample) / 5
    few = many / 4
    if even_zeros > many and odd_zeros < few:
        return "utf-16-be"
    if odd_zeros > many and even_zeros < few:
        return "utf-16-le"
    return None


def _is_mostly_utf8(data: bytes) -> bool:
    text = data.decode("utf-8", errors="replace")
    invalid = text.count("\ufffd") - data.count("\ufffd".encode())
    non_ascii = len(text) - len(text.encode("ascii", errors="ignore"))
    valid = non_ascii - invalid
    return invalid == 0 or valid > invalid
