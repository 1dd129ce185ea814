"""Splits CSV, TSV, Markdown or space-aligned text into rows of cells."""

import csv
import io
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise, takewhile
from typing import NamedTuple

from tracer.errors import InputError, quoted
from tracer.files.key_value.yaml_tree import MapNode
from tracer.files.limits import MAX_LINES, MAX_VALUES
from tracer.files.numbers import is_number, parse_number
from tracer.files.source_location import Origin, too_many_values_error
from tracer.files.tables.headers import (
    STAGE_WORDS,
    are_stage_labels,
    is_header,
    is_stage_label,
    match_role,
    match_stage,
    match_summary,
)
from tracer.language import _

SCAN_LINES = 60  # lines searched for a header; also the most in a transposed table
SCAN_COLUMNS = 200  # columns searched for the stages

_MISSING = re.compile(r"#[^ ].*|nan|inf|infinity|n/?a|null|none|[-—?]+", re.IGNORECASE)
# Numbers in brackets, with any label before them: `A (2, 9, 3)`, or a program's `[2, 9, 3]`.
_GROUP = re.compile(
    r"(?:(\w{1,40}(?: \w{1,9})?) ?[:=]? ?)?[(\[] *(\d[\d.]*[,; ][\d.,; ]*\d) *[)\]]"
)
_BETWEEN_GROUPS = re.compile(r"^ *\w{1,40} ?= ?[(\[]|[][(),;.]")
_SEPARATOR_LINE = re.compile(r'\s*"?sep=([\t;,|: ])"?[^\w\n]*\n', re.IGNORECASE)
_HORIZONTAL_RULE = re.compile(r"(?=.*--)[-=+:|\s]*|(\|\s*:?-:?\s*){2,}\|?\s*")
# "Stage 1", "Due date" and "α (min)" are one cell each, though they have a space in them.
_WORD = re.compile(
    rf"(?:(?:{STAGE_WORDS}) \d\b\S*|(?:due|release) (?:date|time)s?\b"
    r"|\S+?(?:, [^\W\d]+)?(?= |$))(?: [(\[]\S+[)\]])?",
    re.I,
)


class Line(NamedTuple):
    number: int
    cells: list[str]
    ordinal: int = 0  # position among the table's non-empty lines, from 1

    def cell(self, column: int) -> str:
        return self.cells[column] if column < len(self.cells) else ""

    @property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell]


@dataclass
class CellTable:
    """The non-empty lines of a table. `sheet` is set if it comes from a workbook."""

    lines: list[Line]
    origin: Origin
    separator: str = ""
    sheet: str = ""
    equations: MapNode | None = None  # lines such as `U = 13` that are mixed in with the table

    def place(self, line: int, column: int | None = None) -> str:
        """The location as the user would look for it. `line` counts from 1, `column` from 0."""
        if self.sheet:
            from openpyxl.utils import get_column_letter

            cell = f"{line}:{line}" if column is None else f"{get_column_letter(column + 1)}{line}"
            return self.origin.at(f"{self.sheet}!{cell}")
        if column is None:
            return self.origin.line(line)
        position = _("line {line}, column {column}").format(line=line, column=column + 1)
        return self.origin.at(position)

    def skip(self, lines: Iterable[Line]) -> None:
        for line in lines:
            if line.filled:
                self.origin.skip(quoted(" ".join(line.filled[:9]), 24))


def counts_up(cells: Sequence[str]) -> bool:
    """Whether the cells are 1, 2, 3, …, in any number format."""
    try:
        return all(
            cell == str(number) or parse_number(cell) == number
            for number, cell in enumerate(cells, 1)
        )
    except InputError:
        return False


def is_value(cell: str) -> bool:
    """Whether the cell is a number, or a placeholder for a missing one such as N/A."""
    return is_number(cell) or _MISSING.fullmatch(cell) is not None


def collect_lines(rows: Iterable[tuple[int, Iterable[str]]], origin: Origin) -> list[Line]:
    lines: list[Line] = []
    values = 0
    for number, row in rows:
        cells = [cell.strip() for cell in row]
        values += len(cells) + 1
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            lines.append(Line(number, cells, ordinal=len(lines) + 1))
        if values > 2 * MAX_VALUES or max(len(lines), len(cells)) > MAX_LINES:
            raise too_many_values_error(origin.line(number))
    return lines


