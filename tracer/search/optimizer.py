"""Search for the shortest schedule: try the dispatch rules, then interleave several methods."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import cycle

from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.errors import InputError
from tracer.language import _
from tracer.search import branch_and_bound, dispatch_rules, ends_first_search
from tracer.search.bounds import bounds_in_units
from tracer.search.critical_jobs_search import SubsetSearch
from tracer.search.incumbent import Incumbent
from tracer.search.iterated_greedy import IteratedGreedy
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock, OutOfTime

DEFAULT_SECONDS = 5.0
# How many slices of work each method gets in a round, tuned on the benchmark.
_GREEDY_SLICES, _TREE_SLICES, _ENDS_SLICES = 3, 3, 6
_QUICK_RULES = {
    "shortest-first": dispatch_rules.shortest_first,
    "longest-first": dispatch_rules.longest_first,
    "johnson": dispatch_rules.johnson,
}


@dataclass(frozen=True)
class Result:
    """`optimal` is true only with a proof. In `rules`, None marks a rule that ran out of time."""

    length: Time
    order: tuple[int, ...]
    initial_length: Time
    lower_bound: Time
    bound_stage: int
    optimal: bool
    rules: dict[str, Time | None]


class Search:
    """One run. `best_length` is valid at any moment, so another thread may poll it."""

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
        self.incumbent = Incumbent(self.shop, list(instance.order))
        self.initial_length = self.incumbent.length
        self.rules: dict[str, int] = {}
        self.exhausted = False

    def run(self) -> Result:
        for _pause in self.run_in_slices():
            pass
        return self.result()

    def run_in_slices(self) -> Iterator[None]:
        """Yield after each small slice of work, so that an app stays responsive with no thread."""
        with suppress(OutOfTime):
            yield from self._try_rules()
            yield from self._improve()

    @property
    def best_length(self) -> Time:
        return self._to_time(self.incumbent.length)

    def _to_time(self, units: int) -> Time:
        return self.instance.ticks.time(units * self.shop.unit)

    def result(self) -> Result:
        incumbent = self.incumbent.solution
        rule_lengths: dict[str, Time | None] = dict.fromkeys([*_QUICK_RULES, "neh"])
        for name, length in self.rules.items():
            rule_lengths[name] = self._to_time(length)
        return Result(
            length=self._to_time(incumbent.length),
            order=tuple(incumbent.order),
            initial_length=self._to_time(self.initial_length),
            lower_bound=self._to_time(self.lower_bound),
            bound_stage=self.bounds.index(self.lower_bound) + 1,
            optimal=self.exhausted or incumbent.length == self.lower_bound,
            rules=rule_lengths,
        )

    def _try_rules(self) -> Iterator[None]:
        for name, rule in _QUICK_RULES.items():
            self.clock.check()
            self.rules[name] = self.incumbent.offer(rule(self.shop))
        # NEH is cubic. On many jobs it must not take all the time and leave nothing, and it only
        # fills in the table once the bound is met.
        share = 0.1 if self.incumbent.length == self.lower_bound else 0.5
        seconds_left = self.clock.seconds - self.clock.elapsed
        neh_clock = Clock(seconds_left * share, self.clock.should_stop)
        with suppress(OutOfTime):
            for order in dispatch_rules.neh(self.shop, neh_clock):
                if len(order) == self.instance.n:
                    self.rules["neh"] = self.incumbent.offer(order)
                yield

    def _improve(self) -> Iterator[None]:
        """Run the methods round-robin. Slices count work, not time, so a seed is reproducible."""
        if self.incumbent.length == self.lower_bound:
            return
        methods = [self._iterated_greedy()] * _GREEDY_SLICES
        if self.instance.n <= branch_and_bound.MAX_JOBS:
            methods += [SubsetSearch(self.shop, self.incumbent, self.clock).search()] * _TREE_SLICES
            is_stage_2_bottleneck = self.bounds[1] == self.lower_bound
            methods += [self._ends_first()] * (_ENDS_SLICES if is_stage_2_bottleneck else 1)
        for method in cycle(methods):
            self.clock.check()
            try:
                next(method)
            except StopIteration:
                self.exhausted = True
            if self.exhausted or self.incumbent.length == self.lower_bound:
                return
            yield

    def _iterated_greedy(self) -> Iterator[None]:
        greedy = IteratedGreedy(self.shop, self.incumbent.order, self.seed, self.clock)
        while True:
            greedy.step()
            if greedy.length < self.incumbent.length:
                self.incumbent.offer(greedy.current_order())
            length = self.incumbent.length
            yield
            if self.incumbent.length < length:  # by another method
                greedy.restart_from(self.incumbent.order)

    def _ends_first(self) -> Iterator[None]:
        shop, incumbent = self.shop, self.incumbent
        while not ends_first_search.is_worth_running(shop, incumbent.deadline):
            deadline = incumbent.deadline
            while incumbent.deadline == deadline:
                yield
        method = ends_first_search.EndsFirstSearch(shop, incumbent, self.seed, self.clock)
        yield from method.search()


def optimize(instance: Instance, *, time_limit: float = DEFAULT_SECONDS, seed: int = 0) -> Result:
    """The shortest schedule that can be found in `time_limit` seconds."""
    return Search(instance, time_limit, seed).run()
