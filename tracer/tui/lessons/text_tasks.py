"""The parts of a lesson that are mostly text: its opening, things to read, and choices."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import Vertical
from textual.geometry import Size

from tracer.course.lessons.attempts import ChoiceAttempt
from tracer.course.lessons.lesson import ChooseTask, ReadTask
from tracer.language import N_
from tracer.tui.keys import Action, Key, bindings, unlisted
from tracer.tui.lessons.task_messages import (
    NEXT_KEY,
    CreditReduced,
    NextTaskRequested,
    TaskSolved,
    done_lines,
    hint_lines,
)
from tracer.tui.panes.pane import Pane
from tracer.tui.panes.practice import HINT_KEY
from tracer.tui.widgets.canvas import Draw
from tracer.tui.widgets.chart import CHART_KEYS, GanttChart
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.size_aware import SizeAware
from tracer.tui.widgets.step_view import show_step
from tracer.tui.widgets.text_view import TextView
from tracer.views.terminal.colours import ACCENT, BAD, GOOD
from tracer.views.terminal.markdown import markdown_lines

_LINES_FOR_TEXT = 16
_MOST_CRAMPED_LINES = 8  # of a chart that has to scroll


class TextPane(Pane):
    """Text, and Enter to go on."""

    KEYS: ClassVar[list[Key]] = [NEXT_KEY]
    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [*KEYS, *unlisted({"up": "read_on(-1)", "down": "read_on(1)"})]
    )

    def __init__(self, draw: Draw) -> None:
        super().__init__()
        self.page = TextView(draw, "page")

    def compose(self) -> ComposeResult:
        yield self.page

    def action_read_on(self, lines: int) -> None:
        self.page.scroll_lines(lines)

    def action_proceed(self) -> None:
        self.post_message(TaskSolved(self, 1))
        self.post_message(NextTaskRequested(self))


class ReadPane(TextPane, SizeAware):
    """A task's text, over the chart as it stands at some step."""

    KEYS: ClassVar[list[Key]] = [NEXT_KEY, *CHART_KEYS]
    BINDINGS: ClassVar[list[BindingType]] = bindings(CHART_KEYS)

    def __init__(self, task: ReadTask | ChooseTask) -> None:
        super().__init__(self.lines)
        self.reading, self.chart = task, GanttChart()

    def compose_text(self) -> ComposeResult:
        yield self.page

    def compose(self) -> ComposeResult:
        yield from self.compose_text()
        if self.reading.at is not None:
            yield self.chart

    def redraw(self) -> None:
        task = self.reading
        if task.at is not None:
            show_step(self.chart, task.timeline, task.timeline[task.at])
            self.chart.gantt.current = None  # a marked bar could give the answer away
        super().redraw()

    def fit(self, size: Size) -> None:
        lanes, height = self.reading.timeline.instance.m + 2, size.height
        thick_to_thin = (3 * lanes, 2 * lanes, lanes + 1)
        fitting = [size for size in thick_to_thin if height - size >= _LINES_FOR_TEXT]
        self.chart.styles.height = fitting[0] if fitting else min(lanes + 1, _MOST_CRAMPED_LINES)

    def lines(self, width: int, height: int) -> Iterable[Text]:
        return markdown_lines(str(self.reading.text), width)


class ChoosePane(ReadPane):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "select",
            "↑↓",
            [
                Action("up", "point(-1)", N_("go up the list")),
                Action("down", "point(1)", N_("go down the list")),
            ],
            N_("select an option"),
            N_("option"),
        ),
        Key(
            "proceed",
            "Enter",
            [Action("enter", "proceed")],
            N_("choose the option; its number does so too"),
            N_("choose"),
        ),
        HINT_KEY,
        *CHART_KEYS,
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [*KEYS, *unlisted({str(i + 1): f"choose({i})" for i in range(9)})]
    )

    def __init__(self, task: ChooseTask) -> None:
        super().__init__(task)
        self.options = task.options
        self.attempt = ChoiceAttempt(task)
        self.list = Choices(self.option_lines, len(self.options))
        self.reply = TextView(self.reply_lines, "reply")

    def compose_text(self) -> ComposeResult:
        yield Vertical(self.page, self.list, self.reply, id="choosing")

    @property
    def solved(self) -> bool:
        return self.attempt.credit is not None

    def active_keys(self) -> list[Key]:
        return ReadPane.KEYS if self.solved else self.KEYS

    def redraw(self) -> None:
        super().redraw()
        self.list.redraw()
        self.reply.refresh(layout=True)

    def lines(self, width: int, height: int) -> Iterable[Text]:
        """The question takes no more room than it needs, and is the first to scroll."""
        lines = list(super().lines(width, height))
        self.page.styles.max_height = len(lines)
        return lines

    def option_lines(self, index: int, width: int) -> list[Text]:
        option = self.options[index]
        mark = (" ", "")
        if index in self.attempt.tried:
            mark = ("✓", GOOD) if option.right else ("✗", BAD)
        pointer = "▶" if index == self.list.cursor else " "
        lead = Text.assemble(mark, (f"{pointer}{index + 1} ", f"bold {ACCENT}"))
        indent = Text(" " * lead.cell_len)
        first, *rest = markdown_lines(str(option.text), width - lead.cell_len) or [Text()]
        return [lead + first, *(indent + line for line in rest)]

    def reply_lines(self, width: int, height: int) -> Iterable[Text]:
        lines = []
        if self.attempt.tried:
            option = self.options[self.attempt.tried[-1]]
            for line in markdown_lines(str(option.feedback), width):
                line.stylize(GOOD if option.right else BAD)
                lines.append(line)
        if self.solved:
            lines += done_lines(width)
        elif self.attempt.hints.taken:
            lines += hint_lines(self.attempt.hints, width)
        return lines

    def on_option_list_option_selected(self, message: Choices.OptionSelected) -> None:
        message.stop()
        self.action_choose(message.option_index)

    def action_point(self, by: int) -> None:
        self.list.move_cursor(by)

    def action_choose(self, number: int) -> None:
        if number >= len(self.options):
            return
        was_solved = self.solved
        self.attempt.choose(number)
        if self.attempt.credit is not None and not was_solved:
            self.post_message(TaskSolved(self, self.attempt.credit))
            self.post_message(self.Changed())
        self.post_message(CreditReduced(self, self.attempt.max_credit))
        self.list.point_at(number)
        self.redraw()

    def action_hint(self) -> None:
        self.attempt.hints.take()
        self.post_message(CreditReduced(self, self.attempt.max_credit))
        self.redraw()
        self.call_after_refresh(self.reply.scroll_end, animate=False)  # the hint comes last

    def action_proceed(self) -> None:
        if self.solved:
            self.post_message(NextTaskRequested(self))
        else:
            self.action_choose(self.list.cursor)
