"""A few jobs may be enough to miss a deadline, and then the others need not be looked at.

Leaving jobs out never makes the shortest schedule longer. So only the awkward jobs are ordered by
branch and bound, and the others are put in one by one. The first that does not fit is awkward too.
"""

from collections.abc import Generator, Iterator

from tracer.search.best_order import Best
from tracer.search.branch_and_bound import BranchAndBound
from tracer.search.dispatch_rules import longest_first
from tracer.search.insertion import Inserter
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

_MOST_JOBS_TO_CHOOSE_FROM = 60  # with more, choosing takes too long, so all count as awkward
_TURNS_OF_THE_QUICKER = 4


class AwkwardJobs:
    def __init__(self, shop: Shop, best: Best, clock: Clock) -> None:
        self.shop, self.best, self.clock = shop, best, clock
        self.inserter = Inserter(shop, clock)
        self.longest_first = longest_first(shop)
        can_choose = len(shop.jobs) <= _MOST_JOBS_TO_CHOOSE_FROM
        self._take_as_awkward(self.longest_first[:1] if can_choose else self.longest_first)

    def _take_as_awkward(self, jobs: list[int]) -> None:
        self.jobs = jobs
        part = self.shop.with_only(jobs)
        self.trees = BranchAndBound(part, self.clock), BranchAndBound(part.mirror, self.clock)

    def search(self) -> Iterator[None]:
        """Pauses after each share of work. If it ends, no order beats the best."""
        while order := (yield from self._order_of_the_awkward()):
            for job in self.longest_first:
                if job not in order:
                    yield
                    longer = list(order)
                    if self.inserter.insert(longer, job) > self.best.deadline:
                        self._take_as_awkward(longer)
                        break
                    order = longer
            else:
                self.best.offer(order)

    def _order_of_the_awkward(self) -> Generator[None, None, list[int] | None]:
        """One that meets the deadline, if there is any. The shop and its mirror take turns."""
        forwards, backwards = self.trees
        number_of = {job: number for number, job in enumerate(self.jobs, 1)}
        while True:
            deadline = self.best.deadline
            hint = [number_of[job] for job in self.best.order if job in number_of]
            if forwards.shop.length(hint) <= deadline:
                return [self.jobs[number - 1] for number in hint]
            searches = {
                forwards: forwards.find(deadline, hint),
                backwards: backwards.find(deadline, forwards.shop.mirrored(hint)),
            }
            for tree in self._turns():
                try:
                    order = next(searches[tree])
                except StopIteration:
                    return None
                if order:
                    order = order if tree is forwards else tree.shop.mirrored(order)
                    return [self.jobs[number - 1] for number in order]
                yield
                if self.best.deadline < deadline:
                    break

    def _turns(self) -> Iterator[BranchAndBound]:
        """One direction is often far quicker. The one that gets further on its shares gets more."""
        shares = dict.fromkeys(self.trees, 1)
        while True:
            slower, quicker = sorted(self.trees, key=lambda tree: tree.done / shares[tree])
            for tree in [slower, *[quicker] * _TURNS_OF_THE_QUICKER]:
                shares[tree] += 1
                yield tree
