"""Renders self-contained HTML pages for a class: worksheets, the answer key and feedback."""

from collections.abc import Iterable, Iterator, Sequence

from markupsafe import Markup

from tracer.checking.answer import FIELDS, RowName
from tracer.checking.report import Report
from tracer.classroom.feedback_pages import Feedback
from tracer.classroom.variants import Variant
from tracer.classroom.write_class import ClassPages
from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.core.schedule import schedule
from tracer.course.lessons.catalogue import LessonSummary
from tracer.language import _, current_language
from tracer.views.export.document import Block, Paragraph, with_type_names
from tracer.views.export.sheet_blocks import calculations, marked_sheet_blocks
from tracer.views.export.svg import blank_svg, schedule_svg
from tracer.views.export.templating import templates
from tracer.views.marking.class_report import lesson_command, mark_text
from tracer.views.marking.marked_sheet import lesson_heading, shown_mistakes
from tracer.views.steps.narration import join_with_spaces


def _render(name: str, **values: object) -> Markup:
    return Markup(templates().get_template(name).render(values))


def render_page(title: str, sections: Iterable[Markup]) -> str:
    """Each section prints on its own sheet of paper."""
    return str(_render("page.html", title=title, sections=sections, language=current_language()))


def class_pages(variants: Iterable[Variant], retaken: Sequence[Variant] = ()) -> ClassPages:
    sheets, handouts, current, tries, answers = {}, {}, [], [], []
    for variant in variants:
        for each in variant.tries:
            sheets[each.id] = _render_worksheet(each)
            handouts[each.id] = render_page(each.student, [sheets[each.id]])
            tries.append(each)
            answers.append(_render_answer_key(each))
        current.append(sheets[variant.id])
    retake = [sheets[variant.id] for variant in retaken]
    return ClassPages(
        handouts,
        worksheets=render_page(_("Worksheets"), current),
        key=render_page(_("Answer key"), [_render_all_answers(tries), *answers]),
        retake=render_page(_("Worksheets"), retake) if retake else "",
    )


def _render_all_answers(variants: list[Variant]) -> Markup:
    rows = []
    for variant in variants:
        solved = schedule(variant.instance)
        arrays = [join_with_spaces(array) for array in (solved.V, solved.L, solved.U)]
        rows.append([variant.student, variant.id.rpartition("-")[2], *arrays])
    return _render("all_answers.html", rows=[[_("student"), "id", "V", "L", "U"], *rows])


def _row_names(instance: Instance) -> tuple[list[RowName], list[RowName]]:
    """The rows indexed by job, and by position. A goes by job if the launch order is 1..n."""
    by_job, by_position = ["finish", "processor"], ["V", "L", "U"]
    if is_reordered(instance):
        by_position.insert(0, "A")
    else:
        by_job.insert(0, "A")
    return list(map(RowName, by_job)), list(map(RowName, by_position))


def _labelled_rows(rows: dict[str, Sequence[object]], names: list[RowName]) -> list[list[object]]:
    return [[name.label, *rows[name.field]] for name in names]


def _duration_rows(instance: Instance) -> list[list[object]]:
    rows = [[symbol, *getattr(instance, stage)] for stage, symbol in STAGES.items()]
    return [[_("job"), *range(1, instance.n + 1)], *rows]


def _size_and_order(instance: Instance) -> str:
    size = f"n = {instance.n}, m = {instance.m}"
    return f"{size}, π = {join_with_spaces(instance.order)}" if is_reordered(instance) else size


def _render_worksheet(variant: Variant) -> Markup:
    instance = variant.instance
    blank: dict[str, Sequence[object]] = {field: [""] * instance.n for field in FIELDS}
    # The axis ends on a round number well past the length, so as not to give it away.
    end = (int(schedule(instance).length) + 14) // 10 * 10
    job_row_names, position_row_names = _row_names(instance)
    numbers = range(1, instance.n + 1)
    return _render(
        "worksheet.html",
        variant=variant,
        size=_size_and_order(instance),
        is_reordered=is_reordered(instance),
        data=_duration_rows(instance),
        by_job=[[_("job"), *numbers], *_labelled_rows(blank, job_row_names)],
        by_position=[["k", *numbers], *_labelled_rows(blank, position_row_names)],
        job_row_names=job_row_names,
        position_row_names=position_row_names,
        chart=Markup(blank_svg(instance.m, end)),
    )


def _render_answer_key(variant: Variant) -> Markup:
    instance, solved = variant.instance, schedule(variant.instance)
    finish = [job.end[1] for job in solved.jobs]
    rows: dict[str, Sequence[object]] = {
        "A": [solved.jobs[job - 1].end[0] for job in instance.order],
        "finish": finish,
        "processor": solved.processor,
        "V": solved.V,
        "L": solved.L,
        "U": solved.U,
    }
    job_row_names, position_row_names = _row_names(instance)
    positions = range(1, instance.n + 1)
    return _render(
        "key.html",
        variant=variant,
        length=solved.length,
        size=_size_and_order(instance),
        by_job=[*_duration_rows(instance), *_labelled_rows(rows, job_row_names)],
        by_position=[["k", *positions], *_labelled_rows(rows, position_row_names)],
        calculations=calculations(solved),
        chart=Markup(schedule_svg(solved, with_title=False)),
    )


def feedback_page(feedback: Feedback, lessons: list[LessonSummary]) -> str:
    """Omits the table's notes. A student who submitted nothing is not shown the answer."""
    grade, report = feedback.grade, feedback.report
    assert grade.variant
    section = _render(
        "feedback.html",
        variant=grade.variant,
        feedback=feedback,
        verdict=_verdict(feedback),
        score=grade.mark.score if grade.has_sheet and grade.mark else None,
        size=_size_and_order(grade.variant.instance),
        data=None if report else _duration_rows(grade.variant.instance),  # a marked sheet has them
        blocks=with_type_names(_feedback_blocks(report, lessons) if report else []),
    )
    return render_page(grade.name, [section])


def _verdict(feedback: Feedback) -> str:
    """What goes into the gradebook, if the sheet's own score does not tell."""
    grade, mark = feedback.grade, mark_text(feedback.grade, feedback.points)
    if feedback.is_replaced:
        return _("A retake has replaced this try, so it does not count.")
    if not feedback.counts:
        return _("This retake has no mark yet, so your earlier try counts.")
    if grade.is_by_hand:
        return _("Your teacher's mark: {score}. This is the one that counts.").format(score=mark)
    if grade.fraction is None and grade.has_sheet:
        return _("You have no mark yet.")
    if feedback.points and grade.mark and grade.fraction is not None:
        return _("Your mark: {score}.").format(score=mark)
    return ""


def _feedback_blocks(report: Report, lessons: list[LessonSummary]) -> Iterator[Block]:
    yield from marked_sheet_blocks(report)
    for mistake in shown_mistakes(report)[:1]:
        yield Paragraph(f"{lesson_heading(report)} {lesson_command(mistake, lessons)}")
