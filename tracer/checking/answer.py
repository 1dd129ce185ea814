"""A hand calculation as the student wrote it, right or wrong."""

from dataclasses import dataclass

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.language import _

# None is an entry left blank. A job or processor is a Time too: L = 2.5 is wrong, not unreadable.
Row = tuple[Time | None, ...]

FIELDS = ("finish", "processor", "V", "L", "U")


@dataclass(frozen=True)
class Round:
    """V and L after the sort of M entries. Each is empty, or M long."""

    M: int
    V: Row = ()
    L: Row = ()


@dataclass(frozen=True)
class Answer:
    """Each row is empty if it was not given, and otherwise has an entry for every job.

    Only U may be shorter: a single entry is the final length. `rounds` holds any of the sorts,
    by rising M.
    """

    finish: Row = ()
    processor: Row = ()
    rounds: tuple[Round, ...] = ()
    V: Row = ()
    L: Row = ()
    U: Row = ()

    @property
    def is_blank(self) -> bool:
        rows = [getattr(self, field) for field in FIELDS]
        rows += [row for sort in self.rounds for row in (sort.V, sort.L)]
        return all(entry is None for row in rows for entry in row)


def round_sizes(instance: Instance) -> range:
    """M at each sort, first to last."""
    return range(min(instance.m, instance.n), instance.n + 1)


def row_label(field: str, M: int | None = None) -> str:
    label = {"finish": _("finish"), "processor": _("processor")}.get(field, field)
    return f"{label}, M={M}" if M else label
