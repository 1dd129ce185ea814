"""The line of tabs at the top, and the line of keys at the bottom."""

from collections.abc import Callable, Iterable

from rich.cells import cell_len
from rich.text import Text
from textual import events

from tracer.language import N_, _
from tracer.tui.keys import Key
from tracer.tui.widgets.canvas import Canvas
from tracer.views.palette import ACCENT, FAINT
from tracer.views.text import shortened

TABS = {
    "step": N_("Step"),
    "practice": N_("Practice"),
    "check": N_("Check"),
    "optimize": N_("Optimize"),
    "lessons": N_("Lessons"),
}


class ClickableLine(Canvas):
    """One line whose parts stand for keys. A click on a part presses its key."""

    def __init__(self) -> None:
        super().__init__()
        self.parts: list[tuple[int, str]] = []  # where each ends, and its key

    def joined(self, parts: Iterable[tuple[Text, str]]) -> Text:
        line, self.parts = Text(), []
        for text, key in parts:
            self.parts.append((line.append_text(text).cell_len, key))
        return line

    def on_click(self, event: events.Click) -> None:
        if key := next((key for end, key in self.parts if event.x < end), None):
            self.app.simulate_key(key)


class TabBar(ClickableLine):
    def __init__(self, state: Callable[[], tuple[str, str, str]]) -> None:
        """`state` gives the open tab, the title, and a few words that must not be cut."""
        super().__init__()
        self.state = state

    def draw(self, width: int, height: int) -> Iterable[Text]:
        current, title, tail = self.state()
        line = self.joined(
            (Text(f" {_(word)} ", f"bold reverse {ACCENT}" if tab == current else ""), f"f{number}")
            for number, (tab, word) in enumerate(TABS.items(), 2)
        )
        room = width - line.cell_len - cell_len(tail) - 2
        right = Text.assemble((shortened(title, room), "bold"), (tail, FAINT), " ")
        yield line.append(" " * (width - line.cell_len - right.cell_len)).append_text(right)


class KeyBar(ClickableLine):
    def __init__(self, keys: Callable[[], list[Key]]) -> None:
        super().__init__()
        self.keys = keys

    def draw(self, width: int, height: int) -> Iterable[Text]:
        parts = [
            (Text.assemble(" ", (_(key.shown), f"bold {ACCENT}"), f" {_(key.word)} "), key)
            for key in self.keys()
            if key.word
        ]
        while len(parts) > 1 and sum(text.cell_len for text, _key in parts) > width + 1:
            parts.remove(max(reversed(parts), key=lambda part: part[1].rank))
        yield self.joined((text, list(key.actions)[-1]) for text, key in parts)
