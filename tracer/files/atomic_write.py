"""Writes files atomically: completely or not at all."""

import errno
import os
import shutil
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from tracer.errors import InputError, printable
from tracer.language import _

_RETRY_DELAYS = (0.01, 0.05, 0.1, 0.3, 0.5)  # seconds


def with_retries(operation: Callable[[], object]) -> None:
    """On Windows a virus scanner holds a new file for a moment, and renaming it is refused."""
    for delay in _RETRY_DELAYS:
        try:
            operation()
            return
        except PermissionError:
            time.sleep(delay)
    operation()


def write_file(path: Path, content: str | bytes, *, durable: bool = True) -> None:
    """Text is encoded as UTF-8."""
    data = content.encode("utf-8", "replace") if isinstance(content, str) else content
    with open_atomic(path, durable=durable) as file:
        file.write(data)


@contextmanager
def open_atomic(path: Path, *, durable: bool = True) -> Iterator[BinaryIO]:
    """Open a temporary file that replaces `path` if the block succeeds.

    `durable` calls fsync, which is too slow for hundreds of files that can be regenerated.
    """
    try:
        if path.exists() and not path.is_file():
            with path.open("wb") as file:  # a device cannot be replaced; a folder raises
                yield file
        else:
            with _write_then_replace(path.resolve(), durable) as file:
                yield file
    except InputError:  # raised by the caller's block
        raise
    except (OSError, ValueError) as error:
        raise write_error(path, error) from None


def write_error(path: Path, error: Exception) -> InputError:
    code = getattr(error, "errno", None)
    if code == errno.ENOSPC:
        message = _("The disk is full. Free some space, or save elsewhere.")
    elif code in (errno.EACCES, errno.EPERM, errno.EROFS):
        message = _("Writing here is not allowed. Close the file if it is open, or save elsewhere.")
    elif code in (errno.ENOENT, errno.ENOTDIR):
        message = _("There is no such folder. Create it, or save elsewhere.")
    else:
        message = _("Cannot write this file ({reason}). Choose another name or folder.")
    reason = getattr(error, "strerror", None) or error
    return InputError(message.format(reason=reason), printable(str(path)))


def require_writable(path: Path) -> None:
    """Replacing a file by renaming would bypass its read-only flag."""
    if path.exists() and not os.access(path, os.W_OK):
        raise PermissionError(errno.EACCES, "read-only")


@contextmanager
def _write_then_replace(path: Path, durable: bool) -> Iterator[BinaryIO]:
    require_writable(path)
    temporary = path.with_name(f".{os.urandom(6).hex()}.tmp")
    try:
        with temporary.open("xb") as file:
            yield file
            if durable:
                file.flush()
                os.fsync(file.fileno())
        with suppress(OSError):
            shutil.copymode(path, temporary)
        with_retries(lambda: temporary.replace(path))
    finally:
        with suppress(OSError):
            temporary.unlink()


def rename_to_backup(path: Path, stem: str) -> Path:
    """Move a file out of the way instead of overwriting it."""
    return path.rename(unused_path(path, stem))


def unused_path(path: Path, stem: str) -> Path:
    """The first unused name of `stem-1`, `stem-2`, …, with the path's folder and extension."""
    number = 1
    while path.with_stem(f"{stem}-{number}").exists():
        number += 1
    return path.with_stem(f"{stem}-{number}")


def is_same_file(first: Path, second: Path) -> bool:
    try:
        return first.samefile(second)
    except OSError:
        return False
