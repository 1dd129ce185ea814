"""An instance scaled to small integers for the search, and its time-reversed mirror."""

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
        ticks = instance.ticks
        unit = gcd(*ticks.alpha, *ticks.beta, *ticks.gamma) or 1  # the gcd of zeros is 0

        def in_units(durations: tuple[int, ...]) -> tuple[int, ...]:
            return (0, *(duration // unit for duration in durations))

        return Shop(
            m=min(instance.m, instance.n),
            alpha=in_units(ticks.alpha),
            beta=in_units(ticks.beta),
            gamma=in_units(ticks.gamma),
            unit=unit,
        )

    @property
    def jobs(self) -> range:
        return range(1, len(self.alpha))

    @property
    def mirror(self) -> "Shop":
        """The shop with time running backwards. It has the same optimum."""
        return self._replace(alpha=self.gamma, gamma=self.alpha)

    def subproblem(self, jobs: Sequence[int]) -> "Shop":
        """The shop with only these jobs, renumbered from 1 in this order."""
        columns = (self.alpha, self.beta, self.gamma)
        alpha, beta, gamma = ((0, *(column[job] for job in jobs)) for column in columns)
        return Shop(min(self.m, len(jobs)), alpha, beta, gamma, self.unit)

    def total_duration(self, job: int) -> int:
        """The job's α + β + γ."""
        return self.alpha[job] + self.beta[job] + self.gamma[job]

    def length(self, order: Sequence[int]) -> int:
        return length_in_ticks(self._ticks, self.m, order)

    def mirror_order(self, order: Sequence[int]) -> list[int]:
        """The stage-3 order reversed: on the mirror it gives a schedule at least as short."""
        jobs, _finish = stage_3_order(self._ticks, self.m, order)
        return jobs[::-1]

    @property
    def _ticks(self) -> Ticks:
        return Ticks(self.alpha[1:], self.beta[1:], self.gamma[1:], decimals=0)
