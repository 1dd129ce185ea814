"""How a student departs from the algorithm, and what each departure costs.

A cost says how unlikely we find something. Of two explanations, the cheaper is believed.
"""

from functools import lru_cache
from typing import Any, Literal, NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.mistakes.catalogue import MISTAKE_OF
from tracer.checking.mistakes.decisions import Decision, Now, Number, Outcome
from tracer.checking.mistakes.definition import FaultyRule, Mistake

HABIT = 4.0  # a known mistake made at every chance, however many there are
HABIT_ELSEWHERE = 0.5  # that same mistake at another decision too
ONCE = 5.0  # a known mistake made at one chance, and not at another
AGAIN = 3.0  # and each further time
SLIP = 5.5  # a value that no rule gives. A large or an odd one adds up to 1

# What slipped: a value that the work goes on from, one that is only miswritten, the running sum,
# the choice of an entry of V, or an entry's place in a sort.
Slip = Literal["value", "miswritten", "sum", "entry", "place"]


class DecisionSite(NamedTuple):
    """Where a decision can be seen: in cells of its own, or else in the time that it leads to."""

    cells: tuple[Cell, ...]
    result: Cell
    is_visible: bool  # where nothing is, we do not guess at a mistake made once


class Departure(NamedTuple):
    """A known mistake, made in this `way`; or else a slip."""

    spot: DecisionSite
    way: FaultyRule[Any] | None = None
    slip: Slip | None = None
    now: Any = None  # what the decision saw
    taken: Any = None
    right: Any = None

    @property
    def mistake(self) -> Mistake | None:
        return MISTAKE_OF[self.way] if self.way else None


class Hypothesis(NamedTuple):
    """What a run supposes of the student so far."""

    cost: float = 0.0
    habits: frozenset[FaultyRule[Any]] = frozenset()
    resisted: frozenset[FaultyRule[Any]] = frozenset()  # these can no longer be habits
    mistakes: frozenset[str] = frozenset()
    departures: tuple[Departure, ...] = ()

    def departing(self, departure: Departure, price: float) -> "Hypothesis":
        cost, habits, resisted, mistakes, departures = self
        if departure.way:
            mistakes = mistakes | {MISTAKE_OF[departure.way].id}
        return Hypothesis(cost + price, habits, resisted, mistakes, (*departures, departure))

    def slipping(
        self,
        spot: DecisionSite,
        slip: Slip,
        oddness: float,
        taken: object = None,
        right: object = None,
    ) -> "Hypothesis":
        return self.departing(Departure(spot, None, slip, None, taken, right), SLIP + oddness)

    def resisting(self, ways: frozenset[FaultyRule[Any]]) -> "Hypothesis":
        if ways <= self.resisted:
            return self
        return Hypothesis(
            self.cost, self.habits, self.resisted | ways, self.mistakes, self.departures
        )

    def taking_up(self, habit: FaultyRule[Any]) -> "Hypothesis":
        habits = self.habits | {habit, habit.implies or habit}
        return Hypothesis(self.cost, habits, self.resisted, self.mistakes, self.departures)

    def giving_up(self, habit: FaultyRule[Any]) -> "Hypothesis":
        """So it was no habit, and costs what a mistake made once does."""
        cost, habits = self.cost + ONCE - HABIT, self.habits - {habit}
        return Hypothesis(cost, habits, self.resisted | {habit}, self.mistakes, self.departures)

    def habit_at(self, decision: Decision[Any, Any]) -> FaultyRule[Any] | None:
        for habit in self.habits:
            if habit.decision is decision:
                return habit
        return None


class _Options(NamedTuple):
    right: list[Any]
    mistaken: dict[FaultyRule[Any], list[Any]]  # the ways that can give something else
    at_odds: frozenset[FaultyRule[Any]]  # those of them that cannot give a right outcome


@lru_cache
def ways_at(decision: Decision[Any, Any]) -> list[FaultyRule[Any]]:
    return [way for way in MISTAKE_OF if way.decision is decision]


@lru_cache(maxsize=1024)  # most runs of a search meet the same few situations
def _options(decision: Decision[Any, Any], now: Any) -> _Options:
    right = decision.outcomes(decision.right(now))
    mistaken, at_odds = {}, set()
    for way in ways_at(decision):
        outcomes = way.outcomes(now)
        others = [outcome for outcome in outcomes if outcome not in right]
        if others:
            mistaken[way] = others
            if len(others) == len(outcomes):
                at_odds.add(way)
    return _Options(right, mistaken, frozenset(at_odds))


def decide(
    mind: Hypothesis,
    decision: Decision[Now, Outcome],
    now: Now,
    spot: DecisionSite,
    limit: float,
    written: Number | None = None,
) -> list[tuple[Outcome, Hypothesis]]:
    """Each way in which this student may decide, the usual one first.

    A new mistake is supposed only up to a cost of `limit`, and only if it gives what is `written`.
    """
    right, mistaken, at_odds = _options(decision, now)
    habit = mind.habit_at(decision)
    steady = mind.resisting(at_odds)
    options = [(outcome, steady) for outcome in right]

    if habit:
        habitual = [
            (outcome, mind.departing(Departure(spot, habit, None, now, outcome, right[0]), 0))
            for outcome in mistaken.get(habit, ())
        ]
        if habit not in at_odds:
            return options + habitual
        if _may_waver(habit, spot):
            return habitual + [(outcome, steady.giving_up(habit)) for outcome in right]
        return habitual

    for way, outcomes in mistaken.items():
        is_known_already = MISTAKE_OF[way].id in mind.mistakes
        is_habit = way not in mind.resisted and way.implies not in mind.resisted
        if is_habit:
            price = HABIT_ELSEWHERE if is_known_already else HABIT
        else:
            price = AGAIN if is_known_already else ONCE
        if mind.cost + price > limit or not (is_habit or _may_waver(way, spot)):
            continue
        for outcome in outcomes:
            if written is None or outcome == written:
                erring = steady.taking_up(way) if is_habit else steady
                departure = Departure(spot, way, None, now, outcome, right[0])
                options.append((outcome, erring.departing(departure, price)))
    return options


def _may_waver(way: FaultyRule[Any], spot: DecisionSite) -> bool:
    return MISTAKE_OF[way].kind == "formula" and spot.is_visible
