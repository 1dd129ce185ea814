"""A filter that swaps in plain symbols last, so that Textual's own frames and bars get them too."""

import sys

from rich.segment import Segment
from textual.app import App
from textual.color import Color
from textual.filter import LineFilter

from tracer.views.terminal.plain_symbols import (
    save_symbol_preference,
    to_plain_symbols,
    wants_plain_symbols,
)


class PlainMarks(LineFilter):
    def __init__(self) -> None:
        super().__init__(enabled=wants_plain_symbols(on_screen=sys.stdout.isatty()))

    def apply(self, segments: list[Segment], background: Color) -> list[Segment]:
        return [
            Segment(to_plain_symbols(text), style, control) for text, style, control in segments
        ]

    def toggle(self, app: App[None]) -> None:
        """Change the marks now, and for the next runs and the commands."""
        self.enabled = not self.enabled
        save_symbol_preference(plain=self.enabled)
        for screen in app.screen_stack:
            screen.refresh()
