"""Work out what each roster column holds, from its header or else from its cells."""

import re
from collections.abc import Sized
from dataclasses import dataclass, field

from tracer.classroom.rosters.header_words import NAME_KINDS, NAME_PARTS, column_kind
from tracer.classroom.rosters.non_student_lines import is_group_code, parse_group
from tracer.errors import InputError, quoted
from tracer.files.numbers import is_number
from tracer.files.tables.cells import SCAN_COLUMNS, CellTable, Line, counts_up
from tracer.language import _

_HEADER_SEARCH_LINES = 20


@dataclass
class ColumnBlock:
    """The columns of one list of students. A table may have several side by side."""

    start: int = 0
    end: int | None = None
    columns: dict[str, int] = field(default_factory=dict)  # kind -> column index

    @property
    def name_columns(self) -> list[int]:
        has_parts = "first name" in self.columns and "last name" in self.columns
        kinds = NAME_PARTS if has_parts else NAME_KINDS
        return [column for kind, column in self.columns.items() if kind in kinds]

    def cell(self, line: Line, kind: str) -> str:
        return line.cell(self.columns[kind]) if kind in self.columns else ""

    def filled_cells(self, line: Line) -> list[str]:
        return [cell for cell in line.cells[self.start : self.end] if cell]


def is_majority(part: Sized, whole: Sized) -> bool:
    return len(part) > len(whole) / 2


def find_header(table: CellTable) -> Line | None:
    """Find a top line with a name column. Prefer one with row numbers, then the widest."""
    best, best_rank = None, (False, 0)
    for line in table.lines[:_HEADER_SEARCH_LINES]:
        kinds = set(map(column_kind, line.cells[:SCAN_COLUMNS]))
        rank = ("number" in kinds, len(line.filled))
        if kinds.intersection(NAME_KINDS) and rank > best_rank:
            best, best_rank = line, rank
    return best


def merge_two_line_header(header: Line, table: CellTable) -> Line:
    """Under a merged cell such as Student, the next line may name the parts of the name."""
    index = table.lines.index(header)
    for below in table.lines[index + 1 : index + 2]:
        if len([cell for cell in below.filled if column_kind(cell) in NAME_PARTS]) > 1:
            width = max(len(header.cells), len(below.cells))
            header = header._replace(cells=[below.cell(i) or header.cell(i) for i in range(width)])
            table.lines[index : index + 2] = [header]
    return header


def find_blocks_by_header(header: Line, table: CellTable) -> list[ColumnBlock]:
    """A repeated header starts a new block, if a name column follows it."""
    kinds = [column_kind(cell) for cell in header.cells[:SCAN_COLUMNS]]
    blocks = [ColumnBlock()]
    for column, kind in enumerate(kinds):
        names_follow = any(later in NAME_KINDS for later in kinds[column:])
        if kind in blocks[-1].columns and blocks[-1].name_columns and names_follow:
            blocks[-1].end = column
            blocks.append(ColumnBlock(start=column))
        if kind:
            blocks[-1].columns.setdefault(kind, column)
    body = table.lines[table.lines.index(header) + 1 :]
    for block in blocks:
        _classify_id_column(block, body)
    _report_unused_columns(header, blocks, table)
    return [block for block in blocks if block.name_columns]


def _classify_id_column(block: ColumnBlock, body: list[Line]) -> None:
    """A column headed just ID holds either row numbers or students' ID numbers."""
    if "id" in block.columns:
        cells = [block.cell(line, "id") for line in body]
        kind = "number" if counts_up([cell for cell in cells if cell]) else "id_number"
        block.columns.setdefault(kind, block.columns.pop("id"))


def _report_unused_columns(header: Line, blocks: list[ColumnBlock], table: CellTable) -> None:
    used = set()
    for block in blocks:
        has_durations = "alpha" in block.columns or "alpha1" in block.columns
        for kind, column in block.columns.items():
            if has_durations or kind not in ("m", "order"):
                used.add(column)
    body = table.lines[table.lines.index(header) + 1 :]
    for column, label in enumerate(header.cells[:SCAN_COLUMNS]):
        if label and column not in used and any(line.cell(column) for line in body):
            table.origin.skip(_("the column {value}").format(value=quoted(label, 24)))


def find_blocks_by_group(table: CellTable) -> list[ColumnBlock]:
    """Find side-by-side lists whose only headings are their groups."""
    top, *body = table.lines
    if len(top.filled) < 2 or not all(map(parse_group, top.filled)):
        return []
    starts = [column for column, cell in enumerate(top.cells) if cell]
    blocks = []
    for start, end in zip(starts, [*starts[1:], None], strict=True):
        block_lines = [line._replace(cells=[""] * start + line.cells[start:end]) for line in body]
        blocks.append(ColumnBlock(start, end, guess_block(table, block_lines).columns))
    return blocks


def guess_block(table: CellTable, lines: list[Line]) -> ColumnBlock:
    """The names are in the only column of words, or the only one whose words have no digits."""
    cells: dict[int, list[str]] = {}
    for line in lines:
        for column, cell in enumerate(line.cells):
            if cell:
                cells.setdefault(column, []).append(cell)
    text_columns = [column for column in cells if not all(map(is_number, cells[column]))]
    unknown = [column for column in text_columns if not _guess_kind(cells[column])]
    non_code_columns = [column for column in text_columns if not _look_like_codes(cells[column])]
    columns = non_code_columns or unknown or text_columns or [0]
    if len(columns) > 1:
        message = _("Cannot tell which column has the names. Put a header above it: name.")
        raise InputError(message, table.place(lines[0].number))

    block = ColumnBlock(columns={"name": columns[0]})
    for column in sorted(cells.keys() - set(columns)):
        kind = _guess_kind(cells[column], is_before_names=column < columns[0])
        if kind and kind not in block.columns:
            block.columns[kind] = column
        else:
            table.origin.skip(_("the column {value}").format(value=column + 1))
    return block


def _look_like_codes(cells: list[str]) -> bool:
    """Whether most cells have a digit or an @, as groups and e-mails do."""
    return is_majority([cell for cell in cells if re.search(r"[\d@]", cell)], cells)


def _guess_kind(cells: list[str], is_before_names: bool = False) -> str | None:
    if is_majority([cell for cell in cells if "@" in cell], cells):
        return "email"
    if all(map(is_group_code, cells)):
        return "group"
    if is_before_names and "1" in [cell.rstrip(".") for cell in cells]:
        return "number"
    return None
