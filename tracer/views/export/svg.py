"""Draws a Gantt chart as SVG, for a report or a web page."""

from collections.abc import Callable, Collection, Sequence
from html import escape
from textwrap import wrap

from tracer.core.critical_path import critical_path
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.files.bundled import display_title
from tracer.language import _
from tracer.views.charts.lanes import Bar, Lane, axis_ticks, build_lanes, lane_labels
from tracer.views.export.bar_labels import place_labels
from tracer.views.terminal.colours import BAD, INK, job_colour
from tracer.views.terminal.layout import job_name

# Sizes in pixels. A text's y is that of its baseline.
_WIDTH = 960
_LEFT = 90
_RIGHT = 30
_TOP = 44
_BOTTOM = 30
_TITLE_Y = 20
_LANE_HEIGHT = 40
_LABEL_X = _LEFT - 10
_BAR_HEIGHT = 24
_GAP_UNDER_BAR = 4
_MIN_BAR_WIDTH = 1.5
_BASELINE_IN_BAR = 17
_DIGIT_WIDTH = 7  # approximate
_LETTER_WIDTH = 8
_PADDING = 2  # between a bar's number and each of its ends, or its top
_TICK_LENGTH = 4  # how far a tick reaches below the lanes
_TICK_BASELINE = 18
_LENGTH_LINE_TOP = _TOP - 6
_LENGTH_Y = _TOP - 11
_LEADER_HEIGHT = 4  # the height of the line from a number down to its bar
_THIN_EDGE, _THICK_EDGE = 0.6, 2

_PALE_LINE = "#d5d9de"
_LANE_LINE = "#9aa1aa"
_DARK_LINE = "#6b727b"

_SMALL_FONT = 'font-size="10"'

_MAX_TITLE_LENGTH = 80
_CHARS_PER_LINE = 115
MAX_TICKS = 14
_MAX_BLANK_TICKS = 20
_MAX_GRID_LINES = 100


def schedule_svg(schedule: Schedule, with_title: bool = True) -> str:
    instance = schedule.instance
    end = float(schedule.length) or 1.0
    svg = SvgChart(build_lanes(schedule), end, axis_ticks(0, end, MAX_TICKS))

    def tooltip(bar: Bar) -> str:
        job, stage = schedule.jobs[bar.job - 1], bar.stage - 1
        return bar_tooltip(instance, bar.job, job.start[stage], job.end[stage])

    critical = {(segment.stage, segment.job) for segment in critical_path(schedule)}
    svg.text(_LEFT, _LENGTH_Y, _("Thick frames mark the critical path."), "start", _SMALL_FONT)
    for row, lane in enumerate(svg.lanes):
        top = bar_top(row)
        svg.draw_bars(top, lane.bars, tooltip, critical)
        svg.label_bars(top, lane.bars, instance)
    x = svg.x(float(schedule.length))
    svg.line(x, _LENGTH_LINE_TOP, x, svg.bottom, INK, 'stroke-dasharray="4 3"')
    svg.text(x, _LENGTH_Y, f"U = {schedule.length}", "end", 'font-weight="bold"')
    if with_title:
        heading = f"n = {instance.n}, m = {instance.m}"
        if title := display_title(instance.title):
            heading = f"{title[:_MAX_TITLE_LENGTH]} · {heading}"
        svg.text(_LEFT, _TITLE_Y, heading, "start", 'font-size="15" font-weight="bold"')
    return svg.render()


def blank_svg(m: int, end: int) -> str:
    """Empty lanes on a grid, to draw on."""
    lanes = [Lane(label, []) for label in lane_labels(m)]
    labelled = axis_ticks(0, end, _MAX_BLANK_TICKS)
    svg = SvgChart(lanes, end, labelled)
    for tick in axis_ticks(0, end, min(end, _MAX_GRID_LINES)):  # every unit, if there is room
        x = svg.x(float(tick))
        svg.line(x, _TOP, x, svg.bottom, _DARK_LINE if tick in labelled else _PALE_LINE)
    return svg.render()


def bar_tooltip(instance: Instance, job: int, start: Time, end: Time) -> str:
    return f"{job} {job_name(instance, job)}: {start} – {end}"


def bar_top(row: int) -> int:
    return _lane_bottom(row) - _GAP_UNDER_BAR - _BAR_HEIGHT


def _lane_bottom(row: int) -> int:
    return _TOP + _LANE_HEIGHT * (row + 1)


