"""One number on a sheet, and its mark."""

from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from typing import Literal, NamedTuple

from tracer.checking.answer import Cell
from tracer.core.time import Time

Verdict = Literal["right", "carried", "wrong", "blank"]


class Entry(NamedTuple):
    field: str  # finish, processor, V, L or U
    position: int  # the job's number for finish and processor, the index for the others
    given: Time | None
    expected: Time
    verdict: Verdict
    M: int | None = None  # for V and L in a round, how many entries that sort has
    job: int | None = None  # for an entry of V, the job whose finish time it gets wrong
    follows: Time | None = None  # what the student's own earlier values lead to

    @property
    def cell(self) -> Cell:
        return Cell(self.field, self.position, self.M)

    @property
    def rounded_from(self) -> Time | None:
        """The exact value, if this wrong entry is only a rounding of it."""
        if self.verdict != "wrong" or self.given is None:
            return None
        exact = (value for value in (self.expected, self.follows) if value is not None)
        return next((value for value in exact if is_rounding(self.given, value)), None)


def is_rounding(given: Time, exact: Time) -> bool:
    if given.decimals >= exact.decimals or not given:
        return False
    unit = Decimal(1).scaleb(-given.decimals)
    ways = (ROUND_HALF_UP, ROUND_HALF_EVEN, ROUND_DOWN)
    return any(exact.quantize(unit, way, Context(prec=100)) == given for way in ways)
