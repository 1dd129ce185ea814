"""Small pictures of where the time goes."""

from rich.text import Text

from tracer.core.critical import busy_shares
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, length_in_ticks
from tracer.language import _
from tracer.views.palette import ACCENT, FAINT, NOTE

_EIGHTHS = " ▁▂▃▄▅▆▇█"


def busy_bars(schedule: Schedule, width: int) -> list[Text]:
    shares = busy_shares(schedule)
    lines = [Text(_("Busy share"), FAINT)]
    for stage, share in enumerate(shares, 1):
        label, busiest = (
            _("Stage {number}").format(number=stage),
            share == max(shares) and share > 0,
        )
        cells = max(width - len(label) - 9, 1)
        filled = round(share * cells)
        bar = Text.assemble(
            ("█" * filled, NOTE if busiest else ACCENT), ("░" * (cells - filled), FAINT)
        )
        lines.append(
            Text.assemble(f"{label} ", bar, f" {round(100 * share):>3}%", (" ◀" * busiest, NOTE))
        )
    return [*lines, Text("◀ " + _("the bottleneck"), FAINT)]


def length_against_m(instance: Instance, width: int, height: int) -> list[Text]:
    """Columns for the m's around the present one, with this launch order."""
    ticks = instance.ticks

    def length(m: int) -> int:
        return length_in_ticks(ticks, m, instance.order)

    size = max(len(str(length(1))) + (ticks.decimals > 0), len(str(instance.m)) + 2, 3) + 1
    count = max(min((width - 2) // size, max(instance.n, instance.m + 1), 16), 1)
    first = max(min(instance.m - count // 2, max(instance.n, instance.m + 1) - count + 1), 1)
    lengths = {m: length(m) for m in range(first, first + count)}
    rows, top = max(height - 3, 1), max(lengths.values()) or 1
    lines = [Text("  ") for _row in range(rows)] + [
        Text.assemble((f"{name} ", FAINT)) for name in "Um"
    ]
    for m, value in lengths.items():
        eighths, here = max(round(8 * rows * value / top), 1), m == instance.m
        for row in range(rows):
            block = _EIGHTHS[min(max(eighths - 8 * (rows - 1 - row), 0), 8)]
            lines[row].append(block * (size - 1) + " ", NOTE if here else ACCENT)
        lines[-2].append(f"{ticks.time(value)!s:^{size - 1}} ", "bold" if here else "")
        lines[-1].append(f"{f'[{m}]' if here else m:^{size - 1}} ", "bold" if here else FAINT)
    return [Text(_("Length against m"), FAINT), *lines]
