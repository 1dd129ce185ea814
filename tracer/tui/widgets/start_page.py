"""The page before step 1: the task, and the three ways on."""

from collections.abc import Iterable

from rich.text import Text
from textual.app import ComposeResult
from textual.widget import Widget

from tracer.core.instance import Instance
from tracer.language import N_, _
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.text_view import TextView
from tracer.views.steps.problem_statement import problem_statement_lines
from tracer.views.terminal.colours import ACCENT

# By the tab that each leads to.
WAYS = {
    "step": N_("Step through the algorithm; Enter goes from change to change"),
    "check": N_("Check my homework; e types in my data, and o opens a file"),
    "lessons": N_("Take the course"),
}


class TaskPage(Widget):
    def __init__(self, instance: Instance) -> None:
        super().__init__()
        self.instance = instance
        self.text = TextView(self._lines, "task")
        self.ways = Choices(self._way_lines, len(WAYS), 0, "ways")

    def compose(self) -> ComposeResult:
        yield self.text
        yield self.ways

    def redraw(self) -> None:
        self.text.redraw()
        self.ways.redraw()

    def _way_lines(self, index: int, width: int) -> list[Text]:
        way = _(list(WAYS.values())[index])
        if index == self.ways.cursor:
            return [Text(f"▶ {way}", f"bold {ACCENT}")]
        return [Text(f"  {way}")]

    def _lines(self, width: int, height: int) -> Iterable[Text]:
        return problem_statement_lines(self.instance, width)
