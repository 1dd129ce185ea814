"""A report is a stream of blocks, which is written out as a web page or as Markdown."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from rich.text import Text

from tracer.language import current_language
from tracer.views.export.templating import templates

_MARKDOWN_SIGN = re.compile(r"[\\`*_\[\]<>|#&~$]")
_LETTERS_ACROSS_A_PAGE = 80
_ROOM_AROUND_A_CELL = 2
_MOST_COLUMNS = 15


class Heading(NamedTuple):
    text: str


class Paragraph(NamedTuple):
    text: str
    bold: bool = False


class Marked(NamedTuple):
    """A table's cell that has a verdict."""

    text: str
    verdict: str

    def __str__(self) -> str:
        return self.text


class Table(NamedTuple):
    """The first row is the header."""

    rows: Sequence[Sequence[object]]


class Chart(NamedTuple):
    """Markdown cannot hold a picture, so it takes the chart as lines of text."""

    svg: str
    lines: Sequence[Text]


Block = Heading | Paragraph | Table | Chart


def banded(rows: Sequence[Sequence[object]]) -> Iterator[Table]:
    """Rows that begin with a label, folded into tables that fit a page."""
    widest = max(len(str(cell)) for row in rows for cell in row[1:]) + _ROOM_AROUND_A_CELL
    count = min(max(_LETTERS_ACROSS_A_PAGE // widest, 1), _MOST_COLUMNS)
    for start in range(1, len(rows[0]), count):
        yield Table([[row[0], *row[start : start + count]] for row in rows])


def as_html(title: str, blocks: Iterable[Block]) -> Iterator[str]:
    named = ((type(block).__name__, block) for block in blocks)
    page = templates().get_template("report.html")
    return page.generate(title=title, blocks=named, language=current_language())


def as_markdown(title: str, blocks: Iterable[Block]) -> Iterator[str]:
    yield f"# {_escaped(title)}\n"
    for block in blocks:
        yield "\n"
        for line in _markdown_lines(block):
            yield line + "\n"


def _markdown_lines(block: Block) -> list[str]:
    match block:
        case Heading(text):
            return [f"## {_escaped(text)}"]
        case Paragraph(text, bold):
            return [f"**{_escaped(text)}**" if bold else _escaped(text)]
        case Table(rows):
            header, *body = ("| " + " | ".join(map(_escaped, row)) + " |" for row in rows)
            return [header, "|" + "---|" * len(rows[0]), *body]
        case Chart(_svg, lines):
            return ["```text", *(line.plain.rstrip() for line in lines), "```"]


def _escaped(value: object) -> str:
    return _MARKDOWN_SIGN.sub(r"\\\g<0>", str(value).strip())
