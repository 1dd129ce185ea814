"""What the five screens share: one instance, the sheet typed for it, and its file."""

from __future__ import annotations

import hashlib
import json
import os
import re
from collections.abc import Callable
from dataclasses import dataclass, field, replace
from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from tracer.core.instance import Instance
from tracer.core.timeline import Timeline
from tracer.course.lessons.saved_sheets import LessonSheets
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.errors import InputError
from tracer.files.answers import contains_only_answer, dump_sheet, read_answer, read_identity
from tracer.files.atomic_write import write_file
from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE, display_title, examples
from tracer.files.decoding import read_bytes
from tracer.files.editable_sheet import EditableSheet
from tracer.files.instance_draft import Order, ProcessorsUnknown
from tracer.files.instances import OpenedFile, dump_instance, load, open_file, require_app_size
from tracer.files.source_location import errors_at
from tracer.files.tables.stage_selection import ColumnSelection, LayoutUnknown
from tracer.language import LANGUAGES, _, using_language

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary

YAML_SUFFIXES = (".yaml", ".yml")
START_PAGE = -1  # the stepper's place before step 1

_COMMENT = re.compile(r"#.*\S")
_timeline_of = lru_cache(maxsize=1)(Timeline)


def fingerprint(value: object) -> str:
    return hashlib.sha256(json.dumps(value, default=str).encode()).hexdigest()[:20]


class AmbiguousTable(NamedTuple):
    """A table in which the user has to point at the stages, and what to make of it then."""

    question: LayoutUnknown
    settle: Callable[[ColumnSelection], Session]


