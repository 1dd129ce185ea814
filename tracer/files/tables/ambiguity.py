"""Finds why a layout that fits a table may still be wrong, as a message ("" if there is none)."""

import math
import operator
import re
from collections.abc import Callable, Sequence

from tracer.errors import InputError, quoted
from tracer.files.numbers import is_number, parse_number
from tracer.files.source_location import join_truncated
from tracer.files.tables.cells import SCAN_COLUMNS, CellTable, Line, counts_up, is_value
from tracer.files.tables.headers import match_role, match_stage, match_summary
from tracer.files.tables.table_layout import Evidence, TableLayout
from tracer.language import N_, _

JOBS_OR_STAGES = N_("The rows of this table could be jobs or stages.")
UNKNOWN_LAYOUT = N_("Cannot tell which numbers are the durations on the three stages.")
_LINES_COMPARED = 1000  # a large table is refused on its beginning
_ROUNDING = 0.0051  # a ratio is usually written with two decimals
# How a helper column may be worked out from two others.
_FORMULAS: list[Callable[[float, float], float]] = [
    operator.add,
    operator.mul,
    min,
    max,
    lambda a, b: abs(a - b),
    lambda a, b: (a + b) / 2,
    lambda a, b: a / b if b else math.nan,
    lambda a, b: b / a if a else math.nan,
]


def find_shape_ambiguity(layout: TableLayout, number_column: int | None) -> str:
    """For a table with no known header. `number_column` is its column of job numbers."""
    stages, jobs = layout.stage_columns, layout.jobs
    if len(stages) > 3:
        return ""
    columns = [[job.cell(column) for job in jobs] for column in stages]
    is_labelled = number_column is not None or layout.evidence >= Evidence.NUMBERED
    if not is_labelled and _may_be_job_numbers(columns[0]):
        text = _("The numbers in {name} go up by one, so they may be job numbers or a stage.")
        return text.format(name=layout.column_name(stages[0]))
    if _has_a_row_for_each_operation(layout):
        return _(UNKNOWN_LAYOUT)
    if len(jobs) <= 3 and _has_false_summary(layout):
        return _(JOBS_OR_STAGES)
    if is_gamma_derived(layout):
        text = _(
            "The numbers in {name} can be worked out from the two before, so they may not be a"
            " stage."
        )
        return text.format(name=layout.column_name(stages[2]))
    if len(stages) == 2 and not layout.header.cells and stages[1] != stages[0] + 1:
        return _(UNKNOWN_LAYOUT)  # two numbers in a sentence
    if len(stages) == 2 and number_column is not None and layout.evidence < Evidence.NUMBERED:
        return _third_stage_message(layout, number_column)
    return ""


def _may_be_job_numbers(cells: list[str]) -> bool:
    from_0 = len(cells) > 2 and cells[0] == "0" and counts_up(cells[1:])
    return len(cells) > 1 and (counts_up(cells) or from_0)


def _has_a_row_for_each_operation(layout: TableLayout) -> bool:
    """Then the first two columns pair each job with each stage, once."""
    pairs = [(job.cell(0), job.cell(1)) for job in layout.jobs]
    counts = [len(set(column)) for column in zip(*pairs, strict=True)]
    return len(pairs) > 3 and min(counts) > 1 and len(set(pairs)) == len(pairs) == math.prod(counts)


def _has_false_summary(layout: TableLayout) -> bool:
    """A Max column, or a Total that does not add up, may be a job in a transposed table."""
    for column, label in enumerate(layout.header.cells[:SCAN_COLUMNS]):
        kind = match_summary(label)
        if kind and not (kind == "sum" and _are_sums(layout.jobs, column, layout.stage_columns)):
            return True
    return False


def _are_sums(jobs: list[Line], column: int, terms: Sequence[int]) -> bool:
    try:
        return all(
            parse_number(job.cell(column)) == sum(parse_number(job.cell(term)) for term in terms)
            for job in jobs
        )
    except InputError:
        return False  # the bad cell is reported later, with its place


