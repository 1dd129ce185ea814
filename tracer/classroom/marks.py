"""Hold a class's marks between runs, and build the rows of its table of marks."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field, replace
from decimal import ROUND_HALF_UP, Decimal
from typing import NamedTuple

from tracer.checking.answer import Answer
from tracer.classroom.notes import Text
from tracer.classroom.scoring import Score
from tracer.classroom.submissions.submission import AnswerPart
from tracer.classroom.variants import Variant
from tracer.core.time import Time
from tracer.language import _

ABSENT = "absent"


@dataclass(frozen=True)
class Mark:
    """The sheet that counts for a student. It is marked once, and the result is kept."""

    content: str  # the entries as canonical text, or ABSENT
    source: Text = ""
    batch: str = ""  # the folder, zip or table in which it came
    score: Score = field(default_factory=Score)
    first_error: Text = ""
    causes: dict[str, bool] = field(default_factory=dict)  # mistake id -> whether it is certain
    notes: tuple[Text, ...] = ()
    is_paper: bool = False
    is_disputed: bool = False  # it has a classmate's name on it
    replaced: tuple[str, ...] = ()  # the contents of the sheets that counted before it
    history: Text = ""  # a note about the last replacement

    @property
    def is_absence(self) -> bool:
        return self.content == ABSENT

    @property
    def answer(self) -> Answer | None:
        """None also for a mark from before the class had a record, whose entries are unknown."""
        if self.content in (ABSENT, self.source):
            return None
        rows = {}
        for row in filter(None, self.content.split("; ")):
            name, _colon, entries = row.partition(": ")
            rows[name] = tuple(None if each == "_" else Time(each) for each in entries.split())
        return Answer.of(**rows)


class HandMark(NamedTuple):
    """A score that the teacher typed into the table of marks."""

    fraction: float
    content: str = ""  # of the sheet that counted at that time


@dataclass(frozen=True)
class ReviewItem:
    """A submission that gave a student no mark. The teacher sees it until it is resolved."""

    source: Text
    batch: str
    digest: str
    note: Text
    students: tuple[str, ...] = ()  # the ids of the students it may belong to
    is_unreadable: bool = False


class Grade(NamedTuple):
    """A student's row in the marks or, with no `variant`, that of a file that cannot be read."""

    name: str
    status: str  # marked, absent, missing or unreadable
    variant: Variant | None = None
    mark: Mark | None = None
    fraction: float | None = None  # None if something was submitted, but has no score yet
    note: str = ""
    flagged: bool = False  # the teacher should look at it
    is_by_hand: bool = False
    comment: str = ""  # the teacher's, for the student

    @property
    def has_sheet(self) -> bool:
        return self.mark is not None and not self.mark.is_absence


@dataclass
class TableRecord:
    """A table of marks, as it was last written."""

    points: Time | None
    path: str = ""  # from the class's folder. Format 2 knew only the file's name
    comments: dict[str, str] = field(default_factory=dict)  # by id


