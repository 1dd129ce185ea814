"""Lays out lines of Rich text: wrapping, truncation, tables and titles."""

import io
import re
from collections.abc import Iterable, Sequence
from itertools import zip_longest

from rich.cells import cell_len
from rich.console import Console
from rich.text import Text

from tracer.core.instance import Instance
from tracer.files.bundled import display_names, display_title
from tracer.language import _
from tracer.views.terminal.colours import FAINT, RULE

MEANING_GAP = 2

_MEASURING_CONSOLE = Console(
    file=io.StringIO(), width=1000, color_system=None, legacy_windows=False
)
_NAME_EQUALS_NUMBER = re.compile(r"([A-Za-z)]|[α-γ]\d*) = (?=\d)")
_SPACE_PLACEHOLDER = "\ue000"  # used while wrapping, since Rich breaks at no-break spaces too


def wrap_text(text: str | Text, width: int, style: str = "", indent: int = 0) -> list[Text]:
    """Lines no wider than `width`, never broken inside a pair such as `V(3) = 13`."""
    text = Text(text, style) if isinstance(text, str) else text.copy()
    text.plain = _NAME_EQUALS_NUMBER.sub(
        rf"\1{_SPACE_PLACEHOLDER}={_SPACE_PLACEHOLDER}", text.plain
    )
    lines = []
    for line in text.wrap(_MEASURING_CONSOLE, max(width - indent, 1), overflow="fold"):
        line.plain = line.plain.replace(_SPACE_PLACEHOLDER, " ")
        line.rstrip()
        lines.append(Text(" " * indent) + line)
    return lines


def labelled_lines(label: str, text: str, width: int, indent: int, colour: str) -> list[Text]:
    """The text is wrapped in a column of its own, to the right of the label."""
    lines = []
    for line in wrap_text(text, width - indent):
        lines.append(Text.assemble((label.ljust(indent), f"bold {colour}"), line))
        label = ""
    return lines


def truncate(text: str, width: int) -> str:
    """A number at the cut is left out whole, since 24… would be read as 24."""
    line = Text(text)
    line.truncate(max(width, 1), overflow="ellipsis")
    return text if line.plain == text else re.sub(r" [\d.,]+…$", "…", line.plain)


def title_rule(title: str, width: int, right: Text | None = None) -> Text:
    """The top line of a panel. The title gives way to what is on the right."""
    end = Text(" ") + right if right else Text()
    start = Text(truncate(title, width - end.cell_len - 2) + " " if title else "", "bold")
    rule = "─" * (width - start.cell_len - end.cell_len)
    return Text.assemble(start, (rule, RULE), end)


def format_table(rows: Sequence[Sequence[object]], left: Iterable[int] = ()) -> list[Text]:
    """Columns two spaces apart under a faint header, aligned right unless named in `left`."""
    cells = [list(map(str, row)) for row in rows]
    widths = [max(map(cell_len, column)) for column in zip(*cells, strict=True)]
    left = set(left)

    def format_row(row: list[str]) -> str:
        padded = []
        for column, cell in enumerate(row):
            gap = " " * (widths[column] - cell_len(cell))
            padded.append(cell + gap if column in left else gap + cell)
        return "  ".join(padded).rstrip()

    return [Text(format_row(row), FAINT if i == 0 else "") for i, row in enumerate(cells)]


def wrap_table(rows: Sequence[Sequence[object]], width: int) -> Iterable[Text]:
    """Wrap wide rows in chunks of columns, repeating the label that starts each row."""
    cells = [list(map(str, row)) for row in rows]
    label_width = max(cell_len(row[0]) for row in cells)
    cell_width = max(len(cell) for row in cells for cell in row[1:]) + 2  # two spaces apart
    per_chunk = max((width - label_width) // cell_width, 1)
    for start in range(1, len(cells[0]), per_chunk):
        if start > 1:
            yield Text()
        for row in cells:
            entries = "".join(cell.rjust(cell_width) for cell in row[start : start + per_chunk])
            yield Text(row[0].ljust(label_width) + entries)


def side_by_side(left: Iterable[Text], right: Iterable[Text], at: int) -> list[Text]:
    """The lines of `right` begin in column `at`."""
    pairs = zip_longest(left, right, fillvalue=Text())
    return [
        Text.assemble(left_line, " " * (at - left_line.cell_len), right_line)
        for left_line, right_line in pairs
    ]


def with_meanings(lines: list[Text], meanings: Sequence[str], width: int) -> list[Text]:
    """Each line of a table with its meaning to the right, if there is room for them all."""
    at = max(line.cell_len for line in lines) + MEANING_GAP
    if at + max(map(cell_len, meanings)) > width:
        return lines
    return side_by_side(lines, [Text(meaning, FAINT) for meaning in meanings], at)


def vertical_bar(eighths: int, height: int) -> list[str]:
    """The characters, from the top down, of a bar that is `eighths` eighths of a line high."""
    return [" ▁▂▃▄▅▆▇█"[min(max(eighths - 8 * line, 0), 8)] for line in reversed(range(height))]


def format_size(instance: Instance) -> str:
    return f"n={instance.n} m={instance.m}"


def instance_title(instance: Instance) -> str:
    return display_title(instance.title) or _("Untitled")


def job_name(instance: Instance, job: int) -> str:
    return display_names(instance.names)[job - 1] if instance.names else ""


def title_line(instance: Instance) -> Text:
    return Text.assemble((instance_title(instance), "bold"), f" · {format_size(instance)}")
