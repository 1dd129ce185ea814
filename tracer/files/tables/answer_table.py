"""Reads an answer from a table whose columns or rows are labelled finish, processor, V, L or U."""

from dataclasses import replace

from tracer.checking.answer import REQUIRED_FIELDS, RowName
from tracer.core.instance import Instance
from tracer.errors import InputError, quoted
from tracer.files.answer_rows import AnswerBuilder, parse_entry, parse_row, row_lengths
from tracer.files.key_value.fields import Column
from tracer.files.numbers import is_number, parse_number
from tracer.files.tables.cells import SCAN_LINES, CellTable, counts_up
from tracer.files.tables.clean_labels import split_labels_from_values
from tracer.files.tables.detect_layouts import find_stage_header
from tracer.files.tables.headers import match_field, match_role, match_stage
from tracer.language import _


def read_answer_tables(tables: list[CellTable], instance: Instance, builder: AnswerBuilder) -> None:
    table = replace(tables[0], lines=list(tables[0].lines))
    for other in tables[1:]:
        table.origin.skip(_("the sheet {value}").format(value=quoted(other.sheet)))
    only_line = table.separator.join(table.lines[0].filled) if len(table.lines) == 1 else ""
    if is_number(only_line):
        builder.add_row(RowName("U"), (parse_entry(only_line),), table.origin.at())
        return

    columns = _columns_under_header(table) or _labelled_rows(table)
    stages_are_lettered = any(label == "B" for label, _column in columns)  # A, B and C
    for label, column in columns:
        field = match_field(label)
        if field and not (field == "A" and stages_are_lettered):
            row = parse_row(column, field, row_lengths(field, instance.n))
            builder.add_row(RowName(field), row, column.place)
        elif not _repeats_instance(label, column, instance):
            table.origin.skip(quoted(label or " ".join(filter(None, column.texts[:9])), 24))


def has_answer_labels(table: CellTable) -> bool:
    """Whether answer labels are in a header or, if there is no stage header, begin a row."""
    if any(_is_header(line.cells) for line in table.lines[:SCAN_LINES]):
        return True
    labels = [line.filled[0] for line in table.lines[:SCAN_LINES]]
    return find_stage_header(table.lines) is None and any(
        match_field(label) in REQUIRED_FIELDS for label in labels
    )


def _columns_under_header(table: CellTable) -> list[tuple[str, Column]]:
    header = next((line for line in table.lines if _is_header(line.cells)), None)
    if header is None:
        return []
    start = table.lines.index(header)
    table.skip(table.lines[:start])
    body = table.lines[start + 1 :]

    def column(i: int) -> Column:
        texts = [line.cell(i) for line in body]
        return Column(texts, table.place(header.number), lambda k: table.place(body[k].number, i))

    width = max(len(line.cells) for line in [header, *body])
    return [(header.cell(i), column(i)) for i in range(width)]


def _is_header(cells: list[str]) -> bool:
    has_values = any(cell[:1].isdigit() or cell == "_" for cell in cells)
    return not has_values and any(match_field(cell) in REQUIRED_FIELDS for cell in cells)


def _labelled_rows(table: CellTable) -> list[tuple[str, Column]]:
    split_labels_from_values(table)
    columns = []
    for line in table.lines:
        label = line.filled[0]
        start = line.cells.index(label) + 1
        if is_number(label):
            label, start = "", start - 1
        places = [table.place(line.number, i) for i in range(start, len(line.cells))]
        column = Column(line.cells[start:], table.place(line.number), places.__getitem__)
        columns.append((label, column))
    return columns


def _repeats_instance(label: str, column: Column, instance: Instance) -> bool:
    """Whether the column is empty, or repeats the job numbers, names, durations, m or π."""
    texts = [text for text in column.texts if text]
    if not texts or not all(map(is_number, texts)):
        return tuple(column.texts) == instance.names or not (label or texts)
    numbers = tuple(map(parse_number, texts))
    if match_role(label) == "order":
        return numbers == instance.order
    if match_role(label) == "m":
        return set(numbers) == {instance.m}
    if match_stage(label) is not None:
        return numbers in (instance.alpha, instance.beta, instance.gamma)
    if sorted(numbers) == sorted(instance.order) and not counts_up(texts):
        message = _("List the jobs by number, from 1 to {n}.").format(n=instance.n)
        raise InputError(message, column.place)
    return counts_up(texts) and len(texts) == instance.n
