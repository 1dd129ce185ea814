"""Formats the result of a search, and compares it with the textbook dispatch rules."""

from collections.abc import Iterator
from dataclasses import replace

from rich.text import Text

from tracer.core.critical_path import critical_path
from tracer.core.instance import Instance
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.language import _
from tracer.search.optimizer import Result
from tracer.views.results.schedule_summary import format_critical_path
from tracer.views.results.summary_rows import rule_rows
from tracer.views.steps.narration import join_with_spaces
from tracer.views.terminal.colours import FAINT, GOOD
from tracer.views.terminal.layout import format_table, title_line, wrap_text


def lower_bound_line(bound: Time, stage: int) -> str:
    return _("Lower bound {bound}, set by stage {stage}").format(bound=bound, stage=stage)


def optimality_message(result: Result) -> str:
    if result.length == result.lower_bound:
        return _("Proved optimal: it meets the lower bound.")
    if result.optimal:
        return _("Proved optimal: the search ruled out every shorter schedule.")
    gap = result.length - result.lower_bound
    return _("Not proved optimal: it is at most {gap} too long.").format(gap=gap)


def comparison_lines(instance: Instance, result: Result, width: int) -> Iterator[Text]:
    yield title_line(instance)
    lengths = _("Length {initial} → {length}").format(
        initial=result.initial_length, length=result.length
    )
    yield Text(lengths, f"bold {GOOD}")
    yield from wrap_text(
        _("Launch order π = {order}").format(order=join_with_spaces(result.order)), width, "bold"
    )
    yield Text(lower_bound_line(result.lower_bound, result.bound_stage))
    yield from wrap_text(optimality_message(result), width)
    yield Text()
    yield from format_table(rule_rows(instance, result), left=[0])
    yield Text()
    yield Text(_("Critical path of the best order"), FAINT)
    for line in format_critical_path(
        critical_path(schedule(replace(instance, order=result.order)))
    ):
        yield from wrap_text(line, width, indent=2)
