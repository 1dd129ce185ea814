"""The search for the shortest schedule: simple rules, NEH, iterated greedy, branch and bound."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass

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
# Branch and bound's share of work for each step of iterated greedy, tuned on the benchmark.
_TREE_WORK = 2000
RULES = {
    "shortest-first": rules.shortest_first,
    "longest-first": rules.longest_first,
    "johnson": rules.johnson,
    "neh": rules.neh,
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
        if not time_limit >= 0:
            raise InputError(
                _("The time limit is {value}. Give 0 seconds or more.").format(value=time_limit)
            )
        self.clock = Clock(time_limit, should_stop)
        self.instance, self.shop, self.seed = instance, Shop.of(instance), seed
        self.bounds = bounds_in_units(self.shop)
        self.initial = self.shop.length(instance.order)
        self.best = (self.initial, list(instance.order))
        self.rules: dict[str, int] = {}
        self.exhausted = False

    def run(self) -> Result:
        with suppress(OutOfTime, _Proved):
            self._try_rules()
            self._improve()
        return self.result()

    @property
    def best_length(self) -> Time:
        return self._time(self.best[0])

    def _time(self, units: int) -> Time:
        return self.instance.ticks.time(units * self.shop.unit)

    def result(self) -> Result:
        (length, order), bound, time = self.best, max(self.bounds), self._time
        lengths = {name: time(self.rules[name]) if name in self.rules else None for name in RULES}
        stage, optimal = self.bounds.index(bound) + 1, self.exhausted or length == bound
        return Result(
            time(length), tuple(order), time(self.initial), time(bound), stage, optimal, lengths
        )

    def _offer(self, order: list[int]) -> int:
        length = self.shop.length(order)
        if length < self.best[0]:
            self.best = (length, list(order))
        return length

    def _try_rules(self) -> None:
        for name, rule in RULES.items():
            self.clock.check()
            # NEH is cubic. On many jobs it must not take all the time and leave nothing, and it
            # only fills in the table once the bound is met.
            share = 0.1 if self.best[0] == max(self.bounds) else 0.5
            clock = Clock((self.clock.seconds - self.clock.elapsed) * share, self.clock.should_stop)
            with suppress(OutOfTime):
                self.rules[name] = self._offer(rule(self.shop, clock))

    def _stop_at_bound(self) -> None:
        if self.best[0] == max(self.bounds):
            raise _Proved

    def _improve(self) -> None:
        """The methods take ever longer turns, counted in work, so that a seed repeats its run."""
        self._stop_at_bound()
        n = self.instance.n
        greedy = IteratedGreedy(self.shop, self.best[1], self.seed, self.clock)
        sides = [self.shop, self.shop.mirror] if n <= branch.MOST_JOBS else []
        trees = [branch.BranchAndBound(side, self.clock) for side in sides]
        steps = 4
        while True:
            for _step in range(steps):
                greedy.step()
                if greedy.length < self.best[0]:
                    self._offer(greedy.current())
                    self._stop_at_bound()
            before = self.best[0]
            for tree in trees:
                with suppress(branch.Paused):
                    self._branch(tree, work=steps * _TREE_WORK)
            if self.best[0] < before:
                greedy.start_from(self.best[1])
            steps += steps // 2

    def _branch(self, tree: branch.BranchAndBound, work: int) -> None:
        forwards = tree.shop is self.shop
        while True:
            length, best = self.best
            order = tree.find(length - 1, work, best if forwards else self.shop.mirrored(best))
            if order is None:
                self.exhausted = True
                raise _Proved
            self._offer(order if forwards else tree.shop.mirrored(order))
            self._stop_at_bound()


def optimize(instance: Instance, *, time_limit: float = DEFAULT_SECONDS, seed: int = 0) -> Result:
    """The shortest schedule that can be found in `time_limit` seconds."""
    return Search(instance, time_limit, seed).run()
