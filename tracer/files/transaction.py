"""Changes several files as one transaction: all of them or none."""

import errno
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from tracer.files.atomic_write import require_writable, write_error


@contextmanager
def transaction() -> Iterator["Changes"]:
    """Apply the changes if the block succeeds. If any of them then fails, roll all back."""
    changes = Changes()
    try:
        yield changes
        changes.commit()
    except BaseException:  # Ctrl+C too
        changes.undo()
        raise


class Changes:
    """Pending file changes. Each new file is staged beside its target under a hidden name."""

    def __init__(self) -> None:
        self._pending: dict[Path, Path | None] = {}  # by target; None removes it
        self._new_folders: list[Path] = []
        self._renamed: list[tuple[Path, Path]] = []
        self._token = os.urandom(3).hex()

    def make_folder(self, folder: Path) -> None:
        with _write_errors_for(folder):
            missing = [path for path in (folder, *folder.parents) if not path.exists()]
            for path in reversed(missing):
                path.mkdir()
                self._new_folders.append(path)

    def write(self, path: Path, content: str | bytes, *, durable: bool = False) -> None:
        """`durable` calls fsync, which is too slow for hundreds of pages."""
        data = content.encode("utf-8", "replace") if isinstance(content, str) else content
        with _write_errors_for(path):
            path = path.resolve()
            if path.is_file() and path.read_bytes() == data:
                self._pending.pop(path, None)  # it stays, even if it was to be removed
                return
            with self._stage(path).open("wb") as file:
                file.write(data)
                if durable:
                    file.flush()
                    os.fsync(file.fileno())

    def copy(self, source: Path, target: Path) -> None:
        self.make_folder(target.parent)
        with _write_errors_for(source):
            shutil.copy2(source, self._stage(target.resolve()))

    def remove(self, path: Path) -> None:
        if path.exists():
            self._pending[path.resolve()] = None

    def _stage(self, path: Path) -> Path:
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        require_writable(path)
        temporary = self._pending[path] = self._hidden_path(path, "new")
        return temporary

    def _hidden_path(self, path: Path, suffix: str) -> Path:
        return path.with_name(f".{path.name}.{self._token}.{suffix}")

    def commit(self) -> None:
        """This is where a file that is open in Excel fails: Windows refuses to rename it."""
        for path, new in self._pending.items():
            with _write_errors_for(path):
                if path.exists():
                    self._rename(path, self._hidden_path(path, "old"))
                if new:
                    self._rename(new, path)
        self._renamed.clear()
        for path in self._pending:
            with suppress(OSError):
                self._hidden_path(path, "old").unlink()
        for folder in {path.parent for path, new in self._pending.items() if new is None}:
            with suppress(OSError):
                folder.rmdir()  # succeeds only if it is empty

    def _rename(self, source: Path, target: Path) -> None:
        source.replace(target)
        self._renamed.append((source, target))

    def undo(self) -> None:
        for source, target in reversed(self._renamed):
            with suppress(OSError):
                target.replace(source)
        for new in filter(None, self._pending.values()):
            with suppress(OSError):
                new.unlink()
        for folder in reversed(self._new_folders):
            with suppress(OSError):
                folder.rmdir()


@contextmanager
def _write_errors_for(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise write_error(path, error) from None
