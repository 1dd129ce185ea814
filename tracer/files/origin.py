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
        return ", ".join(filter(None, (printable(self.name), spot)))

    def line(self, number: int) -> str:
        """Line 0 stands for data that came from no text."""
        return self.at(_("line {number}").format(number=number) if number else "")

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    @property
    def remark(self) -> str:
        """All the notes on one line, or nothing."""
        if not self.notes:
            return ""
        return ": ".join(filter(None, (self.at(), "; ".join(self.notes) + ".")))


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
    return ", ".join(items[:most] + ["…"] * (len(items) > most))
