"""An instance as the search sees it: small whole numbers, and a mirror image."""

from collections.abc import Sequence
from math import gcd
from typing import NamedTuple

from tracer.core.instance import Instance, Ticks
from tracer.core.schedule import length_in_ticks, stage_3_order


class Shop(NamedTuple):
    """Durations by job number, so index 0 is unused. Each counts units of `unit` ticks."""

    m: int
    alpha: tuple[int, ...]
    beta: tuple[int, ...]
    gamma: tuple[int, ...]
    unit: int = 1

    @staticmethod
    def of(instance: Instance) -> "Shop":
        # Every length is a multiple of the common divisor, so bounds may round up to it.
        columns = instance.ticks[:3]
        unit = gcd(*(gcd(*column) for column in columns)) or 1
        alpha, beta, gamma = ((0, *(ticks // unit for ticks in column)) for column in columns)
        return Shop(min(instance.m, instance.n), alpha, beta, gamma, unit)

    @property
    def jobs(self) -> range:
        return range(1, len(self.alpha))

    @property
    def mirror(self) -> "Shop":
        """The shop with time running backwards. It has the same optimum."""
        return self._replace(alpha=self.gamma, gamma=self.alpha)

    def length(self, order: Sequence[int]) -> int:
        return length_in_ticks(self._ticks, self.m, order)

    def mirrored(self, order: Sequence[int]) -> list[int]:
        """A launch order for the mirror that is no longer: this one's stage 3, backwards."""
        return stage_3_order(self._ticks, self.m, order)[0][::-1]

    @property
    def _ticks(self) -> Ticks:
        return Ticks(self.alpha[1:], self.beta[1:], self.gamma[1:], 0)
