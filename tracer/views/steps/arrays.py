"""Draws the arrays V and L with their index markers, scrolled to the active entries."""

from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.step import Step
from tracer.core.time import Time
from tracer.core.timeline import jobs_finished
from tracer.language import _
from tracer.views.sheet_layout import row_meaning
from tracer.views.terminal.colours import ACCENT, FAINT, GOOD, NOTE, job_style
from tracer.views.terminal.layout import with_meanings

_MARGIN = 1  # for the name of a row
_ROOMY_COLUMN, _TIGHT_COLUMN = 3, 2

_Column = tuple[int | None, int]  # a position, or None for a gap, and its width


class Highlight(NamedTuple):
    """What the eye should find in the arrays."""

    pointers: dict[int, str]  # the markers under them, by position
    entries: Collection[int | None]  # the positions of V that stand out


def usual_highlight(step: Step) -> Highlight:
    return Highlight(_find_pointers(step), _changed_positions(step))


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
    step: Step,
    m: int,
    n: int,
    U: Sequence[Time],
    width: int,
    shift: int = 0,
    highlight: Highlight | None = None,
) -> list[Text]:
    """Positions, V, L, the U's so far in steps 5 and 6, and the markers under them.

    `shift` scrolls the view left or right.
    """
    pointers, marked = highlight or usual_highlight(step)
    focus = _focus_positions(step, pointers)
    if shift:
        focus = [min(max(focus[0] + shift, 1), n)]
    rows: dict[str, Sequence[object]] = {" ": range(1, n + 1), "V": step.V, "L": step.L}
    if step.on_stage_3:
        rows["U"] = U
    columns = _fit_columns(list(rows.values()), focus, n, width - _MARGIN)
    used = 0 if step.on_stage_3 else step.M - m

    lines = []
    for name, values in rows.items():
        line = Text(name)
        for position, column_width in columns:
            if position is None or position > len(values):
                text, style = ("…" if position is None else "·"), FAINT
            elif name == "V" and position in marked:
                text, style = str(values[position - 1]), f"bold {NOTE}"
            else:
                text, style = str(values[position - 1]), _entry_style(step, name, position, used)
            line.append(" ")
            line.append(text.rjust(column_width), style)
        lines.append(line)
    # V is not always sorted here, as it is on a finished sheet.
    meanings = [_("position"), row_meaning("finish"), row_meaning("L"), row_meaning("U")]
    lines = with_meanings(lines, meanings[: len(lines)], width)
    markers = list(pointers.items())
    if step.NMIN:
        markers.append((step.NMIN, "NMIN"))
    return lines + _marker_lines(columns, markers, 0 if step.in_sort else used)


def _fit_columns(
    rows: list[Sequence[object]], focus: list[int], n: int, room: int
) -> list[_Column]:
    """Every column if they can be made to fit, and else those around the focus."""
    needed = [1] * n
    for row in rows:
        for i, value in enumerate(row):
            needed[i] = max(needed[i], len(str(value)))
    for least in (max(*needed, _ROOMY_COLUMN), _ROOMY_COLUMN, _TIGHT_COLUMN):
        widths = [max(width, least) for width in needed]
        if sum(widths) + n <= room:  # a space comes before each
            return list(enumerate(widths, 1))
    widest = max(needed)
    positions = visible_positions(focus, n, max(room // (widest + 1), 1))
    return [(position, widest) for position in positions]


def _entry_style(step: Step, row: str, position: int, used: int) -> str:
    if row == "L":
        return job_style(step.L[position - 1])
    if row == "U":
        return f"bold {GOOD}" if position == jobs_finished(step) else ""
    return "bold" if row == "V" and position > used else FAINT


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


def _marker_lines(columns: list[_Column], markers: list[tuple[int, str]], used: int) -> list[Text]:
    """A brace under the used entries, and each marker under its own, on the first free line."""
    ends = {}
    end = _MARGIN
    for position, column_width in columns:
        end += 1 + column_width
        if position:
            ends[position] = end
    used_end = max((end for position, end in ends.items() if position <= used), default=0)
    brace = _brace(_("used"), used_end - _MARGIN - 1) if used_end else ""
    lines = [Text(brace.rjust(used_end), FAINT)]
    for position, marker in sorted(markers, key=lambda pair: (pair[1] == "NMIN", pair[0])):
        if position in ends:
            start = max(ends[position] - len(marker), 0)
            line = next((line for line in lines if not line or len(line) < start), None)
            if line is None:
                lines.append(line := Text())
            line.append(" " * (start - len(line)))
            line.append(marker, f"bold {ACCENT}")
    return lines


def _brace(word: str, width: int) -> str:
    """└──word──┘, or else the bare word."""
    if width >= len(word) + len("└┘"):
        return f"└{word:─^{width - 2}}┘"
    return word


def variable_lines(step: Step, instance: Instance) -> Iterator[str]:
    """The data of the job in hand, and the variables in use."""
    subject = step.operation or step.handover
    if subject and step.on_stage_3:
        yield _("job {job}").format(job=subject.job) + f": γ = {instance.gamma[subject.job - 1]}"
    elif subject:
        i = subject.job - 1
        yield f"α = {instance.alpha[i]}, β = {instance.beta[i]}, γ = {instance.gamma[i]}"
    if step.operation and not step.on_stage_3:
        A, alpha = step.operation.ready, instance.alpha[step.operation.job - 1]
        yield f"A = {A - alpha} + {alpha} = {A}"
    if not step.on_stage_3:
        yield _("jobs placed: M = {M}").format(M=step.M)
    elif step.k:
        yield f"k = {step.k}"
