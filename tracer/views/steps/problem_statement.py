"""Shows the problem statement before step 1: the shop, the data and the question."""

from rich.text import Text

from tracer.core.instance import Instance
from tracer.language import _
from tracer.views.steps.worked_solution import data_rows
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import title_rule, wrap_table, wrap_text

_WIDTH_FOR_GAPS = 60  # in fewer columns, the words need every line


def describe_shop(instance: Instance) -> str:
    return _(
        "In this shop a job takes the time α on stage 1, then β on stage 2, then γ on stage 3. On"
        " each it needs a free processor (a machine). Stage 2 has m = {m}; the others have one."
    ).format(m=instance.m)


def state_question(instance: Instance) -> str:
    return _(
        "The jobs (n = {n}) are launched one by one in this order, from time 0. We want the"
        " schedule's length: when has stage 3 finished them all?"
    ).format(n=instance.n)


def problem_statement_lines(instance: Instance, width: int) -> list[Text]:
    gap = [Text()] if width >= _WIDTH_FOR_GAPS else []
    return [
        title_rule(_("The problem"), width),
        *wrap_text(describe_shop(instance), width),
        *gap,
        *_draw_shop(instance.m),
        *gap,
        *_data_lines(instance, width),
        *wrap_text(state_question(instance), width, "bold"),
    ]


def _draw_shop(m: int) -> list[Text]:
    """One processor, m parallel ones and one more, each with the time that a job takes on it."""
    if m == 1:
        rows = ["→ [ α ]─────[ β ]─────[ γ ] →"]
    elif m == 2:
        rows = ["→ [ α ]───┬─[ β ]─┬───[ γ ] →", "          └─[ β ]─┘"]
    else:
        middle = "[ β ]" if m == 3 else "  …  "
        rows = ["          ┌─[ β ]─┐", f"→ [ α ]───┼─{middle}─┼───[ γ ] →", "          └─[ β ]─┘"]
    stages = " ".join(_("Stage {number}").format(number=number).center(9) for number in (1, 2, 3))
    return [*(Text(row, ACCENT) for row in rows), Text(stages, FAINT)]


def _data_lines(instance: Instance, width: int) -> list[Text]:
    """The job numbers and α, β and γ, for as many jobs as fit."""
    rows = data_rows(instance)[:4]
    lines = list(wrap_table(rows, width - len(" …")))
    ellipsis = " …" if len(lines) > len(rows) else ""
    return [
        Text(line.plain + ellipsis, FAINT if line is lines[0] else "")
        for line in lines[: len(rows)]
    ]
