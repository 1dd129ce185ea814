"""A list to pick from, with the arrows and Enter, or with a click."""

from collections.abc import Callable, Iterator, Sequence
from typing import ClassVar

from rich.text import Text
from textual import events

from tracer.language import _
from tracer.tui.widgets.canvas import Panel, RunCommand
from tracer.views.terminal.colours import ACCENT
from tracer.views.terminal.layout import wrap_text

_POINTER_WIDTH = 2

Item = str | list[Text]  # a label to wrap, or its lines


class Choices(Panel, can_focus=True):
    """While `cursor` is None nothing is selected, so a spare Enter picks nothing."""

    ALLOW_SELECT: ClassVar[bool] = False
    FOCUS_ON_CLICK: ClassVar[bool] = False  # not until the button is up, or the list might move

    def __init__(
        self,
        items: Callable[[int], Sequence[Item]],
        pick: Callable[[int], object],
        cursor: int | None = None,
    ) -> None:
        """`items` is given the width that each may take."""
        super().__init__(self._draw_items)
        self.items, self.pick, self.cursor = items, pick, cursor
        self._rows: list[range] = []  # the lines of each item

    def _draw_items(self, width: int) -> Iterator[Text]:
        room = max(width - _POINTER_WIDTH, 1)
        self._rows = []
        top = 0
        for index, item in enumerate(self.items(room)):
            lines = (wrap_text(item, room) if isinstance(item, str) else item) or [Text()]
            self._rows.append(range(top, top + len(lines)))
            top += len(lines)
            is_selected = index == self.cursor
            lead = "▶ " if is_selected else "· "
            for line in lines:
                yield Text.assemble(lead, line, style=f"bold {ACCENT}" if is_selected else "")
                lead = "  "

    @property
    def count(self) -> int:
        return len(self.items(self.size.width or 80))

    def select(self, index: int | None) -> bool:
        """Whether the cursor has moved."""
        before, self.cursor = self.cursor, index
        self.redraw()
        self.reveal(self._selected_rows)
        return index != before

    def _selected_rows(self) -> range:
        return self._rows[self.cursor] if self.lines and self.cursor is not None else range(0)

    def selected_lines(self) -> list[str]:
        return [self.lines[row].plain for row in self._selected_rows()]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        """With nothing selected, the widget around it may have a use for Enter."""
        return action != "next" or self.cursor is not None

    def do_down(self) -> None:
        if self.count:
            self.select(0 if self.cursor is None else (self.cursor + 1) % self.count)

    def do_up(self) -> None:
        if self.count:
            self.select(((self.cursor or 0) - 1) % self.count)

    def do_next(self) -> object:
        assert self.cursor is not None
        return self.pick(self.cursor)

    def on_click(self, event: events.Click) -> None:
        for index, rows in enumerate(self._rows):
            if event.y in rows and event.chain == 1:  # a double click picks once
                self.select(index)
                self.screen.set_focus(self, scroll_visible=False)
                self.app.post_message(RunCommand("next"))


def choose_first_message() -> str:
    return _("Choose with ↑ or ↓ first, and then press Enter.")
