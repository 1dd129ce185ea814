"""The frame of every dialog, and the simplest one: a menu."""

from collections.abc import Callable, Mapping

from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.screen import ModalScreen
from textual.widget import Widget

from tracer.errors import InputError
from tracer.language import _
from tracer.tui.widgets.bars import Footer, KeyBar
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.notices import HasNotices, Notices
from tracer.tui.widgets.scrolling import ScrollingColumn
from tracer.views.terminal.colours import BAD
from tracer.views.terminal.layout import wrap_text

_FRAME = 3  # lines: the two borders, and the keys


def paragraph(text: str, style: str = "") -> Panel:
    return Panel(lambda width: wrap_text(text, width, style)).add_class("text")


class Dialog(ModalScreen[None], HasNotices):
    def __init__(self, heading: str) -> None:
        super().__init__()
        self.heading = heading
        self.message = Text()
        self.message_panel = Panel(self._message_lines)
        self.notices = Notices()
        self.keys = KeyBar(self._footer)

    def apply_and_close(self) -> None:
        """The app is about to save the work. A dialog whose text is wrong says so, and stays."""
        self.dismiss()

    def header(self) -> list[Widget]:
        """Lines that stay in view while the contents scroll."""
        return []

    def contents(self) -> list[Widget]:
        return []

    def footer(self) -> Footer:
        return {"next": _("OK")}

    def compose(self) -> ComposeResult:
        contents = self.contents()
        if self.message_panel not in contents:
            contents.append(self.message_panel)
        self.column = ScrollingColumn(*contents, self.notices)
        box = Widget(*self.header(), self.column, self.keys, id="box")
        box.border_title = Text(self.heading)
        yield box

    def on_resize(self) -> None:
        """CSS cannot give the contents what is left of a height that depends on them."""
        self.column.styles.max_height = max(self.size.height - _FRAME - len(self.header()), 1)

    def _footer(self) -> Footer:
        return self.footer() | self.column.scroll_key() | {"leave": _("close")}

    @on(ScrollingColumn.Changed)
    def redraw_keys(self) -> None:
        self.keys.redraw()

    def _message_lines(self, width: int) -> list[Text]:
        return [Text(), *wrap_text(self.message, width)] if self.message else []

    def show_message(self, message: Text) -> None:
        self.message = message
        self.message_panel.redraw()
        self.message_panel.reveal()

    def show_error(self, error: InputError) -> None:
        self.show_message(Text(f"✗ {error}", BAD))

    def do_page_up(self) -> bool:
        return self.column.do_page_up()

    def do_page_down(self) -> bool:
        return self.column.do_page_down()

    def do_tab(self) -> bool:
        self.focus_next()
        return len(self.focus_chain) > 1

    def do_tab_back(self) -> bool:
        self.focus_previous()
        return len(self.focus_chain) > 1

    def do_leave(self) -> None:
        self.dismiss()


class Menu(Dialog):
    """By default nothing is selected at first, so a spare Enter picks nothing."""

    def __init__(
        self,
        heading: str,
        items: Mapping[str, Callable[[], object]],
        text: str = "",
        cursor: int | None = None,
    ) -> None:
        super().__init__(heading)
        self.text, self.actions = text, list(items.values())
        self.choices = Choices(lambda width: list(items), self.pick, cursor)

    def contents(self) -> list[Widget]:
        return [paragraph(self.text), self.choices] if self.text else [self.choices]

    def footer(self) -> Footer:
        return {"up down": _("choose"), "next": _("OK")}

    def pick(self, index: int) -> object:
        self.dismiss()
        return self.actions[index]()
