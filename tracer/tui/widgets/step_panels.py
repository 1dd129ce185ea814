"""The parts of a step view that keep a state of their own, and the frame that they show."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from rich.text import Text
from textual import events
from textual.geometry import Size
from textual.message import Message

from tracer.core.step import Label, Step
from tracer.core.timeline import Timeline
from tracer.language import _
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.text_view import TextView
from tracer.views.steps.arrays import array_lines
from tracer.views.steps.narration import step_heading
from tracer.views.terminal.colours import ACCENT, FAINT, GOOD
from tracer.views.terminal.layout import wrap_text

Lines = Callable[[int], Iterable[Text]]  # of a width

_HEADING_WIDTH = 21  # this and the next are fixed, so that the progress bar keeps its place
_LENGTH_WIDTH = 6
_SHORTEST_BAR = 2
_ENTRIES_PER_SCROLL = 4
_RIGHT_BUTTON = 3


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
    shows_step: bool = True  # or else only the words, over the jobs' durations

    @property
    def subject(self) -> Step:
        return self.asked or self.step


class Status(Canvas):
    """The step's name, a progress bar that can be clicked or dragged, and the length."""

    class JumpRequested(Message):
        def __init__(self, share: float) -> None:
            super().__init__()
            self.share = share

    frame: Frame
    bar = range(0)  # the columns that the progress bar takes

    def draw(self, width: int, height: int) -> Iterable[Text]:
        left = Text(f" {step_heading(self.frame.subject):<{_HEADING_WIDTH}} ", "bold")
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
            self.post_message(self.JumpRequested(share))

    def on_mouse_move(self, event: events.MouseMove) -> None:
        if event.button:
            self.on_mouse_down(event)


class Arrays(Canvas):
    """V and L. `shift` is how many entries to the right of the action the student looks."""

    frame: Frame
    shift = 0

    def draw(self, width: int, height: int) -> Iterable[Text]:
        return array_lines(self.frame.step, self.frame.timeline.instance, width, self.shift, height)

    def scroll_entries(self, direction: int) -> None:
        n = self.frame.timeline.instance.n
        self.shift = min(max(self.shift + _ENTRIES_PER_SCROLL * direction, -n), n)
        self.redraw()

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        self.scroll_entries(direction)


class Code(TextView):
    """A click on a line asks for the next time that it runs; a right click, for the one before."""

    class JumpRequested(Message):
        def __init__(self, label: Label, is_backwards: bool) -> None:
            super().__init__()
            self.label, self.is_backwards = label, is_backwards

    labels: Sequence[Label] = ()  # of the rows in view
    has_words = False  # a teacher's words may take the code's place

    @property
    def allow_select(self) -> bool:
        return self.has_words

    @property
    def room(self) -> Size:
        """The code always fits, and needs the scrollbar's column."""
        return super().room if self.has_words else self.size

    def on_click(self, event: events.Click) -> None:
        if event.y < len(self.labels):
            is_backwards = event.button == _RIGHT_BUTTON
            self.post_message(self.JumpRequested(self.labels[event.y], is_backwards))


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
        return wrap_text(text, width, indent=1)
