"""Which U's fit a sheet, when equal V's may have gone through stage 3 in any order."""

from collections.abc import Sequence
from itertools import groupby

from tracer.core.time import ZERO, Time

# Orders within one tie that we follow at once. It takes a dozen equal V's and blanks to get there.
_MOST_ORDERS = 5000

# U so far, and the γ's of the tied jobs that are still to come.
_State = tuple[Time, tuple[Time, ...]]


class Stage3:
    """Follows steps 5 and 6 along every order that the sheet leaves open.

    `gamma` is by position. Where `settled` is false, it may change places within its tie.
    """

    def __init__(
        self,
        V: Sequence[Time],
        gamma: Sequence[Time],
        settled: Sequence[bool],
        given: Sequence[Time | None],
    ) -> None:
        self.V, self.gamma, self.settled = V, gamma, list(settled)
        self.ties: dict[int, list[int]] = {}
        for _value, group in groupby(range(len(V)), key=V.__getitem__):
            tie = list(group)
            self.ties[tie[0]] = tie
            if all(given[k] is None for k in tie[:-1]):  # the order shows in no given U
                self.settled[tie[0] : tie[-1] + 1] = [True] * len(tie)
        self.states: set[_State] = {(ZERO, ())}
        self.k = self.tie_end = -1
        self.lost = False

    def advance(self) -> None:
        """Take the next job."""
        k = self.k = self.k + 1
        if tie := self.ties.get(k):
            waiting = tuple(sorted(self.gamma[i] for i in tie if not self.settled[i]))
            self.states = {(U, waiting) for U, _waiting in self.states}
            self.tie_end, self.lost = tie[-1], False
        reached: set[_State] = set()
        for U, waiting in self.states:
            start = max(U, self.V[k])
            if self.settled[k]:
                reached.add((start + self.gamma[k], waiting))
                continue
            for i, gamma in enumerate(waiting):
                if i == 0 or gamma != waiting[i - 1]:
                    reached.add((start + gamma, waiting[:i] + waiting[i + 1 :]))
        if len(reached) > _MOST_ORDERS:
            reached, self.lost = {min(reached)}, True
        self.states = reached

    @property
    def options(self) -> set[Time]:
        return {U for U, _waiting in self.states}

    def allows(self, U: Time) -> bool:
        if self.lost and self.k < self.tie_end:  # too many orders: give the benefit of the doubt
            return self.V[self.k] <= U
        return U in self.options

    def go_on_from(self, U: Time) -> None:
        """Keep the orders that give this U. If none does, carry it forward all the same."""
        if not self.lost:
            fitting = {state for state in self.states if state[0] == U}
            self.states = fitting or {(U, waiting) for _U, waiting in self.states}
