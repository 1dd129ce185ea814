"""How a key with Ctrl is named to the user."""

import sys

IN_BROWSER = sys.platform == "emscripten"
_RESERVED_BY_BROWSERS = "LNRTW"


def chord(letters: str) -> str:
    """Ctrl+N for `N`, and Ctrl+B/N for `BN`.

    A browser keeps some of these for itself. There, the page takes Alt in place of Ctrl.
    """
    is_reserved = IN_BROWSER and any(letter in _RESERVED_BY_BROWSERS for letter in letters)
    modifier = "Alt" if is_reserved else "Ctrl"
    return f"{modifier}+{'/'.join(letters)}"
