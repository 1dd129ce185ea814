import io
import sys

import pytest
from rich.text import Text

from tracer.cli import printing
from tracer.cli.main import run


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
    assert printing.adapt_to_stream("α ≤ Щ ─ 中", Stream(encoding)) == text


@pytest.mark.parametrize(("encoding", "written"), [("UTF-8", '"α"'), ("cp1251", '"\\u03b1"')])
def test_json_loses_no_character(stdout, encoding, written):
    buffer = stdout(encoding=encoding)
    printing.echo_json("α")
    assert buffer.getvalue().decode() == written + "\n"


@pytest.mark.parametrize(("terminal", "written"), [(False, "α"), (True, "a")])
def test_text_for_a_file_is_utf8_unless_it_goes_to_the_screen(stdout, terminal, written):
    buffer = stdout(encoding="ascii", terminal=terminal)
    printing.echo_utf8("α")
    assert buffer.getvalue().decode() == written


@pytest.mark.parametrize(
    ("terminal", "columns", "width"),
    [(True, 20, 40), (True, 100, 100), (True, 300, 120), (False, 100, 80)],
)
def test_width(stdout, monkeypatch, terminal, columns, width):
    stdout(terminal=terminal)
    monkeypatch.setenv("COLUMNS", str(columns))
    monkeypatch.setattr(sys, "platform", "linux")
    assert printing.output_width() == width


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
    printing.echo_lines([Text("late", style="red")])
    assert buffer.getvalue() == (b"\x1b[31mlate\x1b[0m\n" if coloured else b"late\n")


def test_on_windows_the_last_column_stays_empty(stdout, monkeypatch):
    stdout(terminal=True)
    monkeypatch.setenv("COLUMNS", "120")
    monkeypatch.setattr(sys, "platform", "win32")
    assert printing.output_width() == 119


@pytest.mark.parametrize(("terminal", "marks"), [(True, "+x"), (False, "✓✗")])
def test_the_old_console_gets_plain_symbols_and_a_pipe_from_it_does_not(
    stdout, monkeypatch, terminal, marks
):
    buffer = stdout(terminal=terminal)
    monkeypatch.setattr("tracer.views.terminal.plain_symbols.is_old_console", lambda: True)
    printing.echo_lines([Text("✓✗")])
    printing.echo("✓✗")
    assert buffer.getvalue().decode().split() == [marks, marks]


@pytest.mark.parametrize("command", [[], ["solve"]])
def test_help_in_a_pipe_that_lacks_cyrillic(stdout, command):
    buffer = stdout(encoding="cp1252")
    assert run([*command, "--help", "--lang", "ru"]) == 0
    assert b"Pokazat" in buffer.getvalue()


class IdleWindow(io.StringIO):
    """Like the streams of idlelib.run: text only, with no descriptor, and yet a terminal."""

    def isatty(self):
        return True


def test_in_idle_the_trace_is_printed(monkeypatch):
    window = IdleWindow()
    for name in ("stdin", "stdout", "stderr"):
        monkeypatch.setattr(sys, name, window)
    monkeypatch.setenv("TERM", "")
    monkeypatch.setattr("tracer.cli.step.run_app", lambda *_call: pytest.fail("it would hang"))
    assert run([]) == 0
    assert "Schedule length U = 24.3" in window.getvalue() and "\x1b" not in window.getvalue()
