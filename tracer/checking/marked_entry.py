"""Defines one marked entry of a sheet."""

from typing import Literal, NamedTuple

from tracer.checking.answer import Cell
from tracer.core.time import Time

# An entry is carried if it is incorrect only because it follows from an earlier error.
Verdict = Literal["right", "carried", "wrong", "blank"]


class Entry(NamedTuple):
    field: str  # A, finish, processor, V, L or U
    position: int  # the job's number for finish and processor, the index for the others
    given: Time | None
    expected: Time
    verdict: Verdict
    M: int | None = None  # for V and L in a round, how many entries that sort has
    text: str = ""  # why it is wrong or carried

    @property
    def cell(self) -> Cell:
        return Cell(self.field, self.position, self.M)
