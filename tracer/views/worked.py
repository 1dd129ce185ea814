"""The worked solution, as a student would follow it on paper."""

from collections.abc import Iterator
from itertools import accumulate

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.step import Detail, Step
from tracer.core.timeline import steps_in_detail
from tracer.language import _
from tracer.views.narration import conclusion, departure, heading, narrate
from tracer.views.palette import ACCENT, NOTE
from tracer.views.text import bands, title_line, wrapped


def worked_solution(instance: Instance, detail: Detail, width: int) -> Iterator[Text]:
    """Lines that stream: each step is written out as the generator yields it."""
    yield title_line(instance)
    yield Text()
    yield from bands(data_rows(instance), width)
    noted = {""}
    for step in steps_in_detail(instance, detail):
        yield Text()
        yield from _step_lines(step, instance, width)
        if (note := departure(step, instance)) not in noted:  # each is said once
            noted.add(note)
            yield from wrapped(_("Note: {text}").format(text=note), width, NOTE, indent=2)
    yield Text()
    assert step.U is not None
    for line in conclusion(step.U, step.L):
        yield from wrapped(line, width, "bold")


def data_rows(instance: Instance) -> list[list[object]]:
    """The jobs in launch order, with their durations and the running sum A."""
    order = instance.order
    columns = (instance.alpha, instance.beta, instance.gamma)
    alpha, beta, gamma = ([column[job - 1] for job in order] for column in columns)
    rows = [[_("job"), *order], ["α", *alpha], ["β", *beta], ["γ", *gamma]]
    return [*rows, ["A", *accumulate(alpha)]]


def _step_lines(step: Step, instance: Instance, width: int) -> Iterator[Text]:
    narration = narrate(step, instance)
    yield Text(heading(step), f"bold {ACCENT}")
    first_filled = step.label == "1" and step.M == min(instance.m, instance.n)
    arrays = [["  V =", *step.V], ["  L =", *step.L]]
    if step.label == "2":
        yield from bands(arrays, width)
    yield from wrapped(narration.sentence, width, indent=2)
    if len(narration.symbols) + len(narration.numbers) + 9 <= width:
        yield Text.assemble(f"    {narration.symbols}  →  ", (narration.numbers, "bold"))
    else:
        yield from wrapped(narration.symbols, width, indent=4)
        yield from wrapped(narration.numbers, width, "bold", indent=4)
    if first_filled or (step.label == "2e" and step.I != step.NMIN):
        yield from bands(arrays, width)
