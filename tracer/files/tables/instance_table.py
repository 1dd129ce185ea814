"""An instance given as a table."""

import re
from dataclasses import replace

from tracer.core.instance import STAGES
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.column_selection import ColumnSelection, LayoutUnknown, SuggestedFix
from tracer.files.instance_draft import Draft
from tracer.files.key_value.fields import Column
from tracer.files.numbers import is_number, parse_number, parse_whole
from tracer.files.source_location import Origin, listed
from tracer.files.tables.cells import CellTable
from tracer.files.tables.choose_layout import choose, pointings_to_try
from tracer.files.tables.clean_labels import name_the_stages, part_labels_from_values
from tracer.files.tables.headers import unit_of
from tracer.files.tables.interpretation import Interpretation, both_views
from tracer.files.tables.job_lines import (
    is_units,
    note_jobs_named_like_summaries,
    without_unmarked_sums,
)
from tracer.files.tables.layouts import answer_columns, pointed, stage_header
from tracer.files.tables.metadata import state, take_settings
from tracer.language import _

# Thousands that cannot be taken for decimals: 1 234,5 and 1,234.5 and 1.234.567.
_GROUPED = re.compile(
    r"\d{1,3}(?:( )\d{3}(?: \d{3})*(?:[.,]\d+)?|([.,])\d{3}(?:\2\d{3})*(?:\2\d{3}|(?!\2)[.,]\d+))"
)
_MOST_CURES = 3


def draft_from_tables(tables: list[CellTable], pointing: ColumnSelection | None = None) -> Draft:
    """Every cell is used or named as skipped, or else the table is refused."""
    table = _sheet_with_the_jobs(tables)
    if stage_header(table.lines) is None:  # under one, `Alpha 2` is a job's name
        part_labels_from_values(table)
    seen = list(table.lines)
    if not _names_its_stages(table):
        name_the_stages(table)
    draft = Draft(table.origin, comma_separated=table.separator == ",")
    take_settings(table, draft)

    reading = pointed(table, pointing) if pointing else choose(table)
    if isinstance(reading, str):
        raise LayoutUnknown(reading, table.origin.at(table.sheet), seen, _cures(table, draft))
    _fill(draft, reading)
    _account_for_the_rest(reading)
    return draft


def holds_an_answer(tables: list[CellTable]) -> bool:
    """Beside the stages' headers stands one such as finish."""
    views = (view for table in tables[:1] for view in both_views(table, table.lines))
    headers = (stage_header(view.lines) for view in views)
    return any(answer_columns(header) for header in headers if header)


def _sheet_with_the_jobs(tables: list[CellTable]) -> CellTable:
    """A copy, so that the tables can be read again in another way."""
    table = next(filter(_names_its_stages, tables), None) or max(tables, key=_count_numbers)
    if len(tables) > 1:
        table.origin.note(_("read only the sheet {value}").format(value=quoted(table.sheet)))
    return replace(table, lines=list(table.lines))


def _names_its_stages(table: CellTable) -> bool:
    return any(stage_header(view.lines) for view in both_views(table, table.lines))


def _count_numbers(table: CellTable) -> int:
    return len([cell for line in table.lines[:100] for cell in line.cells[:100] if is_number(cell)])


def _cures(table: CellTable, settings: Draft) -> list[SuggestedFix]:
    """The pointings that give an instance. Each is tried on a copy, whose notes go nowhere."""
    trial = replace(table, origin=Origin())
    cures = []
    for pointing in dict.fromkeys(pointings_to_try(trial)):
        draft = replace(settings, origin=trial.origin, columns=dict(settings.columns))
        try:
            reading = pointed(trial, pointing)
            _fill(draft, reading)
            draft.build(m=1)
        except InputError:
            continue
        cures.append(SuggestedFix(pointing, reading.meaning()))
        if len(cures) == _MOST_CURES:
            break
    return cures


def _fill(draft: Draft, reading: Interpretation) -> None:
    roles, view = reading.roles, reading.view
    _refuse_mixed_units(reading)
    if reading.jobs:
        reading.jobs = without_unmarked_sums(reading)
    _refuse_ragged_lines(reading)
    if "m" in roles:
        for line in reading.jobs:
            if text := line.cell(roles["m"]):
                state(draft, "m", text, view.place(line, roles["m"]))
    if "order" in roles:
        draft.columns["order"] = _order_column(reading, roles["order"])
    _label_jobs(reading, draft)
    for stage, index in zip(STAGES, [*reading.stages, None], strict=False):
        if index is None:
            draft.columns[stage] = Column.at(draft.origin.at(), ["0"] * len(reading.jobs))
        else:
            draft.columns[stage] = column = _column(reading, index)
            column.texts[:] = map(_ungrouped, column.texts)


