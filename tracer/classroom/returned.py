"""What comes back from a class: a folder of sheets, or one table typed in from paper."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from pathlib import Path

from tracer.checking.answer import ASKED, Answer, Cell, Row
from tracer.classroom.variants import Variant
from tracer.errors import InputError, printable, quoted
from tracer.files.answer_rows import parse_row, row_lengths
from tracer.files.answers import answer_in, holds_instance, identity_of
from tracer.files.decoding import decode, origin_of, read_bytes
from tracer.files.documents import parse_bytes
from tracer.files.instances import Opened
from tracer.files.keyed.fields import Column
from tracer.files.numbers import split_list
from tracer.files.origin import Origin, all_named, located
from tracer.files.tables.cells import Line, parse_table
from tracer.files.tables.headers import field_named
from tracer.files.tables.workbook import is_workbook, read_sheets
from tracer.files.words import folded, key_near
from tracer.language import _

_ABSENT = re.compile(r"(?i)[-–—]*|н(/?[яб])?\.?|не (сдал|здав|здал)а?|absent|missing|n/a")
_LITTER = re.compile(r"\..*|~\$.*|__macosx|thumbs\.db|desktop\.ini", re.IGNORECASE)


@dataclass(frozen=True)
class Returned:
    """One sheet. Without an `answer` it could not be read, and `note` says why."""

    source: str
    id: str = ""
    answer: Answer | None = None
    asked: int = 0  # how many entries a full answer has
    note: str = ""


def sheet_files(folder: Path) -> list[Path]:
    """Every file below the folder, as a learning platform may give each student a subfolder."""
    paths = (path for path in folder.rglob("*") if path.is_file())
    return sorted(
        path for path in paths if not any(map(_LITTER.fullmatch, path.relative_to(folder).parts))
    )


def read_sheet(
    path: Path, name: str, variants: Mapping[str, Variant], encoding: str | None
) -> Returned:
    origin, data, identity = Origin(name), b"", {}
    try:
        data = read_bytes(path)
        opened = Opened(parse_bytes(data, origin, encoding), origin)
        identity = identity_of(opened.document)
        variant = _variant_of(identity.get("id", ""), variants, origin.at())
        answer = answer_in(opened.document, origin, variant.instance).without_rounds()
    except InputError as error:
        # A broken file may still show whose it is.
        words = re.findall(rb"[a-z-]{1,30}-[0-9a-f]{6}", data[:2000].replace(b"\0", b""))
        owner = next((word.decode() for word in words if word.decode() in variants), "")
        named = [
            id for id, student, _shop in variants.values() if student == identity.get("student")
        ]
        owner = owner or (named[0] if len(named) == 1 else "")
        return Returned(name, owner, note=str(error))
    changed = holds_instance(opened.document) and not opened.holds(variant.instance)
    note = _("The instance was changed; marked against the teacher's copy.") if changed else ""
    if identity.get("student", variant.student) != variant.student:
        other = _("{name} has this student's id, but the name {value}.")
        note = f"{note} {other.format(name=name, value=quoted(identity['student']))}".strip()
    if answer.skipped:
        unread = _("Not marked: {names}.").format(names=all_named(answer.skipped, 3))
        note = f"{note} {unread}".strip()
    return Returned(name, variant.id, answer, len(ASKED) * variant.instance.n, note)


def _variant_of(id: str, variants: Mapping[str, Variant], place: str) -> Variant:
    if not id:
        raise InputError(_("{key} is missing. Add it.").format(key="id"), place)
    if folded(id) not in variants:
        message = _("The id {value} is not one of this class. Copy it from the student's handout.")
        raise InputError(message.format(value=quoted(id)), place)
    return variants[folded(id)]


class PaperTable:
    """A row for each student. A column holds a whole list (`V`), or one entry of it (`V3`)."""

    def __init__(self, path: Path, encoding: str | None = None) -> None:
        self.origin, data = origin_of(path), read_bytes(path)
        if is_workbook(data):
            tables = read_sheets(data, self.origin)
        else:
            text = decode(data, self.origin, encoding)
            tables = [parse_table(text, self.origin, mark) for mark in self._separators(text)]
        headers = (
            (table, line)
            for table in tables
            for line in table.lines[:20]
            if "id" in map(folded, line.cells)
        )
        if not (found := next(headers, None)):
            message = _(
                "Expected a folder of sheets, or a table with an id column, such as paper.xlsx."
            )
            raise InputError(message, self.origin.at())
        self.cells, self.header = found
        self.lines = self.cells.lines[self.cells.lines.index(self.header) + 1 :]
        self.id_column = list(map(folded, self.header.cells)).index("id")
        self.columns = dict(self._columns_in_use())

    @staticmethod
    def _separators(text: str) -> list[str]:
        header = re.search(r"(?im)^(?:.{0,400}\W)?id\b.{0,400}", text[:20_000])
        return [max("\t;,|", key=header[0].count)] if header else []

    def _columns_in_use(self) -> Iterator[tuple[tuple[str, int], int]]:
        """A field and a position (0 for the whole list), with the column that holds it."""
        seen = set()
        for i, label in enumerate(self.header.cells):
            name, number = re.findall(r"(?s)^(.*?)[ _(]*(\d{0,4})\)?$", label[:80])[0]
            field, place = field_named(name), self.cells.place(self.header.number, i)
            if field is None and (near := key_near(name, ASKED)):
                message = _("Unknown key {value}. Did you mean {key}?")
                raise InputError(message.format(value=quoted(label), key=near), place)
            if field and any(line.cell(i) for line in self.lines):
                if (field, number) in seen:
                    raise InputError(
                        _("{key} is given twice. Keep one.").format(key=printable(label)), place
                    )
                seen.add((field, number))
                yield (field, int(number or 0)), i
            elif label and not field and folded(label) not in ("id", "student"):
                self.origin.skip(quoted(label))

    def sheets(self, variants: Mapping[str, Variant]) -> list[Returned]:
        if not any(field in ASKED for field, _position in self.columns):
            message = _("The table has no answers. Type them under finish, processor, V, L or U.")
            raise InputError(message, self.origin.at())
        graded = ", ".join(self.header.cells[i] for i in self.columns.values())
        self.origin.note(_("graded the columns {names}").format(names=printable(graded)))
        typed = [
            line
            for line in self.lines
            if not all(_ABSENT.fullmatch(line.cell(i)) for i in self.columns.values())
        ]
        sheets = [self._sheet(line, variants) for line in typed]
        # U is the length alone, unless someone's has all the turns: then everyone's is asked for.
        read = [line for line, sheet in zip(typed, sheets, strict=True) if sheet.answer]
        turns = any(map(self._lists_the_turns, read))
        return [
            replace(sheet, asked=self._asked(variants[sheet.id].instance.n, turns))
            if sheet.answer
            else sheet
            for sheet in sheets
        ]

    def _lists_the_turns(self, line: Line) -> bool:
        column = self.columns.get(("U", 0))
        return column is not None and len(split_list(line.cell(column)).fitting(1)) > 1

    def _asked(self, n: int, turns: bool) -> int:
        """How many entries the columns in use hold. Without `turns`, U is the length alone."""
        cells = set()
        for field, position in self.columns:
            if position:
                cells.add(Cell(field, position))
            elif field == "U" and not turns:
                cells.add(Cell(field, n))
            else:
                cells.update(Cell(field, k) for k in range(1, n + 1))
        return sum(1 for cell in cells if cell.field in ASKED)

    def _sheet(self, line: Line, variants: Mapping[str, Variant]) -> Returned:
        source, id = self.cells.place(line.number), folded(line.cell(self.id_column))
        try:
            n = _variant_of(id, variants, source).instance.n
            if self.cells.separator == "," and len(line.cells) > len(self.header.cells):
                raise InputError(
                    _("This row has too many cells. Put quotes around a cell with commas."), source
                )
            rows: dict[str, Row] = {}
            for (field, position), i in sorted(self.columns.items()):
                with located(self.cells.place(line.number, i)):
                    rows[field] = _with_cell(rows.get(field, ()), field, position, line.cell(i), n)
        except InputError as error:
            return Returned(source, id if id in variants else "", note=str(error))
        return Returned(source, id, Answer.of(**rows))


def _with_cell(row: Row, field: str, position: int, text: str, n: int) -> Row:
    if not position:
        counts = row_lengths(field, n)
        return parse_row(Column.at("", split_list(text).fitting(*counts)), field, counts)
    if position > n:
        raise InputError(
            _("{value} needs a number from 1 to {last}.").format(
                value=quoted(f"{field}{position}"), last=n
            )
        )
    full = (None,) * (n - len(row)) + row
    return (*full[: position - 1], *parse_row(Column.at("", [text]), field, [1]), *full[position:])
