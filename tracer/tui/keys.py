"""One table of keys gives the bindings, the footer and the help."""

from collections.abc import Iterable
from typing import NamedTuple

from textual import events
from textual.binding import Binding, BindingType

# What each key types on a Russian layout. The Ukrainian differs in two that we use.
_CYRILLIC = dict(
    zip("qwertyuiop[]asdfghjklzxcvbnm<>", "йцукенгшщзхъфывапролдячсмитьБЮ", strict=True)
)
_UKRAINIAN = {"s": "і", "]": "ї"}
_ON_THE_COMMA_AND_POINT = {"б": ",", "ю": "."}


class Key(NamedTuple):
    shown: str
    actions: dict[str, str]  # by key
    meaning: str
    word: str = ""  # for the footer, if the key is one of the main ones
    rank: int = 0  # a narrow footer drops the highest ranks first

    @property
    def pressed_by_click(self) -> str:
        """A click in the footer presses the last of the keys."""
        return list(self.actions)[-1]


def unlisted(actions: dict[str, str]) -> list[Key]:
    """Keys that the footer and the help need not name."""
    return [Key("", actions, "")]


class TakesKeys:
    """A widget that gets each key straight from the app, before any binding does."""

    def take_key(self, event: events.Key) -> bool:
        """Whether the key was typed in, and so is not a command."""
        return False


def on_any_layout(key: str) -> list[str]:
    """The key, and what it types with Caps Lock on or on a Cyrillic layout."""
    modifier, plus, letter = key.rpartition("+")
    if letter not in _CYRILLIC:
        return [key]
    typed = [letter, _CYRILLIC[letter], _UKRAINIAN.get(letter, letter)]
    cases = [*typed, *(character.upper() for character in typed)]
    return [modifier + plus + character for character in dict.fromkeys(cases)]


def bindings(keys: Iterable[Key], priority: bool = False) -> list[BindingType]:
    return [
        Binding(",".join(on_any_layout(name)), action, show=False, priority=priority)
        for key in keys
        for name, action in key.actions.items()
    ]


def number_character(character: str | None) -> str | None:
    """The character, if it belongs in a number. Cyrillic б and ю are on the , and . keys."""
    if not character:
        return None
    character = _ON_THE_COMMA_AND_POINT.get(character.lower(), character)
    return character if character in "0123456789.,-_" else None
