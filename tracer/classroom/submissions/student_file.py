"""A student's own file, with an id, a name, a greeting or a signature around the sheet."""

import re
from collections.abc import Iterator
from dataclasses import replace
from html.parser import HTMLParser
from typing import NamedTuple

from tracer.checking.answer import ASKED
from tracer.classroom.rosters.header_words import names_a_student
from tracer.classroom.rosters.non_student_lines import group_named
from tracer.classroom.submissions.identify_student import Owners
from tracer.files.decoding import clean, decode
from tracer.files.detect_format import Document, parse_text
from tracer.files.key_value.top_level_keys import ANSWER_KEYS, named
from tracer.files.source_location import Origin
from tracer.files.tables.cells import REACH, CellTable
from tracer.files.tables.read_xlsx import is_workbook, read_sheets

_LABELLED = re.compile(r"\t*(?P<label>[^\s:=;,][^:=;,\t]{0,30}?) *[:=;,\t]\s*(?P<value>\S.*)")
_NUMBERS_IN_A_ROW = re.compile(r"(?<![\w.-])\d+[\s;,|]+\d+(?![\w.])|^\W*\d+([.,]\d+)?\W*$")
_OF_SOMEBODY_ELSE = re.compile(
    r"(?i)\W*(провери|перевіри|приня|прийня|преподав|викладач|checked|teacher)"
)
_PHONE = re.compile(r"(?i)\+\d[\d ()-]{9}|\b(тел|tel|phone)\b")
_LONGEST_LINE = 1000
_MOST_LINES_AROUND = 8


class ParsedFile(NamedTuple):
    content: str | list[CellTable]
    left_out: list[str]

    def document(self, origin: Origin) -> Document:
        if isinstance(self.content, str):
            return parse_text(self.content, origin)
        return [replace(table, origin=origin) for table in self.content]


class Typed:
    """The lines of a text, or of a workbook's first sheet that is no title page."""

    def __init__(self, data: bytes, origin: Origin, encoding: str | None) -> None:
        self.origin = origin
        self.id = self.name = self.group = ""
        self.sheets = read_sheets(data, origin) if is_workbook(data) else []
        if is_workbook(data):
            self.sheets.sort(key=_is_a_title_page)
            self.lines = [
                "\t".join(line.cells) for sheet in self.sheets[:1] for line in sheet.lines
            ]
        elif origin.name.endswith("onlinetext.html"):  # typed into Moodle's own box
            self.lines = _without_tags(decode(data, origin, encoding)).split("\n")
        else:
            self.lines = decode(data, origin, encoding).split("\n")

    def take_out_identity(self, owners: Owners) -> None:
        """Find the id and the name near either end. A line that has nothing else is emptied."""
        numbers = range(len(self.lines))
        for i in (*numbers[:REACH], *numbers[REACH:][-REACH:]):
            text = self.lines[i][:_LONGEST_LINE]
            if not text.lstrip().startswith("#") and self._is_identity_alone(text, owners):
                self.lines[i] = ""

    def _is_identity_alone(self, text: str, owners: Owners) -> bool:
        label, value = "", ""
        if labelled := _LABELLED.fullmatch(text):
            label, value = labelled["label"].lower(), labelled["value"].partition(" #")[0]
            value = value.strip(" \t;,\"'")
        if ids := owners.ids_in(text):
            if label == "id" or not owners.ids_in(self.id):
                self.id = ids[0]
            return _digits(text) == _digits(ids[0]) and not re.search(r"[{}\[\]]", text)
        if _is_of_the_sheet(text):
            return False
        if label == "id":
            self.id = self.id or value
            return True
        if label != "names" and names_a_student(label):
            self.name = f"{self.name} {value}".strip()
            return True
        if group := group_named(text.strip()):
            self.group = group
            return True
        is_a_row_of_a_table = re.search(r"[\t;,]\s*\d", text) is not None
        if is_a_row_of_a_table or _OF_SOMEBODY_ELSE.match(text):
            return False
        name = text.strip() if owners.names.in_full(text) else value
        if not self.name and owners.names.meant_by(name):
            self.name = name
            return not any(_digits(word) and not group_named(word) for word in text.split())
        return False

    @property
    def is_words_alone(self) -> bool:
        return not any(
            re.search(r"\d", line) or _is_of_the_sheet(line[:_LONGEST_LINE]) for line in self.lines
        )

    def readings(self) -> Iterator[ParsedFile]:
        """The whole first. Then without more and more of the words around the sheet."""
        yield self._without(set())
        filled = [i for i, line in enumerate(self.lines) if line.strip()]
        below = self._words_at(filled[::-1])
        greeting = {i for i in self._words_at(filled) if ":" not in self.lines[i]}
        for above in [set(), greeting] if greeting else [set()]:
            for count in range(len(below) + 1):
                left_out = above.union(below[:count])
                if 0 < len(left_out) < len(filled):
                    yield self._without(left_out)

    def _words_at(self, end: list[int]) -> list[int]:
        words = []
        for i in end[:_MOST_LINES_AROUND]:
            text = self.lines[i][:_LONGEST_LINE]
            if _is_of_the_sheet(text) or re.search(r"[=\[\]{}]", text):
                break
            words.append(i)
        return words

    def _without(self, left_out: set[int]) -> ParsedFile:
        lines = ["" if i in left_out else line for i, line in enumerate(self.lines)]
        words = [self.lines[i].strip() for i in sorted(left_out)]
        if not self.sheets or not any(lines):
            return ParsedFile("\n".join(lines), words)
        first, *rest = self.sheets
        kept = [line for line, text in zip(first.lines, lines, strict=True) if text]
        return ParsedFile([replace(first, lines=kept), *rest], words)


def _is_a_title_page(sheet: CellTable) -> bool:
    return not any(_is_a_header("\t".join(line.cells)) for line in sheet.lines[:REACH])


def _digits(text: str) -> list[str]:
    return re.findall(r"\d", text)


def _is_of_the_sheet(text: str) -> bool:
    """It has numbers in a row, or the name of a row and then a value, or is a header."""
    start = re.match(r"\W*(\w+) *([:=\t;\d_]|$)", text)
    begins_a_row = start is not None and named(start[1], ("answer", *ANSWER_KEYS)) is not None
    has_numbers = _NUMBERS_IN_A_ROW.search(text) is not None and not _PHONE.search(text)
    return begins_a_row or has_numbers or _is_a_header(text)


def _is_a_header(text: str) -> bool:
    """A lone V or L among words is likelier an initial."""
    has_a_column = any(cell.strip() in ASKED for cell in re.split(r"[\t;,|]", text))
    return has_a_column or len([word for word in text.split() if word in ASKED]) > 1


def _without_tags(page: str) -> str:
    pieces: list[str] = []

    class Parser(HTMLParser):
        is_in_a_cell = False

        def handle_data(self, data: str) -> None:
            pieces.append(data.replace("\n", " "))

        def handle_starttag(self, tag: str, attrs: object) -> None:
            if tag in ("td", "th"):
                self.is_in_a_cell = True
            elif tag in ("p", "br", "div", "tr", "li") and not self.is_in_a_cell:
                pieces.append("\n")

        def handle_endtag(self, tag: str) -> None:
            if tag in ("td", "th"):
                self.is_in_a_cell = False
                pieces.append("\t")

    parser = Parser()
    parser.feed(page)
    parser.close()
    return clean("".join(pieces))
