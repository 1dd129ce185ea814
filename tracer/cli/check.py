import re
from pathlib import Path

import click

from tracer.checking.report import Report, check_answer
from tracer.cli.options import Given, TranslatedCommand, instance_options, json_option
from tracer.cli.output_files import Out, out_option, svg_path
from tracer.cli.printing import has_colour, say_json, show, warn, width
from tracer.core.instance import Instance
from tracer.errors import InputError, printable
from tracer.files.answers import answer_in, blank_answer, dump_sheet, holds_instance
from tracer.files.atomic_write import write_file
from tracer.files.instances import Opened, open_file
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.files.source_location import located
from tracer.language import N_, _
from tracer.views.charts.student_gantt import StudentChart, nothing_to_draw
from tracer.views.export.json_output import report_form
from tracer.views.export.student_svg import student_svg
from tracer.views.marking.marked_sheet import printed_report

_MOST_JOBS_WITH_ROUNDS = 30


@click.command(
    cls=TranslatedCommand,
    help=N_("Mark a hand calculation. It is in the file ANSWER, or in an answer: block in FILE."),
)
@click.argument("file")
@click.argument("answer", required=False)
@click.option("--blank", is_flag=True, help=N_("Print an empty answer sheet for FILE."))
@click.option("--svg", metavar="OUT", help=N_("Also save your own schedule as a picture."))
@out_option
@instance_options
@json_option
def check(
    file: str,
    answer: str | None,
    blank: bool,
    svg: str | None,
    out: str | None,
    as_json: bool,
    given: Given,
) -> int:
    inputs = [file, answer or file]
    target = Out(out, inputs, as_json)
    picture = svg_path(svg, inputs, target)
    task = given.open(file)
    instance = task.draft().build(given.m, given.order)
    if blank and svg is not None:
        raise InputError(_("An empty sheet has no schedule to draw. Leave out --blank."), "--svg")
    if blank:
        warn(task.origin.remark)
        _give_blank(instance, target)
        return 0
    work = task if answer in (None, file) else open_file(answer or "", given.encoding)
    if work is task and not task.has_answer:
        message = _(
            "There is no answer in this file. Name an answer file after it, make one with --blank,"
            " or type yours on the Check screen of tracer step."
        )
        raise InputError(message, task.origin.at())
    with located(work.origin.at()):
        report = check_answer(instance, answer_in(work.document, work.origin, instance))
    if work is not task:
        _note_other_data(work, instance)
        warn(work.origin.remark)
    warn(task.origin.remark)
    if picture:
        _save_picture(report, picture)
    if target.is_report:
        from tracer.views.export.reports import check_report, report_title

        target.save_report(report_title(instance), check_report(report))
    elif as_json:
        with target.printing():
            say_json(report_form(report))
    else:
        fits_the_app = instance.n <= MAX_JOBS_IN_APP
        command = _stepper_command(file, given, instance) if fits_the_app else ""
        with target.printing():
            show(printed_report(report, width(), command, has_colour(), _lessons_for(report)))
    return 0 if report.correct else 1


def _lessons_for(report: Report) -> dict[str, str]:
    """The id of the lesson that treats each cause."""
    if not report.causes:  # and then the course need not be read
        return {}
    from tracer.course.lessons.catalogue import course
    from tracer.course.treatment import lesson_treating

    lessons = course()
    found = {id: lesson_treating(id, lessons) for id in report.mistakes}
    return {id: lesson.id for id, lesson in found.items() if lesson}


def _give_blank(instance: Instance, target: Out) -> None:
    if target.is_report:
        from tracer.views.export.reports import blank_report, report_title

        target.keep_aside()
        target.save_report(report_title(instance), blank_report(instance))
        return
    sheet = blank_answer(instance, with_rounds=instance.n <= _MOST_JOBS_WITH_ROUNDS)
    target.give_to_fill_in(dump_sheet(instance, sheet))


def _save_picture(report: Report, path: Path) -> None:
    chart = StudentChart(report)
    write_file(path, student_svg(chart, report.truth.instance))
    if not chart.panels:
        warn(nothing_to_draw())


def _note_other_data(work: Opened, instance: Instance) -> None:
    if holds_instance(work.document) and not work.holds(instance):
        work.origin.note(_("its own instance differs, and was not used"))


def _stepper_command(file: str, given: Given, instance: Instance) -> str:
    """The command that opens the same instance. Double quotes work in every shell."""
    path = printable(file)
    words = ["tracer step", f'"{path}"' if re.search(r"[^\w./:-]", path) else path]
    if given.m is not None:
        words.append(f"-m {given.m}")
    if given.order is not None:
        words.append(f"--order {','.join(map(str, instance.order))}")
    if given.pointing:
        words.append(str(given.pointing))
    if given.encoding:
        words.append(f"--encoding {given.encoding}")
    return " ".join(words)
