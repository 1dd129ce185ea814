"""Widgets that draw lines of Rich text. Users' text is never parsed as markup here."""

from collections.abc import Callable, Iterable
from typing import ClassVar

from rich.segment import Segment
from rich.style import Style
from rich.text import Text
from textual.geometry import Region, Size
from textual.message import Message
from textual.screen import Screen
from textual.selection import Selection
from textual.strip import Strip
from textual.widget import Widget

from tracer.language import _
from tracer.views.terminal.key_names import IN_BROWSER

Draw = Callable[[int], Iterable[Text]]  # the lines for a width


class RunCommand(Message):
    """A click stands for a command of the keymap."""

    def __init__(self, id: str) -> None:
        super().__init__()
        self.id = id


class Canvas(Widget):
    """Fills the size that it is given. It draws when it is painted: once a frame, not a key."""

    ALLOW_SELECT: ClassVar[bool] = False

    def __init__(self, id: str | None = None) -> None:
        super().__init__(id=id)
        self._lines: list[Text] = []
        self._drawn_for: Size | None = None
        self._base_style, self._width = Style(), 0

    def draw(self, width: int, height: int) -> Iterable[Text]:
        raise NotImplementedError

    def redraw(self) -> None:
        self._drawn_for = None
        self.refresh()

    @property
    def lines(self) -> list[Text]:
        return self.lines_for(self.size)

    def lines_for(self, size: Size) -> list[Text]:
        if self._drawn_for != size:
            self._drawn_for = size
            self._lines = list(self.draw(*size)) if size.width else []
        return self._lines

    def reveal(self, lines: Callable[[], range] | None = None) -> None:
        """Once it is laid out, scroll these of its lines into view; by default, all."""

        def scroll() -> None:
            shown = lines() if lines else range(len(self.lines))
            region = Region(0, shown.start, 1, len(shown))
            widget: Widget = self
            while isinstance(parent := widget.parent, Widget):
                region = region.translate(widget.virtual_region.offset)
                if parent.max_scroll_y:
                    parent.scroll_to_region(region, animate=False, immediate=True)
                    return
                widget = parent

        self.call_after_refresh(scroll)

    def render_lines(self, crop: Region) -> list[Strip]:
        # Textual computes the size and the style again at each use, so ask once for all the lines.
        self._base_style, self._width = self.rich_style, self.size.width
        self._lines = self.lines
        return super().render_lines(crop)

    def render_line(self, y: int) -> Strip:
        line = self.line_at(y)
        console = self.app.console
        style = self._base_style + console.get_style(line.style)
        strip = Strip(Segment.apply_style(line.render(console), style))
        return strip.adjust_cell_length(self._width, self._base_style)

    def line_at(self, y: int) -> Text:
        return self._lines[y] if y < len(self._lines) else Text()


class Panel(Canvas):
    """As tall as its lines, in a pane that scrolls. The mouse selects its text."""

    ALLOW_SELECT: ClassVar[bool] = True
    DEFAULT_CSS = "Panel { height: auto; }"

    def __init__(self, draw_lines: Draw, id: str | None = None) -> None:
        super().__init__(id)
        self.draw_lines = draw_lines

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return self.draw_lines(width)

    def lines_for(self, size: Size) -> list[Text]:
        return super().lines_for(Size(size.width, 0))

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.lines_for(Size(width, 0)))

    def redraw(self) -> None:
        super().redraw()
        self.refresh(layout=True)
        if self.is_attached and self.text_selection:  # it would hold words that nobody chose
            self.screen.clear_selection()

    def line_at(self, y: int) -> Text:
        line = super().line_at(y)
        selection = self.text_selection if self.is_attached else None
        if selection and (span := selection.get_span(y)):
            start, end = span
            line = line.copy()
            line.stylize("reverse", start, None if end == -1 else end)  # it shows without colour
        return line

    def render_line(self, y: int) -> Strip:
        """The offsets tell Textual which character is under the mouse."""
        return super().render_line(y).apply_offsets(0, y)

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
    if not IN_BROWSER:  # a page knows, and has its own advice
        screen.notify(advice)
    return True
