"""Formats the step-by-step worked solution for the terminal."""

from collections.abc import Iterator
from itertools import accumulate

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.step import Detail, Step
from tracer.core.timeline import Timeline, steps_in_detail
from tracer.language import _
from tracer.views.steps.narration import (
    article_note,
    conclusion_lines,
    join_with_spaces,
    narrate,
    step_heading,
)
from tracer.views.steps.pseudocode import step_name
from tracer.views.terminal.colours import ACCENT, FAINT, NOTE
from tracer.views.terminal.layout import title_line, wrap_table, wrap_text

_MAX_SUMS, _MAX_ENTRIES = 8, 24


def worked_solution(instance: Instance, detail: Detail, width: int) -> Iterator[Text]:
    """Yield lines lazily, so that each step is printed as soon as it is computed."""
    yield title_line(instance)
    yield Text()
    yield from wrap_table(data_rows(instance), width)
    seen_notes = set()
    for step in steps_in_detail(instance, detail):
        yield Text()
        yield from _step_lines(step, instance, width)
        note = article_note(step, instance)
        if note and note not in seen_notes:  # show each note once
            seen_notes.add(note)
            yield from wrap_text(_("Note: {text}").format(text=note), width, NOTE, indent=2)
    yield Text()
    assert step.U is not None
    for line in conclusion_lines(step.U, step.L):
        yield from wrap_text(line, width, "bold")


def narration_lines(step: Step, instance: Instance, width: int) -> list[Text]:
    """What happens in a step, and its sum."""
    narration = narrate(step, instance)
    return [
        *wrap_text(narration.sentence, width),
        Text(),
        *wrap_text(narration.numbers, width, "bold", indent=2),
    ]


def sums_so_far(timeline: Timeline, last: int, width: int) -> Iterator[Text]:
    """The latest sums up to the step with index `last`, with V after each sort between them."""
    done = [step for step in timeline.numbered if step.index <= last and step.label != "4"]
    for step in done[-_MAX_SUMS:]:
        if step.operation:
            yield from wrap_text(narrate(step, timeline.instance).numbers, width)
        else:
            V = join_with_spaces(step.V, _MAX_ENTRIES)
            yield from wrap_text(_("V is sorted: {V}").format(V=V), width, FAINT)


def durations_and_m(instance: Instance, width: int) -> list[Text]:
    return [*wrap_table(data_rows(instance)[:4], width), Text(f"m = {instance.m}")]


def data_rows(instance: Instance) -> list[list[object]]:
    """The jobs in launch order, with their durations and the running sum A."""
    order = instance.order
    alpha = [instance.alpha[job - 1] for job in order]
    beta = [instance.beta[job - 1] for job in order]
    gamma = [instance.gamma[job - 1] for job in order]
    return [
        [_("job"), *order],
        ["α", *alpha],
        ["β", *beta],
        ["γ", *gamma],
        ["A", *accumulate(alpha)],
    ]


def _step_lines(step: Step, instance: Instance, width: int) -> Iterator[Text]:
    narration = narrate(step, instance)
    yield Text(f"{step_heading(step)} · {step_name(step)}", f"bold {ACCENT}")
    arrays = [["  V =", *step.V], ["  L =", *step.L]]
    if step.label == "2":
        yield from wrap_table(arrays, width)
    yield from wrap_text(narration.sentence, width, indent=2)
    formula = Text.assemble(f"    {narration.symbols}  →  ", (narration.numbers, "bold"))
    if len(formula) <= width:
        yield formula
    else:
        yield from wrap_text(narration.symbols, width, indent=4)
        yield from wrap_text(narration.numbers, width, "bold", indent=4)
    ends_step_1 = step.label == "1" and step.M == min(instance.m, instance.n)
    has_swapped = step.label == "2e" and step.I != step.NMIN
    if ends_step_1 or has_swapped:
        yield from wrap_table(arrays, width)
