"""The incumbent: the best launch order found so far, shared by all the search methods."""

from typing import NamedTuple

from tracer.search.scaled_instance import Shop


class _Solution(NamedTuple):
    """One value, so that another thread never sees a length with the wrong order."""

    length: int
    order: list[int]


class Incumbent:
    def __init__(self, shop: Shop, order: list[int]) -> None:
        self.shop = shop
        self.solution = _Solution(shop.length(order), order)

    @property
    def length(self) -> int:
        return self.solution.length

    @property
    def order(self) -> list[int]:
        return self.solution.order

    @property
    def deadline(self) -> int:
        """The greatest length that would improve on the incumbent."""
        return self.solution.length - 1

    def offer(self, order: list[int]) -> int:
        """Keep the order if it is the best so far, and return its length."""
        length = self.shop.length(order)
        if length < self.length:
            self.solution = _Solution(length, list(order))
        return length
