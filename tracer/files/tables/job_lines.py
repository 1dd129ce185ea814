"""Decides which lines of a table are jobs. A job with a bad cell is kept, to be reported later."""

import re
from collections.abc import Sequence
from decimal import Decimal

from tracer.errors import InputError, quoted
from tracer.files.numbers import is_number, parse_number
from tracer.files.tables.cells import Line, counts_up, is_value
from tracer.files.tables.headers import match_summary
from tracer.files.tables.table_layout import TableLayout
from tracer.language import _

_MAX_LABEL_COLUMNS = 20
_DIGIT = re.compile(r"\d")


def select_job_lines(layout: TableLayout) -> list[Line]:
    """`layout.jobs` without the line of units, notes, and labelled summaries such as Total."""
    lines, stages = [line for line in layout.jobs if any(line.cells)], layout.stage_columns
    if lines and is_units_line(lines[0], stages):
        del lines[0]
    job_column = layout.roles.get("job")
    if job_column is not None and len(lines) > 1:
        has_column_numbers = counts_up(lines[0].filled) and lines[1].cell(job_column) == "1"
        if has_column_numbers:  # as printed forms do
            del lines[0]
    while lines and _is_footnote(lines[-1], layout):
        del lines[-1]

    return _drop_summaries([line for line in lines if not _is_comment(line)], layout)


def is_units_line(line: Line, stages: Sequence[int]) -> bool:
    if set(line.filled) == {"-"}:  # dashes mean "no unit", and the line has no job label
        return True
    cells = [line.cell(column) for column in stages]
    has_digits = _DIGIT.search("".join(line.cells))
    return not has_digits and all(cell and not is_value(cell) for cell in cells)


def _is_footnote(line: Line, layout: TableLayout) -> bool:
    filled = [column for column in layout.stage_columns if line.cell(column)]
    if layout.view.is_transposed and not filled:
        job_column = layout.roles.get("job")
        return job_column is None or not is_number(line.cell(job_column))
    return len(filled) <= 1 and not any(map(is_value, line.cells))


def _is_comment(line: Line) -> bool:
    return line.filled[0].startswith("# ") and not any(map(is_number, line.cells))


def _find_summary_label(line: Line, stages: Sequence[int]) -> int | None:
    """The column in which this line says Total, Max or the like."""
    for column, cell in enumerate(line.cells[:_MAX_LABEL_COLUMNS]):
        if column not in stages and not cell.isdigit() and match_summary(cell):
            return column
    return None


def _drop_summaries(lines: list[Line], layout: TableLayout) -> list[Line]:
    """Drop lines such as Total. A job named Max is kept if its numbers are not the maxima."""
    stages = layout.stage_columns
    labels = {line.number: _find_summary_label(line, stages) for line in lines}
    certain_jobs = [line for line in lines if labels[line.number] is None]
    jobs: list[Line] = []
    section_start = 0
    for line in lines:
        column = labels[line.number]
        if column is None or _has_job_number(line, column, layout):
            jobs.append(line)
            continue
        kind = match_summary(line.cell(column))
        is_last = not certain_jobs or line.number > certain_jobs[-1].number
        groups = [jobs[section_start:]] if kind == "sum" else []  # a subtotal may be anywhere
        if is_last or not jobs:
            groups.append(jobs or certain_jobs)
        is_summary = any(_summarises(line, kind, group, stages, is_last) for group in groups)
        if is_summary or not _may_be_job_name(line, column, layout, certain_jobs):
            section_start = len(jobs)
        else:
            jobs.append(line)
    return jobs


def _has_job_number(line: Line, label: int, layout: TableLayout) -> bool:
    column = layout.roles.get("job", label)
    return column != label and is_number(line.cell(column))


def _may_be_job_name(line: Line, label: int, layout: TableLayout, certain_jobs: list[Line]) -> bool:
    job_column = layout.roles.get("job", label)
    are_named = all(job.cell(label) and not is_number(job.cell(label)) for job in certain_jobs)
    are_numbered = bool(certain_jobs) and all(
        is_number(job.cell(job_column)) for job in certain_jobs
    )
    has_durations = all(is_number(line.cell(stage)) for stage in layout.stage_columns)
    return has_durations and are_named and not are_numbered


def _summarises(
    line: Line, kind: str | None, jobs: Sequence[Line], stages: Sequence[int], is_last: bool
) -> bool:
    """Whether the line is the `kind` summary of `jobs`. A last line may have one mistyped sum."""
    if not jobs:
        return False
    try:
        columns = [[parse_number(job.cell(stage)) for job in jobs] for stage in stages]
        values = [parse_number(line.cell(stage)) for stage in stages]
    except InputError:
        return True  # a job's bad cell is reported later, with its place
    pairs = list(zip(values, columns, strict=True))
    if kind == "mean":
        return all(_is_mean(value, column) for value, column in pairs)
    if kind in ("max", "min"):
        return values == list(map(max if kind == "max" else min, columns))
    wrong = [(value, column) for value, column in pairs if value != sum(column)]
    if not wrong:
        return True
    may_be_mistyped = is_last and len(jobs) > 1 and len(pairs) > 1 and len(wrong) == 1
    total, durations = wrong[0]
    return may_be_mistyped and total > max(durations)


def _is_mean(value: Decimal, column: Sequence[Decimal]) -> bool:
    """Compared to as many decimals as `value` is written with."""
    last_digit = Decimal(1).scaleb(min(int(value.as_tuple().exponent), 0))
    return abs(sum(column, Decimal()) / len(column) - value) <= last_digit / 2


def drop_unlabelled_total(layout: TableLayout) -> list[Line]:
    """Drop a last line of sums with no word like Total, if it lacks a job's number or name."""
    *jobs, last = layout.jobs
    origin, stages = layout.view.table.origin, layout.stage_columns
    are_numbers = all(is_number(line.cell(stage)) for line in layout.jobs for stage in stages)
    if len(jobs) < 2 or not (are_numbers and _summarises(last, "sum", jobs, stages, False)):
        return layout.jobs
    for column in (layout.roles[role] for role in ("job", "name") if role in layout.roles):
        if is_number(last.cell(column)):
            return layout.jobs
        are_numbered = all(is_number(job.cell(column)) for job in jobs)
        lacks_name = not last.cell(column) and all(job.cell(column) for job in jobs)
        if are_numbered or lacks_name:
            return jobs
    if len(jobs) == 2 or not any(parse_number(last.cell(stage)) for stage in stages):
        origin.note(_("kept the last job, though it equals the sum of the others"))
        return layout.jobs
    message = _(
        "The last job equals the sum of the others. If it is a total, remove it;"
        " if it is a job, add a column of job numbers."
    )
    raise InputError(message, layout.view.place(last, stages[0]))


def note_jobs_named_like_summaries(layout: TableLayout) -> None:
    for line in layout.jobs:
        column = _find_summary_label(line, layout.stage_columns)
        if column is not None:
            note = _("read {value} as a job, since it does not summarise the others")
            layout.view.table.origin.note(note.format(value=quoted(line.cell(column))))
