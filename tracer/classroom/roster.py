"""A list of students: a name on each line, or a table with a name column."""

import re
from collections import Counter
from itertools import dropwhile

from tracer.errors import InputError, printable, quoted
from tracer.files.decoding import Source, decode, origin_of, read_bytes
from tracer.files.limits import MAX_NAME_LENGTH, MAX_STUDENTS
from tracer.files.numbers import is_number
from tracer.files.origin import Origin, listed
from tracer.files.tables.cells import Line, Table, parse_table
from tracer.files.tables.headers import names_a_student, role_of
from tracer.files.tables.layout import note_skipped
from tracer.files.tables.workbook import is_workbook, read_sheets
from tracer.language import _

_NUMBERING = re.compile(r"^\d{1,4}(?:[.)]\s*|\s+)(?=\S)")
_REMARK = re.compile(
    r"(?i)(список|групп?а|староста|куратор|итого|всего|[ву]сього|разом|group|class|list of|total)"
    r"([ :]|$)"
)


def read_roster(source: Source, encoding: str | None = None) -> tuple[list[str], Origin]:
    origin, data = origin_of(source), read_bytes(source)
    tables = (
        read_sheets(data, origin)
        if is_workbook(data)
        else [_as_table(decode(data, origin, encoding), origin)]
    )
    table = next(filter(_header, tables), tables[0] if tables else Table([], origin))
    if len(tables) > 1 and table.sheet:
        origin.note(_("read only the sheet {value}").format(value=quoted(table.sheet)))
    named = _under_header(table, header) if (header := _header(table)) else _without_header(table)
    named = _without_remarks(
        [(line, " ".join(printable(name).split())) for line, name in named], table
    )
    names = [name for _line, name in named]
    if twice := [quoted(name) for name, count in Counter(names).items() if count > 1]:
        origin.note(
            _("{names} stands more than once; the ids keep the roster's order").format(
                names=listed(twice)
            )
        )
    for (line, _name), name in zip(named, names, strict=True):
        if not 0 < len(name) <= MAX_NAME_LENGTH:
            message = _("{value} cannot be a student's name. Give from 1 to {limit} characters.")
            raise InputError(
                message.format(value=quoted(name), limit=MAX_NAME_LENGTH), table.place(line.number)
            )
    if not 0 < len(names) <= MAX_STUDENTS:
        message = _(
            "The number of students is {count}. List from 1 to {limit}, a name on each line."
        )
        raise InputError(message.format(count=len(names), limit=MAX_STUDENTS), origin.at())
    return names, origin


def _without_remarks(named: list[tuple[Line, str]], table: Table) -> list[tuple[Line, str]]:
    """Drop titles, repeated headers and footers, and take the numbers off a numbered list."""
    numbered = [i for i, (_line, name) in enumerate(named) if _NUMBERING.match(name)]
    first = numbered[0] if 2 * len(numbered) > len(named) else None
    kept, skipped = [], []
    for i, (line, name) in enumerate(named):
        if i < (first or 0) or _REMARK.match(name) or names_a_student(name):
            skipped.append(line)
        else:
            kept.append((line, name if first is None else _NUMBERING.sub("", name, count=1)))
    note_skipped(table, skipped)
    return kept


def _as_table(text: str, origin: Origin) -> Table:
    """Spaces and commas part cells only on good evidence: a name may have both in it."""
    lines = [line for line in text.split("\n", 200)[:200] if line.strip()]
    mark = next(
        (mark for mark in "\t;|" if 2 * sum(mark in line.strip() for line in lines) > len(lines)),
        None,
    )
    if mark or sum("," in line for line in lines) * 2 > len(lines):
        table = parse_table(text, origin, mark or ",")
        numbered = all(is_number(line.filled[0]) for line in table.lines)
        if mark or numbered or _header(table):
            return table
    aligned = parse_table(re.sub(r"(?<=\S) {2,}(?=\S)", "\t", text), origin, "\t")
    header = _header(aligned)
    wide = [line for line in aligned.lines if len(line.filled) > 1]
    return aligned if header in wide[:-1] else parse_table(text, origin, "\t")


def _header(table: Table) -> Line | None:
    """A line near the top with a name column; best, a wide one with a column of numbers too."""
    headers = [line for line in table.lines[:20] if any(map(names_a_student, line.cells[:50]))]
    return max(
        headers,
        key=lambda line: ("job" in map(role_of, line.cells[:9]), len(line.filled)),
        default=None,
    )


def _under_header(table: Table, header: Line) -> list[tuple[Line, str]]:
    start = table.lines.index(header)
    columns = [i for i, cell in enumerate(header.cells[:50]) if names_a_student(cell)]
    named, skipped = [], table.lines[:start]
    for line in table.lines[start + 1 :]:
        name = " ".join(filter(None, map(line.cell, columns)))
        if len(header.cells) == 1 and table.separator == ",":
            name = ", ".join(line.filled)
        if not name or role_of(line.filled[0]) == "total" or role_of(name) == "total":
            skipped.append(line)
        else:
            named.append((line, name))
    note_skipped(table, skipped)
    return named


def _without_header(table: Table) -> list[tuple[Line, str]]:
    """The names are in the only column of words, or the only one whose words have no digits."""
    lines = list(
        dropwhile(lambda line: len(line.filled) < len(table.lines[-1].filled), table.lines)
    )
    lines = lines if 2 * len(lines) > len(table.lines) else table.lines
    note_skipped(table, table.lines[: len(table.lines) - len(lines)])
    cells = [(i, cell) for line in lines for i, cell in enumerate(line.cells) if cell]
    texts = {i for i, cell in cells if not is_number(cell)}
    texts = texts - {i for i, cell in cells if re.search(r"[\d@]", cell)} or texts
    if len(texts) > 1:
        message = _("Cannot tell which column has the names. Put a header above it: name.")
        raise InputError(message, table.place(lines[0].number))
    return [(line, line.cell(min(texts, default=0))) for line in lines]
