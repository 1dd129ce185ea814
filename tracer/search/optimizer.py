"""The search for the shortest schedule: simple rules, NEH, iterated greedy, branch and bound."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from typing import NamedTuple

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.errors import InputError
from tracer.language import _
from tracer.search import branch, rules
from tracer.search.bounds import bounds_in_units
from tracer.search.clock import Clock, OutOfTime
from tracer.search.greedy import IteratedGreedy
from tracer.search.shop import Shop

DEFAULT_SECONDS = 5.0
_QUICK_RULES = {
    "shortest-first": rules.shortest_first,
    "longest-first": rules.longest_first,
    "johnson": rules.johnson,
}


@dataclass(frozen=True)
class Result:
    """`optimal` is true only with a proof. In `rules`, None is a rule that was cut short."""

    length: Time
    order: tuple[int, ...]
    initial_length: Time
    lower_bound: Time
    bound_stage: int
    optimal: bool
    rules: dict[str, Time | None]


class _Best(NamedTuple):
    """One value, so that another thread never sees a length with the wrong order."""

    length: int
    order: list[int]


class _Proved(Exception):
    """Nothing is shorter than the best order."""


class Search:
    """One run. `best_length` is sound at any moment, so another thread may watch it."""

    def __init__(
        self,
        instance: Instance,
        time_limit: float = DEFAULT_SECONDS,
        seed: int = 0,
        should_stop: Callable[[], bool] = lambda: False,
    ) -> None:
        if not time_limit >= 0:  # unlike `< 0`, this refuses NaN too
            raise InputError(
                _("The time limit is {value}. Give 0 seconds or more.").format(value=time_limit)
            )
        self.clock = Clock(time_limit, should_stop)
        self.instance, self.seed = instance, seed
        self.shop = Shop.of(instance)
        self.bounds = bounds_in_units(self.shop)
        self.lower_bound = max(self.bounds)
        self.initial = self.shop.length(instance.order)
        self.best = _Best(self.initial, list(instance.order))
        self.rules: dict[str, int] = {}
        self.exhausted = False

    def run(self) -> Result:
        for _pause in self.in_pieces():
            pass
        return self.result()

    def in_pieces(self) -> Iterator[None]:
        """Pauses after each small piece of work, so that an app can go on without a thread."""
        with suppress(OutOfTime, _Proved):
            yield from self._try_rules()
            yield from self._improve()

    @property
    def best_length(self) -> Time:
        return self._time(self.best.length)

    def _time(self, units: int) -> Time:
        return self.instance.ticks.time(units * self.shop.unit)

    def result(self) -> Result:
        best = self.best
        rule_lengths: dict[str, Time | None] = dict.fromkeys([*_QUICK_RULES, "neh"])
        for name, length in self.rules.items():
            rule_lengths[name] = self._time(length)
        return Result(
            length=self._time(best.length),
            order=tuple(best.order),
            initial_length=self._time(self.initial),
            lower_bound=self._time(self.lower_bound),
            bound_stage=self.bounds.index(self.lower_bound) + 1,
            optimal=self.exhausted or best.length == self.lower_bound,
            rules=rule_lengths,
        )

    def _offer(self, order: list[int]) -> int:
        """Keep the order if it is the best so far, and return its length."""
        length = self.shop.length(order)
        if length < self.best.length:
            self.best = _Best(length, list(order))
        return length

    def _try_rules(self) -> Iterator[None]:
        for name, rule in _QUICK_RULES.items():
            self.clock.check()
            self.rules[name] = self._offer(rule(self.shop))
        # NEH is cubic. On many jobs it must not take all the time and leave nothing, and it only
        # fills in the table once the bound is met.
        share = 0.1 if self.best.length == self.lower_bound else 0.5
        seconds_left = self.clock.seconds - self.clock.elapsed
        with suppress(OutOfTime):
            for order in rules.neh(self.shop, Clock(seconds_left * share, self.clock.should_stop)):
                if len(order) == self.instance.n:
                    self.rules["neh"] = self._offer(order)
                yield

    def _stop_at_bound(self) -> None:
        if self.best.length == self.lower_bound:
            raise _Proved

    def _improve(self) -> Iterator[None]:
        """The methods take ever longer turns, counted in work, so that a seed repeats its run."""
        self._stop_at_bound()
        n = self.instance.n
        greedy = IteratedGreedy(self.shop, self.best.order, self.seed, self.clock)
        sides = [self.shop, self.shop.mirror] if n <= branch.MOST_JOBS else []
        trees = [branch.BranchAndBound(side, self.clock) for side in sides]
        steps = 4
        while True:
            for _step in range(steps):
                greedy.step()
                if greedy.length < self.best.length:
                    self._offer(greedy.current())
                    self._stop_at_bound()
                yield
            before = self.best.length
            for tree in trees:
                yield from self._branch(tree, shares=steps)
            if self.best.length < before:
                greedy.start_from(self.best.order)
            steps += steps // 2

    def _branch(self, tree: branch.BranchAndBound, shares: int) -> Iterator[None]:
        forwards = tree.shop is self.shop
        while True:
            hint = self.best.order if forwards else self.shop.mirrored(self.best.order)
            for share, order in enumerate(tree.find(self.best.length - 1, hint), 1):
                if order:
                    break
                if share == shares:
                    return
                yield
            else:
                self.exhausted = True
                raise _Proved
            self._offer(order if forwards else tree.shop.mirrored(order))
            self._stop_at_bound()


def optimize(instance: Instance, *, time_limit: float = DEFAULT_SECONDS, seed: int = 0) -> Result:
    """The shortest schedule that can be found in `time_limit` seconds."""
    return Search(instance, time_limit, seed).run()
