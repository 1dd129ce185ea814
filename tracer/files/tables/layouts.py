"""The layouts that a table of jobs may have. Each proposes readings, and none decides."""

import re
from collections.abc import Iterator, Sequence

from tracer.errors import InputError
from tracer.files.column_selection import ColumnSelection
from tracer.files.numbers import is_number
from tracer.files.tables.ambiguity import doubt_on_shape, doubt_on_two_stages, stages_amiss
from tracer.files.tables.cells import REACH, WIDEST, CellTable, Line, counts_up, is_value
from tracer.files.tables.headers import field_named, role_of, stage_of, summary_named, unit_alone
from tracer.files.tables.interpretation import NO_HEADER, Evidence, Interpretation, View, both_views
from tracer.files.tables.job_lines import without_other_lines
from tracer.files.tables.size_line import counts_of
from tracer.language import _

_JOB_LABEL = re.compile(r"(j|job|task|работа|робота)[ _]?\d+", re.IGNORECASE)
_USED_ROLES = ("job", "name", "m", "order")


def pointed(table: CellTable, pointing: ColumnSelection) -> Interpretation:
    """Where the user says that the stages are."""
    counts = counts_of(table)
    source = table.lines
    if counts and counts.fit and not (pointing.by_rows and counts.line.ordinal in pointing.places):
        source = counts.matrix
    view = both_views(table, source)[-1 if pointing.by_rows else 0]
    width = max((len(line.cells) for line in view.lines), default=0)
    columns = {view.ordinal(column): column for column in range(width)}
    for place in pointing.places:
        if place and (place not in columns or view.is_turned != pointing.by_rows):
            message = _("This table has no durations at number {number}. Count from 1.")
            raise InputError(message.format(number=place), pointing.flag)

    stages = [columns.get(place) for place in pointing.places]
    present = [column for column in stages if column is not None]
    header, body = _header_and_body(view, present)
    reading = _reading(view, header, body, stages, trusts_unnamed_numbers=False)
    if counts and source is counts.matrix:
        reading.counts = counts.line
    return reading


def by_stage_headers(table: CellTable) -> Iterator[Interpretation]:
    """A line names two stages or more: alpha, Stage 2, M3."""
    for view in both_views(table, table.lines):
        header = stage_header(view.lines)
        if header is None:
            continue
        found = _stage_columns(header)
        numbers = sorted(stage for stage, _column in found)
        columns = [column for _stage, column in sorted(found)]
        body = view.lines[view.lines.index(header) + 1 :]
        reading = _reading(view, header, body, columns)
        reading.is_guess = len(columns) == 2
        reading.spare = answer_columns(header)
        if numbers not in ([1, 2, 3], [0, 1, 2], [1, 2], [0, 1]):
            reading.doubt = stages_amiss([header.cells[column] for _stage, column in found])
        elif len(columns) == 2:
            reading.doubt = doubt_on_two_stages(reading)
        yield reading


def by_counts(table: CellTable) -> Iterator[Interpretation]:
    """A line such as `5 3` stands above a matrix, as in the field's benchmark files."""
    counts = counts_of(table)
    if counts is None:
        return
    as_is, *turned = both_views(table, counts.matrix)
    readings = []
    if "by jobs" in counts.fit:
        readings.append(Interpretation(as_is, NO_HEADER, as_is.lines, range(counts.machines)))
    if "by machines" in counts.fit:
        readings += [
            Interpretation(view, NO_HEADER, view.lines, range(counts.machines)) for view in turned
        ]
    if "in pairs" in counts.fit:
        machines, times = (range(first, 2 * counts.machines, 2) for first in (0, 1))
        readings.append(Interpretation(as_is, NO_HEADER, as_is.lines, times, spare=machines))
    if not readings:
        doubt = _(
            "The first line seems to count {jobs} jobs and {machines} machines, but the numbers"
            " below it do not agree."
        ).format(jobs=counts.jobs, machines=counts.machines)
        readings.append(Interpretation(as_is, NO_HEADER, as_is.lines, range(2), doubt=doubt))
    for reading in readings:
        reading.counts = counts.line
        yield reading


def by_shape(table: CellTable) -> Iterator[Interpretation]:
    """No header that we know: the columns of numbers are the stages."""
    for view in both_views(table, table.lines):
        header, body = _header_and_body(view)
        lines = [line for line in body if line.filled and not summary_named(line.filled[0])]
        columns = columns_of_values(body)
        if len(columns) < 2:
            continue
        numbering = _numbering(header, lines, columns)
        stages = [
            column
            for column in columns
            if column != numbering and role_of(header.cell(column)) in (None, "job")
        ]
        if len(stages) < 2:
            continue
        reading = _reading(view, header, body, stages)
        reading.evidence = _evidence(reading, numbering)
        reading.doubt = doubt_on_shape(reading, numbering)
        yield reading


def stage_header(lines: list[Line]) -> Line | None:
    """Of the lines that name several stages, the first that names the most."""
    best = max(lines[:REACH], key=lambda line: len(dict(_stage_columns(line))), default=None)
    return best if best and len(dict(_stage_columns(best))) >= 2 else None


