"""Iterated greedy: take a few jobs out of the order, and put each back where it fits best."""

from math import exp
from random import Random

from tracer.search.clock import Clock
from tracer.search.insertion import Inserter
from tracer.search.shop import Shop

_MOST_POSITIONS = 24
_COOLNESS = 40  # the mean work per job, over the temperature


class IteratedGreedy:
    """Works on the shop and on its mirror by turns, so both ends of the schedule get mended."""

    def __init__(self, shop: Shop, order: list[int], seed: int, clock: Clock) -> None:
        self.sides = (shop, shop.mirror)
        self.inserters = [Inserter(side, clock) for side in self.sides]
        self.chance = Random(seed)
        total = sum(shop.alpha) + sum(shop.beta) // shop.m + sum(shop.gamma)
        self.temperature = max(total, 1) / len(order) / _COOLNESS
        self.start_from(order)

    def start_from(self, order: list[int]) -> None:
        self.side, self.order, self.length = 0, order, self.sides[0].length(order)

    def current(self) -> list[int]:
        return self.sides[1].mirrored(self.order) if self.side else self.order

    def turn_round(self) -> None:
        self.order = self.sides[self.side].mirrored(self.order)
        self.side = 1 - self.side
        self.length = self.sides[self.side].length(self.order)

    def step(self) -> None:
        if self.chance.random() < 0.3:
            self.turn_round()
        order = self.order.copy()
        count = min(self.chance.randint(2, 4), len(order))
        length = self.length
        for job in [order.pop(self._position(len(order))) for _ in range(count)]:
            length = self.inserters[self.side].insert(order, job, self._positions(len(order) + 1))
        # A longer order is sometimes kept, to get out of a dead end.
        if length <= self.length or self.chance.random() < exp(
            (self.length - length) / self.temperature
        ):
            self.order, self.length = order, length

    def _position(self, size: int) -> int:
        """Often one near an end, where a long schedule's idle time is."""
        near = min(size, self.sides[0].m + 4)
        if self.chance.random() < 0.5:
            return self.chance.randrange(size)
        return self.chance.randrange(-near, near) % size

    def _positions(self, size: int) -> set[int] | None:
        if size <= _MOST_POSITIONS:
            return None
        return {self._position(size) for _ in range(_MOST_POSITIONS)}
