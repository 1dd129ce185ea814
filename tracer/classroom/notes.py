"""Notes for the teacher, kept as a message and its values, and worded only when they are shown."""

from dataclasses import dataclass
from typing import Any

from tracer.errors import printable
from tracer.language import _


@dataclass(frozen=True)
class Note:
    message: str  # its key in the catalogues
    values: dict[str, Any]  # texts, numbers, other notes, or lists of them

    def __str__(self) -> str:
        return _(self.message).format(**{key: _word(value) for key, value in self.values.items()})


# A plain string is the user's own text, a file reader's error, or a note from an earlier format.
Text = Note | str


def note(message: str, **values: object) -> Note:
    return Note(message, values)


def _word(value: object) -> str:
    return ", ".join(map(_word, value)) if isinstance(value, list) else str(value)


def parse_note(saved: Any) -> Any:
    """From JSON. A damaged note raises one of the usual errors of a wrong type, key or value."""
    if isinstance(saved, list):
        return list(map(parse_note, saved))
    if not isinstance(saved, dict):
        return printable(saved if isinstance(saved, str) else str(int(saved)))
    values = {key: parse_note(value) for key, value in saved["values"].items()}
    parsed = Note(printable(saved["message"]), values)
    str(parsed)  # its message must fit its values
    return parsed
