"""Formats the step-by-step worked solution for the terminal."""

from collections.abc import Iterator
from itertools import accumulate

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.step import Detail, Step
from tracer.core.timeline import numbered_steps, steps_in_detail
from tracer.language import _
from tracer.views.sheet_layout import duration_rows
from tracer.views.steps.narration import (
    Narration,
    conclusion_lines,
    narrate,
    step_heading,
)
from tracer.views.steps.pseudocode import step_name
from tracer.views.steps.remarks import article_remarks
from tracer.views.terminal.colours import ACCENT, NOTE
from tracer.views.terminal.layout import title_line, wrap_table, wrap_text


def worked_solution(instance: Instance, detail: Detail, width: int) -> Iterator[Text]:
    """Yield lines lazily, so that each step is printed as soon as it is computed."""
    yield title_line(instance)
    yield Text()
    yield from wrap_table(data_rows(instance), width)
    remarks = article_remarks(numbered_steps(instance), instance)
    for step in steps_in_detail(instance, detail):
        yield Text()
        yield from _step_lines(step, instance, width)
        if note := remarks.get(step.index):
            yield from wrap_text(_("Note: {text}").format(text=note), width, NOTE, indent=2)
    yield Text()
    assert step.U is not None
    for line in conclusion_lines(step.U, step.L):
        yield from wrap_text(line, width, "bold")


def narration_lines(narration: Narration, width: int, with_symbols: bool = False) -> Iterator[Text]:
    """What happens in a step, and its sum."""
    yield from wrap_text(narration.sentence, width)
    if with_symbols and narration.symbols:
        yield from _formula_lines(narration, width, indent=2)
    elif narration.numbers:
        yield Text()
        yield from wrap_text(narration.numbers, width, "bold", indent=2)


def _formula_lines(narration: Narration, width: int, indent: int) -> Iterator[Text]:
    formula = Text.assemble(" " * indent, f"{narration.symbols}  →  ", (narration.numbers, "bold"))
    if len(formula) <= width:
        yield formula
    else:
        yield from wrap_text(narration.symbols, width, indent=indent)
        yield from wrap_text(narration.numbers, width, "bold", indent=indent)


def durations_and_m(instance: Instance, width: int) -> list[Text]:
    return [*wrap_table(data_rows(instance)[:4], width), Text(f"m = {instance.m}")]


def data_rows(instance: Instance) -> list[list[object]]:
    """The jobs in launch order, with their durations and the running sum A."""
    rows = [[row.label, *row.values] for row in duration_rows(instance)]
    return [*rows, ["A", *accumulate(instance.alpha[job - 1] for job in instance.order)]]


def _step_lines(step: Step, instance: Instance, width: int) -> Iterator[Text]:
    narration = narrate(step, instance)
    yield Text(f"{step_heading(step)} · {step_name(step)}", f"bold {ACCENT}")
    arrays = [["  V =", *step.V], ["  L =", *step.L]]
    if step.label == "2":
        yield from wrap_table(arrays, width)
    yield from wrap_text(narration.sentence, width, indent=2)
    yield from _formula_lines(narration, width, indent=4)
    ends_step_1 = step.label == "1" and step.M == min(instance.m, instance.n)
    has_swapped = step.label == "2e" and step.I != step.NMIN
    if ends_step_1 or has_swapped:
        yield from wrap_table(arrays, width)
