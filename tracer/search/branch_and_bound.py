"""Branch and bound: find a launch order that ends by a deadline, or prove that none does."""

from collections.abc import Generator, Iterator, Sequence

from tracer.search.dominance import DominanceTable
from tracer.search.pruning import (
    BusyProcessors,
    RemainingJobs,
    launch_job,
    may_meet_deadline,
    summarize_jobs,
)
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

# The search recurses once for each job, and beyond this size it proves nothing anyway.
MAX_JOBS = 300
_MAX_MEMORY = 2_000_000  # in hundreds of bytes, roughly

# Work is counted, not timed, so that a seed is reproducible. A unit is about one job examined.
_WORK_PER_SLICE = 2000
_WORK_PER_NODE = 12
_WORK_PER_SUMMARY = 40
_WORK_PER_SUMMARY_JOB = 4
_MEMORY_PER_SUMMARY = 10
_JOBS_IN_100_BYTES = 4


class BranchAndBound:
    """Deadlines must not rise from call to call, so that a failed state stays infeasible.

    A set of jobs is one integer with bit j set for job j, which makes a quick dictionary key:
    jobs 1 and 3 are 0b1010, and `^ (1 << 3)` takes job 3 out.
    """

    def __init__(self, shop: Shop, clock: Clock) -> None:
        self.shop, self.clock = shop, clock
        self.deadline = self.work_left = 0
        self.progress = 0.0  # the share of all orders that the current search has ruled out
        self._clear_caches()

    def _clear_caches(self) -> None:
        self.summaries: dict[int, RemainingJobs] = {}  # by the set of remaining jobs
        self.dominance = DominanceTable(self.shop)
        self.memory_used = 0

    def find(
        self, deadline: int, hint: list[int], prefix: Sequence[int] = ()
    ) -> Iterator[list[int] | None]:
        """Yield None after each slice of work, and finally an order that meets the deadline.

        If it yields no order, none that begins with `prefix` is feasible. The caches are kept.
        """
        self.deadline, self.work_left, self.progress = deadline, _WORK_PER_SLICE, 0.0
        self.hint_position = {job: k for k, job in enumerate(hint)}
        if self.memory_used > _MAX_MEMORY:
            self._clear_caches()
        remaining = summarize_jobs(self.shop, list(self.shop.jobs))
        busy = [(0, 0)] * self.shop.m
        for job in prefix:
            busy = launch_job(self.shop, remaining, busy, job)
            remaining = self._summary_without(job, remaining)
            if not may_meet_deadline(self.shop, remaining, busy, deadline):
                return
        job_mask = sum(1 << job for job in remaining.jobs)
        if self.dominance.is_dominated(job_mask, busy):
            return
        reversed_order = yield from self._branch(job_mask, remaining, busy, share=1.0)
        if reversed_order is not None:
            yield [*prefix, *reversed(reversed_order)]

    def _branch(
        self, job_mask: int, remaining: RemainingJobs, busy: BusyProcessors, share: float
    ) -> Generator[None, None, list[int] | None]:
        """Order the remaining jobs, last job first. This node covers `share` of all orders."""
        if not job_mask:
            return []
        self.clock.check()
        while self.work_left < 0:
            self.work_left += _WORK_PER_SLICE
            yield None
        shop, deadline = self.shop, self.deadline
        progress_before, child_share = self.progress, share / len(remaining.jobs)
        for k, job in enumerate(self._branching_order(remaining, busy)):
            child_mask = job_mask ^ (1 << job)
            child = self.summaries.get(child_mask)
            if child is None:
                child = self._summary_without(job, remaining)
                self.summaries[child_mask] = child
            if child.lower_bound > deadline:  # the commonest prune, and the cheapest
                continue
            child_busy = launch_job(shop, remaining, busy, job)
            self.work_left -= _WORK_PER_NODE + len(child.jobs)
            if not may_meet_deadline(shop, child, child_busy, deadline):
                continue
            if self.dominance.is_dominated(child_mask, child_busy):
                continue
            self.progress = progress_before + k * child_share
            order = yield from self._branch(child_mask, child, child_busy, child_share)
            if order is not None:
                order.append(job)
                return order
        self.dominance.add(job_mask, remaining, busy, deadline)
        self.memory_used += self.dominance.memory_cost
        return None

    def _branching_order(self, remaining: RemainingJobs, busy: BusyProcessors) -> list[int]:
        """Sort the jobs by earliest start on stage 2, and break ties by the hint."""
        first_free, _gamma = busy[0]
        until_free = first_free - remaining.A
        alpha, hint_position = self.shop.alpha, self.hint_position

        def rank(job: int) -> tuple[int, int]:
            until_start = alpha[job] if alpha[job] > until_free else until_free
            return until_start, hint_position[job]

        return sorted(remaining.jobs, key=rank)

    def _summary_without(self, job: int, remaining: RemainingJobs) -> RemainingJobs:
        jobs = [other for other in remaining.jobs if other != job]
        self.memory_used += _MEMORY_PER_SUMMARY + len(jobs) // _JOBS_IN_100_BYTES
        self.work_left -= _WORK_PER_SUMMARY + _WORK_PER_SUMMARY_JOB * len(jobs)
        return summarize_jobs(self.shop, jobs)
