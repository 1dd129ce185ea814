"""The commands that lead to another piece of work: a file, kept work, or a new homework."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from textual.screen import Screen

from tracer.core.instance import Instance
from tracer.errors import InputError
from tracer.files.instance_draft import require_processors
from tracer.files.numbers import parse_integer
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import TABS
from tracer.views.work_text import record_label
from tracer.work.files import Opened, open_path
from tracer.work.record import Record
from tracer.work.session import Session
from tracer.work.workspace import Workspace

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary

_MOST_RECENT = 3

Items = dict[str, Callable[[], object]]


class OpeningCommands(Screen[None]):
    """A part of the window. Dialogs are imported when first needed, for a sooner first frame."""

    workspace: Workspace
    tab: str

    async def show_work(self, tab: str) -> None:
        """The work, or its instance, may be another one now."""
        raise NotImplementedError

    async def start_lesson(self, lesson: LessonSummary, record: Record | None = None) -> None:
        raise NotImplementedError

    async def take(self, opened: Opened, tab: str = "") -> None:
        """Work on this from now on. By default, anything with answers is shown on Check."""
        if not opened.ambiguous_table:
            opened = self.workspace.open(opened)
            await self.show_work(tab or ("check" if opened.session.work.sheets else self.tab))
        self.tell_about(opened)

    def take_later(self, opened: Opened) -> None:
        self.call_later(self.take, opened)

    def tell_about(self, opened: Opened) -> None:
        """Say what was skipped or guessed in reading the file, and ask what it leaves open."""
        for remark in opened.remarks:
            self.notify(remark, severity="warning")
        if opened.hint:
            self.notify(opened.hint)
        if table := opened.ambiguous_table:
            from tracer.tui.dialogs.column_picker import ColumnPicker

            self.app.push_screen(ColumnPicker(table.question, table.settle, self.take_later))
        elif opened.session.origin.needs_m:
            self._ask_for_m(opened.session)

    def _ask_for_m(self, session: Session) -> None:
        from tracer.tui.dialogs.prompt import Prompt

        def with_m(text: str) -> Instance:
            return replace(session.instance, m=require_processors(parse_integer(text)))

        def apply(instance: Instance) -> None:
            session.change(replace(session.work, instance=instance), "m")
            session.set_origin(replace(session.origin, needs_m=False))
            self.call_later(self.show_work, self.tab)

        def warn_if_unanswered(_closed: None) -> None:
            if session.origin.needs_m:
                self.notify(_("Showing m = 1. Press e to change it."), severity="warning")

        hint = _("The file does not say. How many processors has stage 2?")
        prompt = Prompt("m", hint, with_m, apply)
        prompt.input.add_class("-number")
        self.app.push_screen(prompt, warn_if_unanswered)

    def do_open(self) -> None:
        from tracer.tui.dialogs.files import OpenDialog

        read = partial(open_path, session=self.workspace.session)
        self.app.push_screen(OpenDialog(read, self.take_later, self.latest_work()))

    async def on_pane_example_requested(self, message: Pane.ExampleRequested) -> None:
        await self.take(Opened(Session.on_example(message.name)), "step")

    async def on_pane_trial_applied(self) -> None:
        self.workspace.start(self.workspace.session.work.tried_instance)
        await self.show_work("step")
        self.notify(_("This order is a work of its own now. Press u to return to the first."))

    def recent_work(self) -> Items:
        """By label, the latest first, without the work that is open."""
        self.workspace.keep()
        items: Items = {}
        for record in self.workspace.recent_work():
            try:
                label, resume = self._way_to(record)
            except InputError:  # a lesson whose file is gone
                continue
            while label in items:
                label += " "
            items[label] = resume
        return items

    def _way_to(self, record: Record) -> tuple[str, Callable[[], object]]:
        if not record.origin.lesson:
            return record_label(record), partial(self.call_later, self.resume, record)
        from tracer.course.lessons.catalogue import find_kept_lesson

        lesson = find_kept_lesson(record.origin.lesson, record.origin.path, record.work.instance)
        label = record_label(record, str(lesson.title))
        return label, partial(self.call_later, self.start_lesson, lesson, record)

    async def resume(self, record: Record) -> None:
        session = record.session()
        tab = session.place.tab
        await self.take(Opened(session, record=record), tab if tab in TABS else "step")

    def latest_work(self) -> Items:
        """A few lines for the top of another list."""
        items = self.recent_work()
        if len(items) <= _MOST_RECENT + 1:
            return items
        return dict(list(items.items())[:_MOST_RECENT]) | {_("Continue…"): self.do_continue}

    def do_continue(self) -> None:
        from tracer.tui.dialogs.dialog import Menu

        if items := self.recent_work():
            self.app.push_screen(Menu(_("Continue"), items, cursor=0))
        else:
            self.notify(_("No other work is kept."))

    def do_forget(self) -> None:
        from tracer.tui.dialogs.dialog import Menu

        text = _(
            "All kept work, the sheets of lessons and your name will be deleted, in every open copy"
            " of the app. This cannot be undone. Your own files, your progress and your list of"
            " mistakes stay."
        )
        self.app.push_screen(Menu(_("Are you sure?"), {_("Forget my work"): self.forget}, text))

    def forget(self) -> None:
        while self.app.screen is not self:
            self.app.pop_screen()
        self.app.clear_notifications()
        self.workspace.forget()
        self.call_later(self.show_work, "step")
