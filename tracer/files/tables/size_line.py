"""Recognises a first line with the numbers of jobs and machines: `5 3`, or Taillard's form."""

import re
from typing import Literal, NamedTuple

from tracer.files.numbers import is_number, parse_number
from tracer.files.tables.cells import SCAN_COLUMNS, CellTable, Line, is_value

Arrangement = Literal["by jobs", "by machines", "in pairs"]

# A number at least this many times the longest duration is a random seed, not a duration.
_MIN_SEED_RATIO = 20
_MAX_SIZE_CELLS = 6  # jobs, machines, a seed, two bounds, and room for one more
_SIZE_LABEL = r"^n$|job|number|работ|робіт|детал"
_PLAIN_NUMBER = re.compile(r"[0-9]{1,12}([.,][0-9]{1,20})?")


class SizeLine(NamedTuple):
    line: Line
    jobs: int
    machines: int
    matrix: list[Line]
    arrangements: list[Arrangement]  # empty if the matrix does not match the stated sizes


def find_size_line(table: CellTable) -> SizeLine | None:
    lines = [line for line in table.lines if any(map(is_number, line.cells[:SCAN_COLUMNS]))]
    if len(lines) < 2 or not 2 <= len(lines[0].cells) <= _MAX_SIZE_CELLS:
        return None
    first, *matrix = lines
    are_integers = all(cell.isdecimal() and is_number(cell) for cell in first.cells)
    if not are_integers or not all(is_value(cell) for line in matrix for cell in line.cells):
        return None
    jobs, machines, *others = map(int, first.cells)
    if machines < 2:
        return None

    widths = {len(line.cells) for line in matrix}
    shape = (len(matrix), widths)
    arrangements: list[Arrangement] = []
    if shape == (jobs, {machines}):
        arrangements.append("by jobs")
    if shape == (machines, {jobs}):
        arrangements.append("by machines")
    if shape == (jobs, {2 * machines}) and _are_machine_time_pairs(matrix, machines):
        arrangements.append("in pairs")

    has_same_width = widths == {len(first.cells)}
    has_seed = bool(others) and max(others) >= _MIN_SEED_RATIO * _max_duration(matrix) > 0
    if arrangements:
        fits_three_stages = len(lines) <= 3 or len(first.cells) == 3
        could_be_data = has_same_width and (
            fits_three_stages or _is_under_stage_names(first, table)
        )
        is_size_line = has_seed or not could_be_data
    else:
        nearly_fits = len(matrix) in (jobs, machines) or not widths.isdisjoint((jobs, machines))
        is_size_line = nearly_fits and (has_seed or (not others and min(widths) > 2))
    return SizeLine(first, jobs, machines, matrix, arrangements) if is_size_line else None


def _is_under_stage_names(line: Line, table: CellTable) -> bool:
    """Under `Cut Glue` it is a job. Under `jobs machines` it is not."""
    above = table.lines[: table.lines.index(line)][-1:]
    return any(
        len(header.cells) == len(line.cells) and not re.search(_SIZE_LABEL, header.cells[0], re.I)
        for header in above
    )


def _are_machine_time_pairs(matrix: list[Line], machines: int) -> bool:
    """Each job lists machine and time, and all visit the machines in the same order."""
    from_0 = [str(number) for number in range(machines)]
    from_1 = [str(number + 1) for number in range(machines)]
    routes = {tuple(line.cells[::2]) for line in matrix}
    return routes in ({tuple(from_0)}, {tuple(from_1)})


def _max_duration(matrix: list[Line]) -> float:
    cells = (cell for line in matrix for cell in line.cells)
    numbers = filter(_PLAIN_NUMBER.fullmatch, cells)
    return max((float(parse_number(cell)) for cell in numbers), default=0)
