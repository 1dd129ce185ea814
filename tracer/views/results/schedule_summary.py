"""The finished schedule in print, and what makes it as long as it is."""

from collections.abc import Iterator
from itertools import groupby

from rich.text import Text

from tracer.core.critical_path import PathSegment, critical_path
from tracer.core.schedule import Schedule
from tracer.language import _
from tracer.views.charts.gantt import Gantt
from tracer.views.charts.lanes import lanes_of
from tracer.views.results.summary_rows import NAME_COLUMN, busy_line, idle_line, timetable_rows
from tracer.views.steps.narration import conclusion
from tracer.views.terminal.colours import FAINT
from tracer.views.terminal.layout import shortened, table, title_line, wrapped

_WIDEST_NAME = 24


def solution(schedule: Schedule, width: int, colour: bool) -> Iterator[Text]:
    yield title_line(schedule.instance)
    for line in conclusion(schedule.length, schedule.L):
        yield from wrapped(line, width, "bold")
    yield Text()
    yield from _timetable(schedule)
    yield Text()
    path = critical_path(schedule)
    chart = Gantt(lanes_of(schedule), 0, float(schedule.length) or 1, width)
    chart.critical = {(link.stage, link.job) for link in path}
    chart.fill = " " if colour else "─"
    yield from chart.lines()
    yield Text()
    yield Text(critical_heading(), FAINT)
    for line in critical_sum(path):
        yield from wrapped(line, width, indent=2)
    yield Text.assemble((_("Busy") + "  ", FAINT), busy_line(schedule))
    yield Text(_("Idle time, from 0 to U"), FAINT)
    yield from wrapped(idle_line(schedule), width, indent=2)


def critical_heading() -> str:
    return _("Critical path (═): the operations that add up to U")


def critical_sum(path: list[PathSegment], most: int = 24) -> tuple[str, str]:
    """The sum that makes U, in symbols and in numbers. A long one is summed stage by stage."""
    symbols, numbers = [], []
    for stage, group in groupby(path, key=lambda link: link.stage):
        links = list(group)
        terms = [f"{'αβγ'[stage - 1]}{link.job}" for link in links]
        if len(path) > most and len(links) > 2:
            symbols.append(f"({terms[0]} + … + {terms[-1]})")
            numbers.append(str(sum(link.duration for link in links)))
        else:
            symbols += terms
            numbers += [str(link.duration) for link in links]
    total = sum(link.duration for link in path)
    return f"U = {' + '.join(symbols)}", f"  = {' + '.join(numbers)} = {total}"


def _timetable(schedule: Schedule) -> list[Text]:
    rows = timetable_rows(schedule)
    if not schedule.instance.names:
        return table(rows)
    for row in rows:
        row[NAME_COLUMN] = shortened(str(row[NAME_COLUMN]), _WIDEST_NAME)
    return table(rows, left=[NAME_COLUMN])
