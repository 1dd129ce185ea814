"""Bin packing: assign jobs to the processors of stage 2, each of which has a time window.

The subset sums of the jobs' β's are a bitset, with bit s set if some subset adds up to s: β = 2 and
3 give 0, 2, 3 and 5, or 0b101101. Adding a job is one shift, `sums |= sums << beta`.
"""

from collections.abc import Iterator, Sequence
from heapq import merge

Packing = list[list[int]]  # the jobs of each window


def find_packings(
    beta: Sequence[int], jobs: list[int], opens: list[int], closes: list[int], slack: int
) -> Iterator[Packing | None]:
    """Yield each way to pair the windows' opening and closing times and fit the jobs into them.

    `slack` is the windows' length less the jobs' work. None is yielded after each search step.
    """
    if len(opens) == 1:
        yield [jobs]  # they fit, since nothing more than `slack` has been wasted
        return
    sums = _suffix_subset_sums(beta, jobs)
    yield None
    if not _may_fill_windows(sums[0], opens, closes, slack):
        return
    options = (_feasible_loads(sums[0], opens[0], close, slack) for close in set(closes))
    for waste, close, load in merge(*options):
        other_closes = list(closes)
        other_closes.remove(close)
        for chosen in _subsets_with_sum(beta, jobs, sums, load):
            others = [job for job in jobs if job not in chosen]
            for rest in find_packings(beta, others, opens[1:], other_closes, slack - waste):
                yield None if rest is None else [chosen, *rest]


def _suffix_subset_sums(beta: Sequence[int], jobs: list[int]) -> list[int]:
    """Entry k is the bitset of the subset sums of jobs[k:]."""
    sums = [1]
    for job in reversed(jobs):
        sums.append(sums[-1] | sums[-1] << beta[job])
    return sums[::-1]


def _feasible_loads(
    sums: int, start: int, close: int, slack: int
) -> Iterator[tuple[int, int, int]]:
    """Yield (waste, closing time, load) for each way to fill a window, the fullest first."""
    window = limit = close - start
    while limit >= 0 and window - (load := _largest_sum(sums, limit)) <= slack:
        yield window - load, close, load
        limit = load - 1


def _largest_sum(sums: int, limit: int) -> int:
    return (sums & ((2 << limit) - 1)).bit_length() - 1


def _may_fill_windows(sums: int, opens: list[int], closes: list[int], slack: int) -> bool:
    """A relaxation in which each window may have any closing time and any of the jobs."""
    for start in opens:
        windows = [close - start for close in closes if close >= start]
        slack -= min([window - _largest_sum(sums, window) for window in windows], default=slack + 1)
        if slack < 0:
            return False
    return True


def _subsets_with_sum(
    beta: Sequence[int], jobs: list[int], sums: list[int], load: int, start: int = 0
) -> Iterator[list[int]]:
    """Yield the subsets of jobs[start:] whose β's add up to `load`."""
    if load == 0:
        yield []
        return
    for k in range(start, len(jobs)):
        rest = load - beta[jobs[k]]
        if rest >= 0 and sums[k + 1] & (1 << rest):
            for others in _subsets_with_sum(beta, jobs, sums, rest, k + 1):
                yield [jobs[k], *others]
