"""Decides which incorrect entries are wrong and which are carried, and what those earn."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis import costs
from tracer.checking.diagnosis.beam_search import Diagnosis, Explanation, find_explanations
from tracer.checking.diagnosis.wrong_or_carried import Penalty, assign_penalties
from tracer.checking.feedback.causes import CERTAINTY_MARGIN
from tracer.checking.mistakes.decisions import Number
from tracer.checking.mistakes.replay import replay_sheet
from tracer.checking.mistakes.sheet_values import SheetValues, is_valid_index
from tracer.checking.sums import OwnSums, Sum

_HABIT_WEIGHT = 3  # as many as this many slips
_LEAST_ALLOWANCE = 3
_MOST_TRIES = 2  # to find a corrected entry. Each is a search of its own
_MOST_TRIES_BY_V = 5  # with no finish row, where more entries are suspect and a search is slower
_JOBS_TRIED_BY_V = 40  # by all such tries together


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


class Errors(NamedTuple):
    """What a comparison with the right solution finds, in the order of computing."""

    incorrect: list[Cell]
    # With no finish row, V(k) and L(k) together say when a job finishes. These are cells of V.
    right_pairs: set[Cell]
    wrong_pairs: set[Cell]

    def to_charge(self, explanation: Explanation, sheet: SheetValues) -> list[Cell]:
        """The entries that may be marked wrong: a job's wrong time, and never its right one."""
        slots = explanation.state.slots
        wrong_times = {s.cell for s in slots if s.cell in self.wrong_pairs and s.owner == s.job}
        if "l-holds-processors" in explanation.state.hypothesis.mistakes:
            return self.incorrect
        cells = {*self.incorrect} - self.right_pairs | wrong_times
        return [cell for cell in sheet.cells if cell in cells] or self.incorrect


def find_marks(sheet: SheetValues, errors: Errors) -> Marks:
    """A right entry may be a correction, while later ones still go on from its old value.

    So the likeliest such entries are hidden in turn, and the search supposes that value.
    """
    marks = _most_lenient(find_explanations(sheet), sheet, errors)
    limit = marks.diagnosis.explanations[0].cost - costs.CORRECTION
    for suspect, old_value in _maybe_corrected(marks, sheet, errors):
        without = {cell: value for cell, value in sheet.cells.items() if cell != suspect}
        earlier = without if old_value is None else {**sheet.cells, suspect: old_value}
        diagnosis = find_explanations(sheet._replace(cells=earlier), limit)
        if diagnosis.explanations:
            explanations = [_hiding(suspect, each) for each in diagnosis.explanations]
            other = _most_lenient(diagnosis._replace(explanations=explanations), sheet, errors)
            if other.old_values and 0 < len(other.wrong) < len(marks.wrong):
                marks = other
        if len(marks.wrong) == 1:
            break
    return marks


def _hiding(hidden: Cell, explanation: Explanation) -> Explanation:
    sheet = explanation.sheet
    cells = {c: v for c, v in sheet.cells.items() if sheet.original_cells.get(c, c) != hidden}
    return explanation._replace(sheet=sheet._replace(cells=cells))


