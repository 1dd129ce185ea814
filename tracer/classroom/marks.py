"""Hold a class's marks between runs, and build the rows of its table of marks."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from tracer.classroom.scoring import Score
from tracer.classroom.submissions.submission import AnswerPart
from tracer.classroom.variants import Variant
from tracer.language import _

ABSENT = "absent"


@dataclass(frozen=True)
class Mark:
    """The sheet that counts for a student. It is marked once, and the result is kept."""

    content: str  # the entries as canonical text, or ABSENT
    source: str = ""
    batch: str = ""  # the folder, zip or table in which it came
    score: Score = field(default_factory=Score)
    first_error: str = ""
    causes: dict[str, bool] = field(default_factory=dict)  # mistake id -> whether it is certain
    notes: tuple[str, ...] = ()
    is_paper: bool = False
    is_disputed: bool = False  # it has a classmate's name on it
    replaced: tuple[str, ...] = ()  # the contents of the sheets that counted before it
    history: str = ""  # a note about the last replacement

    @property
    def is_absence(self) -> bool:
        return self.content == ABSENT


@dataclass(frozen=True)
class ReviewItem:
    """A submission that gave a student no mark. The teacher sees it until it is resolved."""

    source: str
    batch: str
    digest: str
    note: str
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


@dataclass
class Marks:
    by_id: dict[str, Mark] = field(default_factory=dict)
    review_items: list[ReviewItem] = field(default_factory=list)
    asked_parts: frozenset[AnswerPart] = frozenset()  # the graded columns of paper tables
    table_digests: list[str] = field(default_factory=list)  # of the tables of marks we wrote

    def grades(self, variants: Iterable[Variant]) -> Iterator[Grade]:
        items_by_id = defaultdict(list)
        for item in self.review_items:
            for id in item.students:
                items_by_id[id].append(item)
        for variant in variants:
            yield _make_grade(variant, self.by_id.get(variant.id), items_by_id[variant.id])
        for item in self.review_items:
            if item.is_unreadable:
                has_no_owner = not item.students  # otherwise the students' rows are flagged
                yield Grade(item.source, "unreadable", note=item.note, flagged=has_no_owner)


def _make_grade(variant: Variant, mark: Mark | None, items: list[ReviewItem]) -> Grade:
    notes = [*mark.notes, mark.history] if mark else []
    for item in items:
        unreadable = _("A sheet was not marked: {problem}").format(problem=item.note)
        notes.append(unreadable if item.is_unreadable else item.note)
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
