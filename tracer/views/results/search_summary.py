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
from tracer.views.results.schedule_summary import critical_sum
from tracer.views.results.summary_rows import rule_rows
from tracer.views.steps.narration import spaced
from tracer.views.terminal.colours import FAINT, GOOD
from tracer.views.terminal.layout import table, title_line, wrapped


def bound_line(bound: Time, stage: int) -> str:
    return _("Lower bound {bound}, set by stage {stage}").format(bound=bound, stage=stage)


def verdict(result: Result) -> str:
    if result.length == result.lower_bound:
        return _("Proved optimal: it meets the lower bound.")
    if result.optimal:
        return _("Proved optimal: the search ruled out every shorter schedule.")
    gap = result.length - result.lower_bound
    return _("Not proved optimal: it is at most {gap} too long.").format(gap=gap)


def comparison(instance: Instance, result: Result, width: int) -> Iterator[Text]:
    yield title_line(instance)
    lengths = _("Length {initial} → {length}").format(
        initial=result.initial_length, length=result.length
    )
    yield Text(lengths, f"bold {GOOD}")
    yield from wrapped(
        _("Launch order π = {order}").format(order=spaced(result.order)), width, "bold"
    )
    yield Text(bound_line(result.lower_bound, result.bound_stage))
    yield from wrapped(verdict(result), width)
    yield Text()
    yield from table(rule_rows(instance, result), left=[0])
    yield Text()
    yield Text(_("Critical path of the best order"), FAINT)
    for line in critical_sum(critical_path(schedule(replace(instance, order=result.order)))):
        yield from wrapped(line, width, indent=2)
