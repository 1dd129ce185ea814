"""Decide what each student's page tells, and write those that have something new to tell."""

from collections.abc import Callable
from itertools import takewhile
from typing import NamedTuple

from tracer.checking.report import Report
from tracer.classroom.grading_run import GradingRun, ProgressBar
from tracer.classroom.marks import Grade
from tracer.classroom.scoring import score_answer
from tracer.classroom.table_file import digest_of
from tracer.classroom.variants import all_tries
from tracer.core.time import Time
from tracer.language import _


class Feedback(NamedTuple):
    grade: Grade  # of one try
    points: Time | None
    counts: bool  # its mark is the one in the table
    is_replaced: bool  # by a later try's
    report: Report | None = None
    is_marked_differently: bool = False  # by this version, and so the report is not the score's
    old_page: str = ""  # the file that alone has the sheet, of a mark from before the record


def write_feedback(
    run: GradingRun, render: Callable[[Feedback], str], progress: ProgressBar
) -> None:
    run.changes.make_folder(run.folder.feedback)
    marks, counted = run.marks, run.marks.counted_tries(run.variants)
    replaced = {
        old.id
        for variant in run.variants
        for old in takewhile(lambda each: each.id not in counted, variant.tries)
    }
    for variant in progress(all_tries(run.variants), _("Writing pages")):
        id, grade = variant.id, marks.grade_of_try(variant)
        path = run.folder.feedback_page(id)
        feedback = Feedback(grade, marks.points, id in counted, id in replaced)
        sheet = (grade.mark.content, grade.mark.score) if grade.mark else None
        told = (variant.student, variant.details, sheet, grade.fraction, grade.is_by_hand)
        digest = digest_of(repr((told, grade.comment, feedback[1:])).encode())
        # An earlier format has no digests, and its pages tell of the sheet alone.
        has_more = marks.points or grade.comment or not feedback.counts
        has_more = has_more or grade.is_by_hand or id in marks.earlier_by_hand
        is_earlier_page = id not in marks.pages and grade.has_sheet and not has_more
        is_up_to_date = marks.pages.get(id) == digest or is_earlier_page
        if id in run.reports or not (path.is_file() and is_up_to_date):
            run.changes.write(path, render(_with_sheet(feedback, run)))
            marks.pages[id] = digest


def _with_sheet(feedback: Feedback, run: GradingRun) -> Feedback:
    variant, mark = feedback.grade.variant, feedback.grade.mark
    assert variant
    if variant.id in run.reports or mark is None or mark.is_absence:
        return feedback._replace(report=run.reports.get(variant.id))
    if answer := mark.answer:
        score, report = score_answer(variant.instance, answer, [])
        return feedback._replace(
            report=report, is_marked_differently=score.earned != mark.score.earned
        )
    page, old = map(run.folder.feedback_page, (variant.id, f"{variant.id}-sheet"))
    if page.is_file() and not old.exists():
        run.changes.copy(page, old)
    return feedback._replace(old_page=old.name)
