"""Recognises the counts that begin a benchmark file: `5 3`, Taillard's line, or `5 3` `1 2 1`."""

import re
from typing import Literal, NamedTuple

from tracer.files.numbers import is_number, parse_number
from tracer.files.tables.cells import SCAN_COLUMNS, SCAN_LINES, CellTable, Line, is_value

Arrangement = Literal["by jobs", "by machines", "in pairs"]

# A number at least this many times the longest duration is a random seed, not a duration.
_MIN_SEED_RATIO = 20
_MAX_SIZE_CELLS = 6  # jobs, machines, a seed, two bounds, and room for one more
_SIZE_LABEL = r"^n$|job|number|работ|робіт|детал"
_PLAIN_NUMBER = re.compile(r"[0-9]{1,12}([.,][0-9]{1,20})?")


class SizeLine(NamedTuple):
    lines: list[Line]  # several in a hybrid flow shop's file
    stages: int
    matrix: list[Line]
    arrangements: list[Arrangement]  # empty if the matrix does not match the stated sizes
    machines: Line | None = None  # how many each stage has

    @property
    def text(self) -> str:
        return " ".join(cell for line in self.lines for cell in line.cells)


def find_size_line(table: CellTable) -> SizeLine | None:
    lines = [line for line in table.lines if any(map(is_number, line.cells[:SCAN_COLUMNS]))]
    if len(lines) < 2 or not all(map(_is_count, lines[0].cells)):
        return None
    if not all(is_value(cell) for line in lines[:SCAN_LINES] for cell in line.cells):
        return None
    return _find_plain_counts(lines, table) or _find_hybrid_counts(lines)


def _find_plain_counts(lines: list[Line], table: CellTable) -> SizeLine | None:
    """Jobs and machines on one line, perhaps with a seed and bounds."""
    first, *matrix = lines
    if not 2 <= len(first.cells) <= _MAX_SIZE_CELLS or int(first.cells[1]) < 2:
        return None
    jobs, stages, *others = map(int, first.cells)
    arrangements = _find_arrangements(matrix, jobs, stages)
    widths = {len(line.cells) for line in matrix}
    # A later line with the same count of stages may begin another instance, with its own seed.
    durations = [line for line in matrix if arrangements or line.cell(1) != first.cell(1)]
    has_seed = bool(others) and max(others) >= _MIN_SEED_RATIO * _max_duration(durations) > 0
    if arrangements:
        fits_three_stages = len(lines) <= 3 or len(first.cells) == 3
        could_be_data = widths == {len(first.cells)} and (
            fits_three_stages or _is_under_stage_names(first, table)
        )
        is_size_line = has_seed or not could_be_data
    else:
        nearly_fits = len(matrix) in (jobs, stages) or not widths.isdisjoint((jobs, stages))
        is_size_line = has_seed and nearly_fits
    return SizeLine([first], stages, matrix, arrangements) if is_size_line else None


def _find_hybrid_counts(lines: list[Line]) -> SizeLine | None:
    """Jobs and stages, on one line or two, and then a line with the machines on each stage."""
    end = 2 if len(lines[0].cells) == 2 else 3
    head, matrix = lines[:end], lines[end:]
    sizes, machines = [cell for line in head[:-1] for cell in line.cells], head[-1]
    if len(sizes) != 2 or not all(map(_is_count, sizes + machines.cells)):
        return None
    jobs, stages = map(int, sizes)
    arrangements = _find_arrangements(matrix, jobs, stages)
    if not arrangements or stages < 2 or len(machines.cells) != stages:
        return None
    if all(len(line.cells) == 2 for line in lines):
        return None  # every line may be a job with two stages
    return SizeLine(head, stages, matrix, arrangements, machines)


def _is_count(cell: str) -> bool:
    return cell.isdecimal() and is_number(cell)


def _find_arrangements(matrix: list[Line], jobs: int, stages: int) -> list[Arrangement]:
    shape = (len(matrix), {len(line.cells) for line in matrix})
    arrangements: list[Arrangement] = []
    if shape == (jobs, {stages}):
        arrangements.append("by jobs")
    if shape == (stages, {jobs}):
        arrangements.append("by machines")
    if shape == (jobs, {2 * stages}) and _are_machine_time_pairs(matrix, stages):
        arrangements.append("in pairs")
    return arrangements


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
    cells = (cell for line in matrix[:SCAN_LINES] for cell in line.cells)
    numbers = filter(_PLAIN_NUMBER.fullmatch, cells)
    return max((float(parse_number(cell)) for cell in numbers), default=0)
