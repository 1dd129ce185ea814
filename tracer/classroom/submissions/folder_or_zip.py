"""List the submitted files in a folder or a zip, without unpacking to disk."""

import re
import zipfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from tracer.errors import InputError, printable
from tracer.files.decoding import file_too_large_error, read_bytes
from tracer.files.limits import MAX_BYTES, MAX_RETURNED_FILES, MAX_ZIP_MEGABYTES
from tracer.files.unsupported_formats import SIGNATURE_BYTES, is_plain_archive, reject_by_signature
from tracer.language import _

_JUNK_NAME = re.compile(r"\.[^.].*|~\$.*|__macosx|thumbs\.db|desktop\.ini", re.IGNORECASE)
_UTF8_FLAG = 0x800


class SubmittedFile(NamedTuple):
    name: str  # a relative path, since learning platforms give each student a folder
    read: Callable[[], bytes]


def list_folder(folder: Path, should_skip: Callable[[Path], bool]) -> list[SubmittedFile]:
    files = [path for path in folder.rglob("*") if path.is_file() and not should_skip(path)]
    found = [(path.relative_to(folder).as_posix(), path) for path in files]
    return _filter_and_sort(
        [SubmittedFile(printable(name), partial(read_bytes, path)) for name, path in found], folder
    )


def is_zip(path: Path) -> bool:
    with suppress(OSError, ValueError, zipfile.BadZipFile), zipfile.ZipFile(path) as archive:
        return is_plain_archive(archive.namelist()) or path.suffix.lower() == ".zip"
    if path.suffix.lower() == ".zip" and path.is_file():
        message = _("This zip is damaged. Download it again, or unpack it and name the folder.")
        raise InputError(message, printable(str(path)))
    return False


@contextmanager
def open_zip(path: Path) -> Iterator[list[SubmittedFile]]:
    with zipfile.ZipFile(path) as archive:
        members = {_decode_name(member): member for member in archive.infolist()}
        found = [
            SubmittedFile(printable(name), partial(_read_member, archive, members[name]))
            for name in members
            if not name.endswith("/")
        ]
        # Pictures and PDFs are large, but only their first bytes are read.
        to_read = (member for member in members.values() if _is_readable(archive, member))
        if sum(member.file_size for member in to_read) > MAX_ZIP_MEGABYTES * 1024 * 1024:
            message = _("This zip holds more than {limit} MB of sheets. Mark it in parts.")
            raise InputError(message.format(limit=MAX_ZIP_MEGABYTES), printable(str(path)))
        yield _filter_and_sort(found, path)


def _decode_name(member: zipfile.ZipInfo) -> str:
    """A name without the UTF-8 flag is either UTF-8 anyway, or cp866 from a Cyrillic Windows."""
    name = member.filename.replace("\\", "/")
    if member.flag_bits & _UTF8_FLAG:
        return name
    try:
        return name.encode("cp437").decode("utf-8")
    except UnicodeEncodeError:  # Python found the true name in an extra field
        return name
    except UnicodeDecodeError:
        return name.encode("cp437").decode("cp866")


def _is_readable(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bool:
    try:
        _check_member(archive, member)
    except InputError:
        return False
    return True


def _check_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> None:
    if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        raise _unpack_error()  # the other methods cannot be read a little at a time
    reject_by_signature(_read_first_bytes(archive, member, SIGNATURE_BYTES), "")
    if member.file_size > MAX_BYTES:
        raise file_too_large_error("")


def _read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo) -> bytes:
    _check_member(archive, member)
    return _read_first_bytes(archive, member, member.file_size + 1)


def _read_first_bytes(archive: zipfile.ZipFile, member: zipfile.ZipInfo, count: int) -> bytes:
    try:
        with archive.open(member) as file:
            return file.read(count)
    except Exception:  # a damaged or locked member can raise many kinds of exception
        raise _unpack_error() from None


def _unpack_error() -> InputError:
    return InputError(
        _("Cannot take this out of the zip. Unpack the zip yourself, and name the folder.")
    )


def _filter_and_sort(files: list[SubmittedFile], place: Path) -> list[SubmittedFile]:
    files = [file for file in files if not any(map(_JUNK_NAME.fullmatch, file.name.split("/")))]
    files.sort(key=lambda file: file.name.rsplit(".", 1))  # so that `a (1).txt` follows `a.txt`
    if len(files) > MAX_RETURNED_FILES:
        message = _("There are {count} files here, and the limit is {limit}. Mark them in parts.")
        message = message.format(count=len(files), limit=MAX_RETURNED_FILES)
        raise InputError(message, printable(str(place)))
    return files
