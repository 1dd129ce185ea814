"""A list to choose from, with the mouse or with the keys of its pane."""

from collections.abc import Callable

from rich.text import Text
from textual.geometry import Size
from textual.widgets import OptionList

from tracer.tui.widgets.size_aware import SizeAware
from tracer.tui.widgets.text_view import SCROLLBAR_WIDTH

DrawChoice = Callable[[int, int], list[Text]]  # the lines of one, by its index and the width


class Choices(OptionList, SizeAware, can_focus=False):
    """The pane keeps the focus and moves the cursor, so that keys are taken strictly in order."""

    def __init__(self, draw: DrawChoice, count: int, cursor: int = 0, id: str = "choices") -> None:
        super().__init__(*[Text()] * count, id=id, compact=True)
        self.draw = draw
        self.highlighted = cursor

    @property
    def cursor(self) -> int:
        return self.highlighted or 0

    def point_at(self, index: int) -> None:
        """Only two choices look different afterwards, so a held key is quick in a long list."""
        before, self.highlighted = self.cursor, index
        self._redraw_one(before)
        self._redraw_one(self.cursor)

    def move_cursor(self, by: int) -> None:
        self.point_at((self.cursor + by) % self.option_count)

    def redraw(self) -> None:
        for index in range(self.option_count):
            self._redraw_one(index)
        self.refresh(layout=True)
        self.scroll_to_highlight()

    def fit(self, size: Size) -> None:
        self.redraw()

    def _redraw_one(self, index: int) -> None:
        width = self.size.width - SCROLLBAR_WIDTH
        if width > 0:
            self.replace_option_prompt_at_index(index, Text("\n").join(self.draw(index, width)))
