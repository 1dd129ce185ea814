"""Shows the pseudocode with the article's step names, collapsed to fit the height."""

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
    N_("then, with V sorted"): ["2"],
}
_FULL_HEIGHT = 21


class CodeLine(NamedTuple):
    label: Label  # the step that a click on this line jumps to
    text: Text


def _formula(label: Label) -> str:
    return {
        "1": "V(k) = A(k) + β, k ≤ m",
        "2a": "MIN = V(I); NMIN = I; J = I",
        "2b": "J = J + 1",
        "2c": _("V(J) < MIN? take J"),
        "2d": _("J < M? go to 2b"),
        "2e": _("V and L: I ↔ NMIN"),
        "2f": _("I = I + 1; I < M? go to 2a"),
        "2": _("p = M−m+1; M = n? go to 5"),
        "3": "V(M+1) = max(V(p), A) + β",
        "4": _("M = M + 1; go to 2a"),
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


def current_line(label: Label) -> Text:
    return Text(f"▶{label:<2} {_formula(label)}", f"bold {ACCENT}")


def pseudocode(current: Label, height: int) -> list[CodeLine]:
    """Everything, if there is room. Otherwise twelve rows: step 2 expands only while it runs."""
    if height >= _FULL_HEIGHT:
        return _full_listing(current)
    if current.startswith("2"):
        lines = [
            _formula_line(label, current) for part in _PARTS_OF_STEP_2.values() for label in part
        ]
        steps_5_and_6 = Text.assemble((" 5, 6 ", FAINT), _("The length"))
        return [
            *(_name_line(label, current) for label in ("1", "2")),
            *lines,
            *(_name_line(label, current) for label in ("3", "4")),
            CodeLine("5", steps_5_and_6),
        ]
    rows = []
    collapsed = CodeLine("2a", Text("  " + _("2a–2f sort V; p = M−m+1"), FAINT))
    for label in _STEP_NAMES:
        rows += [
            _name_line(label, current),
            collapsed if label == "2" else _formula_line(label, current),
        ]
    return rows


def _full_listing(current: Label) -> list[CodeLine]:
    rows = []
    for label in _STEP_NAMES:
        rows.append(_name_line(label, current))
        if label != "2":
            rows.append(_formula_line(label, current))
            continue
        for name, part in _PARTS_OF_STEP_2.items():
            rows.append(CodeLine(part[0], Text(f"   {_(name)}")))
            rows += [_formula_line(line, current) for line in part]
    return rows


def _name_line(label: Label, current: Label) -> CodeLine:
    style = f"bold {ACCENT}" if current.startswith(label) else ""
    return CodeLine(
        label, Text.assemble((f" {label} ", style or FAINT), (_(_STEP_NAMES[label]), style))
    )


def _formula_line(label: Label, current: Label) -> CodeLine:
    tag = label if label in SORT_LABELS else ""
    if label == current:
        return CodeLine(label, Text(f" ▶{tag:<2} {_formula(label)}", f"bold {ACCENT}"))
    return CodeLine(label, Text(f"  {tag:<2} {_formula(label)}", FAINT))
