"""Reads an instance from a table."""

import re
from dataclasses import replace

from tracer.core.instance import STAGES
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.instance_draft import Draft
from tracer.files.key_value.fields import Column
from tracer.files.numbers import is_number, parse_integer, parse_number
from tracer.files.source_location import Origin, join_truncated
from tracer.files.tables.ambiguity import find_unused_numbers
from tracer.files.tables.cells import CellTable
from tracer.files.tables.choose_layout import candidate_selections, choose_layout
from tracer.files.tables.clean_labels import split_labels_from_values
from tracer.files.tables.detect_layouts import (
    find_answer_columns,
    find_stage_header,
    layout_from_selection,
)
from tracer.files.tables.headers import match_unit
from tracer.files.tables.job_lines import (
    drop_unlabelled_total,
    is_units_line,
    note_jobs_named_like_summaries,
)
from tracer.files.tables.settings import extract_settings, record_machines, record_setting
from tracer.files.tables.size_line import find_size_line
from tracer.files.tables.stage_selection import ColumnSelection, LayoutUnknown, SuggestedFix
from tracer.files.tables.table_layout import TableLayout, make_views
from tracer.language import _

# Thousands that cannot be taken for decimals: 1 234,5 and 1,234.5 and 1.234.567.
_GROUPED_THOUSANDS = re.compile(
    r"\d{1,3}(?:( )\d{3}(?: \d{3})*(?:[.,]\d+)?|([.,])\d{3}(?:\2\d{3})*(?:\2\d{3}|(?!\2)[.,]\d+))"
)
_MAX_FIXES = 3


def draft_from_tables(tables: list[CellTable], selection: ColumnSelection | None = None) -> Draft:
    """Every cell is either used or reported as skipped; otherwise the table is rejected."""
    table = _pick_job_sheet(tables)
    if find_stage_header(table.lines) is None:  # under such a header, `Alpha 2` is a job's name
        split_labels_from_values(table)
    preview_lines = list(table.lines)
    draft = Draft(table.origin, comma_separated=table.separator == ",")
    extract_settings(table, draft)
    size_line = find_size_line(table)
    if size_line and size_line.machines:
        record_machines(draft, size_line.machines, table)

    layout = layout_from_selection(table, selection) if selection else choose_layout(table)
    if not selection and not isinstance(layout, str):
        has_other_sheets = len([sheet for sheet in tables if _count_numbers(sheet)]) > 1
        layout = find_unused_numbers(layout, has_other_sheets) or layout
    if isinstance(layout, str):
        raise LayoutUnknown(
            layout, table.origin.at(table.sheet), preview_lines, _suggest_fixes(table, draft)
        )
    _fill_draft(draft, layout)
    _note_guesses_and_skips(layout)
    return draft


def has_answer_columns(tables: list[CellTable]) -> bool:
    """Whether the stage header also has an answer column, such as finish."""
    views = (view for table in tables[:1] for view in make_views(table, table.lines))
    headers = (find_stage_header(view.lines) for view in views)
    return any(find_answer_columns(header) for header in headers if header)


def _pick_job_sheet(tables: list[CellTable]) -> CellTable:
    """Returns a copy, so that the tables can be read again with another layout."""
    table = next(filter(_has_stage_header, tables), None) or max(tables, key=_count_numbers)
    if len(tables) > 1:
        table.origin.note(_("read only the sheet {value}").format(value=quoted(table.sheet)))
    return replace(table, lines=list(table.lines))


def _has_stage_header(table: CellTable) -> bool:
    return any(find_stage_header(view.lines) for view in make_views(table, table.lines))


def _count_numbers(table: CellTable) -> int:
    return len([cell for line in table.lines[:100] for cell in line.cells[:100] if is_number(cell)])


def _suggest_fixes(table: CellTable, settings: Draft) -> list[SuggestedFix]:
    """The selections that give a valid instance. Each is tried on a copy, to discard its notes."""
    trial = replace(table, origin=Origin())
    fixes = []
    for selection in dict.fromkeys(candidate_selections(trial)):
        draft = replace(settings, origin=trial.origin, columns=dict(settings.columns))
        try:
            layout = layout_from_selection(trial, selection)
            _fill_draft(draft, layout)
            shop = draft.build(m=1)
        except InputError:
            continue
        durations = f"α = {shop.alpha[0]}, β = {shop.beta[0]}, γ = {shop.gamma[0]}"
        result = _("jobs: {count}; job 1 has {durations}").format(count=shop.n, durations=durations)
        fixes.append(SuggestedFix(selection, layout.describe(), result))
        if len(fixes) == _MAX_FIXES:
            break
    return fixes


def _fill_draft(draft: Draft, layout: TableLayout) -> None:
    roles, view = layout.roles, layout.view
    _reject_mixed_units(layout)
    if layout.jobs:
        layout.jobs = drop_unlabelled_total(layout)
    _reject_ragged_lines(layout)
    if "m" in roles:
        for line in layout.jobs:
            if text := line.cell(roles["m"]):
                record_setting(draft, "m", text, view.place(line, roles["m"]))
    if "order" in roles:
        draft.columns["order"] = _read_order_column(layout, roles["order"])
    _label_jobs(layout, draft)
    for stage, index in zip(STAGES, [*layout.stages, None], strict=False):
        if index is None:
            draft.columns[stage] = Column.at(draft.origin.at(), ["0"] * len(layout.jobs))
        else:
            draft.columns[stage] = column = _read_column(layout, index)
            column.texts[:] = map(_strip_thousands_separators, column.texts)


