"""Formats the names of Ctrl shortcuts for display."""

import sys

IN_BROWSER = sys.platform == "emscripten"
_RESERVED_BY_BROWSERS = "LNRTW"


def shortcut_label(letters: str) -> str:
    """Ctrl+N for `N`, and Ctrl+B/N for `BN`.

    Browsers reserve some of these, so in a browser the page uses Alt instead of Ctrl.
    """
    is_reserved = IN_BROWSER and any(letter in _RESERVED_BY_BROWSERS for letter in letters)
    modifier = "Alt" if is_reserved else "Ctrl"
    return f"{modifier}+{'/'.join(letters)}"
