"""Asking for one line of text."""

from collections.abc import Callable
from typing import Generic, TypeVar

from textual.widget import Widget
from textual.widgets import Input

from tracer.errors import InputError
from tracer.tui.dialogs.dialog import Dialog, paragraph

T = TypeVar("T")


class Prompt(Dialog, Generic[T]):
    """Closes, and calls `then` with what `use` makes of the text. After an error it stays open."""

    def __init__(
        self,
        heading: str,
        hint: str,
        use: Callable[[str], T],
        then: Callable[[T], object],
        value: str = "",
    ) -> None:
        super().__init__(heading)
        self.hint, self.use, self.then = hint, use, then
        self.input = Input(value, compact=True)

    def contents(self) -> list[Widget]:
        return [paragraph(self.hint), self.input]

    def do_next(self) -> None:
        try:
            result = self.use(self.input.value)
        except InputError as error:
            self.show_error(error)
        else:
            self.dismiss()
            self.then(result)
