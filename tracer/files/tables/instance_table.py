"""An instance given as a table."""

import re

from tracer.core.instance import STAGES
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.draft import Draft
from tracer.files.keyed.fields import Column
from tracer.files.numbers import is_number, parse_number, parse_whole
from tracer.files.origin import listed
from tracer.files.tables.cells import Line, Table
from tracer.files.tables.headers import role_of, unit_of
from tracer.files.tables.labels import name_the_stages, part_labels_from_values
from tracer.files.tables.layout import (
    Layout,
    counts_up,
    find_layout,
    has_header_row,
    has_stage_header,
    note_skipped,
)
from tracer.files.tables.settings import state, take_settings
from tracer.language import _

# Thousands that cannot be taken for decimals: 1 234,5 and 1,234.5 and 1.234.567.
_GROUPED = re.compile(
    r"\d{1,3}(?:( )\d{3}(?: \d{3})*(?:[.,]\d+)?|([.,])\d{3}(?:\2\d{3})*(?:\2\d{3}|(?!\2)[.,]\d+))"
)
_MISSING = re.compile(r"#.*|nan|inf\w*|n/?a|null|none|[-—?]+", re.IGNORECASE)


def draft_from_tables(tables: list[Table]) -> Draft:
    table = next(filter(has_stage_header, tables), None) or max(tables, key=_count_numbers)
    if len(tables) > 1:
        table.origin.note(_("read only the sheet {value}").format(value=quoted(table.sheet)))
    draft = Draft(table.origin, comma_separated=table.separator == ",")
    if not has_stage_header(table):
        name_the_stages(table)
    if not has_header_row(table):  # under one, `Alpha 2` is a job's name
        part_labels_from_values(table)
    take_settings(table, draft)
    layout = find_layout(table)
    roles = _roles(layout)
    _keep_only_jobs(layout, roles)
    _refuse_ragged_lines(layout)
    if "m" in roles:
        for line in layout.body:
            if text := line.cell(roles["m"]):
                state(draft, "m", text, layout.place(line, roles["m"]))
    if "order" in roles:
        draft.columns["order"] = _order_column(layout, roles["order"])
    _label_jobs(layout, roles, draft)
    for stage, column in zip(STAGES, layout.stages, strict=True):
        draft.columns[stage] = _column(layout, column)
        draft.columns[stage].texts[:] = map(_ungrouped, draft.columns[stage].texts)
    return draft


def _count_numbers(table: Table) -> int:
    return sum(is_number(cell) for line in table.lines[:100] for cell in line.cells[:100])


def _column(layout: Layout, column: int) -> Column:
    body = list(layout.body)
    place = layout.place(body[0] if body else layout.header, column)
    return Column(
        [line.cell(column) for line in body], place, lambda i: layout.place(body[i], column)
    )


def _ungrouped(text: str) -> str:
    grouped = _GROUPED.fullmatch(text) if len(text) > 4 else None
    return text.replace(grouped[1] or grouped[2], "") if grouped else text


def _roles(layout: Layout) -> dict[str, int]:
    """The columns of job numbers, names, m and the order. The others are noted as skipped."""
    header, roles, skipped = layout.header, dict[str, int](), []
    first = next((line for line in layout.body if any(map(is_number, line.cells))), header)
    for column in range(min(max(len(header.cells), len(first.cells)), 200)):
        label = header.cell(column)
        if column in layout.stages or not (label or first.cell(column)):
            continue
        role = role_of(label) if label else "job" if column < min(layout.stages) else None
        if role and role != "total" and role not in roles:
            roles[role] = column
        else:
            skipped.append(quoted(label or first.cell(column), 24))
    if skipped:
        layout.table.origin.note(_("skipped {value}").format(value=listed(skipped)))
    return roles


def _keep_only_jobs(layout: Layout, roles: dict[str, int]) -> None:
    """Drop a line of units, totals, and notes below. A job with a bad cell stays, to be refused."""
    body = [line for line in layout.body if line.filled]
    units = layout.header
    dropped = []
    if body and _is_units(body[0], layout):
        dropped.append(body.pop(0))
        units = dropped[0]
    _refuse_mixed_units(layout, units)
    if (
        "job" in roles
        and len(body) > 1
        and counts_up(body[0].filled)
        and body[1].cell(roles["job"]) == "1"
    ):
        dropped.append(body.pop(0))  # the columns' own numbers, as printed forms have them
    while body and _is_remark(body[-1], layout):
        dropped.append(body.pop())
    layout.body = []
    for line in body:
        skip = _is_total(line, layout) or _is_comment(line)
        (dropped if skip else layout.body).append(line)
    if _ends_with_sums(layout, roles):
        dropped.append(layout.body.pop())
    note_skipped(layout.table, dropped)


def _is_units(line: Line, layout: Layout) -> bool:
    cells = [line.cell(column) for column in layout.stages]
    no_digits = not any(character.isdigit() for character in "".join(line.cells))
    dashes = set(line.filled) == {"-"}  # no unit, and no job's label either
    return dashes or (no_digits and all(cell and not _MISSING.fullmatch(cell) for cell in cells))


