"""The line of tabs at the top, and the line of keys at the bottom."""

from collections.abc import Callable, Iterable

from rich.cells import cell_len
from rich.text import Text
from textual import events

from tracer.language import N_, _
from tracer.tui.keymap import COMMANDS
from tracer.tui.widgets.canvas import Canvas, RunCommand
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.key_names import IS_TOUCH_SCREEN, TOUCH_KEYS
from tracer.views.terminal.layout import truncate

TABS = {
    "step": N_("Step"),
    "practice": N_("Practice"),
    "check": N_("Check"),
    "optimize": N_("Optimize"),
    "lessons": N_("Lessons"),
}
_WIDTH_FOR_PADDED_TABS = 48
_SHORTEST_TITLE = 8
_MOST_KEYS = 6

# The keys that are needed now, the most needed first. Each entry has the ids of one or two
# commands, with a space between, and a word for what they do here.
Footer = dict[str, str]
Part = tuple[Text, str]  # a text, and the command that a click on it runs


class ClickableLine(Canvas):
    def __init__(self) -> None:
        super().__init__()
        self.parts: list[tuple[int, str]] = []  # where each ends, and its command

    def joined(self, parts: Iterable[Part]) -> Text:
        line = Text()
        self.parts = []
        for text, command in parts:
            line.append_text(text)
            self.parts.append((line.cell_len, command))
        return line

    def on_click(self, event: events.Click) -> None:
        for end, command in self.parts:
            if event.x < end:
                self.app.post_message(RunCommand(command))
                return


class TabBar(ClickableLine):
    def __init__(self, state: Callable[[], tuple[str, str, str]]) -> None:
        """`state` gives the open tab, the title, and a few words that must not be cut."""
        super().__init__()
        self.state = state

    def draw(self, width: int, height: int) -> Iterable[Text]:
        current, title, tail = self.state()
        tabs = []
        for tab, word in TABS.items():
            style = f"bold reverse {ACCENT}" if tab == current else ""
            if width >= _WIDTH_FOR_PADDED_TABS:
                text = Text.assemble((f" {_(word)} ", style))
            else:
                text = Text.assemble(" ", (_(word), style))
            tabs.append((text, f"show_{tab}"))
        line = self.joined(tabs)
        room = width - line.cell_len - cell_len(tail) - 2  # a space on each side
        if room >= _SHORTEST_TITLE:
            right = Text.assemble((truncate(title, room), "bold"), (tail, FAINT), " ")
            line += Text(" " * (width - line.cell_len - right.cell_len)) + right
        yield line


class KeyBar(ClickableLine):
    def __init__(self, footer: Callable[[], Footer]) -> None:
        super().__init__()
        self.footer = footer

    def draw(self, width: int, height: int) -> Iterable[Text]:
        """The last entry, which is the way out or to the help, is never dropped."""
        keys = self.footer().items()
        entries = [_entry(ids, word) for ids, word in keys if _has_keys(ids)]
        last = entries.pop() if entries else []
        room = width + 1 - _width(last)  # the space after the last word need not fit
        shown = []
        for entry in entries[:_MOST_KEYS]:
            room -= _width(entry)
            if room >= 0:
                shown += entry
        yield self.joined([*shown, *last])


def _has_keys(ids: str) -> bool:
    """A touch screen has buttons for the others."""
    return not IS_TOUCH_SCREEN or TOUCH_KEYS.issuperset(ids.split())


def _entry(ids: str, word: str) -> list[Part]:
    parts = [(Text(_(COMMANDS[id].shown_key), f"bold {ACCENT}"), id) for id in ids.split()]
    return [(Text(" "), parts[0][1]), *parts, (Text(f" {word} "), parts[-1][1])]


def _width(parts: list[Part]) -> int:
    return sum(text.cell_len for text, _command in parts)
