"""The known mistakes that explain a sheet, and how sure we are of each."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.beam_search import Explanation, Found
from tracer.checking.diagnosis.hypothesis import Departure
from tracer.checking.diagnosis.penalties import Charge, charges, count_unexplained
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import FINISH, NEW_U, TURN, Number, Placed
from tracer.core.time import Time
from tracer.language import _

_RIVAL = 1.0  # the mistakes of every run within this of the cheapest are named
_CLEARLY_DEARER = 4.0  # more than any one number can be evidence for
_DOUBT_PER_SLIP = 4.0  # among slips, a mistake may fit two numbers by chance


@dataclass(frozen=True)
class Cause:
    """A known mistake or notation that explains the sheet, from `cell` on."""

    id: str
    certain: bool
    cell: Cell = field(repr=False)
    example: str = field(default="", repr=False)
    facts: dict[str, Time] = field(default_factory=dict, repr=False)
    terms: tuple[Time, ...] = field(default=(), repr=False)  # which add up to the entry in `cell`

    @property
    def title(self) -> str:
        return _(MISTAKES_BY_ID[self.id].title)

    @property
    def is_notation(self) -> bool:
        return MISTAKES_BY_ID[self.id].kind == "notation"

    @property
    def sentences(self) -> list[str]:
        """The explanation, in the language of the moment."""
        sentences = []
        if len(self.terms) > 1:
            terms = " + ".join(map(str, self.terms))
            sentences.append(
                _("Your {given} is {terms}.").format(given=sum(self.terms), terms=terms)
            )
        if self.example:
            sentences.append(_(self.example).format(**self.facts))
        return [*sentences, _(MISTAKES_BY_ID[self.id].advice)]

    @property
    def text(self) -> str:
        return " ".join(self.sentences)


def causes_of(search: Found, untrue: Sequence[Cell]) -> list[Cause]:
    """The likeliest first."""
    found, horizon = search
    best = found[0]
    margin = _CLEARLY_DEARER + _DOUBT_PER_SLIP * count_unexplained(charges(best, untrue))
    has_seen_every_rival = best.cost + margin <= horizon
    causes: dict[str, Cause] = {}
    for explanation in found:
        if explanation.cost > best.cost + _RIVAL:
            break
        charged = charges(explanation, untrue)
        for departure, cell in charged:
            mistake = departure.mistake
            if mistake and cell and mistake.id not in causes:
                others = (each for each in found if mistake.id not in each.run.mind.mistakes)
                is_clear = all(each.cost >= best.cost + margin for each in others)
                certain = is_clear and has_seen_every_rival
                causes[mistake.id] = _cause(explanation, charged, mistake.id, certain)
    return list(causes.values())


def most_lenient(found: Sequence[Explanation], untrue: Sequence[Cell]) -> Explanation:
    """The likeliest, unless one that is not clearly less likely costs the student fewer entries."""

    def wrong_in(explanation: Explanation) -> list[Cell]:
        charged = {cell for _departure, cell in charges(explanation, untrue)}
        return [cell for cell in untrue if cell in charged]

    best = found[0]
    wrong = wrong_in(best)
    if len(wrong) <= 1:
        return best
    near = (each for each in found if each.cost < best.cost + _CLEARLY_DEARER)
    from_the_same_error = [each for each in near if wrong_in(each)[:1] == wrong[:1]]
    return min(from_the_same_error, key=lambda each: len(wrong_in(each)))


def slips_fit_too(found: Sequence[Explanation]) -> bool:
    """Whether the sheet is explained about as well with no known mistake at all."""
    without = (each for each in found if not each.run.mind.mistakes)
    return any(each.cost < found[0].cost + _CLEARLY_DEARER for each in without)


def _cause(explanation: Explanation, charged: list[Charge], id: str, certain: bool) -> Cause:
    """With numbers only if nothing was amiss before. Then they are the instance's true ones."""
    own = [each for each in charged if each.departure.mistake == MISTAKES_BY_ID[id]]
    first_cell = next(cell for _departure, cell in own if cell)
    has_notation = any(
        MISTAKES_BY_ID[id].kind == "notation" for id in explanation.run.mind.mistakes
    )
    for departure, cell in charged:
        if departure.mistake and departure.mistake.kind == "notation":
            continue
        changes_a_time = departure.spot.result in explanation.run.moved
        if Charge(departure, cell) not in own:
            break
        if departure.way and departure.way.example and (cell or changes_a_time):
            is_as_written = cell == first_cell and not has_notation
            terms = _terms(explanation, charged, departure) if is_as_written else ()
            facts = _facts(departure)
            return Cause(id, certain, first_cell, departure.way.example, facts, terms)
    return Cause(id, certain, first_cell)


def _facts(departure: Departure) -> dict[str, Time]:
    values = departure.now._asdict()
    for name, outcome in (("taken", departure.taken), ("right", departure.right)):
        if isinstance(outcome, Placed):
            values |= {f"{name}_{key}": value for key, value in outcome._asdict().items()}
    return {name: Time(value) for name, value in values.items() if isinstance(value, Number)}


def _terms(explanation: Explanation, charged: list[Charge], first: Departure) -> tuple[Time, ...]:
    """The sum behind the entry that this departure costs, if that is a time which it alone made."""
    sheet, run = explanation
    result = first.spot.result
    cell, *others = [cell for departure, cell in charged if departure.spot.result == result]
    if others or cell is None or cell not in sheet.cells:
        return ()
    given, way = Time(sheet.cells[cell]), first.way
    if result.field == "finish":
        entry = next(entry for entry in run.placed if entry.job == result.position)
        if cell.field not in ("finish", "V") or given != entry.finish:
            return ()
        duration = sheet.data.beta[entry.job]
    elif cell == result:
        slot = next(slot for slot in run.slots if slot.cell == Cell("V", cell.position))
        duration = sheet.data.gamma[slot.job]
    else:
        return ()
    if way and way.decision in (FINISH, NEW_U):
        return tuple(map(Time, way.rule(first.now)))
    if way and way.decision is TURN:
        _ready, duration = first.taken
    return (given - duration, Time(duration)) if duration else ()