def _maybe_corrected(
    marks: Marks, sheet: SheetValues, errors: Errors
) -> list[tuple[Cell, Number | None]]:
    """Each with the value that it may have had, if the sheet suggests one."""
    if len(marks.wrong) < 2:  # a correction that costs marks shows in two entries at least
        return []
    incorrect = {*errors.incorrect} - errors.right_pairs
    right = [cell for cell in sheet.cells if cell not in incorrect and not cell.M]
    suspects = [cell for cell in right if _is_contradicted(cell, marks, sheet)]
    suspects.sort(key=lambda cell: not _is_out_of_order(cell, sheet))
    suspects.sort(key=lambda cell: not _is_at_odds(cell, marks, sheet))
    tries = [(cell, old) for cell in suspects for old in _old_times(cell, marks, sheet)]
    if sheet.has("finish"):
        return tries[:_MOST_TRIES]
    return tries[: min(_MOST_TRIES_BY_V, _JOBS_TRIED_BY_V // sheet.data.n)]


def _is_at_odds(cell: Cell, marks: Marks, sheet: SheetValues) -> bool:
    is_above_a_wrong_U = cell.field == "V" and cell._replace(field="U") in marks.wrong
    return is_above_a_wrong_U or _is_out_of_order(cell, sheet)


def _old_times(right: Cell, marks: Marks, sheet: SheetValues) -> list[Number | None]:
    """The times that this entry of V may have had: V was sorted then, and U went on from it."""
    job = int(sheet.cells.get(right._replace(field="L"), 0))
    if not _is_at_odds(right, marks, sheet) or not is_valid_index(job, sheet.data.n):
        return [None]
    k, data, value = right.position, sheet.data, sheet.cells[right]
    written, true = sheet.finish_times(), replay_sheet(data).finish_times()
    later = [other for other in data.order[data.order.index(job) + 1 :] if other in written]
    times = [value + written[other] - true[other] for other in later]  # all were off alike
    times += [written[other] - data.beta[other] for other in later]  # one of them followed it
    if U := sheet.cells.get(Cell("U", k)):
        times.insert(0, U - data.gamma[job])
    low, high = sheet.cells.get(Cell("V", k - 1), 0), sheet.cells.get(Cell("V", k + 1))
    times += filter(None, (high, low))
    fitting = Counter(time for time in times if low <= time <= (high or time) and time != value)
    return [*(time for time, _count in fitting.most_common(3)), None]


def _is_out_of_order(cell: Cell, sheet: SheetValues) -> bool:
    """Whether it is an entry of V that a neighbour shows to be out of its place."""
    if cell.field != "V":
        return False
    value, k = sheet.cells[cell], cell.position
    return (
        not sheet.cells.get(Cell("V", k - 1), value)
        <= value
        <= sheet.cells.get(Cell("V", k + 1), value)
    )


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
        is_near_an_error = U in marks.wrong or L in marks.own_sums
        return is_used or is_near_an_error or _is_out_of_order(right, sheet)
    return False


def _most_lenient(diagnosis: Diagnosis, sheet: SheetValues, errors: Errors) -> Marks:
    """By the likeliest explanation, unless one that is nearly as likely costs fewer entries."""
    best, *others = diagnosis.explanations
    marks = _marks_by(best, diagnosis, sheet, errors)
    for explanation in others:
        if len(marks.wrong) == 1 or explanation.cost >= best.cost + CERTAINTY_MARGIN:
            break
        if explanation.is_misreading and not best.is_misreading:  # a habit keeps its own price
            continue
        other = _marks_by(explanation, diagnosis, sheet, errors)
        keeps_the_first_error = other.wrong[0] == marks.wrong[0] or bool(other.old_values)
        if keeps_the_first_error and len(other.wrong) < len(marks.wrong):
            marks = other
    return marks


def _marks_by(
    explanation: Explanation, diagnosis: Diagnosis, sheet: SheetValues, errors: Errors
) -> Marks:
    """An entry is carried only if no deviation shows in it, and a sum of own values gives it."""
    incorrect = errors.to_charge(explanation, sheet)
    penalties = assign_penalties(explanation, incorrect)
    penalised = {cell for _deviation, cell in penalties}
    moved_to = {original: cell for cell, original in explanation.sheet.original_cells.items()}
    sums = OwnSums(explanation, sheet.cells)
    wrong, own_sums, meanings = [], {}, {}
    for written_in in dict.fromkeys([*incorrect, *errors.incorrect]):
        cell = moved_to.get(written_in, written_in)
        if cell not in explanation.sheet.cells:  # it was hidden from the search, as a correction
            continue
        own_sums[written_in] = sums.sum_for(cell)
        meaning = sums.meaning_of(cell)
        if cell != written_in or meaning != sheet.cells[written_in]:
            meanings[written_in] = meaning
        is_off = written_in in penalised or own_sums[written_in].value != meaning
        if is_off and written_in in incorrect:
            wrong.append(written_in)
    old_values = _old_values(explanation, sheet)
    wrong = wrong or [cell for cell in incorrect if cell in own_sums][:1]
    return Marks(diagnosis, explanation, penalties, wrong, own_sums, meanings, old_values)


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
