"""Draws a Gantt chart with text characters."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection
from dataclasses import dataclass
from typing import NamedTuple

from rich.text import Text

from tracer.core.time import Time
from tracer.views.charts.lanes import Bar, Lane, axis_ticks
from tracer.views.terminal.colours import ACCENT, FAINT, job_style

# How many cells a bar may be pushed from its true place to make room for a short one.
_MAX_DRIFT = 3
_WIDTH_FOR_WORDS = 50
_MIN_CELLS_PER_TICK = 7
_TICK_PADDING = 3  # ┴ before its number, and ── after it


class Span(NamedTuple):
    """The cells from `left` up to `right`, and the bar in them (None if several share them)."""

    left: int
    right: int
    bar: Bar | None


@dataclass
class Gantt:
    """The lanes from time `start` to `end`. A bar is identified by (stage, job)."""

    lanes: list[Lane]
    start: float
    end: float
    width: int
    placed: float = float("inf")  # how many jobs to show on stages 1 and 2
    finished: float = float("inf")  # and on stage 3
    show_unfinished: bool = False  # draw the remaining stage-3 bars faintly
    current: tuple[int, int] | None = None
    critical: Collection[tuple[int, int]] = ()
    fill: str = " "  # the character that fills a bar, needed when there is no colour

    @property
    def margin(self) -> int:
        longest_label = self._label(self.lanes[-2])  # that of the last processor
        return len(longest_label) + 2  # ▶ before it, and a space after it

    def _label(self, lane: Lane) -> str:
        """A narrow chart has only the number: 2·1 for Stage 2·1."""
        return lane.label if self.width >= _WIDTH_FOR_WORDS else lane.label.rpartition(" ")[2]

    @property
    def cells(self) -> int:
        return max(self.width - self.margin, 1)

    def lines(self) -> list[Text]:
        return [*(self.draw_lane(lane) for lane in self.lanes), self.draw_axis()]

    def cell_at(self, time: float) -> int:
        fraction = (time - self.start) / (self.end - self.start)
        return min(max(round(fraction * self.cells), 0), self.cells)

    def draw_axis(self) -> Text:
        line = ["─"] * self.cells
        for tick in self._ticks():
            label = f"└{tick}" if tick == 0 else f"┴{tick}"
            column = self.cell_at(float(tick))
            if column + len(label) <= self.cells:
                line[column : column + len(label)] = label
        scroll_marker = "‹" if self.start > 0 else ""
        return Text(scroll_marker.rjust(self.margin) + "".join(line), FAINT)

    def _ticks(self) -> list[Time]:
        """As many ticks as fit. A trial run measures their labels."""
        trial = axis_ticks(self.start, self.end, self.cells // _MIN_CELLS_PER_TICK + 1)
        longest = max((len(str(tick)) for tick in trial), default=1)
        cells_per_tick = max(longest + _TICK_PADDING, _MIN_CELLS_PER_TICK)
        return axis_ticks(self.start, self.end, self.cells // cells_per_tick + 1)

    def draw_lane(self, lane: Lane, labelled: bool = True, idle: str = "·") -> Text:
        """One line of a lane. The extra lines of a tall lane use `labelled=False`."""
        bars = self._visible_bars(lane.bars)
        line = Text()
        if not labelled:
            line.append(" " * self.margin, FAINT)
        elif any((bar.stage, bar.job) == self.current for bar in bars):
            line.append(f"▶{self._label(lane)}".ljust(self.margin), f"bold {ACCENT}")
        else:
            line.append(f" {self._label(lane)}".ljust(self.margin), FAINT)

        if not labelled:
            idle = " "
        drawn_to = 0
        for left, right, bar in self._place_bars(bars):
            line.append(idle * (left - drawn_to), FAINT)
            if bar is None:
                line.append("▒" * (right - left), FAINT)
            elif not self._is_done(bar):
                number = f"▏{bar.job}" if labelled and right - left > len(str(bar.job)) else ""
                line.append(number.ljust(right - left, "░"), FAINT)
            else:
                line.append(self._bar_text(bar, right - left, labelled), job_style(bar.job))
            drawn_to = right
        return line.append(idle * (self.cells - drawn_to), FAINT)

    def _visible_bars(self, bars: list[Bar]) -> list[Bar]:
        first = bisect_left(bars, self.start, key=lambda bar: bar.end)
        last = bisect_right(bars, self.end, key=lambda bar: bar.start)
        return [
            bar
            for bar in bars[first:last]
            if self._is_done(bar) or (bar.stage == 3 and self.show_unfinished)
        ]

    def _is_done(self, bar: Bar) -> bool:
        return bar.turn <= (self.finished if bar.stage == 3 else self.placed)

    def _bar_text(self, bar: Bar, cells: int, labelled: bool) -> str:
        if not labelled:
            return "▏".ljust(cells)
        if (bar.stage, bar.job) in self.critical:
            edge, fill = "╞", "═"
        else:
            edge, fill = "▏", self.fill
        number = str(bar.job)
        if cells < len(number):
            return edge.ljust(cells, fill)
        if cells == len(number):
            return number
        text = edge + number
        if (bar.stage, bar.job) == self.current and cells >= len(text + " ◀"):
            text += " ◀"
        return text.ljust(cells, fill)

    def _place_bars(self, bars: list[Bar]) -> list[Span]:
        """Give each bar room for its edge and number if possible, and always at least one cell."""
        return (
            self._place_with_min_width(bars, min_cells=lambda bar: len(str(bar.job)) + 1)
            or self._place_with_min_width(bars, min_cells=lambda bar: 1)
            or self._place_in_shared_cells(bars)
        )

    def _place_with_min_width(self, bars: list[Bar], min_cells: Callable[[Bar], int]) -> list[Span]:
        """Widen the short bars by pushing their neighbours. Empty if that cannot be done."""
        pushed = []
        last_right = 0
        for bar in bars:
            true_left = self.cell_at(bar.start)
            left = max(true_left, last_right)
            if left - true_left > _MAX_DRIFT:
                return []
            last_right = max(self.cell_at(bar.end), left + min_cells(bar))
            pushed.append((left, last_right, bar))

        # Shift back any bars that were pushed past the right edge.
        spans = []
        next_left = self.cells
        for left, right, bar in reversed(pushed):
            right = min(right, next_left)
            left = min(left, right - min_cells(bar))
            if left < 0:
                return []
            spans.append(Span(left, right, bar))
            next_left = left
        return spans[::-1]

    def _place_in_shared_cells(self, bars: list[Bar]) -> list[Span]:
        """The fallback for too many bars: cells that several bars share are drawn shaded."""
        spans: list[Span] = []
        for bar in bars:
            left = min(self.cell_at(bar.start), self.cells - 1)
            right = max(self.cell_at(bar.end), left + 1)
            if spans and left < spans[-1].right:
                previous = spans.pop()
                if previous.left < left:
                    spans.append(Span(previous.left, left, previous.bar))
                spans.append(Span(left, previous.right, None))
                left = previous.right
            if left < right:
                spans.append(Span(left, right, bar))
        return spans
