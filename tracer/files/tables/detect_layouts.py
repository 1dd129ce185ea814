"""Detects the layouts that a table of jobs may have; `choose_layout` picks one."""

import re
from collections.abc import Iterator, Sequence

from tracer.errors import InputError
from tracer.files.numbers import is_number
from tracer.files.tables.ambiguity import (
    find_shape_ambiguity,
    wrong_stages_message,
)
from tracer.files.tables.cells import SCAN_COLUMNS, SCAN_LINES, CellTable, Line, counts_up, is_value
from tracer.files.tables.headers import (
    are_stage_labels,
    is_stage_word,
    is_unit,
    match_field,
    match_role,
    match_stage,
    match_summary,
    mentions_stages,
)
from tracer.files.tables.job_lines import select_job_lines
from tracer.files.tables.size_line import SizeLine, find_size_line
from tracer.files.tables.stage_selection import ColumnSelection
from tracer.files.tables.table_layout import (
    NO_HEADER,
    Evidence,
    TableLayout,
    TableView,
    make_views,
)
from tracer.language import _

_JOB_LABEL = re.compile(r"(j|job|task|работа|робота)[ _]?\d+", re.IGNORECASE)
_STAGE_NUMERALS = (["I", "II", "III"], ["1", "2", "3"])
_USED_ROLES = ("job", "name", "m", "order")


def layout_from_selection(table: CellTable, selection: ColumnSelection) -> TableLayout:
    """The layout whose stages are where the user's selection says."""
    size_line = find_size_line(table)
    if size_line and not size_line.arrangements:
        size_line = None
    if size_line and selection.by_rows and size_line.lines[-1].ordinal in selection.indices:
        size_line = None  # the user says that it is a stage
    source = size_line.matrix if size_line else table.lines
    view = make_views(table, source)[-1 if selection.by_rows else 0]
    width = max((len(line.cells) for line in view.lines), default=0)
    columns = {view.ordinal(column): column for column in range(width)}
    for index in selection.indices:
        if index and (index not in columns or view.is_transposed != selection.by_rows):
            message = _("This table has no durations at number {number}. Count from 1.")
            raise InputError(message.format(number=index), selection.flag)

    stages = [columns.get(index) for index in selection.indices]
    stage_columns = [column for column in stages if column is not None]
    header, body = _split_header_and_body(view, stage_columns)
    layout = _build_layout(view, header, body, stages, unlabelled_numbers_are_jobs=False)
    layout.size_line = size_line
    return layout


def detect_by_headers(table: CellTable) -> Iterator[TableLayout]:
    """Layouts in which a line names two or more stages: alpha, Stage 2, M3."""
    for view in make_views(table, table.lines):
        header = find_stage_header(view.lines)
        if header is None:
            continue
        found = _match_stage_headers(header)
        numbers = sorted(stage for stage, _column in found)
        columns = [column for _stage, column in sorted(found)]
        body = view.lines[view.lines.index(header) + 1 :]
        layout = _build_layout(view, header, body, columns)
        layout.is_guess = len(columns) == 2
        layout.ignored_columns = find_answer_columns(header)
        if numbers not in ([1, 2, 3], [0, 1, 2], [1, 2], [0, 1]):
            layout.ambiguity = wrong_stages_message(layout)
        yield layout


def detect_by_size_line(table: CellTable, size_line: SizeLine) -> Iterator[TableLayout]:
    """Layouts with a line such as `5 3` above a matrix, as in flow shop benchmark files."""
    stages = size_line.stages
    for view in make_views(table, size_line.matrix):
        layout = TableLayout(view, NO_HEADER, view.lines, range(stages), size_line=size_line)
        if ("by machines" if view.is_transposed else "by jobs") in size_line.arrangements:
            yield layout
        elif "in pairs" in size_line.arrangements and not view.is_transposed:
            layout.ignored_columns = range(0, 2 * stages, 2)
            layout.stages = range(1, 2 * stages, 2)
            yield layout


