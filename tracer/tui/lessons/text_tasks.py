"""The parts of a lesson that are mostly text: its opening, things to read, and choices."""

from collections.abc import Iterator

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.widget import Widget

from tracer.course.lessons.attempts import ChoiceAttempt
from tracer.course.lessons.lesson import ChooseTask, ReadTask
from tracer.language import _
from tracer.tui.keyboard import TakesTyping, number_character
from tracer.tui.lessons.task_pane import TaskPane, done_lines, hint_lines
from tracer.tui.panes.pane import Pane
from tracer.tui.panes.questions import typed_lines
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Draw, Panel
from tracer.tui.widgets.chart import ChartCommands, GanttChart
from tracer.tui.widgets.choices import Choices, choose_first_message
from tracer.views.terminal.colours import BAD, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text
from tracer.views.terminal.markdown import markdown_lines

_MARK_WIDTH = 2


class TextPane(Pane, TaskPane):
    """Text, and Enter to go on."""

    def __init__(self, draw: Draw) -> None:
        super().__init__()
        self.text = Panel(draw).add_class("text")

    @property
    def is_done(self) -> bool:
        return True

    def compose(self) -> ComposeResult:
        yield self.text


class ReadPane(TextPane, ChartCommands):
    """A task's text, over the chart as it stands at some step."""

    def __init__(self, task: ReadTask | ChooseTask) -> None:
        super().__init__(lambda width: self.task_lines(task.text, width))
        self.reading, self.chart = task, GanttChart()

    def answer_widgets(self) -> list[Widget]:
        return []

    def compose(self) -> ComposeResult:
        yield self.text
        yield from self.answer_widgets()
        if self.reading.at is not None:
            yield self.chart

    def redraw(self) -> None:
        task = self.reading
        if task.at is not None:
            self.chart.show_step(task.timeline.schedule, task.timeline[task.at])
            self.chart.gantt.current = None  # a marked bar could give the answer away
        super().redraw()


class ChoosePane(ReadPane, TakesTyping):
    """Options have no numbers of their own, so typing a number selects the option that has it."""

    def __init__(self, task: ChooseTask) -> None:
        super().__init__(task)
        self.options = task.options
        self.attempt = ChoiceAttempt(task)
        self.typed = ""
        self.choices = Choices(self.option_lines, self.pick)
        self.reply = Panel(self.reply_lines).add_class("text")

    @property
    def credit(self) -> float | None:
        return self.attempt.credit

    @property
    def max_credit(self) -> float:
        return self.attempt.max_credit

    @property
    def is_done(self) -> bool:
        return self.credit is not None

    def answer_widgets(self) -> list[Widget]:
        return [self.choices, self.reply]

    def focus_target(self) -> Widget:
        return self.choices

    def footer(self) -> Footer:
        return {"up down": _("choose"), "next": _("answer"), "hint": _("hint")}

    def option_lines(self, width: int) -> list[list[Text]]:
        items = []
        for index, option in enumerate(self.options):
            lines = markdown_lines(str(option.text), width - _MARK_WIDTH) or [Text()]
            if index in self.attempt.tried:
                mark, style = ("✓", GOOD) if option.right else ("✗", BAD)
                lines[-1].append(f" {mark}", style)
            items.append(lines)
        return items

    def reply_lines(self, width: int) -> Iterator[Text]:
        if self.typed and self.choices.cursor is None:
            yield from typed_lines(self.typed, width)
            yield from wrap_text(_("Choose an option with ↑ and ↓."), width, NOTE)
        elif self.attempt.tried:
            option = self.options[self.attempt.tried[-1]]
            for line in markdown_lines(str(option.feedback), width):
                line.stylize(GOOD if option.right else BAD)
                yield line
        yield from hint_lines(self.attempt.hints, width)
        yield from done_lines(width) if self.is_done else ()

    def type_key(self, event: events.Key) -> bool:
        character = number_character(event.character)
        if character is None:
            return False
        self.set_typed(self.typed + character)
        return True

    def type_into_number(self, character: str) -> bool:
        if self.typed:
            self.set_typed(self.typed + character)
        return bool(self.typed)

    def set_typed(self, text: str) -> None:
        self.typed = text
        self.choices.select(self.attempt.option_with(text))
        self.reply.redraw()
        if self.choices.cursor is None:
            self.reply.reveal()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return bool(self.typed) or action not in ("back", "next")

    def do_back(self) -> None:
        self.set_typed(self.typed[:-1])

    def do_next(self) -> None:
        """What is typed is in no option, so it costs nothing."""
        self.set_typed("")
        self.notify(choose_first_message())

    def pick(self, index: int) -> None:
        self.attempt.choose(index)
        self.typed, self.choices.cursor = "", None
        self.redraw()
        self.reply.reveal()

    def do_hint(self) -> None:
        self.attempt.hints.take()
        self.redraw()
        self.reply.reveal()
