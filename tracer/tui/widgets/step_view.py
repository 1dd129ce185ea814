"""One moment of the algorithm on screen. The stepper, practice and lessons all show it."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.containers import Horizontal, Vertical
from textual.message import Message
from textual.widget import Widget

from tracer.core.step import Step
from tracer.core.timeline import Timeline
from tracer.language import _
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.chart import Chart
from tracer.views.arrays import array_lines, job_table, variables_line
from tracer.views.narration import conclusion, departure, heading, narrate
from tracer.views.palette import ACCENT, FAINT, GOOD, NOTE
from tracer.views.pseudocode import pseudocode
from tracer.views.text import wrapped

Lines = Callable[[int], Iterable[Text]]  # of a width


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
    finished = 0 if step.U is None else (step.k or 0) + bool(step.operation)
    current = step.operation and (2 if step.U is None else 3, step.operation.job)
    if step.handover:
        current = (2, step.handover.previous)
    chart.show(timeline.schedule, len(step.V), finished, current, secret=secret)


def narration_lines(timeline: Timeline, step: Step, width: int) -> list[Text]:
    sentence, symbols, numbers = narrate(step, timeline.instance)
    lines = [
        *wrapped(sentence, width),
        *wrapped(symbols, width, FAINT, 1),
        *wrapped(numbers, width, "bold", 1),
    ]
    if step.index == len(timeline) - 1 and step.U is not None:
        for line in conclusion(step.U, step.L, max((width - 6) // (len(str(step.M)) + 1), 2)):
            lines += wrapped(line, width, f"bold {GOOD}")
    return lines


class Status(Canvas):
    """The step's name, a progress bar that can be clicked or dragged, and the length."""

    class Sought(Message):
        def __init__(self, share: float) -> None:
            super().__init__()
            self.share = share

    frame: Frame
    bar = range(0)

    def draw(self, width: int, height: int) -> Iterable[Text]:
        frame, step = self.frame, self.frame.step
        if not frame.shows_length:
            length = Text()
        elif step.U is not None:
            length = Text.assemble("U = ", (str(step.U), f"bold {GOOD}"))
        else:
            so_far = str(frame.timeline.length_so_far(step))
            length = Text.assemble(_("Length so far"), " ", (so_far, f"bold {GOOD}"))
        length.align("right", max(length.cell_len, len(_("Length so far")) + 6 if length else 0))
        left = Text(f" {heading(frame.subject):<21} ", "bold")
        right = Text.assemble((f" {frame.counter} ", FAINT), length, " ")
        self.bar = range(left.cell_len, max(width - right.cell_len, left.cell_len + 2))
        done = round(frame.progress * (len(self.bar) - 1))
        yield Text.assemble(
            left, ("━" * done + "●", ACCENT), ("─" * (len(self.bar) - done - 1), FAINT), right
        )

    def on_mouse_down(self, event: events.MouseEvent) -> None:
        if event.x in self.bar:
            self.post_message(self.Sought((event.x - self.bar.start) / (len(self.bar) - 1)))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button:
            self.on_mouse_down(event)


class Arrays(Canvas):
    frame: Frame
    shift = 0

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return array_lines(self.frame.step, self.frame.timeline.instance, width, self.shift)

    def look(self, direction: int) -> None:
        n = self.frame.timeline.instance.n
        self.shift = min(max(self.shift + 4 * direction, -n), n)
        self.redraw()

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        self.look(direction)


class StepView(Widget):
    """A wide terminal adds the steps worked so far; a tall one, the job table."""

    def __init__(self, frame: Frame) -> None:
        super().__init__()
        self.status, self.arrays, self.chart = Status(), Arrays(), Chart()
        self.left, self.words = Canvas(self._left, "code"), Canvas(self._words, "words")
        self.side, self.table = Canvas(self._side, "side"), Canvas(self._table, "jobs")
        self.note = Canvas(self._note, "note")
        self.show(frame)

    def compose(self) -> ComposeResult:
        yield self.status
        yield Horizontal(
            self.left, Vertical(self.arrays, self.words, id="work"), self.side, id="top"
        )
        yield self.note
        yield self.table
        yield self.chart

    def show(self, frame: Frame) -> None:
        self.frame = self.status.frame = self.arrays.frame = frame
        self.arrays.shift = 0
        self.set_class(frame.aside is not None, "-lesson")
        show_step(self.chart, frame.timeline, frame.step, secret=not frame.shows_length)
        for canvas in (
            self.status,
            self.left,
            self.arrays,
            self.words,
            self.side,
            self.note,
            self.table,
        ):
            canvas.redraw()

    def _left(self, width: int, height: int) -> Iterable[Text]:
        label = self.frame.subject.label
        code = pseudocode(label)
        aside = (
            [] if self.side.display or not self.frame.aside else list(self.frame.aside(width - 1))
        )
        if not aside:
            return code.values()
        # In a narrow terminal the teacher's words leave room only for the current line.
        current = [code[label], *[Text()] * (len(aside) < height - 1)] * self.frame.shows_code
        return [*current, *(Text(" ") + line for line in aside)]

    def _words(self, width: int, height: int) -> Iterable[Text]:
        frame = self.frame
        if frame.words:
            return frame.words(width)
        lines = narration_lines(frame.timeline, frame.step, width)
        variables = wrapped(variables_line(frame.step, frame.timeline.instance), width)
        if len(lines) + len(variables) > height and frame.step.index == len(frame.timeline) - 1:
            del lines[-2]  # the length, which the top line shows too
        return [*lines, *[Text()] * (height - len(lines) - len(variables)), *variables]

    def _note(self, width: int, height: int) -> Iterable[Text]:
        frame = self.frame
        if frame.note is not None:
            return [frame.note]
        return [Text(" " + departure(frame.step, frame.timeline.instance), NOTE)]

    def _side(self, width: int, height: int) -> Iterable[Text]:
        frame = self.frame
        if aside := list(frame.aside(width) if frame.aside else ()):
            return aside
        last = frame.asked.index - 1 if frame.asked else frame.step.index
        done = [step for step in frame.timeline.numbered if step.index <= last and step.operation]
        lines = [
            Text.assemble((f"{'' if i else step.label:<3}", FAINT), line)
            for step in done[-height:]
            for i, line in enumerate(
                wrapped(narrate(step, frame.timeline.instance).numbers, width - 3)
            )
        ]
        return [Text(_("Worked so far"), FAINT), *lines[1 - height :]]

    def _table(self, width: int, height: int) -> Iterable[Text]:
        frame = self.frame
        subject = frame.subject.operation or frame.subject.handover
        return job_table(frame.timeline.schedule, len(frame.step.V), subject and subject.job, width)
