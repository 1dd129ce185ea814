"""The base class of the screens."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING

from textual.message import Message
from textual.widget import Widget

from tracer.core.instance import Instance
from tracer.core.timeline import Timeline
from tracer.language import _
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Canvas, RunCommand
from tracer.tui.widgets.scrolling import ScrollingColumn
from tracer.views.terminal.layout import format_size, instance_title
from tracer.work.session import Change, Session

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary


class Pane(ScrollingColumn, can_focus=True):
    has_own_instance = False  # which is not edited, opened, saved or reported

    class Switch(Message):
        """Open another screen."""

        def __init__(self, tab: str) -> None:
            super().__init__()
            self.tab = tab

    class StepRequested(Message):
        """Show this step of a timeline of the shared instance, and come back on Esc."""

        def __init__(self, timeline: Timeline, index: int) -> None:
            super().__init__()
            self.timeline, self.index = timeline, index

    class ExampleRequested(Message):
        def __init__(self, name: str) -> None:
            super().__init__()
            self.name = name

    class TrialApplied(Message):
        """Take Optimize's order and m to the other screens."""

    class PracticeRequested(Message):
        """Give Practice this instance, or with none the shared one again. Then open `tab`."""

        def __init__(
            self, instance: Instance | None, mistake: str = "", tab: str = "practice"
        ) -> None:
            super().__init__()
            self.instance, self.mistake, self.tab = instance, mistake, tab

    class ProgressReportRequested(Message):
        def __init__(self, lessons: list[LessonSummary]) -> None:
            super().__init__()
            self.lessons = lessons

    class LessonRequested(Message):
        """Open the lesson about this mistake."""

        def __init__(self, mistake: str) -> None:
            super().__init__()
            self.mistake = mistake

    def warn(self, messages: Iterable[str]) -> None:
        for message in messages:
            self.notify(message, severity="warning")

    def footer(self) -> Footer:
        return {}

    def heading(self, instance: Instance) -> tuple[str, str]:
        """The title for the top line, and a few words after it that must not be cut."""
        return instance_title(instance), f" · {format_size(instance)}"

    def focus_target(self) -> Widget:
        return self

    def on_focus(self) -> None:
        """A click on a pane's text must not take the keys away from its list or its cells."""
        if self.screen.focused is self:
            self.screen.set_focus(self.focus_target(), scroll_visible=False)

    def enter(self) -> None:
        """The pane comes into view."""
        self.screen.set_focus(self.focus_target(), scroll_visible=False)
        self.redraw()

    def leave(self) -> None:
        """Another pane, or a dialog, takes its place."""

    def redraw(self) -> None:
        for canvas in self.walk_children(Canvas):
            canvas.redraw()
        self.post_message(self.Changed())

    def show_change(self, change: Change) -> None:
        """It has just been undone or redone."""
        self.redraw()

    def do_up(self) -> bool:
        return self.scroll_lines(-1)

    def do_down(self) -> bool:
        return self.scroll_lines(1)

    def switch_to(self, tab: str) -> Callable[[], object]:
        """What an item of a menu does, if it leads to another screen."""
        return lambda: self.post_message(self.Switch(tab))

    def command(self, id: str) -> Callable[[], object]:
        """What an item of a menu does, if it stands for a command."""
        return lambda: self.app.post_message(RunCommand(id))

    def check_homework(self, session: Session) -> None:
        """An opening example is nobody's homework, so then the data are asked for first."""
        if session.is_default_example:
            self.command("new_homework")()
        else:
            self.post_message(self.Switch("check"))

    def ask_what_next(self, items: dict[str, Callable[[], object]]) -> None:
        from tracer.tui.dialogs.dialog import Menu

        self.app.push_screen(Menu(_("What next?"), items))
