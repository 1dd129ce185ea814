"""Editing, opening and saving the shared instance, with a question before anything is lost."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path

from textual.message import Message
from textual.screen import Screen

from tracer.core.instance import Instance
from tracer.errors import printable
from tracer.files.instance_draft import require_processors
from tracer.files.numbers import parse_integer
from tracer.files.user_folder import load_preferences
from tracer.language import _
from tracer.session import AmbiguousTable, OpenResult, Session
from tracer.views.steps.narration import join_with_spaces


class FileActions:
    """Dialogs are imported when first needed, so that the first frame comes sooner."""

    def __init__(
        self, screen: Screen[None], session: Session, current_tab: Callable[[], str]
    ) -> None:
        self.screen, self.session, self.current_tab = screen, session, current_tab

    class SessionChanged(Message):
        """The screens must be built again. `tab` is the one to open then, if any."""

        def __init__(self, tab: str = "") -> None:
            super().__init__()
            self.tab = tab

    def changed(self, tab: str = "") -> None:
        self.screen.post_message(self.SessionChanged(tab))

    @property
    def trial_in_view(self) -> Instance | None:
        return self.session.trial if self.current_tab() == "optimize" else None

    def replace_session_or_ask(self, session: Session, loses_work: bool, tab: str = "") -> None:
        """`tab` is the screen to go to, if the session is taken."""
        if loses_work:
            from tracer.tui.dialogs.dialog import ask_to_save

            take = partial(self.take, session, tab)
            question = ask_to_save(_("Save"), keep=partial(self.save_all, then=take), drop=take)
            self.screen.app.push_screen(question)
        else:
            self.take(session, tab)

    def take(self, session: Session, tab: str = "") -> None:
        session.inherit_from(self.session)
        self.session = session
        self.changed(tab)
        self.show_file_notices()

    def show_remarks(self) -> None:
        for remark in self.session.remarks:
            self.screen.notify(remark, severity="warning", timeout=8, markup=False)
        self.session.remarks = []

    def show_file_notices(self) -> None:
        """Say what was skipped or guessed in reading the file, and ask for m if it had none."""
        self.show_remarks()
        if table := self.session.ambiguous_table:  # only as the app starts
            self.session.ambiguous_table = None
            self._ask_for_columns(table, loses_work=False)
        elif self.session.needs_m:
            from tracer.tui.dialogs.prompt import Prompt

            hint = _("The file does not say. How many processors has stage 2?")
            prompt = Prompt("m", hint, self._set_m, lambda m: self.changed())
            self.screen.app.push_screen(prompt, self._warn_if_no_m)

    def _ask_for_columns(self, table: AmbiguousTable, loses_work: bool) -> None:
        from tracer.tui.dialogs.column_picker import ColumnPicker

        take = partial(self.replace_session_or_ask, loses_work=loses_work)
        self.screen.app.push_screen(ColumnPicker(table.question, table.settle, take))

    def _set_m(self, text: str) -> int:
        m = require_processors(parse_integer(text))
        self.session.instance = replace(self.session.instance, m=m)
        self.session.needs_m = False
        return m

    def _warn_if_no_m(self, _closed: None) -> None:
        if self.session.needs_m:
            self.screen.notify(
                _("Showing m = 1. Press e to change it."), severity="warning", markup=False
            )

    def edit(self, begun: list[list[str]] | None = None) -> None:
        from tracer.tui.dialogs.editor import Editor

        shown = self.trial_in_view or self.session.instance

        def apply(instance: Instance) -> None:
            if instance != shown:
                self._warn_of_hidden_trial()
                self.session.change(instance)
                self.changed()

        self.screen.app.push_screen(Editor(shown, apply, begun))

    def type_new(self, tab: str) -> None:
        from tracer.tui.dialogs.editor import Editor

        def start(instance: Instance) -> None:
            session = Session(instance, edited=True)
            self.replace_session_or_ask(session, self.session.unsaved, tab)

        self.screen.app.push_screen(Editor(None, start))

    def _warn_of_hidden_trial(self) -> None:
        trial = self.session.trial
        if trial and self.session.trial_unsaved and not self.trial_in_view:
            remark = _("Optimize starts again. It had m = {m} and π = {order}.")
            self.session.remarks.append(
                remark.format(m=trial.m, order=join_with_spaces(trial.order))
            )

    def open(self) -> None:
        from tracer.tui.dialogs.files import OpenDialog

        self.screen.app.push_screen(OpenDialog(self.session.open, self.finish_opening))

    def finish_opening(self, opening: OpenResult | None, tab: str = "") -> None:
        if opening and opening.session.ambiguous_table:
            self._ask_for_columns(opening.session.ambiguous_table, opening.loses_work)
        elif opening:
            self.replace_session_or_ask(opening.session, opening.loses_work, tab)

    def save(self, then: Callable[[], None]) -> None:
        """Save what is on screen."""
        self._ask_for_a_name(then, of_trial=self.trial_in_view is not None)

    def save_all(self, then: Callable[[], None]) -> None:
        """Save each thing that is unsaved. If the user cancels, `then` is not called."""
        if self.session.unsaved:
            the_rest = partial(self.save_all, then)
            self._ask_for_a_name(the_rest, of_trial=not self.session.shared_unsaved)
        else:
            then()

    def _ask_for_a_name(self, then: Callable[[], None], of_trial: bool) -> None:
        from tracer.tui.dialogs.files import SaveDialog

        def report(path: Path) -> None:
            self.deliver(path)
            then()

        self.screen.app.push_screen(SaveDialog(self.session, of_trial, report))

    def report(self) -> None:
        from tracer.tui.dialogs.save_report import ReportDialog, author_prompt

        def deliver_all(paths: list[Path]) -> None:
            for path in paths:
                self.deliver(path)

        def ask_for_a_name() -> None:
            self.screen.app.push_screen(ReportDialog(self.session, self.current_tab(), deliver_all))

        if "author" in load_preferences():
            ask_for_a_name()
        else:
            self.screen.app.push_screen(author_prompt(ask_for_a_name))

    def deliver(self, path: Path) -> None:
        """The file has been written."""
        self.screen.notify(_("Saved as {path}").format(path=printable(str(path))), markup=False)

    def fresh(self, instance: Instance, tab: str) -> None:
        self.replace_session_or_ask(Session(instance), self.session.unsaved, tab)
