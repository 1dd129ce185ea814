"""A page of lines that covers the screen, scrolls, and closes."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.screen import ModalScreen

from tracer.language import N_
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.widgets.bars import KeyBar
from tracer.tui.widgets.text_view import TextView


class TextPage(ModalScreen[None]):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "scroll",
            "↑↓",
            [
                Action("ctrl+up up", "scroll(-1)"),
                Action("ctrl+u", "scroll(-3)"),
                Action("ctrl+y", "scroll(3)"),
                Action("down ctrl+down", "scroll(1)"),
            ],
            "",
            N_("scroll"),
        ),
        Key(
            "page",
            "PgUp/Dn",
            [
                Action("home", "scroll(-999)"),
                Action("end", "scroll(999)"),
                Action("pageup", "page(-1)"),
                Action("pagedown space", "page(1)"),
            ],
            "",
            N_("page"),
        ),
        Key("close", "Esc", [Action("escape enter q f1 ?", "close")], "", N_("close")),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self) -> None:
        super().__init__()
        self.page = TextView(self.draw, "text")

    def compose(self) -> ComposeResult:
        yield self.page
        yield KeyBar(lambda: self.KEYS)

    def draw(self, width: int, height: int) -> Iterable[Text]:
        raise NotImplementedError

    def action_scroll(self, lines: int) -> None:
        self.page.scroll_lines(lines)

    def action_page(self, direction: int) -> None:
        self.page.scroll_page(direction)

    def action_close(self) -> None:
        if self.is_active:
            self.dismiss()
