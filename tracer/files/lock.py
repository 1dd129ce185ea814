"""Keeps two copies of the program from changing the same files at once."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path

from tracer.files.atomic_write import write_error

_TIMEOUT_SECONDS = 3


@contextmanager
def locked(lock_file: Path, on_wait: Callable[[], None] | None = None) -> Iterator[None]:
    """With `on_wait`, it calls that and waits as long as it takes. Otherwise it soon gives up."""
    if sys.platform == "emscripten":  # in a browser, each tab has files of its own
        yield
        return
    from filelock import FileLock, Timeout

    lock = FileLock(lock_file)
    try:
        try:
            lock.acquire(timeout=_TIMEOUT_SECONDS)
        except Timeout:
            if on_wait is None:
                raise
            on_wait()
            lock.acquire()
    except OSError as error:
        raise write_error(lock_file.parent, error) from None
    try:
        yield
    finally:
        lock.release()  # the file stays: deleting it could let two waiting runs in at once