def _note_guesses_and_skips(layout: TableLayout) -> None:
    """Note what was guessed, and every line and column that the layout does not use."""
    table = layout.view.table
    if layout.size_line:
        note = _("read {value} as the counts of jobs and machines")
        table.origin.note(note.format(value=quoted(layout.size_line.text)))
    if layout.is_guess:
        table.origin.note(_("used {stages}").format(stages=layout.describe()))
    note_jobs_named_like_summaries(layout)

    non_empty = {i for line in layout.jobs for i, cell in enumerate(line.cells) if cell}
    non_empty |= {i for i, cell in enumerate(layout.header.cells) if cell}
    for column in sorted(non_empty - layout.used_columns):
        is_named = layout.header.cell(column) and not is_number(layout.header.cell(column))
        name = layout.column_name(column)
        table.origin.skip(f'"{name}"' if is_named else name)

    table.skip(layout.unused_lines)
    if layout.size_line:
        used = {line.number for line in layout.size_line.lines + layout.size_line.matrix}
        table.skip(line for line in table.lines if line.number not in used)


def _read_column(layout: TableLayout, column: int) -> Column:
    jobs, view = list(layout.jobs), layout.view
    place = view.place(jobs[0] if jobs else layout.header, column)
    return Column(
        [line.cell(column) for line in jobs], place, lambda i: view.place(jobs[i], column)
    )


def _strip_thousands_separators(text: str) -> str:
    grouped = _GROUPED_THOUSANDS.fullmatch(text) if len(text) > 4 else None
    return text.replace(grouped[1] or grouped[2], "") if grouped else text


def _reject_mixed_units(layout: TableLayout) -> None:
    """The units are in the header, or on the line under it."""
    line, lines = layout.header, layout.view.lines
    if line in lines[:-1] and is_units_line(lines[lines.index(line) + 1], layout.stage_columns):
        line = lines[lines.index(line) + 1]
    cells = [line.cell(column) for column in layout.stage_columns]
    if len(set(filter(None, map(match_unit, cells)))) > 1:
        message = _("The stages are in different units: {names}. Convert them to one unit.")
        place = layout.view.place(line, layout.stage_columns[0])
        raise InputError(message.format(names=join_truncated(list(map(quoted, cells)))), place)


def _reject_ragged_lines(layout: TableLayout) -> None:
    """With commas or spaces as separators, an extra one silently shifts the cells after it."""
    table = layout.view.table
    if table.separator not in (",", " ") or layout.view.is_transposed or not layout.jobs:
        return
    shortest = min(len(line.cells) for line in layout.jobs)
    width = len(layout.header.cells) or max(shortest, max(layout.stage_columns) + 1)
    for line in layout.jobs:
        has_more_numbers = any(map(is_number, line.cells[width:]))
        if has_more_numbers or (table.separator == " " and len(line.cells) < width):
            message = _("The number of cells here is {count}, not {width}.")
            message = message.format(count=len(line.cells), width=width)
            if table.separator == "," and has_more_numbers:
                message += " " + _("If a number has a decimal comma, write it with a point.")
            else:
                message += " " + _("Give every line one value for each column.")
            raise InputError(message, table.place(line.number))


def _read_order_column(layout: TableLayout, index: int) -> Column:
    """Read π. Under any other header, the numbers might be each job's position in the queue."""
    column = _read_column(layout, index)
    jobs = column.parse_all(parse_integer, lambda _position: "order")
    positions = {job: position for position, job in enumerate(jobs, 1)}
    same_both_ways = all(positions.get(position) == job for position, job in enumerate(jobs, 1))
    if not same_both_ways and layout.header.cell(index).lower() not in ("π", "pi"):
        message = _(
            "The column {value} could list the jobs in launch order, or give each job's place."
            " Give it the header pi if it lists the jobs; otherwise remove it and use --order."
        )
        raise InputError(message.format(value=quoted(layout.header.cell(index))), column.place)
    return column


def _reject_unnumbered_lines(labels: Column, numbers: list[Time | None]) -> None:
    """Below jobs numbered 1, 2, …, a line without the next number may not be a job."""
    stray = next(i for i, number in enumerate(numbers) if number != i + 1)
    if stray >= 2 and (numbers[stray] is None or numbers[stray] in numbers[:stray]):
        message = _(
            "{value} is where job number {job} should be. Number it, or remove it if it is not a"
            " job."
        )
        raise InputError(
            message.format(value=quoted(labels.texts[stray]), job=stray + 1), labels.place_of(stray)
        )


def _label_jobs(layout: TableLayout, draft: Draft) -> None:
    """Labels 1..n are job numbers, in whatever order. Any others are names."""
    roles = layout.roles
    if "job" in roles:
        labels = _read_column(layout, roles["job"])
        numbers = [parse_number(text) if is_number(text) else None for text in labels.texts]
        one_to_n = list(range(1, len(numbers) + 1))
        if set(numbers) != set(one_to_n):
            _reject_unnumbered_lines(labels, numbers)
            if roles.setdefault("name", roles["job"]) != roles["job"]:
                del roles["job"]  # so that it is reported as skipped
        elif numbers != one_to_n:
            if draft.columns.setdefault("order", labels) is labels:
                draft.origin.note(_("the jobs are launched as the table lists them"))
            by_number = dict(zip(numbers, layout.jobs, strict=True))
            layout.jobs = [by_number[parse_number(str(job))] for job in one_to_n]
    if "name" in roles:
        draft.columns["names"] = _read_column(layout, roles["name"])
