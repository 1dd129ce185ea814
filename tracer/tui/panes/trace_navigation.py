"""Walking through a stretch of the trace, as the stepper and the lessons do."""

from typing import ClassVar

from textual.app import ComposeResult
from textual.binding import BindingType
from textual.timer import Timer

from tracer.core.step import Detail
from tracer.core.timeline import Timeline
from tracer.language import N_, _
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.chart import CHART_KEYS
from tracer.tui.widgets.step_panels import Frame, Status
from tracer.tui.widgets.step_view import StepView

SCROLL_ARRAYS_KEY = Key(
    "scroll_arrays",
    "[ ]",
    [
        Action("[", "scroll_arrays(-1)", N_("scroll long arrays left")),
        Action("]", "scroll_arrays(1)", N_("scroll long arrays right")),
    ],
    N_("scroll long arrays"),
)
DATA_KEY = Key(
    "data",
    "d",
    [Action("d", "data")],
    N_("show the jobs' durations in place of the chart, or the chart again"),
    N_("durations"),
    3,
)
_SPEEDS = (0.5, 1, 2, 4, 8, 16, 30)  # moves a second


class StepViewPane(Pane):
    """A pane that shows its `frame` on a step view."""

    view: StepView

    def frame(self) -> Frame:
        raise NotImplementedError

    def compose(self) -> ComposeResult:
        yield self.view

    def redraw(self) -> None:
        self.view.show(self.frame())

    def action_scroll_arrays(self, direction: int) -> None:
        self.view.arrays.scroll_entries(direction)

    def action_data(self) -> None:
        self.view.toggle_class("-data")


class TraceNavigator(StepViewPane):
    """A stretch of a timeline, from `first` to `last`."""

    KEYS: ClassVar[list[Key]] = [
        Key(
            "line",
            "←→",
            [
                Action("left", "back('line')", N_("back by one line")),
                Action("right", "forward('line')", N_("forward by one line")),
            ],
            N_("back or forward by one line"),
            N_("line"),
        ),
        Key(
            "pass",
            "↑↓",
            [
                Action("up", "back('pass')", N_("back by one pass of a sort")),
                Action("down", "forward('pass')", N_("forward by one pass of a sort")),
            ],
            N_("by one pass of a sort"),
            N_("pass"),
        ),
        Key(
            "step",
            "PgUp/Dn",
            [
                Action("pageup", "back('step')", N_("back by one numbered step")),
                Action("pagedown", "forward('step')", N_("forward by one numbered step")),
            ],
            N_("by one numbered step"),
            N_("step"),
        ),
        Key(
            "ends",
            "Home End",
            [
                Action("home", "seek(0)", N_("go to the start")),
                Action("end", "seek(1)", N_("go to the end")),
            ],
            N_("to the start or the end; the progress bar can be clicked too"),
        ),
        Key(
            "play",
            N_("Space"),
            [Action("space", "play")],
            N_("play or pause, in moves like your last one"),
            N_("play"),
            2,
        ),
        Key(
            "speed",
            "< >",
            [
                Action("<", "speed(-1)", N_("play slower")),
                Action(">", "speed(1)", N_("play faster")),
            ],
            N_("play slower or faster"),
        ),
        DATA_KEY,
        SCROLL_ARRAYS_KEY,
        *CHART_KEYS,
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, timeline: Timeline, first: int, last: int, index: int) -> None:
        super().__init__()
        self.timeline, self.first, self.last, self.index = timeline, first, last, index
        self.detail: Detail = "line"
        self.speed = _SPEEDS.index(2)
        self.player: Timer | None = None
        self.view = StepView(self.frame())

    def frame(self) -> Frame:
        share = (self.index - self.first) / max(self.last - self.first, 1)
        counter = f"{self.index}/{self.last}"
        if self.player:
            counter = _("▶ {speed}/s").format(speed=_SPEEDS[self.speed])
        return Frame(
            self.timeline,
            self.timeline[self.index],
            share,
            counter.rjust(2 * len(str(self.last)) + 1),
        )

    def go(self, index: int) -> None:
        self.index = min(max(index, self.first), self.last)
        if self.index == self.last:
            self.pause()
        self.redraw()

    def action_forward(self, detail: Detail) -> None:
        self.detail = detail
        self.go(self.timeline.after(self.index, detail))

    def action_back(self, detail: Detail) -> None:
        self.detail = detail
        self.pause()
        self.go(self.timeline.before(self.index, detail))

    def action_seek(self, share: float) -> None:
        self.go(self.first + round(share * (self.last - self.first)))

    def on_status_jump_requested(self, message: Status.JumpRequested) -> None:
        self.action_seek(message.share)

    def action_play(self) -> None:
        if self.player:
            self.pause()
        else:
            self.index = self.first if self.index == self.last else self.index
            self.player = self.set_interval(1 / _SPEEDS[self.speed], self.play_on)
        self.go(self.index)

    def play_on(self) -> None:
        self.action_forward(self.detail)

    def action_speed(self, change: int) -> None:
        self.speed = min(max(self.speed + change, 0), len(_SPEEDS) - 1)
        self.pause()
        self.action_play()

    def pause(self) -> None:
        if self.player:
            self.player.stop()
        self.player = None

    def leave(self) -> None:
        self.pause()
