"""Write a class's files in one transaction, backing up any work that they replace."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.classroom.class_file import dump_class
from tracer.classroom.enrolment import Enrolment
from tracer.classroom.folder import ClassFolder
from tracer.classroom.marks_file import dump_marks
from tracer.classroom.submissions.paper_table import PaperTable, read_paper_tables
from tracer.classroom.variants import Variant, all_tries
from tracer.errors import InputError
from tracer.files.answers import blank_answer, dump_sheet, read_answer
from tracer.files.atomic_write import unused_path
from tracer.files.decoding import origin_of, read_bytes
from tracer.files.fuzzy_match import fold_case
from tracer.files.instances import open_file
from tracer.files.tables.write_table import encode_table
from tracer.files.transaction import Changes


class ClassPages(NamedTuple):
    """The web pages of a class."""

    handouts: Mapping[str, str]  # by id
    worksheets: str
    key: str
    retake: str  # the new worksheets alone, or nothing


@dataclass
class Backups:
    class_folder: Path | None = None
    tables: list[Path] = field(default_factory=list)


def write_class(folder: ClassFolder, enrolment: Enrolment, pages: ClassPages) -> Backups:
    backups, variants = Backups(), enrolment.issued.variants
    is_update = folder.class_file.exists() and not enrolment.replaces_class
    changed = {variant.id for variant in enrolment.instance_changed}
    with folder.transaction() as changes:
        changes.make_folder(folder.handouts)
        if folder.generated_files() and (changed or not is_update):
            backups.class_folder = folder.back_up_class(changes)
        if not is_update:
            for path in folder.generated_files():
                changes.remove(path)
        elif changed:
            _remove_marks(changed, folder, variants, changes)

        for variant in all_tries(variants):
            sheet = folder.handouts / f"{variant.id}.yaml"
            is_unchanged = is_update and variant.id not in changed
            _write_sheet(sheet, variant, changes, keep_answers=is_unchanged)
            changes.write(sheet.with_suffix(".html"), pages.handouts[variant.id])
        changes.write(folder.worksheets, pages.worksheets)
        changes.write(folder.key, pages.key)
        if pages.retake:
            changes.write(folder.retake, pages.retake)
        for table in folder.paper_tables:
            if is_update and table.is_file():
                backups.tables += _update_paper_table(table, enrolment, changes)
            else:
                changes.write(table, encode_table(table, _make_empty_table(variants)))
        changes.write(folder.class_file, dump_class(enrolment.issued), durable=True)
    return backups


def _remove_marks(
    ids: set[str], folder: ClassFolder, variants: list[Variant], changes: Changes
) -> None:
    marks = folder.read_marks(variants)
    for id in ids:
        marks.by_id.pop(id, None)
        marks.by_hand.pop(id, None)
        marks.comments.pop(id, None)
        changes.remove(folder.feedback_page(id))
    changes.write(folder.marks_file, dump_marks(marks), durable=True)


def _write_sheet(path: Path, variant: Variant, changes: Changes, keep_answers: bool) -> None:
    blank = blank_answer(variant.instance, with_rounds=False)
    text = dump_sheet(variant.instance, blank, {"student": variant.student, "id": variant.id})
    if keep_answers and path.is_file() and read_bytes(path) != text.encode():
        try:
            opened = open_file(path)
            if not read_answer(opened.document, opened.origin, variant.instance).is_blank:
                return
        except InputError:
            return  # an unreadable file may still hold a student's work
    changes.write(path, text)


def _make_empty_table(variants: Sequence[Variant]) -> list[list[str]]:
    has_groups = any(variant.details.group for variant in variants)
    header = (
        ["id", "student", "group", *REQUIRED_FIELDS]
        if has_groups
        else ["id", "student", *REQUIRED_FIELDS]
    )
    return [header, *(_make_empty_row(variant, header) for variant in all_tries(variants))]


def _make_empty_row(variant: Variant, header: Sequence[str]) -> list[str]:
    cells = {"id": variant.id, "student": variant.student, "group": variant.details.group}
    return [cells.get(fold_case(label), "") for label in header]


def _update_paper_table(path: Path, enrolment: Enrolment, changes: Changes) -> list[Path]:
    """Carry what the teacher typed into the new table. Return the backup's path, if any."""
    rows = _make_empty_table(enrolment.issued.variants)
    origin = origin_of(path)
    try:
        tables = read_paper_tables(read_bytes(path), origin)
        is_used = (
            any(table.answer_columns() for table in tables) or bool(origin.skipped) or not tables
        )
    except InputError:
        tables, is_used = [], True  # an unreadable file may still hold the teacher's work
    if not is_used:
        changes.write(path, encode_table(path, rows))
        return []
    if not (
        enrolment.added or enrolment.retaken or enrolment.instance_changed or enrolment.renamed
    ):
        return []
    if len(tables) == 1 and "id" in map(fold_case, tables[0].header.cells):
        rows = _carry_over_rows(tables[0], enrolment)
    backup = unused_path(path, "paper-old")
    changes.copy(path, backup)
    changes.write(path, encode_table(path, rows))
    return [backup]


def _carry_over_rows(table: PaperTable, enrolment: Enrolment) -> list[list[str]]:
    width = max(len(line.cells) for line in (table.header, *table.lines))
    header, *rows = (
        [line.cell(column) for column in range(width)] for line in (table.header, *table.lines)
    )
    id_column = list(map(fold_case, header)).index("id")
    changed = {variant.id: variant for variant in enrolment.instance_changed}
    for row in rows:
        if variant := changed.get(fold_case(row[id_column])):  # answers to the old instance
            row[:] = _make_empty_row(variant, header)
        for column in table.name_columns:
            row[column] = enrolment.renamed.get(row[column], row[column])
    new = [*enrolment.retaken, *enrolment.added]
    return [header, *rows, *(_make_empty_row(variant, header) for variant in new)]
