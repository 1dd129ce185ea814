"""Find the next or previous line of some kind in a timeline, or None if there is none."""

from bisect import bisect_right
from collections.abc import Iterable

from tracer.core.step import SORT_LABELS, Step
from tracer.core.timeline import Timeline, indices_of_swaps


def next_change(timeline: Timeline, index: int) -> int | None:
    """The next line that changes V, L or U."""
    for position in range(_position_after(timeline, index), len(timeline.numbered)):
        for change in _changes_up_to(timeline, position):
            if change > index:
                return change
    return None


def previous_change(timeline: Timeline, index: int) -> int | None:
    last_position = min(_position_after(timeline, index), len(timeline.numbered) - 1)
    for position in range(last_position, -1, -1):
        for change in reversed(_changes_up_to(timeline, position)):
            if change < index:
                return change
    return None


def _position_after(timeline: Timeline, index: int) -> int:
    return bisect_right(timeline.numbered, index, key=lambda step: step.index)


def _changes_up_to(timeline: Timeline, position: int) -> list[int]:
    """Indices of the changes after numbered step `position - 1`, up to step `position`."""
    step = timeline.numbered[position]
    if step.label in ("1", "3"):
        return [step.index]
    before = timeline.numbered[position - 1]
    if step.label == "2":  # it ends a sort
        return indices_of_swaps(before, step)
    return [step.index] if step.U != before.U else []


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
