"""The user's choice of stage columns (--columns, --rows), and the error that asks for one."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

from tracer.errors import InputError, quoted
from tracer.language import _

if TYPE_CHECKING:
    from tracer.files.tables.cells import Line


class ColumnSelection(NamedTuple):
    """The columns, or the rows, of α, β and γ. They count from 1, and 0 is an absent stage."""

    by_rows: bool
    indices: tuple[int, ...]

    @property
    def flag(self) -> str:
        return "--rows" if self.by_rows else "--columns"

    def __str__(self) -> str:
        return f"{self.flag} {','.join(map(str, self.indices))}"


def parse_selection(
    columns: Sequence[int] | None, rows: Sequence[int] | None
) -> ColumnSelection | None:
    if columns is not None and rows is not None:
        raise InputError(_("Give either --columns or --rows, not both."))
    indices = rows if columns is None else columns
    if indices is None:
        return None
    selection = ColumnSelection(by_rows=columns is None, indices=tuple(indices))
    present = [index for index in indices if index != 0]
    are_valid = all(type(index) is int and index > 0 for index in present)
    if len(indices) != 3 or not present or not are_valid or len(set(present)) < len(present):
        message = _(
            "{value} does not say where α, β and γ are. Give three different numbers, such as"
            " 2,3,4, with 0 for a stage that is absent."
        )
        raise InputError(message.format(value=quoted(",".join(map(str, indices)))), selection.flag)
    return selection


class SuggestedFix(NamedTuple):
    selection: ColumnSelection
    meaning: str  # where α, β and γ are
    result: str  # the number of jobs, and the durations of the first


class LayoutUnknown(InputError):
    """No layout fits a table, or several do. Each of the `fixes` has been tried, and works."""

    def __init__(
        self, problem: str, place: str, lines: list[Line], fixes: list[SuggestedFix]
    ) -> None:
        suggestion = _(
            "Give one table, with the header alpha, beta, gamma and a row for each job, or say"
            " where the stages are with --columns or --rows."
        )
        if fixes:
            options = "; ".join(f"{fix.selection} ({fix.meaning}; {fix.result})" for fix in fixes)
            suggestion = _("Say where the stages are: {options}.").format(options=options)
        super().__init__(f"{problem} {suggestion}", place)
        self.problem, self.suggestion = problem, suggestion
        self.lines, self.fixes = lines, fixes
