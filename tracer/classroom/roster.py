"""A list of students: a name on each line, or a table with a name column."""

import re
from collections import Counter
from collections.abc import Sized
from typing import NamedTuple

from tracer.errors import InputError, printable, quoted
from tracer.files.decoding import Source, decode, origin_of, read_bytes
from tracer.files.limits import MAX_NAME_LENGTH, MAX_STUDENTS
from tracer.files.numbers import UNSAVED_FORMULA, is_number, unsaved_formula
from tracer.files.origin import Origin, listed
from tracer.files.tables.cells import Line, Table, parse_table
from tracer.files.tables.headers import names_a_student, role_of
from tracer.files.tables.workbook import is_workbook, read_sheets
from tracer.language import _

_NUMBERING = re.compile(r"^\d{1,4}(?:[.)]\s*|\s+)(?=\S)")
_WIDE_GAP = re.compile(r"(?<=\S) {2,}(?=\S)")
_REMARK = re.compile(
    r"(?i)(список|групп?а|староста|куратор|итого|всего|[ву]сього|разом|group|class|list of|total)"
    r"([ :]|$)"
)

# How far we look before judging the layout.
_LINES_SAMPLED = 200
_LINES_FOR_HEADER = 20
_COLUMNS_FOR_NAMES = 50
_COLUMNS_FOR_NUMBERS = 9


class _Entry(NamedTuple):
    line: Line
    name: str


def read_roster(source: Source, encoding: str | None = None) -> tuple[list[str], Origin]:
    origin = origin_of(source)
    table = _read_table(read_bytes(source), origin, encoding)
    header = _header(table)
    entries = _under_header(table, header) if header else _without_header(table)
    entries = [_Entry(line, _tidy(name)) for line, name in entries]
    entries = _without_remarks(entries, table)
    names = [entry.name for entry in entries]
    if twice := [quoted(name) for name, count in Counter(names).items() if count > 1]:
        note = _("{names} stands more than once; the ids keep the roster's order")
        origin.note(note.format(names=listed(twice)))
    for line, name in entries:
        if UNSAVED_FORMULA in name:
            raise InputError(unsaved_formula(), table.place(line.number))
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


def _read_table(data: bytes, origin: Origin, encoding: str | None) -> Table:
    """Of a workbook's sheets, the first with a name column, or else the very first."""
    if not is_workbook(data):
        return _as_table(decode(data, origin, encoding), origin)
    sheets = read_sheets(data, origin)
    if not sheets:
        return Table([], origin)
    table = next((sheet for sheet in sheets if _header(sheet)), sheets[0])
    if len(sheets) > 1 and table.sheet:
        origin.note(_("read only the sheet {value}").format(value=quoted(table.sheet)))
    return table


def _tidy(name: str) -> str:
    return " ".join(printable(name).split())


def _is_most(part: Sized, whole: Sized) -> bool:
    return len(part) > len(whole) / 2


def _without_remarks(entries: list[_Entry], table: Table) -> list[_Entry]:
    """Drop titles, repeated headers and footers, and take the numbers off a numbered list."""
    numbered = [i for i, entry in enumerate(entries) if _NUMBERING.match(entry.name)]
    is_numbered_list = _is_most(numbered, entries)
    start = numbered[0] if is_numbered_list else 0
    kept = []
    skipped = [entry.line for entry in entries[:start]]
    for line, name in entries[start:]:
        if _REMARK.match(name) or names_a_student(name):
            skipped.append(line)
        elif is_numbered_list:
            kept.append(_Entry(line, _NUMBERING.sub("", name, count=1)))
        else:
            kept.append(_Entry(line, name))
    table.skip(skipped)
    return kept


def _as_table(text: str, origin: Origin) -> Table:
    """Spaces and commas part cells only on good evidence: a name may have both in it."""
    first_lines = text.split("\n", _LINES_SAMPLED)[:_LINES_SAMPLED]
    sample = [line.strip() for line in first_lines if line.strip()]

    def on_most_lines(mark: str) -> bool:
        return _is_most([line for line in sample if mark in line], sample)

    for mark in "\t;|":
        if on_most_lines(mark):
            return parse_table(text, origin, mark)
    if on_most_lines(","):
        table = parse_table(text, origin, ",")
        numbered = all(is_number(line.filled[0]) for line in table.lines)
        if numbered or _header(table):
            return table
    # Columns lined up with spaces need a header of several cells, and another such line below.
    aligned = parse_table(_WIDE_GAP.sub("\t", text), origin, "\t")
    wide_lines = [line for line in aligned.lines if len(line.filled) > 1]
    if _header(aligned) in wide_lines[:-1]:
        return aligned
    return parse_table(text, origin, "\t")


def _header(table: Table) -> Line | None:
    """A line near the top with a name column; best, a wide one with a column of numbers too."""

    def merit(line: Line) -> tuple[bool, int]:
        roles = [role_of(cell) for cell in line.cells[:_COLUMNS_FOR_NUMBERS]]
        return "job" in roles, len(line.filled)

    headers = [line for line in table.lines[:_LINES_FOR_HEADER] if _name_columns(line)]
    return max(headers, key=merit, default=None)


def _name_columns(header: Line) -> list[int]:
    cells = header.cells[:_COLUMNS_FOR_NAMES]
    return [i for i, cell in enumerate(cells) if names_a_student(cell)]


def _under_header(table: Table, header: Line) -> list[_Entry]:
    start = table.lines.index(header)
    columns = _name_columns(header)
    commas_are_in_names = len(header.cells) == 1 and table.separator == ","
    entries = []
    skipped = table.lines[:start]
    for line in table.lines[start + 1 :]:
        if commas_are_in_names:
            name = ", ".join(line.filled)
        else:
            name = " ".join(line.cell(i) for i in columns if line.cell(i))
        if not name or role_of(line.filled[0]) == "total" or role_of(name) == "total":
            skipped.append(line)
        else:
            entries.append(_Entry(line, name))
    table.skip(skipped)
    return entries


def _without_header(table: Table) -> list[_Entry]:
    """The names are in the only column of words, or the only one whose words have no digits."""
    start = _count_titles(table.lines)
    table.skip(table.lines[:start])
    lines = table.lines[start:]
    cells = [(i, cell) for line in lines for i, cell in enumerate(line.cells) if cell]
    with_words = {i for i, cell in cells if not is_number(cell)}
    with_codes = {i for i, cell in cells if re.search(r"[\d@]", cell)}  # a group, or an e-mail
    columns = (with_words - with_codes) or with_words
    if len(columns) > 1:
        message = _("Cannot tell which column has the names. Put a header above it: name.")
        raise InputError(message, table.place(lines[0].number))
    column = columns.pop() if columns else 0
    return [_Entry(line, line.cell(column)) for line in lines]


def _count_titles(lines: list[Line]) -> int:
    """Lines at the top with fewer cells than the last one are titles, if most lines remain."""
    for count, line in enumerate(lines):
        if len(line.filled) >= len(lines[-1].filled):
            return count if _is_most(lines[count:], lines) else 0
    return 0
