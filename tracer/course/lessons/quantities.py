"""Evaluate the expressions that a lesson quotes or asks for, such as `finish 8`."""

import operator
import re
from collections.abc import Callable, Iterator
from copy import copy
from dataclasses import replace
from functools import lru_cache

from tracer.checking.answer import Answer
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import InstanceData
from tracer.checking.mistakes.replay import replay_length
from tracer.checking.report import check_answer
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, length
from tracer.core.step import Step
from tracer.core.time import ZERO, Time
from tracer.core.timeline import Timeline
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import replace_homoglyphs
from tracer.files.numbers import is_number, parse_integer, parse_number, parse_order
from tracer.language import _
from tracer.search.bounds import stage_bounds
from tracer.search.optimizer import Result, optimize

_BY_POSITION = re.compile(r"([AVLU])\((\d{1,6})\)")
PLACEHOLDER = re.compile(r"\{\{|\}\}|\{([^{}]*)\}")
_COMPARISONS = {
    "<": operator.lt, "<=": operator.le, "=": operator.eq,
    "!=": operator.ne, ">=": operator.ge, ">": operator.gt,
}  # fmt: skip

_MOST_JOBS_SEARCHED, _MOST_JOBS_MOVED = 10, 200

_cached_optimize = lru_cache(maxsize=8)(optimize)


def escape_braces(text: str) -> str:
    return text.replace("{", "{{").replace("}", "}}")


