"""A reading of a table: which lines are the jobs, and which columns their stages."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from tracer.errors import printable
from tracer.files.numbers import is_number
from tracer.files.tables.cells import REACH, CellTable, Line
from tracer.language import _

NO_HEADER = Line(0, [])
_LONGEST_NAME = 24


class View(NamedTuple):
    """Some lines of a table, turned if need be so that each line may be a job.

    In a turned view a line is a column of the file, and its number is that column's, from 0.
    """

    table: CellTable
    source: list[Line]  # as the file has them
    lines: list[Line]
    is_turned: bool

    def place(self, line: Line, column: int) -> str:
        if self.is_turned:
            return self.table.place(self.source[column].number, line.number)
        return self.table.place(line.number, column)

    def ordinal(self, column: int) -> int:
        """The number by which --columns, or for a turned view --rows, names this column."""
        return self.source[column].ordinal if self.is_turned else column + 1


def both_views(table: CellTable, source: list[Line]) -> list[View]:
    """A table with a row for each stage has few rows, so a long one is not turned."""
    views = [View(table, source, source, is_turned=False)]
    if 0 < len(source) <= REACH:
        width = max(len(line.cells) for line in source)
        turned = [Line(column, [line.cell(column) for line in source]) for column in range(width)]
        views.append(View(table, source, turned, is_turned=True))
    return views


class Evidence(IntEnum):
    """What shows that the lines of a view are jobs, and not stages."""

    NONE = 0
    CORNER = 1  # the first cell says Job, which may mean the rows or the columns
    HEADER = 2  # another header says Name, Due date or the like
    NUMBERED = 3  # the jobs are numbered, and a header or their labels say so


@dataclass
class Interpretation:
    """It explains the `stages`, `roles` and `spare` columns of its `jobs`, and its `counts`.

    Any other cell is skipped, and must be named as such.
    """

    view: View
    header: Line
    jobs: list[Line]
    stages: Sequence[int | None]  # None for a stage that is absent
    roles: dict[str, int] = field(default_factory=dict)  # job, name, m and order
    spare: Sequence[int] = ()  # machines' numbers, or an answer
    counts: Line | None = None
    evidence: Evidence = Evidence.NONE
    is_guess: bool = True
    doubt: str = ""  # why the user must be asked all the same

    @property
    def present(self) -> list[int]:
        return [column for column in self.stages if column is not None]

    def name_of(self, column: int) -> str:
        """A column as its user would know it: by its header, or else by its number."""
        label = printable(self.header.cell(column))
        if label and not is_number(label):
            return label if len(label) <= _LONGEST_NAME else f"{label[:_LONGEST_NAME]}…"
        text = _("row {number}") if self.view.is_turned else _("column {number}")
        return text.format(number=self.view.ordinal(column))

    def meaning(self) -> str:
        """Such as `α = Cut, β = Glue, γ = 0`."""
        names = ["0" if column is None else self.name_of(column) for column in self.stages]
        names += ["0"] * (3 - len(names))
        return ", ".join(f"{letter} = {name}" for letter, name in zip("αβγ", names, strict=True))
