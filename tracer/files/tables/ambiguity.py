"""Finds why a layout that fits a table may still be wrong, as a message ("" if there is none)."""

import re
from collections.abc import Sequence

from tracer.errors import InputError, quoted
from tracer.files.numbers import parse_number
from tracer.files.source_location import join_truncated
from tracer.files.tables.cells import SCAN_COLUMNS, Line, counts_up, is_value
from tracer.files.tables.headers import match_role, match_summary
from tracer.files.tables.table_layout import Evidence, TableLayout
from tracer.language import _


def find_shape_ambiguity(layout: TableLayout, number_column: int | None) -> str:
    """For a table with no known header. `number_column` is its column of job numbers."""
    stages, jobs = layout.stage_columns, layout.jobs
    if len(stages) > 3:
        return ""
    if number_column is None and _may_be_job_numbers(layout):
        text = _("The numbers in {name} go up by one, so they may be job numbers or a stage.")
        return text.format(name=layout.column_name(stages[0]))
    if len(jobs) <= 3 and _has_false_summary(layout):
        return jobs_or_stages_message()
    if len(stages) == 3:
        if layout.header.cells and len(jobs) > 2 and _are_sums(jobs, stages[2], stages[:2]):
            text = _(
                "The numbers in {name} are sums of the two before, so they may not be a stage."
            )
            return text.format(name=layout.column_name(stages[2]))
        return ""
    if not layout.header.cells and stages[1] != stages[0] + 1:  # two numbers in a sentence
        return _("Cannot find the stages here.")
    if number_column is not None and layout.evidence < Evidence.NUMBERED:
        return _third_stage_message(layout, number_column)
    return find_two_stage_ambiguity(layout)


def _may_be_job_numbers(layout: TableLayout) -> bool:
    first = [job.cell(layout.stage_columns[0]) for job in layout.jobs]
    are_labelled = layout.evidence == Evidence.NUMBERED
    from_0 = len(first) > 2 and first[0] == "0" and counts_up(first[1:])
    return not are_labelled and len(first) > 1 and (counts_up(first) or from_0)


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


def find_two_stage_ambiguity(layout: TableLayout) -> str:
    """Two stages are accepted only if no other column could be a third."""
    explained = {*layout.stage_columns, *layout.roles.values(), *layout.ignored_columns}
    width = max((len(job.cells) for job in layout.jobs), default=0)
    for column in range(min(width, SCAN_COLUMNS)):
        if column in explained or match_role(layout.header.cell(column)):
            continue
        cells = [job.cell(column) for job in layout.jobs]
        has_values = any(is_value(cell) or cell[:1].isdigit() for cell in cells)
        if has_values and not (column < min(layout.stage_columns) and counts_up(cells)):
            return _third_stage_message(layout, column)
    return ""


def _third_stage_message(layout: TableLayout, column: int) -> str:
    text = _("There are two stages here, and {name} may or may not be a third.")
    return text.format(name=layout.column_name(column))


def jobs_or_stages_message() -> str:
    return _("The rows of this table could be jobs or stages.")


def wrong_stages_message(labels: list[str]) -> str:
    names = join_truncated(list(map(quoted, labels)), 8)
    if len(labels) > 3:
        return too_many_stages_message(len(labels), names)
    text = _("These seem to name stages, but not stages 1, 2 and 3 once each: {names}.")
    if all(re.search(r"\d\d", label) for label in labels):
        text += " " + _("If a duration is joined to each name, put a space between them.")
    return text.format(names=names)


def too_many_stages_message(count: int, names: str) -> str:
    text = _("The number of stages in the table is {count}: {names}. This shop has only three.")
    return text.format(count=count, names=names)
