"""The algorithm's working memory, and the snapshots taken of it."""

from collections.abc import Iterable
from typing import Generic, TypeVar

from tracer.core.step import (
    SORT_LABELS,
    STAGE_3_LABELS,
    Comparison,
    Handover,
    Label,
    Operation,
    Step,
)
from tracer.core.time import ZERO, Time

T = TypeVar("T")


class Array(Generic[T]):
    """An array that counts from 1, as the article's do, and grows when its next entry is set."""

    def __init__(self, entries: Iterable[T] = ()) -> None:
        self.fill(entries)

    def fill(self, entries: Iterable[T]) -> None:
        self._entries = list(entries)
        self._snapshot: tuple[T, ...] | None = None

    def __getitem__(self, position: int) -> T:
        return self._entries[position - 1]

    def __setitem__(self, position: int, value: T) -> None:
        if position > len(self._entries):
            self._entries.append(value)
        else:
            self._entries[position - 1] = value
        self._snapshot = None

    def snapshot(self) -> tuple[T, ...]:
        """The entries, frozen. Steps share one tuple until the array changes."""
        if self._snapshot is None:
            self._snapshot = tuple(self._entries)
        return self._snapshot


class Memory:
    """The article's variables, and a count of the steps taken."""

    def __init__(self) -> None:
        self.V: Array[Time] = Array()
        self.L: Array[int] = Array()
        self.M = self.I = self.J = self.NMIN = self.p = self.k = 0
        self.MIN = self.U = ZERO
        self.steps_taken = 0

    def step(
        self,
        label: Label,
        operation: Operation | None = None,
        comparison: Comparison | None = None,
        handover: Handover | None = None,
    ) -> Step:
        """A snapshot that shows only the variables that mean something at this line."""
        index = self.steps_taken
        self.steps_taken += 1
        sorting = label in SORT_LABELS
        # In the order of Step's fields: keywords would slow down each of millions of steps.
        return Step(
            index,
            label,
            self.V.snapshot(),
            self.L.snapshot(),
            self.M,
            self.I if sorting else None,
            self.J if sorting else None,
            self.MIN if sorting else None,
            self.NMIN if sorting else None,
            self.p if handover or label == "3" else None,
            self.k if label in ("1", "6") else None,
            self.U if label in STAGE_3_LABELS else None,
            operation,
            comparison,
            handover,
        )
