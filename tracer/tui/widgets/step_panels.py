"""The panels of a step view that answer the mouse or keep a state of their own."""

from collections.abc import Callable, Iterator
from typing import ClassVar

from rich.text import Text
from textual import events

from tracer.core.step import Label
from tracer.tui.widgets.canvas import Panel
from tracer.views.steps.pseudocode import CodeLine
from tracer.views.terminal.colours import ACCENT, RULE
from tracer.views.terminal.layout import title_rule

_SHORTEST_BAR, _LONGEST_BAR = 8, 30
_ROOM_FOR_A_TITLE = 26
_RIGHT_BUTTON = 3


class ProgressTitle(Panel):
    """A title with a progress bar at its end, which can be clicked or dragged."""

    ALLOW_SELECT: ClassVar[bool] = False

    def __init__(
        self, state: Callable[[], tuple[str, float]], seek: Callable[[float], object]
    ) -> None:
        """`state` gives the title and the progress, and `seek` is given one; both from 0 to 1."""
        super().__init__(self._draw_title)
        self.state, self.seek = state, seek
        self.bar = range(0)  # the columns that it takes

    def _draw_title(self, width: int) -> Iterator[Text]:
        title, progress = self.state()
        length = min(max(width - _ROOM_FOR_A_TITLE, _SHORTEST_BAR), _LONGEST_BAR)
        self.bar = range(width - length, width)
        track = length - 1  # the knob takes a cell
        done = round(progress * track)
        bar = Text.assemble(("━" * done + "●", ACCENT), ("─" * (track - done), RULE))
        yield title_rule(title, width, bar)

    def on_mouse_down(self, event: events.MouseEvent) -> None:
        if event.x in self.bar:
            self.seek((event.x - self.bar.start) / (len(self.bar) - 1))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button:
            self.on_mouse_down(event)


class CodePanel(Panel):
    """A click on a line goes to the next time that it runs; a right click, to the one before."""

    def __init__(
        self,
        rows: Callable[[int], list[CodeLine]],
        seek: Callable[[Label, bool], object],
        id: str,
    ) -> None:
        super().__init__(lambda width: [row.text for row in rows(width)], id)
        self.rows, self.seek = rows, seek

    def on_click(self, event: events.Click) -> None:
        rows = self.rows(self.size.width)
        if event.y < len(rows) and (label := rows[event.y].label):
            self.seek(label, event.button == _RIGHT_BUTTON)
