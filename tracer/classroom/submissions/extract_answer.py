"""Separate the answer in a student's file from the id, name, greeting or signature around it."""

import re
from collections.abc import Iterator
from dataclasses import replace
from html.parser import HTMLParser
from typing import NamedTuple

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.classroom.rosters.header_words import is_name_header
from tracer.classroom.rosters.non_student_lines import parse_group
from tracer.classroom.submissions.identify_student import StudentMatcher
from tracer.files.decoding import clean_text, decode
from tracer.files.detect_format import Document, parse_text
from tracer.files.key_value.classify_keys import ANSWER_KEYS, parse_key
from tracer.files.source_location import Origin
from tracer.files.tables.cells import SCAN_LINES, CellTable
from tracer.files.tables.read_xlsx import is_workbook, read_sheets

_LABEL_AND_VALUE = re.compile(
    r"\t*(?P<label>[^\s:=;,][^:=;,\t]{0,30}?) *[:=;,\t]\s*(?P<value>\S.*)"
)
_NUMBERS_IN_A_ROW = re.compile(r"(?<![\w.-])\d+[\s;,|]+\d+(?![\w.])|^\W*\d+([.,]\d+)?\W*$")
_TEACHER_LINE = re.compile(
    r"(?i)\W*(провери|перевіри|приня|прийня|преподав|викладач|checked|teacher)"
)
_PHONE = re.compile(r"(?i)\+\d[\d ()-]{9}|\b(тел|tel|phone)\b")
_MOODLE_PAGE_START = b"<!DOCTYPE html><html><body>"
_MAX_LINE_LENGTH = 1000
_MAX_PROSE_LINES = 8


class ParseCandidate(NamedTuple):
    content: str | list[CellTable]
    dropped_lines: list[str]

    def parse(self, origin: Origin) -> Document:
        if isinstance(self.content, str):
            return parse_text(self.content, origin)
        return [replace(table, origin=origin) for table in self.content]


class StudentFile:
    """The lines of a text file, or of a workbook's first sheet that is not a title page."""

    def __init__(self, data: bytes, origin: Origin, encoding: str | None) -> None:
        self.origin = origin
        self.id = self.name = self.group = ""
        self.sheets = read_sheets(data, origin) if is_workbook(data) else []
        if is_workbook(data):
            self.sheets.sort(key=_is_title_page)
            self.lines = [
                "\t".join(line.cells) for sheet in self.sheets[:1] for line in sheet.lines
            ]
        elif _is_online_text(origin.name, data):
            self.lines = _strip_tags(decode(data, origin, encoding)).split("\n")
        else:
            self.lines = decode(data, origin, encoding).split("\n")

    def extract_identity(self, matcher: StudentMatcher) -> None:
        """Find the id and the name near either end. A line that has nothing else is emptied."""
        indices = range(len(self.lines))
        for i in (*indices[:SCAN_LINES], *indices[SCAN_LINES:][-SCAN_LINES:]):
            text = self.lines[i][:_MAX_LINE_LENGTH]
            if not text.lstrip().startswith("#") and self._take_identity_line(text, matcher):
                self.lines[i] = ""

    def _take_identity_line(self, text: str, matcher: StudentMatcher) -> bool:
        """Store any id, name or group in the line. Return whether it holds nothing else."""
        label, value = "", ""
        if labelled := _LABEL_AND_VALUE.fullmatch(text):
            label, value = labelled["label"].lower(), labelled["value"].partition(" #")[0]
            value = value.strip(" \t;,\"'")
        if ids := matcher.find_ids(text):
            if label == "id" or not matcher.find_ids(self.id):
                self.id = ids[0]
            return _digits(text) == _digits(ids[0]) and not re.search(r"[{}\[\]]", text)
        if _is_answer_line(text):
            return False
        if label == "id":
            self.id = self.id or value
            return True
        if label != "names" and is_name_header(label):
            self.name = f"{self.name} {value}".strip()
            return True
        if group := parse_group(text.strip()):
            self.group = group
            return True
        is_table_row = re.search(r"[\t;,]\s*\d", text) is not None
        if is_table_row or _TEACHER_LINE.match(text):
            return False
        name = text.strip() if matcher.names.match_full(text) else value
        if not self.name and matcher.names.match(name):
            self.name = name
            return not any(_digits(word) and not parse_group(word) for word in text.split())
        return False

    @property
    def is_prose_only(self) -> bool:
        return not any(
            re.search(r"\d", line) or _is_answer_line(line[:_MAX_LINE_LENGTH])
            for line in self.lines
        )

    def parse_candidates(self) -> Iterator[ParseCandidate]:
        """Yield the whole file, then versions with more and more surrounding prose dropped."""
        yield self._drop_lines(set())
        filled = [i for i, line in enumerate(self.lines) if line.strip()]
        below = self._leading_prose(filled[::-1])
        greeting = {i for i in self._leading_prose(filled) if ":" not in self.lines[i]}
        choices_above: list[set[int]] = [set(), greeting] if greeting else [set()]
        for above in choices_above:
            for count in range(len(below) + 1):
                dropped = above.union(below[:count])
                if 0 < len(dropped) < len(filled):
                    yield self._drop_lines(dropped)

    def _leading_prose(self, indices: list[int]) -> list[int]:
        prose = []
        for i in indices[:_MAX_PROSE_LINES]:
            text = self.lines[i][:_MAX_LINE_LENGTH]
            if _is_answer_line(text) or re.search(r"[=\[\]{}]", text):
                break
            prose.append(i)
        return prose

    def _drop_lines(self, dropped: set[int]) -> ParseCandidate:
        lines = ["" if i in dropped else line for i, line in enumerate(self.lines)]
        dropped_lines = [self.lines[i].strip() for i in sorted(dropped)]
        if not self.sheets or not any(lines):
            return ParseCandidate("\n".join(lines), dropped_lines)
        first, *rest = self.sheets
        kept = [line for line, text in zip(first.lines, lines, strict=True) if text]
        return ParseCandidate([replace(first, lines=kept), *rest], dropped_lines)


