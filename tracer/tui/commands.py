"""What the palette offers: a command for each action in a table of keys."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from textual.keys import format_key

from tracer.language import N_, _
from tracer.tui.keys import Key, as_pressed
from tracer.tui.widgets.bars import TABS

# A `Key` has one meaning for all its actions. Here each has a name, under the key as it is shown.
# An action that is missing gets that one meaning, and is told from the others by its key.
_NAMES = {
    "←→": {
        "back('line')": N_("back by one line"),
        "forward('line')": N_("forward by one line"),
        "move(-1)": N_("go left, with the job if you hold one"),
        "move(1)": N_("go right, with the job if you hold one"),
        "move(-9999)": N_("go to the first place, with the job if you hold one"),
        "move(9999)": N_("go to the last place, with the job if you hold one"),
    },
    "↑↓": {
        "back('pass')": N_("back by one pass of a sort"),
        "forward('pass')": N_("forward by one pass of a sort"),
        "processors(-1)": N_("remove a processor"),
        "processors(1)": N_("add a processor"),
        "point(-1)": N_("go up the list"),
        "point(1)": N_("go down the list"),
    },
    "1…6": {
        "run('1', False)": N_("to the next run of step 1"),
        "run('2', False)": N_("to the next run of step 2"),
        "run('3', False)": N_("to the next run of step 3"),
        "run('4', False)": N_("to the next run of step 4"),
        "run('5', False)": N_("to the next run of step 5"),
        "run('6', False)": N_("to the next run of step 6"),
    },
    "PgUp/Dn": {
        "back('step')": N_("back by one numbered step"),
        "forward('step')": N_("forward by one numbered step"),
    },
    "Home End": {
        "seek(0)": N_("go to the start"),
        "seek(1)": N_("go to the end"),
    },
    "< >": {
        "speed(-1)": N_("play slower"),
        "speed(1)": N_("play faster"),
    },
    "[ ]": {
        "look(-1)": N_("scroll long arrays left"),
        "look(1)": N_("scroll long arrays right"),
    },
    "+ −": {
        "zoom(0.5)": N_("zoom the chart out"),
        "zoom(2)": N_("zoom the chart in"),
    },
    "Shift+←→↑↓": {
        "pan(-1, 0)": N_("scroll the chart left"),
        "pan(1, 0)": N_("scroll the chart right"),
        "pan(0, -1)": N_("scroll the chart up"),
        "pan(0, 1)": N_("scroll the chart down"),
    },
    "←→↑↓": {
        "move(0, -1)": N_("go to the cell on the left"),
        "move(0, 1)": N_("go to the cell on the right"),
        "move(-1, 0)": N_("go to the cell above"),
        "move(1, 0)": N_("go to the cell below"),
        "move(0, -9999)": N_("go to the row's first cell"),
        "move(0, 9999)": N_("go to the row's last cell"),
    },
    "←→ Home End": {
        "move(-1)": N_("go left in your answer"),
        "move(1)": N_("go right in your answer"),
        "move(-99)": N_("go to the start of your answer"),
        "move(99)": N_("go to the end of your answer"),
    },
    "Backspace Del": {
        "erase": N_("erase a character"),
        "clear": N_("erase the cell"),
        "delete": N_("erase the next character"),
    },
    "Ctrl+←→": {
        "shove(-1)": N_("move the job left"),
        "shove(1)": N_("move the job right"),
    },
    "Enter": {
        "start": N_("start the lesson, or go on where you stopped"),
    },
    "b n": {
        "turn(-1)": N_("go back a task"),
        "turn(1)": N_("skip this task"),
    },
    "Tab": {
        "turn(-1)": N_("go to the screen before"),
        "turn(1)": N_("go to the next screen"),
    },
    "Ctrl+U/Y": {
        "scroll_text(-3)": N_("scroll up: a long text, the chart's lanes, a small window"),
        "scroll_text(3)": N_("scroll down: a long text, the chart's lanes, a small window"),
    },
    "{ }": {
        "scroll_window(-10)": N_("scroll a small window left"),
        "scroll_window(10)": N_("scroll a small window right"),
    },
    "l": {
        "language": N_("change the language: English / Русский / Українська"),
    },
}
_SCREENS = {f"show('{tab}')": word for tab, word in TABS.items()}
_KEY_NAMES = {
    "enter": "Enter",
    "backspace": "Backspace",
    "escape": "Esc",
    "pageup": "PgUp",
    "pagedown": "PgDn",
}


class PaletteCommand(NamedTuple):
    name: str
    key: str  # as it is shown
    action: str
    word: str  # the footer's, by which it is found too

    def matches(self, query: str) -> bool:
        text = f"{self.name} {self.key} {self.word}".casefold()
        return all(word in text for word in query.casefold().split())


def commands_of(keys: Iterable[Key], focused: object = None) -> Iterator[PaletteCommand]:
    for key in keys:
        if not key.meaning:
            continue
        # Of several keys for one action, the last is the main one.
        main_keys = {action: name for name, action in key.actions.items()}
        for action, name in main_keys.items():
            shown = _(key.shown) if len(main_keys) == 1 else _shown(name)
            (pressed,) = as_pressed([key._replace(shown=shown)], focused)
            word = _(key.word) if key.word else ""
            yield PaletteCommand(_name(action, key), pressed.shown, action, word)


def _name(action: str, key: Key) -> str:
    if action in _SCREENS:
        return _("go to the screen: {name}").format(name=_(_SCREENS[action]))
    return _(_NAMES.get(key.shown, {}).get(action, key.meaning))


def _shown(name: str) -> str:
    """`shift+left` as Shift+←. A letter alone stays small, as it is in the footer."""
    if len(name) == 1:
        return name
    return "+".join(_KEY_NAMES.get(part) or format_key(part).title() for part in name.split("+"))
