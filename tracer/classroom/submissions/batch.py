"""Everything that one run of `tracer grade` is given."""

import hashlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from pathlib import Path, PurePosixPath

from tracer.checking.answer import ASKED, Answer
from tracer.classroom.submissions.folder_or_zip import SubmittedFile, in_folder, in_zip, is_zip
from tracer.classroom.submissions.identify_student import Owner, Owners, Signs
from tracer.classroom.submissions.paper_table import PaperTable, paper_tables
from tracer.classroom.submissions.student_file import Typed
from tracer.classroom.submissions.submission import Submission
from tracer.core.instance import Instance
from tracer.errors import InputError, printable, quoted
from tracer.files.answers import answer_in, holds_instance
from tracer.files.decoding import origin_of, read_bytes
from tracer.files.instances import Opened
from tracer.files.source_location import Origin, all_named
from tracer.language import _


@dataclass
class BatchReader:
    owners: Owners
    encoding: str | None
    progress: Callable[[list[SubmittedFile]], Iterable[SubmittedFile]]
    tell: Callable[[str], None]  # what was skipped in a table

    def read(self, path: Path, is_ours: Callable[[Path], bool]) -> list[Submission]:
        if path.is_dir():
            return self._all_of(in_folder(path, is_ours))
        if is_zip(path):
            with in_zip(path) as submissions:
                return self._all_of(submissions)
        return self._one_file(path)

    def _all_of(self, submissions: list[SubmittedFile]) -> list[Submission]:
        return [work for each in self.progress(submissions) for work in self._submission(each)]

    def _one_file(self, path: Path) -> list[Submission]:
        """The teacher named it, so it is their table if it can be, and else one student's sheet."""
        origin, data = origin_of(path), read_bytes(path)
        work = self._sheet(printable(path.name), data)
        if work.id:
            tables = self._tables(data, origin)
        else:  # so that an error in reading it is the one that is shown
            tables = paper_tables(data, origin, self.encoding)
        has_one_row = sum(len(table.lines) for table in tables) == 1
        if tables and (work.problem or has_one_row or len(self._ids(tables)) > 1):
            return self._rows(tables, origin)
        if not (work.id or work.others):
            message = _(
                "Expected a folder or a zip of sheets, one sheet with its id, or a table with an id"
                " column, such as paper.xlsx."
            )
            raise InputError(message, origin.at())
        return [work]

    def _submission(self, submission: SubmittedFile) -> list[Submission]:
        name, origin = submission.name, Origin(submission.name)
        try:
            data = submission.read()
        except InputError as error:
            return [self._unreadable(Signs(name, path=name), "", error.message)]
        work, tables = self._sheet(name, data), self._tables(data, origin)
        if self._is_the_teachers(name, tables):
            try:
                if not any(table.columns() for table in tables):
                    self.tell(origin.remark)
                    return []  # it is as it was issued, or a table of marks
                return self._rows(tables, origin)
            except InputError as error:
                return [Submission(name, work.digest, problem=str(error))]
        with suppress(InputError):
            rows = [row for table in tables for row in table.works(self.owners)]
            is_one_row = len(rows) == 1 and rows[0].answer and rows[0].id == work.id
            if is_one_row and work.problem:
                return [replace(work, answer=rows[0].answer, problem="")]
        return [work]

    def _tables(self, data: bytes, origin: Origin) -> list[PaperTable]:
        try:
            return paper_tables(data, origin, self.encoding)
        except InputError:
            return []  # reading it as a sheet has met the same error

    def _ids(self, tables: list[PaperTable]) -> set[str]:
        return {id for table in tables for id in table.ids(self.owners)}

    def _is_the_teachers(self, name: str, tables: list[PaperTable]) -> bool:
        """A table that a student hands in must not give marks to their classmates."""
        ids = self._ids(tables)
        is_a_paper_table = len(ids) > 1 or (ids and PurePosixPath(name).stem.startswith("paper"))
        return bool(is_a_paper_table) and not self.owners.is_somebodys(name)

    def _rows(self, tables: list[PaperTable], origin: Origin) -> list[Submission]:
        if not any(part.field in ASKED for table in tables for part in table.columns()):
            message = _("The table has no answers. Type them under finish, processor, V, L or U.")
            raise InputError(message, origin.at())
        works = [work for table in tables for work in table.works(self.owners)]
        self.tell(origin.remark)
        return works

    def _sheet(self, name: str, data: bytes) -> Submission:
        digest, signs = hashlib.sha256(data).hexdigest(), Signs(name, path=name)
        try:
            typed = Typed(data, Origin(name), self.encoding)
        except InputError as error:
            return self._unreadable(signs, digest, error.message)
        typed.take_out_identity(self.owners)
        owner = self.owners.owner(signs._replace(id=typed.id, name=typed.name, group=typed.group))
        work = Submission(name, digest, owner.id, notes=owner.notes, others=owner.others)
        if owner.problem:
            return replace(work, problem=f"{name}: {owner.problem}")
        if earlier := self._earlier_variant_in(typed, owner.id):
            return replace(work, problem=f"{name}: {earlier.problem}")
        try:
            answer, notes = _answer_in(typed, self.owners.variants[owner.id].instance)
        except InputError as error:
            return replace(work, problem=str(error) if error.place else f"{name}: {error}")
        return replace(work, answer=answer, notes=(*notes, *work.notes))

    def _earlier_variant_in(self, typed: Typed, id: str) -> Owner | None:
        """A retake may keep the ids. An old handout is then known by its own numbers."""
        if id not in self.owners.earlier:
            return None
        folder, variant = self.owners.earlier[id]
        with suppress(InputError):
            opened = Opened(next(typed.readings()).document(Origin()), Origin())
            present = self.owners.variants[id].instance
            if opened.holds(variant.instance) and not opened.holds(present):
                return self.owners.of_an_earlier_class(folder, variant)
        return None

    def _unreadable(self, signs: Signs, digest: str, problem: str) -> Submission:
        """Its name or its folder may still show whose it is."""
        owner = self.owners.owner(signs)
        problem = f"{signs.source}: {problem}"
        return Submission(signs.source, digest, owner.id, problem=problem, others=owner.others)


def _answer_in(typed: Typed, instance: Instance) -> tuple[Answer, list[str]]:
    """By the first reading that works. If none does, the last one has the error in the sheet."""
    no_answer = InputError(_("No answer was found in it. Write rows such as V: 7 8 10."))
    if typed.is_words_alone:
        raise no_answer
    for reading in typed.readings():
        origin = Origin(typed.origin.name, skipped=dict(typed.origin.skipped))
        try:
            opened = Opened(reading.document(origin), origin)
            answer = answer_in(opened.document, origin, instance).without_rounds()
        except InputError as error:
            failure = error
            continue
        if answer.is_blank and (answer.skipped or not holds_instance(opened.document)):
            failure = no_answer
            continue
        skipped = [*answer.skipped, *map(quoted, reading.left_out)]
        return answer, list(_notes_on(opened, instance, skipped))
    raise failure


def _notes_on(opened: Opened, instance: Instance, skipped: list[str]) -> Iterator[str]:
    if holds_instance(opened.document) and not opened.holds(instance):
        yield _("The instance was changed; marked against the teacher's copy.")
    if skipped:
        yield _("Not marked: {names}.").format(names=all_named(skipped, 3))
    if opened.origin.notes:
        yield Origin(opened.origin.name, opened.origin.notes).remark
