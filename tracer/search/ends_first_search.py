"""For a busy stage 2: choose its first and its last jobs, and pack the others in between.

Its processors must idle at the start, while stage 1 hands them their first jobs, and at the end,
while stage 3 takes their last. A deadline leaves only so much time to idle. If no choice of the two
ends leaves windows that hold the other jobs, no order meets it.
"""

from collections.abc import Generator, Iterator
from functools import partial
from itertools import islice
from random import Random
from typing import NamedTuple

from tracer.search.best_order import Best
from tracer.search.bin_packing import Packing, packings
from tracer.search.bounds import middle_stage_bound, staggered
from tracer.search.branch_and_bound import BranchAndBound
from tracer.search.end_sequences import End, Side
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

_LONGEST_DEADLINE = 100_000  # a set of sums has a bit for each unit of time
_STEPS_PER_SHARE = 30
_PACKINGS_TO_TRY = 2
_MOST_UNSETTLED = 10_000


class Split(NamedTuple):
    """The jobs at each end, and those between."""

    first: End
    middle: list[int]
    last: End


def suits(shop: Shop, deadline: int) -> bool:
    return applies(shop, deadline) and _is_promising(shop, deadline)


def applies(shop: Shop, deadline: int) -> bool:
    """Whether every processor needs two jobs or more, as the others cannot do all but one."""
    if deadline > _LONGEST_DEADLINE or not 4 <= 2 * shop.m <= len(shop.jobs):
        return False
    others = shop.m - 1
    idle = sum(staggered(shop.alpha[1:], others)) + sum(staggered(shop.gamma[1:], others))
    return idle + sum(shop.beta) - max(shop.beta) > others * deadline


def _is_promising(shop: Shop, deadline: int) -> bool:
    """Far above the bound of stage 2, there are too many ends to choose from."""
    usual_alpha_and_gamma = (sum(shop.alpha) + sum(shop.gamma)) / len(shop.jobs)
    return deadline - middle_stage_bound(shop) <= usual_alpha_and_gamma


class BothEnds:
    def __init__(self, shop: Shop, best: Best, seed: int, clock: Clock) -> None:
        self.shop, self.best = shop, best
        self.front, self.back = Side(shop), Side(shop.mirror)
        self.trees = {side: BranchAndBound(side.shop, clock) for side in (self.front, self.back)}
        self.chance = Random(seed)
        self.work = sum(shop.beta)
        self.unsettled: list[Split] = []

    def search(self) -> Iterator[None]:
        """Pauses after each share of work. If it ends, no order beats the best."""
        return islice(self._steps(), 0, None, _STEPS_PER_SHARE)

    def _steps(self) -> Iterator[None]:
        least_at_the_back = sum(staggered(self.shop.gamma[1:], self.shop.m))
        for first in self.front.ends([], lambda: self._time_left() - least_at_the_back):
            yield
            for last in self.back.ends(first.jobs, partial(self._time_for_the_back, first)):
                taken = {*first.jobs, *last.jobs}
                middle = [job for job in self.shop.jobs if job not in taken]
                yield from self._try_quickly(Split(first, middle, last))
                if len(self.unsettled) > _MOST_UNSETTLED:
                    yield from self._settle(self.unsettled.pop())
        for split in self.unsettled:
            yield from self._settle(split)

    def _time_left(self, *ends: End) -> int:
        """For stage 2 to idle, besides what it does at these ends."""
        return self.shop.m * self.best.deadline - self.work - sum(end.idle for end in ends)

    def _time_for_the_back(self, first: End) -> int:
        return self._time_left(first) - first.idle_soon

    def _try_quickly(self, split: Split) -> Iterator[None]:
        """Go down the likeliest branch alone, so that one hard pair holds up no easy one."""
        if not (yield from self._fits_stage_2_alone(split)):
            return
        self.unsettled.append(split)
        while split.middle and not self._may_meet(split):
            split = self._longer(split)[0]
            if not (yield from self._fits_stage_2_alone(split)):
                return

    def _settle(self, split: Split) -> Iterator[None]:
        """Find every better order that has these ends."""
        if not (yield from self._fits_stage_2_alone(split)):
            return
        if split.middle and not self._may_meet(split):
            for longer in self._longer(split):
                yield from self._settle(longer)
        else:
            yield from self._leave_to_the_tree(*self._tighter(split))

    def _leave_to_the_tree(self, side: Side, end: End) -> Iterator[None]:
        while True:
            for order in self.trees[side].find(self.best.deadline, side.by_alpha, end.jobs):
                if order:
                    self.best.offer(order if side is self.front else side.shop.mirrored(order))
                    break
                yield from [None] * _STEPS_PER_SHARE  # a share of the tree's is one of ours
            else:
                return

    def _fits_stage_2_alone(self, split: Split) -> Generator[None, None, bool]:
        """Take the better orders that packing gives. Then say if the jobs still fit the windows."""
        first, middle, last = split
        failures = 0
        while failures < _PACKINGS_TO_TRY:
            yield
            spare = self._time_left(first, last)
            if spare < first.idle_soon + last.idle_soon:
                return False
            deadline = self.best.deadline
            closes = [deadline - free for free in last.frees]
            for packing in packings(self.shop.beta, middle, first.frees, closes, spare):
                if packing:
                    break
                yield
            else:
                return False
            if self.best.offer(self._order_of(first, packing, last)) > deadline:
                # Stage 1 or 3 is in the way.
                failures += 1
                self.chance.shuffle(middle)
        return True

    def _may_meet(self, split: Split) -> bool:
        """Whether the next job at one end could be a job of the other."""
        first, last = split.first.frees, split.last.frees
        reach = max(first[0] + last[-1], first[-1] + last[0])
        return reach + self._time_left(split.first, split.last) >= self.best.deadline

    def _tighter(self, split: Split) -> tuple[Side, End]:
        if split.first.lead <= split.last.lead:
            return self.front, split.first
        return self.back, split.last

    def _longer(self, split: Split) -> list[Split]:
        """Each way to settle one more job at the tighter end, the likeliest first."""
        side, end = self._tighter(split)
        longer = [side.end_of([*end.jobs, job]) for job in split.middle]
        ways = []
        for end in sorted(longer, key=lambda end: (end.idle + end.idle_soon, -end.lead, end.A)):
            middle = [job for job in split.middle if job != end.jobs[-1]]
            if side is self.front:
                ways.append(Split(end, middle, split.last))
            else:
                ways.append(Split(split.first, middle, end))
        return ways

    def _order_of(self, first: End, packing: Packing, last: End) -> list[int]:
        """By when the jobs would start on stage 2."""
        alpha, beta, gamma = self.shop.alpha, self.shop.beta, self.shop.gamma
        starts = []
        for time, jobs in zip(first.frees, packing, strict=True):
            for job in sorted(jobs, key=lambda job: alpha[job] - gamma[job]):
                starts.append((time, job))
                time += beta[job]
        for job, finish in zip(last.jobs, last.finishes, strict=True):
            starts.append((self.best.deadline - finish, job))
        return first.jobs + [job for _time, job in sorted(starts)]