def answer_columns(header: Line) -> list[int]:
    """Under stage headers, those headed finish, V and so on."""
    labels = enumerate(header.cells[:WIDEST])
    return [i for i, label in labels if field_named(label) and role_of(label) is None]


def columns_of_values(lines: Sequence[Line]) -> list[int]:
    """One number makes a column count, so that a bad cell in it is refused and not skipped."""
    found: set[int] = set()
    for line in lines:
        for column, cell in enumerate(line.cells[:WIDEST]):
            if column not in found and is_value(cell) and (column > 0 or is_number(cell)):
                found.add(column)
    return sorted(found)


def _stage_columns(line: Line) -> list[tuple[int, int]]:
    stages = ((stage_of(cell), column) for column, cell in enumerate(line.cells[:WIDEST]))
    return [(stage, column) for stage, column in stages if stage is not None]


def _header_and_body(view: View, stages: Sequence[int] = ()) -> tuple[Line, list[Line]]:
    """The body begins where the numbers do: in these columns or, given none, in any two."""
    lines = view.lines

    def has_numbers(line: Line) -> bool:
        if not stages:
            return len(list(filter(is_number, line.cells[:WIDEST]))) > 1
        is_short = len(line.cells) <= max(stages) and all(map(is_number, line.cells))
        return not is_short and any(is_number(line.cell(column)) for column in stages)

    start = next((i for i, line in enumerate(lines) if has_numbers(line)), len(lines))
    if start + 1 < len(lines) and _numbers_the_stages(lines[start], lines[start + 1]):
        return lines[start], lines[start + 1 :]
    if start in (0, len(lines)):
        return NO_HEADER, lines[start:]
    above, first = lines[start - 1], lines[start]
    over_numbers = [above.cell(i) for i, cell in enumerate(first.cells) if is_number(cell)]
    if over_numbers[:1] == [""]:  # an empty corner, over the job numbers
        del over_numbers[0]
    if len(above.filled) < min(len(over_numbers), 3) or len(above.filled) < 2:
        return NO_HEADER, lines[start:]
    if any(map(is_number, over_numbers)):  # a job with bad cells, to be refused
        return NO_HEADER, lines[start - 1 :]
    are_units = all(cell == "-" or unit_alone(cell) for cell in over_numbers[1:])
    if are_units and start > 1 and len(lines[start - 2].filled) >= len(above.filled):
        return lines[start - 2], lines[start - 1 :]
    return above, lines[start:]


def _numbers_the_stages(line: Line, below: Line) -> bool:
    """As in `Job 1 2 3`, over jobs that are numbered too."""
    return not is_number(line.cell(0)) and counts_up(line.cells[1:]) and below.cell(0) == "1"


def _reading(
    view: View,
    header: Line,
    body: list[Line],
    stages: Sequence[int | None],
    trusts_unnamed_numbers: bool = True,
) -> Interpretation:
    """With the roles of the other columns found, and only the jobs kept."""
    reading = Interpretation(view, header, body, stages)
    first = next((line for line in body if any(map(is_number, line.cells))), header)
    for column in range(min(max(len(header.cells), len(first.cells)), WIDEST)):
        label = header.cell(column)
        if column in stages or not (label or first.cell(column)):
            continue
        role = role_of(label)
        if not label and column < min(reading.present):
            are_labels = not is_number(first.cell(column)) or _counts_up(body, column)
            role = "job" if are_labels or trusts_unnamed_numbers else None
        if role in _USED_ROLES:
            reading.roles.setdefault(role, column)
    reading.jobs = without_other_lines(reading)
    return reading


def _counts_up(lines: Sequence[Line], column: int) -> bool:
    cells = [line.cell(column) for line in lines]
    return counts_up(list(filter(is_number, cells)))


def _numbering(header: Line, lines: list[Line], columns: list[int]) -> int | None:
    """The column of job numbers, if there is one among these columns of numbers."""
    first = columns[0]
    for column in columns:
        if role_of(header.cell(column)) == "job" and (column == first or _counts_up(lines, column)):
            return column
    if len(lines) < 2 or not counts_up(
        [line.cell(first) for line in lines if len(line.filled) > 1]
    ):
        return None
    has_empty_corner = bool(header.cells) and not header.cell(first)
    unnamed = [column for column in columns if role_of(header.cell(column)) in (None, "job")]
    return first if has_empty_corner or len(unnamed) == 4 else None


def _evidence(reading: Interpretation, numbering: int | None) -> Evidence:
    header, jobs = reading.header, reading.jobs
    if numbering is not None and header.cells:
        is_said = role_of(header.cell(numbering)) == "job" or not header.cell(numbering)
        if is_said and len({job.cell(numbering) for job in jobs}) == len(jobs):
            return Evidence.NUMBERED
    if jobs and all(_JOB_LABEL.fullmatch(job.cell(0)) for job in jobs):
        return Evidence.NUMBERED
    if any(role_of(cell) not in (None, "total", "job") for cell in header.cells[1:WIDEST]):
        return Evidence.HEADER
    if role_of(header.cell(0)) and not reading.view.is_turned:
        return Evidence.CORNER
    return Evidence.NONE
