"""Dominance: prune a state that is no better than one that has already missed the deadline.

The launched jobs affect the remaining ones in two ways. They free the processors of stage 2 at
certain times. And they still need stage 3: each job now on stage 2, with all that finish later,
forms a queue with a total γ and an earliest end. A state is dominated by another if no processor
frees sooner, and for each queue of the other it has one as long that ends as late.
"""

from itertools import accumulate

from tracer.search.pruning import BusyProcessors, RemainingJobs
from tracer.search.scaled_instance import Shop

_MAX_QUEUE_SIZES = 200
_BITS_IN_100_BYTES = 800


class DominanceTable:
    """The failed states, each packed into one integer so that one subtraction compares two.

    Each number has a field with a spare top bit, its guard. Set the guards of one state and
    subtract another: a field keeps its guard unless it was the smaller one. With 4-bit fields,

        (5, 2) with guards    1101 1010
        minus (3, 4)          0011 0100
        leaves                1010 0110    so 5 ≥ 3, but 2 < 4

    The lowest m fields hold the processors' free times. Then comes one for each size of queue:
    the latest end of a queue that long or longer.
    """

    def __init__(self, shop: Shop) -> None:
        self.states: dict[int, list[int]] = {}  # by the set of remaining jobs
        latest_time = sum(shop.alpha) + sum(shop.beta) + sum(shop.gamma)
        self.field_width = latest_time.bit_length() + 1  # one more for the guard

        # Queues are measured in buckets, so that long γ's do not need thousands of fields.
        longest_queue = sum(sorted(shop.gamma)[-shop.m :])
        self.bucket_size = longest_queue // _MAX_QUEUE_SIZES + 1
        queue_sizes = longest_queue // self.bucket_size + 2  # with size 0, and one for rounding up

        # ones[field] has a 1 in that field; ones_up_to[size], in each queue field up to that size.
        ones = [1 << (self.field_width * field) for field in range(shop.m + queue_sizes)]
        self.ones_up_to = list(accumulate(ones[shop.m :]))
        self.guards = sum(ones) << (self.field_width - 1)
        # The size of one state, in hundreds of bytes.
        self.memory_cost = 1 + self.guards.bit_length() // _BITS_IN_100_BYTES

    def add(
        self, job_mask: int, remaining: RemainingJobs, busy: BusyProcessors, deadline: int
    ) -> None:
        """Record a failed state. Fields that did not cause the failure stay 0, to prune more."""
        # A processor that frees before a job can reach it has delayed nothing.
        free_times = [
            free if free > head else 0
            for (free, _gamma), head in zip(busy, remaining.heads, strict=False)
        ]
        # Nor has a queue that leaves stage 3 the time for all the remaining jobs.
        harmless_end = deadline - remaining.total_gamma
        state = self._pack(free_times, busy, harmless_end, round_up=True)
        self.states.setdefault(job_mask, []).insert(0, state)

    def is_dominated(self, job_mask: int, busy: BusyProcessors) -> bool:
        """Whether this state is no better than a failed one with the same remaining jobs."""
        failed_states = self.states.get(job_mask)
        if not failed_states:
            return False
        guards = self.guards
        free_times = [free for free, _gamma in busy]
        guarded = self._pack(free_times, busy, harmless_end=0, round_up=False) | guards
        for k, failed in enumerate(failed_states):
            if ((guarded - failed) & guards) == guards:
                failed_states.insert(0, failed_states.pop(k))  # it may well prune the next too
                return True
        return False

    def _pack(
        self, free_times: list[int], busy: BusyProcessors, harmless_end: int, round_up: bool
    ) -> int:
        """A failed state's queues round up and a new one's down, so no feasible state is pruned."""
        state = 0
        for free in reversed(free_times):
            state = (state << self.field_width) | free

        rounding = self.bucket_size - 1 if round_up else 0
        queue = sum(gamma for _free, gamma in busy)  # the longest comes first
        latest_end = 0
        for free, gamma in busy:
            end = free + queue
            if end > latest_end and end > harmless_end:
                # The fields up to this size all hold latest_end. One addition raises them to end.
                size = (queue + rounding) // self.bucket_size
                state += (end - latest_end) * self.ones_up_to[size]
                latest_end = end
            queue -= gamma
        return state
