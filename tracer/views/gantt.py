"""The Gantt chart in characters."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass

from rich.text import Text

from tracer.views.lanes import Bar, Lane, axis_ticks
from tracer.views.palette import ACCENT, FAINT, job_style

# How many cells a bar may be pushed from its true place to make room for a short one.
_MOST_DRIFT = 3


@dataclass
class Gantt:
    """A window on the lanes. Bars are named by stage and job."""

    lanes: list[Lane]
    start: float
    end: float
    width: int
    placed: float = float("inf")  # how many jobs to show on stages 1 and 2
    finished: float = float("inf")  # and on stage 3
    current: tuple[int, int] | None = None
    critical: Collection[tuple[int, int]] = ()
    fill: str = " "  # where there is no colour, a bar needs a body

    @property
    def margin(self) -> int:
        return len(self.lanes[-2].label) + 2

    @property
    def cells(self) -> int:
        return max(self.width - self.margin, 1)

    def lines(self) -> list[Text]:
        return [*(self.lane(lane) for lane in self.lanes), self.axis()]

    def cell_at(self, time: float) -> int:
        share = (time - self.start) / (self.end - self.start)
        return min(max(round(share * self.cells), 0), self.cells)

    def axis(self) -> Text:
        line = ["─"] * self.cells
        longest = max(
            len(str(tick)) for tick in axis_ticks(self.start, self.end, self.cells // 7 + 1) or "0"
        )
        for tick in axis_ticks(self.start, self.end, self.cells // max(7, longest + 3) + 1):
            label, at = f"└{tick}" if tick == 0 else f"┴{tick}", self.cell_at(float(tick))
            if at + len(label) <= self.cells:
                line[at : at + len(label)] = label
        return Text(("‹" if self.start > 0 else "").rjust(self.margin) + "".join(line), FAINT)

    def lane(self, lane: Lane, labelled: bool = True) -> Text:
        """One line of a lane. A thick lane repeats it without its labels."""
        bars = self._in_view(lane.bars)
        active = labelled and any((bar.stage, bar.job) == self.current for bar in bars)
        label = f"{'▶' if active else ' '}{lane.label if labelled else ''}".ljust(self.margin)
        line = Text.assemble((label, f"bold {ACCENT}" if active else FAINT))
        idle, at = "·" if labelled else " ", 0
        for left, right, bar in self._spans(bars):
            line.append(idle * (left - at), FAINT)
            if bar is None:
                line.append("▒" * (right - left), FAINT)
            else:
                line.append(self._body(bar, right - left, labelled), job_style(bar.job))
            at = right
        return line.append(idle * (self.cells - at), FAINT)

    def _in_view(self, bars: list[Bar]) -> list[Bar]:
        first = bisect_left(bars, self.start, key=lambda bar: bar.end)
        last = bisect_right(bars, self.end, key=lambda bar: bar.start)
        return [
            bar
            for bar in bars[first:last]
            if bar.turn <= (self.finished if bar.stage == 3 else self.placed)
        ]

    def _body(self, bar: Bar, cells: int, labelled: bool) -> str:
        number = str(bar.job)
        edge, fill = ("╞", "═") if (bar.stage, bar.job) in self.critical else ("▏", self.fill)
        if not labelled:
            return "▏".ljust(cells)
        if cells <= len(number):
            return number if cells == len(number) else edge.ljust(cells, fill)
        mark = " ◀" if (bar.stage, bar.job) == self.current and cells > len(number) + 2 else ""
        return f"{edge}{number}{mark}".ljust(cells, fill)

    def _spans(self, bars: list[Bar]) -> Sequence[tuple[int, int, Bar | None]]:
        """Cells for each bar: enough for its number if possible, and never none."""
        return (
            self._spread(bars, lambda bar: len(str(bar.job)) + 1)
            or self._spread(bars, lambda bar: 1)
            or self._crowded(bars)
        )

    def _spread(self, bars: list[Bar], least: Callable[[Bar], int]) -> list[tuple[int, int, Bar]]:
        spans, at = [], 0
        for bar in bars:
            left = max(self.cell_at(bar.start), at)
            at = max(self.cell_at(bar.end), left + least(bar))
            if left - self.cell_at(bar.start) > _MOST_DRIFT:
                return []
            spans.append((left, at, bar))
        at = self.cells
        for i in reversed(range(len(spans))):  # what was pushed over the edge pushes back
            left, right, bar = spans[i]
            right = min(right, at)
            at = min(left, right - least(bar))
            spans[i] = (at, right, bar)
        return spans if at >= 0 else []

    def _crowded(self, bars: list[Bar]) -> list[tuple[int, int, Bar | None]]:
        """Too many bars for the cells. A cell that several share is shaded: zoom in to see them."""
        spans: list[tuple[int, int, Bar | None]] = []
        for bar in bars:
            left = min(self.cell_at(bar.start), self.cells - 1)
            right = max(self.cell_at(bar.end), left + 1)
            if spans and left < spans[-1][1]:
                shared_from, shared_to, _bar = spans.pop()
                if shared_from < left:
                    spans.append((shared_from, left, _bar))
                spans.append((left, shared_to, None))
                left = shared_to
            if left < right:
                spans.append((left, right, bar))
        return spans
