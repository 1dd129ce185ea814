"""Fetches the libraries for workbooks and reports when one of them is first imported."""

import gzip
import sys
from collections.abc import Callable
from importlib.abc import MetaPathFinder
from pathlib import Path

from tracer.errors import InputError
from tracer.language import _

_NAMES = ("openpyxl", "jinja2")
_ARCHIVE = "/extras.zip"


class LateLibraries(MetaPathFinder):
    def __init__(self, fetch: Callable[[], bytes]) -> None:
        self.fetch = fetch

    def find_spec(self, name: str, *_others: object) -> None:
        """It only puts them on the path, where the usual finders then look."""
        if name in _NAMES and _ARCHIVE not in sys.path:
            try:
                Path(_ARCHIVE).write_bytes(gzip.decompress(self.fetch()))
            except Exception:  # JavaScript's errors have no class of their own here
                message = _(
                    "A part of the app could not be loaded. Check the connection, and try again."
                )
                raise InputError(message) from None
            sys.path.append(_ARCHIVE)
