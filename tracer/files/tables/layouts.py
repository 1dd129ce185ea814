"""Finding the jobs in a table: which way they run, and where the three stages are."""

import re
from dataclasses import dataclass

from tracer.errors import InputError, quoted
from tracer.files.numbers import is_number
from tracer.files.origin import listed
from tracer.files.tables.cells import Line, Table
from tracer.files.tables.headers import role_of, stage_of
from tracer.language import _

# A header stands among the first lines; and a table with a row for each stage has few rows.
REACH = 60


@dataclass
class Layout:
    """A table turned, if need be, so that each line is a job."""

    table: Table
    header: Line
    body: list[Line]
    stages: list[int]  # the columns of α, β and γ
    turned_lines: list[int] | None = None  # for a turned table, the file's line of each column

    def place(self, line: Line, column: int) -> str:
        if self.turned_lines:
            return self.table.place(self.turned_lines[column], line.number)
        return self.table.place(line.number, column)


def has_stage_header(table: Table) -> bool:
    return any(_header_in(lines) for lines, _numbers in _both_ways(table))


def has_header_row(table: Table) -> bool:
    return _header_in(table.lines) is not None


def find_layout(table: Table) -> Layout:
    found = [
        (lines, header, turned)
        for lines, turned in _both_ways(table)
        if (header := _header_in(lines))
    ]
    if not found:
        return _guess_layout(table)
    lines, header, turned = min(found, key=lambda way: len(_stage_columns(way[1])) != 3)
    start = lines.index(header)
    layout = Layout(table, header, lines[start + 1 :], [], turned)
    if not turned:
        note_skipped(table, lines[:start])
    if table.separator == " " and not turned and layout.body:
        # In aligned text, an empty corner above the jobs' labels leaves no cell.
        labelled = all(len(line.cells) == len(header.cells) + 1 for line in layout.body)
        if labelled and stage_of(header.cells[0]) and _are_labels(layout.body):
            layout.header = Line(header.number, ["", *header.cells])
    layout.stages = _three_stages(layout)
    return layout


def note_skipped(table: Table, lines: list[Line]) -> None:
    if lines:
        texts = [quoted(" ".join(line.filled[:9]), 24) for line in lines[:4]]
        table.origin.note(_("skipped {value}").format(value=listed(texts, 3)))


def counts_up(cells: list[str]) -> bool:
    return cells == [str(number) for number in range(1, len(cells) + 1)]


def _are_labels(lines: list[Line]) -> bool:
    firsts = [line.cells[0] for line in lines]
    return counts_up(firsts) or not any(map(is_number, firsts))


def _both_ways(table: Table) -> list[tuple[list[Line], list[int] | None]]:
    """The lines as they stand; and turned, with the file's line of each column."""
    return [(table.lines, None), (_turned(table.lines), [line.number for line in table.lines])]


def _turned(lines: list[Line]) -> list[Line]:
    if not lines or len(lines) > REACH:
        return []
    width = max(len(line.cells) for line in lines)
    return [Line(column, [line.cell(column) for line in lines]) for column in range(width)]


def _stage_columns(line: Line) -> list[tuple[int, int]]:
    stages = ((stage_of(cell), column) for column, cell in enumerate(line.cells[:200]))
    return [(stage, column) for stage, column in stages if stage is not None]


def _header_in(lines: list[Line]) -> Line | None:
    """Of the lines that name several stages, the first that names the most."""
    best = max(lines[:REACH], key=lambda line: len(dict(_stage_columns(line))), default=None)
    return best if best and len(dict(_stage_columns(best))) >= 2 else None


def _three_stages(layout: Layout) -> list[int]:
    found = _stage_columns(layout.header)
    columns = dict(found)
    if len(found) == 3 and sorted(columns) in ([1, 2, 3], [0, 1, 2]):
        return [columns[stage] for stage in sorted(columns)]
    names = listed([quoted(layout.header.cells[column]) for _stage, column in found], 8)
    message = _(
        "The number of stages in the table is {count}: {names}. This shop has exactly three:"
        " keep one each of stages 1, 2 and 3."
    )
    place = layout.place(layout.header, found[0][1])
    raise InputError(message.format(count=len(found), names=names), place)


def _guess_layout(table: Table) -> Layout:
    """With no header that we know, the table's shape must leave only one way to read it."""
    ways = [
        layout for lines, turned in _both_ways(table) if (layout := _by_shape(table, lines, turned))
    ]
    ways = [way for way in ways if _names_its_jobs(way)] or ways
    if len(ways) != 1:
        if ways:
            message = _(
                "The rows of this table could be jobs or stages. Settle it with a header line"
                " alpha, beta, gamma, or begin each row with its stage's name."
            )
        else:
            message = _(
                "Cannot find three stages here. Give a table with the header alpha, beta, gamma"
                " and a row for each job, or YAML: `tracer examples article` prints a model."
            )
        raise InputError(message, table.place(table.lines[0].number if table.lines else 1))
    (layout,) = ways
    if layout.turned_lines:
        table.origin.note(_("took the three rows of numbers for α, β and γ, from the top"))
    else:
        first = layout.header if layout.header.cells else layout.body[0]
        note_skipped(table, table.lines[: table.lines.index(first)])
        table.origin.note(_("took the three columns of numbers for α, β and γ, from the left"))
    return layout


def _by_shape(table: Table, lines: list[Line], turned: list[int] | None) -> Layout | None:
    start = next((i for i, line in enumerate(lines) if sum(map(is_number, line.cells)) > 1), None)
    if start is None:
        return None
    body = lines[start:]
    header = lines[start - 1] if start and len(lines[start - 1].filled) > 2 else Line(0, [])
    # One number makes a column numeric, so that a bad cell in it is refused, not skipped.
    numeric = {i for line in body for i, cell in enumerate(line.cells) if is_number(cell)}
    columns = [i for i in sorted(numeric) if role_of(header.cell(i)) is None]
    jobs = [line for line in body if role_of(line.filled[0] if line.filled else "") != "total"]
    if len(numeric) == 4:  # a header that only looks like a job column's must not hide a stage
        columns = (
            sorted(numeric) if counts_up([job.cell(min(numeric)) for job in jobs]) else columns
        )
    if len(columns) == 4 and len(jobs) > 1 and counts_up([job.cell(columns[0]) for job in jobs]):
        del columns[0]
    layout = Layout(table, header, body, columns, turned)
    if len(columns) != 3:
        return None
    # A line above the jobs is a header only if it has no number where theirs stand.
    above = lines[start - 1] if start else header
    if len(above.filled) > 2 and any(is_number(above.cell(i)) for i in columns):
        layout.header, layout.body = Line(0, []), [above, *body]
    return layout


def _names_its_jobs(layout: Layout) -> bool:
    """Whether the lines are labelled Job 1, Job 2, or stand under a header such as Job."""
    label = r"(j|job|task|работа|робота)[ _]?\d+"
    if all(re.fullmatch(label, line.cell(0), re.IGNORECASE) for line in layout.body):
        return True
    return not layout.turned_lines and any(role_of(cell) for cell in layout.header.cells[:9])
