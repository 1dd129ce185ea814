"""Finds work that its own errors have made trivial, such as by a few huge numbers."""

from collections.abc import Sequence
from itertools import accumulate

from tracer.checking.marks import Marks
from tracer.checking.mistakes.decisions import InstanceData, Number, exact_arithmetic
from tracer.checking.mistakes.replay import replay_sheet
from tracer.checking.mistakes.sheet_values import SheetValues
from tracer.language import N_

_LEAST_MISSING = 2
_LEAST_SLIPS = 3


def find_missing_decisions(sheet: SheetValues, data: InstanceData) -> tuple[str, ...]:
    """The kinds that the right solution shows and the sheet does not, if there are two or more."""
    with exact_arithmetic():
        right, own = _decisions_shown(replay_sheet(data), data.m), _decisions_shown(sheet, data.m)
    missing = tuple(name for name, is_shown in own.items() if right[name] and not is_shown)
    return missing if len(missing) >= _LEAST_MISSING else ()


def is_trivial_work(missing: Sequence[str], marks: Marks) -> bool:
    """The known habits have their own price, so the entries that they cost do not count here."""
    explained = {cell for deviation, cell in marks.penalties if deviation.mistake}
    slips = [cell for cell in marks.wrong if cell not in explained]
    return bool(missing) and (marks.explanation.is_misreading or len(slips) >= _LEAST_SLIPS)


def _decisions_shown(sheet: SheetValues, m: int) -> dict[str, bool]:
    """By the name of each decision that the sheet's whole rows can tell of."""
    data, times = sheet.data, sheet.finish_times()
    processors, L, U = (_whole(sheet.row(field)) for field in ("processor", "L", "U"))
    V = _whole(sheet.row("V")) or _whole([times.get(job) for job in L])
    shown = {}
    if processors and len(times) == data.n:
        sums = accumulate(data.alpha[job] for job in data.order)
        arrivals = dict(zip(data.order, _whole(sheet.row("A")) or sums, strict=True))
        later = data.order[m:]
        has_choice = len({processors[job - 1] for job in later}) > 1
        has_wait = any(times[job] - data.beta[job] > arrivals[job] for job in later)
        shown[N_("the choice of a processor")] = has_choice and has_wait
    if L:
        shown[N_("the sort")] = L != list(data.order)
    if U and V:
        turns = list(zip(U, V[1:], strict=False))
        is_idle = any(free < ready for free, ready in turns)
        shown[N_("the comparison of step 6")] = is_idle and any(
            free > ready for free, ready in turns
        )
    return shown


def _whole(row: list[Number | None]) -> list[Number]:
    """Nothing, if it has a blank."""
    numbers = [value for value in row if value is not None]
    return numbers if len(numbers) == len(row) else []
