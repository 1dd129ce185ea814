"""Replaces symbols such as ✓ ✗ ▶ with plain ones, for fonts that lack them.

The old Windows console draws with one font, Consolas or Lucida Console, and shows an empty box for
whatever that lacks. We keep to Microsoft's list for such fonts, WGL4. It has Greek, Cyrillic,
arrows, ≈ ≤ ≥, thin and double lines, and whole and half blocks.
"""

import os
import sys

from tracer.files.user_folder import load_preferences, save_preference

# One character for one, so that columns stay aligned.
_FALLBACKS = {
    "+": "✓✔",
    "x": "✗✘",
    "►": "▶",
    "◄": "◀",
    "│": "▏▕▎┃",
    "─": "━╸╺",
    "┌": "╭",
    "┐": "╮",
    "└": "╰",
    "┘": "╯",
    "_": "▁▂",
    "▄": "▃▅",
    "█": "▆▇▉▊",
    "▌": "▍▋",
    "▀": "▔",
}
_TRANSLATION_TABLE = {
    ord(symbol): plain for plain, symbols in _FALLBACKS.items() for symbol in symbols
}
_FALSE_VALUES = ("0", "no", "off", "false")


def to_plain_symbols(text: str) -> str:
    return text.translate(_TRANSLATION_TABLE)


def wants_plain_symbols(on_screen: bool) -> bool:
    """In order of priority: TRACER_PLAIN, the choice saved in the app, the kind of console."""
    if setting := os.environ.get("TRACER_PLAIN", "").strip():
        return setting.lower() not in _FALSE_VALUES
    if symbols := load_preferences().get("marks"):
        return symbols == "plain"
    return on_screen and is_old_console()


def save_symbol_preference(plain: bool) -> None:
    save_preference("marks", "plain" if plain else "full")


def is_old_console() -> bool:
    """Check the window class: Windows Terminal and IDE terminals use a hidden pseudo-console.

    WT_SESSION is unreliable: Windows 11 leaves it unset when it opens the Terminal by default.
    """
    return _console_window_class() == "ConsoleWindowClass"


def _console_window_class() -> str:
    if sys.platform == "win32":
        import ctypes
        from ctypes import wintypes

        get_window = ctypes.WinDLL("kernel32").GetConsoleWindow
        get_window.restype = wintypes.HWND
        name = ctypes.create_unicode_buffer(64)
        ctypes.WinDLL("user32").GetClassNameW(wintypes.HWND(get_window()), name, len(name))
        return name.value
    return ""
