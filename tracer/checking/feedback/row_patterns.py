"""Finds what can be seen in a whole row: it is shifted, reordered, rounded, or holds starts."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from tracer.checking.answer import Cell, RowName
from tracer.checking.marked_entry import Entry
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.language import N_

_ROUNDED = N_("The times look rounded. Keep every digit.")
_STARTS = N_("Row {row} has the times at which jobs start, not those at which they end.")
_REORDERED = N_("Row {row} has the right numbers, in another order.")
_SHIFTED = N_("Row {row} has right numbers, shifted by one place.")
_TIME_ROWS = {"A": 1, "finish": 2, "V": 2, "U": 3}  # with the stage whose ends each holds
_ROUNDING_UNITS = (Decimal(1), Decimal("0.5"), Decimal("0.1"))
_LEAST_EVIDENCE = 3  # incorrect entries; fewer may fit by chance


class RowPattern(NamedTuple):
    template: str
    row: RowName
    cells: list[Cell]  # the incorrect entries that it accounts for


def find_patterns(entries: Sequence[Entry], truth: Schedule) -> Iterator[RowPattern]:
    times = [e for e in entries if e.field in _TIME_ROWS and e.given is not None]
    if _is_rounded(times):
        yield RowPattern(_ROUNDED, RowName("finish"), _incorrect(times))
        return
    for field in _TIME_ROWS:
        row = sorted((e for e in times if e.field == field and not e.M), key=lambda e: e.position)
        if len(_incorrect(row)) >= _LEAST_EVIDENCE and (template := _pattern_of(row, truth)):
            yield RowPattern(template, RowName(field), _incorrect(row))


def _incorrect(entries: Sequence[Entry]) -> list[Cell]:
    return [entry.cell for entry in entries if entry.given != entry.expected]


def _is_rounded(times: Sequence[Entry]) -> bool:
    """Every time is a multiple of one unit, and less than that from the true one."""
    off = [entry for entry in times if entry.given != entry.expected]
    for unit in _ROUNDING_UNITS:
        is_near = all(
            abs(Decimal(entry.given or 0) - Decimal(entry.expected)) < unit for entry in off
        )
        is_round = all(Fraction(entry.given or 0) % Fraction(unit) == 0 for entry in times)
        if len(off) >= _LEAST_EVIDENCE and is_near and is_round:
            return True
    return False


def _pattern_of(row: list[Entry], truth: Schedule) -> str:
    given = [entry.given or Time(0) for entry in row]
    expected = [entry.expected for entry in row]
    stage = _TIME_ROWS[row[0].field]
    if sorted(given) == sorted(job.start[stage - 1] for job in truth.jobs):
        return _STARTS
    if sorted(given) == sorted(expected):
        return _REORDERED
    is_shifted = given[1:] == expected[:-1] or given[:-1] == expected[1:]
    return _SHIFTED if is_shifted and len(row) > _LEAST_EVIDENCE else ""


def has_only_slid(entries: Sequence[Entry], instance: Instance) -> bool:
    """Whether all is right but one row, in which a cell was skipped or filled twice."""
    by_cell = {entry.cell: entry for entry in entries}
    rows = {entry.cell.row for entry in entries if entry.verdict in ("wrong", "carried")}
    if len(rows) != 1:
        return False
    as_shown = [cell for cell in rows.pop().cells(instance) if cell in by_cell]
    for cells in (as_shown, sorted(as_shown)):  # a file lists the jobs by number
        given = [by_cell[cell].given for cell in cells]
        expected = [by_cell[cell].expected for cell in cells]
        first = next(i for i, value in enumerate(given) if value not in (None, expected[i]))
        with_one_skipped = expected[first + 1 :]
        with_one_twice = expected[first - 1 :] if first else []
        for slid in (with_one_skipped, with_one_twice):
            pairs = [pair for pair in zip(given[first:], slid, strict=False) if pair[0] is not None]
            if len(pairs) > 1 and all(value == other for value, other in pairs):
                return True
    return False
