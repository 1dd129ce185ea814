"""The one error that users see, and how their text is quoted in it."""

import re

_COLOUR_CODE = re.compile(r"\x1b\[[0-9;]*m")
_CONTROL = re.compile(
    "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]"
)


class InputError(ValueError):
    """Input that cannot be used. The message names the value and the cure, `place` the spot."""

    def __init__(self, message: str, place: str = "") -> None:
        super().__init__(f"{place}: {message}" if place else message)
        self.message = message
        self.place = place

    def __reduce__(self) -> tuple[object, ...]:
        """Pickle would call the class with the finished text, which a subclass does not take."""
        return _unpickle_error, (type(self), self.args), vars(self)


def _unpickle_error(error_type: type[InputError], args: tuple[object, ...]) -> InputError:
    error = error_type.__new__(error_type)
    error.args = args
    return error


def printable(text: str) -> str:
    """A user's text on one line, with nothing in it that could steer a terminal."""
    return _CONTROL.sub(" ", _COLOUR_CODE.sub("", text))


def quoted(value: object, max_length: int = 40) -> str:
    """A user's value, fit to stand in a message."""
    text = printable(str(value))
    return f'"{text}"' if len(text) <= max_length else f'"{text[:max_length]}…"'
