"""The error type for bad user input, and helpers that quote user text safely in messages."""

import re

_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_CONTROL = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


class InputError(ValueError):
    """Unusable input. `message` names the value and the fix; `place` is the file and line."""

    def __init__(self, message: str, place: str = "") -> None:
        super().__init__(f"{place}: {message}" if place else message)
        self.message = message
        self.place = place

    def __reduce__(self) -> tuple[object, ...]:
        """By default pickle passes the formatted text to __init__, which subclasses reject."""
        return _unpickle_error, (type(self), self.args), vars(self)


def _unpickle_error(error_type: type[InputError], args: tuple[object, ...]) -> InputError:
    error = error_type.__new__(error_type)
    error.args = args
    return error


def printable(text: str) -> str:
    """User text on one line, without colour codes or control characters."""
    return _CONTROL.sub(" ", _COLOUR_CODE.sub("", text))


def quoted(value: object, max_length: int = 40) -> str:
    """A user's value for a message: made printable, truncated and put in quotes."""
    text = printable(str(value))
    return f'"{text}"' if len(text) <= max_length else f'"{text[:max_length]}…"'
