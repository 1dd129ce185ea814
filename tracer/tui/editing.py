"""The commands that change the work on every screen: the editor, undo and redo."""

from __future__ import annotations

from typing import TYPE_CHECKING

from textual.screen import Screen

from tracer.core.instance import Instance
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.views.work_text import undo_message
from tracer.work.session import Change
from tracer.work.workspace import Workspace

if TYPE_CHECKING:
    from tracer.tui.dialogs.editor import Editor


class EditingCommands(Screen[None]):
    """A part of the window."""

    workspace: Workspace
    tab: str
    pane: Pane
    editor: Editor | None = None  # the last that was opened

    async def show_work(self, tab: str) -> None:
        raise NotImplementedError

    def do_edit(self) -> None:
        self.open_editor(is_new_homework=False)

    def do_new_homework(self) -> None:
        self.open_editor(is_new_homework=True)

    def open_editor(self, is_new_homework: bool) -> None:
        from tracer.tui.dialogs.editor import Editor

        self.editor = Editor(self.workspace.session, is_new_homework, self.apply, self.undo)
        self.app.push_screen(self.editor)

    def reopen_editor(self) -> None:
        """If the work has text that was typed there."""
        text = self.workspace.session.work.editor
        if text and self.editor not in self.app.screen_stack:
            self.open_editor(text.began_blank)

    def apply(self, instance: Instance, jobs: tuple[int, ...] | None) -> None:
        session, tab = self.workspace.session, self.tab
        if jobs is None:
            self.workspace.start(instance)
            tab = "check" if self.editor and self.editor.at_first.is_new_homework else tab
        elif instance != session.instance:
            session.change(session.work.with_instance(instance, jobs), "data")
            if session.work.sheets:
                self.notify(_("Your answers are now marked against these data. Press u to undo."))
        self.call_later(self.show_work, tab)

    async def do_undo(self) -> None:
        await self.undo(is_redo=False)

    async def do_redo(self) -> None:
        await self.undo(is_redo=True)

    async def undo(self, is_redo: bool) -> None:
        """The screen on which the change can be seen comes into view."""
        self.app.clear_notifications()  # they spoke of the work as it was
        result = self.workspace.redo() if is_redo else self.workspace.undo()
        if result is None:
            self.notify(
                _("There is nothing to redo.") if is_redo else _("There is nothing to undo.")
            )
            return
        if self.editor and self.editor is self.app.screen:
            if isinstance(result, Change) and _is_inside_the_editor(result):
                self.editor.show_work()
            else:
                self.editor.dismiss()
        if isinstance(result, Change):
            await self.show_work(_tab_that_shows(result) or self.tab)
            self.pane.show_change(result)
        else:
            await self.show_work(result.place.tab)
        self.notify(undo_message(result, is_redo))


def _is_inside_the_editor(change: Change) -> bool:
    return change.before.editor != change.after.editor and change.kind != "editor closing"


def _tab_that_shows(change: Change) -> str:
    """Nothing, for a change that shows on all of them."""
    before, after = change.before, change.after
    if before.instance != after.instance:
        return ""
    if before.sheets != after.sheets:
        return "check"
    if before.trial != after.trial:
        return "optimize"
    return "practice" if before.practice != after.practice else ""
