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
from tracer.views.terminal.key_names import TOUCH_KEYS

# A swipe, a tap on a tab, or the menu does these.
_NO_BUTTON = TOUCH_KEYS | {"page_up", "page_down", "tab", "help", "copy_link"}
_PAIRS = {"fewer_processors": "m − 1", "more_processors": "m + 1"}  # which share a footer's word
_LABEL_WIDTH = 200
_NOT_SPOKEN = ("side", "arrays", "sheet", "table")  # the ids of panels that are for the eye
_DRAWING = re.compile("[\u2500-\u259f]+")
_LONGEST_SPEECH = 1000


def page_state(screen: Screen[Any], footer: Footer) -> dict[str, object]:
    commands, typing = available_commands(screen), _kind_of_typing(screen)
    choices = screen.focused if isinstance(screen.focused, Choices) else None
    return {
        "language": current_language(),
        "spoken": _spoken_text(screen),
        "typing": typing,
        "buttons": _buttons(footer, has_keypad=typing == "number"),
        "choices": choice_labels(choices) if choices else [],
        "selected": choices.cursor if choices else None,
        "commands": {id: _(command.name) for id, command in commands.items()},
    }


def _buttons(footer: Footer, has_keypad: bool) -> dict[str, str]:
    """By command. The keypad's ⌫ is the command `back`."""
    buttons = {id: _PAIRS.get(id, word) for ids, word in footer.items() for id in ids.split()}
    if "clear" in buttons:  # even where a keyboard's u would be only a letter
        buttons["undo"] = _("undo")
    left_out = _NO_BUTTON | {"back"} if has_keypad else _NO_BUTTON
    return {id: word for id, word in buttons.items() if id not in left_out}


def choice_labels(choices: Choices) -> list[str]:
    labels = []
    for item in choices.items(_LABEL_WIDTH):
        lines = [item] if isinstance(item, str) else [line.plain for line in item]
        labels.append("\n".join(re.sub(" {3,}", " · ", line.strip()) for line in lines))
    return labels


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
    if isinstance(focused, Choices) or (isinstance(focused, Grid) and focused.passes_enter_on):
        return ""
    if isinstance(focused, Input):
        return "number" if focused.has_class("-number") else "text"
    if isinstance(focused, Grid):
        return "text" if focused.rows[focused.row].takes_words else "number"
    takes_digits = focused and any(
        isinstance(node, TakesTyping) for node in focused.ancestors_with_self
    )
    return "number" if takes_digits else ""