def is_gamma_derived(layout: TableLayout) -> bool:
    """Whether one formula gives γ from α and β for every job. Two jobs may fit by chance."""
    rows = [[job.cell(column) for column in layout.stage_columns] for job in layout.jobs]
    if len(rows) < 3 or not all(len(row) == 3 and all(map(is_number, row)) for row in rows):
        return False
    alpha, beta, gamma = zip(*(map(float, map(parse_number, row)) for row in rows), strict=True)
    if gamma in (alpha, beta) or len(set(gamma)) == 1:  # usual for a real stage
        return False
    for formula in _FORMULAS:
        results = zip(map(formula, alpha, beta), gamma, strict=True)
        if all(math.isclose(result, value, abs_tol=_ROUNDING) for result, value in results):
            return True
    return False


def find_unused_numbers(layout: TableLayout, has_other_sheets: bool) -> str:
    """A number may be left out only if a header or a label says what it is."""
    is_one_job, stages = len(layout.jobs) == 1, layout.stage_columns
    if is_one_job and has_other_sheets:
        return _(
            "Only one job is found here, and other sheets have numbers too. To read another sheet,"
            " save it as a file of its own."
        )
    lines = [line for line in layout.unused_lines if not any(map(match_summary, line.filled[:1]))]
    skipped = [cell for line in lines for cell in line.cells if is_number(cell)]
    width = max((len(job.cells) for job in layout.jobs), default=0)
    for column in range(min(width, SCAN_COLUMNS)):
        if column in layout.used_columns or match_role(layout.header.cell(column)):
            continue
        cells = [job.cell(column) for job in layout.jobs]
        values = [cell for cell in cells if is_value(cell) or cell[:1].isdigit()]
        if values and len(stages) == 2 and not (column < min(stages) and counts_up(cells)):
            return _third_stage_message(layout, column)
        skipped += [cell for cell in values if not re.search(r"[^\W\d]", cell)]  # and no note
    if is_one_job and not layout.header.cells and not layout.size_line:  # as in `WORK = [5`
        skipped += re.findall(r"\W\d+$", layout.jobs[0].cell(0) if 0 not in stages else "")
    # Three known headers are trusted, unless the skipped numbers are enough for another job.
    if is_one_job and len(skipped) >= (1 if layout.is_guess else 3):
        return _("Only one job is found here, and other numbers would be skipped.")
    return ""


def is_one_matrix(table: CellTable) -> bool:
    """Whether the rows of numbers are adjacent and equally long. One may have a slip in it."""
    rows = [i for i, line in enumerate(table.lines[:_LINES_COMPARED]) if _is_row_of_numbers(line)]
    if not rows:
        return True
    widths = [len(table.lines[i].cells) for i in rows]
    odd_widths = [width for width in widths if width != widths[0]]
    return rows[-1] - rows[0] + 1 == len(rows) and len(odd_widths) <= 1


def _is_row_of_numbers(line: Line) -> bool:
    values = list(filter(is_value, line.filled))
    return len(values) > 1 and 2 * len(values) > len(line.filled)


def _third_stage_message(layout: TableLayout, column: int) -> str:
    text = _("There are two stages here, and {name} may or may not be a third.")
    return text.format(name=layout.column_name(column))


def wrong_stages_message(layout: TableLayout) -> str:
    """For a layout whose labels name stages, but not our three."""
    labels = [layout.header.cell(column) for column in sorted(layout.stage_columns)]
    stages = {match_stage(label) or label for label in labels}
    if len(stages) == len(labels) > 3:
        text = _("The number of stages in the table is {count}: {names}. This shop has only three.")
    else:
        text = _("These seem to name stages, but not stages 1, 2 and 3 once each: {names}.")
    return text.format(count=len(labels), names=join_truncated(list(map(quoted, labels)), 8))
