import hashlib
from pathlib import Path

import click

from tracer.classroom.folder import ClassFolder
from tracer.classroom.grading import Grading
from tracer.classroom.marks import Grade, Marks
from tracer.classroom.marks_file import dump_marks
from tracer.classroom.submissions.identify_student import StudentMatcher
from tracer.classroom.submissions.read_batch import BatchReader
from tracer.classroom.wrong_variant import WrongVariantDetector
from tracer.cli.options import TranslatedCommand, encoding_option, to_number
from tracer.cli.printing import echo, echo_lines, output_width, warn
from tracer.cli.progress_bar import with_progress
from tracer.core.time import Time
from tracer.course.lessons.catalogue import LessonSummary, bundled_lessons
from tracer.errors import InputError, printable, quoted
from tracer.files.atomic_write import is_same_file, unused_path
from tracer.files.decoding import read_bytes
from tracer.files.tables.write_table import encode_table
from tracer.files.transaction import Changes, transaction
from tracer.language import N_, _
from tracer.views.export import class_pages
from tracer.views.marking.class_report import class_summary, marks_table


@click.command(
    cls=TranslatedCommand,
    help=N_(
        "Mark a class. DIR is its folder; RETURNED is a folder or a zip of sheets, one sheet, or"
        " a table typed in from paper. Marks from earlier runs stay."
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
@click.option(
    "--points", metavar="N", callback=to_number, help=N_("Also give each score out of N.")
)
@click.option(
    "--fresh", is_flag=True, help=N_("Move the earlier marks to a backup, and start again.")
)
@encoding_option
def grade(
    dir: str, returned: str, out: str, points: Time | None, fresh: bool, encoding: str | None
) -> None:
    folder, batch, table = ClassFolder(Path(dir)), Path(returned), Path(out)
    _check_options(folder, batch, table, points)
    variants, earlier = folder.read_class().variants, folder.read_earlier_classes()
    marks = Marks() if fresh else folder.read_marks(variants)
    matcher = StudentMatcher(variants, earlier)
    reader = BatchReader(
        matcher, encoding, lambda files: with_progress(files, len(files), _("Reading sheets")), warn
    )
    submissions = reader.read(
        batch, lambda path: folder.is_class_material(path) or is_same_file(path, table)
    )
    detector = WrongVariantDetector(variants, earlier)
    grading = Grading(marks, matcher.variants, detector, folder.batch_name(batch))
    grading.add(submissions, lambda ids: with_progress(ids, len(ids), _("Marking")))
    grades, lessons = list(marks.grades(variants)), bundled_lessons()

    notices = grading.notices
    with transaction() as changes:
        if fresh and folder.marking_files():
            notice = _("The earlier marks and feedback are kept in {path}.")
            notices.append(notice.format(path=printable(str(folder.archive_marks(changes)))))
        content = encode_table(table, marks_table(grades, points))
        if backup := _write_table(table, content, marks, changes):
            notices.append(_("The old file is kept as {path}.").format(path=printable(str(backup))))
        _write_pages(folder, grades, grading, lessons, changes)
        changes.write(folder.marks_file, dump_marks(marks), durable=True)
    for notice in notices:
        warn(notice)
    echo_lines(class_summary(grades, lessons, output_width()))
    done = _("The marks are in {path}, and a page for each student is in {folder}.")
    echo("\n" + printable(done.format(path=table, folder=folder.feedback)))


def _check_options(folder: ClassFolder, batch: Path, table: Path, points: Time | None) -> None:
    if table.suffix.lower() not in (".csv", ".xlsx"):
        message = _("{value} must end in .csv or .xlsx.")
        raise InputError(message.format(value=quoted(table, 80)), "--out")
    if any(is_same_file(table, path) for path in (batch, *folder.paper_tables)):
        raise InputError(_("This would overwrite the input. Choose another name."), "--out")
    if points is not None and points <= 0:
        message = _("{value} cannot be full marks. Give a number above 0, such as 10.")
        raise InputError(message.format(value=quoted(points)), "--points")


def _write_table(path: Path, content: bytes, marks: Marks, changes: Changes) -> Path | None:
    """Back up a file that we did not write, as it may hold the teacher's edits. Return the copy."""

    def digest(data: bytes) -> str:
        return hashlib.sha256(data).hexdigest()

    if digest(content) not in marks.table_digests:
        marks.table_digests.append(digest(content))
    backup = None
    if path.is_file() and digest(read_bytes(path)) not in marks.table_digests:
        backup = unused_path(path, f"{path.stem}.old")
        changes.copy(path, backup)
    changes.write(path, content, durable=True)
    return backup


def _write_pages(
    folder: ClassFolder,
    grades: list[Grade],
    grading: Grading,
    lessons: list[LessonSummary],
    changes: Changes,
) -> None:
    """The page of a sheet that was marked in an earlier run stays as it is."""
    changes.make_folder(folder.feedback)
    for grade in with_progress(grades, len(grades), _("Writing pages")):
        if grade.variant is None:
            continue
        id = grade.variant.id
        if id in grading.reports or grade.status != "marked":
            section = class_pages.render_feedback(
                grade, grade.variant, grading.reports.get(id), lessons
            )
            changes.write(folder.feedback_page(id), class_pages.render_page(grade.name, [section]))
