from pathlib import Path

import click

from tracer.classroom.folder import ClassFolder
from tracer.classroom.grading import grade_class
from tracer.classroom.returned import PaperTable, Returned, read_sheet, sheet_files
from tracer.classroom.variants import Variant
from tracer.cli.options import Command, encoding_option
from tracer.cli.output import say, show, warn, width
from tracer.cli.progress_bar import with_progress
from tracer.course.lessons.catalogue import course
from tracer.errors import InputError, printable, quoted
from tracer.files.tables.spreadsheets import write_table
from tracer.files.writing import is_same_file
from tracer.language import N_, _
from tracer.views.class_report import class_summary, marks_table
from tracer.views.export import pages


@click.command(
    cls=Command,
    help=N_(
        "Mark a class. DIR is its folder; RETURNED is a folder of sheets, or one table typed in"
        " from paper."
    ),
)
@click.argument("dir")
@click.argument("returned")
@click.option(
    "--out",
    metavar="marks.csv",
    required=True,
    help=N_("Where to write the marks: .csv, or .xlsx for Excel."),
)
@encoding_option
def grade(dir: str, returned: str, out: str, encoding: str | None) -> None:
    folder, marks = ClassFolder(Path(dir)), Path(out)
    if marks.suffix.lower() not in (".csv", ".xlsx"):
        raise InputError(
            _("{value} must end in .csv or .xlsx.").format(value=quoted(out, 80)), "--out"
        )
    if is_same_file(marks, Path(returned)):
        raise InputError(_("This would overwrite the input. Choose another name."), "--out")
    variants = {variant.id: variant for variant in folder.variants()}
    sheets = _read_returned(Path(returned), variants, marks, encoding)
    grades = list(
        grade_class(with_progress(variants.values(), len(variants), _("Marking")), sheets)
    )
    write_table(marks, marks_table(grades))
    lessons = course()
    for mark in with_progress(grades, len(grades), _("Writing pages")):
        if variant := mark.variant:
            page = pages.page(variant.student, [pages.feedback(mark, variant, lessons)])
            folder.write_feedback(variant, page)
    show(class_summary(grades, lessons, width()))
    done = _("The marks are in {path}, and a page for each student is in {folder}.")
    say("\n" + printable(done.format(path=marks, folder=folder.feedback)))


def _read_returned(
    path: Path, variants: dict[str, Variant], marks: Path, encoding: str | None
) -> list[Returned]:
    if not path.is_dir():
        table = PaperTable(path, encoding)
        sheets = table.sheets(variants)
        warn(table.origin.remark)
        return sheets
    files = [file for file in sheet_files(path) if not is_same_file(file, marks)]
    return [
        read_sheet(file, printable(file.relative_to(path).as_posix()), variants, encoding)
        for file in with_progress(files, len(files), _("Reading sheets"))
    ]
