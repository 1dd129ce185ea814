import re
from pathlib import Path

import click

from tracer.checking.report import Report, check_answer
from tracer.cli.options import InstanceOptions, TranslatedCommand, instance_options, json_option
from tracer.cli.output_files import OutputTarget, author_option, out_option, validate_svg_path
from tracer.cli.printing import echo_json, echo_lines, has_colour, output_width, warn
from tracer.core.instance import Instance
from tracer.errors import InputError, printable
from tracer.files.answers import blank_answer, contains_instance, dump_sheet, read_answer
from tracer.files.atomic_write import write_file
from tracer.files.instances import OpenedFile, open_file
from tracer.files.limits import MAX_JOBS_IN_APP
from tracer.files.source_location import errors_at
from tracer.language import N_, _
from tracer.views.charts.student_gantt import StudentChart, no_chart_message
from tracer.views.export.json_output import report_to_dict
from tracer.views.export.student_svg import student_svg
from tracer.views.marking.marked_sheet import report_lines, shown_mistakes

_MAX_JOBS_WITH_ROUNDS = 30


@click.command(
    cls=TranslatedCommand,
    help=N_("Mark a hand calculation. It is in the file ANSWER, or in an answer: block in FILE."),
)
@click.argument("file")
@click.argument("answer", required=False)
@click.option("--blank", is_flag=True, help=N_("Print an empty answer sheet for FILE."))
@click.option("--svg", metavar="OUT", help=N_("Also save your own schedule as a picture."))
@out_option
@author_option
@instance_options
@json_option
def check(
    file: str,
    answer: str | None,
    blank: bool,
    svg: str | None,
    out: str | None,
    author: str,
    as_json: bool,
    options: InstanceOptions,
) -> int:
    inputs = [file, answer or file]
    target = OutputTarget(out, inputs, as_json)
    svg_path = validate_svg_path(svg, inputs, target)
    instance_file = options.open(file)
    instance = instance_file.draft().build(options.m, options.order)
    if blank and svg is not None:
        raise InputError(_("An empty sheet has no schedule to draw. Leave out --blank."), "--svg")
    if blank:
        warn(instance_file.origin.notice)
        _write_blank_sheet(instance, author, target)
        return 0
    answer_file = instance_file
    if answer is not None and answer != file:
        answer_file = open_file(answer, options.encoding)
    if answer_file is instance_file and not instance_file.has_answer:
        message = _(
            "There is no answer in this file. Name an answer file after it, make one with --blank,"
            " or type yours on the Check screen of tracer step."
        )
        raise InputError(message, instance_file.origin.at())
    with errors_at(answer_file.origin.at()):
        student_answer = read_answer(answer_file.document, answer_file.origin, instance)
        report = check_answer(instance, student_answer)
    if answer_file is not instance_file:
        _note_different_instance(answer_file, instance)
        warn(answer_file.origin.notice)
    warn(instance_file.origin.notice)
    if svg_path:
        _save_svg(report, svg_path)
    if target.is_report:
        from tracer.views.export.command_reports import check_report

        target.save_report(instance, author, check_report(report))
    elif as_json:
        with target.capture_stdout():
            echo_json(report_to_dict(report))
    else:
        fits_in_app = instance.n <= MAX_JOBS_IN_APP
        command = _stepper_command(file, options, instance) if fits_in_app else ""
        with target.capture_stdout():
            lesson = _find_lesson(report)
            echo_lines(report_lines(report, output_width(), command, has_colour(), lesson))
    return 0 if report.correct else 1


def _find_lesson(report: Report) -> str:
    """The id of the lesson on the first cause that is shown, if there is one."""
    mistakes = shown_mistakes(report)
    if not mistakes:  # avoids loading the course
        return ""
    from tracer.course.lessons.catalogue import bundled_lessons, find_lesson_for_mistake

    lesson = find_lesson_for_mistake(mistakes[0], bundled_lessons())
    return lesson.id if lesson else ""


def _write_blank_sheet(instance: Instance, author: str, target: OutputTarget) -> None:
    if target.is_report:
        from tracer.views.export.sheet_blocks import blank_sheet_blocks

        target.back_up()
        target.save_report(instance, author, blank_sheet_blocks(instance))
        return
    sheet = blank_answer(instance, with_rounds=instance.n <= _MAX_JOBS_WITH_ROUNDS)
    target.write_template(dump_sheet(instance, sheet))


def _save_svg(report: Report, path: Path) -> None:
    chart = StudentChart(report)
    write_file(path, student_svg(chart, report.truth.instance))
    if not chart.panels:
        warn(no_chart_message())


def _note_different_instance(answer_file: OpenedFile, instance: Instance) -> None:
    if contains_instance(answer_file.document) and not answer_file.matches_instance(instance):
        answer_file.origin.note(_("its own instance differs, and was not used"))


def _stepper_command(file: str, options: InstanceOptions, instance: Instance) -> str:
    """The command that opens the same instance. Double quotes work in every shell."""
    path = printable(file)
    words = ["tracer step", f'"{path}"' if re.search(r"[^\w./:-]", path) else path]
    if options.m is not None:
        words.append(f"-m {options.m}")
    if options.order is not None:
        words.append(f"--order {','.join(map(str, instance.order))}")
    if options.selection:
        words.append(str(options.selection))
    if options.encoding:
        words.append(f"--encoding {options.encoding}")
    return " ".join(words)
