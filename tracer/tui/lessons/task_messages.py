"""The messages that a task's pane sends to the lesson player, and the lines that all tasks show."""

from rich.text import Text
from textual.message import Message
from textual.widget import Widget

from tracer.course.lessons.attempts import Hints
from tracer.course.lessons.lesson import Task
from tracer.language import N_, _
from tracer.tui.keys import Action, Key
from tracer.views.terminal.colours import GOOD, NOTE
from tracer.views.terminal.layout import wrap_text
from tracer.views.terminal.markdown import markdown_lines

NEXT_KEY = Key("proceed", "Enter", [Action("enter", "proceed")], N_("go on"), N_("go on"))


class TaskSolved(Message):
    """The task is done, with a credit from 0 to 1."""

    def __init__(self, pane: Widget, credit: float) -> None:
        super().__init__()
        self.pane, self.credit = pane, credit


class CreditReduced(Message):
    """After a hint, a wrong try or a revealed answer, the task can earn only this much."""

    def __init__(self, pane: Widget, max_credit: float) -> None:
        super().__init__()
        self.pane, self.max_credit = pane, max_credit


class NextTaskRequested(Message):
    """The student is ready for the next task."""

    def __init__(self, pane: Widget) -> None:
        super().__init__()
        self.pane = pane


def brief(task: Task, hints: Hints | None, width: int) -> list[Text]:
    """The teacher's words, and the latest hint that was asked for."""
    lines = markdown_lines(str(task.text), width) if str(task.text) else []
    return [*lines, *(hint_lines(hints, width) if hints and hints.taken else ())]


def numbered_hint(hints: Hints) -> str:
    count = len(hints.task.hints)
    text = hints.text or _("This task has no hint.")
    return f"({max(hints.taken, 1)}/{count}) {text}" if count > 1 else text


def hint_lines(hints: Hints, width: int) -> list[Text]:
    lines = markdown_lines(_("Hint: {text}").format(text=numbered_hint(hints)), width)
    for line in lines:
        line.stylize(NOTE)
    return lines


def done_lines(width: int) -> list[Text]:
    return wrap_text("✓ " + _("Done. Press Enter to go on."), width, f"bold {GOOD}")
