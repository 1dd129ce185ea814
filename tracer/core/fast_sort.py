"""Fast sorts that give exactly the same V and L as the article's sort, ties included."""

from bisect import bisect_right
from typing import TypeVar

from tracer.core.time import Time

Value = TypeVar("Value", int, Time)


def sort_all(V: list[Value], L: list[int]) -> None:
    """The article's passes, with the comparisons left to `min`."""
    for i in range(len(V) - 1):
        least = V.index(min(V[i:]), i)
        V[i], V[least] = V[least], V[i]
        L[i], L[least] = L[least], L[i]


def insert_sorted(V: list[Value], L: list[int], value: Value, job: int) -> None:
    """Add one entry to sorted V and L.

    Each pass that finds the last entry smaller swaps with it, so the whole sort comes to
    carrying that entry from left to right and exchanging it with each strictly greater one.
    """
    for i in range(bisect_right(V, value), len(V)):
        if V[i] > value:
            V[i], value = value, V[i]
            L[i], job = job, L[i]
    V.append(value)
    L.append(job)
