"""Iterated greedy: take a few jobs out of the order, and put each back where it fits best."""

from math import exp
from random import Random

from tracer.search.insertion import Inserter
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock

_MOST_POSITIONS = 24
_COOLNESS = 40  # the mean work per job, over the temperature
_CHANCE_OF_TURNING = 0.3
_CHANCE_OF_ANYWHERE = 0.5  # or else a position is near an end


class IteratedGreedy:
    """Works on the shop and on its mirror by turns, so both ends of the schedule get mended."""

    def __init__(self, shop: Shop, order: list[int], seed: int, clock: Clock) -> None:
        # The side that is being worked on, and the other one. `turn_round` exchanges them.
        self.side, self.other_side = shop, shop.mirror
        self.inserter, self.other_inserter = Inserter(shop, clock), Inserter(shop.mirror, clock)
        self.in_mirror = False
        self.chance = Random(seed)
        work = sum(shop.alpha) + sum(shop.beta) // shop.m + sum(shop.gamma)
        self.temperature = max(work, 1) / len(order) / _COOLNESS
        self.start_from(order)

    def start_from(self, order: list[int]) -> None:
        """Go on from this order of the shop itself."""
        if self.in_mirror:
            self._change_sides()
        self.order = order
        self.length = self.side.length(order)

    def current(self) -> list[int]:
        """The order, for the shop itself."""
        return self.side.mirrored(self.order) if self.in_mirror else self.order

    def turn_round(self) -> None:
        self.order = self.side.mirrored(self.order)
        self._change_sides()
        self.length = self.side.length(self.order)

    def _change_sides(self) -> None:
        self.side, self.other_side = self.other_side, self.side
        self.inserter, self.other_inserter = self.other_inserter, self.inserter
        self.in_mirror = not self.in_mirror

    def step(self) -> None:
        if self.chance.random() < _CHANCE_OF_TURNING:
            self.turn_round()
        order = self.order.copy()
        count = min(self.chance.randint(2, 4), len(order))
        taken_out = []
        for _ in range(count):
            position = self._random_position(len(order))
            taken_out.append(order.pop(position))
        length = self.length
        for job in taken_out:
            positions = self._positions_to_try(len(order) + 1)
            length = self.inserter.insert(order, job, positions)
        if self._accepts(length):
            self.order, self.length = order, length

    def _accepts(self, length: int) -> bool:
        """A longer order is sometimes kept, to get out of a dead end."""
        if length <= self.length:
            return True
        loss = length - self.length
        return self.chance.random() < exp(-loss / self.temperature)

    def _random_position(self, size: int) -> int:
        """Often one near an end, where a long schedule's idle time is."""
        if self.chance.random() < _CHANCE_OF_ANYWHERE:
            return self.chance.randrange(size)
        near = min(size, self.side.m + 4)
        offset = self.chance.randrange(-near, near)
        return offset if offset >= 0 else size + offset  # from the start, or back from the end

    def _positions_to_try(self, size: int) -> set[int] | None:
        """None stands for all of them."""
        if size <= _MOST_POSITIONS:
            return None
        return {self._random_position(size) for _ in range(_MOST_POSITIONS)}
