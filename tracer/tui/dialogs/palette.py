"""The command palette: Textual's, with our commands in place of its own."""

from functools import partial

from rich.text import Text
from textual.command import CommandPalette, Hit, Hits, Provider

from tracer.language import _
from tracer.tui.keymap import available_commands
from tracer.tui.widgets.canvas import RunCommand
from tracer.views.terminal.colours import ACCENT

_KEY_WIDTH = 8


class Palette(CommandPalette):
    def __init__(self) -> None:
        super().__init__([WindowCommands], placeholder=_("Type a word to find a command"))


class WindowCommands(Provider):
    async def discover(self) -> Hits:
        async for hit in self.search(""):
            yield hit

    async def search(self, query: str) -> Hits:
        words = query.casefold().split()
        is_found = False
        for id, command in available_commands(self.screen).items():
            name, key = _(command.name), _(command.shown_key)
            if all(word in f"{name} {key}".casefold() for word in words):
                is_found = True
                line = Text.assemble((key.ljust(_KEY_WIDTH), f"bold {ACCENT}"), name)
                line.highlight_words(words, "underline", case_sensitive=False)
                yield Hit(1, line, partial(self.app.post_message, RunCommand(id)), name)
        if not is_found:  # or else Textual would say so, in English
            yield Hit(1, Text(_("No command has these words."), "italic"), lambda: None, query)
