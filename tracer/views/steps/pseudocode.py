"""Shows the pseudocode with the article's step names, with the running step unfolded."""

from typing import NamedTuple

from rich.text import Text

from tracer.core.step import SORT_LABELS, Label, Step
from tracer.language import N_, _
from tracer.views.terminal.colours import ACCENT, FAINT

_STEP_NAMES: dict[Label, str] = {
    "1": N_("Creating the arrays"),
    "2": N_("Finding the processor"),
    "3": N_("The finish time"),
    "4": N_("The iterative step"),
    "5": N_("The initial length"),
    "6": N_("The final loop"),
}
_PARTS_OF_STEP_2: dict[str, list[Label]] = {
    N_("the search for the minimum"): ["2a", "2b", "2c", "2d"],
    N_("the swap"): ["2e", "2f"],
}
_SORT_LINES: list[Label] = ["2a", "2b", "2c", "2d", "2e", "2f"]


class CodeLine(NamedTuple):
    label: Label | None  # the step that a click on this line jumps to
    text: Text


def _formula(label: Label) -> str:
    return {
        "1": "V(k) = A(k) + β",
        "2a": "MIN=V(I); NMIN=I; J=I",
        "2b": "J=J+1",
        "2c": _("V(J) < MIN? take J"),
        "2d": "J < M? → 2b",
        "2e": _("V and L: I ↔ NMIN"),
        "2f": "I=I+1; I ≤ M−1? → 2a",
        "2": "p = M − m + 1",
        "3": "max(V(p), A) + β",
        "4": _("M = M + 1; back to 2"),
        "5": "U = V(1) + γ",
        "6": "U = max(U, V(k+1)) + γ",
    }[label]


def step_name(step: Step) -> str:
    """What the article calls this step, or this part of step 2."""
    if step.in_sort:
        return next(_(name) for name, labels in _PARTS_OF_STEP_2.items() if step.label in labels)
    if step.label == "2" and not step.handover:
        return _("the end of the last sort")
    return _(_STEP_NAMES[step.label]).lower()


def pseudocode(current: Label | None, formula: str = "") -> list[CodeLine]:
    """The six steps. Only the one that is running is unfolded, to `formula` if that is given."""
    rows = []
    for step, name in _STEP_NAMES.items():
        if not (current and current.startswith(step)):
            rows.append(CodeLine(step, Text(f"  {step} {_(name)}", FAINT)))
            continue
        rows.append(CodeLine(step, Text(f"▶ {step} {_(name)}", f"bold {ACCENT}")))
        if current in SORT_LABELS:
            rows += [CodeLine(label, _sort_line(label, label == current)) for label in _SORT_LINES]
        else:
            rows.append(CodeLine(current, Text(f"    {formula or _formula(current)}")))
    return rows


def _sort_line(label: Label, is_current: bool) -> Text:
    if is_current:
        return Text(f"▶{label} {_formula(label)}", "bold")
    return Text(f" {label} {_formula(label)}", FAINT)
