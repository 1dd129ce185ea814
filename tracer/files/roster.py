"""A list of students: a name on each line, or a table with a name column."""

import re

from tracer.errors import InputError, printable, quoted
from tracer.files.decoding import Source, decode, origin_of, read_bytes
from tracer.files.grid import Grid, Line, parse_grid
from tracer.files.headers import names_a_student, role_of
from tracer.files.limits import MAX_NAME_LENGTH, MAX_STUDENTS
from tracer.files.numbers import is_number
from tracer.files.origin import Origin
from tracer.files.table_layout import note_skipped
from tracer.files.workbook import is_workbook, read_sheets
from tracer.language import _

_NUMBERING = re.compile(r"\d{1,4}[.)]?\s+(?=\S)")


def read_roster(source: Source, encoding: str | None = None) -> tuple[list[str], Origin]:
    origin, data = origin_of(source), read_bytes(source)
    grids = (
        read_sheets(data, origin)
        if is_workbook(data)
        else _as_table(decode(data, origin, encoding), origin)
    )
    grid = next(filter(_header, grids), grids[0] if grids else Grid([], origin))
    if len(grids) > 1 and grid.sheet:
        origin.note(_("read only the sheet {value}").format(value=quoted(grid.sheet)))
    named = _under_header(grid, header) if (header := _header(grid)) else _without_header(grid)
    names = [" ".join(printable(name).split()) for _line, name in named]
    if all(map(_NUMBERING.match, names)):
        names = [_NUMBERING.sub("", name, count=1) for name in names]
    for (line, _name), name in zip(named, names, strict=True):
        if not 0 < len(name) <= MAX_NAME_LENGTH:
            message = _("{value} cannot be a student's name. Give from 1 to {limit} characters.")
            raise InputError(
                message.format(value=quoted(name), limit=MAX_NAME_LENGTH), grid.place(line.number)
            )
    if not 0 < len(names) <= MAX_STUDENTS:
        message = _(
            "The number of students is {count}. List from 1 to {limit}, a name on each line."
        )
        raise InputError(message.format(count=len(names), limit=MAX_STUDENTS), origin.at())
    return names, origin


def _as_table(text: str, origin: Origin) -> list[Grid]:
    """The ways to read it, the likeliest first. A name may have spaces and a comma in it."""
    lines = [line for line in text.split("\n", 200)[:200] if line.strip()]
    mark = next(
        (mark for mark in "\t;|" if 2 * sum(mark in line.strip() for line in lines) > len(lines)),
        None,
    )
    if mark or sum("," in line for line in lines) * 2 > len(lines):
        grid = parse_grid(text, origin, mark or ",")
        numbered = all(is_number(line.filled[0]) for line in grid.lines)
        if mark or numbered or _header(grid):
            return [grid]
    return [parse_grid(text, origin, "\t")]


def _header(grid: Grid) -> Line | None:
    """The widest line near the top with a name column. A lone `Students` may be only a title."""
    headers = [line for line in grid.lines[:20] if any(map(names_a_student, line.cells[:50]))]
    return max(headers, key=lambda line: len(line.filled), default=None)


def _under_header(grid: Grid, header: Line) -> list[tuple[Line, str]]:
    start = grid.lines.index(header)
    columns = [i for i, cell in enumerate(header.cells[:50]) if names_a_student(cell)]
    named, skipped = [], grid.lines[:start]
    for line in grid.lines[start + 1 :]:
        name = " ".join(filter(None, map(line.cell, columns)))
        if len(header.cells) == 1 and grid.separator == ",":
            name = ", ".join(line.filled)
        if not name or role_of(line.filled[0]) == "total" or role_of(name) == "total":
            skipped.append(line)
        else:
            named.append((line, name))
    note_skipped(grid, skipped)
    return named


def _without_header(grid: Grid) -> list[tuple[Line, str]]:
    texts = {
        i
        for line in grid.lines
        for i, cell in enumerate(line.cells)
        if cell and not is_number(cell)
    }
    if len(texts) > 1:
        message = _("Cannot tell which column has the names. Put a header above it: name.")
        raise InputError(message, grid.place(grid.lines[0].number))
    return [(line, line.cell(min(texts, default=0))) for line in grid.lines]
