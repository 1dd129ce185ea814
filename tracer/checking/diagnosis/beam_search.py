"""The search for the cheapest runs that write a sheet. docs/architecture.md works one through."""

from collections.abc import Iterator
from itertools import accumulate
from math import inf
from typing import NamedTuple

from tracer.checking.answer import Cell, ComputingOrder
from tracer.checking.diagnosis.hypothesis import HABIT, DecisionSite, Departure, Hypothesis, ways_at
from tracer.checking.diagnosis.moves.sort import Filling
from tracer.checking.diagnosis.moves.stage_2 import Placing
from tracer.checking.diagnosis.moves.stage_3 import Turning
from tracer.checking.diagnosis.search_state import Beam, Run
from tracer.checking.mistakes.decisions import Number, Placed, exactly
from tracer.checking.mistakes.notation import READING, SheetValues
from tracer.checking.mistakes.replay import stage_2, stage_3

# Nobody works more than this by hand, and the search would be slow.
MOST_JOBS = 100
_MOST_JOBS_WITH_ROUNDS = 30

# How many runs are followed at once: as many as this much work allows.
_WORK, _WIDEST, _NARROWEST = 1500, 40, 6
_ONE_FAULT = 8.0  # a cost that any one slip or mistake stays under
_MUDDLED = 17.0  # past this cost only a few runs are followed

Move = Placing | Filling | Turning


class Explanation(NamedTuple):
    sheet: SheetValues  # as this run reads it
    run: Run

    @property
    def cost(self) -> float:
        return self.run.mind.cost


class Found(NamedTuple):
    explanations: list[Explanation]  # the cheapest first
    horizon: float  # those that cost more than this may have been passed over


def is_small_enough(n: int, has_rounds: bool) -> bool:
    return n <= (_MOST_JOBS_WITH_ROUNDS if has_rounds else MOST_JOBS)


def explanations(sheet: SheetValues) -> Found:
    """There is always one, since slips can account for anything."""
    with exactly():
        readings = _readings(sheet)
        found = _up_to(_ONE_FAULT, readings)  # most sheets have one, and this is much quicker
        if found and _settles_it(found):
            return Found(found, horizon=_ONE_FAULT)
        found = _up_to(inf, readings)
    best = found[0].cost
    return Found(found, horizon=best if best > _MUDDLED else best + Beam.WINDOW)


def _settles_it(found: list[Explanation]) -> bool:
    """One habit fits, far below the limit; or a slip does, so that no cause will be certain."""
    return found[0].cost <= HABIT or any(not each.run.mind.mistakes for each in found)


def _up_to(limit: float, readings: list[tuple[SheetValues, Hypothesis]]) -> list[Explanation]:
    found: list[Explanation] = []
    for reading, mind in readings:
        found += [Explanation(reading, run) for run in _cheapest_runs(reading, mind, limit)]
        limit = min([limit, *(each.cost + Beam.WINDOW for each in found)])
    return sorted(found, key=lambda each: each.cost)


def _cheapest_runs(sheet: SheetValues, mind: Hypothesis, limit: float) -> list[Run]:
    data, moves = sheet.data, list(_moves(sheet))
    width = max(min(_WORK // len(moves), _WIDEST), _NARROWEST)
    idle = tuple(Placed(0, 0, number) for number in range(1, min(data.m, data.n) + 1))
    runs = [Run(mind, unused=idle)]
    for move in moves:
        beam = Beam(limit)
        for run in runs:
            move.make(run, beam)
        runs = beam.best(width)
        if runs and runs[0].promise > _MUDDLED:
            runs = runs[:_NARROWEST]
    return runs


def _moves(sheet: SheetValues) -> Iterator[Move]:
    """The algorithm as far as the sheet goes, with those sorts that it shows."""
    n, order = sheet.data.n, ComputingOrder(sheet.data.order, sheet.data.m)
    rounds = {cell.M for cell in sheet.cells if cell.M}
    last_rows = [cell for cell in sheet.cells if cell.field in ("V", "L", "U") and not cell.M]
    placed = n if last_rows else max(map(order.launched, sheet.cells))
    for k in range(1, placed + 1):
        yield Placing(sheet, k, _next_V(sheet, k, rounds))
        if k in rounds:
            yield from (Filling(sheet, position, k) for position in range(1, k + 1))
    for k in range(1, max((cell.position for cell in last_rows), default=0) + 1):
        yield Filling(sheet, k, None)
        if sheet.has("U"):
            yield Turning(sheet, k)


def _next_V(sheet: SheetValues, k: int, rounds: set[int]) -> list[Number | None]:
    """The first row of V on the sheet that has the k-th job launched in it."""
    for M in [*sorted(M for M in rounds if M >= k), None]:
        row = sheet.row("V", M)
        if any(value is not None for value in row):
            return row
    return []


def _readings(sheet: SheetValues) -> list[tuple[SheetValues, Hypothesis]]:
    """The sheet as it stands, and each translation that brings it nearer to the truth.

    The nearest comes first.
    """
    readings = [(sheet, Hypothesis())]
    # Rows are put in order before their values are translated, which goes by job.
    for way in sorted(ways_at(READING), key=lambda way: way.rule(sheet).written_in == {}):
        for reading, mind in readings.copy():
            translated = way.rule(reading)
            departure = Departure(_changed_by(reading, translated), way)
            assert departure.mistake
            is_new = departure.mistake.id not in mind.mistakes
            if is_new and departure.spot.cells and _fit(translated) > _fit(reading):
                readings.append((translated, mind.departing(departure, HABIT)))
    return sorted(readings, key=lambda pair: _fit(pair[0]), reverse=True)


def _changed_by(before: SheetValues, after: SheetValues) -> DecisionSite:
    cells = tuple(after.cells)
    if list(before.data.order) == list(after.data.order):
        cells = tuple(cell for cell in cells if before.cells.get(cell) != after.cells[cell])
    return DecisionSite(cells, Cell("U", after.data.n), is_visible=True)


def _fit(sheet: SheetValues) -> int:
    """How many entries are as a faultless student has them."""
    worked = stage_2(sheet.data)
    sums = accumulate(sheet.data.alpha[job] for job in sheet.data.order)
    faultless: dict[Cell, Number] = {Cell("A", k): A for k, A in enumerate(sums, 1)}
    for k, (entry, U) in enumerate(zip(worked.in_V, stage_3(sheet.data, worked), strict=True), 1):
        faultless[Cell("finish", entry.job)] = entry.finish
        faultless[Cell("processor", entry.job)] = entry.processor
        faultless[Cell("V", k)] = entry.finish
        faultless[Cell("L", k)] = entry.job
        faultless[Cell("U", k)] = U
    return len(faultless.items() & sheet.cells.items())
