"""The command palette: Textual's, with our commands in place of its own."""

from collections.abc import Iterable, Iterator
from functools import partial
from typing import NamedTuple

from rich.text import Text
from textual.actions import parse
from textual.command import CommandPalette, Hit, Hits, Provider
from textual.keys import format_key
from textual.widget import Widget

from tracer.language import _
from tracer.tui.keys import Key, for_focused_widget
from tracer.tui.window import MainScreen
from tracer.views.terminal.colours import ACCENT

_KEY_WIDTH = 11
_KEY_NAMES = {
    "enter": "Enter",
    "backspace": "Backspace",
    "escape": "Esc",
    "pageup": "PgUp",
    "pagedown": "PgDn",
}


class PaletteCommand(NamedTuple):
    name: str
    key: str  # as it is shown
    action: str
    word: str  # the footer's, by which it is found too

    def matches(self, query: str) -> bool:
        text = f"{self.name} {self.key} {self.word}".casefold()
        return all(word in text for word in query.casefold().split())


def commands_of(keys: Iterable[Key], focused: object = None) -> Iterator[PaletteCommand]:
    for key in keys:
        if not key.meaning:
            continue
        for action in key.actions:
            shown = _(key.shown) if len(key.actions) == 1 else _shown(action.keys.split()[0])
            (pressed,) = for_focused_widget([key._replace(shown=shown)], focused)
            name = _(action.name or key.meaning).format(name=_(action.subject))
            yield PaletteCommand(name, pressed.shown, action.run, _(key.word))


def _shown(name: str) -> str:
    """`shift+left` as Shift+←. A letter alone stays small, as it is in the footer."""
    if len(name) == 1:
        return name
    return "+".join(_KEY_NAMES.get(part) or format_key(part).title() for part in name.split("+"))


class Palette(CommandPalette):
    def __init__(self) -> None:
        super().__init__([WindowCommands], placeholder=_("Type a word to find a command"))


class WindowCommands(Provider):
    """Those of the open screen, and then those that work everywhere."""

    async def discover(self) -> Hits:
        async for hit in self.search(""):
            yield hit

    async def search(self, query: str) -> Hits:
        found = [(command, owner) for command, owner in self.on_offer() if command.matches(query)]
        for command, owner in found:
            name = Text(command.name)
            name.highlight_words(query.split(), "underline", case_sensitive=False)
            line = Text.assemble((f"{command.key} ".ljust(_KEY_WIDTH), f"bold {ACCENT}"), name)
            yield Hit(1, line, partial(self.app.run_action, command.action, owner), command.name)
        if not found:  # or else Textual would say so, in English
            yield Hit(1, Text(_("No command has these words."), "italic"), lambda: None, query)

    def on_offer(self) -> Iterator[tuple[PaletteCommand, Widget]]:
        """Each with the widget that carries it out."""
        window = self.screen
        assert isinstance(window, MainScreen)
        own = commands_of(window.pane.active_keys(), window.focused)
        owned = [(command, _owner(command.action, window)) for command in own]
        shared = commands_of(window.shared_keys(), window.focused)
        owned += [(command, window) for command in shared]
        for command, owner in owned:
            _namespace, name, parameters = parse(command.action)
            if name != "command_palette" and owner.check_action(name, parameters):
                yield command, owner


def _owner(action: str, window: MainScreen) -> Widget:
    """As for a key, it is the innermost widget around the focus that has this action."""
    _namespace, name, _parameters = parse(action)
    for node in (window.focused or window.pane).ancestors_with_self:
        if isinstance(node, Widget) and hasattr(node, f"action_{name}"):
            return node
    return window
