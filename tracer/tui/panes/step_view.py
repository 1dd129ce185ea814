"""One step of the algorithm on screen. The stepper, Practice and lessons all build on it."""

from collections.abc import Iterable, Iterator

from rich.cells import cell_len
from rich.text import Text
from textual.app import ComposeResult
from textual.widget import Widget

from tracer.core.step import Label, Step
from tracer.core.timeline import Timeline, jobs_finished
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.canvas import Canvas, Panel
from tracer.tui.widgets.chart import ChartCommands, GanttChart
from tracer.tui.widgets.step_panels import CodePanel, ProgressTitle
from tracer.views.steps.arrays import Highlight, array_lines, variable_lines
from tracer.views.steps.job_table import JobTable
from tracer.views.steps.narration import step_heading
from tracer.views.steps.pseudocode import CodeLine, pseudocode
from tracer.views.steps.reasons import length_label
from tracer.views.terminal.colours import FAINT, GOOD
from tracer.views.terminal.layout import side_by_side, title_rule, wrap_text

_ENTRIES_PER_SCROLL = 4
_HEIGHT_FOR_THICK_BARS = 36  # with less room, they would move at each stop that says more
_NARROWEST_ARRAYS, _GAP = 48, 3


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
        self.sheet = Panel(self.sheet_lines, "sheet")
        self.table = Panel(self.table_lines, "table")

    @property
    def step(self) -> Step:
        """The state that is shown."""
        raise NotImplementedError

    @property
    def subject(self) -> Step:
        """The step that the screen is about. A question shows the state before it."""
        return self.step

    @property
    def highlight(self) -> Highlight | None:
        """If it is not the usual one for the step."""
        return None

    @property
    def hides_length(self) -> bool:
        return False

    @property
    def shows_sheet(self) -> bool:
        """Unasked, which a tall terminal has room for. In a wide one it is beside the arrays."""
        return self.sheet.is_mounted and self.sheet.display

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "chart":
            return not self.chart.display
        return action != "data" or not self.shows_sheet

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
        yield from (self.sheet, self.chart, self.table)

    def redraw(self) -> None:
        self.shift = 0
        self.chart.is_compact = self.app.size.height < _HEIGHT_FOR_THICK_BARS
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
        rows = [CodeLine(None, title_rule(_("Algorithm"), width)), *self.code_rows()]
        return rows + [CodeLine(None, line) for line in self.variables(width)]

    def code_rows(self) -> list[CodeLine]:
        return pseudocode(self.subject.label)

    def variables(self, width: int) -> Iterator[Text]:
        """A sort's are marked under the arrays, and the sheet has the others."""
        if not (self.subject.in_sort or self.shows_sheet):
            yield Text()
            for line in variable_lines(self.step, self.timeline.instance):
                yield from wrap_text(line, width, FAINT, indent=2)

    def array_lines(self, width: int) -> Iterator[Text]:
        step, instance = self.step, self.timeline.instance
        title = title_rule(_("Arrays"), width)
        if not self.hides_length:
            so_far = (str(self.timeline.length_so_far(step)), f"bold {GOOD}")
            length = Text.assemble(length_label(step, instance.n), " ", so_far)
            has_room = length.cell_len + cell_len(_("Arrays")) + _GAP <= width
            title = title_rule(_("Arrays") if has_room else "", width, length)
        yield title
        U = self.timeline.schedule.U[: jobs_finished(step)]
        yield from array_lines(step, instance.m, instance.n, U, width, self.shift, self.highlight)

    def table_lines(self, width: int) -> list[Text]:
        about = self.subject.operation or self.subject.handover
        table = JobTable(self.timeline.schedule)
        return table.lines(len(self.step.V), about.job if about else None, width)

    def sheet_lines(self, width: int) -> list[Text]:
        if self.arrays.display:
            return self.table_lines(width)
        wanted = max(JobTable(self.timeline.schedule).full_width + _GAP, width // 2)
        at = min(wanted, width - _NARROWEST_ARRAYS)
        return side_by_side(self.table_lines(at - _GAP), self.array_lines(width - at), at)

    def show_below(self, chosen: Canvas) -> None:
        """Choosing again what is shown brings the chart back."""
        if chosen.display:
            chosen = self.chart
        for widget in (self.chart, self.table):
            widget.display = widget is chosen
        chosen.reveal()

    def do_chart(self) -> None:
        self.show_below(self.chart)

    def do_data(self) -> None:
        self.show_below(self.table)

    def pan(self, across: int, down: int) -> bool:
        arrays = self.arrays if self.arrays.display else self.sheet
        before, n = arrays.lines, self.timeline.instance.n
        self.shift = min(max(self.shift + _ENTRIES_PER_SCROLL * across, -n), n)
        arrays.redraw()
        return super().pan(across, down) or arrays.lines != before
