"""Write the files of --out and --svg directly, since PowerShell's `>` garbles Cyrillic."""

import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tracer.cli.printing import echo_utf8, warn
from tracer.core.instance import Instance
from tracer.errors import InputError, printable, quoted
from tracer.files.atomic_write import (
    is_same_file,
    open_atomic,
    rename_to_backup,
    write_error,
    write_file,
)
from tracer.files.bundled import resolve_source
from tracer.language import N_, _

if TYPE_CHECKING:
    from tracer.views.export.document import Block

_REPORT_SUFFIXES = (".html", ".htm", ".md")
# Such a file may hold an instance, an answer or marks, so it is backed up before it is overwritten.
_DATA_SUFFIXES = (".yaml", ".yml", ".csv", ".tsv", ".xlsx")

out_option = click.option(
    "--out", metavar="FILE", help=N_("Save to a file, in UTF-8; .html and .md give a report.")
)
author_option = click.option(
    "--author", metavar="TEXT", default="", help=N_("Your name and group, for a report's head.")
)


class OutputTarget:
    """Where a command's result goes: to the file of --out, or else to standard output."""

    def __init__(self, name: str | None, inputs: Iterable[str], as_json: bool = False) -> None:
        self.path = None if name is None or name == "-" else Path(name)
        self.suffix = self.path.suffix.lower() if self.path else ""
        self.inputs = list(inputs)
        self.svg_path: Path | None = None  # set by validate_svg_path
        if self.path:
            _refuse_to_overwrite_input(self.path, self.inputs, "--out")
        if as_json and self.is_report:
            message = _("{value} would be a report, not JSON. End it in .json, or drop --json.")
            raise InputError(message.format(value=quoted(name, 80)), "--out")

    @property
    def is_report(self) -> bool:
        return self.suffix in _REPORT_SUFFIXES

    @contextmanager
    def capture_stdout(self) -> Iterator[None]:
        """Send what is printed in the block to the file, formatted as for a pipe."""
        if self.path is None:
            yield
            return
        if self.suffix in _DATA_SUFFIXES:
            self.back_up()
        with open_atomic(self.path) as file:
            text = io.TextIOWrapper(file, "utf-8", errors="replace", newline="\n")
            try:
                with redirect_stdout(text):
                    yield
            finally:
                text.detach()  # flushes, and leaves the file for `open_atomic` to finish
        _report_saved(self.path)

    def save_report(self, instance: Instance, author: str, blocks: Iterable["Block"]) -> None:
        from tracer.views.export.command_reports import save_with_head

        def is_taken(path: Path) -> bool:
            if self.svg_path and _canonical_path(self.svg_path) == _canonical_path(path):
                return True
            return any(_is_input(path, name) for name in self.inputs)

        assert self.path is not None
        for path in save_with_head(self.path, instance, author, blocks, is_taken):
            _report_saved(path)

    def write_template(self, text: str) -> None:
        if self.path is None:
            echo_utf8(text)
            return
        self.back_up(unless_equal_to=text)
        write_file(self.path, text)
        _report_saved(self.path)

    def back_up(self, unless_equal_to: str = "") -> None:
        """Rename the existing file, which may hold work such as a filled-in sheet."""
        path = self.path
        assert path is not None
        try:
            if path.is_file() and path.read_bytes() != unless_equal_to.encode("utf-8"):
                backup = rename_to_backup(path, f"{path.stem}.old")
                warn(_("The old file is kept as {path}.").format(path=printable(str(backup))))
        except (OSError, ValueError) as error:
            raise write_error(path, error) from None


def validate_svg_path(name: str | None, inputs: Iterable[str], out: OutputTarget) -> Path | None:
    if name is None:
        return None
    path = Path(name)
    _refuse_to_overwrite_input(path, inputs, "--svg")
    if path.suffix.lower() not in ("", ".svg"):
        message = _("The picture is SVG, so {value} would be a wrong name. End it in .svg.")
        raise InputError(message.format(value=quoted(name, 80)), "--svg")
    if out.path and _canonical_path(out.path) == _canonical_path(path):
        raise InputError(_("--out names the same file. Choose another name."), "--svg")
    out.svg_path = path
    return path


def _canonical_path(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _report_saved(path: Path) -> None:
    warn(_("Saved as {path}").format(path=printable(str(path))))


def _refuse_to_overwrite_input(path: Path, inputs: Iterable[str], option: str) -> None:
    if any(_is_input(path, name) for name in inputs):
        raise InputError(_("This would overwrite the input. Choose another name."), option)


def _is_input(path: Path, source: str) -> bool:
    if source != "-":
        return is_same_file(path, Path(resolve_source(source)))
    with suppress(OSError, ValueError, AttributeError):  # standard input may not be a file
        return path.is_file() and os.path.samestat(path.stat(), os.fstat(sys.stdin.fileno()))
    return False
