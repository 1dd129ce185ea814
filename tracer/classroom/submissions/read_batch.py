"""Read the folder, zip or file given to `tracer grade` into submissions."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from tracer.checking.answer import REQUIRED_FIELDS, Answer
from tracer.classroom.notes import Text, note
from tracer.classroom.submissions.extract_answer import StudentFile
from tracer.classroom.submissions.folder_or_zip import SubmittedFile, is_zip, list_folder, open_zip
from tracer.classroom.submissions.identify_student import OwnerClues, StudentMatch, StudentMatcher
from tracer.classroom.submissions.paper_table import PaperTable, read_paper_tables
from tracer.classroom.submissions.submission import Submission
from tracer.core.instance import Instance
from tracer.errors import InputError, printable, quoted
from tracer.files.answers import contains_instance, read_answer
from tracer.files.decoding import origin_of, read_bytes
from tracer.files.instances import OpenedFile
from tracer.files.source_location import Origin, join_with_count
from tracer.language import N_, _


@dataclass
class BatchReader:
    matcher: StudentMatcher
    encoding: str | None
    progress: Callable[[list[SubmittedFile]], Iterable[SubmittedFile]]
    warn: Callable[[str], None]  # reports what was skipped in a table

    def read(self, path: Path, should_skip: Callable[[Path], bool]) -> list[Submission]:
        if path.is_dir():
            return self._read_files(list_folder(path, should_skip))
        if is_zip(path):
            with open_zip(path) as files:
                return self._read_files(files)
        return self._read_single_file(path)

    def _read_files(self, files: list[SubmittedFile]) -> list[Submission]:
        return [submission for file in self.progress(files) for submission in self._read_file(file)]

    def _read_single_file(self, path: Path) -> list[Submission]:
        """The teacher chose this file, so try it as their table, then as one student's sheet."""
        origin, data = origin_of(path), read_bytes(path)
        submission = self._read_sheet(printable(path.name), data)
        if submission.id:
            tables = self._try_read_tables(data, origin)
        else:  # let an error in the table reach the user
            tables = read_paper_tables(data, origin, self.encoding)
        has_one_row = sum(len(table.lines) for table in tables) == 1
        if tables and (submission.problem or has_one_row or len(self._collect_ids(tables)) > 1):
            return self._read_rows(tables, origin)
        if not (submission.id or submission.other_ids):
            message = _(
                "Expected a folder or a zip of sheets, one sheet with its id, or a table with an id"
                " column, such as paper.xlsx."
            )
            raise InputError(message, origin.at())
        return [submission]

    def _read_file(self, file: SubmittedFile) -> list[Submission]:
        name, origin = file.name, Origin(file.name)
        try:
            data = file.read()
        except InputError as error:
            return [self._make_unreadable(OwnerClues(name, path=name), "", error.message)]
        submission, tables = self._read_sheet(name, data), self._try_read_tables(data, origin)
        if self._is_teacher_table(name, tables):
            try:
                if not any(table.answer_columns() for table in tables):
                    self.warn(origin.notice)
                    return []  # an unfilled paper table, or a table of marks
                return self._read_rows(tables, origin)
            except InputError as error:
                return [Submission(name, submission.digest, problem=str(error))]
        with suppress(InputError):
            rows = [row for table in tables for row in table.read_submissions(self.matcher)]
            is_one_row = len(rows) == 1 and rows[0].answer and rows[0].id == submission.id
            if is_one_row and submission.problem:
                return [replace(submission, answer=rows[0].answer, problem="")]
        return [submission]

    def _try_read_tables(self, data: bytes, origin: Origin) -> list[PaperTable]:
        try:
            return read_paper_tables(data, origin, self.encoding)
        except InputError:
            return []  # reading it as a sheet has already given this error

    def _collect_ids(self, tables: list[PaperTable]) -> set[str]:
        return {id for table in tables for id in table.student_ids(self.matcher)}

    def _is_teacher_table(self, name: str, tables: list[PaperTable]) -> bool:
        """A table that a student hands in must not give marks to their classmates."""
        ids = self._collect_ids(tables)
        is_paper_table = len(ids) > 1 or (ids and PurePosixPath(name).stem.startswith("paper"))
        return bool(is_paper_table) and not self.matcher.path_names_student(name)

    def _read_rows(self, tables: list[PaperTable], origin: Origin) -> list[Submission]:
        if not any(
            part.field in REQUIRED_FIELDS for table in tables for part in table.answer_columns()
        ):
            message = _("The table has no answers. Type them under finish, processor, V, L or U.")
            raise InputError(message, origin.at())
        submissions = [
            submission for table in tables for submission in table.read_submissions(self.matcher)
        ]
        self.warn(origin.notice)
        return submissions

    def _read_sheet(self, name: str, data: bytes) -> Submission:
        digest, clues = hashlib.sha256(data).hexdigest(), OwnerClues(name, path=name)
        try:
            file = StudentFile(data, Origin(name), self.encoding)
        except InputError as error:
            return self._make_unreadable(clues, digest, error.message)
        file.extract_identity(self.matcher)
        owner = self.matcher.identify(clues._replace(id=file.id, name=file.name, group=file.group))
        submission = owner.to_submission(name, digest)
        if submission.problem:
            return submission
        if earlier := self._detect_earlier_variant(file, owner.id):
            return replace(submission, problem=earlier.to_submission(name, digest).problem)
        try:
            answer, notes = _parse_answer(file, self.matcher.variants[owner.id].instance)
        except InputError as error:
            return replace(submission, problem=str(error) if error.place else f"{name}: {error}")
        return replace(submission, answer=answer, notes=(*notes, *submission.notes))

    def _detect_earlier_variant(self, file: StudentFile, id: str) -> StudentMatch | None:
        """A retake may keep the ids. An old handout is then recognised by its instance."""
        if id not in self.matcher.earlier:
            return None
        folder, variant = self.matcher.earlier[id]
        with suppress(InputError):
            opened = OpenedFile(next(file.parse_candidates()).parse(Origin()), Origin())
            current = self.matcher.variants[id].instance
            if opened.matches_instance(variant.instance) and not opened.matches_instance(current):
                return self.matcher.reject_earlier_variant(folder, variant)
        return None

    def _make_unreadable(self, clues: OwnerClues, digest: str, problem: str) -> Submission:
        """The file's name or folder may still identify the student."""
        owner = self.matcher.identify(clues)
        problem = f"{clues.source}: {problem}"
        return Submission(
            clues.source, digest, owner.id, problem=problem, other_ids=owner.other_ids
        )


