"""Positions the labels above narrow bars so that they do not overlap."""

_DIGIT_WIDTH, _GAP = 6, 3  # pixels


def place_labels(
    labels: list[tuple[str, float]], start: float, end: float
) -> list[tuple[str, float, float]]:
    """For each (number, middle of its bar), add a nearby x at which it overlaps no other label."""
    if sum(_label_width(number) for number, _middle in labels) > end - start:
        labels = _drop_overlapping(labels)
    lefts = [middle - _label_width(number) / 2 for number, middle in labels]
    widths = [_label_width(number) for number, _middle in labels]
    # Averaging the two layouts centres a cluster of labels over its bars.
    rightwards = _push_left(_push_right(lefts, widths, start), widths, end)
    leftwards = _push_right(_push_left(lefts, widths, end), widths, start)
    return [
        (number, middle, (rightward + leftward + width) / 2)
        for (number, middle), rightward, leftward, width in zip(
            labels, rightwards, leftwards, widths, strict=True
        )
    ]


def _label_width(number: str) -> int:
    return _DIGIT_WIDTH * len(number) + _GAP


def _drop_overlapping(labels: list[tuple[str, float]]) -> list[tuple[str, float]]:
    """Drop each label that would overlap the previous one. Used when they cannot all fit."""
    kept = []
    last_right = 0.0
    for number, middle in labels:
        if middle - _label_width(number) / 2 >= last_right:
            kept.append((number, middle))
            last_right = middle + _label_width(number) / 2
    return kept


def _push_right(lefts: list[float], widths: list[int], start: float) -> list[float]:
    pushed = []
    last_right = start
    for left, width in zip(lefts, widths, strict=True):
        pushed.append(max(left, last_right))
        last_right = pushed[-1] + width
    return pushed


def _push_left(lefts: list[float], widths: list[int], end: float) -> list[float]:
    pushed = []
    next_left = end
    for left, width in zip(reversed(lefts), reversed(widths), strict=True):
        next_left = min(left, next_left - width)
        pushed.append(next_left)
    return pushed[::-1]
