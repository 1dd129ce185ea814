"""Read a table with one row per student, typed in from paper or exported from a form."""

import hashlib
import re
from collections.abc import Iterator
from dataclasses import replace

from tracer.checking.answer import REQUIRED_FIELDS, Cell, RowName
from tracer.classroom.notes import Text, note
from tracer.classroom.rosters.header_words import column_kind, is_name_header
from tracer.classroom.submissions.identify_student import OwnerClues, StudentMatcher
from tracer.classroom.submissions.submission import (
    EVERY_U,
    FINAL_U,
    WHOLE_ROW,
    AnswerPart,
    Submission,
)
from tracer.errors import InputError, printable, quoted
from tracer.files.answer_rows import AnswerBuilder, parse_row, row_lengths
from tracer.files.decoding import decode
from tracer.files.fuzzy_match import suggest_key
from tracer.files.key_value.fields import Column
from tracer.files.numbers import split_list
from tracer.files.source_location import Origin, errors_at
from tracer.files.tables.cells import SCAN_COLUMNS, CellTable, Line, parse_table
from tracer.files.tables.headers import match_field
from tracer.files.tables.read_xlsx import is_workbook, read_sheets
from tracer.language import N_, _

_ID_WORD = r"\b(?:id|ид|ід|[иі]дентиф[иі]катор)\b"
_ABSENCE = re.compile(
    r"(?i)([нh]([/\\.]? ?[яб])?|abs(ent)?|отс(утств\w+)?|відс(утн\w+)?"
    r"|не ?(была?|бу(в|ла)|явка|(з.)?яви\w+))\.?"
)
_NO_ANSWER = re.compile(r"(?i)'?[-–—−_? ]*|не (сдал|здав|здал|решал|решил)а?|missing|n/a")
_DASH = re.compile("[-–—−]+")
_FIELD_AND_POSITION = re.compile(r"(?s)(.*?)[ _(]*(\d{0,4})\)?")
_HEADER_SEARCH_LINES = 20


def read_paper_tables(
    data: bytes, origin: Origin, encoding: str | None = None, with_percents: bool = False
) -> list["PaperTable"]:
    """Read each sheet that has a column of ids or names, and report the others as skipped."""
    if is_workbook(data):
        tables = read_sheets(data, origin, with_percents)
    else:
        text = decode(data, origin, encoding)
        separator = _detect_separator(text)
        tables = [parse_table(text, origin, separator)] if separator else []
    found = []
    for table in tables:
        if header_line := next(filter(_is_header, table.lines[:_HEADER_SEARCH_LINES]), None):
            found.append(PaperTable(table, header_line))
        elif table.sheet:
            origin.skip(_("the sheet {value}").format(value=quoted(table.sheet)))
    return found


def _detect_separator(text: str) -> str:
    lines = [line for line in text[:20_000].split("\n") if line.strip()]
    for line in lines[:_HEADER_SEARCH_LINES]:
        separator = max("\t;,|", key=line.count)
        cells = [cell.strip('" ') for cell in line.split(separator)]
        if len(cells) > 1 and _is_header(Line(0, cells)):
            return separator
    return ""


def _is_header(line: Line) -> bool:
    cells = line.cells[:SCAN_COLUMNS]
    has_answers = any(cell and match_field(cell) in REQUIRED_FIELDS for cell in cells)
    return bool(_id_columns(line)) or (has_answers and any(map(is_name_header, cells)))


def _id_columns(line: Line) -> list[int]:
    cells = enumerate(line.cells[:SCAN_COLUMNS])
    return [column for column, cell in cells if re.search(f"(?i){_ID_WORD}", cell[:200])]


