"""Asking for one line of text."""

from collections.abc import Callable

from rich.text import Text
from textual.widget import Widget
from textual.widgets import Input, Static

from tracer.errors import InputError
from tracer.tui.dialogs.dialog import Dialog, T


class Prompt(Dialog[T]):
    """Closes with what `use` makes of the text. After an InputError, the text stays."""

    def __init__(self, heading: str, hint: str, use: Callable[[str], T], value: str = "") -> None:
        super().__init__(heading)
        self.hint, self.use = hint, use
        self.input = Input(value, compact=True)

    def contents(self) -> list[Widget]:
        return [Static(Text(self.hint), id="hint"), self.input]

    def on_input_submitted(self) -> None:
        self.action_accept()

    def action_accept(self) -> None:
        try:
            result = self.use(self.input.value)
        except InputError as error:
            self.show_error(error)
        else:
            self.close(result)
