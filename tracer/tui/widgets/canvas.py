"""A panel that draws lines of Rich text. Users' text is never parsed as markup here."""

from collections.abc import Callable, Iterable
from typing import ClassVar

from rich.segment import Segment
from rich.text import Text
from textual import events
from textual.geometry import Region, Size
from textual.strip import Strip
from textual.widget import Widget

from tracer.views.terminal.colours import NOTE

Draw = Callable[[int, int], Iterable[Text]]


class Canvas(Widget):
    """Draws when it is painted, so a held key costs one drawing a frame, not one a key."""

    ALLOW_SELECT: ClassVar[bool] = False

    def __init__(self, draw: Draw | None = None, id: str | None = None) -> None:
        super().__init__(id=id)
        self._draw = draw
        self._lines: list[Text] | None = None
        self._drawn_at = self.size
        self._strips: list[Strip] = []
        self.top = 0  # how many lines have scrolled off the top

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return self._draw(width, height) if self._draw else ()

    def redraw(self) -> None:
        self._lines = None
        self.top = 0
        self.refresh()

    @property
    def room(self) -> Size:
        """What `draw` is given."""
        return self.size

    @property
    def lines(self) -> list[Text]:
        size = self.room
        if self._lines is None or self._drawn_at != size:
            self._drawn_at = size
            self._lines = list(self.draw(*size)) if size.area else []
        return self._lines

    @property
    def overflows(self) -> bool:
        return len(self.lines) > self.size.height

    def scroll_lines(self, count: int) -> None:
        room = self.size.height - 1  # the bottom line says how to scroll
        last = len(self.lines) - room if self.overflows else 0
        self.top = min(max(self.top + count, 0), last)
        self.refresh()

    def render_lines(self, crop: Region) -> list[Strip]:
        # Textual works the size and the style out anew at each use, so ask once for all the lines.
        width, height = self.size
        style = self.rich_style
        console = self.app.console
        self._strips = []
        for line in self.lines_in_view(height):
            line_style = style + console.get_style(line.style)
            segments = Segment.apply_style(line.render(console), line_style)
            self._strips.append(Strip(segments).adjust_cell_length(width, style))
        return super().render_lines(crop)

    def lines_in_view(self, height: int) -> list[Text]:
        """Exactly `height` lines. If there are more, the bottom one says how to scroll."""
        overflows = self.overflows
        if not overflows:
            self.top = 0
        lines = self.lines[self.top : self.top + height]
        at_end = len(lines) < height
        lines += [Text()] * (height - len(lines))
        if overflows and height > 1:
            lines[-1] = Text("▲ Ctrl+U" if at_end else "▼ Ctrl+Y", NOTE)
        return lines

    def render_line(self, y: int) -> Strip:
        if y < len(self._strips):
            return self._strips[y]
        return Strip.blank(self.size.width, self.rich_style)

    def on_mouse_scroll_down(self, event: events.MouseScrollDown) -> None:
        self.wheel(event, 1)

    def on_mouse_scroll_up(self, event: events.MouseScrollUp) -> None:
        self.wheel(event, -1)

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        if self.overflows:
            event.stop()
            self.scroll_lines(direction)
