"""Formats a finished schedule and its critical path for the terminal."""

from collections.abc import Iterator
from itertools import groupby

from rich.text import Text

from tracer.core.critical_path import PathSegment, critical_path
from tracer.core.schedule import Schedule
from tracer.language import _, ngettext
from tracer.views.charts.gantt import Gantt
from tracer.views.charts.lanes import build_lanes
from tracer.views.results.summary_rows import NAME_COLUMN, busy_line, idle_line, timetable_rows
from tracer.views.steps.narration import conclusion_lines
from tracer.views.terminal.colours import FAINT
from tracer.views.terminal.layout import format_table, title_line, truncate, wrap_text

_MAX_NAME_WIDTH = 24


def solution_lines(schedule: Schedule, width: int, colour: bool) -> Iterator[Text]:
    yield title_line(schedule.instance)
    for line in conclusion_lines(schedule.length, schedule.L):
        yield from wrap_text(line, width, "bold")
    yield Text()
    yield from _format_timetable(schedule)
    yield Text()
    path = critical_path(schedule)
    chart = Gantt(build_lanes(schedule), 0, float(schedule.length) or 1, width)
    chart.critical = {(segment.stage, segment.job) for segment in path}
    chart.fill = " " if colour else "─"
    yield from chart.lines()
    yield Text()
    yield Text(critical_path_heading(), FAINT)
    for line in format_critical_path(path):
        yield from wrap_text(line, width, indent=2)
    yield Text.assemble((_("Busy") + "  ", FAINT), busy_line(schedule))
    yield Text(_("Idle time, from 0 to U"), FAINT)
    yield from wrap_text(idle_line(schedule), width, indent=2)


def critical_path_heading() -> str:
    return _("Critical path (═): the operations that add up to U")


def format_critical_path(path: list[PathSegment], max_terms: int = 24) -> tuple[str, str]:
    """U as a sum, in symbols and in numbers. A long sum is abbreviated stage by stage."""
    symbols, numbers = [], []
    for stage, group in groupby(path, key=lambda segment: segment.stage):
        segments = list(group)
        terms = [f"{'αβγ'[stage - 1]}{segment.job}" for segment in segments]
        if len(path) > max_terms and len(segments) > 2:
            folded = ngettext("({symbol} of {count} job)", "({symbol} of {count} jobs)", len(terms))
            symbols.append(folded.format(symbol=terms[0][0], count=len(terms)))
            numbers.append(str(sum(segment.duration for segment in segments)))
        else:
            symbols += terms
            numbers += [str(segment.duration) for segment in segments]
    total = sum(segment.duration for segment in path)
    return f"U = {' + '.join(symbols)}", f"  = {' + '.join(numbers)} = {total}"


def _format_timetable(schedule: Schedule) -> list[Text]:
    rows = timetable_rows(schedule)
    if not schedule.instance.names:
        return format_table(rows)
    for row in rows:
        row[NAME_COLUMN] = truncate(str(row[NAME_COLUMN]), _MAX_NAME_WIDTH)
    return format_table(rows, left=[NAME_COLUMN])
