"""How a task's pane reports to the lesson."""

from rich.text import Text
from textual.message import Message
from textual.widget import Widget

from tracer.course.lessons.lesson import Task
from tracer.language import N_, _
from tracer.tui.keys import Key
from tracer.views.markdown import markdown_lines
from tracer.views.palette import GOOD, NOTE
from tracer.views.text import wrapped

NEXT_KEY = Key("Enter", {"enter": "proceed"}, N_("go on"), N_("go on"))


class Solved(Message):
    """The task is done, with a credit from 0 to 1."""

    def __init__(self, pane: Widget, credit: float) -> None:
        super().__init__()
        self.pane, self.credit = pane, credit


class Left(Message):
    """The student is ready for the next task."""

    def __init__(self, pane: Widget) -> None:
        super().__init__()
        self.pane = pane


def brief(task: Task, hinted: bool, width: int) -> list[Text]:
    """The teacher's words, and the hint once it is asked for."""
    return [*markdown_lines(str(task.text), width), *(hint_lines(task, width) if hinted else ())]


def hint_lines(task: Task, width: int) -> list[Text]:
    text = str(task.hint) or _("The author gave none.")
    lines = markdown_lines(_("Hint: {text}").format(text=text), width)
    for line in lines:
        line.stylize(NOTE)
    return lines


def done_lines(width: int) -> list[Text]:
    return wrapped("✓ " + _("Done. Press Enter to go on."), width, f"bold {GOOD}")