class SvgChart:
    """Labelled lanes over a time axis."""

    def __init__(self, lanes: list[Lane], end: float, ticks: Sequence[Time]) -> None:
        self.lanes = lanes
        self.end = end
        self.ticks = ticks
        self.bottom = _TOP + _LANE_HEIGHT * len(lanes)
        self.parts: list[str] = []
        axis_y = self.bottom + _TICK_BASELINE
        for tick in ticks:
            x = self.x(float(tick))
            self.line(x, _TOP, x, self.bottom + _TICK_LENGTH, _PALE_LINE)
            self.text(x, axis_y, str(tick))
        for row, lane in enumerate(lanes):
            y = _lane_bottom(row)
            self.text(_LABEL_X, y - _BAR_HEIGHT / 2, lane.label, "end")
            self.line(_LEFT, y, _WIDTH - _RIGHT, y, _LANE_LINE)
        self.text(_LABEL_X, axis_y, _("time"), "end")

    def x(self, time: float) -> float:
        return _LEFT + time / self.end * (_WIDTH - _LEFT - _RIGHT)

    def line(
        self, x1: float, y1: float, x2: float, y2: float, colour: str, attrs: str = ""
    ) -> None:
        self.parts.append(
            f'<path d="M{x1:.1f} {y1:.1f}L{x2:.1f} {y2:.1f}" stroke="{colour}" {attrs}/>'
        )

    def text(self, x: float, y: float, text: str, anchor: str = "middle", attrs: str = "") -> None:
        self.parts.append(
            f'<text x="{x:.1f}" y="{y:.1f}" text-anchor="{anchor}" {attrs}>{escape(text)}</text>'
        )

    def draw_bars(
        self,
        top: int,
        bars: list[Bar],
        tooltip: Callable[[Bar], str],
        critical: Collection[tuple[int, int]] = (),
    ) -> None:
        """`critical` holds (stage, job) pairs."""
        # The short bars go on top, so that a neighbour never hides one.
        for bar in sorted(bars, key=lambda bar: bar.end - bar.start, reverse=True):
            edge = _THICK_EDGE if (bar.stage, bar.job) in critical else _THIN_EDGE
            left = self.x(bar.start)
            width = max(self.x(bar.end) - left, _MIN_BAR_WIDTH)
            self.parts.append(
                f'<rect x="{left:.1f}" y="{top}" width="{width:.1f}"'
                f' height="{_BAR_HEIGHT}" fill="{job_colour(bar.job)}" stroke="{INK}"'
                f' stroke-width="{edge}">'
                f"<title>{escape(tooltip(bar))}</title></rect>"
            )

    def label_bars(self, top: int, bars: list[Bar], instance: Instance) -> None:
        """Put the number inside each bar, with the name if it fits, or above a narrow bar."""
        narrow = []
        for bar in bars:
            left, right = self.x(bar.start), self.x(bar.end)
            width = right - left
            middle = (left + right) / 2
            number = str(bar.job)
            number_width = _DIGIT_WIDTH * len(number)
            if width >= number_width + 2 * _PADDING:
                number_and_name = f"{number} {job_name(instance, bar.job)}".strip()
                label = number_and_name if width > _LETTER_WIDTH * len(number_and_name) else number
                self.text(middle, top + _BASELINE_IN_BAR, label)
            else:
                narrow.append((number, middle))
        for number, middle, x in place_labels(narrow, _LABEL_X + _TICK_LENGTH, _WIDTH):
            self.text(x, top - _LEADER_HEIGHT - 1, number, attrs=_SMALL_FONT)
            self.line(x, top - _LEADER_HEIGHT, middle, top, INK, f'stroke-width="{_THIN_EDGE}"')

    def draw_heading(self, row: int, text: str) -> None:
        """A line of text in place of a lane."""
        top = _lane_bottom(row) - _LANE_HEIGHT
        self.parts.append(f'<rect y="{top}" width="100%" height="{_LANE_HEIGHT}" fill="#fff"/>')
        if row > 0:  # the lanes above get an axis of their own
            for tick in self.ticks:
                self.text(self.x(float(tick)), top + _TICK_BASELINE - _TICK_LENGTH, str(tick))
        self.text(_LEFT, _lane_bottom(row) - _TICK_LENGTH, text, "start", 'font-weight="bold"')

    def draw_violation_frame(self, first_row: int, last_row: int, start: float, end: float) -> None:
        """A dashed frame around a time range in these lanes."""
        left, top = self.x(max(start, 0)), bar_top(first_row) - _PADDING
        width = max(self.x(max(end, 0)) - left, 2 * _PADDING)
        height = _lane_bottom(last_row) - _PADDING - top
        self.parts.append(
            f'<rect x="{left:.1f}" y="{top}" width="{width:.1f}" height="{height}" fill="{BAD}"'
            f' fill-opacity="0.15" stroke="{BAD}" stroke-width="2.5" stroke-dasharray="5 3"/>'
        )

    def draw_caption(self, text: str) -> None:
        """Up to two lines above the lanes."""
        for number, line in enumerate(wrap(text, _CHARS_PER_LINE)):
            self.text(_LEFT, _TITLE_Y + number * _TICK_BASELINE, line, "start")

    def render(self) -> str:
        height = self.bottom + _BOTTOM
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}"'
            f' width="{_WIDTH}" height="{height}" font-family="Arial, Helvetica, sans-serif"'
            f' font-size="13" fill="{INK}">\n<rect width="100%" height="100%" fill="#fff"/>\n'
            + "\n".join(self.parts)
            + "\n</svg>\n"
        )
