"""Self-contained web pages: worksheets, the teacher's key, and feedback."""

from collections.abc import Iterable, Sequence
from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from tracer.checking.answer import FIELDS, RowName
from tracer.checking.reasons import reasons
from tracer.classroom.folder import Pages
from tracer.classroom.grading import Grade
from tracer.classroom.variants import Variant
from tracer.core.schedule import schedule
from tracer.course.lessons.catalogue import Listing
from tracer.language import _, current_language
from tracer.views import marks
from tracer.views.class_report import lesson_for
from tracer.views.export.own_svg import own_svg
from tracer.views.export.svg import blank_svg, schedule_svg
from tracer.views.narration import narrate_placement, narrate_turn
from tracer.views.own_chart import OwnChart
from tracer.views.worked import data_rows
from tracer.views.working import headline, working

# A variant's jobs are launched by number, so on its pages A can stand with the rows by job.
_FIRST_TABLE = [RowName(field) for field in ("A", "finish", "processor")]
_SECOND_TABLE = [RowName(field) for field in ("V", "L", "U")]


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("tracer.views.export"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.globals["_"] = _
    return environment


def _render(name: str, **values: object) -> Markup:
    return Markup(templates().get_template(name).render(values))


def page(title: str, sections: Iterable[Markup]) -> str:
    """Each section prints on a sheet of its own."""
    return str(_render("page.html", title=title, sections=sections, language=current_language()))


def class_pages(variants: Iterable[Variant]) -> Pages:
    handouts, worksheets, answers = {}, [], []
    for variant in variants:
        sheet = worksheet(variant)
        handouts[variant.id] = page(variant.student, [sheet])
        worksheets.append(sheet)
        answers.append(worked_answer(variant))
    return Pages(handouts, page(_("Worksheets"), worksheets), page(_("Answer key"), answers))


def _labelled(rows: dict[str, Sequence[object]], names: list[RowName]) -> list[list[object]]:
    return [[name.label, *rows[name.field]] for name in names if name.field in rows]


def worksheet(variant: Variant) -> Markup:
    instance = variant.instance
    blank: dict[str, Sequence[object]] = {field: [""] * instance.n for field in FIELDS}
    # The axis ends on a round number well past the length, so as not to give it away.
    end = (int(schedule(instance).length) + 14) // 10 * 10
    return _render(
        "worksheet.html",
        variant=variant,
        data=data_rows(instance)[:4],
        by_job=[[_("job"), *instance.order], *_labelled(blank, _FIRST_TABLE)],
        by_position=[["k", *instance.order], *_labelled(blank, _SECOND_TABLE)],
        first_rows=_FIRST_TABLE,
        second_rows=_SECOND_TABLE,
        chart=Markup(blank_svg(instance.m, end)),
    )


def worked_answer(variant: Variant) -> Markup:
    instance, solved = variant.instance, schedule(variant.instance)
    finish = [job.end[1] for job in solved.jobs]
    rows: dict[str, Sequence[object]] = {
        "finish": finish,
        "processor": solved.processor,
        "V": solved.V,
        "L": solved.L,
        "U": solved.U,
    }
    turns = range(1, instance.n + 1)
    return _render(
        "key.html",
        variant=variant,
        length=solved.length,
        by_job=[*data_rows(instance), *_labelled(rows, _FIRST_TABLE)],
        by_position=[["k", *turns], *_labelled(rows, _SECOND_TABLE)],
        placements=[narrate_placement(solved.placement(k), k, instance.m).numbers for k in turns],
        turns=[narrate_turn(solved.turn(k), k).numbers for k in turns],
        chart=Markup(schedule_svg(solved, titled=False)),
    )


def feedback(grade: Grade, variant: Variant, lessons: list[Listing]) -> Markup:
    """A student who handed nothing in is not shown the answer."""
    values = {"variant": variant, "grade": grade, "data": data_rows(variant.instance)[:4]}
    report = grade.report
    if report is None:
        return _render("feedback.html", report=None, **values)
    error = report.error
    chart = OwnChart(report) if error else None
    to_take = (lesson_for(id, lessons) for id in report.mistakes)
    return _render(
        "feedback.html",
        report=report,
        tables=marks.sheet_tables(report),
        symbols=marks.SYMBOLS,
        legend=marks.legend().plain,
        headline=error and headline(report, error),
        working=error and working(report, error),
        reasons=reasons(report),
        lessons=dict.fromkeys(to_take),
        own_chart=Markup(own_svg(chart, variant.instance)) if chart and chart.panels else "",
        chart=Markup(schedule_svg(report.truth, titled=False)),
        **values,
    )
