"""What the panes of a lesson's tasks have in common."""

from collections.abc import Iterator

from rich.text import Text

from tracer.course.lessons.attempts import Hints
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.views.terminal.colours import GOOD, NOTE
from tracer.views.terminal.layout import title_rule, wrap_text
from tracer.views.terminal.markdown import markdown_lines
from tracer.views.work_text import undo_message
from tracer.work.session import Change, Session


class TaskPane:
    """The player reads the credit from it, and takes Enter once the task is done."""

    place = (0, 0)  # the task's number, and how many there are

    @property
    def credit(self) -> float | None:
        """From 0 to 1, once it is earned."""
        return None

    @property
    def max_credit(self) -> float:
        """What the task can still earn, after the hints and the tries so far."""
        return 1

    @property
    def is_done(self) -> bool:
        return self.credit is not None

    def task_lines(self, text: object, width: int) -> Iterator[Text]:
        number, count = self.place
        yield title_rule(_("Task {number} of {count}").format(number=number, count=count), width)
        yield from markdown_lines(str(text), width)


class UndoCommands(Pane):
    """For a task with a session of its own."""

    session: Session

    def shows(self, change: Change) -> bool:
        """A change to another page of the lesson is not undone from here."""
        return True

    def do_undo(self) -> bool:
        if not (self.session.done and self.shows(self.session.done[-1])):
            return False
        self.show_change(change := self.session.undo())
        self.notify(undo_message(change))
        return True

    def do_redo(self) -> bool:
        if not (self.session.undone and self.shows(self.session.undone[-1])):
            return False
        self.show_change(change := self.session.redo())
        self.notify(undo_message(change, is_redo=True))
        return True


def hint_lines(hints: Hints, width: int) -> list[Text]:
    """All that were asked for."""
    texts = list(map(str, hints.task.hints)) or [_("This task has no hint.")]
    lines = []
    for number, hint in enumerate(texts[: hints.taken], 1):
        text = f"({number}/{len(texts)}) {hint}" if len(texts) > 1 else hint
        lines += markdown_lines(_("Hint: {text}").format(text=text), width)
    for line in lines:
        line.stylize(NOTE)
    return lines


def done_lines(width: int) -> list[Text]:
    return wrap_text("✓ " + _("Done. Press Enter to go on."), width, f"bold {GOOD}")
