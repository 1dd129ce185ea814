"""One moment of the algorithm on screen. The stepper, practice and lessons all show it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.geometry import Size
from textual.message import Message
from textual.widget import Widget

from tracer.core.step import Step
from tracer.core.timeline import Timeline
from tracer.language import _
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.chart import BarName, Chart
from tracer.views.arrays import array_lines, variables_line
from tracer.views.job_table import job_table
from tracer.views.narration import conclusion, departure, heading, narrate
from tracer.views.palette import ACCENT, FAINT, GOOD, NOTE
from tracer.views.pseudocode import pseudocode
from tracer.views.text import wrapped

Lines = Callable[[int], Iterable[Text]]  # of a width

_HEADING_WIDTH = 21  # this and the next are fixed, so that the progress bar keeps its place
_LENGTH_WIDTH = 6
_SHORTEST_BAR = 2
_ORDER_MARGIN = 6  # for "Π = " and " …"
_ENTRIES_PER_LOOK = 4
_LABEL_WIDTH = 3  # of a step's label, among the steps worked so far


@dataclass
class Frame:
    """What to show. By default, all that there is to say about `step`."""

    timeline: Timeline
    step: Step
    progress: float
    counter: str
    asked: Step | None = None  # the step that comes next, which is kept secret
    words: Lines | None = None  # in place of the narration
    note: Text | None = None
    aside: Lines | None = None  # a teacher's words
    shows_length: bool = True  # in the top line, and by the end of the chart's axis
    shows_code: bool = True  # beside the teacher's words

    @property
    def subject(self) -> Step:
        return self.asked or self.step


def show_step(chart: Chart, timeline: Timeline, step: Step, secret: bool = False) -> None:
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
        *wrapped(sentence, width),
        *wrapped(symbols, width, FAINT, indent=1),
        *wrapped(numbers, width, "bold", indent=1),
    ]
    if step.index == len(timeline) - 1 and step.U is not None:
        job_width = len(str(step.M)) + 1
        jobs_in_a_line = max((width - _ORDER_MARGIN) // job_width, 2)
        for line in conclusion(step.U, step.L, jobs_in_a_line):
            lines += wrapped(line, width, f"bold {GOOD}")
    return lines


class Status(Canvas):
    """The step's name, a progress bar that can be clicked or dragged, and the length."""

    class Sought(Message):
        def __init__(self, share: float) -> None:
            super().__init__()
            self.share = share

    frame: Frame
    bar = range(0)  # the columns that the progress bar takes

    def draw(self, width: int, height: int) -> Iterable[Text]:
        left = Text(f" {heading(self.frame.subject):<{_HEADING_WIDTH}} ", "bold")
        right = Text.assemble((f" {self.frame.counter} ", FAINT), self._length(), " ")
        bar_width = max(width - left.cell_len - right.cell_len, _SHORTEST_BAR)
        self.bar = range(left.cell_len, left.cell_len + bar_width)
        track = bar_width - 1  # the knob takes a cell
        done = round(self.frame.progress * track)
        yield Text.assemble(left, ("━" * done + "●", ACCENT), ("─" * (track - done), FAINT), right)

    def _length(self) -> Text:
        if not self.frame.shows_length:
            return Text()
        step = self.frame.step
        if step.on_stage_3:
            length = Text.assemble("U = ", (str(step.U), f"bold {GOOD}"))
        else:
            so_far = str(self.frame.timeline.length_so_far(step))
            length = Text.assemble(_("Length so far"), " ", (so_far, f"bold {GOOD}"))
        usual_width = len(_("Length so far")) + _LENGTH_WIDTH
        length.align("right", max(length.cell_len, usual_width))
        return length

    def on_mouse_down(self, event: events.MouseEvent) -> None:
        if event.x in self.bar:
            share = (event.x - self.bar.start) / (len(self.bar) - 1)
            self.post_message(self.Sought(share))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button:
            self.on_mouse_down(event)


