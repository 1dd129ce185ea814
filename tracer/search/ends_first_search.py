"""Search for a stage-2 bottleneck: choose the first and last jobs, and pack the rest between.

Its processors must idle at the start, while stage 1 hands them their first jobs, and at the end,
while stage 3 takes their last. A deadline leaves only so much time to idle. If no choice of the two
ends leaves windows that hold the other jobs, no order meets it.
"""

from collections.abc import Generator, Iterator
from functools import partial
from itertools import islice
from random import Random
from typing import NamedTuple

from tracer.search.bounds import middle_stage_bound, smallest_prefix_sums
from tracer.search.branch_and_bound import BranchAndBound
from tracer.search.end_sequences import EndSequence, SearchDirection
from tracer.search.incumbent import Incumbent
from tracer.search.scaled_instance import Shop
from tracer.search.stage_2_packing import Packing, find_packings
from tracer.search.time_limit import Clock

_MAX_DEADLINE = 100_000  # the bitset of subset sums has a bit for each unit of time
_STEPS_PER_SLICE = 30
_PACKINGS_TO_TRY = 2
_MAX_OPEN_SPLITS = 10_000


class Split(NamedTuple):
    """A search node: the jobs fixed at each end, and the unordered ones between."""

    first: EndSequence
    middle: list[int]
    last: EndSequence


def is_worth_running(shop: Shop, deadline: int) -> bool:
    return is_applicable(shop, deadline) and _is_promising(shop, deadline)


def is_applicable(shop: Shop, deadline: int) -> bool:
    """Whether every processor needs two jobs or more: m − 1 of them cannot do all jobs but one."""
    if deadline > _MAX_DEADLINE or not 4 <= 2 * shop.m <= len(shop.jobs):
        return False
    others = shop.m - 1
    idle_at_start = sum(smallest_prefix_sums(shop.alpha[1:], others))
    idle_at_end = sum(smallest_prefix_sums(shop.gamma[1:], others))
    return idle_at_start + sum(shop.beta) - max(shop.beta) + idle_at_end > others * deadline


def _is_promising(shop: Shop, deadline: int) -> bool:
    """A deadline far above the lower bound of stage 2 leaves too many ends to enumerate."""
    mean_alpha_plus_gamma = (sum(shop.alpha) + sum(shop.gamma)) / len(shop.jobs)
    return deadline - middle_stage_bound(shop) <= mean_alpha_plus_gamma


