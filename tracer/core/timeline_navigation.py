"""Find the lines of a timeline at which a student would want to stop."""

from collections.abc import Iterable, Iterator
from itertools import pairwise

from tracer.core.step import SORT_LABELS, Step
from tracer.core.timeline import Timeline, find_swaps, index_of_pass

_MOST_PASSES = 10


def main_stops(timeline: Timeline) -> list[int]:
    """Each numbered step, the last line of each sort, and the passes of the first that swaps."""
    stops = [0]
    has_shown_passes = False
    for before, step in pairwise(timeline.numbered):
        ends_a_sort = step.label == "2" and step.M > 1
        if ends_a_sort and before.V != step.V and not has_shown_passes:
            stops += _stops_in_passes(before, step)
            has_shown_passes = True
        if ends_a_sort:
            stops.append(step.index - 1)
        stops.append(step.index)
    return stops


def _stops_in_passes(before: Step, after: Step) -> Iterator[int]:
    """The end of each search, and each swap. A long sort shows only the first passes that swap."""
    swapping = [I for I, _NMIN in find_swaps(before, after)]
    passes = list(range(1, before.M))
    if len(passes) > _MOST_PASSES:
        passes = swapping[:_MOST_PASSES]
    for I in passes:
        line_2e = index_of_pass(before, I + 1) - 2
        yield line_2e - 1
        if I in swapping:
            yield line_2e


def next_with_label(timeline: Timeline, index: int, label: str) -> int | None:
    """The next time that the line with this label runs."""
    if label in SORT_LABELS:
        return _first_with_label((timeline[i] for i in range(index + 1, len(timeline))), label)
    return _first_with_label((step for step in timeline.numbered if step.index > index), label)


def previous_with_label(timeline: Timeline, index: int, label: str) -> int | None:
    if label in SORT_LABELS:
        return _first_with_label((timeline[i] for i in reversed(range(index))), label)
    return _first_with_label(
        (step for step in reversed(timeline.numbered) if step.index < index), label
    )


def _first_with_label(steps: Iterable[Step], label: str) -> int | None:
    return next((step.index for step in steps if step.label == label), None)
