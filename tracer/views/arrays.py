"""V and L with their markers, and the job table: rows that scroll to follow the action."""

from collections.abc import Sequence
from itertools import pairwise

from rich.text import Text

from tracer.core.instance import Instance
from tracer.core.schedule import Schedule
from tracer.core.step import Step
from tracer.language import _
from tracer.views.palette import ACCENT, FAINT, NOTE, job_style
from tracer.views.text import shortened


def visible_positions(focus: Sequence[int], n: int, room: int) -> list[int | None]:
    """As many of 1..n as fit, growing outwards from those in focus. None stands for a gap."""

    def with_gaps(chosen: set[int]) -> list[int | None]:
        shown: list[int | None] = []
        for before, position in pairwise([0, *sorted(chosen), n + 1]):
            skipped = [before + 1] if position - before == 2 else [None] * (position - before > 2)
            shown += [*skipped, position]
        return shown[:-1]

    if n <= room:
        return list(range(1, n + 1))
    chosen = set(focus[:1])
    around = (at + side * step for step in range(room) for at in focus for side in (-1, 1))
    for position in around:
        new = 1 <= position <= n and position not in chosen
        if new and len(with_gaps(chosen | {position})) <= room:
            chosen.add(position)
    return with_gaps(chosen)


def _changed(step: Step) -> set[int | None]:
    if step.label in ("1", "3"):
        return {len(step.V)}
    return {step.I, step.NMIN} if step.label == "2e" and step.I != step.NMIN else set()


def _pointers(step: Step) -> dict[int, str]:
    named = [("I", step.I), ("J", step.J), ("p", step.p), ("k", step.k)]
    pointers: dict[int, str] = {}
    for name, position in named:
        if position is not None:
            pointers[position] = pointers.get(position, "▲") + name
    if step.label == "3":
        pointers[len(step.V)] = _("new")
    if step.U is not None:
        pointers[(step.k or 0) + 1] = "k+1" if step.k else "▲"
    return pointers


def array_lines(step: Step, instance: Instance, width: int, shift: int = 0) -> list[Text]:
    """Five lines: positions, V, L, and two of markers. `shift` looks to the left or right."""
    size = max([3, len(str(instance.n)), *(len(str(value)) for value in step.V)]) + 1
    pointers, changed = _pointers(step), _changed(step)
    focus = [*reversed(pointers), *([step.NMIN] if step.NMIN else [])] or [max(len(step.V), 1)]
    if shift:
        focus = [min(max(focus[0] + shift, 1), instance.n)]
    positions = visible_positions(focus, instance.n, max((width - 2) // size, 1))
    top, V, L, marks = Text("  ", FAINT), Text("V "), Text("L "), Text("  ", f"bold {ACCENT}")
    used = 0 if step.U is not None else step.M - instance.m
    for position in positions:
        top.append(f"{position or '…':>{size - 1}} ")
        marks.append(f"{pointers.get(position or 0, ''):>{size - 1}} "[:size])
        if position is None or position > len(step.V):
            for row in (V, L):
                row.append(f"{'·' if position else '…':>{size - 1}} ", FAINT)
            continue
        value, job = step.V[position - 1], step.L[position - 1]
        style = f"bold {NOTE}" if position in changed else FAINT if position <= used else "bold"
        V.append(f"{value!s:>{size - 1}}", style)
        L.append(f"{job:>{size - 1}}", job_style(job))
        for row in (V, L):
            row.append("*" if position in changed else " ", f"bold {NOTE}")
    return [top, V, L, marks, _underline(positions, size, used, step.NMIN)]


def _underline(positions: list[int | None], size: int, used: int, NMIN: int | None) -> Text:
    """A brace under the used entries, and NMIN on top of it."""
    count = max((i for i, at in enumerate(positions, 1) if at and at <= used), default=0)
    word, span = _("used"), max(count * size - 1, 0)
    brace = f"└{word:─^{span - 2}}┘" if span >= len(word) + 2 else word[: span + 1] * bool(count)
    line = Text("  " + brace.ljust(len(positions) * size), FAINT)
    if NMIN is not None and NMIN in positions:
        end = 2 + (positions.index(NMIN) + 1) * size
        if (start := line.plain.find(word)) >= 0 and end - 4 <= start + len(word) and start <= end:
            line.plain = line.plain.replace(word, "─" * len(word))  # never half a word
        line = Text.assemble(line[: end - 4], ("NMIN", f"bold {ACCENT}"), line[end:])
    return line


def variables_line(step: Step, instance: Instance) -> Text:
    values: dict[str, object] = dict(step.variables)
    if subject := step.operation or step.handover:
        job = subject.job
        durations = zip("αβγ", (instance.alpha, instance.beta, instance.gamma), strict=True)
        values |= {f"{letter}{job}": column[job - 1] for letter, column in durations}
    line = Text()
    for name, value in values.items():
        line.append(f"{name}=", FAINT).append(f"{value}  ")
    line.rstrip()
    return line


def job_table(schedule: Schedule, placed: int, job: int | None, width: int) -> list[Text]:
    """The jobs in launch order, with what is known of those placed. `job` is kept in view."""
    instance = schedule.instance
    labels = [_("job"), _("name"), "α", "β", "γ", "A", _("finish"), _("processor")]
    decimals = instance.ticks.decimals
    longest = len(str(max(int(schedule.length), instance.n))) + decimals + (decimals > 0)
    size = max(longest, min(max(map(len, instance.names), default=0), 10), 4) + 2
    margin = max(map(len, labels)) + 1
    focus = instance.order.index(job) + 1 if job else max(placed, 1)
    lines = [Text.assemble((label.ljust(margin), FAINT)) for label in labels]
    for k in visible_positions([focus], instance.n, max((width - margin) // size, 1)):
        if k is None:
            for line in lines:
                line.append("…".rjust(size), FAINT)
            continue
        number, op = instance.order[k - 1], schedule.placement(k)
        known = (op.ready, op.end, op.processor) if k <= placed else ("·",) * 3
        durations = (instance.alpha[number - 1], op.duration, instance.gamma[number - 1])
        lines[0].append("▶" if number == job else " ", ACCENT)
        lines[0].append(f"{number} ".rjust(size - 1), job_style(number))
        for line, value in zip(lines[1:], (instance.name(number), *durations, *known), strict=True):
            cell = Text(shortened(str(value), size - 2) + " ", "bold" if number == job else "")
            cell.align("right", size)
            line.append(cell)
    return lines if instance.names else [lines[0], *lines[2:]]
