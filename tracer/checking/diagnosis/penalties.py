"""From a run to marks: an entry is wrong where a departure first shows, and carried after it."""

from collections.abc import Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell, ComputingOrder
from tracer.checking.diagnosis.beam_search import Explanation
from tracer.checking.diagnosis.hypothesis import Departure

_LEAST_SLIPS_WITHOUT_METHOD = 3


class Charge(NamedTuple):
    """A departure, and the entry that it costs. One that does not show costs none."""

    departure: Departure
    cell: Cell | None  # as the student wrote the sheet


def charges(explanation: Explanation, untrue: Sequence[Cell]) -> list[Charge]:
    """`untrue` has the entries that are given and not right, in the order of computing."""
    sheet, run = explanation
    found: list[Charge] = []
    charged_mistakes = set()
    for departure in run.mind.departures:
        mistake = departure.mistake
        shown_in = [sheet.written_in.get(cell, cell) for cell in _shown_in(departure, explanation)]
        cell = next((cell for cell in untrue if cell in shown_in), None)
        if mistake and mistake.costs_one_entry and mistake.id in charged_mistakes:
            cell = None
        if mistake and cell:
            charged_mistakes.add(mistake.id)
        found.append(Charge(departure, cell))

    # A mistake or a slip that no cell of its own shows costs the next entry that is not true.
    for i, (departure, cell) in enumerate(found):
        mistake, spot = departure.mistake, departure.spot
        is_paid = cell or (mistake and mistake.id in charged_mistakes)
        is_harmless = spot.result not in run.moved and departure.slip != "sum"
        if not is_paid and not is_harmless and not any(own in sheet.cells for own in spot.cells):
            found[i] = Charge(departure, _next_uncharged(spot.result, explanation, untrue, found))
            if mistake:
                charged_mistakes.add(mistake.id)

    if not any(cell for _departure, cell in found) and found:  # it looked right by chance
        found[0] = Charge(found[0].departure, untrue[0])
    return found


def _shown_in(departure: Departure, explanation: Explanation) -> list[Cell]:
    """The cells of the sheet whose values this departure changes at first hand."""
    sheet, run = explanation
    own, result, _is_visible = departure.spot
    cells = [cell for cell in own if cell in sheet.cells]
    if result not in run.moved or departure.slip == "miswritten":
        return cells
    if result.field == "finish":
        slots = [slot.cell for slot in run.slots if slot.owner == result.position]
        times = [cell for cell in (result, *slots) if cell in sheet.cells]
        if times:
            return cells + times[:1]
        beside = [cell._replace(field=field) for cell in slots for field in ("L", "U")]
        return cells + [cell for cell in beside if cell in sheet.cells]
    later = (Cell("U", k, result.M) for k in range(result.position, sheet.data.n + 1))
    return cells + [cell for cell in later if cell in sheet.cells][:1]


def _next_uncharged(
    start: Cell, explanation: Explanation, untrue: Sequence[Cell], found: list[Charge]
) -> Cell | None:
    data = explanation.sheet.data
    order = ComputingOrder(data.order, data.m)
    charged = {cell for _departure, cell in found}
    for cell in untrue:
        if order.key(cell) >= order.key(start) and cell not in charged:
            return cell
    return None


def count_unexplained(found: Sequence[Charge]) -> int:
    """The slips. A formula that fits one entry alone explains no more than a slip does."""
    entries: dict[object, set[Cell]] = {}
    for departure, cell in found:
        mistake = departure.mistake
        if cell and not (mistake and mistake.costs_one_entry):
            entries.setdefault(mistake.id if mistake else cell, set()).add(cell)
    return sum(1 for cells in entries.values() if len(cells) == 1)


def shows_method(explanation: Explanation, found: Sequence[Charge]) -> bool:
    """No, if it takes slips for about half of the jobs that the sheet has got to."""
    cells = explanation.sheet.cells
    jobs = max(sum(1 for cell in cells if cell.row == row) for row in {cell.row for cell in cells})
    return count_unexplained(found) < max((jobs + 1) // 2, _LEAST_SLIPS_WITHOUT_METHOD)
