"""Branch and bound on a subset of critical jobs, whose optimum is a lower bound for all the jobs.

Leaving jobs out never makes the shortest schedule longer. So only the critical jobs are ordered
exactly, and the others are inserted one by one. If one does not fit, it becomes critical, along
with those inserted before it.
"""

from collections.abc import Generator, Iterator

from tracer.search.branch_and_bound import BranchAndBound
from tracer.search.dispatch_rules import longest_first
from tracer.search.incumbent import Incumbent
from tracer.search.insertion import Inserter
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

_MAX_JOBS_FOR_SUBSETS = 60  # with more, choosing takes too long, so all jobs are critical
_SLICES_FOR_FASTER = 4


class SubsetSearch:
    def __init__(self, shop: Shop, incumbent: Incumbent, clock: Clock) -> None:
        self.shop, self.incumbent, self.clock = shop, incumbent, clock
        self.inserter = Inserter(shop, clock)
        self.longest_first = longest_first(shop)
        use_subsets = len(shop.jobs) <= _MAX_JOBS_FOR_SUBSETS
        self._set_critical_jobs(self.longest_first[:1] if use_subsets else self.longest_first)

    def _set_critical_jobs(self, jobs: list[int]) -> None:
        self.jobs = jobs
        subproblem = self.shop.subproblem(jobs)
        self.trees = [BranchAndBound(shop, self.clock) for shop in (subproblem, subproblem.mirror)]

    def search(self) -> Iterator[None]:
        """Yield after each slice of work. If it finishes, the incumbent is optimal."""
        while order := (yield from self._order_critical_jobs()):
            for job in self.longest_first:
                if job not in order:
                    yield
                    extended = list(order)
                    if self.inserter.insert(extended, job) > self.incumbent.deadline:
                        self._set_critical_jobs(extended)
                        break
                    order = extended
            else:
                self.incumbent.offer(order)

    def _order_critical_jobs(self) -> Generator[None, None, list[int] | None]:
        """An order that meets the deadline, or None. Searches both the shop and its mirror."""
        forwards, backwards = self.trees
        number_of = {job: number for number, job in enumerate(self.jobs, 1)}
        while True:
            deadline = self.incumbent.deadline
            hint = [number_of[job] for job in self.incumbent.order if job in number_of]
            if forwards.shop.length(hint) <= deadline:
                return [self.jobs[number - 1] for number in hint]
            searches = {
                forwards: forwards.find(deadline, hint),
                backwards: backwards.find(deadline, forwards.shop.mirror_order(hint)),
            }
            for tree in self._allocate_slices():
                try:
                    order = next(searches[tree])
                except StopIteration:
                    return None
                if order:
                    order = order if tree is forwards else tree.shop.mirror_order(order)
                    return [self.jobs[number - 1] for number in order]
                yield
                if self.incumbent.deadline < deadline:
                    break

    def _allocate_slices(self) -> Iterator[BranchAndBound]:
        """One direction is often far faster, so the one with more progress per slice gets more."""
        slices = dict.fromkeys(self.trees, 1)
        while True:
            slower, faster = sorted(self.trees, key=lambda tree: tree.progress / slices[tree])
            for tree in [slower, *[faster] * _SLICES_FOR_FASTER]:
                slices[tree] += 1
                yield tree