class EndsFirstSearch:
    def __init__(self, shop: Shop, incumbent: Incumbent, seed: int, clock: Clock) -> None:
        self.shop, self.incumbent = shop, incumbent
        self.front, self.back = SearchDirection(shop), SearchDirection(shop.mirror)
        self.trees = {
            direction: BranchAndBound(direction.shop, clock)
            for direction in (self.front, self.back)
        }
        self.rng = Random(seed)
        self.total_beta = sum(shop.beta)
        self.open_splits: list[Split] = []

    def search(self) -> Iterator[None]:
        """Yield after each slice of work. If it finishes, the incumbent is optimal."""
        return islice(self._steps(), 0, None, _STEPS_PER_SLICE)

    def _steps(self) -> Iterator[None]:
        min_back_idle = sum(smallest_prefix_sums(self.shop.gamma[1:], self.shop.m))
        for first in self.front.enumerate_ends([], lambda: self._idle_budget() - min_back_idle):
            yield
            max_back_idle = partial(self._back_idle_budget, first)
            for last in self.back.enumerate_ends(first.jobs, max_back_idle):
                taken = {*first.jobs, *last.jobs}
                middle = [job for job in self.shop.jobs if job not in taken]
                yield from self._dive(Split(first, middle, last))
                if len(self.open_splits) > _MAX_OPEN_SPLITS:
                    yield from self._search_fully(self.open_splits.pop())
        for split in self.open_splits:
            yield from self._search_fully(split)

    def _idle_budget(self, *ends: EndSequence) -> int:
        """How long stage 2 may still idle, after the idle time in these ends."""
        capacity = self.shop.m * self.incumbent.deadline
        return capacity - self.total_beta - sum(end.idle for end in ends)

    def _back_idle_budget(self, first: EndSequence) -> int:
        return self._idle_budget(first) - first.idle_after

    def _dive(self, split: Split) -> Iterator[None]:
        """Follow only the best branch, so that a hard pair of ends does not delay easy ones."""
        if not (yield from self._try_packing(split)):
            return
        self.open_splits.append(split)
        while split.middle and not self._ends_may_overlap(split):
            split = self._children(split)[0]
            if not (yield from self._try_packing(split)):
                return

    def _search_fully(self, split: Split) -> Iterator[None]:
        """Find every order with these ends that improves on the incumbent."""
        if not (yield from self._try_packing(split)):
            return
        if split.middle and not self._ends_may_overlap(split):
            for child in self._children(split):
                yield from self._search_fully(child)
        else:
            yield from self._branch_and_bound(*self._tighter_end(split))

    def _branch_and_bound(self, direction: SearchDirection, end: EndSequence) -> Iterator[None]:
        tree = self.trees[direction]
        while True:
            for order in tree.find(self.incumbent.deadline, direction.by_alpha, end.jobs):
                if order:
                    if direction is self.back:
                        order = direction.shop.mirror_order(order)
                    self.incumbent.offer(order)
                    break
                yield from [None] * _STEPS_PER_SLICE  # one slice of the tree counts as one of ours
            else:
                return

    def _try_packing(self, split: Split) -> Generator[None, None, bool]:
        """Improve the incumbent by packing. Return whether the jobs still fit on stage 2."""
        first, middle, last = split
        failures = 0
        while failures < _PACKINGS_TO_TRY:
            yield
            slack = self._idle_budget(first, last)
            if slack < first.idle_after + last.idle_after:
                return False
            deadline = self.incumbent.deadline
            closes = [deadline - free for free in last.free_times]
            for packing in find_packings(self.shop.beta, middle, first.free_times, closes, slack):
                if packing:
                    break
                yield
            else:
                return False
            if self.incumbent.offer(self._build_order(first, packing, last)) > deadline:
                # The packing fits stage 2, but stage 1 or 3 delays it.
                failures += 1
                self.rng.shuffle(middle)
        return True

    def _ends_may_overlap(self, split: Split) -> bool:
        """Whether the next job at one end could be one that is already fixed at the other."""
        first, last = split.first.free_times, split.last.free_times
        reach = max(first[0] + last[-1], first[-1] + last[0])
        return reach + self._idle_budget(split.first, split.last) >= self.incumbent.deadline

    def _tighter_end(self, split: Split) -> tuple[SearchDirection, EndSequence]:
        if split.first.lead <= split.last.lead:
            return self.front, split.first
        return self.back, split.last

    def _children(self, split: Split) -> list[Split]:
        """Each way to fix one more job at the tighter end, the most promising first."""
        direction, end = self._tighter_end(split)
        longer = [direction.evaluate_end([*end.jobs, job]) for job in split.middle]
        children = []
        for end in sorted(longer, key=lambda end: (end.idle + end.idle_after, -end.lead, end.A)):
            middle = [job for job in split.middle if job != end.jobs[-1]]
            if direction is self.front:
                children.append(Split(end, middle, split.last))
            else:
                children.append(Split(split.first, middle, end))
        return children

    def _build_order(self, first: EndSequence, packing: Packing, last: EndSequence) -> list[int]:
        """Sort the jobs by when they would start on stage 2."""
        alpha, beta, gamma = self.shop.alpha, self.shop.beta, self.shop.gamma
        starts = []
        for time, jobs in zip(first.free_times, packing, strict=True):
            for job in sorted(jobs, key=lambda job: alpha[job] - gamma[job]):
                starts.append((time, job))
                time += beta[job]
        for job, finish in zip(last.jobs, last.finishes, strict=True):
            starts.append((self.incumbent.deadline - finish, job))
        return first.jobs + [job for _time, job in sorted(starts)]
