"""Editing, opening and saving the shared instance, and keeping the work on it."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from textual.message import Message
from textual.screen import Screen

from tracer.core.instance import Instance
from tracer.errors import InputError, printable
from tracer.files.instance_draft import require_processors
from tracer.files.numbers import parse_integer
from tracer.files.user_folder import load_preferences
from tracer.kept_work.recall import Recall, bring_back, find_earlier_work
from tracer.kept_work.record import Work
from tracer.kept_work.store import Keeper, Record, read_records
from tracer.language import _
from tracer.session import AmbiguousTable, Session
from tracer.tui.widgets.bars import TABS
from tracer.views.recent_work import label_records
from tracer.views.steps.narration import join_with_spaces

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary

_MOST_RECENT = 3


class FileActions:
    """Dialogs are imported when first needed, so that the first frame comes sooner."""

    def __init__(
        self, screen: Screen[None], session: Session, current_tab: Callable[[], str]
    ) -> None:
        self.screen, self.session, self.current_tab = screen, session, current_tab
        self.keeper = Keeper()
        self.conflict: Recall | None = None  # until the user is asked
        if not session.is_restored:
            self._recall()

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

    def current_work(self) -> Work:
        work = Work(self.session, self.current_tab())
        for dialog in self.screen.app.screen_stack:
            if getattr(dialog, "unsaved", False):
                work.editor = getattr(dialog, "typed")()  # noqa: B009  (its class loads late)
                work.is_homework = getattr(dialog, "instance") is None  # noqa: B009
        return work

    def keep(self) -> bool:
        """Whether the work is safe now."""
        is_safe = self.keeper.keep(self.current_work())
        for message in self.keeper.take_messages():
            self.screen.notify(message, severity="warning")
        return is_safe

    def _leave_this_work(self, then: Callable[[], object]) -> None:
        """It asks only if the work could not be kept."""
        if self.keep():
            then()
        else:
            from tracer.tui.dialogs.dialog import ask_to_save

            question = ask_to_save(_("Save"), keep=partial(self.save_all, then), drop=then)
            self.screen.app.push_screen(question)

    def take(self, session: Session, tab: str = "") -> None:
        """Work on this from now on. `tab` is the screen to go to."""

        has_new_answer = session.instance is self.session.instance  # from a file with no instance

        def switch() -> None:
            self._switch(session, tab)
            if not has_new_answer:
                self._recall()
            self.show_file_notices()

        if session.ambiguous_table:
            self._ask_for_columns(session.ambiguous_table)
        else:
            self._leave_this_work(switch)

    def _switch(self, session: Session, tab: str, record: Record | None = None) -> None:
        session.inherit_from(self.session)
        self.session = session
        self.keeper.begin(record)
        self.changed(tab)

    def _recall(self) -> None:
        recall = find_earlier_work(self.session)
        if recall and recall.question:
            self.conflict = recall
        elif recall:
            self._bring_back(recall.record)

    def _bring_back(self, record: Record) -> None:
        bring_back(record.work.session, self.session)
        self.keeper.begin(record)
        if record.work.editor:
            self.screen.call_later(self.reopen_editor, record.work)

    def _ask_which_to_keep(self, conflict: Recall) -> None:
        from tracer.tui.dialogs.dialog import Menu

        def take_the_kept_work() -> None:
            self._bring_back(conflict.record)
            self.changed()

        items: dict[str, Callable[[], object]] = {
            _("What I typed last time"): take_the_kept_work,
            _("What I have just opened"): self.show_file_notices,
        }
        self.screen.app.push_screen(Menu(_("Which do you want?"), items, conflict.question))

    def recent_work(self) -> dict[str, Callable[[], object]]:
        """By label, the latest first, without the work that is open."""
        from tracer.tui.dialogs.dialog import Menu

        self.keep()
        records = [record for record in read_records() if record.path != self.keeper.path]
        items: dict[str, Callable[[], object]] = {
            label: partial(self.resume, record) for label, record in label_records(records)
        }
        if len(items) <= _MOST_RECENT + 1:
            return items
        show_all = partial(self.screen.app.push_screen, Menu(_("All your work"), items))
        return dict(list(items.items())[:_MOST_RECENT]) | {_("All your work") + "…": show_all}

    def resume(self, record: Record) -> None:
        def switch() -> None:
            tab = record.work.tab
            self._switch(record.work.session, tab if tab in TABS else "step", record)
            self.reopen_editor(record.work)
            self.show_file_notices()

        self._leave_this_work(switch)

    def reopen_editor(self, work: Work) -> None:
        if work.editor and work.is_homework:
            self.type_homework(work.editor)
        elif work.editor:
            self.edit(work.editor)

    def forget(self) -> None:
        from tracer.tui.dialogs.dialog import Menu

        text = _(
            "All kept work, the sheets of lessons and your name will be deleted. Your own files,"
            " your progress and your list of mistakes stay."
        )
        items = {_("Forget my work"): self.delete_all_work}
        self.screen.app.push_screen(Menu(_("Are you sure?"), items, text))

    def delete_all_work(self) -> None:
        self.session.lesson_sheets.forget()
        self._switch(Session.on_example(), "step")
        try:
            self.keeper.forget()
        except InputError as error:
            self.session.remarks.append(str(error))

    def show_remarks(self) -> None:
        for remark in self.session.remarks:
            self.screen.notify(remark, severity="warning")
        self.session.remarks = []

    def show_file_notices(self) -> None:
        """Say what was skipped or guessed in reading the file, and ask for m if it had none."""
        self.show_remarks()
        if table := self.session.ambiguous_table:  # only as the app starts
            self.session.ambiguous_table = None
            self._ask_for_columns(table)
        elif conflict := self.conflict:
            self.conflict = None
            self._ask_which_to_keep(conflict)
        elif self.session.needs_m:
            from tracer.tui.dialogs.prompt import Prompt

            hint = _("The file does not say. How many processors has stage 2?")
            prompt = Prompt("m", hint, self._set_m, lambda m: self.changed())
            prompt.input.add_class("-number")
            self.screen.app.push_screen(prompt, self._warn_if_no_m)

    def _ask_for_columns(self, table: AmbiguousTable) -> None:
        from tracer.tui.dialogs.column_picker import ColumnPicker

        self.screen.app.push_screen(ColumnPicker(table.question, table.settle, self.take))

    def _set_m(self, text: str) -> int:
        m = require_processors(parse_integer(text))
        self.session.instance = replace(self.session.instance, m=m)
        self.session.needs_m = False
        return m

    def _warn_if_no_m(self, _closed: None) -> None:
        if self.session.needs_m:
            self.screen.notify(_("Showing m = 1. Press e to change it."), severity="warning")

    def edit(self, begun: list[list[str]] | None = None) -> None:
        from tracer.tui.dialogs.editor import Editor

        shown = self.trial_in_view or self.session.instance

        def apply(instance: Instance) -> None:
            if instance != shown:
                self._warn_of_hidden_trial()
                self.session.change(instance)
                self.changed()

        self.screen.app.push_screen(Editor(shown, apply, begun))

    def type_homework(self, begun: list[list[str]] | None = None) -> None:
        from tracer.tui.dialogs.editor import Editor

        def start(instance: Instance) -> None:
            self.take(Session(instance, edited=True), "check")

        self.screen.app.push_screen(Editor(None, start, begun))

    def _warn_of_hidden_trial(self) -> None:
        trial = self.session.trial
        if trial and self.session.trial_unsaved and not self.trial_in_view:
            remark = _("Optimize starts again. It had m = {m} and π = {order}.")
            self.session.remarks.append(
                remark.format(m=trial.m, order=join_with_spaces(trial.order))
            )

    def open(self) -> None:
        from tracer.tui.dialogs.files import OpenDialog

        self.screen.app.push_screen(OpenDialog(self.session.open, self.take, self.recent_work()))

    def save(self) -> None:
        """Save what is on screen, with no question if it goes safely back to its own file."""
        if self.trial_in_view or not self.session.can_save_back():
            self.save_as()
            return
        try:
            self.session.save(Path(self.session.path))
            self.deliver(Path(self.session.name))
        except InputError as error:
            self.screen.notify(str(error), severity="error")

    def save_as(self) -> None:
        self._ask_for_a_name(self.keep, of_trial=self.trial_in_view is not None)

    def save_all(self, then: Callable[[], object]) -> None:
        """Save each thing that is unsaved. If the user cancels, `then` is not called."""
        if self.session.unsaved:
            the_rest = partial(self.save_all, then)
            self._ask_for_a_name(the_rest, of_trial=not self.session.shared_unsaved)
        else:
            then()

    def _ask_for_a_name(self, then: Callable[[], object], of_trial: bool) -> None:
        from tracer.tui.dialogs.files import SaveDialog

        def report(path: Path) -> None:
            self.deliver(path)
            then()

        self.screen.app.push_screen(SaveDialog(self.session, of_trial, report))

    def report(self, lessons: list[LessonSummary] | None = None) -> None:
        """On what the screen shows, or else on the progress in these lessons."""
        from tracer.tui.dialogs.save_report import ProgressDialog, ReportDialog, author_prompt

        def deliver_all(paths: list[Path]) -> None:
            for path in paths:
                self.deliver(path)

        def ask_for_a_name() -> None:
            if lessons:
                self.screen.app.push_screen(ProgressDialog(lessons, deliver_all))
            else:
                tab = self.current_tab()
                self.screen.app.push_screen(ReportDialog(self.session, tab, deliver_all))

        if "author" in load_preferences():
            ask_for_a_name()
        else:
            self.screen.app.push_screen(author_prompt(ask_for_a_name))

    def deliver(self, path: Path) -> None:
        """The file has been written."""
        self.screen.notify(_("Saved as {path}").format(path=printable(str(path))))
