"""Changes several files as one transaction: all of them or none."""

import errno
import hashlib
import json
import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from functools import partial
from pathlib import Path

from tracer.files.atomic_write import require_writable, with_retries, write_error


@contextmanager
def transaction(journal: Path) -> Iterator["Changes"]:
    """Apply the changes if the block succeeds. If any of them then fails, roll all back.

    If the program is killed, `recover` finishes from the journal.
    """
    changes = Changes(journal)
    try:
        yield changes
        changes.commit()
        changes.clean_up()
    except BaseException:  # Ctrl+C too
        changes.undo()
        changes.clean_up()
        raise


class Changes:
    """Pending file changes. Each new file is staged beside its target under a hidden name.

    Each operation is recorded before it is made, so that an interruption anywhere can be undone.
    """

    def __init__(self, journal: Path) -> None:
        self._journal = journal
        self._pending: dict[Path, Path | None] = {}  # by target; None removes it
        self._new_folders: list[Path] = []
        self._begun: list[Path] = []  # the targets that may have been changed
        self._temporary: set[Path] = set()
        self._token = os.urandom(3).hex()

    def make_folder(self, folder: Path) -> None:
        with _write_errors_for(folder):
            missing = [path for path in (folder, *folder.parents) if not path.exists()]
            for path in reversed(missing):
                self._new_folders.append(path)
                path.mkdir()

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
            self._log({"target": self._name(path.resolve()), "token": self._token})
            self._pending[path.resolve()] = None

    def _stage(self, path: Path) -> Path:
        if path.is_dir():
            raise IsADirectoryError(errno.EISDIR, os.strerror(errno.EISDIR))
        require_writable(path)
        self._log({"target": self._name(path), "token": self._token})
        temporary = self._pending[path] = self._hidden_path(path, "new")
        return temporary

    def _hidden_path(self, path: Path, suffix: str) -> Path:
        hidden = _hidden_path(path, self._token, suffix)
        self._temporary.add(hidden)
        return hidden

    def _log(self, entry: dict[str, object], durable: bool = False) -> None:
        with self._journal.open("a", encoding="utf-8") as file:
            file.write(json.dumps(entry) + "\n")
            if durable:
                file.flush()
                os.fsync(file.fileno())

    def _name(self, path: Path) -> str:
        """Relative to the journal, so that its folder may be moved before the recovery."""
        try:
            return os.path.relpath(path, self._journal.resolve().parent)
        except ValueError:  # it is on another drive
            return str(path)

    def commit(self) -> None:
        """This is where a file that is open in Excel fails: Windows refuses to replace it.

        The old file is copied, not moved, so that even a killed program leaves none missing.
        """
        with _write_errors_for(self._journal):
            plan = [
                [self._name(path), new is None, _digest(path)]
                for path, new in self._pending.items()
            ]
            self._log({"commit": plan, "token": self._token}, durable=True)
        for path, new in self._pending.items():
            with _write_errors_for(path):
                if path.exists():
                    shutil.copy2(path, self._hidden_path(path, "old"))
                self._begun.append(path)
                with_retries(partial(new.replace, path) if new else path.unlink)
        self._begun = []

    def undo(self) -> None:
        with suppress(OSError):
            self._journal.unlink()  # or a recovery would make the changes after all
        for path in reversed(self._begun):
            new, old = self._pending[path], self._hidden_path(path, "old")
            if (new or path).exists():  # it was not reached
                continue
            self._temporary.remove(old)  # if it cannot be put back, it is the only copy
            with suppress(OSError):
                with_retries(partial(old.replace, path) if old.exists() else path.unlink)

    def clean_up(self) -> None:
        """Remove the hidden files, and the folders that the changes have left empty."""
        for path in self._temporary:
            with suppress(OSError):
                with_retries(partial(path.unlink, missing_ok=True))
        emptied = [path.parent for path, new in self._pending.items() if new is None]
        for folder in [*emptied, *reversed(self._new_folders)]:
            with suppress(OSError):
                folder.rmdir()  # succeeds only if it is empty
        with suppress(OSError):
            with_retries(self._journal.unlink)


def recover(journal: Path) -> None:
    """Finish a transaction that was killed while it committed, or drop one that was not so far."""
    if not journal.is_file():
        return
    entries = []
    with _write_errors_for(journal):
        for line in journal.read_bytes().splitlines():
            with suppress(ValueError):  # the last line may be half written
                entries.append(json.loads(line))
    for entry in entries:
        for name, is_removed, digest in entry.get("commit", []):
            path = journal.parent / name
            new = _hidden_path(path, entry["token"], "new")
            with _write_errors_for(path):
                # A file that is different now was reached, or its owner has edited it since.
                if _digest(path) == digest and (is_removed or new.exists()):
                    with_retries(path.unlink if is_removed else partial(new.replace, path))
    for entry in (entry for entry in entries if "target" in entry):
        path = journal.parent / entry["target"]
        for suffix in ("new", "old"):
            with suppress(OSError):
                _hidden_path(path, entry["token"], suffix).unlink()
        for folder in path.resolve().parents:
            if journal.resolve().parent in folder.parents:
                with suppress(OSError):
                    folder.rmdir()  # succeeds only if it is empty
    with _write_errors_for(journal):
        journal.unlink()


def _hidden_path(path: Path, token: str, suffix: str) -> Path:
    return path.with_name(f".{path.name}.{token}.{suffix}")


def _digest(path: Path) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else ""


@contextmanager
def _write_errors_for(path: Path) -> Iterator[None]:
    try:
        yield
    except (OSError, ValueError) as error:
        raise write_error(path, error) from None
