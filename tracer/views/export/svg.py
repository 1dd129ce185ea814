"""The Gantt chart as a picture, for a report or a web page."""

from collections.abc import Callable, Collection, Sequence
from html import escape
from textwrap import wrap

from tracer.core.critical_path import critical_path
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.files.bundled import shown_title
from tracer.language import _
from tracer.views.charts.lanes import Bar, Lane, axis_ticks, lane_labels, lanes_of
from tracer.views.export.bar_labels import side_by_side
from tracer.views.terminal.colours import BAD, INK, job_colour
from tracer.views.terminal.layout import job_name

# Sizes in pixels. A text's y is that of its baseline.
_WIDTH = 960
_LEFT = 90
_RIGHT = 30
_TOP = 44
_BOTTOM = 30
_TITLE_Y = 20
_LANE = 40
_LABEL_X = _LEFT - 10
_BAR = 24
_UNDER_BAR = 4
_THINNEST_BAR = 1.5
_BASELINE_IN_BAR = 17
_DIGIT = 7  # about how wide a digit is
_LETTER = 8
_PADDING = 2  # between a bar's number and each of its ends, or its top
_TICK = 4  # how far a tick reaches below the lanes
_TICK_BASELINE = 18
_LENGTH_LINE_TOP = _TOP - 6
_LENGTH_Y = _TOP - 11
_LEADER = 4  # the height of the line from a number down to its bar
_THIN_EDGE, _THICK_EDGE = 0.6, 2

_PALE_LINE = "#d5d9de"
_LANE_LINE = "#9aa1aa"
_DARK_LINE = "#6b727b"

_SMALL = 'font-size="10"'

_LONGEST_TITLE = 80
_LETTERS_IN_A_LINE = 115
MOST_TICKS = 14
_MOST_BLANK_TICKS = 20
_MOST_GRID_LINES = 100


def schedule_svg(schedule: Schedule, titled: bool = True) -> str:
    instance = schedule.instance
    end = float(schedule.length) or 1.0
    picture = Picture(lanes_of(schedule), end, axis_ticks(0, end, MOST_TICKS))

    def tip(bar: Bar) -> str:
        job, stage = schedule.jobs[bar.job - 1], bar.stage - 1
        return bar_tip(instance, bar.job, job.start[stage], job.end[stage])

    critical = {(link.stage, link.job) for link in critical_path(schedule)}
    picture.text(_LEFT, _LENGTH_Y, _("Thick frames mark the critical path."), "start", _SMALL)
    for row, lane in enumerate(picture.lanes):
        top = bar_top(row)
        picture.draw_bars(top, lane.bars, tip, critical)
        picture.label_bars(top, lane.bars, instance)
    x = picture.x(float(schedule.length))
    picture.line(x, _LENGTH_LINE_TOP, x, picture.bottom, INK, 'stroke-dasharray="4 3"')
    picture.text(x, _LENGTH_Y, f"U = {schedule.length}", "end", 'font-weight="bold"')
    if titled:
        heading = f"n = {instance.n}, m = {instance.m}"
        if title := shown_title(instance.title):
            heading = f"{title[:_LONGEST_TITLE]} · {heading}"
        picture.text(_LEFT, _TITLE_Y, heading, "start", 'font-size="15" font-weight="bold"')
    return picture.finish()


def blank_svg(m: int, end: int) -> str:
    """Empty lanes on a grid, to draw on."""
    lanes = [Lane(label, []) for label in lane_labels(m)]
    labelled = axis_ticks(0, end, _MOST_BLANK_TICKS)
    picture = Picture(lanes, end, labelled)
    for tick in axis_ticks(0, end, min(end, _MOST_GRID_LINES)):  # every unit, if there is room
        x = picture.x(float(tick))
        picture.line(x, _TOP, x, picture.bottom, _DARK_LINE if tick in labelled else _PALE_LINE)
    return picture.finish()


def bar_tip(instance: Instance, job: int, start: Time, end: Time) -> str:
    return f"{job} {job_name(instance, job)}: {start} – {end}"


def bar_top(row: int) -> int:
    return _lane_bottom(row) - _UNDER_BAR - _BAR


def _lane_bottom(row: int) -> int:
    return _TOP + _LANE * (row + 1)


