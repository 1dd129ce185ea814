import io
import sys

import pytest
from rich.text import Text

from tracer.cli import output


class Stream(io.TextIOWrapper):
    def __init__(self, encoding="utf-8", terminal=False):
        super().__init__(io.BytesIO(), encoding, newline="\n", write_through=True)
        self.terminal = terminal

    def isatty(self):
        return self.terminal


@pytest.fixture
def stdout(monkeypatch):
    """Puts a stream in the place of standard output, and gives the bytes written to it."""
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)

    def replace(**options):
        monkeypatch.setattr(sys, "stdout", Stream(**options))
        return sys.stdout.buffer

    return replace


@pytest.mark.parametrize(
    ("encoding", "text"),
    [("utf-8", "α ≤ Щ ─ 中"), ("cp1251", "a <= Щ - ?"), ("ascii", "a <= Shch - ?")],
)
def test_only_what_a_stream_lacks_is_replaced(encoding, text):
    assert output.fitted("α ≤ Щ ─ 中", Stream(encoding)) == text


@pytest.mark.parametrize(("encoding", "written"), [("UTF-8", '"α"'), ("cp1251", '"\\u03b1"')])
def test_json_loses_no_character(stdout, encoding, written):
    buffer = stdout(encoding=encoding)
    output.say_json("α")
    assert buffer.getvalue().decode() == written + "\n"


@pytest.mark.parametrize(("terminal", "written"), [(False, "α"), (True, "a")])
def test_text_for_a_file_is_utf8_unless_it_goes_to_the_screen(stdout, terminal, written):
    buffer = stdout(encoding="ascii", terminal=terminal)
    output.say_file("α")
    assert buffer.getvalue().decode() == written


@pytest.mark.parametrize(
    ("terminal", "columns", "width"),
    [(True, 20, 40), (True, 100, 100), (True, 300, 120), (False, 100, 80)],
)
def test_width(stdout, monkeypatch, terminal, columns, width):
    stdout(terminal=terminal)
    monkeypatch.setenv("COLUMNS", str(columns))
    assert output.width() == width


@pytest.mark.parametrize(
    ("terminal", "variable", "value", "coloured"),
    [
        (True, "TERM", "xterm", True),
        (True, "TERM", "dumb", False),
        (True, "NO_COLOR", "1", False),
        (False, "TERM", "xterm", False),
    ],
)
def test_colour_needs_a_willing_terminal(stdout, monkeypatch, terminal, variable, value, coloured):
    buffer = stdout(terminal=terminal)
    monkeypatch.setenv(variable, value)
    output.show([Text("late", style="red")])
    assert buffer.getvalue() == (b"\x1b[31mlate\x1b[0m\n" if coloured else b"late\n")