class Arrays(Canvas):
    """V and L. `shift` is how many entries to the right of the action the student looks."""

    frame: Frame
    shift = 0

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return array_lines(self.frame.step, self.frame.timeline.instance, width, self.shift)

    def look(self, direction: int) -> None:
        n = self.frame.timeline.instance.n
        self.shift = min(max(self.shift + _ENTRIES_PER_LOOK * direction, -n), n)
        self.redraw()

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        self.look(direction)


class Note(Canvas):
    """A remark between the arrays and the chart. A long one takes lines from the chart."""

    text = Text()

    def say(self, text: Text) -> None:
        width = self.size.width
        grows_or_shrinks = len(self._wrapped(text, width)) != len(self._wrapped(self.text, width))
        self.text = text
        self.redraw()
        if grows_or_shrinks:
            self.refresh(layout=True)

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return self._wrapped(self.text, width)

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self._wrapped(self.text, width))

    @staticmethod
    def _wrapped(text: Text, width: int) -> list[Text]:
        if text.cell_len < width:  # as nearly always, and wrapping is slow
            return [Text(" ") + text]
        return wrapped(text, width, indent=1)


class StepView(Widget):
    """A wide terminal adds the steps worked so far; a tall one, the job table."""

    def __init__(self, frame: Frame) -> None:
        super().__init__()
        self.status = Status()
        self.code = Canvas(self._code_lines, "code")
        self.arrays = Arrays()
        self.words = Canvas(self._word_lines, "words")
        self.side = Canvas(self._side_lines, "side")
        self.note = Note(id="note")
        self.table = Canvas(self._table_lines, "jobs")
        self.chart = Chart()
        self.show(frame)

    def compose(self) -> ComposeResult:
        yield self.status
        yield Horizontal(
            self.code, Vertical(self.arrays, self.words, id="work"), self.side, id="top"
        )
        yield self.note
        yield self.table
        yield self.chart

    def show(self, frame: Frame) -> None:
        self.frame = self.status.frame = self.arrays.frame = frame
        self.arrays.shift = 0
        self.note.say(self._note())
        self.set_class(frame.aside is not None, "-lesson")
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

    def _code_lines(self, width: int, height: int) -> Iterable[Text]:
        """The pseudocode or, where there is no side panel for them, the teacher's words."""
        label = self.frame.subject.label
        code = pseudocode(label)
        aside = [] if self.side.display else self._aside(width - 1)
        if not aside:
            return code.values()
        lines = []
        if self.frame.shows_code:
            lines.append(code[label])  # there is room only for the current line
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
        variables = wrapped(variables_line(frame.step, frame.timeline.instance), width)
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
        return Text(departure(frame.step, frame.timeline.instance), NOTE)

    def _side_lines(self, width: int, height: int) -> Iterable[Text]:
        return self._aside(width) or _worked_so_far(self.frame, width, height)

    def _table_lines(self, width: int, height: int) -> Iterable[Text]:
        frame = self.frame
        about = frame.subject.operation or frame.subject.handover
        job = about.job if about else None
        return job_table(frame.timeline.schedule, len(frame.step.V), job, width)


def _worked_so_far(frame: Frame, width: int, height: int) -> list[Text]:
    """The latest sums of steps 1, 3, 5 and 6, under a heading."""
    last = frame.asked.index - 1 if frame.asked else frame.step.index
    done = [step for step in frame.timeline.numbered if step.index <= last and step.operation]
    lines = []
    for step in done[-height:]:
        numbers = narrate(step, frame.timeline.instance).numbers
        label: str = step.label
        for line in wrapped(numbers, width - _LABEL_WIDTH):
            lines.append(Text.assemble((label.ljust(_LABEL_WIDTH), FAINT), line))
            label = ""  # only the first line of a sum has it
    room = height - 1
    return [Text(_("Worked so far"), FAINT), *lines[-room:]]
