"""The Gantt chart on screen: it zooms, scrolls, and follows the action."""

from collections.abc import Collection, Iterable

from rich.text import Text
from textual import events

from tracer.core.schedule import Schedule
from tracer.core.step import Step
from tracer.core.timeline import jobs_finished
from tracer.language import _, current_language
from tracer.tui.widgets.canvas import Canvas
from tracer.views.charts.gantt import Gantt
from tracer.views.charts.lanes import Lane, build_lanes, provisional_stage_3
from tracer.views.terminal.colours import FAINT, NOTE
from tracer.views.terminal.layout import title_rule

_CELLS_PER_JOB = 3  # about what a bar needs to show its number
_MOST_ZOOM = 4096
_PAN_SHARE = 0.25  # of the window, for one key press
_FOLLOWED_AT = 0.7  # how far across the window a followed bar ends
_SECRET_SLACK = 1.2  # a secret axis runs this much further than anything known
_NEARLY_ALL = 0.9999  # floats may fall just short of the end
_TITLE_AND_AXIS = 2
_FIXED_LINES = 4  # with those, stages 1 and 3 never scroll away
_MOST_LANES_PROMISED = 12  # more scroll inside the chart, which then takes the room that is left
_FEWEST_LANES = 7
_WIDTH_FOR_FULL_LEGEND = 64
_MOST_LINES_PER_LANE = 5

BarName = tuple[int, int]  # a stage and a job


