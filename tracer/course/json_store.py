"""A small JSON file in the user's folder, which two copies of the app may write at once."""

import json
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Generic, TypeVar

from tracer.errors import InputError
from tracer.files.atomic_write import cannot_write, rename_aside, write_file
from tracer.files.user_folder import home, make_folder
from tracer.language import _

Content = TypeVar("Content")

_SECONDS_TO_WAIT_FOR_LOCK = 3
_SIGNS_OF_DAMAGE = (ValueError, TypeError, KeyError, AttributeError, RecursionError, OverflowError)


class Damaged(Exception):
    """The file does not hold what its format promises."""


class SavedFile(Generic[Content]):
    """`parse` makes the content of the file's JSON, and may raise any sign of damage."""

    def __init__(self, name: str, format: int, parse: Callable[[Any], Content]) -> None:
        self.path = home() / f"{name}.json"
        self.format, self.parse = format, parse

    def read(self) -> Content | None:
        """None if there is no file yet."""
        try:
            saved = json.loads(self.path.read_bytes())
            if saved["format"] <= self.format:
                return self.parse(saved)
        except FileNotFoundError:
            return None
        except OSError as error:
            raise cannot_write(self.path, error) from None
        except _SIGNS_OF_DAMAGE:
            raise Damaged from None
        message = _(
            "This file is from a newer version, so it is left alone. Update flowshop-tracer."
        )
        raise InputError(message, str(self.path))

    def write(self, **keys: object) -> None:
        saved = {"format": self.format, **keys}
        write_file(self.path, json.dumps(saved, ensure_ascii=False, indent=1))

    def set_aside(self, why: str) -> Path:
        return rename_aside(self.path, f"{self.path.stem}.{why}")

    @contextmanager
    def locked(self) -> Iterator[None]:
        make_folder(self.path.parent)
        if sys.platform == "emscripten":  # in a browser, each tab has files of its own
            yield
            return
        from filelock import FileLock

        try:
            with FileLock(self.path.with_suffix(".lock"), timeout=_SECONDS_TO_WAIT_FOR_LOCK):
                yield
        except OSError as error:
            raise cannot_write(self.path, error) from None
