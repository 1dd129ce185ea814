"""Assigns marks: an entry is wrong where a deviation first shows, and carried after that."""

from collections.abc import Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell, ComputingOrder
from tracer.checking.diagnosis.beam_search import Explanation
from tracer.checking.diagnosis.hypothesis import Deviation


class Penalty(NamedTuple):
    """A deviation, and the entry that it costs. One that does not show costs none."""

    deviation: Deviation
    cell: Cell | None  # as the student wrote the sheet


def assign_penalties(explanation: Explanation, incorrect: Sequence[Cell]) -> list[Penalty]:
    """`incorrect` has the entries that are given and not right, in the order of computing."""
    sheet, state = explanation
    penalties: list[Penalty] = []
    penalised_mistakes = set()
    for deviation in state.hypothesis.deviations:
        mistake = deviation.mistake
        cells = _affected_cells(deviation, explanation)
        affected = [sheet.original_cells.get(cell, cell) for cell in cells]
        cell = next((cell for cell in incorrect if cell in affected), None)
        if mistake and mistake.costs_one_entry and mistake.id in penalised_mistakes:
            cell = None
        if mistake and cell:
            penalised_mistakes.add(mistake.id)
        penalties.append(Penalty(deviation, cell))

    # A deviation with no cell of its own on the sheet costs the next incorrect entry.
    for i, (deviation, cell) in enumerate(penalties):
        mistake, site = deviation.mistake, deviation.site
        is_penalised = cell or (mistake and mistake.id in penalised_mistakes)
        is_harmless = site.result not in state.changed_cells and deviation.slip != "sum"
        has_own_cell = any(own in sheet.cells for own in site.cells)
        if not (is_penalised or is_harmless or has_own_cell):
            next_cell = _next_unpenalised(site.result, explanation, incorrect, penalties)
            penalties[i] = Penalty(deviation, next_cell)
            if mistake:
                penalised_mistakes.add(mistake.id)

    if not any(cell for _deviation, cell in penalties) and penalties:  # it looked right by chance
        penalties[0] = Penalty(penalties[0].deviation, incorrect[0])
    return penalties


def _affected_cells(deviation: Deviation, explanation: Explanation) -> list[Cell]:
    """The cells of the sheet whose values this deviation changes directly."""
    sheet, state = explanation
    own, result, _is_visible = deviation.site
    cells = [cell for cell in own if cell in sheet.cells]
    shows_the_sort = {cell.field for cell in cells} == {"V", "L"}
    if result not in state.changed_cells or deviation.slip == "miswritten" or shows_the_sort:
        return cells
    if result.field == "finish":
        slots = [slot.cell for slot in state.slots if slot.owner == result.position]
        times = [cell for cell in (result, *slots) if cell in sheet.cells]
        if times:
            return cells + times[:1]
        neighbours = [cell._replace(field=field) for cell in slots for field in ("L", "U")]
        return cells + [cell for cell in neighbours if cell in sheet.cells]
    later = (Cell("U", k, result.M) for k in range(result.position, sheet.data.n + 1))
    return cells + [cell for cell in later if cell in sheet.cells][:1]


def _next_unpenalised(
    start: Cell, explanation: Explanation, incorrect: Sequence[Cell], penalties: list[Penalty]
) -> Cell | None:
    data = explanation.sheet.data
    order = ComputingOrder(data.order, data.m)
    penalised = {cell for _deviation, cell in penalties}
    for cell in incorrect:
        if order.key(cell) >= order.key(start) and cell not in penalised:
            return cell
    return None


def count_unexplained(penalties: Sequence[Penalty]) -> int:
    """Counts the slips, and each formula that fits only one entry and so explains no more."""
    entries: dict[object, set[Cell]] = {}
    for deviation, cell in penalties:
        mistake = deviation.mistake
        if cell and not (mistake and mistake.costs_one_entry):
            entries.setdefault(mistake.id if mistake else cell, set()).add(cell)
    return sum(1 for cells in entries.values() if len(cells) == 1)
