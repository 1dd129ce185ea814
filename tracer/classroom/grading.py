"""Adding a batch of work to the marks. A student with nothing in it keeps what they had."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tracer.checking.report import Report
from tracer.classroom.graded_columns import asked_on_paper
from tracer.classroom.marks import ABSENT, Doubt, Mark, Marks
from tracer.classroom.scoring import Score, scored
from tracer.classroom.submissions.submission import EVERYTHING, Submission
from tracer.classroom.variants import Variant
from tracer.classroom.wrong_variant import OtherVariants
from tracer.files.source_location import all_named
from tracer.language import _


class _Sheet(NamedTuple):
    work: Submission
    score: Score
    report: Report | None


@dataclass
class Grading:
    marks: Marks
    variants: Mapping[str, Variant]
    other_variants: OtherVariants
    batch: str
    notices: list[str] = field(default_factory=list)
    reports: dict[str, Report | None] = field(default_factory=dict)  # of new marks, by id

    def add(
        self, works: Sequence[Submission], progress: Callable[[list[str]], Iterable[str]]
    ) -> None:
        self._forget_doubts_on(works)
        self._settle_what_is_asked(works)
        self._tell_of_emptied_rows(works)
        by_id = defaultdict(list)
        for work in works:
            if not work.problem:
                by_id[work.id].append(work)
        for id in progress(list(by_id)):
            self._add_for(self.variants[id], by_id[id])
        for work in works:
            if work.problem:
                students = tuple(filter(None, (work.id, *work.others)))
                self._doubt(work, work.problem, students, is_unreadable=True)
            elif work.others:
                note = _("{source} names this student, but is counted for {name}.")
                name = self.variants[work.id].student_and_group
                self._doubt(work, note.format(source=work.source, name=name), work.others)

    def _forget_doubts_on(self, works: Sequence[Submission]) -> None:
        """What comes again, mended or renamed, is judged anew. So is a file that was nobody's."""
        sources = {work.source for work in works}
        digests = {work.digest for work in works} - {""}

        def stays(doubt: Doubt) -> bool:
            comes_again = doubt.source in sources or doubt.digest in digests
            return doubt.batch != self.batch or (bool(doubt.students) and not comes_again)

        self.marks.doubts = list(filter(stays, self.marks.doubts))

    def _settle_what_is_asked(self, works: Sequence[Submission]) -> None:
        """More can be asked only while that changes no mark that is to stay."""
        papers = [work for work in works if work.filled]
        if not papers:
            return
        typed = {(work.id, _content(work)) for work in papers}
        ids = {work.id for work in papers}
        may_grow = all(
            id in ids and (id, mark.content) not in typed
            for id, mark in self.marks.by_id.items()
            if mark.is_paper
        )
        rows = [work.filled for work in papers if work.filled]
        asked = asked_on_paper(rows, self.marks.asked, may_grow or not self.marks.asked)
        self.marks.asked = asked.parts
        self.notices += asked.notices

    def _tell_of_emptied_rows(self, works: Sequence[Submission]) -> None:
        """The table may have been cleared for late work, or the row may have been a wrong one."""
        left_out = self.variants.keys() - {work.id for work in works}
        names = [
            self.variants[id].student_and_group
            for id, mark in self.marks.by_id.items()
            if mark.is_paper and mark.batch == self.batch and id in left_out
        ]
        if names:
            notice = _(
                "These rows are now empty, but their earlier marks still count: {names}. To take"
                " one back, type abs in its row."
            )
            self.notices.append(notice.format(names=all_named(names)))

    def _add_for(self, variant: Variant, works: list[Submission]) -> None:
        sheets = [self._scored(variant, work) for work in works]
        # The fullest sheet counts and, of equally full ones, the last. One that has a classmate's
        # name on it never displaces the student's own.
        sheet = max(reversed(sheets), key=_merit)
        new, old = self._mark(sheet, sheets), self.marks.by_id.get(variant.id)
        if old and old.content == new.content:
            self.marks.by_id[variant.id] = replace(
                old, notes=new.notes, is_disputed=new.is_disputed
            )
        elif old and (reason := self._why_it_stays(old, new)):
            note = reason.format(new=new.source, old=old.source)
            self._doubt(sheet.work, " ".join([note, *sheet.work.notes]), (variant.id,))
        else:
            self.marks.by_id[variant.id] = _in_place_of(old, new)
            self.reports[variant.id] = sheet.report
            if new.score.given:
                self._settle_doubts_on(variant.id)

    def _scored(self, variant: Variant, work: Submission) -> _Sheet:
        if work.answer is None:
            return _Sheet(work, Score(), None)
        parts = EVERYTHING if work.filled is None else self.marks.asked
        return _Sheet(work, *scored(variant.instance, work.answer, parts))

    def _mark(self, sheet: _Sheet, sheets: list[_Sheet]) -> Mark:
        work, score, report = sheet
        notes = [note for each in sheets for note in each.work.notes]
        if work.answer and report:
            notes.append(self.other_variants.note_on(work.answer, report))
        if extra := sorted(part.label for part in (work.filled or frozenset()) - self.marks.asked):
            note = _("Also marked, though not asked of the class: {names}.")
            notes.append(note.format(names=", ".join(extra)))
        if len(sheets) > 1:
            names = ", ".join(f"{each.work.source} ({_result(each)})" for each in sheets)
            message = _(
                "More than one sheet: {names}. Marked {name}; remove it to have another marked."
            )
            notes.append(message.format(names=names, name=work.source))
        return Mark(
            _content(work),
            work.source,
            self.batch,
            score,
            first_error=_first_error(report) if report else "",
            causes={cause.id: cause.certain for cause in report.causes} if report else {},
            notes=tuple(filter(None, notes)),
            is_paper=bool(work.filled),
            is_disputed=bool(work.others),
        )

    def _why_it_stays(self, old: Mark, new: Mark) -> str:
        """A changed sheet replaces the earlier one, unless that would undo work unasked."""
        is_blank = not new.is_absence and not new.score.given
        if is_blank and (old.is_absence or old.score.given):
            return _("{new} is blank, so {old} still counts.")
        if old.is_absence:
            return ""
        if new.is_disputed and not old.is_disputed:
            return _("{new} was not marked, so {old} still counts.")
        is_corrected = old.batch == new.batch
        if new.is_absence and not (is_corrected and old.is_paper):
            return _("{new} says absent, but {old} was handed in, and counts.")
        if new.content in old.replaced and not is_corrected:
            return _("{new} was marked before. The later {old} still counts.")
        return ""

    def _settle_doubts_on(self, id: str) -> None:
        doubts = []
        for doubt in self.marks.doubts:
            others = tuple(student for student in doubt.students if student != id)
            if others or not doubt.students:
                doubts.append(replace(doubt, students=others) if id in doubt.students else doubt)
        self.marks.doubts = doubts

    def _doubt(
        self, work: Submission, note: str, students: tuple[str, ...], is_unreadable: bool = False
    ) -> None:
        doubt = Doubt(work.source, self.batch, work.digest, note, students, is_unreadable)
        self.marks.doubts.append(doubt)


