"""Draws small text plots: how busy each stage is, and the schedule length against m."""

from rich.text import Text

from tracer.core.critical_path import stage_utilization
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, length_in_ticks
from tracer.language import _
from tracer.views.terminal.colours import ACCENT, FAINT, NOTE
from tracer.views.terminal.layout import title_rule, vertical_bar, wrap_text

_BAR_PADDING = 9  # for a space before it, and " 100% ◀ " after it
_MARGIN = 2  # for "U " and "m "
_TEXT_LINES = 3  # the heading, U and m
_MAX_COLUMNS = 16


def plot_busy_shares(schedule: Schedule, width: int) -> list[Text]:
    shares = stage_utilization(schedule)
    lines = [title_rule(_("Busy share"), width)]
    for stage, share in enumerate(shares, 1):
        label = _("Stage {number}").format(number=stage)
        is_busiest = share == max(shares) and share > 0
        cells = max(width - len(label) - _BAR_PADDING, 1)
        filled = round(share * cells)
        line = Text(f"{label} ")
        line.append("█" * filled, NOTE if is_busiest else ACCENT)
        line.append("░" * (cells - filled), FAINT)
        line.append(f" {round(100 * share):>3}%")
        if is_busiest:
            line.append(" ◀", NOTE)
        lines.append(line)
    # The lower bound may be set by another stage, which must not look like a contradiction.
    legend = _("the busiest. A stage's lower bound also counts the time before and after its work.")
    return [*lines, *wrap_text(f"◀ {legend}", width, FAINT)]


def plot_length_against_m(instance: Instance, width: int, height: int) -> list[Text]:
    """A column chart of the length for values of m near the current one, in this launch order."""
    ticks = instance.ticks
    column_width = _column_width(instance)
    capacity = (width - _MARGIN) // (column_width + 1)
    lengths = {m: length_in_ticks(ticks, m, instance.order) for m in _m_values(instance, capacity)}
    longest = max(lengths.values()) or 1

    rows = [Text(" " * _MARGIN) for _row in range(max(height - _TEXT_LINES, 1))]
    U_line = Text.assemble(("U ", FAINT))
    m_line = Text.assemble(("m ", FAINT))
    for m, length in lengths.items():
        is_current = m == instance.m
        eighths = max(round(8 * len(rows) * length / longest), 1)
        for row, block in zip(rows, vertical_bar(eighths, len(rows)), strict=True):
            row.append(block * column_width + " ", NOTE if is_current else ACCENT)
        label = f"[{m}]" if is_current else str(m)
        U_line.append(f"{ticks.time(length)!s:^{column_width}} ", "bold" if is_current else "")
        m_line.append(f"{label:^{column_width}} ", "bold" if is_current else FAINT)
    return [title_rule(_("Length against m"), width), *rows, U_line, m_line]


def _column_width(instance: Instance) -> int:
    """Room for the current m in its brackets, and for the length with m = 1, the longest."""
    length_width = len(str(length_in_ticks(instance.ticks, 1, instance.order)))
    if instance.ticks.decimals:
        length_width += len(".")
    return max(length_width, len(f"[{instance.m}]"))


def _m_values(instance: Instance, capacity: int) -> range:
    """The values of m to draw, centred on the current one as far as possible."""
    max_m = max(instance.n, instance.m + 1)  # more than n processors change nothing
    count = max(min(capacity, max_m, _MAX_COLUMNS), 1)
    first = min(instance.m - count // 2, max_m - count + 1)
    first = max(first, 1)
    return range(first, first + count)
