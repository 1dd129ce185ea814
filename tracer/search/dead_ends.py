"""States from which the remaining jobs could not meet the deadline, and all that are no better.

What went before matters to the remaining jobs in two ways. Stage 2 frees its processors at certain
times. And stage 3 owes work to the jobs now on stage 2: each of them, with all that finish later,
is a queue of some γ that cannot end before some time. A state is no better than another if no
processor frees sooner, and for each queue of the other it has one as long that ends as late.
"""

from itertools import accumulate

from tracer.search.nodes import Busy, Rest
from tracer.search.shop import Shop

_MOST_QUEUE_SIZES = 200


class DeadEnds:
    """A state is packed into one integer, so that one subtraction compares all its numbers.

    It has a field for each processor's free time, and one for each size of queue: the latest end
    of a queue that long or longer.
    """

    def __init__(self, shop: Shop) -> None:
        self.states: dict[int, list[int]] = {}  # by the set of remaining jobs
        self.width = (sum(shop.alpha) + sum(shop.beta) + sum(shop.gamma)).bit_length() + 1
        longest = sum(sorted(shop.gamma)[-shop.m :])
        self.grain = longest // _MOST_QUEUE_SIZES + 1  # of a queue's size
        ones = [1 << (self.width * field) for field in range(shop.m + longest // self.grain + 2)]
        self.top_bits = sum(ones) << (self.width - 1)
        self.cost = 1 + self.top_bits.bit_length() // 800  # of one state, in hundreds of bytes
        # ones_to[size] has a 1 in the field of each queue size up to that one.
        self.ones_to = list(accumulate(ones[shop.m :]))

    def add(self, remaining: int, rest: Rest, busy: Busy, deadline: int) -> None:
        """What played no part in the failure is left at zero, so that the state rules out more."""
        frees = [
            free if free > head else 0 for (free, _), head in zip(busy, rest.heads, strict=False)
        ]
        state = self._pack(frees, busy, deadline - rest.gamma, self.grain - 1)
        self.states.setdefault(remaining, []).append(state)

    def rules_out(self, remaining: int, busy: Busy) -> bool:
        known = self.states.get(remaining)
        if not known:
            return False
        top = self.top_bits
        state = self._pack([free for free, _ in busy], busy, 0, 0) | top
        for failed in reversed(known):  # noqa: SIM110  (any() takes twice as long here)
            if (state - failed) & top == top:
                return True
        return False

    def _pack(self, frees: list[int], busy: Busy, harmless_end: int, round_up: int) -> int:
        state = 0
        for free in reversed(frees):
            state = state << self.width | free
        queue, latest = sum(gamma for _, gamma in busy), 0
        for free, gamma in busy:
            end = free + queue
            if end > latest and end > harmless_end:
                state += (end - latest) * self.ones_to[(queue + round_up) // self.grain]
                latest = end
            queue -= gamma
        return state
