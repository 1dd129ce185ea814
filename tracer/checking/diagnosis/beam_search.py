"""Searches for the lowest-cost explanations of a sheet; docs/architecture.md has an example."""

from collections.abc import Iterator
from math import inf
from typing import NamedTuple

from tracer.checking.answer import Cell, ComputingOrder
from tracer.checking.diagnosis import costs
from tracer.checking.diagnosis.hypothesis import (
    DecisionSite,
    Deviation,
    Hypothesis,
    faulty_rules_for,
)
from tracer.checking.diagnosis.moves.sort import SortMove
from tracer.checking.diagnosis.moves.stage_2 import Stage2Move
from tracer.checking.diagnosis.moves.stage_3 import Stage3Move
from tracer.checking.diagnosis.search_state import Beam, SearchState
from tracer.checking.mistakes.catalogue import MISTAKES_BY_RULE
from tracer.checking.mistakes.decisions import Number, PlacedJob, exact_arithmetic
from tracer.checking.mistakes.replay import replay_sheet
from tracer.checking.mistakes.sheet_values import INTERPRETATION, SheetValues

# Nobody solves more jobs than this by hand, and the search would be slow.
MAX_DIAGNOSED_JOBS = 100
_MAX_JOBS_WITH_ROUNDS = 30

# The beam's width is this budget divided by the number of moves, kept within these bounds.
_WORK_BUDGET, _MAX_WIDTH, _MIN_WIDTH = 1500, 40, 6
_SINGLE_ERROR_LIMIT = 8.0  # a cost that any one slip or mistake stays under
_NARROW_BEAM_COST = 17.0  # past this cost the beam has its minimum width
_LEAST_GAIN_OF_A_MISREADING = 3  # right entries. Among seven misreadings, one may fit two by chance

Move = Stage2Move | SortMove | Stage3Move


class Explanation(NamedTuple):
    sheet: SheetValues  # with the notation that this explanation assumes translated
    state: SearchState

    @property
    def cost(self) -> float:
        return self.state.hypothesis.cost

    @property
    def is_misreading(self) -> bool:
        mistakes = (deviation.mistake for deviation in self.state.hypothesis.deviations)
        return any(mistake and mistake.kind == "misreading" for mistake in mistakes)


class Diagnosis(NamedTuple):
    explanations: list[Explanation]  # the cheapest first
    complete_up_to: float  # explanations that cost more than this may have been pruned


def is_small_enough(n: int, has_rounds: bool) -> bool:
    return n <= (_MAX_JOBS_WITH_ROUNDS if has_rounds else MAX_DIAGNOSED_JOBS)


def find_explanations(sheet: SheetValues, limit: float = inf) -> Diagnosis:
    """With no `limit` on the cost it finds at least one, since slips can account for anything."""
    with exact_arithmetic():
        interpretations = _find_interpretations(sheet)
        # Most sheets have a single error, and a search for one is much quicker.
        found = _search_up_to(min(limit, _SINGLE_ERROR_LIMIT), interpretations)
        if found and _is_conclusive(found):
            return Diagnosis(found, complete_up_to=_SINGLE_ERROR_LIMIT)
        found = _search_up_to(limit, interpretations)
    best = found[0].cost if found else limit
    complete_up_to = best if best > _NARROW_BEAM_COST else best + Beam.WINDOW
    return Diagnosis(found, min(complete_up_to, limit))


def _is_conclusive(found: list[Explanation]) -> bool:
    """One habit fits, far below the limit; or a slip does, so that no cause will be certain."""
    return found[0].cost <= costs.HABIT or any(not each.state.hypothesis.mistakes for each in found)


def _search_up_to(
    limit: float, interpretations: list[tuple[SheetValues, Hypothesis]]
) -> list[Explanation]:
    found: list[Explanation] = []
    for interpreted, hypothesis in interpretations:
        states = _beam_search(interpreted, hypothesis, limit)
        found += [Explanation(interpreted, state) for state in states]
        limit = min([limit, *(each.cost + Beam.WINDOW for each in found)])
    # Never waiting for a processor can look just like having one more, and is far commoner.
    return sorted(found, key=lambda each: (each.cost, each.is_misreading))


