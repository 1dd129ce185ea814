"""One table of keys gives the bindings, the footer and the help."""

from collections.abc import Iterable
from string import ascii_lowercase
from typing import NamedTuple

from textual import events
from textual.binding import Binding, BindingType

from tracer.views.terminal.key_names import shortcut_label

# What each key types on a Russian layout. The Ukrainian differs in two that we use.
_CYRILLIC = dict(
    zip("qwertyuiop[]asdfghjklzxcvbnm<>", "йцукенгшщзхъфывапролдячсмитьБЮ", strict=True)
)
_UKRAINIAN = {"s": "і", "]": "ї"}
_CYRILLIC_PUNCTUATION = {"б": ",", "ю": "."}
# The kitty protocol gives the keypad's signs names of their own.
_KEYPAD = {
    "add": "+",
    "subtract": "-",
    "multiply": "*",
    "divide": "/",
    "equal": "=",
    "decimal": ".",
    "separator": ",",
}
# Where letters are text, a letter's command takes Ctrl. But Ctrl+H is Backspace, and some
# editors keep Ctrl+Q for themselves.
_NOT_WITH_CTRL = {"hint": "!", "quit": "Ctrl+C"}  # by the key's id
_LAST_RANK = 9


class Action(NamedTuple):
    """One thing that a key does."""

    keys: str  # Textual's names for them, with spaces between; the main one comes first
    run: str  # the Textual action
    name: str = ""  # in the palette; by default, the meaning of its `Key`
    subject: str = ""  # for {name} in that name


class Key(NamedTuple):
    """One line of the help, with one action or several related ones."""

    id: str
    shown: str
    actions: list[Action]
    meaning: str
    word: str = ""  # for the footer, if the key is one of the main ones
    rank: int = 0  # a narrow footer drops the highest ranks first

    @property
    def pressed_by_click(self) -> str:
        """A click in the footer runs the last of the actions."""
        return self.actions[-1].keys.split()[0]


def unlisted(actions: dict[str, str]) -> list[Key]:
    """Keys that the footer and the help need not name."""
    return [Key("", "", [Action(keys, run) for keys, run in actions.items()], "")]


class KeyHandler:
    """A widget that gets each key straight from the app, before any binding does."""

    @property
    def letters_are_text(self) -> bool:
        return False

    def consume_key(self, event: events.Key) -> bool:
        """Whether the key was typed in, and so is not a command."""
        return False


def for_focused_widget(keys: list[Key], focused: object) -> list[Key]:
    """The keys as they must be pressed in the widget that has the focus."""
    if isinstance(focused, KeyHandler) and focused.letters_are_text:
        return [_while_typing(key) for key in keys]
    return keys


def _while_typing(key: Key) -> Key:
    letters = key.shown.split()
    if not letters or not all(letter in set(ascii_lowercase) for letter in letters):
        return key
    if key.id in _NOT_WITH_CTRL:
        return key._replace(shown=_NOT_WITH_CTRL[key.id], rank=0)
    rank = key.rank + _LAST_RANK if key.rank > 0 else key.rank  # it is long now, so it goes first
    return key._replace(shown=shortcut_label("".join(letters).upper()), rank=rank)


def without_ctrl(key: str) -> str:
    """The letter whose command this key gives where letters are text, or else the key itself."""
    letter = key.removeprefix("ctrl+")
    return letter if len(letter) == 1 else key


def key_name(key: str) -> str:
    """Textual's name for a key, such as `plus` for +."""
    if key == ",":  # which parts the keys of a binding
        return "comma"
    (binding,) = Binding.make_bindings([Binding(key, "")])
    return binding.key


def normalize_keypad(event: events.Key) -> events.Key:
    """A sign on the keypad as its twin on the main keys, to be bound and typed alike."""
    if event.key not in _KEYPAD:
        return event
    character = event.character or _KEYPAD[event.key]
    twin = events.Key(key_name(character), character)
    twin.time = event.time
    return twin


def layout_variants(key: str) -> list[str]:
    """The key, and what it types with Caps Lock on or on a Cyrillic layout."""
    modifier, plus, letter = key.rpartition("+")
    if letter not in _CYRILLIC:
        return [key]
    typed = [letter, _CYRILLIC[letter], _UKRAINIAN.get(letter, letter)]
    cases = [*typed, *(character.upper() for character in typed)]
    return [modifier + plus + character for character in dict.fromkeys(cases)]


def bindings(keys: Iterable[Key], priority: bool = False) -> list[BindingType]:
    return [
        Binding(",".join(layout_variants(name)), action.run, show=False, priority=priority)
        for key in keys
        for action in key.actions
        for name in action.keys.split()
    ]


def number_character(character: str | None) -> str | None:
    """The character, if it belongs in a number. Cyrillic б and ю are on the , and . keys."""
    if not character:
        return None
    character = _CYRILLIC_PUNCTUATION.get(character.lower(), character)
    return character if character in "0123456789.,-_" else None
