"""Tracks which file and line a text came from, for errors and notes."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field

from tracer.errors import InputError, printable
from tracer.files.limits import MAX_JOBS
from tracer.language import _

_MAX_LISTED = 12


@dataclass
class Origin:
    """A file's name, and notes on whatever was skipped or guessed in reading it."""

    name: str = ""
    notes: list[str] = field(default_factory=list)
    skipped: dict[str, None] = field(default_factory=dict)  # a set that keeps its order

    def at(self, position: str = "") -> str:
        parts = (printable(self.name), position)
        return ", ".join(part for part in parts if part)

    def line(self, number: int) -> str:
        """Line 0 stands for data that came from no text."""
        if number == 0:
            return self.at()
        return self.at(_("line {number}").format(number=number))

    def note(self, text: str) -> None:
        if text not in self.notes:
            self.notes.append(text)

    def skip(self, name: str) -> None:
        """Record that something in the file is unused. `name` goes into the notice as it is."""
        self.skipped[name] = None

    @contextmanager
    def collect_skipped(self) -> Iterator[dict[str, None]]:
        """Yield what is skipped inside the block, even if it was also skipped earlier."""
        earlier, self.skipped = self.skipped, {}
        try:
            yield self.skipped
        finally:
            self.skipped = earlier | self.skipped

    @property
    def notice(self) -> str:
        """All the notes on one line, or nothing."""
        notes = self.notes
        if self.skipped:
            notes = [_("skipped {value}").format(value=join_with_count(list(self.skipped))), *notes]
        if not notes:
            return ""
        place, text = self.at(), "; ".join(notes)
        return f"{place}: {text}." if place else f"{text}."


@contextmanager
def errors_at(place: str) -> Iterator[None]:
    """Set `place` on any InputError raised in the block that has none."""
    try:
        yield
    except InputError as error:
        if error.place:
            raise
        raise InputError(error.message, place) from None


def too_many_values_error(place: str) -> InputError:
    message = _("There are too many values. The limit is {limit} jobs: split the data.")
    return InputError(message.format(limit=MAX_JOBS), place)


def join_truncated(items: list[str], limit: int = 5) -> str:
    if len(items) > limit:
        items = [*items[:limit], "…"]
    return ", ".join(items)


def join_with_count(items: Sequence[str], limit: int = _MAX_LISTED) -> str:
    """Join the first `limit` items, and say how many more there are."""
    names = ", ".join(items[:limit])
    if len(items) <= limit:
        return names
    return _("{names} and {count} more").format(names=names, count=len(items) - limit)
