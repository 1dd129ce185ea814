"""A canvas for long texts: it has a scrollbar, and the mouse selects its words."""

from typing import ClassVar

from rich.style import Style
from rich.text import Text
from textual import events
from textual.geometry import Size
from textual.message import Message
from textual.screen import Screen
from textual.scroll_view import ScrollView
from textual.selection import Selection
from textual.strip import Strip

from tracer.language import _
from tracer.tui.widgets.canvas import Canvas

SCROLLBAR_WIDTH = 1


class TextView(Canvas, ScrollView, can_focus=False):
    """Its last column is always kept for the scrollbar, so that a text is wrapped only once."""

    ALLOW_SELECT: ClassVar[bool] = True
    DEFAULT_CSS = "TextView { overflow: hidden auto; scrollbar-size-vertical: 1; }"

    class ScrollbarToggled(Message):
        """The text has become too long for the view, or fits it again."""

    @property
    def room(self) -> Size:
        width, height = self.size
        return Size(max(width - SCROLLBAR_WIDTH, 0), height)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(list(self.draw(max(width - SCROLLBAR_WIDTH, 1), container.height)))

    def redraw(self) -> None:
        super().redraw()
        self.scroll_target_y = self.scroll_y = 0
        self._drop_selection()

    def on_resize(self) -> None:
        self._drop_selection()

    def _drop_selection(self) -> None:
        """With other lines under it, it would hold words that nobody chose."""
        if self.is_attached and self.text_selection is not None:
            self.screen.clear_selection()

    def scroll_lines(self, count: int) -> None:
        self._fit_scrollbar()
        self.scroll_to(y=self.scroll_y + count, animate=False, force=True)

    def scroll_page(self, direction: int) -> None:
        """One line stays in view, to read on from."""
        self.scroll_lines(direction * max(self.size.height - 1, 1))

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        """Textual scrolls this view itself."""

    def watch_show_vertical_scrollbar(self) -> None:
        self.post_message(self.ScrollbarToggled())

    def _fit_scrollbar(self) -> None:
        # A change of this size lays the screen out anew, so all texts that fit have the same one.
        length = Size(0, len(self.lines) if self.overflows else 0)
        if length != self.virtual_size:
            self.virtual_size = length
            self._scroll_update(length)

    def lines_in_view(self, height: int) -> list[Text]:
        self._fit_scrollbar()
        top = self.scroll_offset.y
        lines = self.lines[top : top + height]
        # A page that was just turned may be painted once more.
        if self.is_attached and (selection := self.text_selection):
            return [self._marked(line, y, selection) for y, line in enumerate(lines, top)]
        return lines

    def _marked(self, line: Text, y: int, selection: Selection) -> Text:
        span = selection.get_span(y)
        if span is None:
            return line
        start, end = span
        marked = line.copy()
        # Reversed, so that it shows without colour too.
        marked.stylize(Style(reverse=True), start, None if end == -1 else end)
        return marked

    def render_line(self, y: int) -> Strip:
        """The offsets tell Textual which character is under the mouse."""
        strip = super().render_line(y).crop(0, self.scrollable_content_region.width)
        return strip.apply_offsets(0, self.scroll_offset.y + y)

    def get_selection(self, selection: Selection) -> tuple[str, str]:
        selected = []
        for y, line in enumerate(self.lines):
            if span := selection.get_span(y):
                start, end = span
                selected.append(line.plain[start : None if end == -1 else end].rstrip())
        return "\n".join(selected), "\n"


def copy_selection(screen: Screen[object]) -> bool:
    """Whether there was one. It is then dropped, so that the next Ctrl+C quits."""
    text = screen.get_selected_text()
    if not text:
        return False
    screen.app.copy_to_clipboard(text)
    screen.clear_selection()
    # A terminal does not answer whether it took the text, and some never do.
    advice = _(
        "Sent to the clipboard. If it does not paste, select with Shift held (Fn in macOS's"
        " Terminal), and use the terminal's own Copy."
    )
    screen.notify(advice, markup=False)
    return True
