"""Previews a parsed table with numbered rows and columns, for the user to select from."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from rich.cells import cell_len
from rich.text import Text

from tracer.errors import printable
from tracer.files.tables.cells import Line
from tracer.files.tables.stage_selection import LayoutUnknown
from tracer.language import _
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import truncate, wrap_text

_MAX_PRINTED_ROWS = 8
_MAX_CELL_WIDTH = 14
MARGIN = 8  # for a row's number and its tag
_GAP = 2


class RowOrColumn(NamedTuple):
    is_row: bool
    number: int


class Preview(NamedTuple):
    lines: list[Text]
    column_ends: dict[int, int]  # the x at which each visible column ends, by column number


def build_preview(
    rows: Sequence[Line], width: int, tags: Mapping[RowOrColumn, str], first_column: int = 1
) -> Preview:
    """A tagged row or column is highlighted, and has its tag beside its number."""
    column_count = max((len(row.cells) for row in rows), default=0)
    lines = [Text(" " * MARGIN)]
    for row in rows:
        tag = tags.get(RowOrColumn(True, row.ordinal), "")
        lines.append(
            Text.assemble((f"{tag}{row.ordinal} │ ".rjust(MARGIN), _tag_style(tag, FAINT)))
        )

    ends: dict[int, int] = {}
    end = MARGIN
    for number in range(first_column, column_count + 1):
        tag = tags.get(RowOrColumn(False, number), "")
        cells = [truncate(printable(row.cell(number - 1)), _MAX_CELL_WIDTH) for row in rows]
        column_width = max(len(str(number)) + 2, *map(cell_len, cells)) + _GAP
        if end + column_width >= width and ends:
            lines[0].append(" …", FAINT)
            break
        end += column_width
        ends[number] = end
        lines[0].append(f"{tag}{number}".rjust(column_width), _tag_style(tag, FAINT))
        for line, row, cell in zip(lines[1:], rows, cells, strict=True):
            cell_tag = tag or tags.get(RowOrColumn(True, row.ordinal), "")
            line.append(" " * (column_width - cell_len(cell)) + cell, _tag_style(cell_tag, ""))
    return Preview(lines, ends)


def _tag_style(tag: str, default: str) -> str:
    return f"bold {ACCENT}" if tag else default


def question_lines(question: LayoutUnknown, width: int) -> Iterator[Text]:
    """For the command line: the problem, the first rows, and the options that would fix it."""
    yield from wrap_text(": ".join(filter(None, (question.place, question.problem))), width)
    yield Text()
    yield from build_preview(question.lines[:_MAX_PRINTED_ROWS], width, tags={}).lines
    if len(question.lines) > _MAX_PRINTED_ROWS:
        yield Text("…".rjust(MARGIN - 3))
    yield Text()
    if not question.fixes:
        yield from wrap_text(question.suggestion, width)
        return
    yield from wrap_text(_("Say where α, β and γ are, with 0 for a stage that is absent:"), width)
    for fix in question.fixes:
        yield Text(f"  {fix.selection!s:<17} {fix.meaning}")
        yield Text(f"  {'':<17} {fix.result}", FAINT)