def _is_online_text(name: str, data: bytes) -> bool:
    """Whether it was typed into Moodle's own box. Moodle translates the file's name."""
    is_named_so = name.endswith("onlinetext.html") or "_assignsubmission_onlinetext" in name
    return name.endswith(".html") and (is_named_so or data.startswith(_MOODLE_PAGE_START))


def _is_title_page(sheet: CellTable) -> bool:
    return not any(_is_header("\t".join(line.cells)) for line in sheet.lines[:SCAN_LINES])


def _digits(text: str) -> list[str]:
    return re.findall(r"\d", text)


def _is_answer_line(text: str) -> bool:
    """Whether it has a run of numbers, starts with an answer row's name, or is a header."""
    start = re.match(r"\W*(\w+) *([:=\t;\d_]|$)", text)
    starts_row = start is not None and parse_key(start[1], ("answer", *ANSWER_KEYS)) is not None
    has_numbers = _NUMBERS_IN_A_ROW.search(text) is not None and not _PHONE.search(text)
    return starts_row or has_numbers or _is_header(text)


def _is_header(text: str) -> bool:
    """A lone V or L among words is likelier an initial."""
    has_answer_column = any(cell.strip() in REQUIRED_FIELDS for cell in re.split(r"[\t;,|]", text))
    return has_answer_column or len([word for word in text.split() if word in REQUIRED_FIELDS]) > 1


def _strip_tags(page: str) -> str:
    pieces: list[str] = []

    class TextExtractor(HTMLParser):
        is_in_cell = False
        keeps_line_breaks = False

        def handle_data(self, data: str) -> None:
            pieces.append(data if self.keeps_line_breaks else data.replace("\n", " "))

        def handle_starttag(self, tag: str, attrs: object) -> None:
            if tag in ("td", "th"):
                self.is_in_cell = True
            elif tag in ("p", "br", "div", "tr", "li", "pre") and not self.is_in_cell:
                self.keeps_line_breaks = self.keeps_line_breaks or tag == "pre"
                pieces.append("\n")

        def handle_endtag(self, tag: str) -> None:
            if tag in ("td", "th"):
                self.is_in_cell = False
                pieces.append("\t")
            elif tag == "pre":
                self.keeps_line_breaks = False
                pieces.append("\n")

    parser = TextExtractor()
    parser.feed(page)
    parser.close()
    return clean_text("".join(pieces))
