"""Take the teacher's marks and comments from a table of marks into the class's record."""

from contextlib import suppress
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from tracer.classroom.marks import Marks, TableRecord
from tracer.classroom.marks_table import COMMENT, NEW_MARK
from tracer.classroom.table_file import TableFile
from tracer.classroom.variants import Variant
from tracer.core.time import Time
from tracer.errors import InputError, printable, quoted
from tracer.files.numbers import is_number, parse_number
from tracer.files.source_location import errors_at
from tracer.files.tables.cells import Line
from tracer.files.tables.write_table import Rows
from tracer.language import N_, _

_COLUMNS = ("score", "points")
_NOTES_BESIDE_NO_SCORE = "notes"  # which tell a stale row from a cell that the teacher emptied
_INSIST = "!"  # after a number that would otherwise be taken for one of ours
_TOLERANCE = Decimal("0.005")  # between a score and the points that are meant to match it
_DASHES = ("-", "–", "—", "−")  # a spreadsheet may correct a hyphen to a dash

_WITHOUT_ID = N_(
    "A mark or a comment counts only in a row with a student's id, and these have none: {names}."
    " Type it again, in the student's own row."
)
_OLD_OR_ROUNDED = N_(
    "Not taken as your own marks, since they look like old or rounded scores: {names}. To give"
    " one, type it under new_mark."
)
_IN_A_COPY = N_(
    "Scores that are changed in a copy of the table are not taken: {names}. To give one, type it"
    " under new_mark."
)
_NOTHING_TO_TAKE_BACK = N_("These had no mark of yours to take back: {names}.")
_FOR_AN_EARLIER_TRY = N_(
    "These rows were for a try that a retake has replaced, so the mark that counts is the same:"
    " {names}. To change it, type it under new_mark again."
)
_IN_OLD_POINTS = N_(
    "These new marks are read in the points that their table shows, and converted: {names}."
)
_UNCLEAR_POINTS = N_(
    "This table is out of other points than the class is, so this number is unclear. Write it as"
    " a percentage, such as 85%."
)
_NO_COMMENT = N_("These tries had no comment to take back: {names}.")
_OLD_COMMENT = N_(
    "These rows are from an old copy, so their comments are not taken: {names}. To bring"
    " one back, type it again."
)
_EMPTIED_COMMENT = N_("An empty cell removes no comment: {names}. To remove one, type - there.")


