"""Take the scores that the teacher has changed in a table of marks into the class's record."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from decimal import Decimal

from tracer.classroom.marks import HandMark, Marks
from tracer.classroom.submissions.paper_table import PaperTable
from tracer.classroom.variants import Variant
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import fold_case
from tracer.files.numbers import is_number, parse_number
from tracer.files.source_location import errors_at
from tracer.files.tables.cells import Line
from tracer.files.tables.write_table import Rows
from tracer.language import _

_COLUMNS = ("score", "points")
_NOTES_BESIDE_NO_SCORE = "notes"  # which tell a stale row from a cell that the teacher emptied
_INSIST = "!"  # after a number that would otherwise be taken for one of ours
_TOLERANCE = Decimal("0.005")  # between a score and the points that are meant to match it


def remember_written(marks: Marks, rows: Rows) -> None:
    header, *students = rows
    for row in students:
        cells = dict(zip(header, map(str, row), strict=True))
        for column in _COLUMNS:
            if cells["id"] and column in cells:
                earlier = marks.written.setdefault(cells["id"], {}).get(column, [])
                others = [text for text in earlier if text != cells[column]]
                marks.written[cells["id"]][column] = [*others, cells[column]]
        if cells["id"] and not cells["score"]:
            notes = marks.written[cells["id"]].setdefault(_NOTES_BESIDE_NO_SCORE, [])
            if cells["note"] not in notes:
                notes.append(cells["note"])


@dataclass
class HandMarkReader:
    """The lists name the rows whose cells were changed, by what came of it."""

    marks: Marks
    variants: Sequence[Variant]
    points: Time | None  # full marks, as the table was written
    given: list[str] = field(default_factory=list)
    taken_back: list[str] = field(default_factory=list)
    ignored: list[str] = field(default_factory=list)
    without_id: list[str] = field(default_factory=list)

    def read(self, table: PaperTable) -> None:
        students = {each.id: variant for variant in self.variants for each in variant.tries}
        for line in table.lines:
            cells = dict(zip(map(fold_case, table.header.cells), line.cells, strict=False))
            if (id := cells.get("id", "")) in students:
                self._read_row(table, line, id, students[id])
            elif any(cells.get(column) for column in _COLUMNS):
                self.without_id.append(quoted(cells.get("student") or line.filled[0]))

    def _read_row(self, table: PaperTable, line: Line, id: str, student: Variant) -> None:
        header, name = list(map(fold_case, table.header.cells)), student.student_and_group
        status = line.cell(header.index("status")) if "status" in header else "marked"
        note = line.cell(header.index("note")) if "note" in header else None
        is_stale = note in self.marks.written.get(id, {}).get(_NOTES_BESIDE_NO_SCORE, [])
        fractions, is_emptied, is_old_value = [], False, False
        for column, full in zip(_COLUMNS, (1, self.points), strict=True):
            if column not in header or full is None:
                continue
            text = line.cell(header.index(column))
            by_try = [self.marks.written.get(each.id, {}).get(column, []) for each in student.tries]
            ours = [cell for cells in by_try for cell in cells]
            if status != "marked":
                ours.append("0")  # as any version has written it for missing work
            if not text:
                is_emptied = True
                continue
            with errors_at(table.table.place(line.number, header.index(column))):
                value = _parse_mark(text, full)
                if text.endswith(_INSIST) or not _is_one_of(value, ours, column):
                    fractions.append(_to_fraction(value, full, text))
                elif not _is_latest(value, self.marks.written.get(id, {}).get(column, [])):
                    is_old_value = True

        if fractions and max(fractions) - min(fractions) > _TOLERANCE:
            message = _("The score and the points of {name} disagree. Empty one of the two.")
            raise InputError(message.format(name=name), table.table.place(line.number))
        if fractions:
            if self.marks.grade_of_try(student).fraction is None:  # a photo of the retake, say
                id = student.id
            sheet = self.marks.by_id.get(id)
            self.marks.by_hand[id] = HandMark(float(fractions[-1]), sheet.content if sheet else "")
            self.given.append(name)
        elif is_emptied and id in self.marks.by_hand and not is_stale:
            del self.marks.by_hand[id]
            self.taken_back.append(name)
        elif is_old_value:
            self.ignored.append(name)


def _parse_mark(text: str, full: Time | int) -> Decimal:
    number = text.removesuffix(_INSIST).strip()
    if number.endswith("%"):
        return Decimal(parse_number(number[:-1].strip())) * full / 100
    return Decimal(parse_number(number))


def _to_fraction(value: Decimal, full: Time | int, text: str) -> Decimal:
    if not 0 <= value <= full:
        message = _("{value} cannot be a mark here. Give a number from 0 to {full}.")
        raise InputError(message.format(value=quoted(text), full=full))
    return value / full


def _is_latest(value: Decimal, written: list[str]) -> bool:
    return any(is_number(text) and parse_number(text) == value for text in written[-1:])


def _is_one_of(value: Decimal, written: list[str], column: str) -> bool:
    """Whether it is one of these numbers, as a spreadsheet may have rounded it."""
    decimals = len(f"{value.normalize():f}".partition(".")[2])
    if column == "score" and not decimals:
        decimals = 2  # a score of 0 or 1 is a verdict, and no rounding of 0.4 or 0.6
    half_unit = Decimal(5).scaleb(-decimals - 1)
    return any(is_number(text) and abs(parse_number(text) - value) <= half_unit for text in written)
