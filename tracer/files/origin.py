"""Where a text came from, so that every error and note can say so."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field

from tracer.errors import InputError, printable
from tracer.files.limits import MAX_JOBS
from tracer.language import _


@dataclass
class Origin:
    """A file's name, and notes on whatever was skipped or guessed in reading it."""

    name: str = ""
    notes: list[str] = field(default_factory=list)

    def at(self, spot: str = "") -> str:
        parts = (printable(self.name), spot)
        return ", ".join(part for part in parts if part)

    def line(self, number: int) -> str:
        """Line 0 stands for data that came from no text."""
        if number == 0:
            return self.at()
        return self.at(_("line {number}").format(number=number))

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    @property
    def remark(self) -> str:
        """All the notes on one line, or nothing."""
        if not self.notes:
            return ""
        place, notes = self.at(), "; ".join(self.notes)
        return f"{place}: {notes}." if place else f"{notes}."


@contextmanager
def located(place: str) -> Iterator[None]:
    """Give a place to any error inside that has none."""
    try:
        yield
    except InputError as error:
        if error.place:
            raise
        raise InputError(error.message, place) from None


def too_much(place: str) -> InputError:
    message = _("There are too many values. The limit is {limit} jobs: split the data.")
    return InputError(message.format(limit=MAX_JOBS), place)


def listed(items: list[str], most: int = 5) -> str:
    if len(items) > most:
        items = [*items[:most], "…"]
    return ", ".join(items)
