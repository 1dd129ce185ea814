"""The lines above a screen's keys, in which the app answers the user.

They take the place of Textual's toasts, which cover the screen, and each of which holds a timer.
On Windows a few timers use up the thread pool, and keys then wait for seconds.
"""

from collections.abc import Iterator
from time import monotonic
from typing import ClassVar, NamedTuple

from rich.text import Text

from tracer.tui.widgets.canvas import Panel
from tracer.views.terminal.colours import ACCENT, NOTE
from tracer.views.terminal.layout import wrap_text

_WARNING_SECONDS = 8  # so that a warning is not lost on someone who is typing


class _Notice(NamedTuple):
    colour: str
    stays_until: float


class Notices(Panel):
    """A notice goes with the next key, and a warning with the first key after a few seconds."""

    ALLOW_SELECT: ClassVar[bool] = False

    def __init__(self) -> None:
        super().__init__(self._draw_notices)
        self.shown: dict[str, _Notice] = {}  # by text

    def _draw_notices(self, width: int) -> Iterator[Text]:
        for text, notice in self.shown.items():
            yield from wrap_text(text, width, f"bold {notice.colour}")

    def add(self, text: str, is_warning: bool = False) -> None:
        if is_warning:
            self.shown[text] = _Notice(NOTE, monotonic() + _WARNING_SECONDS)
        else:
            self.shown[text] = _Notice(ACCENT, 0)
        self.redraw()
        self.reveal()

    def drop_old(self) -> None:
        for text, notice in list(self.shown.items()):
            if notice.stays_until <= monotonic():
                del self.shown[text]
                self.redraw()

    def clear(self) -> None:
        self.shown = {}
        self.redraw()

    def on_click(self) -> None:
        self.clear()


class HasNotices:
    """Each of the app's screens."""

    notices: Notices
