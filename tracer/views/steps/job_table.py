"""Draws the jobs' durations, a column per job, scrolled to the current job."""

from rich.text import Text

from tracer.core.schedule import Schedule
from tracer.files.bundled import display_names
from tracer.language import _
from tracer.views.steps.arrays import visible_positions
from tracer.views.terminal.colours import ACCENT, FAINT, job_style
from tracer.views.terminal.layout import job_name, truncate

_MIN_TEXT_WIDTH = 4
_MAX_NAME_WIDTH = 10
_PADDING = 2  # a space on each side of a cell's text


def job_table(schedule: Schedule, placed: int, job: int | None, width: int) -> list[Text]:
    """The jobs in launch order, with the results for those placed. `job` is kept in view."""
    instance = schedule.instance
    labels = [_("job"), _("name"), "α", "β", "γ", "A", _("finish"), _("processor")]
    margin = max(map(len, labels)) + 1
    cell_width = _text_width(schedule) + _PADDING
    capacity = max((width - margin) // cell_width, 1)
    focus = instance.order.index(job) + 1 if job else max(placed, 1)

    lines = [Text.assemble((label.ljust(margin), FAINT)) for label in labels]
    for k in visible_positions([focus], instance.n, capacity):
        if k is None:
            for line in lines:
                line.append("…".rjust(cell_width), FAINT)
            continue
        number = instance.order[k - 1]
        lines[0].append("▶" if number == job else " ", ACCENT)
        lines[0].append(f"{number} ".rjust(cell_width - 1), job_style(number))
        style = "bold" if number == job else ""
        for line, value in zip(lines[1:], _job_column(schedule, k, placed), strict=True):
            cell = Text(truncate(str(value), cell_width - _PADDING) + " ", style)
            cell.align("right", cell_width)
            line.append(cell)
    if not instance.names:
        del lines[1]
    return lines


def _text_width(schedule: Schedule) -> int:
    """Room for any time and any job's number, and for the start of a name."""
    instance = schedule.instance
    number_width = len(str(max(int(schedule.length), instance.n)))
    if instance.ticks.decimals:
        number_width += len(".") + instance.ticks.decimals
    longest_name = max(map(len, display_names(instance.names)), default=0)
    return max(number_width, min(longest_name, _MAX_NAME_WIDTH), _MIN_TEXT_WIDTH)


def _job_column(schedule: Schedule, k: int, placed: int) -> list[object]:
    """The cells under the number of the k-th job launched."""
    instance = schedule.instance
    job = instance.order[k - 1]
    name = job_name(instance, job)
    durations = [instance.alpha[job - 1], instance.beta[job - 1], instance.gamma[job - 1]]
    if k > placed:
        return [name, *durations, "·", "·", "·"]
    placement = schedule.placement(k)
    return [
        name,
        *durations,
        placement.ready,
        placement.end,
        placement.processor,
    ]
