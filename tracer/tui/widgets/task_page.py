"""The page before step 1: the task, and the three ways on."""

from collections.abc import Iterable

from rich.text import Text
from textual.app import ComposeResult
from textual.widget import Widget
from textual.widgets import OptionList

from tracer.core.instance import Instance
from tracer.language import N_, _
from tracer.tui.widgets.canvas import Canvas
from tracer.views.task import task_lines

# By the tab that each leads to.
WAYS = {
    "step": N_("Step through the algorithm; Enter goes from change to change"),
    "check": N_("Check my homework; e types in my data, and o opens a file"),
    "lessons": N_("Take the course"),
}


class Ways(OptionList, can_focus=False):
    """The stepper keeps the focus, and passes ↑, ↓ and Enter on."""


class TaskPage(Widget):
    def __init__(self, instance: Instance) -> None:
        super().__init__()
        self.instance = instance
        self.text = Canvas(self._lines, "task")
        self.ways = Ways(*WAYS, compact=True)

    def compose(self) -> ComposeResult:
        yield self.text
        yield self.ways

    def on_mount(self) -> None:
        self.ways.highlighted = 0

    def on_option_list_option_highlighted(self) -> None:
        self.redraw()

    def redraw(self) -> None:
        self.text.redraw()
        for i, way in enumerate(WAYS.values()):
            marker = "▶" if i == self.ways.highlighted else " "  # for a terminal with no colour
            self.ways.replace_option_prompt_at_index(i, Text(f"{marker} {_(way)}"))

    def _lines(self, width: int, height: int) -> Iterable[Text]:
        return task_lines(self.instance, width)