def _parse_answer(file: StudentFile, instance: Instance) -> tuple[Answer, list[Text]]:
    """Use the first candidate that parses. If none does, the last error is the sheet's own."""
    no_answer = InputError(_("No answer was found in it. Write rows such as V: 7 8 10."))
    if file.is_prose_only:
        raise no_answer
    for candidate in file.parse_candidates():
        origin = Origin(file.origin.name, skipped=dict(file.origin.skipped))
        try:
            opened = OpenedFile(candidate.parse(origin), origin)
            answer = read_answer(opened.document, origin, instance).without_rounds()
        except InputError as error:
            failure = error
            continue
        if answer.is_blank and (answer.skipped or not contains_instance(opened.document)):
            failure = no_answer
            continue
        skipped = [*answer.skipped, *map(quoted, candidate.dropped_lines)]
        return answer, list(_make_notes(opened, instance, skipped))
    raise failure


def _make_notes(opened: OpenedFile, instance: Instance, skipped: list[str]) -> Iterator[Text]:
    if contains_instance(opened.document) and not opened.matches_instance(instance):
        yield note(N_("The instance was changed; marked against the teacher's copy."))
    if skipped:
        yield note(N_("Not marked: {names}."), names=join_with_count(skipped, 3))
    if opened.origin.notes:
        yield Origin(opened.origin.name, opened.origin.notes).notice
