"""The commands that write files: the instance with its answers, reports and slides."""

from __future__ import annotations

from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from textual.screen import Screen

from tracer.errors import InputError, printable
from tracer.files.user_folder import load_preferences
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.work.files import can_save_back, save_work
from tracer.work.session import Session
from tracer.work.workspace import Workspace

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary


class SavingCommands(Screen[None]):
    """A part of the window. Dialogs are imported when first needed, for a sooner first frame."""

    workspace: Workspace
    tab: str
    pane: Pane

    def finished_session(self) -> Session:
        """A file has the cell that was being typed, so the screen marks it too."""
        session = self.workspace.session
        if session.work.sheet().typing:
            session.finish_typing()
            self.pane.redraw()
        return session

    @property
    def is_trial_in_view(self) -> bool:
        return self.tab == "optimize" and self.workspace.session.work.trial is not None

    def do_save(self) -> None:
        """Save what is on screen, with no question if it goes safely back to its own file."""
        session = self.finished_session()
        if self.is_trial_in_view or not can_save_back(session):
            self.do_save_as()
            return
        try:
            name = session.origin.name
            save_work(session, Path(session.origin.path))
            self.deliver(Path(name))
        except InputError as error:
            self.notify(str(error), severity="error")

    def do_save_as(self) -> None:
        self._ask_for_a_name(self.finished_session(), self.is_trial_in_view, lambda: None)

    def save_all(self, then: Callable[[], object]) -> None:
        """Save all that could not be kept. If the user cancels, `then` is not called."""
        for session in self.workspace.sessions_at_risk:
            is_main_part_unsaved = session.is_edited or session.has_unsaved_answers
            if is_main_part_unsaved or session.has_unsaved_trial:
                the_rest = partial(self.save_all, then)
                self._ask_for_a_name(session, not is_main_part_unsaved, the_rest)
                return
        then()

    def _ask_for_a_name(self, session: Session, of_trial: bool, then: Callable[[], object]) -> None:
        from tracer.tui.dialogs.files import SaveDialog

        def report(path: Path) -> None:
            self.deliver(path)
            then()

        self.app.push_screen(SaveDialog(session, of_trial, report))

    def do_report(self) -> None:
        self.report()

    def on_pane_progress_report_requested(self, message: Pane.ProgressReportRequested) -> None:
        self.report(message.lessons)

    def report(self, lessons: list[LessonSummary] | None = None) -> None:
        """On what the screen shows, or else on the progress in these lessons."""
        from tracer.tui.dialogs.save_report import ProgressDialog, ReportDialog, author_prompt

        def deliver_all(paths: list[Path]) -> None:
            for path in paths:
                self.deliver(path)

        def ask_for_a_name() -> None:
            if lessons:
                self.app.push_screen(ProgressDialog(lessons, deliver_all))
            else:
                self.app.push_screen(ReportDialog(self.finished_session(), self.tab, deliver_all))

        if "author" in load_preferences():
            ask_for_a_name()
        else:
            self.app.push_screen(author_prompt(ask_for_a_name))

    def do_slides(self) -> None:
        from tracer.tui.dialogs.save_report import SlidesDialog

        self.app.push_screen(SlidesDialog(self.workspace.session, self.deliver))

    def do_author(self) -> None:
        from tracer.tui.dialogs.save_report import author_prompt

        self.app.push_screen(author_prompt(lambda: None))

    def deliver(self, path: Path) -> None:
        """The file has been written."""
        self.notify(_("Saved as {path}").format(path=printable(str(path))))
