"""Walking through a range of the trace, as the stepper and the lessons do."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from rich.text import Text
from textual.timer import Timer

from tracer.core.step import Label, Step
from tracer.core.timeline import Timeline
from tracer.core.timeline_navigation import next_with_label, previous_with_label
from tracer.language import _
from tracer.tui.panes.step_view import StepView
from tracer.views.steps.narration import article_note, conclusion_lines
from tracer.views.steps.worked_solution import narration_lines
from tracer.views.terminal.colours import GOOD, NOTE
from tracer.views.terminal.layout import wrap_text

_SPEEDS = (0.5, 1, 2, 4, 8, 16, 30)  # moves a second


class TraceNavigator(StepView):
    """Enter moves between the `stops`, and the arrows by one line from the first to the last."""

    def __init__(self, timeline: Timeline, stops: Sequence[int]) -> None:
        super().__init__(timeline)
        self.stops, self.first, self.last = stops, stops[0], stops[-1]
        self.index = self.first
        self.speed = _SPEEDS.index(1)
        self.player: Timer | None = None

    @property
    def step(self) -> Step:
        return self.timeline[self.index]

    def progress(self) -> float:
        return (bisect_right(self.stops, self.index) - 1) / max(len(self.stops) - 1, 1)

    def story_lines(self, width: int) -> Iterator[Text]:
        step, instance = self.step, self.timeline.instance
        yield from narration_lines(step, instance, width)
        if step.index == len(self.timeline) - 1 and step.U is not None:
            length, _order = conclusion_lines(step.U, step.L)
            yield from wrap_text(f"✓ {length}", width, f"bold {GOOD}")
        if note := article_note(step, instance):
            yield from wrap_text(note, width, NOTE)
        if step.label == "2e" and self.index in self.stops:
            yield from wrap_text(_("← → go through the sort line by line."), width, NOTE)

    def go(self, index: int) -> None:
        self.index = min(max(index, self.first), self.last)
        if self.index == self.last:
            self.pause()
        self.redraw()

    def go_back(self, index: int) -> None:
        self.pause()
        self.go(index)

    def seek(self, progress: float) -> None:
        self.go(self.stops[round(progress * (len(self.stops) - 1))])

    def seek_line(self, label: Label, is_backwards: bool) -> None:
        self.pause()
        find = previous_with_label if is_backwards else next_with_label
        index = find(self.timeline, self.index, label)
        if index is not None:
            self.go(index)
            return
        text = _("Step {label} does not run after this line.")
        if is_backwards:
            text = _("Step {label} does not run before this line.")
        self.app.clear_notifications()
        self.notify(text.format(label=label), timeout=2, markup=False)

    def go_to_next_stop(self) -> None:
        if self.index < self.last:
            self.go(self.stops[bisect_right(self.stops, self.index)])

    def do_next(self) -> None:
        self.go_to_next_stop()

    def do_back(self) -> None:
        self.go_back(self.stops[max(bisect_left(self.stops, self.index) - 1, 0)])

    def do_right(self) -> None:
        self.go(self.index + 1)

    def do_left(self) -> None:
        self.go_back(self.index - 1)

    def do_home(self) -> None:
        self.go_back(self.first)

    def do_end(self) -> None:
        self.go(self.last)

    def do_next_pass(self) -> None:
        self.go(self.timeline.after(self.index, "pass"))

    def do_previous_pass(self) -> None:
        self.go_back(self.timeline.before(self.index, "pass"))

    def do_next_step(self) -> None:
        self.go(self.timeline.after(self.index, "step"))

    def do_previous_step(self) -> None:
        self.go_back(self.timeline.before(self.index, "step"))

    def do_next_run(self) -> None:
        self.seek_line(self.step.label, is_backwards=False)

    def do_previous_run(self) -> None:
        self.seek_line(self.step.label, is_backwards=True)

    def do_provisional(self) -> None:
        self.shows_provisional = not self.shows_provisional
        self.redraw()

    def do_play(self) -> None:
        if self.player:
            self.pause()
        else:
            self.index = self.first if self.index == self.last else self.index
            self.player = self.set_interval(1 / _SPEEDS[self.speed], self.go_to_next_stop)
        self.go(self.index)

    def do_faster(self) -> None:
        self.play_at(self.speed + 1)

    def do_slower(self) -> None:
        self.play_at(self.speed - 1)

    def play_at(self, speed: int) -> None:
        self.speed = min(max(speed, 0), len(_SPEEDS) - 1)
        self.pause()
        self.do_play()

    def pause(self) -> None:
        if self.player:
            self.player.stop()
        self.player = None

    def leave(self) -> None:
        self.pause()
