"""Defines the blocks that make up a report, and writes them as HTML or Markdown."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from tracer.files.atomic_write import open_atomic, write_file
from tracer.language import _, current_language
from tracer.views.export.templating import templates

_GENERATED_SVG_PREFIX = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 960 '
_MARKDOWN_SPECIAL = re.compile(r"[\\`*_\[\]<>|#&~$]")
_PAGE_WIDTH_IN_CHARS = 80
_CELL_PADDING = 2
_MAX_COLUMNS = 15
_ROOM_FOR_MEANINGS = 12  # they are in small type
_PAGE_WIDTH, _PAGE_HEIGHT = 690, 900  # pixels, on A4


class Heading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    text: str
    bold: bool = False


class MarkedCell(NamedTuple):
    """A table cell with a verdict."""

    text: str
    verdict: str

    def __str__(self) -> str:
        return self.text


class Table(NamedTuple):
    """The first row is the header."""

    rows: Sequence[Sequence[object]]


class Chart(NamedTuple):
    svg: str

    @property
    def size(self) -> tuple[int, int]:
        """In pixels, shrunk to fit a page."""
        width, height = map(int, re.findall(r'viewBox="0 0 (\d+) (\d+)"', self.svg)[0])
        scale = min(_PAGE_WIDTH / width, _PAGE_HEIGHT / height)
        return round(width * scale), round(height * scale)

    @property
    def data_uri(self) -> str:
        return "data:image/svg+xml;base64," + b64encode(self.svg.encode()).decode()


class Calculations(NamedTuple):
    """Lists of formulas by heading. In HTML they are columns, side by side."""

    columns: dict[str, list[str]]


Block = Heading | Paragraph | Table | Chart | Calculations


def split_table(rows: Sequence[Sequence[object]], meanings: Sequence[str] = ()) -> Iterator[Table]:
    """Split wide rows into tables that fit a page, repeating the label that starts each row.

    The rows' `meanings` go at the end of any table that has room for them.
    """
    cell_width = max(len(str(cell)) for row in rows for cell in row[1:]) + _CELL_PADDING
    per_table = min(max(_PAGE_WIDTH_IN_CHARS // cell_width, 1), _MAX_COLUMNS)
    for start in range(1, len(rows[0]), per_table):
        table = [[row[0], *row[start : start + per_table]] for row in rows]
        room = _PAGE_WIDTH_IN_CHARS - cell_width * (len(table[0]) - 1)
        if meanings and room >= _ROOM_FOR_MEANINGS:
            for row, meaning in zip(table, meanings, strict=True):
                row.append(MarkedCell(meaning, "meaning"))
        yield Table(table)


def save_report(
    path: Path,
    title: str,
    blocks: Iterable[Block],
    is_taken: Callable[[Path], bool] = lambda _path: False,
) -> list[Path]:
    """Return the files written. Markdown charts are saved beside it, under unused names."""
    written = [path]

    def save_chart(svg: str) -> str:
        names = (f"{path.stem}.svg" if k == 1 else f"{path.stem}-{k}.svg" for k in count(1))
        for chart_path in map(path.with_name, names):
            if not (chart_path in written or is_taken(chart_path) or _is_user_file(chart_path)):
                break
        write_file(chart_path, svg)
        written.append(chart_path)
        return chart_path.name

    with open_atomic(path) as file:
        if path.suffix.lower() == ".md":
            chunks = _render_markdown(title, blocks, save_chart)
        else:
            chunks = _render_html(title, blocks)
        for text in chunks:
            file.write(text.encode("utf-8", "replace"))
    return written


def _is_user_file(chart_path: Path) -> bool:
    """The user did not choose this path, so only a chart that we generated may be overwritten."""
    if not chart_path.is_file():
        return chart_path.exists()
    with chart_path.open("rb") as file:
        return file.read(len(_GENERATED_SVG_PREFIX)) != _GENERATED_SVG_PREFIX


def with_type_names(blocks: Iterable[Block]) -> Iterator[tuple[str, Block]]:
    """Pair each block with its class name, which the templates dispatch on."""
    return ((type(block).__name__, block) for block in blocks)


def _render_html(title: str, blocks: Iterable[Block]) -> Iterator[str]:
    page = templates().get_template("report.html")
    return page.generate(title=title, blocks=with_type_names(blocks), language=current_language())


def _render_markdown(
    title: str, blocks: Iterable[Block], save_chart: Callable[[str], str]
) -> Iterator[str]:
    yield f"# {_escape_markdown(title)}\n"
    for block in blocks:
        yield "\n"
        for line in _markdown_lines(block, save_chart):
            yield line + "\n"


def _markdown_lines(block: Block, save_chart: Callable[[str], str]) -> list[str]:
    match block:
        case Heading(text):
            return [f"## {_escape_markdown(text)}"]
        case Paragraph(text, bold):
            return [f"**{_escape_markdown(text)}**" if bold else _escape_markdown(text)]
        case Table(rows):
            header, *body = ("| " + " | ".join(map(_escape_markdown, row)) + " |" for row in rows)
            return [header, "|" + "---|" * len(rows[0]), *body]
        case Chart(svg):
            description, link = _("Gantt chart"), quote(save_chart(svg), errors="replace")
            return [f"![{description}]({link})"]
        case Calculations(columns):
            lines = []
            for heading, formulas in columns.items():
                lines += [
                    "",
                    f"## {_escape_markdown(heading)}",
                    "",
                    *(f"- {_escape_markdown(line)}" for line in formulas),
                ]
            return lines[1:]


def _escape_markdown(value: object) -> str:
    return _MARKDOWN_SPECIAL.sub(r"\\\g<0>", str(value).strip())
