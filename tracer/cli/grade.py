import hashlib
from collections.abc import Iterator
from pathlib import Path

import click

from tracer.checking.report import Report
from tracer.classroom.class_file import require_class
from tracer.classroom.folder import ClassFolder
from tracer.classroom.grading import Grading
from tracer.classroom.hand_marks import HandMarkReader, remember_written
from tracer.classroom.marks import Grade, Marks
from tracer.classroom.marks_file import dump_marks
from tracer.classroom.submissions.identify_student import StudentMatcher
from tracer.classroom.submissions.paper_table import read_paper_tables
from tracer.classroom.submissions.read_batch import BatchReader
from tracer.classroom.variants import Variant, all_tries
from tracer.classroom.wrong_variant import WrongVariantDetector
from tracer.cli.options import TranslatedCommand, encoding_option, to_number
from tracer.cli.printing import echo, echo_lines, output_width, warn
from tracer.cli.progress_bar import with_progress
from tracer.core.time import Time
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.errors import InputError, printable, quoted
from tracer.files.atomic_write import is_same_file, unused_path
from tracer.files.decoding import origin_of, read_bytes
from tracer.files.source_location import join_with_count
from tracer.files.tables.write_table import Rows, encode_table
from tracer.files.transaction import Changes, transaction
from tracer.language import N_, _, current_language, using_language
from tracer.views.export import class_pages
from tracer.views.marking.class_report import class_summary, marks_table, moodle_warnings


