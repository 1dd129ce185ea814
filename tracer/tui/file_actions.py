"""Editing, opening and saving the shared instance, with a question before anything is lost."""

from collections.abc import Callable
from dataclasses import replace

from textual.screen import Screen

from tracer.core.instance import Instance
from tracer.errors import InputError, printable
from tracer.files.answers import holds_only_answer
from tracer.files.draft import require_processors
from tracer.files.instances import open_file
from tracer.files.numbers import parse_whole
from tracer.files.typed_sheet import TypedSheet
from tracer.language import _
from tracer.session import Session


class FileActions:
    """Dialogs are imported when first needed, so that the first frame comes sooner."""

    def __init__(
        self, screen: Screen[None], session: Session, changed: Callable[[], object]
    ) -> None:
        self.screen, self.session, self.changed = screen, session, changed

    def unless_unsaved(self, go_on: Callable[[], object], unsaved: bool | None = None) -> None:
        if self.session.unsaved if unsaved is None else unsaved:
            from tracer.tui.dialogs.dialog import confirm_dropping

            self.screen.app.push_screen(confirm_dropping(go_on))
        else:
            go_on()

    def take(self, session: Session) -> None:
        self.session = session
        self.changed()
        self.introduce()

    def say_remarks(self) -> None:
        for remark in self.session.remarks:
            self.screen.notify(remark, severity="warning", timeout=8, markup=False)
        self.session.remarks = []

    def introduce(self) -> None:
        """Say what was skipped or guessed in reading the file, and ask for m if it had none."""
        self.say_remarks()
        if self.session.needs_m:
            from tracer.tui.dialogs.prompt import Prompt

            hint = _("The file does not say. How many processors has stage 2?")
            self.screen.app.push_screen(Prompt("m", hint, self._set_m), self._without_m)

    def _set_m(self, text: str) -> None:
        self.session.instance = replace(
            self.session.instance, m=require_processors(parse_whole(text))
        )
        self.session.needs_m = False
        self.changed()

    def _without_m(self, answered: bool | None) -> None:
        if not answered:
            self.screen.notify(
                _("Showing m = 1. Press e to change it."), severity="warning", markup=False
            )

    def edit(self) -> None:
        from tracer.tui.dialogs.editor import Editor

        def apply(instance: Instance | None) -> None:
            if instance and instance != self.session.instance:
                self.session.change(instance)
                self.changed()

        self.screen.app.push_screen(Editor(self.session.instance), apply)

    def open(self) -> None:
        from tracer.tui.dialogs.files import OpenDialog, typed_path

        def use(text: str) -> None:
            opened = open_file(str(typed_path(text)))
            if holds_only_answer(opened.document):
                session = replace(self.session, sheet=TypedSheet())
                session.take_answer(opened)
                if session.sheet.answer(session.instance).is_blank:
                    raise InputError(
                        _("There is nothing here. Save the data and try again."), opened.origin.at()
                    )
                unsaved = self.session.sheet.unsaved
            else:
                session, unsaved = Session.from_opened(opened), self.session.unsaved
            chosen[:] = [lambda: self.unless_unsaved(lambda: self.take(session), unsaved)]

        chosen: list[Callable[[], None]] = []
        self.screen.app.push_screen(OpenDialog(use), lambda done: chosen[0]() if done else None)

    def save(self, then: Callable[[], None]) -> None:
        from tracer.tui.dialogs.files import SaveDialog

        def report(saved: bool | None) -> None:
            if saved:
                self.screen.notify(
                    _("Saved as {path}").format(path=printable(self.session.name)), markup=False
                )
                then()

        self.screen.app.push_screen(SaveDialog(self.session), report)

    def fresh(self) -> None:
        from tracer.course.practice.maker import practice_instance

        self.unless_unsaved(lambda: self.take(Session(practice_instance())))
