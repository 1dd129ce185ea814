"""The mistakes that Practice remembers."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual.binding import BindingType

from tracer.course.practice.mistake_history import MistakeStatuses
from tracer.tui.dialogs.text_page import TextPage
from tracer.tui.keys import bindings, unlisted
from tracer.views.marking.mistake_history import mastery_lines


class MistakesPage(TextPage):
    BINDINGS: ClassVar[list[BindingType]] = bindings(unlisted({"ctrl+x": "close"}))

    def __init__(self, statuses: MistakeStatuses) -> None:
        super().__init__()
        self.statuses = statuses

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return mastery_lines(self.statuses, width)
