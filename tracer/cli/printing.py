"""Print safely to pipes, and to consoles that lack Greek letters or box-drawing characters."""

from __future__ import annotations

import os
import shutil
import sys
from collections.abc import Callable, Iterable
from functools import cache
from typing import TYPE_CHECKING, TextIO

from tracer.files.fuzzy_match import transliterate
from tracer.views.export.json_output import to_json
from tracer.views.terminal.plain_symbols import to_plain_symbols, wants_plain_symbols

if TYPE_CHECKING:
    from rich.text import Text

_MIN_WIDTH, _MAX_WIDTH = 40, 120
_PIPE_WIDTH = 80

_ASCII_FALLBACKS = {
    # These may appear in tables and charts, so the replacement must be one character wide.
    "α": "a", "β": "b", "γ": "g", "і": "i", "І": "I",
    "─": "-", "═": "=", "╞": "[", "▏": "|", "▒": "#", "█": "#", "·": ".", "└": "+", "┴": "+",
    "‹": "<", "▶": ">", "◀": "<", "►": ">", "◄": "<", "│": "|",
    "✓": "+", "≈": "~", "✗": "x",
    "−": "-", "–": "-", "—": "-", "«": '"', "»": '"', "’": "'",
    # These appear only in running text.
    "π": "pi", "Π": "L", "≤": "<=", "≥": ">=", "→": "->", "↔": "<->", "…": "...", "№": "No",
}  # fmt: skip


def _can_encode(text: str, encoding: str) -> bool:
    try:
        text.encode(encoding)
    except UnicodeError:
        return False
    return True


@cache
def _encodable_character(character: str, encoding: str) -> str:
    look_alike = "П" if character == "Π" else character  # PI would be read back as the order π
    choices = (
        character,
        look_alike,
        _ASCII_FALLBACKS.get(character, character),
        transliterate(character),
        "?",
    )
    return next(choice for choice in choices if _can_encode(choice, encoding))


def _make_adapter(stream: TextIO) -> Callable[[str], str]:
    encoding = getattr(stream, "encoding", None) or "utf-8"
    plain = uses_plain_symbols(stream)

    def adapt(text: str) -> str:
        if plain:
            text = to_plain_symbols(text)
        if _can_encode(text, encoding):
            return text
        return "".join(_encodable_character(character, encoding) for character in text)

    return adapt


def adapt_to_stream(text: str, stream: TextIO) -> str:
    """Replace the characters that the stream cannot encode, or its font cannot draw."""
    return _make_adapter(stream)(text)


def echo(text: str, end: str = "\n") -> None:
    sys.stdout.write(adapt_to_stream(text + end, sys.stdout))


def warn(text: str) -> None:
    if text:
        sys.stderr.write(adapt_to_stream(text + "\n", sys.stderr))


def echo_json(value: object) -> None:
    utf8 = (sys.stdout.encoding or "").lower().replace("-", "") == "utf8"
    sys.stdout.write(to_json(value, ascii_only=not utf8) + "\n")


def echo_utf8(text: str) -> None:
    """Print text meant for `> file`. It is UTF-8, like every file that we write."""
    if sys.stdout.isatty() or not hasattr(sys.stdout, "buffer"):
        echo(text, end="")
    else:
        sys.stdout.flush()
        sys.stdout.buffer.write(text.encode("utf-8"))


def is_terminal(stream: TextIO) -> bool:
    """IDLE's window claims to be a terminal, but takes only text: no bytes, keys or colours."""
    return stream.isatty() and hasattr(stream, "buffer")


def uses_plain_symbols(stream: TextIO) -> bool:
    return wants_plain_symbols(on_screen=is_terminal(stream))


def has_terminal() -> bool:
    return is_terminal(sys.stdout) and os.environ.get("TERM") != "dumb"


def has_colour() -> bool:
    return has_terminal() and not os.environ.get("NO_COLOR")


def output_width() -> int:
    if not has_terminal():
        return _PIPE_WIDTH
    columns = shutil.get_terminal_size().columns
    if sys.platform == "win32":
        columns -= 1  # its console goes to a new line as soon as the last column is filled
    return min(max(columns, _MIN_WIDTH), _MAX_WIDTH)


def echo_lines(lines: Iterable[Text]) -> None:
    """Print each line as it comes."""
    adapt = _make_adapter(sys.stdout)
    if not has_colour():
        for line in lines:
            sys.stdout.write(adapt(line.plain.rstrip()) + "\n")
        return
    from rich.console import Console
    from rich.segment import Segment, Segments

    console = Console()
    for line in lines:
        parts = Segment.apply_style(line.render(console), console.get_style(line.style))
        segments = [Segment(adapt(part.text), part.style) for part in parts]
        console.print(Segments([*segments, Segment.line()]), crop=False)
