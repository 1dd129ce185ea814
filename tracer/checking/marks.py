"""Decides which incorrect entries are wrong and which are carried, and what those earn."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.beam_search import Diagnosis, Explanation, find_explanations
from tracer.checking.diagnosis.wrong_or_carried import Penalty, assign_penalties
from tracer.checking.feedback.causes import CERTAINTY_MARGIN
from tracer.checking.mistakes.decisions import Number
from tracer.checking.mistakes.sheet_values import SheetValues
from tracer.checking.sums import OwnSums, Sum

_HABIT_WEIGHT = 3  # as many as this many slips
_LEAST_ALLOWANCE = 3
_CORRECTION_COST = 1.0  # for supposing that a right entry was wrong at first
_MOST_SUSPECTS = 2


class OwnWork(NamedTuple):
    """The part of `Marks` that a report keeps. Unlike the search's states, it can be pickled."""

    own_sums: dict[Cell, Sum]
    meanings: dict[Cell, Number]
    old_values: dict[Cell, Number]


class Marks(NamedTuple):
    """The cells are those in which the student wrote, whatever the notation."""

    diagnosis: Diagnosis
    explanation: Explanation
    penalties: list[Penalty]
    wrong: list[Cell]
    own_sums: dict[Cell, Sum]  # of the incorrect entries
    meanings: dict[Cell, Number]  # of those that are written in another notation
    old_values: dict[Cell, Number]  # of right entries that seem to have been corrected later


def find_marks(sheet: SheetValues, incorrect: Sequence[Cell]) -> Marks:
    """A right entry may be a correction, while later ones still go on from its old value.

    So the likeliest such entries are left blank in turn, for the search to suppose that value.
    """
    marks = _most_lenient(find_explanations(sheet), sheet, incorrect)
    limit = marks.diagnosis.explanations[0].cost - _CORRECTION_COST
    for suspect in _maybe_corrected(marks, sheet, incorrect):
        without = {cell: value for cell, value in sheet.cells.items() if cell != suspect}
        diagnosis = find_explanations(sheet._replace(cells=without), limit)
        if diagnosis.explanations:
            other = _most_lenient(diagnosis, sheet, incorrect)
            if other.old_values and len(other.wrong) < len(marks.wrong):
                return other
    return marks


def _maybe_corrected(marks: Marks, sheet: SheetValues, incorrect: Sequence[Cell]) -> list[Cell]:
    if len(marks.wrong) < 2:  # a correction that costs marks shows in two entries at least
        return []
    right = [cell for cell in sheet.cells if cell not in incorrect and not cell.M]
    return [cell for cell in right if _is_contradicted(cell, marks, sheet)][:_MOST_SUSPECTS]


def _is_contradicted(right: Cell, marks: Marks, sheet: SheetValues) -> bool:
    """Whether what is computed directly from this right entry suggests another value for it."""
    value, times = sheet.cells[right], sheet.finish_times()
    if right.field == "A":
        return Cell("A", right.position + 1) in marks.wrong
    if right.field == "finish":
        if sheet.has("V"):
            return sheet.finish_times_in_V().get(right.position, value) != value
        return any(marks.own_sums[cell].free == value for cell in marks.wrong)
    if right.field == "processor" and Cell("finish", right.position) in marks.wrong:
        start = times[right.position] - sheet.data.beta[right.position]
        return start in times.values() or any(cell.field == "processor" for cell in marks.wrong)
    if right.field == "V" and not sheet.has("finish"):
        U, L = right._replace(field="U"), right._replace(field="L")
        is_used = any(marks.own_sums[cell].free == value for cell in marks.wrong)
        return is_used or U in marks.wrong or L in marks.own_sums
    return False


def _most_lenient(diagnosis: Diagnosis, sheet: SheetValues, incorrect: Sequence[Cell]) -> Marks:
    """By the likeliest explanation, unless one that is nearly as likely costs fewer entries."""
    best, *others = diagnosis.explanations
    marks = _marks_by(best, diagnosis, sheet, incorrect)
    for explanation in others:
        if len(marks.wrong) == 1 or explanation.cost >= best.cost + CERTAINTY_MARGIN:
            break
        other = _marks_by(explanation, diagnosis, sheet, incorrect)
        keeps_the_first_error = other.wrong[0] == marks.wrong[0] or bool(other.old_values)
        if keeps_the_first_error and len(other.wrong) < len(marks.wrong):
            marks = other
    return marks


def _marks_by(
    explanation: Explanation, diagnosis: Diagnosis, sheet: SheetValues, incorrect: Sequence[Cell]
) -> Marks:
    """An entry is carried only if no deviation shows in it, and a sum of own values gives it."""
    penalties = assign_penalties(explanation, incorrect)
    penalised = {cell for _deviation, cell in penalties}
    moved_to = {original: cell for cell, original in explanation.sheet.original_cells.items()}
    sums = OwnSums(explanation)
    wrong, own_sums, meanings = [], {}, {}
    for written_in in incorrect:
        cell = moved_to.get(written_in, written_in)
        own_sums[written_in] = sums.sum_for(cell)
        meaning = sums.meaning_of(cell)
        if cell != written_in or meaning != sheet.cells[written_in]:
            meanings[written_in] = meaning
        if written_in in penalised or own_sums[written_in].value != meaning:
            wrong.append(written_in)
    old_values = _old_values(explanation, sheet)
    return Marks(
        diagnosis, explanation, penalties, wrong or [incorrect[0]], own_sums, meanings, old_values
    )


def _old_values(explanation: Explanation, sheet: SheetValues) -> dict[Cell, Number]:
    """What it supposes in place of the entries that it was not shown, where that is different."""
    supposed: dict[Cell, Number] = {}
    state = explanation.state
    for k, (entry, (ready, _previous)) in enumerate(
        zip(state.placed, state.starts, strict=True), 1
    ):
        supposed[Cell("A", k)] = ready
        supposed[Cell("finish", entry.job)] = entry.finish
        supposed[Cell("processor", entry.job)] = entry.processor
    supposed |= {slot.cell: slot.value for slot in state.slots}
    shown = {explanation.sheet.original_cells.get(cell, cell) for cell in explanation.sheet.cells}
    hidden = [cell for cell in supposed if cell in sheet.cells and cell not in shown]
    return {cell: supposed[cell] for cell in hidden if supposed[cell] != sheet.cells[cell]}


def carried_credit(causes: Iterable[object], n: int) -> float:
    """The share of its mark that a carried entry earns, given the cause of each wrong entry.

    It is full for a few errors, and then falls evenly to nothing after about as many again.
    """
    weight = sum(_HABIT_WEIGHT if count > 1 else 1 for count in Counter(causes).values())
    allowance = max((n + 1) // 2, _LEAST_ALLOWANCE)
    excess = max(weight - allowance, 0)
    return max(1 - excess / (allowance + 1), 0)
