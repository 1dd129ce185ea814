"""Walking through a range of the trace, as the stepper and the lessons do."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Sequence

from rich.text import Text
from textual.timer import Timer

from tracer.core.step import Label, Step
from tracer.core.timeline_navigation import next_with_label, previous_with_label
from tracer.language import _
from tracer.tui.panes.step_view import StepView
from tracer.views.steps.arrays import Highlight
from tracer.views.steps.narration import conclusion_lines
from tracer.views.steps.pseudocode import CodeLine, pseudocode
from tracer.views.steps.reasons import sort_legend
from tracer.views.steps.story import Page, Story
from tracer.views.steps.worked_solution import narration_lines
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text

_SPEEDS = (0.5, 1, 2, 4, 8, 16, 30)  # moves a second


class TraceNavigator(StepView):
    """Enter moves between the `stops`, and the arrows by one line from the first to the last."""

    tells_the_story = False  # with its reasons unasked, and with its sorts folded

    def __init__(self, story: Story, stops: Sequence[int]) -> None:
        super().__init__(story.timeline)
        self.trace_story = story
        self.stops, self.first, self.last = stops, stops[0], stops[-1]
        self.index = self.first
        self.by_line = not self.tells_the_story
        self.is_reason_toggled = False
        self.page = self.current_page()
        self.speed = _SPEEDS.index(1)
        self.player: Timer | None = None

    def current_page(self) -> Page:
        return self.trace_story.page(self.index, self.by_line)

    def redraw(self) -> None:
        self.page = self.current_page()
        super().redraw()

    @property
    def step(self) -> Step:
        return self.page.step

    @property
    def highlight(self) -> Highlight:
        return self.page.highlight

    def title_text(self) -> str:
        return self.page.heading

    def code_rows(self) -> list[CodeLine]:
        return pseudocode(self.step.label, self.page.formula)

    def progress(self) -> float:
        return (bisect_right(self.stops, self.index) - 1) / max(len(self.stops) - 1, 1)

    @property
    def shows_reason(self) -> bool:
        is_given_unasked = self.page.is_first and self.tells_the_story
        return not is_given_unasked if self.is_reason_toggled else is_given_unasked

    def story_lines(self, width: int) -> Iterator[Text]:
        page = self.page
        if self.shows_reason:
            yield from wrap_text(page.reason, width)
            yield Text()
        yield from narration_lines(page.narration, width, with_symbols=self.shows_reason)
        if page.step.index == len(self.timeline) - 1:
            yield from self.conclusion(width)
        for remark in page.remarks:
            yield from wrap_text(remark, width, NOTE)
        if page.step.in_sort:
            yield from wrap_text(sort_legend(), width, FAINT)

    def conclusion(self, width: int) -> list[Text]:
        solved = self.timeline.schedule
        length, _order = conclusion_lines(solved.length, solved.L)
        return wrap_text(f"✓ {length}", width, f"bold {GOOD}")

    def go(self, index: int, by_line: bool = True) -> bool:
        """Whether that is anywhere else."""
        before = (self.index, self.by_line)
        self.index = min(max(index, self.first), self.last)
        self.by_line = by_line or not self.tells_the_story
        self.is_reason_toggled = False
        if self.index == self.last:
            self.pause()
        self.scroll_lines(-self.max_scroll_y)
        self.redraw()
        return self.index != before[0] or (self.step.in_sort and self.by_line != before[1])

    def go_back(self, index: int, by_line: bool = True) -> bool:
        self.pause()
        return self.go(index, by_line)

    def seek(self, progress: float) -> None:
        self.go(self.stops[round(progress * (len(self.stops) - 1))], by_line=False)

    def seek_line(self, label: Label, is_backwards: bool) -> None:
        self.pause()
        find = previous_with_label if is_backwards else next_with_label
        index = find(self.timeline, self.step.index, label)
        if index is not None:
            self.go(index)
            return
        text = _("Step {label} does not run after this line.")
        if is_backwards:
            text = _("Step {label} does not run before this line.")
        self.notify(text.format(label=label))

    def go_to_next_stop(self) -> None:
        if self.index < self.last:
            self.go(self.stops[bisect_right(self.stops, self.index)], by_line=False)

    def do_next(self) -> None:
        self.go_to_next_stop()

    def do_back(self) -> bool:
        previous = self.stops[max(bisect_left(self.stops, self.index) - 1, 0)]
        return self.go_back(previous, by_line=False)

    @property
    def is_folded(self) -> bool:
        """Whether the page stands for lines of a sort that it does not show."""
        return not self.step.in_sort and self.timeline[self.step.index].in_sort

    def do_right(self) -> bool:
        """A folded stop opens at the first of its lines."""
        if self.is_folded:
            return self.go(self.stops[bisect_left(self.stops, self.index) - 1] + 1)
        return self.go(self.index + 1)

    def do_left(self) -> bool:
        return self.go_back(self.index if self.is_folded else self.index - 1)

    def do_home(self) -> bool:
        return self.go_back(self.first)

    def do_end(self) -> bool:
        return self.go(self.last)

    def do_hint(self) -> None:
        self.is_reason_toggled = not self.is_reason_toggled
        self.redraw()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "provisional":  # that stage 3 ends at the length so far
            return not self.hides_length
        return super().check_action(action, parameters)

    def do_next_pass(self) -> None:
        self.go(self.timeline.after(self.step.index, "pass"))

    def do_previous_pass(self) -> None:
        self.go_back(self.timeline.before(self.step.index, "pass"))

    def do_next_step(self) -> None:
        self.go(self.timeline.after(self.step.index, "step"))

    def do_previous_step(self) -> None:
        self.go_back(self.timeline.before(self.step.index, "step"))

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
        self.go(self.index, self.by_line)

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
