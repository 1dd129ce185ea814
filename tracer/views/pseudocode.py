"""The algorithm in twelve lines."""

from rich.text import Text

from tracer.language import _
from tracer.views.palette import ACCENT, FAINT


def pseudocode(current: str) -> dict[str, Text]:
    """The lines by label, with the current one marked."""
    lines = {
        "1": "V(k) = A(k) + β, k ≤ m",
        "2a": "MIN = V(I); NMIN = I; J = I",
        "2b": "J = J + 1",
        "2c": _("V(J) < MIN? take J"),
        "2d": _("J < M? go to 2b"),
        "2e": _("swap V and L at I, NMIN"),
        "2f": _("I = I + 1; I < M? go to 2a"),
        "2": _("p = M−m+1; M = n? go to 5"),
        "3": "V(M+1) = max(V(p), A) + β",
        "4": _("M = M + 1; go to 2a"),
        "5": "U = V(1) + γ",
        "6": "U = max(U, V(k+1)) + γ",
    }
    shown = {}
    for label, line in lines.items():
        if label == current:
            shown[label] = Text(f"▶{label:<2} {line}", f"bold {ACCENT}")
        else:
            shown[label] = Text.assemble((f" {label:<2} ", FAINT), line)
    return shown
