"""Changing the launch order by hand, as on the Optimize screen and in lessons."""

from collections.abc import Iterable
from dataclasses import replace
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.app import ComposeResult
from textual.binding import BindingType

from tracer.core.critical_path import critical_path
from tracer.core.instance import Instance
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.language import N_, _
from tracer.search.bounds import stage_bounds
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.chart import CHART_KEYS, GanttChart
from tracer.views.results.schedule_summary import critical_path_heading, format_critical_path
from tracer.views.results.search_summary import lower_bound_line
from tracer.views.steps.arrays import visible_positions
from tracer.views.terminal.colours import ACCENT, FAINT, GOOD, job_style
from tracer.views.terminal.layout import job_name, wrap_text

_ORDER_LABEL = " π "
_ORDER_LINE = 1  # under the line of lengths
_AROUND_A_JOB = 4  # a bracket and a space on each side of its number


class OrderEditor(Pane):
    """A working copy of an instance, whose launch order the student changes."""

    KEYS: ClassVar[list[Key]] = [
        Key(
            "job",
            "←→",
            [
                Action(
                    "home", "move(-9999)", N_("go to the first place, with the job if you hold one")
                ),
                Action(
                    "end", "move(9999)", N_("go to the last place, with the job if you hold one")
                ),
                Action("left", "move(-1)", N_("go left, with the job if you hold one")),
                Action("right", "move(1)", N_("go right, with the job if you hold one")),
            ],
            N_("choose a job, or move the one that you hold"),
            N_("job"),
        ),
        Key(
            "hold",
            N_("Space"),
            [Action("space", "hold")],
            N_("pick the job up, or put it down"),
            N_("hold"),
        ),
        Key(
            "move_job",
            "Ctrl+←→",
            [
                Action("ctrl+left", "move_job(-1)", N_("move the job left")),
                Action("ctrl+right", "move_job(1)", N_("move the job right")),
            ],
            N_("move the job without picking it up"),
        ),
        Key("undo", "u", [Action("u ctrl+z", "undo")], N_("undo the last change"), N_("undo"), 1),
        *CHART_KEYS,
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    def __init__(self, instance: Instance) -> None:
        super().__init__()
        self.history: list[tuple[Instance, int]] = []  # each with its cursor
        self.best: dict[int, Time] = {}  # by m
        self.cursor = 0  # a place in the order
        self.holding = False
        self.remark = ""
        self.chart = GanttChart()
        self.order = Canvas(self.order_lines, "order")
        self.set_instance(instance)

    def compose(self) -> ComposeResult:
        yield self.order
        yield self.chart
        yield Canvas(self.critical_lines, "critical")
        yield from self.compose_below()

    def compose_below(self) -> ComposeResult:
        yield from ()

    def set_instance(self, instance: Instance) -> None:
        self.instance = instance
        self.schedule = schedule(instance)
        self.path = critical_path(self.schedule)
        self.bounds = stage_bounds(instance)
        self.update_best_length()
        self.redraw()

    def update_best_length(self) -> None:
        """An order counts once the job is put down, not as it is carried past."""
        length = self.schedule.length
        best = self.best.setdefault(self.instance.m, length)
        if length < best and not self.holding:
            self.best[self.instance.m] = length

    def change(self, instance: Instance) -> None:
        if instance != self.instance:
            self.history.append((self.instance, self.cursor))
            self.remark = ""
            self.set_instance(instance)

    def redraw(self) -> None:
        critical = {(link.stage, link.job) for link in self.path}
        self.chart.show(
            self.schedule, current=(1, self.instance.order[self.cursor]), critical=critical
        )
        super().redraw()

    def place_from_cursor(self, by: int) -> int:
        return min(max(self.cursor + by, 0), self.instance.n - 1)

    def action_move(self, by: int) -> None:
        if self.holding:
            self.action_move_job(by)
        else:
            self.cursor = self.place_from_cursor(by)
            self.redraw()

    def action_move_job(self, by: int) -> None:
        place = self.place_from_cursor(by)
        order = list(self.instance.order)
        job = order.pop(self.cursor)
        order.insert(place, job)
        self.change(replace(self.instance, order=tuple(order)))
        self.cursor = place
        self.redraw()

    def action_hold(self) -> None:
        self.holding = not self.holding
        self.update_best_length()
        self.redraw()

    def action_undo(self) -> None:
        if self.history:
            instance, self.cursor = self.history.pop()
            self.remark = ""
            self.set_instance(instance)

    def on_click(self, event: events.Click) -> None:
        if event.widget is not self.order or event.y != _ORDER_LINE:
            return
        positions = self.positions(self.order.size.width)
        at = (event.x - len(_ORDER_LABEL)) // self.cell_width
        if 0 <= at < len(positions) and (position := positions[at]):
            self.action_move(position - 1 - self.cursor)

    @property
    def cell_width(self) -> int:
        return len(str(self.instance.n)) + _AROUND_A_JOB

    def positions(self, width: int) -> list[int | None]:
        room = max((width - len(_ORDER_LABEL)) // self.cell_width, 1)
        return visible_positions([self.cursor + 1], self.instance.n, room)

    def order_lines(self, width: int, height: int) -> Iterable[Text]:
        return [self._lengths_line(), self._jobs_line(width), self._advice_line()]

    def _lengths_line(self) -> Text:
        best = _("Best so far {length}").format(length=self.best[self.instance.m])
        bound = max(self.bounds)
        stage = self.bounds.index(bound) + 1
        return Text.assemble(
            " U = ",
            (str(self.schedule.length), f"bold {GOOD}"),
            f"   {best}   ",
            (lower_bound_line(bound, stage), FAINT),
        )

    def _jobs_line(self, width: int) -> Text:
        line = Text(_ORDER_LABEL)
        for position in self.positions(width):
            left, right = self._brackets(position)
            inside = self.cell_width - len(left + right)
            line.append(left, "bold")
            if position is None:
                line.append(f"{'…':^{inside}}", FAINT)
            else:
                job = self.instance.order[position - 1]
                line.append(f"{job:^{inside}}", job_style(job))
            line.append(right, "bold")
        return line

    def _brackets(self, position: int | None) -> tuple[str, str]:
        if position != self.cursor + 1:
            return " ", " "
        if self.holding:
            return "◀", "▶"
        return "[", "]"

    def _advice_line(self) -> Text:
        if self.remark:
            return Text(f" {self.remark}", f"bold {ACCENT}")
        instance = self.instance
        job = instance.order[self.cursor]
        about = _("Job {job}").format(job=job)
        if name := job_name(instance, job):
            about += f" {name}"
        durations = (
            f"α={instance.alpha[job - 1]} β={instance.beta[job - 1]} γ={instance.gamma[job - 1]}"
        )
        advice = _("←→ move it, Space puts it down") if self.holding else _("Space picks it up")
        return Text(f" {about}: {durations}  ·  {advice}", FAINT)

    def critical_lines(self, width: int, height: int) -> Iterable[Text]:
        yield Text(critical_path_heading(), FAINT)
        lines = format_critical_path(self.path)
        if max(map(len, lines)) > width:
            lines = format_critical_path(self.path, max_terms=0)
        for line in lines:
            yield from wrap_text(line, width)
