"""Draws the arrays V and L with their index markers, scrolled to the active entries."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from math import ceil

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.step import Step
from tracer.language import _
from tracer.views.terminal.colours import ACCENT, FAINT, NOTE, job_colour, job_style
from tracer.views.terminal.layout import vertical_bar

_MARGIN = 2  # for "V " and "L "
_MIN_ENTRY_WIDTH = 3
_TEXT_LINES = 5


def visible_positions(focus: Sequence[int], n: int, capacity: int) -> list[int | None]:
    """As many of 1..n as fit, growing outwards from those in focus. None stands for a gap."""
    if n <= capacity:
        return list(range(1, n + 1))
    chosen = set(focus[:1])
    for position in _positions_around(focus, capacity):
        is_new = 1 <= position <= n and position not in chosen
        if is_new and len(_with_gaps(chosen | {position}, n)) <= capacity:
            chosen.add(position)
    return _with_gaps(chosen, n)


def _positions_around(centres: Sequence[int], radius: int) -> Iterator[int]:
    for distance in range(radius):
        for centre in centres:
            yield centre - distance
            yield centre + distance


def _with_gaps(chosen: set[int], n: int) -> list[int | None]:
    """The chosen positions in order, with None for each range of 1..n that is left out."""
    shown: list[int | None] = []
    for previous, position in pairwise([0, *sorted(chosen), n + 1]):
        skipped = position - previous - 1
        if skipped == 1:
            shown.append(previous + 1)  # it takes no more room than a gap would
        elif skipped > 1:
            shown.append(None)
        if position <= n:
            shown.append(position)
    return shown


def array_lines(
    step: Step, instance: Instance, width: int, shift: int = 0, height: int = _TEXT_LINES
) -> list[Text]:
    """Positions, V, L, and two lines of markers. Spare height goes to a bar chart of V on top.

    `shift` scrolls the view left or right.
    """
    longest_value = max((len(str(value)) for value in step.V), default=0)
    entry_width = max(longest_value, len(str(instance.n)), _MIN_ENTRY_WIDTH)
    cell_width = entry_width + 1  # a space or a * follows each entry
    pointers = _find_pointers(step)
    focus = _focus_positions(step, pointers)
    if shift:
        focus = [min(max(focus[0] + shift, 1), instance.n)]
    positions = visible_positions(focus, instance.n, max((width - _MARGIN) // cell_width, 1))

    header = Text(" " * _MARGIN, FAINT)
    markers = Text(" " * _MARGIN, f"bold {ACCENT}")
    for position in positions:
        header.append(f"{position or '…':>{entry_width}} ")
        marker = pointers.get(position, "") if position else ""
        markers.append(f"{marker:>{entry_width}} "[:cell_width])
    used = 0 if step.on_stage_3 else step.M - instance.m
    V, L = _draw_entries(step, positions, entry_width, used)
    bars = _draw_bars(step, positions, entry_width, height - _TEXT_LINES)
    return [*bars, header, V, L, markers, _draw_underline(positions, cell_width, used, step.NMIN)]


def _draw_bars(step: Step, positions: list[int | None], width: int, height: int) -> list[Text]:
    if height <= 0:
        return []
    lines = [Text(" " * _MARGIN) for _line in range(height)]
    tallest = float(max(step.V, default=0)) or 1.0
    for position in positions:
        fraction, style = 0.0, ""
        if position is not None and position <= len(step.V):
            fraction, style = (
                float(step.V[position - 1]) / tallest,
                job_colour(step.L[position - 1]),
            )
        for line, block in zip(
            lines, vertical_bar(ceil(8 * height * fraction), height), strict=True
        ):
            line.append(block * width + " ", style)
    return lines


def _find_pointers(step: Step) -> dict[int, str]:
    """The markers under V and L, by position."""
    named = [("I", step.I), ("J", step.J), ("p", step.p), ("k", step.k)]
    pointers: dict[int, str] = {}
    for name, position in named:
        if position is not None:
            pointers[position] = pointers.get(position, "▲") + name
    if step.label == "3":
        pointers[len(step.V)] = _("new")
    if step.on_stage_3:
        if step.k:
            pointers[step.k + 1] = "k+1"
        else:
            pointers[1] = "▲"  # step 5 has no k
    return pointers


def _focus_positions(step: Step, pointers: dict[int, str]) -> list[int]:
    """The positions to keep in view, the most important first."""
    focus = list(reversed(pointers))
    if step.NMIN:
        focus.append(step.NMIN)
    if not focus:
        focus.append(max(len(step.V), 1))
    return focus


def _changed_positions(step: Step) -> set[int | None]:
    if step.label in ("1", "3"):
        return {len(step.V)}
    if step.label == "2e" and step.I != step.NMIN:
        return {step.I, step.NMIN}
    return set()


def _draw_entries(
    step: Step, positions: list[int | None], width: int, used: int
) -> tuple[Text, Text]:
    """The lines of V and of L. The first `used` entries are faint."""
    changed = _changed_positions(step)
    V, L = Text("V "), Text("L ")
    for position in positions:
        if position is None or position > len(step.V):
            blank = "…" if position is None else "·"
            for line in (V, L):
                line.append(f"{blank:>{width}} ", FAINT)
            continue
        if position in changed:
            style = f"bold {NOTE}"
        elif position <= used:
            style = FAINT
        else:
            style = "bold"
        job = step.L[position - 1]
        V.append(str(step.V[position - 1]).rjust(width), style)
        L.append(str(job).rjust(width), job_style(job))
        for line in (V, L):
            line.append("*" if position in changed else " ", f"bold {NOTE}")
    return V, L


def _draw_underline(
    positions: list[int | None], cell_width: int, used: int, NMIN: int | None
) -> Text:
    """A brace under the used entries, with the NMIN marker drawn over it."""
    used_cells = 0
    for cell, position in enumerate(positions, 1):
        if position is not None and position <= used:
            used_cells = cell
    word = _("used")
    brace = _draw_brace(word, used_cells * cell_width)
    line = " " * _MARGIN + brace.ljust(len(positions) * cell_width)
    if NMIN is None or NMIN not in positions:
        return Text(line, FAINT)

    end = _MARGIN + (positions.index(NMIN) + 1) * cell_width
    start = end - len("NMIN")
    if word in line:
        word_start = line.index(word)
        touches_word = start <= word_start + len(word) and word_start <= end
        if touches_word:
            line = line.replace(word, "─" * len(word))  # never half a word
    return Text.assemble((line[:start], FAINT), ("NMIN", f"bold {ACCENT}"), (line[end:], FAINT))


def _draw_brace(word: str, width: int) -> str:
    """└──word──┘ and room for a space in `width`, or else as much of the bare word as fits."""
    inside = width - len("└┘ ")
    if inside < len(word):
        return word[:width]
    return f"└{word:─^{inside}}┘"


def variables_line(step: Step, instance: Instance) -> Text:
    values: dict[str, object] = dict(step.variables)
    if subject := step.operation or step.handover:
        job = subject.job
        values[f"α{job}"] = instance.alpha[job - 1]
        values[f"β{job}"] = instance.beta[job - 1]
        values[f"γ{job}"] = instance.gamma[job - 1]
    line = Text()
    for name, value in values.items():
        line.append(f"{name}=", FAINT)
        line.append(f"{value}  ")
    line.rstrip()
    return line
