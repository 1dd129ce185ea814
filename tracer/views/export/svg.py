"""The Gantt chart as a picture, for a report or a web page."""

from collections.abc import Sequence
from html import escape

from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.files.bundled import shown_title
from tracer.language import _
from tracer.views.lanes import Bar, Lane, axis_ticks, lane_labels, lanes_of
from tracer.views.palette import INK, job_colour

_WIDTH, _LEFT, _RIGHT, _TOP, _LANE, _BAR = 960, 90, 30, 44, 40, 24


def schedule_svg(schedule: Schedule, titled: bool = True) -> str:
    instance, end = schedule.instance, float(schedule.length) or 1.0
    picture = Picture(lanes_of(schedule), end, axis_ticks(0, end, 14))
    for row, lane in enumerate(picture.lanes):
        picture.draw_bars(row, lane.bars, schedule)
    x = picture.x(float(schedule.length))
    picture.line(x, _TOP - 6, x, picture.bottom, INK, 'stroke-dasharray="4 3"')
    picture.text(x, _TOP - 11, f"U = {schedule.length}", "end", 'font-weight="bold"')
    if titled:
        title = " · ".join(
            filter(None, (shown_title(instance.title)[:80], f"n = {instance.n}, m = {instance.m}"))
        )
        picture.text(_LEFT, 20, title, "start", 'font-size="15" font-weight="bold"')
    return picture.finish()


def blank_svg(m: int, end: int) -> str:
    """Empty lanes on a grid, to draw on."""
    lanes = [Lane(label, []) for label in lane_labels(m)]
    picture = Picture(lanes, end, labelled := axis_ticks(0, end, 20))
    for tick in axis_ticks(0, end, min(end, 100)):  # every unit, if there is room
        x = picture.x(float(tick))
        picture.line(x, _TOP, x, picture.bottom, "#6b727b" if tick in labelled else "#d5d9de")
    return picture.finish()


class Picture:
    """Labelled lanes over a time axis."""

    def __init__(self, lanes: list[Lane], end: float, ticks: Sequence[Time]) -> None:
        self.lanes, self.end = lanes, end
        self.bottom = _TOP + _LANE * len(lanes)
        self.parts: list[str] = []
        for tick in ticks:
            x = self.x(float(tick))
            self.line(x, _TOP, x, self.bottom + 4, "#d5d9de")
            self.text(x, self.bottom + 18, str(tick))
        for row, lane in enumerate(lanes):
            y = _TOP + _LANE * (row + 1)
            self.text(_LEFT - 10, y - _BAR / 2, lane.label, "end")
            self.line(_LEFT, y, _WIDTH - _RIGHT, y, "#9aa1aa")
        self.text(_LEFT - 10, self.bottom + 18, _("time"), "end")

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

    def draw_bars(self, row: int, bars: list[Bar], schedule: Schedule) -> None:
        y, labelled_to = _TOP + _LANE * (row + 1) - _BAR - 4, 0.0
        # The short bars go on top, so that a neighbour never hides one.
        for bar in sorted(bars, key=lambda bar: bar.start - bar.end):
            job, stage, x = schedule.jobs[bar.job - 1], bar.stage - 1, self.x(bar.start)
            name = schedule.instance.name(bar.job)
            tip = f"{bar.job} {name}: {job.start[stage]} – {job.end[stage]}"
            self.parts.append(
                f'<rect x="{x:.1f}" y="{y}" width="{max(self.x(bar.end) - x, 1.5):.1f}"'
                f' height="{_BAR}" fill="{job_colour(bar.job)}" stroke="{INK}" stroke-width="0.6">'
                f"<title>{escape(tip)}</title></rect>"
            )
        for bar in bars:
            left, right, number = self.x(bar.start), self.x(bar.end), str(bar.job)
            middle, half = (left + right) / 2, 3.5 * len(number)
            named = f"{number} {schedule.instance.name(bar.job)}".strip()
            if right - left >= 2 * half + 4:
                self.text(middle, y + 17, named if right - left > 8 * len(named) else number)
            elif middle - half >= labelled_to:  # too narrow: the number stands above it
                self.text(middle, y - 2, number, more='font-size="10"')
                labelled_to = middle + half

    def finish(self) -> str:
        height = self.bottom + 30
        return (
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {_WIDTH} {height}"'
            f' width="{_WIDTH}" height="{height}" font-family="Arial, Helvetica, sans-serif"'
            f' font-size="13" fill="{INK}">\n<rect width="100%" height="100%" fill="#fff"/>\n'
            + "\n".join(self.parts)
            + "\n</svg>\n"
        )
