"""A report is a stream of blocks, which is written out as a web page or as Markdown."""

import re
from base64 import b64encode
from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import count
from pathlib import Path
from typing import NamedTuple
from urllib.parse import quote

from tracer.files.atomic_write import write_file, writing
from tracer.language import _, current_language
from tracer.views.export.templating import templates

_OUR_PICTURE = b'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 960 '
_MARKDOWN_SIGN = re.compile(r"[\\`*_\[\]<>|#&~$]")
_LETTERS_ACROSS_A_PAGE = 80
_ROOM_AROUND_A_CELL = 2
_MOST_COLUMNS = 15
_PAGE_WIDTH, _PAGE_HEIGHT = 690, 900  # pixels, on A4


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
    svg: str

    @property
    def size(self) -> tuple[int, int]:
        """In pixels, shrunk to fit a page."""
        width, height = map(int, re.findall(r'viewBox="0 0 (\d+) (\d+)"', self.svg)[0])
        scale = min(_PAGE_WIDTH / width, _PAGE_HEIGHT / height)
        return round(width * scale), round(height * scale)

    @property
    def as_an_address(self) -> str:
        return "data:image/svg+xml;base64," + b64encode(self.svg.encode()).decode()


class Sums(NamedTuple):
    """Lines of working under their headings. On a page, the columns stand side by side."""

    columns: dict[str, list[str]]


Block = Heading | Paragraph | Table | Chart | Sums


def banded(rows: Sequence[Sequence[object]]) -> Iterator[Table]:
    """Rows that begin with a label, folded into tables that fit a page."""
    widest = max(len(str(cell)) for row in rows for cell in row[1:]) + _ROOM_AROUND_A_CELL
    across = min(max(_LETTERS_ACROSS_A_PAGE // widest, 1), _MOST_COLUMNS)
    for start in range(1, len(rows[0]), across):
        yield Table([[row[0], *row[start : start + across]] for row in rows])


def save_report(
    path: Path,
    title: str,
    blocks: Iterable[Block],
    is_taken: Callable[[Path], bool] = lambda _path: False,
) -> list[Path]:
    """Gives the files written. Markdown has its charts beside it, under free names."""
    written = [path]

    def save_picture(svg: str) -> str:
        names = (f"{path.stem}.svg" if k == 1 else f"{path.stem}-{k}.svg" for k in count(1))
        for picture in map(path.with_name, names):
            if not (picture in written or is_taken(picture) or _is_somebodys(picture)):
                break
        write_file(picture, svg)
        written.append(picture)
        return picture.name

    is_markdown = path.suffix.lower() == ".md"
    with writing(path) as file:
        for text in _markdown(title, blocks, save_picture) if is_markdown else _html(title, blocks):
            file.write(text.encode("utf-8", "replace"))
    return written


def _is_somebodys(picture: Path) -> bool:
    """The user did not name it, so only a chart of ours is overwritten."""
    if not picture.is_file():
        return picture.exists()
    with picture.open("rb") as file:
        return file.read(len(_OUR_PICTURE)) != _OUR_PICTURE


def with_kinds(blocks: Iterable[Block]) -> Iterator[tuple[str, Block]]:
    """As a template takes them."""
    return ((type(block).__name__, block) for block in blocks)


def _html(title: str, blocks: Iterable[Block]) -> Iterator[str]:
    page = templates().get_template("report.html")
    return page.generate(title=title, blocks=with_kinds(blocks), language=current_language())


def _markdown(
    title: str, blocks: Iterable[Block], save_picture: Callable[[str], str]
) -> Iterator[str]:
    yield f"# {_escaped(title)}\n"
    for block in blocks:
        yield "\n"
        for line in _markdown_lines(block, save_picture):
            yield line + "\n"


def _markdown_lines(block: Block, save_picture: Callable[[str], str]) -> list[str]:
    match block:
        case Heading(text):
            return [f"## {_escaped(text)}"]
        case Paragraph(text, bold):
            return [f"**{_escaped(text)}**" if bold else _escaped(text)]
        case Table(rows):
            header, *body = ("| " + " | ".join(map(_escaped, row)) + " |" for row in rows)
            return [header, "|" + "---|" * len(rows[0]), *body]
        case Chart(svg):
            description, link = _("Gantt chart"), quote(save_picture(svg), errors="replace")
            return [f"![{description}]({link})"]
        case Sums(columns):
            lines = []
            for heading, sums in columns.items():
                lines += [
                    "",
                    f"## {_escaped(heading)}",
                    "",
                    *(f"- {_escaped(line)}" for line in sums),
                ]
            return lines[1:]


def _escaped(value: object) -> str:
    return _MARKDOWN_SIGN.sub(r"\\\g<0>", str(value).strip())