def _beam_search(sheet: SheetValues, hypothesis: Hypothesis, limit: float) -> list[SearchState]:
    data, moves = sheet.data, list(_plan_moves(sheet))
    width = max(min(_WORK_BUDGET // len(moves), _MAX_WIDTH), _MIN_WIDTH)
    idle = tuple(PlacedJob(0, 0, number) for number in range(1, min(data.m, data.n) + 1))
    states = [SearchState(hypothesis, unused=idle)]
    for move in moves:
        beam = Beam(limit)
        for state in states:
            move.expand(state, beam)
        states = beam.best(width)
        if states and states[0].estimated_cost > _NARROW_BEAM_COST:
            states = states[:_MIN_WIDTH]
    return states


def _plan_moves(sheet: SheetValues) -> Iterator[Move]:
    """The moves up to the sheet's last entry, with only those sorts that the sheet shows."""
    n, order = sheet.data.n, ComputingOrder(sheet.data.order, sheet.data.m)
    rounds = {cell.M for cell in sheet.cells if cell.M}
    last_rows = [cell for cell in sheet.cells if cell.field in ("V", "L", "U") and not cell.M]
    placed = n if last_rows else max(map(order.jobs_launched, sheet.cells))
    for k in range(1, placed + 1):
        yield Stage2Move(sheet, k, _first_V_with_job(sheet, k, rounds))
        if k in rounds:
            yield from (SortMove(sheet, position, k) for position in range(1, k + 1))
    for k in range(1, max((cell.position for cell in last_rows), default=0) + 1):
        yield SortMove(sheet, k, None)
        if sheet.has("U"):
            yield Stage3Move(sheet, k)


def _first_V_with_job(sheet: SheetValues, k: int, rounds: set[int]) -> list[Number | None]:
    """The first row of V on the sheet that has the k-th job launched in it."""
    for M in [*sorted(M for M in rounds if M >= k), None]:
        row = sheet.row("V", M)
        if any(value is not None for value in row):
            return row
    return []


def _find_interpretations(sheet: SheetValues) -> list[tuple[SheetValues, Hypothesis]]:
    """The sheet as written, and each translation that makes more entries right.

    The one with the most right entries comes first.
    """
    interpretations = [(sheet, Hypothesis(), _count_right_entries(sheet))]
    # Rules that reorder rows come first, because values are translated by job number.
    rules = sorted(
        faulty_rules_for(INTERPRETATION), key=lambda rule: not rule.apply(sheet).original_cells
    )
    for rule in rules:
        mistake = MISTAKES_BY_RULE[rule]
        least_gain = _LEAST_GAIN_OF_A_MISREADING if mistake.kind == "misreading" else 1
        for interpreted, hypothesis, count in interpretations.copy():
            translated = rule.apply(interpreted)
            deviation = Deviation(_site_of_changes(interpreted, translated), rule)
            is_misread_twice = sheet.data != interpreted.data != translated.data
            if mistake.id in hypothesis.mistakes or not deviation.site.cells or is_misread_twice:
                continue
            if (new_count := _count_right_entries(translated)) >= count + least_gain:
                updated = hypothesis.add_deviation(deviation, costs.HABIT)
                interpretations.append((translated, updated, new_count))
    interpretations.sort(key=lambda each: each[2], reverse=True)
    return [(interpreted, hypothesis) for interpreted, hypothesis, _count in interpretations]


def _site_of_changes(before: SheetValues, after: SheetValues) -> DecisionSite:
    cells = tuple(after.cells)
    if before.data == after.data:
        cells = tuple(cell for cell in cells if before.cells.get(cell) != after.cells[cell])
    return DecisionSite(cells, Cell("U", after.data.n), is_visible=True)


def _count_right_entries(sheet: SheetValues) -> int:
    """How many entries match a replay without mistakes."""
    return len(replay_sheet(sheet.data).cells.items() & sheet.cells.items())