def _account_for_the_rest(reading: Interpretation) -> None:
    """Say what was guessed, and name every line and column that the reading does not explain."""
    view, table = reading.view, reading.view.table
    if reading.counts:
        note = _("took {value} for the counts of jobs and machines")
        table.origin.note(note.format(value=quoted(" ".join(reading.counts.cells))))
    if reading.is_guess:
        table.origin.note(_("took {stages}").format(stages=reading.meaning()))
    note_jobs_named_like_summaries(reading)

    explained = {*reading.present, *reading.roles.values(), *reading.spare}
    in_use = {i for line in reading.jobs for i, cell in enumerate(line.cells) if cell}
    in_use |= {i for i, cell in enumerate(reading.header.cells) if cell}
    for column in sorted(in_use - explained):
        is_named = reading.header.cell(column) and not is_number(reading.header.cell(column))
        name = reading.name_of(column)
        table.origin.skip(f'"{name}"' if is_named else name)

    jobs = {line.number for line in reading.jobs}
    in_view = {line.number for line in view.source}
    table.skip(
        line for line in view.lines if line.number not in jobs and line is not reading.header
    )
    table.skip(
        line for line in table.lines if line.number not in in_view and line != reading.counts
    )


def _column(reading: Interpretation, column: int) -> Column:
    jobs, view = list(reading.jobs), reading.view
    place = view.place(jobs[0] if jobs else reading.header, column)
    return Column(
        [line.cell(column) for line in jobs], place, lambda i: view.place(jobs[i], column)
    )


def _ungrouped(text: str) -> str:
    grouped = _GROUPED.fullmatch(text) if len(text) > 4 else None
    return text.replace(grouped[1] or grouped[2], "") if grouped else text


def _refuse_mixed_units(reading: Interpretation) -> None:
    """The units are in the header, or on the line under it."""
    line, lines = reading.header, reading.view.lines
    if line in lines[:-1] and is_units(lines[lines.index(line) + 1], reading.present):
        line = lines[lines.index(line) + 1]
    cells = [line.cell(column) for column in reading.present]
    if len(set(filter(None, map(unit_of, cells)))) > 1:
        message = _("The stages are in different units: {names}. Bring them to one.")
        place = reading.view.place(line, reading.present[0])
        raise InputError(message.format(names=listed(list(map(quoted, cells)))), place)


def _refuse_ragged_lines(reading: Interpretation) -> None:
    """Where commas or spaces part the cells, one too many shifts the rest without a trace."""
    table = reading.view.table
    if table.separator not in (",", " ") or reading.view.is_turned or not reading.jobs:
        return
    width = len(reading.header.cells) or min(len(line.cells) for line in reading.jobs)
    for line in reading.jobs:
        has_more_numbers = any(map(is_number, line.cells[width:]))
        if has_more_numbers or (table.separator == " " and len(line.cells) < width):
            message = _(
                "The number of cells here is {count}, not {width}. Fill every cell, and write"
                " 0.5, since a decimal comma or a space can split a cell in two."
            )
            message = message.format(count=len(line.cells), width=width)
            raise InputError(message, table.place(line.number))


def _order_column(reading: Interpretation, index: int) -> Column:
    """π itself. Under any other header the numbers might be each job's place in the queue."""
    column = _column(reading, index)
    jobs = column.parsed(parse_whole, lambda _position: "order")
    places = {job: place for place, job in enumerate(jobs, 1)}
    same_both_ways = all(places.get(place) == job for place, job in enumerate(jobs, 1))
    if not same_both_ways and reading.header.cell(index).lower() not in ("π", "pi"):
        message = _(
            "The column {value} could list the jobs in launch order, or give each job's place."
            " Head it pi if it lists the jobs; otherwise remove it and use --order."
        )
        raise InputError(message.format(value=quoted(reading.header.cell(index))), column.place)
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


def _label_jobs(reading: Interpretation, draft: Draft) -> None:
    """Labels 1..n are job numbers, in whatever order. Any others are names."""
    roles = reading.roles
    if "job" in roles:
        labels = _column(reading, roles["job"])
        numbers = [parse_number(text) if is_number(text) else None for text in labels.texts]
        in_turn = list(range(1, len(numbers) + 1))
        if set(numbers) != set(in_turn):
            _refuse_strays(labels, numbers)
            if roles.setdefault("name", roles["job"]) != roles["job"]:
                del roles["job"]  # so that it is named as skipped
        elif numbers != in_turn:
            if draft.columns.setdefault("order", labels) is labels:
                draft.origin.note(_("the jobs are launched as the table lists them"))
            by_number = dict(zip(numbers, reading.jobs, strict=True))
            reading.jobs = [by_number[parse_number(str(job))] for job in in_turn]
    if "name" in roles:
        draft.columns["names"] = _column(reading, roles["name"])
