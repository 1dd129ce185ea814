"""Models how a student deviates from the algorithm, and adds up what the deviations cost."""

from functools import lru_cache
from typing import Any, Literal, NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis import costs
from tracer.checking.mistakes.catalogue import MISTAKES_BY_RULE
from tracer.checking.mistakes.decisions import Decision, Inputs, Number, Outcome
from tracer.checking.mistakes.definition import FaultyRule, Mistake

# value: a wrong value that later steps use. miswritten: a wrong value that they do not use.
# sum: a wrong running sum A. entry: the wrong entry of V chosen. place: an entry sorted wrongly.
SlipKind = Literal["value", "miswritten", "sum", "entry", "place"]


class DecisionSite(NamedTuple):
    """Where a decision can be seen: in cells of its own, or else in the time that it leads to."""

    cells: tuple[Cell, ...]
    result: Cell
    is_visible: bool  # if the sheet shows neither, no one-off mistake is assumed here


class Deviation(NamedTuple):
    """One use of a faulty `rule`, or else a `slip`: a wrong value that no known mistake gives."""

    site: DecisionSite
    rule: FaultyRule[Any] | None = None
    slip: SlipKind | None = None
    inputs: Any = None  # of the decision
    taken: Any = None  # the student's outcome
    right: Any = None  # the right rule's outcome

    @property
    def mistake(self) -> Mistake | None:
        return MISTAKES_BY_RULE[self.rule] if self.rule else None


class Hypothesis(NamedTuple):
    """What a search state assumes about the student so far. Its methods return changed copies."""

    cost: float = 0.0
    habits: frozenset[FaultyRule[Any]] = frozenset()
    ruled_out: frozenset[FaultyRule[Any]] = frozenset()  # these can no longer be habits
    mistakes: frozenset[str] = frozenset()
    deviations: tuple[Deviation, ...] = ()

    def add_deviation(self, deviation: Deviation, added_cost: float) -> "Hypothesis":
        cost, habits, ruled_out, mistakes, deviations = self
        if deviation.rule:
            mistakes = mistakes | {MISTAKES_BY_RULE[deviation.rule].id}
        return Hypothesis(cost + added_cost, habits, ruled_out, mistakes, (*deviations, deviation))

    def add_slip(
        self,
        site: DecisionSite,
        slip: SlipKind,
        extra_cost: float = 0,
        taken: object = None,
        right: object = None,
    ) -> "Hypothesis":
        deviation = Deviation(site, slip=slip, taken=taken, right=right)
        return self.add_deviation(deviation, costs.SLIP + extra_cost)

    def rule_out(self, rules: frozenset[FaultyRule[Any]]) -> "Hypothesis":
        if rules <= self.ruled_out:
            return self
        return Hypothesis(
            self.cost, self.habits, self.ruled_out | rules, self.mistakes, self.deviations
        )

    def add_habit(self, habit: FaultyRule[Any]) -> "Hypothesis":
        habits = self.habits | {habit, habit.implies or habit}
        return Hypothesis(self.cost, habits, self.ruled_out, self.mistakes, self.deviations)

    def drop_habit(self, habit: FaultyRule[Any]) -> "Hypothesis":
        """The student got it right this time, so the habit is repriced as a one-off mistake."""
        cost, habits = self.cost + costs.ONE_OFF - costs.HABIT, self.habits - {habit}
        return Hypothesis(cost, habits, self.ruled_out | {habit}, self.mistakes, self.deviations)

    def habit_at(self, decision: Decision[Any, Any]) -> FaultyRule[Any] | None:
        for habit in self.habits:
            if habit.decision is decision:
                return habit
        return None


class _Options(NamedTuple):
    right: list[Any]
    mistaken: dict[FaultyRule[Any], list[Any]]  # the rules that can give a wrong outcome
    always_wrong: frozenset[FaultyRule[Any]]  # those of them that cannot give a right outcome


@lru_cache
def faulty_rules_for(decision: Decision[Any, Any]) -> list[FaultyRule[Any]]:
    return [rule for rule in MISTAKES_BY_RULE if rule.decision is decision]


@lru_cache(maxsize=1024)  # most states of a search have the same few inputs
def _find_options(decision: Decision[Any, Any], inputs: Any) -> _Options:
    right = decision.list_outcomes(decision.right_rule(inputs))
    mistaken, always_wrong = {}, set()
    for rule in faulty_rules_for(decision):
        outcomes = rule.outcomes(inputs)
        others = [outcome for outcome in outcomes if outcome not in right]
        if others:
            mistaken[rule] = others
            if len(others) == len(outcomes):
                always_wrong.add(rule)
    return _Options(right, mistaken, frozenset(always_wrong))


def decide(
    hypothesis: Hypothesis,
    decision: Decision[Inputs, Outcome],
    inputs: Inputs,
    site: DecisionSite,
    limit: float,
    written: Number | None = None,
) -> list[tuple[Outcome, Hypothesis]]:
    """Each outcome that this student may reach, with its hypothesis; the usual one first.

    A new mistake is assumed only up to a cost of `limit`, and only if it gives what is `written`.
    """
    right, mistaken, always_wrong = _find_options(decision, inputs)
    habit = hypothesis.habit_at(decision)
    consistent = hypothesis.rule_out(always_wrong)
    options = [(outcome, consistent) for outcome in right]

    if habit:
        habitual = []
        for outcome in mistaken.get(habit, ()):
            deviation = Deviation(site, habit, None, inputs, outcome, right[0])
            habitual.append((outcome, hypothesis.add_deviation(deviation, 0)))
        if habit not in always_wrong:
            return options + habitual
        if can_be_one_off(habit, site):
            return habitual + [(outcome, consistent.drop_habit(habit)) for outcome in right]
        return habitual

    for rule, outcomes in mistaken.items():
        is_repeat = MISTAKES_BY_RULE[rule].id in hypothesis.mistakes
        is_habit = rule not in hypothesis.ruled_out and rule.implies not in hypothesis.ruled_out
        if is_habit:
            added_cost = costs.HABIT_ELSEWHERE if is_repeat else costs.HABIT
        else:
            added_cost = costs.REPEAT if is_repeat else costs.ONE_OFF
        if hypothesis.cost + added_cost > limit or not (is_habit or can_be_one_off(rule, site)):
            continue
        for outcome in outcomes:
            if written is None or outcome == written:
                updated = consistent.add_habit(rule) if is_habit else consistent
                deviation = Deviation(site, rule, None, inputs, outcome, right[0])
                options.append((outcome, updated.add_deviation(deviation, added_cost)))
    return options


def can_be_one_off(rule: FaultyRule[Any], site: DecisionSite) -> bool:
    return MISTAKES_BY_RULE[rule].kind == "formula" and site.is_visible