def _is_remark(line: Line, layout: Layout) -> bool:
    filled = sum(bool(line.cell(column)) for column in layout.stages)
    if layout.turned_lines and not filled:
        return not any(map(is_number, line.cells))
    return filled <= 1 and not any(
        is_number(cell) or _MISSING.fullmatch(cell) for cell in line.cells
    )


def _is_comment(line: Line) -> bool:
    return line.filled[0].startswith("# ") and not any(map(is_number, line.cells))


def _is_total(line: Line, layout: Layout) -> bool:
    labels = (cell for i, cell in enumerate(line.cells[:20]) if i not in layout.stages)
    return any(role_of(cell) == "total" for cell in labels if cell and not cell.isdigit())


def _ends_with_sums(layout: Layout, roles: dict[str, int]) -> bool:
    """Whether the last line is a totals line that no word marks as one."""
    if len(layout.body) < 3:
        return False
    *jobs, last = layout.body
    try:
        for column in layout.stages:
            total = sum(parse_number(job.cell(column)) for job in jobs)
            if total != parse_number(last.cell(column)):
                return False
    except InputError:
        return False  # the bad cell is reported later, with its place
    labels = [roles[role] for role in ("job", "name") if role in roles]
    for column in labels:
        numbered = all(is_number(job.cell(column)) for job in jobs)
        if is_number(last.cell(column)):
            return False
        if numbered or (not last.cell(column) and all(job.cell(column) for job in jobs)):
            return True
    if len(jobs) == 2 or not any(parse_number(last.cell(column)) for column in layout.stages):
        layout.table.origin.note(_("kept the last job, though it equals the sum of the others"))
        return False
    message = _(
        "The last job equals the sum of the others. If it is a total, remove it;"
        " if it is a job, add a column of job numbers."
    )
    raise InputError(message, layout.place(last, layout.stages[0]))


def _refuse_mixed_units(layout: Layout, line: Line) -> None:
    cells = [line.cell(column) for column in layout.stages]
    if len(set(filter(None, map(unit_of, cells)))) > 1:
        message = _("The stages are in different units: {names}. Bring them to one.")
        place = layout.place(line, layout.stages[0])
        raise InputError(message.format(names=listed(list(map(quoted, cells)))), place)


def _refuse_ragged_lines(layout: Layout) -> None:
    """Where commas or spaces part the cells, one too many shifts the rest without a trace."""
    separator = layout.table.separator
    if separator not in (",", " ") or layout.turned_lines or not layout.body:
        return
    width = len(layout.header.cells) or min(len(line.cells) for line in layout.body)
    for line in layout.body:
        extra = line.cells[width:]
        if any(map(is_number, extra)) or (separator == " " and len(line.cells) < width):
            message = _(
                "The number of cells here is {count}, not {width}. Fill every cell, and write"
                " 0.5, since a decimal comma or a space can split a cell in two."
            )
            message = message.format(count=len(line.cells), width=width)
            raise InputError(message, layout.table.place(line.number))


def _order_column(layout: Layout, index: int) -> Column:
    """π itself. Under any other header the numbers might be each job's place in the queue."""
    column = _column(layout, index)
    jobs = column.parsed(parse_whole, lambda _position: "order")
    places = {job: place for place, job in enumerate(jobs, 1)}
    same_both_ways = all(places.get(place) == job for place, job in enumerate(jobs, 1))
    if not same_both_ways and layout.header.cell(index).lower() not in ("π", "pi"):
        message = _(
            "The column {value} could list the jobs in launch order, or give each job's place."
            " Head it pi if it lists the jobs; otherwise remove it and use --order."
        )
        raise InputError(message.format(value=quoted(layout.header.cell(index))), column.place)
    return column


def _refuse_strays(labels: Column, numbers: list[Time | None]) -> None:
    """Below jobs numbered 1, 2, …, a line without the next number may be no job at all."""
    stray = next(i for i, number in enumerate(numbers) if number != i + 1)
    if stray >= 2 and (numbers[stray] is None or numbers[stray] in numbers[:stray]):
        message = _(
            "{value} stands where job number {job} is due. Number it, or remove it if it is no job."
        )
        raise InputError(
            message.format(value=quoted(labels.texts[stray]), job=stray + 1), labels.place_of(stray)
        )


def _label_jobs(layout: Layout, roles: dict[str, int], draft: Draft) -> None:
    """Labels 1..n are job numbers, in whatever order. Any others are names."""
    if "job" in roles:
        labels = _column(layout, roles["job"])
        numbers = [parse_number(text) if is_number(text) else None for text in labels.texts]
        in_turn = list(range(1, len(numbers) + 1))
        if set(numbers) != set(in_turn):
            _refuse_strays(labels, numbers)
            roles.setdefault("name", roles["job"])
        elif numbers != in_turn:
            if draft.columns.setdefault("order", labels) is labels:
                draft.origin.note(_("the jobs are launched as the table lists them"))
            by_number = dict(zip(numbers, layout.body, strict=True))
            layout.body = [by_number[parse_number(str(job))] for job in in_turn]
    if "name" in roles:
        draft.columns["names"] = _column(layout, roles["name"])
