"""One moment of the algorithm on screen. The stepper, practice and lessons all show it."""

from collections.abc import Iterable

from rich.text import Text
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.geometry import Size

from tracer.core.step import Step
from tracer.core.timeline import Timeline
from tracer.language import _
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.chart import BarName, GanttChart
from tracer.tui.widgets.size_aware import SizeAware
from tracer.tui.widgets.step_panels import Arrays, Code, Frame, Note, Status
from tracer.tui.widgets.text_view import TextView
from tracer.views.steps.arrays import variables_line
from tracer.views.steps.job_table import job_table
from tracer.views.steps.narration import article_note, conclusion_lines, narrate
from tracer.views.steps.pseudocode import current_line, pseudocode
from tracer.views.steps.worked_solution import durations_and_m
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text

_ORDER_MARGIN = 6  # for "Π = " and " …"
_FULL_TABLE = 7  # lines
_HEIGHT_FOR_DURATIONS, _HEIGHT_FOR_BARS = 27, 45
_LABEL_WIDTH = 3  # of a step's label, among the steps worked so far


def show_step(chart: GanttChart, timeline: Timeline, step: Step, secret: bool = False) -> None:
    chart.show(
        timeline.schedule,
        placed=len(step.V),
        finished=_jobs_finished(step),
        current=_current_bar(step),
        secret=secret,
    )


def _jobs_finished(step: Step) -> int:
    """How many jobs stage 3 has taken. Step 5 takes the first, and step 6 job L(k+1)."""
    if not step.on_stage_3:
        return 0
    k = step.k or 0
    return k + 1 if step.operation else k


def _current_bar(step: Step) -> BarName | None:
    if step.handover:
        return 2, step.handover.previous
    if step.operation:
        stage = 3 if step.on_stage_3 else 2
        return stage, step.operation.job
    return None


def narration_lines(timeline: Timeline, step: Step, width: int) -> list[Text]:
    sentence, symbols, numbers = narrate(step, timeline.instance)
    lines = [
        *wrap_text(sentence, width),
        *wrap_text(symbols, width, FAINT, indent=1),
        *wrap_text(numbers, width, "bold", indent=1),
    ]
    if step.index == len(timeline) - 1 and step.U is not None:
        job_width = len(str(step.M)) + 1
        jobs_in_a_line = max((width - _ORDER_MARGIN) // job_width, 2)
        for line in conclusion_lines(step.U, step.L, jobs_in_a_line):
            lines += wrap_text(line, width, f"bold {GOOD}")
    return lines


class StepView(SizeAware):
    """A wide terminal adds the steps worked so far; a taller one, the job table and more."""

    def __init__(self, frame: Frame) -> None:
        super().__init__()
        self.status = Status()
        self.code = Code(self._code_lines, "code")
        self.arrays = Arrays()
        self.words = Canvas(self._word_lines, "words")
        self.side = TextView(self._side_lines, "side")
        self.note = Note(id="note")
        self.table = Canvas(self._table_lines, "jobs")
        self.chart = GanttChart()
        self.show(frame)

    def compose(self) -> ComposeResult:
        yield self.status
        yield Horizontal(
            self.code, Vertical(self.arrays, self.words, id="work"), self.side, id="top"
        )
        yield self.note
        yield self.table
        yield self.chart

    def fit(self, size: Size) -> None:
        self._place_lesson_text()
        self.set_class(size.height >= _HEIGHT_FOR_DURATIONS, "-roomy")
        self.set_class(size.height >= _HEIGHT_FOR_BARS, "-grand")

    def show(self, frame: Frame) -> None:
        self.frame = self.status.frame = self.arrays.frame = frame
        self.arrays.shift = 0
        self.note.say(self._note())
        self.set_class(frame.aside is not None, "-lesson")
        self.set_class(not frame.shows_step, "-bare")
        self._place_lesson_text()
        show_step(self.chart, frame.timeline, frame.step, secret=not frame.shows_length)
        for canvas in (
            self.status,
            self.code,
            self.arrays,
            self.words,
            self.side,
            self.table,
        ):
            canvas.redraw()

    def _place_lesson_text(self) -> None:
        self.code.has_words = self.frame.aside is not None and not self.side.display

    def _code_lines(self, width: int, height: int) -> Iterable[Text]:
        """The pseudocode or, where there is no side panel for them, the teacher's words."""
        label = self.frame.subject.label
        aside = [] if self.side.display else self._aside(width - 1)
        if not aside:
            rows = pseudocode(label, height)
            self.code.labels = [row.label for row in rows]
            return [row.text for row in rows]
        lines = []
        if self.frame.shows_code:
            lines.append(current_line(label))  # there is room only for the current line
            if len(lines) + len(aside) < height:
                lines.append(Text())
        return lines + [Text(" ") + line for line in aside]

    def _aside(self, width: int) -> list[Text]:
        return list(self.frame.aside(width)) if self.frame.aside else []

    def _word_lines(self, width: int, height: int) -> Iterable[Text]:
        """The narration at the top, and the variables at the bottom."""
        frame = self.frame
        if frame.words:
            return frame.words(width)
        lines = narration_lines(frame.timeline, frame.step, width)
        variables = wrap_text(variables_line(frame.step, frame.timeline.instance), width)
        spare_lines = height - len(lines) - len(variables)
        is_last_step = frame.step.index == len(frame.timeline) - 1
        if is_last_step and spare_lines < 0:
            del lines[-2]  # the length, which the top line shows too
        gap = [Text()] * max(spare_lines, 0)
        return lines + gap + variables

    def _note(self) -> Text:
        frame = self.frame
        if frame.note is not None:
            return frame.note
        return Text(article_note(frame.step, frame.timeline.instance), NOTE)

    def _side_lines(self, width: int, height: int) -> Iterable[Text]:
        return self._aside(width) or _worked_so_far(self.frame, width, height)

    def _table_lines(self, width: int, height: int) -> Iterable[Text]:
        frame = self.frame
        if not frame.shows_step:
            return durations_and_m(frame.timeline.instance, width)
        about = frame.subject.operation or frame.subject.handover
        job = about.job if about else None
        return job_table(
            frame.timeline.schedule, len(frame.step.V), job, width, height < _FULL_TABLE
        )


def _worked_so_far(frame: Frame, width: int, height: int) -> list[Text]:
    """The latest sums of steps 1, 3, 5 and 6, under a heading."""
    last = frame.asked.index - 1 if frame.asked else frame.step.index
    done = [step for step in frame.timeline.numbered if step.index <= last and step.operation]
    lines = []
    for step in done[-height:]:
        numbers = narrate(step, frame.timeline.instance).numbers
        label: str = step.label
        for line in wrap_text(numbers, width - _LABEL_WIDTH):
            lines.append(Text.assemble((label.ljust(_LABEL_WIDTH), FAINT), line))
            label = ""  # only the first line of a sum has it
    room = height - 1
    return [Text(_("Worked so far"), FAINT), *lines[-room:]]
