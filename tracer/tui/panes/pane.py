"""The base class of the screens."""

from collections.abc import Iterable
from typing import ClassVar

from textual.message import Message
from textual.widget import Widget

from tracer.core.instance import Instance
from tracer.tui.keys import Key, KeyHandler
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.chart import GanttChart
from tracer.views.terminal.layout import format_size, instance_title


class Pane(Widget, KeyHandler, can_focus=True):
    KEYS: ClassVar[list[Key]] = []

    class Changed(Message):
        """The title or the keys on offer are different now."""

    class Switch(Message):
        """Open another screen, after a change to the shared instance if `rebuild`."""

        def __init__(self, tab: str, rebuild: bool = False) -> None:
            super().__init__()
            self.tab, self.rebuild = tab, rebuild

    class NewInstanceRequested(Message):
        """Put this instance in place of the shared one, and open that screen."""

        def __init__(self, instance: Instance, tab: str) -> None:
            super().__init__()
            self.instance, self.tab = instance, tab

    class LessonRequested(Message):
        """Open the lesson that treats this mistake."""

        def __init__(self, mistake: str) -> None:
            super().__init__()
            self.mistake = mistake

    def warn(self, messages: Iterable[str]) -> None:
        for message in messages:
            self.notify(message, severity="warning", timeout=10, markup=False)

    def active_keys(self) -> list[Key]:
        return self.KEYS

    def heading(self, instance: Instance) -> tuple[str, str]:
        """The title for the top line, and a few words after it that must not be cut."""
        return instance_title(instance), f" · {format_size(instance)}"

    def enter(self) -> None:
        """The pane comes into view."""
        self.screen.set_focus(self, scroll_visible=False)
        self.redraw()

    def leave(self) -> None:
        """Another pane takes its place."""

    def redraw(self) -> None:
        for canvas in self.query(Canvas):
            canvas.redraw()

    def scroll_hidden(self, lines: int) -> None:
        """Scroll all that does not fit: texts by `lines`, and the chart by a lane."""
        for canvas in self.query(Canvas):
            if canvas.overflows:
                canvas.scroll_lines(lines)
        self.action_pan(0, 1 if lines > 0 else -1)

    def action_zoom(self, factor: float) -> None:
        for chart in self.query(GanttChart):
            chart.zoom_by(factor)

    def action_pan(self, across: int, down: int) -> None:
        for chart in self.query(GanttChart):
            chart.pan(across, down)