class GanttChart(Canvas):
    """A window, `span` long from `start`, on a time axis that runs from 0 to `horizon`."""

    def __init__(self) -> None:
        super().__init__()
        self.schedule: Schedule | None = None
        self.lanes: list[Lane] = []
        self.language = ""  # of the lanes' labels
        self.shown: tuple[object, ...] = ()  # what `show` was last asked for
        self.horizon = 1.0
        self.start = 0.0
        self.span = 1.0
        self.first_lane = 0  # how many lanes of stage 2 have scrolled off the top
        self.chosen_zoom: float | None = None  # None: as far out as leaves the numbers readable
        self.zoom = 1.0
        self.is_compact = False  # one line for each lane, whatever room there is
        self.newest_bar: BarName | None = None
        self.following = True  # whether the window moves to keep the newest bar in view

    def show(
        self,
        schedule: Schedule,
        placed: int | None = None,
        finished: int | None = None,
        current: BarName | None = None,
        critical: Collection[BarName] = (),
        secret: bool = False,
        provisional: bool = False,
    ) -> None:
        """Show `placed` jobs on stages 1 and 2, and `finished` on stage 3; by default, all.

        If `secret`, the axis does not betray the length. If `provisional`, the rest of stage 3,
        for the jobs placed, is drawn faintly.
        """
        shown = (placed, finished, current, critical, secret, provisional)
        if schedule is not self.schedule or self.language != current_language():
            self.schedule = schedule
            self.lanes = build_lanes(schedule)
            self.language = current_language()
            count = len(self.lanes) if len(self.lanes) <= _MOST_LANES_PROMISED else _FEWEST_LANES
            self.styles.min_height = count + _TITLE_AND_AXIS
        elif shown == self.shown:  # as it is all through a sort
            return
        self.shown = shown

        if placed is None:
            placed = schedule.instance.n
        if finished is None:
            finished = schedule.instance.n
        horizon = _secret_horizon(schedule, placed, finished) if secret else float(schedule.length)
        self.horizon = horizon or 1.0  # every duration may be 0
        self.lanes[-1] = self.lanes[-1]._replace(bars=provisional_stage_3(schedule, placed))
        self.gantt = Gantt(
            self.lanes,
            start=0,
            end=self.horizon,
            width=0,  # `draw` sets the window and the width
            placed=placed,
            finished=finished,
            show_unfinished=provisional,
            current=current,
            critical=critical,
        )
        self.newest_bar = current or _last_bar(schedule, placed, finished)
        self.following = True
        self.redraw()

    def show_step(
        self, schedule: Schedule, step: Step, secret: bool = False, provisional: bool = False
    ) -> None:
        current = None
        if step.handover:
            current = (2, step.handover.previous)
        elif step.operation:
            current = (3 if step.on_stage_3 else 2, step.operation.job)
        self.show(schedule, len(step.V), jobs_finished(step), current, (), secret, provisional)

    @property
    def stage_2_lanes(self) -> list[Lane]:
        return self.lanes[1:-1]

    def zoom_by(self, factor: float) -> bool:
        before = self.zoom
        self.zoom = self.chosen_zoom = min(max(self.zoom * factor, 1), _MOST_ZOOM)
        self.following = True
        self.redraw()
        return self.zoom != before

    def pan(self, across: int, down: int) -> bool:
        before = self.lines
        self.start += across * self.span * _PAN_SHARE
        self.first_lane += down
        self.following = False
        self.redraw()
        return self.lines != before

    def on_mouse_scroll_down(self, event: events.MouseEvent) -> None:
        self._wheel(event, 1)

    def on_mouse_scroll_up(self, event: events.MouseEvent) -> None:
        self._wheel(event, -1)

    def _wheel(self, event: events.MouseEvent, direction: int) -> None:
        """The plain wheel is left to the screen, unless some lanes are out of view."""
        if event.ctrl:
            self.zoom_by(0.5 if direction > 0 else 2)
        elif event.shift:
            self.pan(direction, 0)
        elif len(self.lanes) + _TITLE_AND_AXIS > self.size.height:
            self.pan(0, direction)
        else:
            return
        event.stop()

    def draw(self, width: int, height: int) -> Iterable[Text]:
        if self.schedule is None:
            return []
        self.gantt.width = width - 1  # the last cell is for ›
        room = max(height - _FIXED_LINES, 1)
        self._place_window(self.schedule, room)
        middle = self.stage_2_lanes[self.first_lane : self.first_lane + room]
        lines = self._lane_lines([self.lanes[0], *middle, self.lanes[-1]], height - _TITLE_AND_AXIS)
        return [_title(width), *lines, self._axis(len(middle))]

    def _place_window(self, schedule: Schedule, room: int) -> None:
        """Settle the stretch of time in view, and which `room` lanes of stage 2 are."""
        readable_zoom = max(schedule.instance.n * _CELLS_PER_JOB / self.gantt.cells, 1)
        self.zoom = self.chosen_zoom or readable_zoom
        self.span = self.horizon / self.zoom
        if self.following and self.newest_bar:
            self._bring_into_view(schedule, self.newest_bar, room)
        self.start = min(max(self.start, 0), self.horizon - self.span)
        self.first_lane = max(min(self.first_lane, len(self.stage_2_lanes) - room), 0)
        self.gantt.start = self.start
        self.gantt.end = self.start + self.span

    def _bring_into_view(self, schedule: Schedule, bar: BarName, room: int) -> None:
        stage, number = bar
        job = schedule.jobs[number - 1]
        start = float(job.start[stage - 1])
        end = float(job.end[stage - 1])
        if start < self.start or end > self.start + self.span:
            self.start = min(start, end - self.span * _FOLLOWED_AT)

        lane = job.processor - 1
        if lane < self.first_lane:
            self.first_lane = lane
        elif lane >= self.first_lane + room:
            self.first_lane = lane - room + 1

    def _lane_lines(self, lanes: list[Lane], height: int) -> list[Text]:
        """With room to spare, bars get a gap between them, and then more lines."""
        # Each lane's share counts the gap under it, which the last lane does without.
        share = min((height + 1) // len(lanes), 1 if self.is_compact else _MOST_LINES_PER_LANE)
        lines = []
        for lane in lanes:
            lines.append(self.gantt.draw_lane(lane))
            if share > 2:
                lines += [self.gantt.draw_lane(lane, labelled=False)] * (share - 2)
            if share > 1 and lane is not lanes[-1]:
                lines.append(Text())
        return lines

    def _axis(self, lanes_in_view: int) -> Text:
        """The time axis, with signs of the lanes and the times that are out of view."""
        axis = self.gantt.draw_axis()
        if lanes_in_view < len(self.stage_2_lanes):
            count = f" ↕ {lanes_in_view}/{len(self.stage_2_lanes)}"
            count = count[: self.gantt.margin - 1]
            axis = Text.assemble((count, NOTE), axis[len(count) :])
        if self.gantt.end < self.horizon * _NEARLY_ALL:
            axis.append("›")
        return axis


class ChartCommands:
    """For a pane that has a chart."""

    chart: GanttChart

    def do_zoom_in(self) -> bool:
        return self.chart.zoom_by(2)

    def do_zoom_out(self) -> bool:
        return self.chart.zoom_by(0.5)

    def do_pan_left(self) -> bool:
        return self.pan(-1, 0)

    def do_pan_right(self) -> bool:
        return self.pan(1, 0)

    def do_pan_up(self) -> bool:
        return self.pan(0, -1)

    def do_pan_down(self) -> bool:
        return self.pan(0, 1)

    def pan(self, across: int, down: int) -> bool:
        return self.chart.pan(across, down)


def _title(width: int) -> Text:
    legend = _("2·1 is processor 1")
    if width >= _WIDTH_FOR_FULL_LEGEND:
        legend = _("2·1 is processor 1 of stage 2; ··· is idle time")
    return title_rule(_("Schedule"), width, Text(legend, FAINT))


def _secret_horizon(schedule: Schedule, placed: int, finished: int) -> float:
    """An end for the axis, from the data and the bars in sight alone."""
    instance = schedule.instance
    guess = sum(instance.alpha) + max(instance.beta)
    stage_2_ends = [schedule.jobs[job - 1].end[1] for job in instance.order[:placed]]
    stage_3_ends = schedule.U[:finished]
    return float(max([guess, *stage_2_ends, *stage_3_ends])) * _SECRET_SLACK


def _last_bar(schedule: Schedule, placed: int, finished: int) -> BarName | None:
    """The bar that the algorithm has added last."""
    if finished:
        return 3, schedule.L[finished - 1]
    if placed:
        return 2, schedule.instance.order[placed - 1]
    return None
