"""The student's own schedule, for a terminal that has no room for it under the sheet."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual.binding import BindingType

from tracer.tui.dialogs.text_page import TextPage
from tracer.tui.keys import bindings, unlisted
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.terminal.colours import BAD
from tracer.views.terminal.layout import wrap_text


class StudentChartPage(TextPage):
    BINDINGS: ClassVar[list[BindingType]] = bindings(unlisted({"c": "close"}))

    def __init__(self, chart: StudentChart) -> None:
        super().__init__()
        self.chart = chart

    def draw(self, width: int, height: int) -> Iterable[Text]:
        if self.chart.sentence:
            yield from wrap_text(self.chart.sentence, width, f"bold {BAD}")
        yield from self.chart.lines(width)