class Picture:
    """Labelled lanes over a time axis."""

    def __init__(self, lanes: list[Lane], end: float, ticks: Sequence[Time]) -> None:
        self.lanes = lanes
        self.end = end
        self.ticks = ticks
        self.bottom = _TOP + _LANE * len(lanes)
        self.parts: list[str] = []
        axis_y = self.bottom + _TICK_BASELINE
        for tick in ticks:
            x = self.x(float(tick))
            self.line(x, _TOP, x, self.bottom + _TICK, _PALE_LINE)
            self.text(x, axis_y, str(tick))
        for row, lane in enumerate(lanes):
            y = _lane_bottom(row)
            self.text(_LABEL_X, y - _BAR / 2, lane.label, "end")
            self.line(_LEFT, y, _WIDTH - _RIGHT, y, _LANE_LINE)
        self.text(_LABEL_X, axis_y, _("time"), "end")

    def x(self, time: float) -> float:
        return _LEFT + time / self.end * (_WIDTH - _LEFT - _RIGHT)

    def line(self, x1: float, y1: float, x2: float, y2: float, colour: str, more: str = "") -> None:
        self.parts.append(
            f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" {more}/>'
        )

    def text(self, x: float, y: float, text: str, anchor: str = "middle", more: str = "") -> None:
        self.parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {more}>{escape(text)}</text>'
        )

    def draw_bars(
        self,
        top: int,
        bars: list[Bar],
        tip: Callable[[Bar], str],
        critical: Collection[tuple[int, int]] = (),
    ) -> None:
        """`critical` names bars by stage and job."""
        # The short bars go on top, so that a neighbour never hides one.
        for bar in sorted(bars, key=lambda bar: bar.end - bar.start, reverse=True):
            edge = _THICK_EDGE if (bar.stage, bar.job) in critical else _THIN_EDGE
            left = self.x(bar.start)
            width = max(self.x(bar.end) - left, _THINNEST_BAR)
            self.parts.append(
                f'<rect x="{left:.1f}" y="{top}" width="{width:.1f}"'
                f' height="{_BAR}" fill="{job_colour(bar.job)}" stroke="{INK}"'
                f' stroke-width="{edge}">'
                f"<title>{escape(tip(bar))}</title></rect>"
            )

    def label_bars(self, top: int, bars: list[Bar], instance: Instance) -> None:
        """A bar holds its number, and its name if that fits. A narrow one has its number above."""
        narrow = []
        for bar in bars:
            left, right = self.x(bar.start), self.x(bar.end)
            width = right - left
            middle = (left + right) / 2
            number = str(bar.job)
            number_width = _DIGIT * len(number)
            if width >= number_width + 2 * _PADDING:
                named = f"{number} {job_name(instance, bar.job)}".strip()
                label = named if width > _LETTER * len(named) else number
                self.text(middle, top + _BASELINE_IN_BAR, label)
            else:
                narrow.append((number, middle))
        for number, middle, x in side_by_side(narrow, _LABEL_X + _TICK, _WIDTH):
            self.text(x, top - _LEADER - 1, number, more=_SMALL)
            self.line(x, top - _LEADER, middle, top, INK, f'stroke-width="{_THIN_EDGE}"')

    def heading(self, row: int, text: str) -> None:
        """A line of text in the place of a lane."""
        top = _lane_bottom(row) - _LANE
        self.parts.append(f'<rect y="{top}" width="100%" height="{_LANE}" fill="#fff"/>')
        if row > 0:  # the lanes above get an axis of their own
            for tick in self.ticks:
                self.text(self.x(float(tick)), top + _TICK_BASELINE - _TICK, str(tick))
        self.text(_LEFT, _lane_bottom(row) - _TICK, text, "start", 'font-weight="bold"')

    def alarm(self, first_row: int, last_row: int, start: float, end: float) -> None:
        """A dashed frame round a stretch of time in these lanes."""
        left, top = self.x(max(start, 0)), bar_top(first_row) - _PADDING
        width = max(self.x(max(end, 0)) - left, 2 * _PADDING)
        height = _lane_bottom(last_row) - _PADDING - top
        self.parts.append(
            f'<rect x="{left:.1f}" y="{top}" width="{width:.1f}" height="{height}" fill="{BAD}"'
            f' fill-opacity="0.15" stroke="{BAD}" stroke-width="2.5" stroke-dasharray="5 3"/>'
        )

    def caption(self, text: str) -> None:
        """Up to two lines above the lanes."""
        for number, line in enumerate(wrap(text, _LETTERS_IN_A_LINE)):
            self.text(_LEFT, _TITLE_Y + number * _TICK_BASELINE, line, "start")

    def finish(self) -> str:
        height = self.bottom + _BOTTOM
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}"'
            f' width="{_WIDTH}" height="{height}" font-family="Arial, Helvetica, sans-serif"'
            f' font-size="13" fill="{INK}">\n<rect width="100%" height="100%" fill="#fff"/>\n'
            + "\n".join(self.parts)
            + "\n</svg>\n"
        )
