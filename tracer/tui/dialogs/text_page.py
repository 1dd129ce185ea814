"""A page of lines that covers the screen, scrolls, and closes."""

from textual import on
from textual.app import ComposeResult
from textual.screen import ModalScreen

from tracer.language import _
from tracer.tui.widgets.bars import KeyBar
from tracer.tui.widgets.canvas import Draw, Panel
from tracer.tui.widgets.notices import HasNotices, Notices
from tracer.tui.widgets.scrolling import ScrollingColumn


class TextPage(ModalScreen[None], HasNotices):
    def __init__(self, draw: Draw) -> None:
        super().__init__()
        self.page = ScrollingColumn(Panel(draw), id="page")
        self.page.can_focus = True
        self.notices = Notices()
        self.keys = KeyBar(lambda: self.page.scroll_key() | {"leave": _("close")})

    def compose(self) -> ComposeResult:
        yield self.page
        yield self.notices
        yield self.keys

    @on(ScrollingColumn.Changed)
    def redraw_keys(self) -> None:
        self.keys.redraw()

    def do_up(self) -> bool:
        return self.page.scroll_lines(-1)

    def do_down(self) -> bool:
        return self.page.scroll_lines(1)

    def do_home(self) -> bool:
        return self.page.scroll_lines(-self.page.max_scroll_y)

    def do_end(self) -> bool:
        return self.page.scroll_lines(self.page.max_scroll_y)

    def do_leave(self) -> None:
        self.dismiss()

    do_next = do_help = do_quit = do_leave