def parse_table(text: str, origin: Origin, separator: str | None = None) -> CellTable:
    if declared := _SEPARATOR_LINE.match(text):
        separator = declared[1]
        text = "\n" * declared[0].count("\n") + text[declared.end() :]
    if separator is None and _has_its_numbers_in_groups(text[:20_000]):
        return _split_groups(text, origin)
    separator = separator or _guess_separator(text)
    if separator != " " and text.count(separator) > 2 * MAX_VALUES:
        raise too_many_values_error(origin.at())
    if separator == " ":
        rows: Iterable[tuple[int, list[str]]] = enumerate(map(_split_aligned, io.StringIO(text)), 1)
    else:
        rows = _split_delimited(text, separator, origin)
    lines = collect_lines((row for row in rows if not _is_horizontal_rule(row[1])), origin)
    if separator == "|" and all(not line.cells[0] for line in lines if len(line.cells) > 1):
        for line in lines:  # Markdown begins each row with its separator
            if len(line.cells) > 1:
                del line.cells[0]
    if separator == " ":
        if len(lines) <= SCAN_LINES:  # a table with a row for each stage is short
            _split_off_first_durations(lines)
            _join_row_labels(lines)
        _align_header(lines)
    return CellTable(lines, origin, separator)


def _is_horizontal_rule(cells: list[str]) -> bool:
    return "-" in "".join(cells[:2]) and _HORIZONTAL_RULE.fullmatch("|".join(cells)) is not None


def _has_its_numbers_in_groups(text: str) -> bool:
    """In a table with rows of numbers, brackets belong to a name or a note."""
    rest, count = _GROUP.subn("_", text)
    outside_brackets = re.sub(r"[(\[][\d.,; ]*$", "", rest)  # the text may end inside a group
    return count > 1 and not re.search(r"\d[ \t;,|]+\d", outside_brackets)


def _split_groups(text: str, origin: Origin) -> CellTable:
    """A line for each group of numbers in brackets. Pairs with labels are jobs on two machines."""
    rows, is_first = [], True
    for number, line in enumerate(text.split("\n"), 1):
        rows.append((number, _split_aligned(_BETWEEN_GROUPS.sub(" ", _GROUP.sub("", line)))))
        for label, values in _GROUP.findall(line):
            cells = re.split(
                next(gap for gap in (";", ", ", ",", " +") if re.search(gap, values)), values
            )
            if is_first and len(cells) == 2 and label and not is_header(label):
                rows.append((number, ["job", "α", "β"]))
            is_first = False
            rows.append((number, [label, *cells] if label else cells))
    return CellTable(collect_lines(rows, origin), origin, ";")


def _split_off_first_durations(lines: list[Line]) -> None:
    """In `Токарный станок 7 2 9` the 7 is a duration, unless such numbers count the rows."""
    rows = [line for line in lines if is_stage_label(line.cell(1)) and is_number(line.cell(2))]
    rows = [line for line in rows if not is_number(line.cells[0])]
    numbers = sorted(line.cells[1].split()[-1] for line in rows)
    if counts_up(numbers) or (numbers[0] == "0" and counts_up(numbers[1:])):
        return
    for line in rows:
        if is_number(line.cells[1].split()[-1]):
            line.cells[1:2] = line.cells[1].split()


def _join_row_labels(lines: list[Line]) -> None:
    """In `Machine A 2 4 1` the words are one cell, unless the header has a cell for each."""
    header_width = 0
    for line in lines:
        words = list(takewhile(lambda cell: not is_value(cell), line.cells))
        label, values = " ".join(words), line.cells[len(words) :]
        if not values:
            header_width = max(len(words), len(_split_words(label)))
        elif len(words) > 1 and len(values) > 1 and all(map(is_number, values)):
            are_cells = len(line.cells) == header_width or match_stage(words[-1])
            if is_stage_label(label) or not are_cells:
                line.cells[:] = [label, *values]


