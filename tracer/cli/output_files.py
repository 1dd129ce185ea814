"""--out and --svg. PowerShell's `>` garbles Cyrillic, so a command can write the file itself."""

import io
import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, redirect_stdout, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

from tracer.cli.printing import say_file, warn
from tracer.errors import InputError, printable, quoted
from tracer.files.atomic_write import cannot_write, is_same_file, rename_aside, write_file, writing
from tracer.files.bundled import file_or_example
from tracer.language import N_, _

if TYPE_CHECKING:
    from tracer.views.export.document import Block

_REPORTS = (".html", ".htm", ".md")
_DATA = (".yaml", ".yml", ".csv", ".tsv", ".xlsx")  # an instance, an answer or marks may be there

out_option = click.option(
    "--out", metavar="FILE", help=N_("Save to a file, in UTF-8; .html and .md give a report.")
)


class Out:
    """Where a command's result goes: to the file of --out, or else to standard output."""

    def __init__(self, name: str | None, inputs: Iterable[str], as_json: bool = False) -> None:
        self.path = None if name is None or name == "-" else Path(name)
        self.suffix = self.path.suffix.lower() if self.path else ""
        self.inputs = list(inputs)
        self.picture: Path | None = None  # that of --svg
        if self.path:
            _refuse_input(self.path, self.inputs, "--out")
        if as_json and self.is_report:
            message = _("{value} would be a report, not JSON. End it in .json, or drop --json.")
            raise InputError(message.format(value=quoted(name, 80)), "--out")

    @property
    def is_report(self) -> bool:
        return self.suffix in _REPORTS

    @contextmanager
    def printing(self) -> Iterator[None]:
        """What is printed inside goes to the file, as it would to a pipe."""
        if self.path is None:
            yield
            return
        if self.suffix in _DATA:
            self.keep_aside()
        with writing(self.path) as file:
            text = io.TextIOWrapper(file, "utf-8", errors="replace", newline="\n")
            try:
                with redirect_stdout(text):
                    yield
            finally:
                text.detach()  # flushes, and leaves the file for `writing` to finish
        _say_saved(self.path)

    def save_report(self, title: str, blocks: Iterable["Block"]) -> None:
        from tracer.views.export.document import save_report

        def is_taken(path: Path) -> bool:
            is_the_picture = self.picture is not None and _in_full(self.picture) == _in_full(path)
            return is_the_picture or any(_is_read_from(path, name) for name in self.inputs)

        assert self.path is not None
        for path in save_report(self.path, title, blocks, is_taken):
            _say_saved(path)

    def give_to_fill_in(self, text: str) -> None:
        if self.path is None:
            say_file(text)
            return
        self.keep_aside(unless=text)
        write_file(self.path, text)
        _say_saved(self.path)

    def keep_aside(self, unless: str = "") -> None:
        """For a file that may hold somebody's work, such as a sheet that was filled in since."""
        path = self.path
        assert path is not None
        try:
            if path.is_file() and path.read_bytes() != unless.encode("utf-8"):
                kept = rename_aside(path, f"{path.stem}.old")
                warn(_("The old file is kept as {path}.").format(path=printable(str(kept))))
        except (OSError, ValueError) as error:
            raise cannot_write(path, error) from None


def svg_path(name: str | None, inputs: Iterable[str], out: Out) -> Path | None:
    if name is None:
        return None
    path = Path(name)
    _refuse_input(path, inputs, "--svg")
    if path.suffix.lower() not in ("", ".svg"):
        message = _("The picture is SVG, so {value} would be a wrong name. End it in .svg.")
        raise InputError(message.format(value=quoted(name, 80)), "--svg")
    if out.path and _in_full(out.path) == _in_full(path):
        raise InputError(_("--out names the same file. Choose another name."), "--svg")
    out.picture = path
    return path


def _in_full(path: Path) -> str:
    return os.path.normcase(os.path.realpath(path))


def _say_saved(path: Path) -> None:
    warn(_("Saved as {path}").format(path=printable(str(path))))


def _refuse_input(path: Path, inputs: Iterable[str], option: str) -> None:
    if any(_is_read_from(path, name) for name in inputs):
        raise InputError(_("This would overwrite the input. Choose another name."), option)


def _is_read_from(path: Path, source: str) -> bool:
    if source != "-":
        return is_same_file(path, Path(file_or_example(source)))
    with suppress(OSError, ValueError, AttributeError):  # standard input may be no file at all
        return path.is_file() and os.path.samestat(path.stat(), os.fstat(sys.stdin.fileno()))
    return False
