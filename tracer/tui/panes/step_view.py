"""One step of the algorithm on screen. The stepper, Practice and lessons all build on it."""

from collections.abc import Iterable, Iterator

from rich.text import Text
from textual.app import ComposeResult
from textual.widget import Widget

from tracer.core.step import Label, Step
from tracer.core.timeline import Timeline, jobs_finished
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.chart import ChartCommands, GanttChart
from tracer.tui.widgets.step_panels import CodePanel, ProgressTitle
from tracer.views.steps.arrays import array_lines, variable_lines
from tracer.views.steps.job_table import job_table
from tracer.views.steps.narration import step_heading
from tracer.views.steps.pseudocode import CodeLine, pseudocode
from tracer.views.steps.worked_solution import sums_so_far
from tracer.views.terminal.colours import FAINT, GOOD
from tracer.views.terminal.layout import title_rule, wrap_text

_ENTRIES_PER_SCROLL = 4


class StepView(Pane, ChartCommands):
    """The algorithm, what is happening, the arrays, and under them the chart or the data."""

    def __init__(self, timeline: Timeline) -> None:
        super().__init__()
        self.timeline = timeline
        self.shift = 0  # how many entries to the right of the action the arrays are scrolled
        self.shows_provisional = False
        self.side = CodePanel(self.side_rows, self.seek_line, "side")
        self.title = ProgressTitle(lambda: (self.title_text(), self.progress()), self.seek)
        self.story = Panel(self.story_lines)
        self.arrays = Panel(self.array_lines, "arrays")
        self.chart = GanttChart()
        self.table = Panel(self.table_lines, "table")
        self.sums = Panel(self.sum_lines, "sums")

    @property
    def step(self) -> Step:
        """The state that is shown."""
        raise NotImplementedError

    @property
    def subject(self) -> Step:
        """The step that the screen is about. A question shows the state before it."""
        return self.step

    @property
    def hides_length(self) -> bool:
        return False

    def story_lines(self, width: int) -> Iterable[Text]:
        raise NotImplementedError

    def progress(self) -> float:
        raise NotImplementedError

    def seek(self, progress: float) -> None:
        """The progress bar was clicked."""

    def seek_line(self, label: Label, is_backwards: bool) -> None:
        """A line of the algorithm was clicked."""

    def story_widgets(self) -> list[Widget]:
        return [self.story]

    def compose(self) -> ComposeResult:
        story = Widget(self.title, *self.story_widgets(), id="story")
        yield Widget(self.side, Widget(story, self.arrays, id="work"), id="top")
        yield from (self.chart, self.table, self.sums)

    def redraw(self) -> None:
        self.shift = 0
        self.chart.show_step(
            self.timeline.schedule, self.step, self.hides_length, self.shows_provisional
        )
        # Not the chart, which stays the same all through a sort.
        for panel in self.walk_children(Panel):
            panel.redraw()
        self.post_message(self.Changed())

    def title_text(self) -> str:
        return step_heading(self.subject)

    def side_rows(self, width: int) -> list[CodeLine]:
        rows = [CodeLine(None, title_rule(_("Algorithm"), width)), *pseudocode(self.subject.label)]
        return rows + [CodeLine(None, line) for line in self.variables(width)]

    def variables(self, width: int) -> Iterator[Text]:
        if not self.subject.in_sort:  # a sort's are marked under the arrays
            yield Text()
            for line in variable_lines(self.step, self.timeline.instance):
                yield from wrap_text(line, width, FAINT, indent=2)

    def array_lines(self, width: int) -> Iterator[Text]:
        step, instance = self.step, self.timeline.instance
        length = None
        if not self.hides_length:
            so_far = str(self.timeline.length_so_far(step))
            length = Text.assemble(_("Length so far"), " ", (so_far, f"bold {GOOD}"))
        yield title_rule(_("Arrays"), width, length)
        U = self.timeline.schedule.U[: jobs_finished(step)]
        yield from array_lines(step, instance.m, instance.n, U, width, self.shift)

    def table_lines(self, width: int) -> Iterator[Text]:
        about = self.subject.operation or self.subject.handover
        yield title_rule(_("Jobs"), width)
        yield from job_table(
            self.timeline.schedule, len(self.step.V), about.job if about else None, width
        )

    def sum_lines(self, width: int) -> Iterator[Text]:
        last = self.step.index if self.step == self.subject else self.subject.index - 1
        yield title_rule(_("Sums so far"), width)
        yield from sums_so_far(self.timeline, last, width)

    def show_below(self, chosen: Widget) -> None:
        """Choosing again what is shown brings the chart back."""
        if chosen.display:
            chosen = self.chart
        for widget in (self.chart, self.table, self.sums):
            widget.display = widget is chosen

    def do_chart(self) -> None:
        self.show_below(self.chart)

    def do_data(self) -> None:
        self.show_below(self.table)

    def do_sums(self) -> None:
        self.show_below(self.sums)

    def pan(self, across: int, down: int) -> None:
        super().pan(across, down)
        n = self.timeline.instance.n
        self.shift = min(max(self.shift + _ENTRIES_PER_SCROLL * across, -n), n)
        self.arrays.redraw()
