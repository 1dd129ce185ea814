"""Changing the launch order by hand, as on the Optimize screen and in lessons."""

from collections.abc import Iterable

from rich.text import Text
from textual import events
from textual.app import ComposeResult

from tracer.core.critical_path import critical_path
from tracer.core.instance import Instance
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.language import _
from tracer.search.bounds import stage_bounds
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.chart import ChartCommands, GanttChart
from tracer.views.results.schedule_summary import format_critical_path
from tracer.views.results.search_summary import lower_bound_line
from tracer.views.steps.arrays import visible_positions
from tracer.views.terminal.colours import ACCENT, FAINT, GOOD, job_style
from tracer.views.terminal.layout import job_name, title_rule, wrap_text
from tracer.work.session import Change, Kind, Session
from tracer.work.values import Trial

_ORDER_LABEL = "π "
_ORDER_LINE = 1  # under the title
_BRACKETS = 2  # one on each side of a job's number
_ROOMY_CELL = 5


class OrderEditor(Pane, ChartCommands):
    """Changes the session's trial order, and never its instance."""

    def __init__(self, session: Session) -> None:
        super().__init__()
        self.session = session
        self.best: dict[int, Time] = {}  # by m
        self.cursor = 0  # a place in the order
        self.order_width = 0
        self.holding = self.has_moved = False  # the job that is held
        self.remark = ""
        self.chart = GanttChart()
        self.order = Panel(self.order_lines, "order")
        self.set_instance(session.work.tried_instance)

    def compose(self) -> ComposeResult:
        yield self.order
        yield self.chart
        yield Panel(self.critical_lines, "critical")

    def footer(self) -> Footer:
        return {
            "left right": _("move it") if self.holding else _("job"),
            "pick_up": _("put down") if self.holding else _("pick up"),
        }

    def set_instance(self, instance: Instance) -> None:
        self.instance = instance
        self.schedule = schedule(instance)
        self.path = critical_path(self.schedule)
        self.bounds = stage_bounds(instance)
        self.update_best_length()

    def update_best_length(self) -> None:
        """An order counts once the job is put down, not as it is carried past."""
        length = self.schedule.length
        best = self.best.setdefault(self.instance.m, length)
        if length < best and not self.holding:
            self.best[self.instance.m] = length

    def change(self, trial: Trial, kind: Kind, continues: bool = False) -> bool:
        is_changed = self.session.change(self.session.work.with_trial(trial), kind, continues)
        self.redraw()
        return is_changed

    def show_change(self, change: Change) -> None:
        self.holding = False
        self.redraw()

    def redraw(self) -> None:
        if (tried := self.session.work.tried_instance) != self.instance:
            self.remark = ""
            self.set_instance(tried)
        critical = {(link.stage, link.job) for link in self.path}
        self.chart.show(
            self.schedule, current=(1, self.instance.order[self.cursor]), critical=critical
        )
        super().redraw()

    def place_from_cursor(self, by: int) -> int:
        return min(max(self.cursor + by, 0), self.instance.n - 1)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("left", "home"):
            return self.cursor > 0
        if action in ("right", "end"):
            return self.cursor < self.instance.n - 1
        return True

    def do_left(self) -> None:
        self.move(-1)

    def do_right(self) -> None:
        self.move(1)

    def do_home(self) -> None:
        self.move(-self.instance.n)

    def do_end(self) -> None:
        self.move(self.instance.n)

    def move(self, by: int) -> None:
        if self.holding:
            self.move_job(by)
        else:
            self.cursor = self.place_from_cursor(by)
            self.redraw()

    def move_job(self, by: int) -> None:
        place = self.place_from_cursor(by)
        order = list(self.instance.order)
        job = order.pop(self.cursor)
        order.insert(place, job)
        self.cursor = place
        self.change(Trial(self.instance.m, tuple(order)), "order", continues=self.has_moved)
        self.has_moved = True

    def do_pick_up(self) -> None:
        self.holding, self.has_moved = not self.holding, False
        self.update_best_length()
        self.redraw()

    def on_click(self, event: events.Click) -> None:
        if event.widget is not self.order or event.y != _ORDER_LINE:
            return
        positions = self.positions(self.order.size.width)
        at = (event.x - len(_ORDER_LABEL)) // self.cell_width
        if 0 <= at < len(positions) and (position := positions[at]):
            self.move(position - 1 - self.cursor)

    @property
    def cell_width(self) -> int:
        affordable = (self.order_width - len(_ORDER_LABEL)) // self.instance.n
        return max(len(str(self.instance.n)) + _BRACKETS, min(affordable, _ROOMY_CELL))

    def positions(self, width: int) -> list[int | None]:
        room = max((width - len(_ORDER_LABEL)) // self.cell_width, 1)
        return visible_positions([self.cursor + 1], self.instance.n, room)

    def order_lines(self, width: int) -> Iterable[Text]:
        self.order_width = width
        length = Text.assemble("U = ", (str(self.schedule.length), f"bold {GOOD}"))
        yield title_rule(_("Launch order"), width, length)
        yield self._jobs_line(width)
        yield from wrap_text(self._about_the_job(), width, FAINT)
        best = _("Best so far {length}").format(length=self.best[self.instance.m])
        bound = max(self.bounds)
        lengths = f"{best}. {lower_bound_line(bound, self.bounds.index(bound) + 1)}."
        yield from wrap_text(self.remark or lengths, width, f"bold {ACCENT}" if self.remark else "")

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

    def _about_the_job(self) -> str:
        instance = self.instance
        job = instance.order[self.cursor]
        name = _("Job {job}").format(job=job)
        if instance.names:
            name += f" {job_name(instance, job)}"
        alpha, beta, gamma = (
            instance.alpha[job - 1],
            instance.beta[job - 1],
            instance.gamma[job - 1],
        )
        return f"{name}: α = {alpha}, β = {beta}, γ = {gamma}"

    def critical_lines(self, width: int) -> Iterable[Text]:
        yield title_rule(_("Critical path (═)"), width)
        lines = format_critical_path(self.path)
        if max(map(len, lines)) > width:
            lines = format_critical_path(self.path, max_terms=0)
        for line in lines:
            yield from wrap_text(line, width)
