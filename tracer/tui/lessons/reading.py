"""The parts of a lesson that are mostly text: its opening, things to read, and choices."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType

from tracer.course.lessons.attempts import ChoiceAttempt
from tracer.course.lessons.lesson import Choose, Read
from tracer.language import N_
from tracer.tui.keys import Key, bindings, unlisted
from tracer.tui.lessons.turn import NEXT_KEY, Left, Solved, done_lines, hint_lines
from tracer.tui.panes.pane import Pane
from tracer.tui.panes.practice import HINT_KEY
from tracer.tui.widgets.canvas import Canvas, Draw
from tracer.tui.widgets.chart import CHART_KEYS, Chart
from tracer.tui.widgets.step_view import show_step
from tracer.views.markdown import markdown_lines
from tracer.views.palette import ACCENT, BAD, GOOD

_LINES_FOR_TEXT = 16
_MOST_CRAMPED_LINES = 8  # of a chart that has to scroll


class Page(Pane):
    """Text, and Enter to go on."""

    KEYS: ClassVar[list[Key]] = [NEXT_KEY]
    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [*KEYS, *unlisted({"up": "read_on(-1)", "down": "read_on(1)"})]
    )

    def __init__(self, draw: Draw) -> None:
        super().__init__()
        self.page = Canvas(draw, "page")

    def compose(self) -> ComposeResult:
        yield self.page

    def action_read_on(self, lines: int) -> None:
        self.page.scroll_lines(lines)

    def action_proceed(self) -> None:
        self.post_message(Solved(self, 1))
        self.post_message(Left(self))


class ReadPane(Page):
    """A task's text, over the chart as it stands at some step."""

    KEYS: ClassVar[list[Key]] = [NEXT_KEY, *CHART_KEYS]
    BINDINGS: ClassVar[list[BindingType]] = bindings(CHART_KEYS)

    def __init__(self, task: Read | Choose) -> None:
        super().__init__(self.lines)
        self.reading, self.chart = task, Chart()

    def compose(self) -> ComposeResult:
        yield self.page
        if self.reading.at is not None:
            yield self.chart

    def redraw(self) -> None:
        task = self.reading
        if task.at is not None:
            show_step(self.chart, task.timeline, task.timeline[task.at])
            self.chart.gantt.current = None  # a marked bar could give the answer away
        super().redraw()

    def on_resize(self, event: events.Resize) -> None:
        lanes, height = self.reading.timeline.instance.m + 2, event.size.height
        thick_to_thin = (3 * lanes, 2 * lanes, lanes + 1)
        fitting = [size for size in thick_to_thin if height - size >= _LINES_FOR_TEXT]
        self.chart.styles.height = fitting[0] if fitting else min(lanes + 1, _MOST_CRAMPED_LINES)

    def lines(self, width: int, height: int) -> Iterable[Text]:
        return markdown_lines(str(self.reading.text), width)


class ChoosePane(ReadPane):
    KEYS: ClassVar[list[Key]] = [
        Key("↑↓", {"up": "point(-1)", "down": "point(1)"}, N_("point at an option"), N_("option")),
        Key("Enter", {"enter": "proceed"}, N_("choose it; its number does so too"), N_("choose")),
        HINT_KEY,
        *CHART_KEYS,
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(
        [*KEYS, *unlisted({str(i + 1): f"choose({i})" for i in range(9)})]
    )

    def __init__(self, task: Choose) -> None:
        super().__init__(task)
        self.options, self.cursor = task.options, 0
        self.attempt = ChoiceAttempt(task)
        self.option_at: dict[int, int] = {}  # by line

    @property
    def solved(self) -> bool:
        return self.attempt.credit is not None

    def keys_on_offer(self) -> list[Key]:
        return ReadPane.KEYS if self.solved else self.KEYS

    def lines(self, width: int, height: int) -> Iterable[Text]:
        lines = [*super().lines(width, height), Text()]
        self.option_at = {}
        for i, option in enumerate(self.options):
            mark = (" ", "")
            if i in self.attempt.tried:
                mark = ("✓", GOOD) if option.right else ("✗", BAD)
            pointer = "▶" if i == self.cursor else " "
            lead = Text.assemble(mark, (f"{pointer}{i + 1} ", f"bold {ACCENT}"))
            for line in markdown_lines(str(option.text), width - 4):
                self.option_at[len(lines)] = i
                lines.append(lead + line)
                lead = Text("    ")
        lines.append(Text())
        if self.attempt.tried:
            option = self.options[self.attempt.tried[-1]]
            for line in markdown_lines(str(option.feedback), width):
                line.stylize(GOOD if option.right else BAD)
                lines.append(line)
        if self.solved:
            lines += done_lines(width)
        elif self.attempt.hinted:
            lines += hint_lines(self.reading, width)
        return lines

    def on_click(self, event: events.Click) -> None:
        if event.widget is self.page and (line := event.y + self.page.top) in self.option_at:
            self.action_choose(self.option_at[line])

    def show_the_end(self) -> None:
        self.page.redraw()
        self.page.scroll_lines(len(self.page.lines))

    def action_point(self, by: int) -> None:
        self.cursor = (self.cursor + by) % len(self.options)
        self.page.redraw()

    def action_choose(self, number: int) -> None:
        if number >= len(self.options):
            return
        was_solved = self.solved
        self.attempt.choose(number)
        if self.attempt.credit is not None and not was_solved:
            self.post_message(Solved(self, self.attempt.credit))
            self.post_message(self.Changed())
        self.cursor = number
        self.show_the_end()

    def action_hint(self) -> None:
        self.attempt.hinted = True
        self.show_the_end()

    def action_proceed(self) -> None:
        if self.solved:
            self.post_message(Left(self))
        else:
            self.action_choose(self.cursor)
