"""Defines a student's answer: its rows, its cells, and the order in which they are computed."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.language import N_, _

# None is an entry left blank. A job or processor is a Time too: L = 2.5 is wrong, not unreadable.
Row = tuple[Time | None, ...]


class Field(NamedTuple):
    """One kind of row. Its entries go by job number, or else by position."""

    label: str
    by_job: bool
    meaning: str
    entry_name: str  # how a sentence names one entry
    optional: bool = False  # never asked for, so its blanks are not counted


FIELDS = {
    "A": Field(
        label="A",
        by_job=False,
        meaning=N_("the running sums of α, in launch order; you may leave these out"),
        entry_name="A({position})",
        optional=True,
    ),
    "finish": Field(
        label=N_("finish"),
        by_job=True,
        meaning=N_("when each job leaves stage 2, by job number"),
        entry_name=N_("the finish time of job {position}"),
    ),
    "processor": Field(
        label=N_("processor"),
        by_job=True,
        meaning=N_("which stage-2 processor runs each job, by job number"),
        entry_name=N_("the processor of job {position}"),
    ),
    "V": Field(
        label="V",
        by_job=False,
        meaning=N_("the finish times after the last sort"),
        entry_name="V({position})",
    ),
    "L": Field(
        label="L",
        by_job=False,
        meaning=N_("the jobs in that same order"),
        entry_name="L({position})",
    ),
    "U": Field(
        label="U",
        by_job=False,
        meaning=N_("the value after step 5, and after each iteration of step 6"),
        entry_name="U({position})",
    ),
}
REQUIRED_FIELDS = [key for key, field in FIELDS.items() if not field.optional]
_FIELD_ORDER_IN_STEP_1 = ["A", "finish", "processor", "V", "L", "U"]
_FIELD_ORDER_IN_STEPS_2_AND_3 = ["A", "processor", "finish", "V", "L", "U"]
ROUNDS_MEANING = N_("V and L after each sort; you may leave these out")


class RowName(NamedTuple):
    """A row of a sheet. V and L of a round also have M, the number of entries in that sort."""

    field: str
    M: int | None = None

    @property
    def label(self) -> str:
        label = _(FIELDS[self.field].label)
        return f"{label}, M={self.M}" if self.M else label

    @property
    def meaning(self) -> str:
        return _(ROUNDS_MEANING if self.M else FIELDS[self.field].meaning)

    @property
    def by_job(self) -> bool:
        return FIELDS[self.field].by_job

    def cells(self, instance: Instance) -> list["Cell"]:
        """From left to right, where the jobs stand in launch order."""
        positions = instance.order if self.by_job else range(1, (self.M or instance.n) + 1)
        return [Cell(self.field, position, self.M) for position in positions]

    @property
    def sort_key(self) -> tuple[bool, bool, bool, int, int]:
        """The order of rows on a sheet: those by job, A, the rounds, and then the last sort."""
        after_A, after_rounds = self.field != "A", self.M is None
        return not self.by_job, after_A, after_rounds, self.M or 0, list(FIELDS).index(self.field)


class Cell(NamedTuple):
    """The place of one entry: a job's number or a position, from 1, in a row."""

    field: str
    position: int
    M: int | None = None

    @property
    def row(self) -> RowName:
        return RowName(self.field, self.M)

    def name(self, n: int) -> str:
        if self == Cell("U", n):
            return _("the length U")
        name = _(FIELDS[self.field].entry_name).format(position=self.position)
        if self.M:
            return _("{entry} in the sort with M = {M}").format(entry=name, M=self.M)
        return name


@dataclass(frozen=True)
class Answer:
    """The rows that were given. Each has an entry for every job, or in a round M entries.

    Only U may be shorter: a single entry is the final length.
    """

    rows: Mapping[RowName, Row]
    skipped: tuple[str, ...] = ()  # the parts of its file that were not read as rows

    @staticmethod
    def of(**rows: Row) -> "Answer":
        """An answer without rounds. An empty row is one that was not given."""
        return Answer({RowName(field): row for field, row in rows.items() if row})

    def row(self, field: str, M: int | None = None) -> Row:
        return self.rows.get(RowName(field, M), ())

    @property
    def rounds(self) -> list[int]:
        """M of each round that is given, in ascending order."""
        return sorted({name.M for name in self.rows if name.M})

    @property
    def is_blank(self) -> bool:
        return all(entry is None for row in self.rows.values() for entry in row)

    def without_rounds(self) -> "Answer":
        return replace(self, rows={name: row for name, row in self.rows.items() if not name.M})

    def without_blank_optional_rows(self) -> "Answer":
        rows = {}
        for name, row in self.rows.items():
            if not FIELDS[name.field].optional or any(entry is not None for entry in row):
                rows[name] = row
        return replace(self, rows=rows)

    def cells(self, n: int) -> dict[Cell, Time | None]:
        """Every entry of the given rows, blanks too."""
        cells = {}
        for (field, M), row in self.rows.items():
            first = (M or n) - len(row) + 1  # the length alone is the last U
            for position, value in enumerate(row, first):
                cells[Cell(field, position, M)] = value
        return cells


class ComputingOrder:
    """The order in which the algorithm computes the cells, with each array taken as a whole."""

    def __init__(self, order: Sequence[int], m: int) -> None:
        self.launch_positions = {job: k for k, job in enumerate(order, 1)}
        self.m = m

    def jobs_launched(self, cell: Cell) -> int:
        """How many jobs have been launched when this cell is written."""
        if FIELDS[cell.field].by_job:
            return self.launch_positions[cell.position]
        if cell.field == "A":
            return cell.position
        return cell.M or len(self.launch_positions)

    def key(self, cell: Cell) -> tuple[int, bool, int, int]:
        k = self.jobs_launched(cell)
        fields = _FIELD_ORDER_IN_STEP_1 if k <= self.m else _FIELD_ORDER_IN_STEPS_2_AND_3
        is_after_any_round = cell.M is None and cell.field in ("V", "L", "U")
        return k, is_after_any_round, fields.index(cell.field), cell.position


def round_sizes(instance: Instance) -> range:
    """M at each sort, first to last."""
    return range(min(instance.m, instance.n), instance.n + 1)


def round_rows(sizes: range) -> list[RowName]:
    return [RowName(array, M) for M in sizes for array in ("V", "L")]
