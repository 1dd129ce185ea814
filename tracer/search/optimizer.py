"""The search for the shortest schedule: simple rules, and then several methods by turns."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.errors import InputError
from tracer.language import _
from tracer.search import branch_and_bound, dispatch_rules, ends_first_search
from tracer.search.best_order import Best
from tracer.search.bounds import bounds_in_units
from tracer.search.iterated_greedy import IteratedGreedy
from tracer.search.scaled_instance import Shop
from tracer.search.subset_bound import AwkwardJobs
from tracer.search.time_limit import Clock, OutOfTime

DEFAULT_SECONDS = 5.0
# The methods' shares of work in each round, tuned on the benchmark.
_GREEDY_SHARES, _TREE_SHARES, _ENDS_SHARES = 3, 3, 6
_QUICK_RULES = {
    "shortest-first": dispatch_rules.shortest_first,
    "longest-first": dispatch_rules.longest_first,
    "johnson": dispatch_rules.johnson,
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
        self.best = Best(self.shop, list(instance.order))
        self.initial = self.best.length
        self.rules: dict[str, int] = {}
        self.exhausted = False

    def run(self) -> Result:
        for _pause in self.in_pieces():
            pass
        return self.result()

    def in_pieces(self) -> Iterator[None]:
        """Pauses after each small piece of work, so that an app can go on without a thread."""
        with suppress(OutOfTime):
            yield from self._try_rules()
            yield from self._improve()

    @property
    def best_length(self) -> Time:
        return self._time(self.best.length)

    def _time(self, units: int) -> Time:
        return self.instance.ticks.time(units * self.shop.unit)

    def result(self) -> Result:
        best = self.best.found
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

    def _try_rules(self) -> Iterator[None]:
        for name, rule in _QUICK_RULES.items():
            self.clock.check()
            self.rules[name] = self.best.offer(rule(self.shop))
        # NEH is cubic. On many jobs it must not take all the time and leave nothing, and it only
        # fills in the table once the bound is met.
        share = 0.1 if self.best.length == self.lower_bound else 0.5
        seconds_left = self.clock.seconds - self.clock.elapsed
        with suppress(OutOfTime):
            for order in dispatch_rules.neh(
                self.shop, Clock(seconds_left * share, self.clock.should_stop)
            ):
                if len(order) == self.instance.n:
                    self.rules["neh"] = self.best.offer(order)
                yield

    def _improve(self) -> Iterator[None]:
        """The methods take turns that are counted in work, so that a seed repeats its run."""
        if self.best.length == self.lower_bound:
            return
        turns = [self._greedy()] * _GREEDY_SHARES
        if self.instance.n <= branch_and_bound.MOST_JOBS:
            turns += [AwkwardJobs(self.shop, self.best, self.clock).search()] * _TREE_SHARES
            is_stage_2_the_busiest = self.bounds[1] == self.lower_bound
            turns += [self._from_both_ends()] * (_ENDS_SHARES if is_stage_2_the_busiest else 1)
        for method in cycle(turns):
            self.clock.check()
            try:
                next(method)
            except StopIteration:
                self.exhausted = True
            if self.exhausted or self.best.length == self.lower_bound:
                return
            yield

    def _greedy(self) -> Iterator[None]:
        greedy = IteratedGreedy(self.shop, self.best.order, self.seed, self.clock)
        while True:
            greedy.step()
            if greedy.length < self.best.length:
                self.best.offer(greedy.current())
            length = self.best.length
            yield
            if self.best.length < length:  # by another method
                greedy.start_from(self.best.order)

    def _from_both_ends(self) -> Iterator[None]:
        shop, best = self.shop, self.best
        while not ends_first_search.suits(shop, best.deadline):
            deadline = best.deadline
            while best.deadline == deadline:
                yield
        yield from ends_first_search.BothEnds(shop, best, self.seed, self.clock).search()


def optimize(instance: Instance, *, time_limit: float = DEFAULT_SECONDS, seed: int = 0) -> Result:
    """The shortest schedule that can be found in `time_limit` seconds."""
    return Search(instance, time_limit, seed).run()
