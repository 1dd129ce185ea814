import ctypes
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest

from tracer.views.terminal import plain_symbols

PROJECT = Path(__file__).resolve().parents[3]
# From Windows Glyph List 4: its code pages, and some of its signs.
CODE_PAGES = [bytes(range(256)).decode(f"cp{page}", "ignore") for page in (437, 1251, 1252, 1253)]
WGL4 = set("".join(CODE_PAGES) + "←↑→↓↔↕∏∑−≠▲►▼◄○●□▪▫◊")


def test_all_that_we_draw_is_in_the_old_consoles_fonts():
    sources = [f"tracer/{package}/**/*.py" for package in ("views", "tui", "cli", "course")]
    sources += ["tracer/locale/*/*/*.po", "lessons/*.yaml"]
    texts = (path.read_text("utf-8") for pattern in sources for path in PROJECT.glob(pattern))
    drawn = "".join(set().union(*texts))
    assert set(plain_symbols.to_plain_symbols(drawn)) - WGL4 == set()


def test_the_verdicts_stay_apart_and_in_line():
    assert plain_symbols.to_plain_symbols("10✓ 2✗ 16≈") == "10+ 2x 16≈"


@pytest.mark.parametrize(
    ("variable", "remembered", "old_console", "is_plain"),
    [
        ("", None, False, False),
        ("", None, True, True),
        ("", True, False, True),
        ("", False, True, False),
        ("1", False, False, True),
        ("0", True, True, False),
    ],
)
def test_who_decides(monkeypatch, variable, remembered, old_console, is_plain):
    monkeypatch.setenv("TRACER_PLAIN", variable)
    monkeypatch.setattr(plain_symbols, "is_old_console", lambda: old_console)
    if remembered is not None:
        plain_symbols.save_symbol_preference(remembered)
    assert plain_symbols.wants_plain_symbols(on_screen=True) == is_plain


@pytest.mark.parametrize(
    ("window", "is_old"),
    [("ConsoleWindowClass", True), ("PseudoConsoleWindow", False), ("", False)],
)
def test_the_old_console_is_known_by_its_window(monkeypatch, window, is_old):
    def get_class_name(_window, name, _size):
        name.value = window

    library = SimpleNamespace(GetConsoleWindow=lambda: 7, GetClassNameW=get_class_name)
    monkeypatch.setattr(ctypes, "WinDLL", lambda name: library, raising=False)
    monkeypatch.setattr(sys, "platform", "win32")
    assert plain_symbols.is_old_console() == is_old