def _merit(sheet: _Sheet) -> tuple[bool, bool, int]:
    return sheet.score.given > 0, not sheet.work.others, sheet.score.given


def _result(sheet: _Sheet) -> str:
    return _("absent") if sheet.work.is_absence else f"{sheet.score.share:.2f}"


def _content(work: Submission) -> str:
    """The same for the same entries, however they were typed."""
    if work.answer is None:
        return ABSENT
    rows = []
    for name, row in sorted(work.answer.rows.items()):
        if any(entry is not None for entry in row):
            entries = ("_" if entry is None else str(entry) for entry in row)
            rows.append(f"{name.field}: {' '.join(entries)}")
    return "; ".join(rows)


def _in_place_of(old: Mark | None, new: Mark) -> Mark:
    if old is None:
        return new
    result = _("absent") if old.is_absence else f"{old.score.share:.2f}"
    history = _("{new} replaced the earlier {old} ({result}).")
    return replace(
        new,
        replaced=(*old.replaced, old.content),
        history=history.format(new=new.source, old=old.source, result=result),
    )


def _first_error(report: Report) -> str:
    if not report.error:
        return ""
    error = report.error
    name = error.subject.name(report.truth.instance.n)
    return _("{entry}: {given}, not {expected}").format(
        entry=name, given=error.given, expected=error.fact.value
    )
