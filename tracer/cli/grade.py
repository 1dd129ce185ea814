import os
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from tracer.classroom.class_file import require_class
from tracer.classroom.feedback_pages import write_feedback
from tracer.classroom.folder import ClassFolder
from tracer.classroom.grading_run import GradingRun
from tracer.classroom.marks_file import dump_marks
from tracer.cli.options import TranslatedCommand, encoding_option, to_number
from tracer.cli.printing import echo, echo_lines, output_width, warn
from tracer.cli.progress_bar import with_progress
from tracer.core.time import Time
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.errors import InputError, printable, quoted
from tracer.files.atomic_write import is_same_file
from tracer.language import N_, _, current_language, using_language
from tracer.views.export.class_pages import feedback_page
from tracer.views.marking.class_report import changed_marks, class_summary


@click.command(
    cls=TranslatedCommand,
    help=N_(
        "Mark a class. DIR is its folder; RETURNED is a folder or a zip of sheets, one sheet, or"
        " a table typed in from paper. Marks from earlier runs stay. To change one, type it under"
        " new_mark in the table of marks. Without RETURNED, the table is only written again."
    ),
)
@click.argument("dir")
@click.argument("returned", required=False)
@click.option(
    "--out",
    metavar="marks.csv",
    required=True,
    help=N_("Where to write the marks: .csv, or .xlsx for Excel."),
)
@click.option("--moodle", metavar="FILE", help=N_("Also write a .csv for Moodle's gradebook."))
@click.option(
    "--points",
    metavar="N",
    callback=to_number,
    help=N_("Also give each score out of N, from now on; 0 stops that."),
)
@click.option(
    "--fresh", is_flag=True, help=N_("Move the earlier marks to a backup, and start again.")
)
@encoding_option
@click.pass_obj
def grade(
    language: str | None,
    dir: str,
    returned: str | None,
    out: str,
    moodle: str | None,
    points: Time | None,
    fresh: bool,
    encoding: str | None,
) -> None:
    folder, table = ClassFolder(Path(dir)), Path(out)
    batch = None if returned is None else Path(returned)
    export = None if moodle is None else Path(moodle)
    targets = [table, export] if export else [table]
    _check_target(table, "--out", [batch, *folder.paper_tables], (".csv", ".xlsx"))
    if export:
        _check_target(export, "--moodle", [batch, *folder.paper_tables], (".csv",))
        if os.path.normcase(export.resolve()) == os.path.normcase(table.resolve()):
            raise InputError(_("--out names the same file. Choose another name."), "--moodle")
    _check_options(batch, points, fresh)
    require_class(folder.path)
    lessons = bundled_lessons()
    with folder.locked(warn), folder.transaction() as changes:
        issued = folder.read_class()
        run = GradingRun(folder, issued.variants, changes, encoding)
        run.read_marks(fresh)
        before = run.grades
        run.take_edits(targets, points)
        seen = [] if fresh else run.grades
        if fresh:
            run.start_again()
        if batch:
            run.mark_batch(batch, targets, _progress)
        run.write_tables(table, export)
        with using_language(language or issued.language or current_language()):
            write_feedback(run, lambda feedback: feedback_page(feedback, lessons), _progress)
        changes.write(folder.marks_file, dump_marks(run.marks), durable=True)
    for notice in run.notices:
        warn(notice)
    if lines := list(changed_marks(before, run.grades, run.marks.points)):
        echo("\n".join(lines) + "\n")
    echo_lines(class_summary(run.grades, seen, lessons, output_width()))
    done = _("The marks are in {path}, and a page for each student is in {folder}.")
    echo("\n" + printable(done.format(path=table, folder=folder.feedback)))
    if export:
        done = _("Import {path} into a Moodle item whose maximum grade is {points}.")
        echo(printable(done.format(path=export, points=run.marks.points)))


def _progress(items: Sequence[Any], title: str) -> Iterable[Any]:
    return with_progress(items, len(items), title)


def _check_target(
    path: Path, option: str, inputs: list[Path | None], suffixes: Sequence[str]
) -> None:
    if path.suffix.lower() not in suffixes:
        message = _("{value} must end in {endings}.")
        raise InputError(
            message.format(value=quoted(path, 80), endings=" / ".join(suffixes)), option
        )
    if any(other and is_same_file(path, other) for other in inputs):
        raise InputError(_("This would overwrite the input. Choose another name."), option)


def _check_options(batch: Path | None, points: Time | None, fresh: bool) -> None:
    if points is not None and points < 0:
        message = _("{value} cannot be full marks. Give a number above 0, such as 10.")
        raise InputError(message.format(value=quoted(points)), "--points")
    if fresh and batch is None:
        raise InputError(_("Name the work to mark again, after the class's folder."), "--fresh")
