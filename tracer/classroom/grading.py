"""From returned sheets to marks. Here a blank entry earns nothing."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace

from tracer.checking.answer import ASKED
from tracer.checking.report import Report, check_answer
from tracer.classroom.returned import Returned
from tracer.classroom.variants import Variant
from tracer.language import _


@dataclass(frozen=True)
class Grade:
    """A student's row in the marks or, with no `variant`, that of a file that cannot be read."""

    name: str
    status: str  # marked, missing or unreadable
    variant: Variant | None = None
    report: Report | None = None
    asked: int = 0
    note: str = ""
    flagged: bool = False  # the teacher should look at it

    @property
    def earned(self) -> int:
        """A is not asked for, so it earns nothing. A slip in it costs a carried entry."""
        entries = self.report.entries if self.report else ()
        asked = Counter(entry.verdict for entry in entries if entry.field in ASKED)
        in_A = Counter(entry.verdict for entry in entries if entry.field not in ASKED)
        return asked["right"] + max(asked["carried"] - in_A["wrong"], 0)

    @property
    def given(self) -> int:
        entries = self.report.entries if self.report else ()
        return sum(1 for entry in entries if entry.field in ASKED and entry.given is not None)

    @property
    def score(self) -> float:
        return self.earned / self.asked if self.asked else 0.0


def grade_class(variants: Iterable[Variant], sheets: list[Returned]) -> Iterator[Grade]:
    by_id = defaultdict(list)
    for sheet in sheets:
        by_id[sheet.id].append(sheet)
    for variant in variants:
        yield _grade_student(variant, by_id[variant.id])
    for sheet in sheets:
        if sheet.answer is None:
            yield Grade(sheet.source, "unreadable", note=sheet.note, flagged=True)


def _grade_student(variant: Variant, sheets: list[Returned]) -> Grade:
    broken = [
        _("A sheet cannot be read: {problem}").format(problem=sheet.note)
        for sheet in sheets
        if sheet.answer is None
    ]
    marked = [
        (sheet, Grade(variant.student, "marked", variant, _report(variant, sheet), sheet.asked))
        for sheet in sheets
        if sheet.answer
    ]
    if not marked:
        return Grade(variant.student, "missing", variant, note=" ".join(broken))
    # The fullest sheet counts and, of equally full ones, the last.
    sheet, grade = max(reversed(marked), key=lambda pair: pair[1].given)
    notes = [each.note for each, _grade in marked if each.note] + broken
    if len(marked) > 1:
        scores = ", ".join(f"{each.source} ({mark.score:.2f})" for each, mark in marked)
        message = _(
            "More than one sheet: {names}. Marked {name}; remove it to have another marked."
        )
        notes.append(message.format(names=scores, name=sheet.source))
    flagged = bool(notes)  # blanks alone are no reason to look
    if blank := grade.asked - grade.given:
        notes.append(_("Left blank: {blank} of {count}.").format(blank=blank, count=grade.asked))
    return replace(grade, note=" ".join(notes), flagged=flagged)


def _report(variant: Variant, sheet: Returned) -> Report | None:
    if sheet.answer is None or sheet.answer.is_blank:
        return None
    return check_answer(variant.instance, sheet.answer)
