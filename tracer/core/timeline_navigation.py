"""Find the lines of a timeline at which a student would want to stop."""

from collections.abc import Iterable
from itertools import pairwise

from tracer.core.step import SORT_LABELS, Step
from tracer.core.timeline import Timeline, indices_of_swaps


def main_stops(timeline: Timeline) -> list[int]:
    """The index of each line that changes V, L or U, or that chooses a processor."""
    stops = [0]
    for before, step in pairwise(timeline.numbered):
        if step.label == "2":  # it ends a sort
            stops += indices_of_swaps(before, step)
        if step.label != "4":
            stops.append(step.index)
    return stops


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
