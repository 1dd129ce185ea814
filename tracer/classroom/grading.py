"""Grade a batch of submissions, keeping the marks of students who are not in it."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tracer.checking.answer import FIELDS, Answer, Cell
from tracer.checking.report import Report, check_answer
from tracer.classroom.graded_columns import choose_graded_columns
from tracer.classroom.marks import ABSENT, Mark, Marks, ReviewItem
from tracer.classroom.notes import Text, note
from tracer.classroom.scoring import Score, score_answer
from tracer.classroom.submissions.submission import ALL_PARTS, Submission
from tracer.classroom.variants import Variant
from tracer.classroom.wrong_variant import WrongVariantDetector
from tracer.core.instance import Instance
from tracer.files.source_location import join_with_count
from tracer.language import N_, _

_LEAD_IN_TIMES = 4


class _ScoredSheet(NamedTuple):
    submission: Submission
    score: Score
    report: Report | None


@dataclass
class Grading:
    marks: Marks
    variants: Mapping[str, Variant]
    variant_detector: WrongVariantDetector
    batch: str
    notices: list[str] = field(default_factory=list)
    reports: dict[str, Report | None] = field(default_factory=dict)  # of new marks, by id

    def add(
        self, submissions: Sequence[Submission], progress: Callable[[list[str]], Iterable[str]]
    ) -> None:
        submissions = [self._to_its_own_try(submission) for submission in submissions]
        self._drop_stale_review_items(submissions)
        self._update_asked_parts(submissions)
        self._report_emptied_rows(submissions)
        by_id = defaultdict(list)
        for submission in submissions:
            if not submission.problem:
                by_id[submission.id].append(submission)
        for id in progress(list(by_id)):
            self._grade_student(self.variants[id], by_id[id])
        for submission in submissions:
            if submission.problem:
                students = tuple(filter(None, (submission.id, *submission.other_ids)))
                self._add_review_item(submission, submission.problem, students, is_unreadable=True)
            elif submission.other_ids:
                message = N_("{source} names this student, but is counted for {name}.")
                name = self.variants[submission.id].student_and_group
                text = note(message, source=submission.source, name=name)
                self._add_review_item(submission, text, submission.other_ids)

    def _to_its_own_try(self, submission: Submission) -> Submission:
        """A sheet with only a name on it is the retake's, unless it is clearly an earlier try's."""
        answer = submission.answer
        if not (submission.is_by_name and answer) or answer.is_blank:
            return submission
        latest, content = self.variants[submission.id], _canonical_content(submission)
        for earlier in latest.earlier:
            mark = self.marks.by_id.get(earlier.id)
            was_marked = mark is not None and content in (mark.content, *mark.replaced)
            if was_marked or _fits_better(answer, earlier.instance, latest.instance):
                return replace(submission, id=earlier.id)
        return submission

    def _drop_stale_review_items(self, submissions: Sequence[Submission]) -> None:
        """Resubmitted files, fixed or renamed, are judged again. So are files with no owner."""
        sources = {str(submission.source) for submission in submissions}
        digests = {submission.digest for submission in submissions} - {""}

        def should_keep(item: ReviewItem) -> bool:
            is_resubmitted = str(item.source) in sources or item.digest in digests
            return item.batch != self.batch or (bool(item.students) and not is_resubmitted)

        self.marks.review_items = list(filter(should_keep, self.marks.review_items))

    def _update_asked_parts(self, submissions: Sequence[Submission]) -> None:
        """Parts can be added only if every earlier paper mark is being replaced anyway."""
        papers = [submission for submission in submissions if submission.filled_parts]
        if not papers:
            return
        contents = {(submission.id, _canonical_content(submission)) for submission in papers}
        ids = {submission.id for submission in papers}
        may_grow = all(
            id in ids and (id, mark.content) not in contents
            for id, mark in self.marks.by_id.items()
            if mark.is_paper
        )
        rows = [submission.filled_parts for submission in papers if submission.filled_parts]
        asked_before = self.marks.asked_parts
        columns = choose_graded_columns(rows, asked_before, may_grow or not asked_before)
        self.marks.asked_parts = columns.parts
        self.notices += columns.notices

    def _report_emptied_rows(self, submissions: Sequence[Submission]) -> None:
        """Only warn: the table may have been cleared for late work, or the row was a mistake."""
        missing_ids = self.variants.keys() - {submission.id for submission in submissions}
        names = [
            self.variants[id].student_and_group
            for id, mark in self.marks.by_id.items()
            if mark.is_paper and mark.batch == self.batch and id in missing_ids
        ]
        if names:
            notice = _(
                "These rows are now empty, but their earlier marks still count: {names}. To take"
                " one back, type abs in its row."
            )
            self.notices.append(notice.format(names=join_with_count(names)))

    def _grade_student(self, variant: Variant, submissions: list[Submission]) -> None:
        sheets = [self._score(variant, submission) for submission in submissions]
        # The fullest sheet counts, and the last one wins a tie. A sheet with a classmate's name
        # on it never displaces the student's own.
        sheet = max(reversed(sheets), key=_priority)
        new, old = self._make_mark(sheet, sheets), self.marks.by_id.get(variant.id)
        if old and old.content == new.content:
            self.marks.by_id[variant.id] = replace(
                old, notes=new.notes, is_disputed=new.is_disputed
            )
        elif old and (reason := self._reason_to_keep_old(old, new)):
            text = note(reason, new=new.source, old=old.source)
            for other in sheet.submission.notes:
                text = note("{first} {second}", first=text, second=other)
            self._add_review_item(sheet.submission, text, (variant.id,))
        else:
            self.marks.by_id[variant.id] = _replace_mark(old, new)
            self.reports[variant.id] = sheet.report
            if new.score.given:
                self._resolve_review_items(variant.id)

    def _score(self, variant: Variant, submission: Submission) -> _ScoredSheet:
        if submission.answer is None:
            return _ScoredSheet(submission, Score(), None)
        parts = ALL_PARTS if submission.filled_parts is None else self.marks.asked_parts
        return _ScoredSheet(submission, *score_answer(variant.instance, submission.answer, parts))

    def _make_mark(self, sheet: _ScoredSheet, sheets: list[_ScoredSheet]) -> Mark:
        submission, score, report = sheet
        notes = [text for each in sheets for text in each.submission.notes]
        if submission.answer and report:
            notes.append(self.variant_detector.detect(submission.answer, report))
        if report and report.missing_decisions:
            message = N_("The sheet's own values leave out: {decisions}. Look at it yourself.")
            notes.append(note(message, decisions=list(map(note, report.missing_decisions))))
        unasked = (submission.filled_parts or frozenset()) - self.marks.asked_parts
        if extra := sorted(part.label for part in unasked):
            message = N_("Also marked, though not asked of the class: {names}.")
            notes.append(note(message, names=", ".join(extra)))
        if len(sheets) > 1:
            names = [
                note(
                    "{source} ({result})",
                    source=each.submission.source,
                    result=_result(each.score, each.submission.is_absence),
                )
                for each in sheets
            ]
            message = N_(
                "More than one sheet: {names}. Marked {name}; remove it to have another marked."
            )
            notes.append(note(message, names=names, name=submission.source))
        return Mark(
            _canonical_content(submission),
            submission.source,
            self.batch,
            score,
            first_error=_first_error(report) if report else "",
            causes={cause.id: cause.certain for cause in report.causes} if report else {},
            notes=tuple(filter(None, notes)),
            is_paper=bool(submission.filled_parts),
            is_disputed=bool(submission.other_ids),
        )

    def _reason_to_keep_old(self, old: Mark, new: Mark) -> str:
        """Empty if `new` should replace `old`. The exceptions keep work from being lost."""
        is_blank = not new.is_absence and not new.score.given
        if is_blank and (old.is_absence or old.score.given):
            return N_("{new} is blank, so {old} still counts.")
        if old.is_absence:
            return ""
        if new.is_disputed and not old.is_disputed:
            return N_("{new} was not marked, so {old} still counts.")
        is_same_batch = old.batch == new.batch
        if new.is_absence and not (is_same_batch and old.is_paper):
            return N_("{new} says absent, but {old} was handed in, and counts.")
        if new.content in old.replaced and not is_same_batch:
            return N_("{new} was marked before. The later {old} still counts.")
        return ""

    def _resolve_review_items(self, id: str) -> None:
        items = []
        for item in self.marks.review_items:
            others = tuple(student for student in item.students if student != id)
            if id not in item.students:
                items.append(item)
            elif others:
                items.append(replace(item, students=others))
        self.marks.review_items = items

    def _add_review_item(
        self,
        submission: Submission,
        text: Text,
        students: tuple[str, ...],
        is_unreadable: bool = False,
    ) -> None:
        item = ReviewItem(
            submission.source, self.batch, submission.digest, text, students, is_unreadable
        )
        self.marks.review_items.append(item)


def _fits_better(answer: Answer, one: Instance, other: Instance) -> bool:
    """Only times count, since the jobs and processors of two variants often agree by chance."""

    def count_right_times(instance: Instance) -> int:
        entries = check_answer(instance, answer, explain=False).entries
        times = [entry for entry in entries if entry.field in ("finish", "V", "U")]
        return len([entry for entry in times if entry.verdict == "right"])

    if one.n != other.n:
        return False
    return count_right_times(one) >= 2 * count_right_times(other) + _LEAD_IN_TIMES


def _priority(sheet: _ScoredSheet) -> tuple[bool, bool, int]:
    return sheet.score.given > 0, not sheet.submission.other_ids, sheet.score.given


def _result(score: Score, is_absence: bool) -> Text:
    return note(N_("absent")) if is_absence else f"{score.fraction:.2f}"


def _canonical_content(submission: Submission) -> str:
    """The entries as text that does not depend on how they were typed."""
    if submission.answer is None:
        return ABSENT
    rows = []
    for name, row in sorted(submission.answer.rows.items()):
        if any(entry is not None for entry in row):
            entries = ("_" if entry is None else str(entry) for entry in row)
            rows.append(f"{name.field}: {' '.join(entries)}")
    return "; ".join(rows)


def _replace_mark(old: Mark | None, new: Mark) -> Mark:
    if old is None:
        return new
    result = _result(old.score, old.is_absence)
    history = N_("{new} replaced the earlier {old} ({result}).")
    return replace(
        new,
        replaced=(*old.replaced, old.content),
        history=note(history, new=new.source, old=old.source, result=result),
    )


def _first_error(report: Report) -> Text:
    if not (first := report.first_error):
        return ""
    entry = note(FIELDS[first.field].entry_name, position=first.position)
    if first.cell == Cell("U", report.truth.instance.n):
        entry = note(N_("the length U"))
    message = N_("{entry}: {given}, not {expected}")
    return note(message, entry=entry, given=str(first.given), expected=str(first.expected))