def detect_by_shape(table: CellTable) -> Iterator[TableLayout]:
    """Layouts with no known header, in which the numeric columns are the stages."""
    for view in make_views(table, table.lines):
        header, body = _split_header_and_body(view)
        columns = find_value_columns(body)
        if len(columns) < 2:
            continue
        lines = [line for line in body if line.filled and not match_summary(line.filled[0])]
        number_column = _find_number_column(header, lines, columns)
        stages = [
            column
            for column in columns
            if column != number_column and match_role(header.cell(column)) in (None, "job")
        ]
        if len(stages) < 2 or all(_JOB_LABEL.fullmatch(header.cell(column)) for column in stages):
            continue
        # With too many stages it will be refused, for which its first lines are enough.
        layout = _build_layout(
            view, header, body if len(stages) <= 3 else body[:SCAN_LINES], stages
        )
        layout.evidence = _weigh_evidence(layout, number_column)
        layout.ambiguity = find_shape_ambiguity(layout, number_column)
        yield layout


def find_stage_header(lines: list[Line]) -> Line | None:
    """Of the lines that name several stages, the first that names the most."""
    best = max(lines[:SCAN_LINES], key=_count_named_stages, default=None)
    return best if best and _count_named_stages(best) >= 2 else None


def _count_named_stages(line: Line) -> int:
    return len({stage for stage, _column in _match_stage_headers(line)})


def find_answer_columns(header: Line) -> list[int]:
    """The columns of a stage header that belong to an answer: finish, V and so on."""
    labels = enumerate(header.cells[:SCAN_COLUMNS])
    return [i for i, label in labels if match_field(label) and match_role(label) is None]


def find_value_columns(lines: Sequence[Line]) -> list[int]:
    """One number is enough, so that a bad cell is reported instead of its column being skipped."""
    found: set[int] = set()
    for line in lines:
        for column, cell in enumerate(line.cells[:SCAN_COLUMNS]):
            if column not in found and is_value(cell) and (column > 0 or is_number(cell)):
                found.add(column)
    return sorted(found)


def _match_stage_headers(line: Line) -> list[tuple[int, int]]:
    stages = ((match_stage(cell), column) for column, cell in enumerate(line.cells[:SCAN_COLUMNS]))
    return [(stage, column) for stage, column in stages if stage is not None]


def _split_header_and_body(view: TableView, stages: Sequence[int] = ()) -> tuple[Line, list[Line]]:
    """The body begins at the first line with numbers: in `stages` if given, else in any two."""
    lines = view.lines

    def has_numbers(line: Line) -> bool:
        if not stages:
            return len(list(filter(is_number, line.cells[:SCAN_COLUMNS]))) > 1
        is_short = len(line.cells) <= max(stages) and all(map(is_number, line.cells))
        return not is_short and any(is_number(line.cell(column)) for column in stages)

    start = next((i for i, line in enumerate(lines) if has_numbers(line)), len(lines))
    if start + 1 < len(lines) and _is_stage_number_header(lines[start], lines[start + 1]):
        return lines[start], lines[start + 1 :]
    if start in (0, len(lines)):
        return NO_HEADER, lines[start:]
    above, first = lines[start - 1], lines[start]
    over_numbers = [above.cell(i) for i, cell in enumerate(first.cells) if is_number(cell)]
    if over_numbers[:1] == [""]:  # an empty corner, over the job numbers
        del over_numbers[0]
    if len(above.filled) < min(len(over_numbers), 3) or len(above.filled) < 2:
        return NO_HEADER, lines[start:]
    if any(map(is_number, over_numbers)):  # a job with bad cells, to be reported later
        return NO_HEADER, lines[start - 1 :]
    are_units = all(cell == "-" or is_unit(cell) for cell in over_numbers[1:])
    if are_units and start > 1 and len(lines[start - 2].filled) >= len(above.filled):
        return lines[start - 2], lines[start - 1 :]
    return above, lines[start:]


