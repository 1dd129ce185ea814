"""Formats the names of Ctrl shortcuts for display."""

import sys

IN_BROWSER = sys.platform == "emscripten"


def shortcut_label(letter: str) -> str:
    """For a shortcut that browsers keep for themselves. There the page takes Alt for Ctrl."""
    return f"Alt+{letter}" if IN_BROWSER else f"Ctrl+{letter}"
