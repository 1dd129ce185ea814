"""Printing that behaves in a pipe, and on a console that lacks Greek letters or box lines."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Callable, Iterable
from functools import cache
from typing import TYPE_CHECKING, TextIO

from tracer.files.fuzzy_match import transliterated
from tracer.views.export.json_output import to_json
from tracer.views.terminal.plain_symbols import in_plain_marks, wants_plain_marks

if TYPE_CHECKING:
    from rich.text import Text

_NARROWEST, _WIDEST = 40, 120
_WIDTH_IN_A_PIPE = 80

_PLAINER = {
    # One character for one wherever it may stand in a table or a chart.
    "α": "a", "β": "b", "γ": "g", "і": "i", "І": "I",
    "─": "-", "═": "=", "╞": "[", "▏": "|", "▒": "#", "█": "#", "·": ".", "└": "+", "┴": "+",
    "‹": "<", "▶": ">", "◀": "<", "►": ">", "◄": "<", "│": "|",
    "✓": "+", "≈": "~", "✗": "x",
    "−": "-", "–": "-", "—": "-", "«": '"', "»": '"', "’": "'",
    # These stand only in running text.
    "π": "pi", "Π": "L", "≤": "<=", "≥": ">=", "→": "->", "↔": "<->", "…": "...", "№": "No",
}  # fmt: skip


def _encodes(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


@cache
def _character_for(character: str, encoding: str) -> str:
    look_alike = "П" if character == "Π" else character  # PI would be read back as the order π
    choices = (
        character,
        look_alike,
        _PLAINER.get(character, character),
        transliterated(character),
        "?",
    )
    return next(choice for choice in choices if _encodes(choice, encoding))


def _fitting(stream: TextIO) -> Callable[[str], str]:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    plain = has_plain_marks(stream)

    def fit(text: str) -> str:
        if plain:
            text = in_plain_marks(text)
        if _encodes(text, encoding):
            return text
        return "".join(_character_for(character, encoding) for character in text)

    return fit


def fitted(text: str, stream: TextIO) -> str:
    """The text in characters that the stream can encode, and its font can draw."""
    return _fitting(stream)(text)


def say(text: str, end: str = "\n") -> None:
    sys.stdout.write(fitted(text + end, sys.stdout))


def warn(text: str) -> None:
    if text:
        sys.stderr.write(fitted(text + "\n", sys.stderr))


def say_json(value: object) -> None:
    utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    sys.stdout.write(to_json(value, ascii_only=not utf8) + "\n")


def say_file(text: str) -> None:
    """Text that is meant for `> file`. Like every file that we write, it is UTF-8."""
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        say(text, end="")
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode("utf-8"))


def is_terminal(stream: TextIO) -> bool:
    """IDLE's window says that it is one, but it takes only text: no bytes, keys or colours."""
    return stream.isatty() and hasattr(stream, "buffer")


def has_plain_marks(stream: TextIO) -> bool:
    return wants_plain_marks(on_screen=is_terminal(stream))


def has_terminal() -> bool:
    return is_terminal(sys.stdout) and os.environ.get("TERM") != "dumb"


def has_colour() -> bool:
    return has_terminal() and not os.environ.get("NO_COLOR")


def width() -> int:
    if not has_terminal():
        return _WIDTH_IN_A_PIPE
    columns = shutil.get_terminal_size().columns
    if sys.platform == "win32":
        columns -= 1  # its console goes to a new line as soon as the last column is filled
    return min(max(columns, _NARROWEST), _WIDEST)


def show(lines: Iterable[Text]) -> None:
    """Print each line as it comes."""
    fit = _fitting(sys.stdout)
    if not has_colour():
        for line in lines:
            sys.stdout.write(fit(line.plain.rstrip()) + "\n")
        return
    from rich.console import Console
    from rich.segment import Segment, Segments

    console = Console()
    for line in lines:
        parts = Segment.apply_style(line.render(console), console.get_style(line.style))
        segments = [Segment(fit(part.text), part.style) for part in parts]
        console.print(Segments([*segments, Segment.line()]), crop=False)