def _is_stage_number_header(line: Line, below: Line) -> bool:
    """Whether it is like `Job 1 2 3`. Beside another word, 1 2 3 may be durations."""
    corner = line.cell(0)
    is_known = not corner or is_stage_word(corner) or match_role(corner) == "job"
    is_corner = below.cell(0) == "1" or (is_known and not is_number(below.cell(0)))
    return is_corner and not is_number(corner) and counts_up(line.cells[1:])


def _build_layout(
    view: TableView,
    header: Line,
    body: list[Line],
    stages: Sequence[int | None],
    unlabelled_numbers_are_jobs: bool = True,
) -> TableLayout:
    """Find the roles of the other columns, and keep only the job lines."""
    layout = TableLayout(view, header, body, stages)
    first = next((line for line in body if any(map(is_number, line.cells))), header)
    for column in range(min(max(len(header.cells), len(first.cells)), SCAN_COLUMNS)):
        label = header.cell(column)
        if column in stages or not (label or first.cell(column)):
            continue
        role = match_role(label)
        if not label and column < min(layout.stage_columns):
            are_labels = not is_number(first.cell(column)) or _column_counts_up(body, column)
            role = "job" if are_labels or unlabelled_numbers_are_jobs else None
        if role in _USED_ROLES:
            layout.roles.setdefault(role, column)
    layout.jobs = select_job_lines(layout)
    return layout


def _column_counts_up(lines: Sequence[Line], column: int) -> bool:
    cells = [line.cell(column) for line in lines]
    return counts_up(list(filter(is_number, cells)))


def _find_number_column(header: Line, lines: list[Line], columns: list[int]) -> int | None:
    """The column of job numbers, if there is one among these columns of numbers."""
    first = columns[0]
    for column in columns:
        has_job_header = match_role(header.cell(column)) == "job"
        if has_job_header and (column == first or _column_counts_up(lines, column)):
            return column
    labels = [header.cell(column) for column in columns]
    is_no_stage = not labels[0] or (len(labels) == 4 and not are_stage_labels(labels))
    if is_no_stage and are_stage_labels(labels[1:]):  # jobs may be named 101, 102, 107
        return first
    first_cells = [line.cell(first) for line in lines if len(line.filled) > 1]
    if len(lines) < 2 or not counts_up(first_cells):
        return None
    has_empty_corner = bool(header.cells) and not header.cell(first)
    unnamed = [column for column in columns if match_role(header.cell(column)) in (None, "job")]
    return first if has_empty_corner or len(unnamed) == 4 else None


def _weigh_evidence(layout: TableLayout, number_column: int | None) -> Evidence:
    header, jobs = layout.header, layout.jobs
    labels = [header.cell(column) for column in layout.stage_columns]
    if are_stage_labels(labels):
        return Evidence.STAGE_LABELS
    if [label.upper().replace("І", "I") for label in labels] in _STAGE_NUMERALS:
        # A word such as Duration stands above them, in a merged cell or in the corner.
        above = layout.view.lines[: layout.view.lines.index(header)]
        words = (
            [header.cell(0)]
            if layout.view.is_transposed
            else [cell for line in above[-1:] for cell in line.cells]
        )
        if any(map(mentions_stages, words)) or not (
            is_number(labels[0]) or layout.view.is_transposed
        ):
            return Evidence.NUMERALS
    if number_column is not None and header.cells:
        label = header.cell(number_column)
        is_job_header = match_role(label) == "job" or (not label and len(layout.stages) <= 3)
        if is_job_header and len({job.cell(number_column) for job in jobs}) == len(jobs):
            return Evidence.NUMBERED
    if jobs and all(_JOB_LABEL.fullmatch(job.cell(0)) for job in jobs):
        return Evidence.NUMBERED
    if any(match_role(cell) not in (None, "total", "job") for cell in header.cells[1:SCAN_COLUMNS]):
        return Evidence.HEADER
    if match_role(header.cell(0)) and not layout.view.is_transposed:
        return Evidence.CORNER
    return Evidence.NONE
