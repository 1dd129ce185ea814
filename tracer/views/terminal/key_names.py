"""Formats the names of Ctrl shortcuts for display."""

import os
import sys

IN_BROWSER = sys.platform == "emscripten"
IS_TOUCH_SCREEN = os.environ.get("TRACER_TOUCH") == "true"
TOUCH_KEYS = {
    "next",
    "leave",
    "left",
    "right",
    "up",
    "down",
    "pick_up",
}  # the commands that have one


def shortcut_label(letter: str) -> str:
    """For a shortcut that browsers keep for themselves. There the page names another modifier."""
    return f"{os.environ.get('TRACER_MODIFIER', 'Ctrl')}+{letter}"