class Evaluator:
    """Evaluates `finish 8`, `length - optimum`, `A 3 < free 3` and the like for one instance."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.timeline = Timeline(instance)
        schedule = self.schedule = self.timeline.schedule
        self.step: Step | None = None  # the one on screen
        jobs = schedule.jobs
        self._indexed: dict[str, Callable[[int], Time]] = {
            "alpha": lambda job: instance.alpha[job - 1],
            "beta": lambda job: instance.beta[job - 1],
            "gamma": lambda job: instance.gamma[job - 1],
            "A": lambda job: jobs[job - 1].end[0],
            "free": lambda job: schedule.placement(instance.order.index(job) + 1).free,
            "start": lambda job: jobs[job - 1].start[1],
            "finish": lambda job: jobs[job - 1].end[1],
            "processor": lambda job: Time(jobs[job - 1].processor),
            "done": lambda job: jobs[job - 1].end[2],
            "V": lambda k: schedule.V[k - 1],
            "L": lambda k: Time(schedule.L[k - 1]),
            "U": lambda k: schedule.U[k - 1],
        }

    @property
    def search_result(self) -> Result:
        return _cached_optimize(self.instance)

    def lengths_after_one_move(self) -> Iterator[Time]:
        """With one job launched first or last instead. This is far quicker than a search."""
        order = self.instance.order
        for job in order if len(order) <= _MOST_JOBS_MOVED else ():
            others = [other for other in order if other != job]
            yield length(replace(self.instance, order=(job, *others)))
            yield length(replace(self.instance, order=(*others, job)))

    def can_be_improved(self) -> bool:
        """Whether we know of a shorter schedule. The answer does not depend on the clock."""
        now = self.schedule.length
        if any(other < now for other in self.lengths_after_one_move()):
            return True
        return self.instance.n <= _MOST_JOBS_SEARCHED and self.search_result.length < now

    def at_step(self, index: int | None) -> "Evaluator":
        """A copy in which V(k) and L(k) have the values that the screen shows at this step."""
        if index is None:
            return self
        evaluator = copy(self)
        evaluator.step = self.timeline[index]
        return evaluator

    def fill_placeholders(self, text: str) -> str:
        """The text with each {expression} replaced by its value. {{ and }} are plain braces."""
        if re.search("[{}]", PLACEHOLDER.sub("", text)):
            raise InputError(
                _("A brace here is not matched. Close it, or write it twice to show it.")
            )
        lists = {"order": self.instance.order, "Pi": self.schedule.L, "V": self.schedule.V}

        def substitute(match: re.Match[str]) -> str:
            if match[1] is None:
                return match[0][0]
            words = match[1].strip()
            if words in lists:
                return " ".join(map(str, lists[words]))
            if re.fullmatch(
                r"\d+([.,–-]\d+)?", words
            ):  # as in C_{2} or {1-3}, where the braces are meant
                return match[0]
            try:
                return str(self.evaluate(words))
            except InputError as error:
                advice = _("To show the braces themselves, double them: {text}")
                advice = advice.format(text=quoted(escape_braces(match[0])))
                raise InputError(f"{error.message} {advice}") from None

        return PLACEHOLDER.sub(substitute, text)

    def holds(self, condition: str) -> bool:
        parts = re.split(r" (<=|>=|!=|<|>|=) ", condition)
        if len(parts) != 3:
            message = _("{value} is not a comparison. Write it like {models}.")
            raise InputError(
                message.format(value=quoted(condition), models='"finish 2 < finish 1"')
            )
        left, sign, right = parts
        return bool(_COMPARISONS[sign](self.evaluate(left), self.evaluate(right)))

    def evaluate(self, expression: str) -> Time:
        total = ZERO
        for sign, term in _split_terms(expression):
            value = self._evaluate_term(term)
            total = total + value if sign == "+" else total - value
        return total

    def explain(self, expression: str) -> str:
        """The calculation behind a value, in symbols and numbers. Empty if there is none."""
        terms = _split_terms(expression)
        if len(terms) > 1:
            numbers = " ".join(f"{sign} {self._evaluate_term(term)}" for sign, term in terms)
            return f"{numbers.removeprefix('+ ').replace('-', '−')} = {self.evaluate(expression)}"
        return _explain_quantity(self.schedule, self._normalize(expression))

    def _normalize(self, expression: str) -> str:
        """Rewrite `L(2)` as `L 2`, and `A(3)` as the A of the third job launched."""
        expression = replace_homoglyphs(expression)
        match = _BY_POSITION.fullmatch(expression.strip())
        if not match:
            return " ".join(expression.split())
        k = _parse_index(match[2], self.instance.n, expression)
        return f"A {self.instance.order[k - 1]}" if match[1] == "A" else f"{match[1]} {k}"

    def _evaluate_position(self, match: re.Match[str]) -> Time:
        name, k = match[1], _parse_index(match[2], self.instance.n, match[0])
        if self.step is None or name not in ("V", "L"):
            return self._evaluate_term(self._normalize(match[0]))
        if k <= len(self.step.V):
            return self.step.V[k - 1] if name == "V" else Time(self.step.L[k - 1])
        placed = self.schedule.placement(k)  # as step 1 or 3 is going to write it
        return placed.end if name == "V" else Time(placed.job)

    def tied_values(self, expression: str) -> frozenset[Time]:
        """The values of one L, processor or U that are right under some order of equal V's."""
        name, _space, number = self._normalize(expression).partition(" ")
        if name not in ("L", "processor", "U") or not number.isdecimal():
            return frozenset()
        n, k = self.instance.n, int(number)
        candidates = {Time(job) for job in range(1, n + 1)}
        if name == "U":
            candidates = self._sums_within_tie(k)

        def is_right(value: Time) -> bool:
            row = tuple(value if position == k else None for position in range(1, n + 1))
            return check_answer(self.instance, Answer.of(**{name: row})).correct

        return frozenset(filter(is_right, candidates))

    def _sums_within_tie(self, k: int) -> set[Time]:
        tie = [i for i, time in enumerate(self.schedule.V, 1) if time == self.schedule.V[k - 1]]
        first = self.schedule.stage_3_operation(tie[0])
        sums = {first.end - first.duration}
        for i in tie[:10]:
            sums |= {total + self.schedule.stage_3_operation(i).duration for total in sums}
        return sums

    def _evaluate_term(self, text: str) -> Time:
        name, _space, argument = " ".join(text.split()).partition(" ")
        name, instance = replace_homoglyphs(name), self.instance
        if is_number(text):
            return parse_number(text)
        if match := _BY_POSITION.fullmatch(replace_homoglyphs(text.strip())):
            return self._evaluate_position(match)
        if name in self._indexed and argument:
            return self._indexed[name](_parse_index(argument, instance.n, text))
        if name == "length":
            return self._evaluate_length(argument)
        if name == "bound":
            bounds = stage_bounds(instance)
            return bounds[_parse_index(argument, 3, text) - 1] if argument else max(bounds)
        if name == "total" and replace_homoglyphs(argument) in ("alpha", "beta", "gamma"):
            return Time(sum(getattr(instance, replace_homoglyphs(argument)), ZERO))
        if name in ("n", "m") and not argument:
            return Time(getattr(instance, name))
        if name == "optimum" and not argument:
            if not self.search_result.optimal:
                raise InputError(_("The optimum cannot be proved in time. Use fewer jobs."))
            return self.search_result.length
        names = ", ".join(
            [*(f"{name} 1" for name in self._indexed), "total beta, n, m, length, bound, optimum"]
        )
        message = _("{value} is not a known quantity. Write it like {models}.")
        raise InputError(message.format(value=quoted(text), models=names))

    def _evaluate_length(self, typed: str) -> Time:
        argument = replace_homoglyphs(typed)
        if argument in MISTAKES_BY_ID:
            return Time(
                replay_length(InstanceData.of(self.instance), MISTAKES_BY_ID[argument].rules[0])
            )
        if argument.startswith("m="):
            return length(replace(self.instance, m=parse_integer(argument.removeprefix("m="))))
        if argument.startswith("order="):
            order = parse_order(argument.removeprefix("order="))
            return length(replace(self.instance, order=tuple(order)))
        if argument:
            message = _("{value} is not a known quantity. Write it like {models}.")
            examples = "length m=3, length order=2,1,3, length always-first"
            raise InputError(message.format(value=quoted(f"length {typed}"), models=examples))
        return self.schedule.length


