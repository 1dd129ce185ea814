"""Describes a table's layout: which lines are jobs, and which columns are stages."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import IntEnum
from typing import NamedTuple

from tracer.errors import printable
from tracer.files.numbers import is_number
from tracer.files.tables.cells import SCAN_LINES, CellTable, Line
from tracer.files.tables.size_line import SizeLine
from tracer.language import _

NO_HEADER = Line(0, [])
_MAX_NAME_LENGTH = 24


class TableView(NamedTuple):
    """Some lines of a table, transposed if necessary so that each line can be a job.

    In a transposed view a line is a column of the file, and its number is the column index, from 0.
    """

    table: CellTable
    source: list[Line]  # as the file has them
    lines: list[Line]
    is_transposed: bool

    def place(self, line: Line, column: int) -> str:
        if self.is_transposed:
            return self.table.place(self.source[column].number, line.number)
        return self.table.place(line.number, column)

    def ordinal(self, column: int) -> int:
        """The number of this column in --columns, or in --rows for a transposed view."""
        return self.source[column].ordinal if self.is_transposed else column + 1


def make_views(table: CellTable, source: list[Line]) -> list[TableView]:
    """The view as written and, for a short table, transposed. One row per stage makes few rows."""
    views = [TableView(table, source, source, is_transposed=False)]
    if 0 < len(source) <= SCAN_LINES:
        width = max(len(line.cells) for line in source)
        transposed = [
            Line(column, [line.cell(column) for line in source]) for column in range(width)
        ]
        views.append(TableView(table, source, transposed, is_transposed=True))
    return views


class Evidence(IntEnum):
    """How strongly a table shows that the lines of a view are jobs rather than stages."""

    NONE = 0
    CORNER = 1  # the first cell says Job, which may mean the rows or the columns
    HEADER = 2  # another header says Name, Due date or the like
    NUMBERED = 3  # the jobs are numbered, and a header or their labels say so
    NUMERALS = 4  # the stages are I, II and III
    STAGE_LABELS = 5  # every stage has a label such as Machine A


@dataclass
class TableLayout:
    """One way to read a table: which lines are its jobs, and what each column means.

    Any cell that it does not account for is skipped, and must be reported to the user.
    """

    view: TableView
    header: Line
    jobs: list[Line]
    stages: Sequence[int | None]  # None for a stage that is absent
    roles: dict[str, int] = field(default_factory=dict)  # job, name, m and order
    ignored_columns: Sequence[int] = ()  # machine numbers, or an answer
    size_line: SizeLine | None = None
    evidence: Evidence = Evidence.NONE
    is_guess: bool = True
    ambiguity: str = ""  # why the user must be asked although the layout fits

    @property
    def stage_columns(self) -> list[int]:
        return [column for column in self.stages if column is not None]

    @property
    def used_columns(self) -> set[int]:
        return {*self.stage_columns, *self.roles.values(), *self.ignored_columns}

    @property
    def unused_lines(self) -> list[Line]:
        used = set(map(id, [self.header, *self.jobs]))  # several may come from one line of text
        return [line for line in self.view.lines if id(line) not in used]

    def column_name(self, column: int) -> str:
        """A column's name for messages: its header, or else its number."""
        label = printable(self.header.cell(column))
        if label and not is_number(label):
            return label if len(label) <= _MAX_NAME_LENGTH else f"{label[:_MAX_NAME_LENGTH]}…"
        text = _("row {number}") if self.view.is_transposed else _("column {number}")
        return text.format(number=self.view.ordinal(column))

    def describe(self) -> str:
        """Such as `α = Cut, β = Glue, γ = 0`."""
        names = ["0" if column is None else self.column_name(column) for column in self.stages]
        names += ["0"] * (3 - len(names))
        return ", ".join(f"{letter} = {name}" for letter, name in zip("αβγ", names, strict=True))
