"""What the page shows around the terminal: its title, the keys to tap, and words to read out."""

import re
from typing import Any

from textual.screen import Screen
from textual.widgets import Input

from tracer.language import _, current_language
from tracer.tui.dialogs.dialog import Dialog
from tracer.tui.keyboard import TakesTyping
from tracer.tui.keymap import available_commands
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.grid import Grid

# These have keys of their own on the page, or a swipe, or are in its menu.
_NO_BUTTON = {
    "next",
    "back",
    "leave",
    "left",
    "right",
    "up",
    "down",
    "page_up",
    "page_down",
    "help",
}
_NOT_SPOKEN = ("side", "arrays", "sheet", "table")  # the ids of panels that are for the eye
_DRAWING = re.compile("[\u2500-\u259f]+")
_LONGEST_SPEECH = 1000


def page_state(screen: Screen[Any], footer: Footer) -> dict[str, object]:
    commands = available_commands(screen)
    return {
        "language": current_language(),
        "spoken": _spoken_text(screen),
        "typing": _kind_of_typing(screen),
        "buttons": {id: word for id, word in footer.items() if not _NO_BUTTON & {*id.split()}},
        "commands": {id: _(command.name) for id, command in commands.items()},
    }


def _spoken_text(screen: Screen[Any]) -> str:
    """The sentence, question or verdict, and the selected item of a list."""
    lines = [screen.heading] if isinstance(screen, Dialog) else []
    for panel in screen.query(Panel):
        is_shown = all(node.display for node in panel.ancestors_with_self)
        if isinstance(panel, Choices):
            lines += panel.selected_lines() if is_shown else []
        elif is_shown and panel.id not in _NOT_SPOKEN:
            lines += [line.plain for line in panel.lines]
    return " ".join(_DRAWING.sub(" ", " ".join(lines)).split())[:_LONGEST_SPEECH]


def _kind_of_typing(screen: Screen[Any]) -> str:
    """`number`, `text`, or nothing."""
    focused = screen.focused
    if isinstance(focused, Input):
        return "number" if focused.has_class("-number") else "text"
    if isinstance(focused, Grid):
        return "text" if focused.rows[focused.row].takes_words else "number"
    takes_digits = focused and any(
        isinstance(node, TakesTyping) for node in focused.ancestors_with_self
    )
    return "number" if takes_digits else ""