@dataclass
class Session:
    instance: Instance
    name: str = ""  # of the file that it came from
    path: str = ""  # of that file, from the root
    source: str = ""  # the file, example or link, with its data as they were read
    first_source: str = ""  # a link or a table, if the work has since been saved as YAML
    file_answers: str = ""  # the `answers` that the file had, when it was last read or saved
    edited: bool = False
    is_restored: bool = False  # from a record, and not read from its source
    needs_m: bool = False  # the file gave none: m is 1 until the user is asked
    index: int = 0  # where the stepper stands
    sheet: EditableSheet = field(default_factory=EditableSheet)
    identity: dict[str, str] = field(default_factory=dict)  # a handout's student and id
    remarks: list[str] = field(default_factory=list)
    lessons: list[LessonSummary] | None = None
    lesson: LessonSummary | None = None
    lesson_sheets: LessonSheets = field(default_factory=LessonSheets, compare=False)
    ambiguous_table: AmbiguousTable | None = None  # until it is settled, an example stands in
    trial: Instance | None = None  # the copy on Optimize, while its order or m is different
    saved_trial: Instance | None = None
    mistakes: MistakeHistory = field(default_factory=MistakeHistory, compare=False)

    @staticmethod
    def on_example(name: str = OPENING_EXAMPLE) -> Session:
        return Session(load(examples()[name]), index=START_PAGE)

    @staticmethod
    def from_file(opened: OpenedFile, m: int | None = None, order: Order | None = None) -> Session:
        def settle(pointing: ColumnSelection) -> Session:
            return Session.from_opened(opened.with_selection(pointing), m, order)

        try:
            return Session.from_opened(opened, m, order)
        except LayoutUnknown as question:
            return replace(Session.on_example(), ambiguous_table=AmbiguousTable(question, settle))

    @staticmethod
    def from_opened(
        opened: OpenedFile, m: int | None = None, order: Order | None = None
    ) -> Session:
        draft, origin = opened.draft(), opened.origin
        try:
            session = Session(draft.build(m, order))
        except ProcessorsUnknown:
            session = Session(draft.build(1, order), needs_m=True)
        with errors_at(origin.at()):
            require_app_size(session.instance)
        session.identity = read_identity(opened.document)
        if opened.has_answer:
            try:
                session.load_answer(opened)
            except InputError as error:  # the instance is still worth opening
                session.remarks.append(str(error))
        if origin.notice:
            session.remarks.append(origin.notice)
        session.comes_from(origin.name)
        return session

    def comes_from(self, name: str) -> None:
        """Record that the file or example of this name holds what the session has now."""
        self.name, self.edited, self.file_answers = name, False, self.answers
        self.path = os.path.realpath(name) if os.path.isfile(name) else ""  # noqa: PTH113
        self.source = fingerprint([self.path or name, repr(self.instance)])

    def open(self, path: Path) -> Session:
        """A file with only an answer in it keeps the present instance."""
        opened = open_file(str(path))
        if not contains_only_answer(opened.document):
            return Session.from_file(opened)
        session = replace(self)
        session.load_answer(opened)
        session.remarks = [opened.origin.notice] if opened.origin.notice else []
        if session.sheet.answer(session.instance).is_blank:
            message = _("There is nothing here. Save the data and try again.")
            raise InputError(message, opened.origin.at())
        return session

    def inherit_from(self, old: Session) -> None:
        """Keep what has nothing to do with the instance."""
        self.mistakes, self.lessons, self.lesson_sheets = (
            old.mistakes,
            old.lessons,
            old.lesson_sheets,
        )

    def load_answer(self, opened: OpenedFile) -> None:
        self.sheet = EditableSheet(
            read_answer(opened.document, opened.origin, self.instance), self.instance.n
        )

    @property
    def timeline(self) -> Timeline:
        return _timeline_of(self.instance)

    @property
    def title(self) -> str:
        return display_title(self.instance.title) or Path(self.name).name or _("Untitled")

    @property
    def answers(self) -> str:
        """A fingerprint of the numbers on the sheet, however they were typed; or nothing."""
        cells = self.sheet.answer(self.instance).cells(self.instance.n)
        given = sorted(f"{cell} {value}" for cell, value in cells.items() if value is not None)
        return fingerprint(given) if given else ""

    @property
    def is_default_example(self) -> bool:
        is_example = any(map(self.is_on_example, (OPENING_EXAMPLE, ARTICLE_EXAMPLE)))
        return is_example and not self.sheet.filled_cells()

    def is_on_example(self, name: str) -> bool:
        return self.instance == load(examples()[name])

    @property
    def unsaved(self) -> bool:
        return self.shared_unsaved or self.trial_unsaved

    @property
    def shared_unsaved(self) -> bool:
        return self.edited or self.sheet.unsaved

    @property
    def trial_unsaved(self) -> bool:
        return self.trial is not None and self.trial != self.saved_trial

    def set_trial(self, instance: Instance) -> None:
        self.trial = None if instance == self.instance else instance

    def change(self, instance: Instance) -> None:
        self.trial = None
        if instance != self.instance:
            self.instance, self.edited = instance, True
            self.index = min(self.index, 0)  # the start page stays open
            if not self.sheet.answer(instance).is_blank:
                self.remarks.append(
                    _(
                        "Your answers on the Check screen are now marked against the changed"
                        " instance."
                    )
                )

    def save_trial(self, path: Path) -> None:
        """Without the sheet, whose answers are for another order or m."""
        assert self.trial
        write_file(path, dump_instance(self.trial))
        self.saved_trial = self.trial

    def save(self, path: Path) -> None:
        """The instance, and the sheet if anything is typed in it."""
        if problems := list(self.sheet.parse_errors(self.instance).values()):
            raise InputError(problems[0])
        write_file(path, self._as_yaml())
        if self.edited:
            self.first_source = ""
        elif Path(self.path).suffix.lower() not in YAML_SUFFIXES:
            self.first_source = self.first_source or self.source
        self.comes_from(str(path))
        self.sheet.mark_saved()

    def _as_yaml(self) -> str:
        answer = self.sheet.answer(self.instance)
        if answer.is_blank and not self.identity:
            return dump_instance(self.instance)
        return dump_sheet(self.instance, answer, self.identity)

    def can_save_back(self) -> bool:
        """Whether its own file is as it was, and holds nothing that saving would drop."""
        if Path(self.path).suffix.lower() not in YAML_SUFFIXES:
            return False
        try:
            on_disk = Session.from_opened(open_file(self.path))
            text = read_bytes(Path(self.path)).decode("utf-8", "replace")
        except InputError:
            return False
        comments = set(_COMMENT.findall(text))
        for language in LANGUAGES:
            with using_language(language):
                comments -= set(_COMMENT.findall(on_disk._as_yaml() + self._as_yaml()))
        is_unchanged = (on_disk.source, on_disk.answers) == (self.source, self.file_answers)
        return is_unchanged and not (comments or on_disk.remarks or on_disk.sheet.skipped)