class _Row(NamedTuple):
    file: TableFile
    line: Line
    cells: dict[str, str]
    student: Variant

    def place(self, column: str) -> str:
        assert self.file.sheet
        return self.file.sheet.table.place(self.line.number, self.file.header.index(column))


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
class TeachersEdits:
    """What the edited tables say, before it goes into the record."""

    marks: Marks
    fractions: dict[str, tuple[float | None, str]] = field(default_factory=dict)  # and its place
    comments: dict[str, str] = field(default_factory=dict)
    # The names in the rows that need a notice, by its message.
    reported: dict[str, list[str]] = field(default_factory=dict)

    def read(self, file: TableFile, record: TableRecord | None, new_points: Time | None) -> bool:
        """Whether the file has any news. `record` is None if we never wrote one of its name."""
        assert file.sheet
        points = record.points if record else self.marks.points
        has_news, is_in_other_points = False, _is_in_other_points(file, points)
        for line, cells in file.rows:
            student, id = file.students.get(cells.get("id", "")), cells.get("id", "")
            if student is None:
                has_a_score = cells.get("status") == "unreadable" and any(map(cells.get, _COLUMNS))
                has_a_comment = cells.get("status") == "unreadable" and cells.get(COMMENT)
                if has_a_score or has_a_comment or cells.get(NEW_MARK):
                    self._report(_WITHOUT_ID, quoted(cells.get("student") or line.filled[0]))
                continue
            row = _Row(file, line, cells, student)
            if text := cells.get(NEW_MARK):
                with errors_at(row.place(NEW_MARK)):
                    if is_number(text) and is_in_other_points:
                        raise InputError(_(_UNCLEAR_POINTS))
                    if is_number(text) and points and points != (new_points or self.marks.points):
                        self._report(_IN_OLD_POINTS, student.student_and_group)
                    self._give(row, _parse_new_mark(text, points, new_points), NEW_MARK)
                has_news = True
            elif record:
                has_news |= self._read_edited_score(row, points)
            elif self._has_edited_score(row):
                self._report(_IN_A_COPY, student.student_and_group)
            if NEW_MARK in cells and COMMENT in cells:
                has_news |= self._read_comment(row, record.comments.get(id, "") if record else "")
        return has_news

    def apply(self) -> list[str]:
        """Put the edits into the record, and return the notices."""
        for id, (fraction, _place) in self.fractions.items():
            self.marks.set_by_hand(id, fraction)
        for id, text in self.comments.items():
            self.marks.comment_history.setdefault(id, []).append(text)
        comments = self.marks.comments | self.comments
        self.marks.comments = {id: text for id, text in comments.items() if text}
        return [_(why).format(names=", ".join(names)) for why, names in self.reported.items()]

    def _report(self, why: str, name: str) -> None:
        self.reported.setdefault(why, []).append(name)

    def _try_meant_by(self, row: _Row) -> str:
        """A row shows the try that counts, but a photo of the retake is waiting for its mark."""
        is_waiting = self.marks.grade_of_try(row.student).fraction is None
        return row.student.id if is_waiting else row.cells["id"]

    def _give(self, row: _Row, fraction: float | None, column: str) -> None:
        id, name = row.cells["id"], row.student.student_and_group
        if fraction is not None:
            id = self._try_meant_by(row)
        elif id not in self.marks.by_hand:
            self._report(_NOTHING_TO_TAKE_BACK, name)
        other, place = self.fractions.setdefault(id, (fraction, row.place(column)))
        if other != fraction:
            message = _("{name} has another new mark in {place}. Empty one of the two.")
            raise InputError(message.format(name=name, place=place), row.place(column))
        ids = [each.id for each in row.student.tries]
        (counted,) = self.marks.counted_tries([row.student])
        if ids.index(id) < ids.index(counted):
            self._report(_FOR_AN_EARLIER_TRY, name)

    def _read_comment(self, row: _Row, written: str) -> bool:
        """`written` is what we last wrote in this cell."""
        text = printable(row.cells[COMMENT]).strip()
        text = text[1:] if text.startswith(("'-", "'=", "'+", "'@")) else text  # as we write it
        if text in (written, self.marks.comments.get(row.cells["id"], "")):
            return False
        id, name = row.cells["id"], row.student.student_and_group
        grade = next(self.marks.grades([row.student]))
        is_an_old_row = row.cells.get("note", grade.note) != grade.note
        if not text:
            self._report(_EMPTIED_COMMENT, name)
        elif text in _DASHES and id not in self.marks.comments:
            self._report(_NO_COMMENT, name)
        elif is_an_old_row and text in self.marks.comment_history.get(id, []):
            self._report(_OLD_COMMENT, name)
        else:
            id = self._try_meant_by(row) if row.cells[NEW_MARK] else id
            self.comments[id] = "" if text in _DASHES else text
        return True

    def _ours(self, row: _Row, column: str) -> list[str]:
        """Every cell that we have written for this student."""
        by_try = [self.marks.written.get(each.id, {}).get(column, []) for each in row.student.tries]
        ours = [cell for cells in by_try for cell in cells]
        # Any version has written 0 for missing work.
        return ours if row.cells.get("status", "marked") == "marked" else [*ours, "0"]

    def _has_edited_score(self, row: _Row) -> bool:
        for column in filter(row.cells.get, _COLUMNS):
            text, ours = row.cells[column], self._ours(row, column)
            if not (is_number(text) and _is_one_of(Decimal(parse_number(text)), ours, column)):
                return True
        return False

    def _read_edited_score(self, row: _Row, points: Time | None) -> bool:
        """These columns are ours, so only a guess tells an edit from an old or a rounded value."""
        id, name = row.cells["id"], row.student.student_and_group
        written = self.marks.written.get(id, {})
        fractions, is_emptied, is_old_value = {}, False, False
        for column, full in zip(_COLUMNS, (1, points), strict=True):
            if column not in row.cells or full is None:
                continue
            if not (text := row.cells[column]):
                is_emptied = True
                continue
            with errors_at(row.place(column)):
                value = _parse_mark(text, full)
                if text.endswith(_INSIST) or not _is_one_of(value, self._ours(row, column), column):
                    fractions[column] = _to_fraction(value, full, text)
                elif not _is_latest(value, written.get(column, [])):
                    is_old_value = True

        if fractions and max(fractions.values()) - min(fractions.values()) > _TOLERANCE:
            message = _("The score and the points of {name} disagree. Empty one of the two.")
            raise InputError(message.format(name=name), row.place("score"))
        is_stale = row.cells.get("note") in written.get(_NOTES_BESIDE_NO_SCORE, [])
        if fractions:
            column, fraction = fractions.popitem()
            self._give(row, float(fraction), column)
        elif is_emptied and id in self.marks.by_hand and not is_stale:
            self._give(row, None, "id")
        else:
            if is_old_value:
                self._report(_OLD_OR_ROUNDED, name)
            return False
        return True


def _is_in_other_points(file: TableFile, points: Time | None) -> bool:
    """As a copy from before the points were changed is. A bare number in it is unclear."""
    pairs = [(cells.get("score", ""), cells.get("points", "")) for _line, cells in file.rows]
    numbers = []
    for pair in pairs:
        with suppress(InputError):  # a bad cell is reported with its place, if it is an edit
            numbers.append(list(map(parse_number, pair)))
    misfits = [abs(score * (points or 0) - earned) > 1 / 20 for score, earned in numbers if score]
    return len(misfits) > 1 and all(misfits)


def _parse_new_mark(text: str, points: Time | None, new_points: Time | None) -> float | None:
    """In points if its table had them. Above 1 it is no score, so it is in those of this run."""
    if text.removeprefix("'") in _DASHES:
        return None
    full: Time | int = points or 1
    if new_points and not points and _parse_mark(text, 1) > 1:
        full = new_points
    return float(_to_fraction(_parse_mark(text, full), full, text))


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
