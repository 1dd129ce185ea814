"""Draws the sheet's first part as far as the trace has filled it, scrolled to the current job."""

from rich.text import Text

from tracer.checking.answer import Cell, RowName
from tracer.core.schedule import Schedule
from tracer.files.bundled import display_names
from tracer.language import _
from tracer.views.sheet_layout import DataRow, row_meaning, sheet_parts, solved_value
from tracer.views.steps.arrays import visible_positions
from tracer.views.terminal.colours import ACCENT, FAINT, job_style
from tracer.views.terminal.layout import title_rule, truncate, with_meanings

_MIN_TEXT_WIDTH = 3
_MAX_NAME_WIDTH = 10


class JobTable:
    """The jobs in launch order, with their durations and their results on stages 1 and 2."""

    def __init__(self, schedule: Schedule) -> None:
        self.instance = instance = schedule.instance
        self.title, self.data, self.names = sheet_parts(instance)[0]
        if names := display_names(instance.names):
            self.data.insert(1, DataRow(_("name"), [names[job - 1] for job in instance.order]))
        self.schedule = schedule
        self.labels = [row.label for row in self.data] + [name.label for name in self.names]
        self.margin = max(map(len, self.labels)) + 1
        self.cell_width = _text_width(schedule) + 1  # a space comes before each

    @property
    def full_width(self) -> int:
        return self.margin + self.instance.n * self.cell_width

    def lines(self, placed: int, job: int | None, width: int) -> list[Text]:
        """With the results of the first `placed` jobs. `job` is kept in view."""
        instance, cell_width = self.instance, self.cell_width
        capacity = max((width - self.margin) // cell_width, 1)
        focus = instance.order.index(job) + 1 if job else max(placed, 1)
        lines = [Text.assemble((label.ljust(self.margin), FAINT)) for label in self.labels]
        for k in visible_positions([focus], instance.n, capacity):
            if k is None:
                for line in lines:
                    line.append("…".rjust(cell_width), FAINT)
                continue
            number = instance.order[k - 1]
            pointer = "▶" if number == job else ""
            lines[0].append(pointer.rjust(cell_width - len(str(number))), ACCENT)
            lines[0].append(str(number), job_style(number))
            values = [row.values[k - 1] for row in self.data[1:]]
            values += [self._result(name, k) if k <= placed else "·" for name in self.names]
            for line, value in zip(lines[1:], values, strict=True):
                cell = Text(truncate(str(value), cell_width - 1), "bold" if number == job else "")
                cell.align("right", cell_width)
                line.append(cell)
        meanings = [row.meaning for row in self.data]
        meanings += [row_meaning(name.field) for name in self.names]
        return [title_rule(self.title, width), *with_meanings(lines, meanings, width)]

    def _result(self, name: RowName, k: int) -> object:
        position = self.instance.order[k - 1] if name.by_job else k
        return solved_value(self.schedule, Cell(name.field, position))


def _text_width(schedule: Schedule) -> int:
    """Room for any time and any job's number, and for the start of a name."""
    instance = schedule.instance
    longest_time = max(schedule.V[-1], *instance.gamma)  # not the length, which may be a secret
    number_width = len(str(max(int(longest_time), instance.n)))
    if instance.ticks.decimals:
        number_width += len(".") + instance.ticks.decimals
    longest_name = max(map(len, display_names(instance.names)), default=0)
    return max(number_width, min(longest_name, _MAX_NAME_WIDTH), _MIN_TEXT_WIDTH)