@dataclass
class Marks:
    by_id: dict[str, Mark] = field(default_factory=dict)
    review_items: list[ReviewItem] = field(default_factory=list)
    asked_parts: frozenset[AnswerPart] = frozenset()  # the graded columns of paper tables
    table_digests: list[str] = field(default_factory=list)  # of the tables of marks we wrote
    by_hand: dict[str, HandMark] = field(default_factory=dict)  # by id
    points: Time | None = None  # full marks
    tables: dict[str, TableRecord] = field(default_factory=dict)  # by the file's name
    taken: list[str] = field(default_factory=list)  # the digests of edited tables that were read
    earlier_by_hand: dict[str, list[float]] = field(default_factory=dict)  # by id, the latest last
    comments: dict[str, str] = field(default_factory=dict)  # by id
    comment_history: dict[str, list[str]] = field(default_factory=dict)  # by id, the latest last
    pages: dict[str, str] = field(default_factory=dict)  # by id, a digest of what the page tells
    # By id and column, every cell that we have written for a score or for points; the latest last.
    written: dict[str, dict[str, list[str]]] = field(default_factory=dict)

    def without_sheets(self) -> "Marks":
        """What a fresh start keeps: the teacher's own marks, and what tells them from ours."""
        return replace(self, by_id={}, review_items=[], asked_parts=frozenset(), pages={})

    def set_by_hand(self, id: str, fraction: float | None) -> None:
        """None takes the teacher's mark back."""
        old, sheet = self.by_hand.pop(id, None), self.by_id.get(id)
        if old and old.fraction != fraction:
            self.earlier_by_hand.setdefault(id, []).append(old.fraction)
        if fraction is not None:
            self.by_hand[id] = HandMark(fraction, sheet.content if sheet else "")

    def grades(self, variants: Iterable[Variant]) -> Iterator[Grade]:
        scored: set[str] = set()
        for variant in variants:
            grade = self._student_grade(variant)
            if grade.status == "marked" and grade.fraction is not None:
                scored.update(each.id for each in variant.tries)
            yield grade
        for item in self.review_items:
            has_no_owner = not item.students  # otherwise the students' rows are flagged
            if item.is_unreadable and (has_no_owner or not scored.issuperset(item.students)):
                yield Grade(
                    str(item.source), "unreadable", note=str(item.note), flagged=has_no_owner
                )

    def counted_tries(self, variants: Iterable[Variant]) -> set[str]:
        """The ids of those whose marks stand in the table."""
        return {grade.variant.id for grade in map(self._student_grade, variants) if grade.variant}

    def _student_grade(self, variant: Variant) -> Grade:
        """The latest try that has a score, with notes on the others."""
        tries = [self.grade_of_try(each) for each in variant.tries]
        scored = [
            each for each in tries if each.is_by_hand or (each.mark and each.mark.score.given)
        ]
        shown = (scored or tries)[-1]
        position = tries.index(shown)
        notes, flagged = [shown.note], shown.flagged
        for earlier in tries[:position]:
            if earlier in scored:
                notes.append(
                    _("An earlier try scored {score}.").format(score=f"{earlier.fraction:.2f}")
                )
                flagged = flagged or earlier.is_by_hand
        for other in tries:
            if (
                other != shown
                and other not in scored
                and (other.has_sheet or other.fraction is None)
            ):
                # Its sheet is blank, or could not be read.
                notes.append(other.note)
                flagged = True
        if shown != tries[-1]:
            notes.append(_("The retake has no mark yet."))
        return shown._replace(note=" ".join(filter(None, notes)), flagged=flagged)

    def grade_of_try(self, variant: Variant) -> Grade:
        items = [item for item in self.review_items if variant.id in item.students]
        grade = _make_grade(variant, self.by_id.get(variant.id), items)
        by_hand = self.by_hand.get(variant.id)
        grade = _with_hand_mark(grade, by_hand) if by_hand else grade
        notes = [grade.note]
        # With these, no two edits give the same file, which would be taken only once.
        if earlier := [f"{each:.2f}" for each in self.earlier_by_hand.get(variant.id, [])]:
            notes.append(_("Your earlier marks: {scores}.").format(scores=", ".join(earlier)))
        if (count := len(self.comment_history.get(variant.id, []))) > 1:
            notes.append(_("Changes of your comment: {count}.").format(count=count))
        comment = self.comments.get(variant.id, "")
        return grade._replace(note=" ".join(filter(None, notes)), comment=comment)


def points_earned(fraction: float, points: Time) -> float:
    """Rounded to two decimals. Halves round up, in the student's favour."""
    exact = round(Decimal(fraction) * points, 10)  # without the float's own error
    return float(exact.quantize(Decimal("0.01"), ROUND_HALF_UP))


def _make_grade(variant: Variant, mark: Mark | None, items: list[ReviewItem]) -> Grade:
    notes = list(map(str, [*mark.notes, mark.history])) if mark else []
    for item in items:
        unreadable = _("A sheet was not marked: {problem}").format(problem=item.note)
        notes.append(unreadable if item.is_unreadable else str(item.note))
    flagged = any(notes)  # before the note on blanks, which needs no review
    if mark and not mark.is_absence:
        status, score = "marked", mark.score
        # A blank handout gets no zero if the real work may be in a photo that we cannot read.
        fraction = score.fraction if score.given or not items else None
        if blank := score.asked - score.given:
            notes.append(
                _("Left blank: {blank} of {count}.").format(blank=blank, count=score.asked)
            )
    else:
        status = "absent" if mark else "missing"
        fraction = None if items else 0.0
    note = " ".join(filter(None, notes))
    return Grade(variant.student, status, variant, mark, fraction, note, flagged)


def _with_hand_mark(grade: Grade, by_hand: HandMark) -> Grade:
    notes, flagged = [_("Marked by hand.")], grade.flagged
    if grade.mark and grade.mark.score.given:
        if grade.mark.content == by_hand.content:
            note = _("{source} scores {score}.")
        else:
            note, flagged = _("{source} came later, and would score {score}."), True
        notes.append(
            note.format(source=grade.mark.source, score=f"{grade.mark.score.fraction:.2f}")
        )
    note = " ".join(filter(None, [*notes, grade.note]))
    return grade._replace(
        status="marked", fraction=by_hand.fraction, note=note, flagged=flagged, is_by_hand=True
    )
