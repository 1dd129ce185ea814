"""Makes keys work alike on Latin and Cyrillic layouts, with Caps Lock, and on the keypad."""

from textual import events
from textual.binding import Binding

# What each key types on a Russian layout. The Ukrainian differs in one that we use.
_CYRILLIC = dict(zip("qwertyuiopasdfghjklzxcvbnm<>", "йцукенгшщзфывапролдячсмитьБЮ", strict=True))
_UKRAINIAN = {"s": "і"}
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


class TakesTyping:
    """A widget that is offered each key before the key is looked up as a command."""

    def type_key(self, event: events.Key) -> bool:
        """Whether it has taken the key."""
        raise NotImplementedError

    def type_into_number(self, character: str) -> bool:
        """Whether a number is being typed, and has taken it. Dropping it would make 46 of 4+6."""
        return False


def key_name(key: str) -> str:
    """Textual's name for a key, such as `plus` for +."""
    if key == ",":  # which separates the keys of a binding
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


def number_character(character: str | None) -> str | None:
    """The character, if it belongs in a number. Cyrillic б and ю are on the , and . keys."""
    if not character:
        return None
    character = _CYRILLIC_PUNCTUATION.get(character.lower(), character)
    if character.isdecimal():  # in any script
        return str(int(character))
    return character if character in ".," else None


def is_modifier(key: str) -> bool:
    """The kitty protocol may report Shift or Caps Lock as a key of its own."""
    return key.endswith(("_shift", "_control", "_alt", "_super", "_lock"))
