"""Keeps two copies of the program from changing the same files at once."""

import errno
import sys
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from tracer.files.atomic_write import write_error

_TIMEOUT_SECONDS = 3
_NO_LOCKS = (errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP, errno.EINVAL)


@contextmanager
def locked(lock_file: Path, on_wait: Callable[[], None] | None = None) -> Iterator[bool]:
    """Whether there is a lock, which some file systems lack.

    With `on_wait`, it calls that and waits as long as it takes. Otherwise it soon gives up.
    """
    with ExitStack() as stack:
        has_lock = False
        try:
            if sys.platform != "emscripten":  # in a browser, each tab has files of its own
                stack.callback(_acquire(lock_file, on_wait))
                has_lock = True
        except OSError as error:
            if error.errno not in _NO_LOCKS:
                raise write_error(lock_file.parent, error) from None
        yield has_lock


def _acquire(lock_file: Path, on_wait: Callable[[], None] | None) -> Callable[[], None]:
    """Returns what releases it. The file stays: deleting it could let two runs in at once."""
    from filelock import FileLock, Timeout

    if sys.platform != "win32":
        import fcntl

        # Some versions of filelock take a file system with no locks for a busy one, and wait.
        with lock_file.open("ab") as file, suppress(BlockingIOError):
            fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
    lock = FileLock(lock_file)
    try:
        lock.acquire(timeout=_TIMEOUT_SECONDS)
    except Timeout:
        if on_wait is None:
            raise
        on_wait()
        lock.acquire()
    return lock.release