def _align_header(lines: list[Line]) -> None:
    """If single spaces separate cells, only the lines below show how to split the header."""
    for above, first in pairwise(lines[:SCAN_LINES]):
        width = len(first.cells)
        if width < 2 or len(above.cells) == width or not is_number(first.cells[-1]):
            continue
        rest = [line for line in lines[first.ordinal - 1 :] if len(line.cells) > 1]
        labels = [line.cells[0] for line in rest if not match_summary(line.cells[0])]
        if not (counts_up(labels) or not any(map(is_number, labels))):
            continue
        words = _split_words(above.cells[0]) if len(above.cells) == 1 else above.cells
        corner = " ".join(words[: 1 - width])  # what stands before the last columns' headers
        pairs = [" ".join(words[i : i + 2]) for i in range(1, len(words), 2)]
        if len(pairs) == width - 1 and match_role(words[0]) and are_stage_labels(pairs):
            above.cells[:] = [words[0], *pairs]  # Job Machine A Machine B
        elif len(words) == width and is_header(corner):
            above.cells[:] = words  # Job Cut Glue
        elif are_stage_labels(labels) and match_role(corner):
            above.cells[:] = [corner, *words[1 - width :]]  # Job name A B C
        elif len(above.cells) > width:
            continue
        elif _lacks_corner_cell(above, rest):
            above.cells.insert(0, "")
        return


def _lacks_corner_cell(header: Line, rest: list[Line]) -> bool:
    """In space-aligned text, an empty corner above the row labels produces no cell."""
    cells = header.cells
    if len(cells) < 2 or any(len(line.cells) != len(cells) + 1 for line in rest):
        return False
    if are_stage_labels([line.cells[0] for line in rest]):
        return True
    return counts_up(cells) or not (any(map(is_number, cells)) or match_role(cells[0]))


def _split_words(text: str) -> list[str]:
    return [word[0] for word in islice(_WORD.finditer(text), MAX_LINES + 1)]


def _guess_separator(text: str) -> str:
    sample = [line[:2000] for line in islice(filter(str.strip, io.StringIO(text)), 200)]
    counts = {char: len([line for line in sample if char in line.strip()]) for char in "\t;|"}
    best = max(counts, key=counts.__getitem__)
    if counts[best] >= min(3, len(sample) / 2) and counts[best] > len(sample) / 4:
        return best
    # In `1 9 0,5` the comma is a decimal one: spaces separate the numbers.
    spaced = [line for line in sample if re.search(r"\d\s+\d", line)]
    with_commas = [line for line in sample if "," in line and line not in spaced]
    return "," if len(with_commas) > len(spaced) else " "


def _split_delimited(text: str, separator: str, origin: Origin) -> Iterator[tuple[int, list[str]]]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    start = 1
    try:
        for cells in reader:
            # An open quote swallows the lines below it, and the jobs on them would be lost.
            if reader.line_num > start and _has_swallowed_rows(cells, separator):
                raise csv.Error
            yield start, cells
            start = reader.line_num + 1
    except csv.Error:
        message = _("A quote opens here and does not close in its cell. Close it or remove it.")
        raise InputError(message, origin.line(start)) from None


def _has_swallowed_rows(cells: list[str], separator: str) -> bool:
    rows = (row for cell in cells for row in cell.split("\n")[1:])
    return any(_count_numbers(row.split(separator)) >= 2 for row in rows)


def _count_numbers(texts: list[str]) -> int:
    return len([text for text in texts if is_number(text)])


def _split_aligned(line: str) -> list[str]:
    """Split at wide gaps, and at single spaces between numbers or between known headers."""
    if not line.strip("0123456789., \t\n"):  # numbers alone, as on nearly every line
        return line.split(maxsplit=MAX_LINES)
    pieces = re.split(r"\s{2,}|\t", line.strip(), maxsplit=MAX_LINES)
    cells: list[str] = []
    for piece in pieces:
        words = _split_words(piece)
        numbers = _count_numbers(words)
        if numbers >= 2:
            cells += words
            continue
        headers = len([word for word in words[:20] if is_header(word)])
        is_one_task = numbers == 1 and len(words) == 2 and match_role(words[0]) == "job"  # Task 2
        is_title = len(pieces) == 1 and (numbers + headers < 2 or is_one_task)
        is_name = len(pieces) > 1 and headers < len(words)  # such as Job 1
        cells += [piece] if is_title or is_name else words
    return cells