class PaperTable:
    """A column holds a whole list (`V`), or one entry of it (`V3`)."""

    def __init__(self, table: CellTable, header: Line) -> None:
        self.table, self.header = table, header
        below = table.lines[table.lines.index(header) + 1 :]
        self.lines = [line for line in below if line.cells != header.cells]
        self.name_columns = [i for i, cell in enumerate(header.cells) if is_name_header(cell)]
        self.group_columns = [
            i for i, cell in enumerate(header.cells) if column_kind(cell) == "group"
        ]

    def id_column(self, matcher: StudentMatcher) -> int:
        """Pick the column with the most known ids: forms and gradebooks add their own ids."""

        def count_known(column: int) -> int:
            return len([line for line in self.lines if matcher.find_ids(line.cell(column))])

        return max(
            _id_columns(self.header), key=count_known, default=SCAN_COLUMNS
        )  # a blank column

    def student_ids(self, matcher: StudentMatcher) -> set[str]:
        column = self.id_column(matcher)
        return {id for line in self.lines for id in matcher.find_ids(line.cell(column))}

    def answer_columns(self) -> dict[AnswerPart, int]:
        """Map each answer part to its column, leaving out empty columns."""
        columns: dict[AnswerPart, int] = {}
        for column, label in enumerate(self.header.cells):
            match = _FIELD_AND_POSITION.fullmatch(label[:80])
            assert match
            field = self._parse_field(label, match[1])
            place = self.table.place(self.header.number, column)
            is_known = column in _id_columns(self.header) or column in self.group_columns
            if (
                field is None
                and not is_known
                and (suggestion := suggest_key(match[1], REQUIRED_FIELDS))
            ):
                message = _("Unknown key {value}. Did you mean {key}?")
                raise InputError(message.format(value=quoted(label), key=suggestion), place)
            if field and any(line.cell(column) for line in self.lines):
                part = AnswerPart(field, int(match[2] or WHOLE_ROW))
                if columns.setdefault(part, column) != column:
                    message = _("{key} is given twice. Keep one.").format(key=printable(label))
                    raise InputError(message, place)
            elif label and not (field or is_known or column in self.name_columns):
                self.table.origin.skip(quoted(label))
        return columns

    def _parse_field(self, label: str, name: str) -> str | None:
        """A form's column is headed by a question, such as `Введите V`."""
        if field := match_field(name):
            return field
        # A lone letter counts only as a Latin capital: `в` and `u` are also words.
        words = re.findall(r"\w{2,}|\b[VLU]\b", label[:200])
        fields = [field for field in REQUIRED_FIELDS if field in map(match_field, words)]
        if len(fields) != 1 or re.search(r"\d", label):
            return None
        note = _("read {value} as {key}")
        self.table.origin.note(note.format(value=quoted(label), key=fields[0]))
        return fields[0]

    def read_submissions(self, matcher: StudentMatcher) -> Iterator[Submission]:
        columns, id_column = self.answer_columns(), self.id_column(matcher)
        for line in self.lines:
            texts = {part: line.cell(column) for part, column in columns.items()}
            texts = {part: text for part, text in texts.items() if not _NO_ANSWER.fullmatch(text)}
            if texts:
                yield self._read_row(line, texts, columns, matcher, id_column)

    def _read_row(
        self,
        line: Line,
        texts: dict[AnswerPart, str],
        columns: dict[AnswerPart, int],
        matcher: StudentMatcher,
        id_column: int,
    ) -> Submission:
        source: Text = self.table.place(line.number)
        if not self.table.sheet:
            source = note(
                "{file}, {line}",
                file=self.table.origin.at(),
                line=note(N_("line {number}"), number=str(line.number)),
            )
        name = " ".join(filter(None, map(line.cell, self.name_columns)))
        group = " ".join(map(line.cell, self.group_columns))
        owner = matcher.identify(OwnerClues(source, line.cell(id_column), name, group))
        digest = hashlib.sha256(repr((name, list(texts.values()))).encode()).hexdigest()
        submission = owner.to_submission(source, digest)
        if submission.problem:
            return submission
        answers = {part: text for part, text in texts.items() if not _ABSENCE.fullmatch(text)}
        if not answers:
            return replace(submission, is_absence=True)
        if answers != texts:
            message = N_(
                "{source} has both answers and a mark of absence. The answers were marked."
            )
            submission = replace(
                submission, notes=(*submission.notes, note(message, source=source))
            )
        n = matcher.variants[owner.id].instance.n
        gathered = AnswerBuilder(n)
        try:
            if self.table.separator == "," and len(line.cells) > len(self.header.cells):
                message = _("This row has too many cells. Put quotes around a cell with commas.")
                raise InputError(message, str(source))
            for part, text in sorted(answers.items()):
                _add_cell(gathered, part, text, self.table.place(line.number, columns[part]))
        except InputError as error:
            return replace(submission, problem=str(error))
        return replace(submission, answer=gathered.answer([]), filled_parts=_filled_parts(answers))


def _filled_parts(answers: dict[AnswerPart, str]) -> frozenset[AnswerPart]:
    """A single number under U is the final U. A list is every U, including the final one."""
    filled = {part for part in answers if part.field in REQUIRED_FIELDS}
    if EVERY_U in filled:
        filled.add(FINAL_U)
        if len(split_list(answers[EVERY_U]).best_fit(1)) == 1:
            filled.remove(EVERY_U)
    return frozenset(filled)


def _add_cell(gathered: AnswerBuilder, part: AnswerPart, text: str, place: str) -> None:
    field, position = part
    if position != WHOLE_ROW:
        (entry,) = parse_row(Column.at(place, [text]), field, [1])
        gathered.add_entry(Cell(field, position), entry, place)
        return
    counts = row_lengths(field, gathered.n)
    with errors_at(place):
        entries = split_list(text.removeprefix("'")).best_fit(*counts)
    entries = ["_" if _DASH.fullmatch(entry) else entry for entry in entries]
    gathered.add_row(RowName(field), parse_row(Column.at(place, entries), field, counts), place)