@click.command(
    cls=TranslatedCommand,
    help=N_(
        "Mark a class. DIR is its folder; RETURNED is a folder or a zip of sheets, one sheet, or"
        " a table typed in from paper. Marks from earlier runs stay, and so does a score that"
        " you change in the table of marks. Without RETURNED, the table is only written again."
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
    points: Time | None,
    fresh: bool,
    encoding: str | None,
) -> None:
    folder, table = ClassFolder(Path(dir)), Path(out)
    batch = None if returned is None else Path(returned)
    _check_options(folder, batch, table, points, fresh)
    require_class(folder.path)
    with folder.locked(warn), transaction() as changes:
        variants = folder.read_class().variants
        marks = _read_marks(folder, variants, fresh)
        notices = list(_take_hand_marks(table, marks, variants, encoding))
        before = list(marks.grades(variants))
        if points is not None:
            marks.points = points or None
        if marks.table_digests and not marks.written:  # an older version kept no record of cells
            remember_written(marks, marks_table(before, marks.points))
        if fresh and folder.marking_files():
            marks, before = marks.without_sheets(), []
            notice = _("The earlier marks and feedback are kept in {path}.")
            notices.append(notice.format(path=printable(str(folder.archive_marks(changes)))))
        reports = {}
        if batch:
            grading = _mark_batch(folder, batch, table, variants, marks, encoding)
            reports = grading.reports
            notices += grading.notices
        grades = list(marks.grades(variants))
        if backup := _write_table(table, marks_table(grades, marks.points), marks, changes):
            notices.append(_("The old file is kept as {path}.").format(path=printable(str(backup))))
        with using_language(language or folder.detect_language() or current_language()):
            tries = [marks.grade_of_try(each) for each in all_tries(variants)]
            _write_pages(folder, tries, reports, changes)
        changes.write(folder.marks_file, dump_marks(marks), durable=True)
    if table.suffix.lower() == ".csv":  # Moodle's gradebook imports nothing else
        notices += moodle_warnings(grades)
    for notice in notices:
        warn(notice)
    echo_lines(class_summary(grades, before, bundled_lessons(), output_width()))
    done = _("The marks are in {path}, and a page for each student is in {folder}.")
    echo("\n" + printable(done.format(path=table, folder=folder.feedback)))


def _check_options(
    folder: ClassFolder, batch: Path | None, table: Path, points: Time | None, fresh: bool
) -> None:
    if table.suffix.lower() not in (".csv", ".xlsx"):
        message = _("{value} must end in .csv or .xlsx.")
        raise InputError(message.format(value=quoted(table, 80)), "--out")
    if any(path and is_same_file(table, path) for path in (batch, *folder.paper_tables)):
        raise InputError(_("This would overwrite the input. Choose another name."), "--out")
    if points is not None and points < 0:
        message = _("{value} cannot be full marks. Give a number above 0, such as 10.")
        raise InputError(message.format(value=quoted(points)), "--points")
    if fresh and batch is None:
        raise InputError(_("Name the work to mark again, after the class's folder."), "--fresh")


def _read_marks(folder: ClassFolder, variants: list[Variant], fresh: bool) -> Marks:
    try:
        return folder.read_marks(variants)
    except InputError:
        if fresh:  # which is the cure for a damaged record
            warn(_("The old record cannot be read, so type any marks by hand again."))
            return Marks()
        raise


def _digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _take_hand_marks(
    table: Path, marks: Marks, variants: list[Variant], encoding: str | None
) -> Iterator[str]:
    """Only from a table whose cells we have on record. Any other is just kept aside."""
    if table.name not in marks.table_points or not table.is_file():
        return
    data = read_bytes(table)
    if _digest(data) in marks.table_digests:
        return
    reader = HandMarkReader(marks, variants, marks.table_points[table.name])
    for sheet in read_paper_tables(data, origin_of(table), encoding)[:1]:
        reader.read(sheet)
    if reader.given:
        yield _("Taken as your own marks: {names}.").format(names=join_with_count(reader.given))
    if reader.taken_back:
        notice = _("The computed mark counts again for: {names}.")
        yield notice.format(names=join_with_count(reader.taken_back))
    if reader.without_id:
        notice = _("A mark counts only in a row with a student's id, and these have none: {names}.")
        yield notice.format(names=join_with_count(reader.without_id))
    if reader.ignored:
        notice = _(
            "Not taken as your own marks, since they look like old or rounded scores: {names}."
            " To insist on one, type it with ! after it."
        )
        yield notice.format(names=join_with_count(reader.ignored))


def _mark_batch(
    folder: ClassFolder,
    batch: Path,
    table: Path,
    variants: list[Variant],
    marks: Marks,
    encoding: str | None,
) -> Grading:
    earlier = folder.read_earlier_classes()
    matcher = StudentMatcher(variants, earlier)
    reader = BatchReader(
        matcher, encoding, lambda files: with_progress(files, len(files), _("Reading sheets")), warn
    )
    submissions = reader.read(
        batch, lambda path: folder.is_class_material(path) or is_same_file(path, table)
    )
    detector = WrongVariantDetector(all_tries(variants), earlier)
    grading = Grading(marks, matcher.variants, detector, folder.batch_name(batch))
    grading.add(submissions, lambda ids: with_progress(ids, len(ids), _("Marking")))
    return grading


def _write_table(path: Path, rows: Rows, marks: Marks, changes: Changes) -> Path | None:
    """Back up a file that we did not write, as it may hold the teacher's edits. Return the copy."""
    content = encode_table(path, rows)
    remember_written(marks, rows)
    marks.table_points[path.name] = marks.points
    if _digest(content) not in marks.table_digests:
        marks.table_digests.append(_digest(content))
    backup = None
    if path.is_file() and _digest(read_bytes(path)) not in marks.table_digests:
        backup = unused_path(path, f"{path.stem}.old")
        changes.copy(path, backup)
    changes.write(path, content, durable=True)
    return backup


def _write_pages(
    folder: ClassFolder, grades: list[Grade], reports: dict[str, Report | None], changes: Changes
) -> None:
    """The page of a sheet that was marked in an earlier run stays, but for a mark by hand."""
    changes.make_folder(folder.feedback)
    lessons = bundled_lessons()
    for grade in with_progress(grades, len(grades), _("Writing pages")):
        assert grade.variant
        id, path = grade.variant.id, folder.feedback_page(grade.variant.id)
        if id in reports or not grade.has_sheet:
            section = class_pages.render_feedback(grade, grade.variant, reports.get(id), lessons)
            page = class_pages.render_page(grade.name, [section])
        elif path.is_file():
            page = read_bytes(path).decode("utf-8", "replace")
        else:
            continue
        changes.write(path, class_pages.with_hand_mark(page, grade))
