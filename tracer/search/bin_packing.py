"""Sharing jobs among the processors of stage 2, so that each fills its window of time.

The sums that some jobs' β's can make are one integer, with bit s set if s is among them: β = 2 and
3 make 0, 2, 3 and 5, or 0b101101. One more job is one shift, `sums |= sums << beta`.
"""

from collections.abc import Iterator, Sequence
from heapq import merge

Packing = list[list[int]]  # the jobs of each window


def packings(
    beta: Sequence[int], jobs: list[int], opens: list[int], closes: list[int], spare: int
) -> Iterator[Packing | None]:
    """Each way to pair the times at which windows open and close, and to fit the jobs into them.

    `spare` is the windows' length less the jobs' work. None is given after each step of the search.
    """
    if len(opens) == 1:
        yield [jobs]  # they fit, since nothing more than `spare` has been wasted
        return
    sums = _sums_of_each_tail(beta, jobs)
    yield None
    if not _could_fill(sums[0], opens, closes, spare):
        return
    ways = (_loads(sums[0], opens[0], close, spare) for close in set(closes))
    for waste, close, load in merge(*ways):
        other_closes = list(closes)
        other_closes.remove(close)
        for chosen in _subsets(beta, jobs, sums, load):
            others = [job for job in jobs if job not in chosen]
            for rest in packings(beta, others, opens[1:], other_closes, spare - waste):
                yield rest and [chosen, *rest]


def _sums_of_each_tail(beta: Sequence[int], jobs: list[int]) -> list[int]:
    """Entry k has the sums of jobs[k:]."""
    sums = [1]
    for job in reversed(jobs):
        sums.append(sums[-1] | sums[-1] << beta[job])
    return sums[::-1]


def _loads(sums: int, start: int, close: int, spare: int) -> Iterator[tuple[int, int, int]]:
    """The waste, the closing time and the load of each way to fill a window, the fullest first."""
    window = most = close - start
    while most >= 0 and window - (load := _largest(sums, most)) <= spare:
        yield window - load, close, load
        most = load - 1


def _largest(sums: int, most: int) -> int:
    return (sums & ((2 << most) - 1)).bit_length() - 1


def _could_fill(sums: int, opens: list[int], closes: list[int], spare: int) -> bool:
    """As if each window could have any of the closing times, and any of the jobs."""
    for start in opens:
        windows = [close - start for close in closes if close >= start]
        spare -= min([window - _largest(sums, window) for window in windows], default=spare + 1)
        if spare < 0:
            return False
    return True


def _subsets(
    beta: Sequence[int], jobs: list[int], sums: list[int], load: int, start: int = 0
) -> Iterator[list[int]]:
    """Those of jobs[start:] whose β's add up to `load`."""
    if load == 0:
        yield []
        return
    for k in range(start, len(jobs)):
        rest = load - beta[jobs[k]]
        if rest >= 0 and sums[k + 1] >> rest & 1:
            for others in _subsets(beta, jobs, sums, rest, k + 1):
                yield [jobs[k], *others]