def _split_terms(expression: str) -> list[tuple[str, str]]:
    """Split an expression into (sign, term) pairs."""
    first, *rest = re.split(
        r"(?<![a-z]\d)(?<=[\d)]) ?([-+]) ?| ([-+]) ", re.sub("[–—−]", "-", expression)
    )
    signs = [tight or spaced for tight, spaced in zip(rest[::3], rest[1::3], strict=True)]
    return [("+", first), *zip(signs, rest[2::3], strict=True)]


def _parse_index(number: str, last: int, text: str) -> int:
    if not 1 <= (value := parse_integer(number)) <= last:
        message = _("{value} needs a number from 1 to {last}.")
        raise InputError(message.format(value=quoted(text), last=last))
    return value


def _explain_quantity(schedule: Schedule, quantity: str) -> str:
    """The calculation of one quantity, such as `finish 3`. Empty if there is none."""
    instance = schedule.instance
    name, _space, argument = quantity.partition(" ")
    if name == "total" and argument in ("alpha", "beta", "gamma"):
        durations = getattr(instance, argument)
        return f"{' + '.join(map(str, durations))} = {sum(durations)}"
    if quantity == "length":
        name, argument = "U", str(instance.n)
    if not argument.isdecimal():
        return ""
    number = int(argument)
    if name in ("V", "L"):
        return "; ".join(f"{row} = {' '.join(map(str, getattr(schedule, row)))}" for row in "VL")
    if name in ("U", "done"):
        k = number if name == "U" else schedule.L.index(number) + 1
        job, _processor, ready, free, gamma, end = schedule.stage_3_operation(k)
        return f"max(U, V({k})) + γ{job} = max({free}, {ready}) + {gamma} = {end}"
    k = instance.order.index(number) + 1
    job, _processor, ready, free, beta, end = schedule.placement(k)
    alphas = " + ".join(str(instance.alpha[job - 1]) for job in instance.order[:k])
    start = f"A({k})" if k <= instance.m else f"max(V({k - instance.m}), A({k}))"
    times = str(ready) if k <= instance.m else f"max({free}, {ready})"
    return {
        "A": f"A({k}) = {alphas} = {ready}",
        "start": f"{start} = {times} = {end - beta}",
        "finish": f"{start} + β{job} = {times} + {beta} = {end}",
    }.get(name, "")
