"""The Gantt chart on screen: it zooms, scrolls, and follows the action."""

from collections.abc import Collection, Iterable

from rich.text import Text
from textual import events

from tracer.core.schedule import Schedule
from tracer.language import N_, current_language
from tracer.tui.keys import Key
from tracer.tui.widgets.canvas import Canvas
from tracer.views.gantt import Gantt
from tracer.views.lanes import Lane, lanes_of
from tracer.views.palette import NOTE

CHART_KEYS = [
    Key(
        "+ −",
        {"-": "zoom(0.5)", "=": "zoom(2)", "+": "zoom(2)"},
        N_("zoom the chart"),
        N_("zoom"),
        6,
    ),
    Key(
        "Shift+←→↑↓",
        {
            "shift+left": "pan(-1, 0)",
            "shift+right": "pan(1, 0)",
            "shift+up": "pan(0, -1)",
            "shift+down": "pan(0, 1)",
        },
        N_("scroll the chart; so does the mouse wheel"),
    ),
]
_CELLS_PER_JOB = 4
_MOST_ZOOM = 4096


class Chart(Canvas):
    def __init__(self) -> None:
        super().__init__()
        self.schedule: Schedule | None = None
        self.zoom: float | None = None  # None: as far out as leaves the numbers readable
        self.start, self.first_lane = 0.0, 0
        self.span = self.shown_zoom = 1.0
        self.follow: tuple[int, int] | None = None
        self.shown: tuple[object, ...] = ()
        self.language = ""

    def show(
        self,
        schedule: Schedule,
        placed: int | None = None,
        finished: int | None = None,
        current: tuple[int, int] | None = None,
        critical: Collection[tuple[int, int]] = (),
        secret: bool = False,
    ) -> None:
        """`current` is a stage and a job. If `secret`, the axis does not betray the length."""
        shown = (placed, finished, current, critical, secret)
        if schedule is not self.schedule or self.language != current_language():
            self.schedule, self.lanes, self.language = (
                schedule,
                lanes_of(schedule),
                current_language(),
            )
        elif shown == self.shown:  # as it is all through a sort
            return
        self.shown = shown
        instance = schedule.instance
        self.gantt = Gantt(self.lanes, 0, 1, 0, current=current, critical=critical)
        self.gantt.placed = placed = instance.n if placed is None else placed
        self.gantt.finished = finished = instance.n if finished is None else finished
        self.horizon = float(schedule.length) or 1.0
        if secret:
            ends = [
                *(schedule.jobs[job - 1].end[1] for job in instance.order[:placed]),
                *schedule.U[:finished],
            ]
            self.horizon = (
                float(max([sum(instance.alpha) + max(instance.beta), *ends])) * 1.2 or 1.0
            )
        latest = (
            (3, schedule.L[finished - 1])
            if finished
            else (2, instance.order[placed - 1])
            if placed
            else None
        )
        self.follow = self.action = current or latest
        self.redraw()

    def zoom_by(self, factor: float) -> None:
        self.zoom = min(max(self.shown_zoom * factor, 1), _MOST_ZOOM)
        self.shown_zoom, self.follow = self.zoom, self.action
        self.redraw()

    def pan(self, across: int, down: int) -> None:
        self.start += across * self.span / 4
        self.first_lane += down
        self.follow = None
        self.redraw()

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        if self.schedule is None:
            return
        if event.ctrl:
            self.zoom_by(2.0**-direction)
        elif len(self.lanes) >= self.size.height and not event.shift:
            self.pan(0, direction)
        elif self.shown_zoom > 1:
            self.pan(direction, 0)
        else:
            return
        event.stop()

    def draw(self, width: int, height: int) -> Iterable[Text]:
        if self.schedule is None:
            return []
        gantt, room = self.gantt, max(height - 3, 1)
        gantt.width = width - 1
        self.shown_zoom = self.zoom or max(
            self.schedule.instance.n * _CELLS_PER_JOB / gantt.cells, 1
        )
        self.span = self.horizon / self.shown_zoom
        self._bring_into_view(self.schedule, room)
        gantt.start, gantt.end = self.start, self.start + self.span
        middle = self.lanes[1:-1][self.first_lane : self.first_lane + room]
        lines = self._thick([self.lanes[0], *middle, self.lanes[-1]], height - 1)
        axis = gantt.axis()
        if len(middle) < len(self.lanes) - 2:
            scrolled = f" ↕ {len(middle)}/{len(self.lanes) - 2}"[: gantt.margin - 1]
            axis = Text.assemble((scrolled, NOTE), axis[len(scrolled) :])
        return [*lines, axis.append("›" if gantt.end < self.horizon * 0.9999 else "")]

    def _bring_into_view(self, schedule: Schedule, room: int) -> None:
        if self.follow:
            stage, job = self.follow[0] - 1, schedule.jobs[self.follow[1] - 1]
            start, end = float(job.start[stage]), float(job.end[stage])
            if start < self.start or end > self.start + self.span:
                self.start = min(start, end - self.span * 0.7)
            self.first_lane = min(max(self.first_lane, job.processor - room), job.processor - 1)
        self.start = min(max(self.start, 0), self.horizon - self.span)
        self.first_lane = max(min(self.first_lane, len(self.lanes) - 2 - room), 0)

    def _thick(self, lanes: list[Lane], height: int) -> list[Text]:
        """With room to spare, bars get a gap between them, and then more lines."""
        rows = min((height + 1) // len(lanes), 5)
        lines = []
        for lane in lanes:
            lines.append(self.gantt.lane(lane))
            lines += [self.gantt.lane(lane, labelled=False)] * (rows - 2)
            lines += [Text()] * (rows > 1 and lane is not lanes[-1])
        return lines
