"""Shows the problem statement before step 1: the shop, the data and the question."""

from rich.text import Text

from tracer.core.instance import Instance
from tracer.language import _
from tracer.views.steps.worked_solution import data_rows
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import title_rule, wrap_table, wrap_text


def problem_statement_lines(instance: Instance, width: int) -> list[Text]:
    rules = _(
        "Each job takes the times α, β and γ on three stages. Stage 2 has m processors, so jobs can"
        " overtake each other there."
    )
    question = _("The jobs are launched in this order. When has stage 3 finished them all?")
    return [
        title_rule(_("The problem"), width),
        *wrap_text(rules, width),
        Text(),
        *_draw_shop(instance.m),
        Text(),
        *_data_lines(instance, width),
        *wrap_text(question, width, "bold"),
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
    captions = [stages, f"m = {m}".center(len(stages))]
    return [*(Text(row, ACCENT) for row in rows), *(Text(line, FAINT) for line in captions)]


def _data_lines(instance: Instance, width: int) -> list[Text]:
    """The job numbers and α, β and γ, for as many jobs as fit."""
    rows = data_rows(instance)[:4]
    lines = list(wrap_table(rows, width - len(" …")))
    ellipsis = " …" if len(lines) > len(rows) else ""
    return [
        Text(line.plain + ellipsis, FAINT if line is lines[0] else "")
        for line in lines[: len(rows)]
    ]
