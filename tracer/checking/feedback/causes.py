"""Finds the known mistakes that explain a sheet, and decides which of them are certain."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.beam_search import Diagnosis, Explanation
from tracer.checking.diagnosis.hypothesis import Deviation
from tracer.checking.diagnosis.wrong_or_carried import Penalty, assign_penalties, count_unexplained
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID, MISTAKES_BY_RULE
from tracer.checking.mistakes.decisions import FINISH, NEW_U, TURN, Number, PlacedJob
from tracer.core.time import Time
from tracer.language import _

_NAMING_MARGIN = 1.0  # the mistakes of every explanation within this of the cheapest are named
CERTAINTY_MARGIN = 4.0  # more than any one number can be evidence for
_MARGIN_PER_SLIP = 4.0  # among slips, a mistake may fit two numbers by chance
_PLAIN_EVIDENCE = 5  # entries


@dataclass(frozen=True)
class Cause:
    """A known mistake or notation, and the wrong entries that it would explain."""

    id: str
    certain: bool
    cells: tuple[Cell, ...] = field(repr=False)
    example: str = field(default="", repr=False)
    example_values: dict[str, Time] = field(default_factory=dict, repr=False)
    terms: tuple[Time, ...] = field(default=(), repr=False)  # which add up to the first of them

    @property
    def title(self) -> str:
        return _(MISTAKES_BY_ID[self.id].title)

    @property
    def is_notation(self) -> bool:
        return MISTAKES_BY_ID[self.id].kind == "notation"

    @property
    def sentences(self) -> list[str]:
        """The explanation, in the current language."""
        sentences = []
        if len(self.terms) > 1:
            terms = " + ".join(map(str, self.terms))
            sentences.append(
                _("Your {given} is {terms}.").format(given=sum(self.terms), terms=terms)
            )
        if self.example:
            sentences.append(_(self.example).format(**self.example_values))
        return [*sentences, _(MISTAKES_BY_ID[self.id].advice)]

    @property
    def text(self) -> str:
        return " ".join(self.sentences)


def find_causes(
    diagnosis: Diagnosis, incorrect: Callable[[Explanation], Sequence[Cell]]
) -> list[Cause]:
    """The likeliest first. `incorrect` gives the entries that an explanation may mark wrong."""
    explanations, complete_up_to = diagnosis
    best = explanations[0]
    best_penalties = assign_penalties(best, incorrect(best))
    slips = count_unexplained(best_penalties)
    # A right entry speaks against a mistake if it breaks the habit, or if it takes a slip to
    # explain, or another mistake that shows nowhere.
    shown = {
        deviation.mistake.id for deviation, cell in best_penalties if cell and deviation.mistake
    }
    is_refuted = any(deviation.slip and not cell for deviation, cell in best_penalties)
    is_refuted = is_refuted or shown != best.state.hypothesis.mistakes
    margin = CERTAINTY_MARGIN + _MARGIN_PER_SLIP * slips
    rivals = [each for each in explanations if each.cost < best.cost + margin]
    habits = {
        MISTAKES_BY_RULE[rule].id
        for each in rivals
        for rule in each.state.hypothesis.habits
        if rule.can_be_certain and each.cost <= best.cost
    }
    has_seen_every_rival = best.cost + margin <= complete_up_to
    causes: dict[str, Cause] = {}
    for explanation in explanations:
        if explanation.cost > best.cost + _NAMING_MARGIN:
            break
        penalties = list(map(_if_possible, assign_penalties(explanation, incorrect(explanation))))
        if explanation is not best and _needs_two_errors_in_an_entry(penalties):
            continue
        for deviation, cell in penalties:
            mistake = deviation.mistake
            if mistake and cell and mistake.id not in causes:
                count = len({each.cell for each in penalties if each.deviation.mistake == mistake})
                is_clear = all(_supposes(each, mistake.id, count) for each in rivals)
                is_kept_to = mistake.kind != "formula" or mistake.id in habits
                certain = is_clear and has_seen_every_rival and is_kept_to and not is_refuted
                causes[mistake.id] = _build_cause(explanation, penalties, mistake.id, certain)
    return list(causes.values())


def _supposes(explanation: Explanation, id: str, count: int) -> bool:
    """Or a broader mistake, which says the same of the `count` entries that this one explains."""
    supposed = explanation.state.hypothesis.mistakes
    is_included = any(id in MISTAKES_BY_ID[other].includes for other in supposed)
    return id in supposed or (is_included and count >= _PLAIN_EVIDENCE)


def _needs_two_errors_in_an_entry(penalties: list[Penalty]) -> bool:
    """Two mistakes together can fit almost any one number, so that is no evidence for either."""
    errors = {
        (cell, deviation.mistake and deviation.mistake.id) for deviation, cell in penalties if cell
    }
    return len(errors) > len({cell for cell, _error in errors})


def _if_possible(penalty: Penalty) -> Penalty:
    """Taking another idle processor changes no time, so it is never the cause of a wrong one."""
    mistake, cell = penalty.deviation.mistake, penalty.cell
    is_time = cell is not None and cell.field not in ("processor", "L")
    if mistake and mistake.id == "any-idle-processor" and is_time:
        return penalty._replace(cell=None)
    return penalty


def _build_cause(
    explanation: Explanation, penalties: list[Penalty], id: str, certain: bool
) -> Cause:
    """Quotes numbers only if no error came before, since only then are they the right ones."""
    own = [each for each in penalties if each.deviation.mistake == MISTAKES_BY_ID[id]]
    cells = tuple(dict.fromkeys(cell for _deviation, cell in own if cell))
    has_notation = any(
        MISTAKES_BY_ID[id].kind == "notation" for id in explanation.state.hypothesis.mistakes
    )
    for deviation, cell in penalties:
        if deviation.mistake and deviation.mistake.kind == "notation":
            continue
        changes_a_time = deviation.site.result in explanation.state.changed_cells
        if Penalty(deviation, cell) not in own:
            break
        if deviation.rule and deviation.rule.example and (cell or changes_a_time):
            is_as_written = cell == cells[0] and not has_notation
            terms = _sum_terms(explanation, penalties, deviation) if is_as_written else ()
            example_values = _example_values(deviation)
            return Cause(id, certain, cells, deviation.rule.example, example_values, terms)
    return Cause(id, certain, cells)


def _example_values(deviation: Deviation) -> dict[str, Time]:
    values = deviation.inputs._asdict()
    for name, outcome in (("taken", deviation.taken), ("right", deviation.right)):
        if isinstance(outcome, PlacedJob):
            values |= {f"{name}_{key}": value for key, value in outcome._asdict().items()}
    return {name: Time(value) for name, value in values.items() if isinstance(value, Number)}


def _sum_terms(
    explanation: Explanation, penalties: list[Penalty], first: Deviation
) -> tuple[Time, ...]:
    """The terms of the entry that this deviation costs, if it is a time with no other deviation."""
    sheet, state = explanation
    result = first.site.result
    cell, *others = [cell for deviation, cell in penalties if deviation.site.result == result]
    if others or cell is None or cell not in sheet.cells:
        return ()
    given, rule = Time(sheet.cells[cell]), first.rule
    if result.field == "finish":
        entry = next(entry for entry in state.placed if entry.job == result.position)
        if cell.field not in ("finish", "V") or given != entry.finish:
            return ()
        duration = sheet.data.beta[entry.job]
    elif cell == result:
        slot = next(slot for slot in state.slots if slot.cell == Cell("V", cell.position))
        duration = sheet.data.gamma[slot.job]
    else:
        return ()
    if rule and rule.decision in (FINISH, NEW_U):
        terms = tuple(map(Time, rule.apply(first.inputs)))
        return terms if sum(terms) == given else ()
    if rule and rule.decision is TURN:
        _ready, duration = first.taken
    return (given - duration, Time(duration)) if duration else ()
