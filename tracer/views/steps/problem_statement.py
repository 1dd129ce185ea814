"""Shows the problem statement before step 1: the shop, the data and the question."""

from rich.text import Text

from tracer.core.instance import Instance
from tracer.language import _
from tracer.views.steps.worked_solution import data_rows
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import wrap_table, wrap_text

_INDENT = "   "


def problem_statement_lines(instance: Instance, width: int) -> list[Text]:
    rules = _(
        "Each job passes three stages. On stage 2 it takes the processor that frees first, so"
        " jobs can overtake each other. Stage 3 takes them as they come."
    )
    question = _("The jobs are launched in this order. When has stage 3 finished them all?")
    meanings = {
        "V": _("the times at which the jobs leave stage 2"),
        "L": _("the job that each of those times belongs to"),
        "U": _("when stage 3 ends its jobs so far; in the end, the schedule's length"),
    }
    return [
        *wrap_text(rules, width),
        Text(),
        *_draw_shop(instance.m),
        Text(),
        *_data_lines(instance, width),
        *wrap_text(question, width, "bold"),
        Text(),
        *(Text.assemble((f"{name}  ", f"bold {ACCENT}"), text) for name, text in meanings.items()),
    ]


def _draw_shop(m: int) -> list[Text]:
    """A diagram of one processor, m parallel ones and one more, with stage captions below."""
    captions = [
        _("stage {number}, time {letter}").format(number=number, letter=letter)
        for number, letter in enumerate("αβγ", 1)
    ]
    width = len(captions[0]) + 2

    def box(number: object = "") -> str:
        name = f"{_('processor')} {number}".strip()
        return f"[{name:^{width - 2}}]"

    def row(left: str, middle: str, right: str, is_main: bool) -> Text:
        before, after = f"→ {box()}──", f"──{box()} →"
        if not is_main:
            before, after = " " * len(before), ""
        return Text(f"{_INDENT}{before}{left}─{middle}─{right}{after}")

    if m == 1:
        rows = [row("─", box(1), "─", is_main=True)]
    elif m == 2:
        rows = [row("┬", box(1), "┬", is_main=True), row("└", box(2), "┘", is_main=False)]
    else:
        rows = [
            row("┌", box(1), "┐", is_main=False),
            row("┼", box(2) if m == 3 else "…".center(width), "┼", is_main=True),
            row("└", box(m), "┘", is_main=False),
        ]
    caption_line = "    ".join(caption.center(width) for caption in captions)
    return [*rows, Text(f"{_INDENT}  {caption_line}".rstrip(), FAINT)]


def _data_lines(instance: Instance, width: int) -> list[Text]:
    """The job numbers and α, β and γ, for as many jobs as fit."""
    rows = data_rows(instance)[:4]
    lines = list(wrap_table(rows, width - len(_INDENT) - len(" …")))
    ellipsis = " …" if len(lines) > len(rows) else ""
    return [
        Text(_INDENT + line.plain + ellipsis, FAINT if line is lines[0] else "")
        for line in lines[: len(rows)]
    ]
