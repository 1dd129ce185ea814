"""The line of tabs at the top, and the line of keys at the bottom."""

from collections.abc import Callable, Iterable

from rich.cells import cell_len
from rich.text import Text
from textual import events

from tracer.language import N_, _
from tracer.tui.keys import Key, for_focused_widget
from tracer.tui.widgets.canvas import Canvas
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import truncate

TABS = {
    "step": N_("Step"),
    "practice": N_("Practice"),
    "check": N_("Check"),
    "optimize": N_("Optimize"),
    "lessons": N_("Lessons"),
}
_FIRST_TAB_KEY = 2  # F1 is the help


class ClickableLine(Canvas):
    """One line whose parts stand for keys. A click on a part presses its key."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[tuple[int, str]] = []  # where each ends, and its key

    def joined(self, parts: Iterable[tuple[Text, str]]) -> Text:
        line = Text()
        self.parts = []
        for text, key in parts:
            line.append_text(text)
            self.parts.append((line.cell_len, key))
        return line

    def on_click(self, event: events.Click) -> None:
        for end, key in self.parts:
            if event.x < end:
                self.app.simulate_key(key)
                return


class TabBar(ClickableLine):
    def __init__(self, state: Callable[[], tuple[str, str, str]]) -> None:
        """`state` gives the open tab, the title, and a few words that must not be cut."""
        super().__init__()
        self.state = state

    def draw(self, width: int, height: int) -> Iterable[Text]:
        current, title, tail = self.state()
        tabs = []
        for number, (tab, word) in enumerate(TABS.items(), _FIRST_TAB_KEY):
            style = f"bold reverse {ACCENT}" if tab == current else ""
            tabs.append((Text(f" {_(word)} ", style), f"f{number}"))
        left = self.joined(tabs)
        room = width - left.cell_len - cell_len(tail) - 2  # a space on each side
        right = Text.assemble((truncate(title, room), "bold"), (tail, FAINT), " ")
        gap = " " * (width - left.cell_len - right.cell_len)
        yield Text.assemble(left, gap, right)


class KeyBar(ClickableLine):
    def __init__(self, keys: Callable[[], list[Key]]) -> None:
        super().__init__()
        self.keys = keys

    def draw(self, width: int, height: int) -> Iterable[Text]:
        keys = for_focused_widget(self.keys(), self.screen.focused if self.is_attached else None)
        parts = [(_key_text(key), key) for key in keys if key.word]
        room = width + 1  # the space after the last word need not fit
        while len(parts) > 1 and sum(text.cell_len for text, _key in parts) > room:
            # Of equal ranks, the rightmost goes first.
            least_needed = max(reversed(parts), key=lambda part: part[1].rank)
            parts.remove(least_needed)
        yield self.joined((text, key.pressed_by_click) for text, key in parts)


def _key_text(key: Key) -> Text:
    return Text.assemble(" ", (_(key.shown), f"bold {ACCENT}"), f" {_(key.word)} ")
