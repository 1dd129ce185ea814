"""A small JSON file in the user's folder, which two copies of the app may write at once."""

import json
from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, ClassVar, Generic, TypeVar

from tracer.errors import InputError
from tracer.files.atomic_write import rename_to_backup, write_error, write_file
from tracer.files.lock import locked
from tracer.files.user_folder import data_folder, make_folder
from tracer.language import _

Content = TypeVar("Content")

_PARSE_ERRORS = (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError)


class _DamagedStore(Exception):
    """The file is not valid JSON of the expected shape."""


class JsonStore(ABC, Generic[Content]):
    """A file error never interrupts the user: it is reported once, through `take_messages`."""

    NAME: ClassVar[str]
    FORMAT: ClassVar[int]
    DAMAGED: ClassVar[str]  # a message, with the {path} under which the old file is kept
    NOT_SAVED: ClassVar[str]

    def __init__(self) -> None:
        self._content: Content | None = None
        self._unsaved: list[Callable[[Content], None]] = []
        self._messages: list[str] = []
        self._reported: set[str] = set()

    @abstractmethod
    def empty(self) -> Content: ...

    @abstractmethod
    def from_json(self, saved: Any) -> Content:
        """May raise any of `_PARSE_ERRORS`."""

    @abstractmethod
    def to_json(self, content: Content) -> dict[str, object]: ...

    @property
    def path(self) -> Path:
        return data_folder() / f"{self.NAME}.json"

    @property
    def content(self) -> Content:
        """Loaded on first use."""
        if self._content is None:
            self._content = self.empty()
            with self._reporting_failure():
                try:
                    self._content = self._read()
                except _DamagedStore:
                    with self._locked():  # another copy of the app may have replaced it meanwhile
                        self._content = self._read_or_set_aside()
        return self._content

    def update(self, change: Callable[[Content], None]) -> None:
        """Apply the change, then replay it on the file, which another app may have changed."""
        change(self.content)
        self._unsaved.append(change)
        with self._reporting_failure(), self._locked():
            content = self._read_or_set_aside()
            for unsaved in self._unsaved:
                unsaved(content)
            saved = {"format": self.FORMAT, **self.to_json(content)}
            write_file(self.path, json.dumps(saved, ensure_ascii=False, indent=1))
            self._content, self._unsaved = content, []

    def reset(self) -> Path | None:
        """Empty the store, and return the path of the old file's backup."""
        with self._locked():
            with suppress(_DamagedStore):
                self._read()  # raises for a newer version's file, which must not be moved
            self._content, self._unsaved = self.empty(), []
            return rename_to_backup(self.path, f"{self.NAME}.old") if self.path.exists() else None

    def take_messages(self) -> list[str]:
        messages, self._messages = self._messages, []
        return messages

    def _report(self, message: str) -> None:
        if message not in self._reported:
            self._reported.add(message)
            self._messages.append(message)

    @contextmanager
    def _reporting_failure(self) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            self._report(f"{_(self.NOT_SAVED)} {error}")

    def _read(self) -> Content:
        try:
            saved = json.loads(self.path.read_bytes())
            if saved["format"] <= self.FORMAT:
                return self.from_json(saved)
        except FileNotFoundError:
            return self.empty()
        except OSError as error:
            raise write_error(self.path, error) from None
        except _PARSE_ERRORS:
            raise _DamagedStore from None
        message = _(
            "This file is from a newer version, so it is left alone. Update flowshop-tracer."
        )
        raise InputError(message, str(self.path))

    def _read_or_set_aside(self) -> Content:
        try:
            return self._read()
        except _DamagedStore:
            backup = rename_to_backup(self.path, f"{self.NAME}.damaged")
            self._report(_(self.DAMAGED).format(path=backup))
            return self.empty()

    @contextmanager
    def _locked(self) -> Iterator[None]:
        make_folder(self.path.parent)
        try:
            with locked(self.path.with_suffix(".lock")):
                yield
        except OSError as error:
            raise write_error(self.path, error) from None
