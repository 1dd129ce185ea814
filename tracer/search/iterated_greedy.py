"""Iterated greedy: take a few jobs out of the order, and put each back where it fits best."""

from math import exp
from random import Random

from tracer.search.insertion import Inserter
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

_MAX_POSITIONS = 24
_TEMPERATURE_DIVISOR = 40  # the temperature is the mean work per job divided by this
_REVERSE_PROBABILITY = 0.3
_UNIFORM_PROBABILITY = 0.5  # otherwise a position is drawn near an end


class IteratedGreedy:
    """Alternates between the shop and its mirror, so that both ends of the schedule improve."""

    def __init__(self, shop: Shop, order: list[int], seed: int, clock: Clock) -> None:
        # One of these is the mirror. `reverse` exchanges them.
        self.active_shop, self.other_shop = shop, shop.mirror
        self.inserter, self.other_inserter = Inserter(shop, clock), Inserter(shop.mirror, clock)
        self.in_mirror = False
        self.rng = Random(seed)
        work = sum(shop.alpha) + sum(shop.beta) // shop.m + sum(shop.gamma)
        self.temperature = max(work, 1) / len(order) / _TEMPERATURE_DIVISOR
        self.restart_from(order)

    def restart_from(self, order: list[int]) -> None:
        """Continue from this order, which is for the original shop."""
        if self.in_mirror:
            self._swap_shops()
        self.order = order
        self.length = self.active_shop.length(order)

    def current_order(self) -> list[int]:
        """The order for the original shop, even while the mirror is active."""
        return self.active_shop.mirror_order(self.order) if self.in_mirror else self.order

    def reverse(self) -> None:
        self.order = self.active_shop.mirror_order(self.order)
        self._swap_shops()
        self.length = self.active_shop.length(self.order)

    def _swap_shops(self) -> None:
        self.active_shop, self.other_shop = self.other_shop, self.active_shop
        self.inserter, self.other_inserter = self.other_inserter, self.inserter
        self.in_mirror = not self.in_mirror

    def step(self) -> None:
        if self.rng.random() < _REVERSE_PROBABILITY:
            self.reverse()
        order = self.order.copy()
        count = min(self.rng.randint(2, 4), len(order))
        removed = []
        for _ in range(count):
            position = self._random_position(len(order))
            removed.append(order.pop(position))
        length = self.length
        for job in removed:
            positions = self._positions_to_try(len(order) + 1)
            length = self.inserter.insert(order, job, positions)
        if self._accepts(length):
            self.order, self.length = order, length

    def _accepts(self, length: int) -> bool:
        """A longer order is sometimes accepted, to escape a local optimum."""
        if length <= self.length:
            return True
        loss = length - self.length
        return self.rng.random() < exp(-loss / self.temperature)

    def _random_position(self, size: int) -> int:
        """Biased towards the ends, where a long schedule has its idle time."""
        if self.rng.random() < _UNIFORM_PROBABILITY:
            return self.rng.randrange(size)
        near = min(size, self.active_shop.m + 4)
        offset = self.rng.randrange(-near, near)
        return offset if offset >= 0 else size + offset  # from the start, or back from the end

    def _positions_to_try(self, size: int) -> set[int] | None:
        """None means every position."""
        if size <= _MAX_POSITIONS:
            return None
        return {self._random_position(size) for _ in range(_MAX_POSITIONS)}
