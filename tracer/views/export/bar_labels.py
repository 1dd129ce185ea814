"""Where the numbers of narrow bars stand, so that every bar has one."""

_DIGIT, _GAP = 6, 3  # pixels


def side_by_side(
    labels: list[tuple[str, float]], start: float, end: float
) -> list[tuple[str, float, float]]:
    """Each number with the middle of its bar, and a place near it where it touches no other."""
    if sum(_room_for(number) for number, _middle in labels) > end - start:
        labels = _thinned(labels)
    lefts = [middle - _room_for(number) / 2 for number, middle in labels]
    widths = [_room_for(number) for number, _middle in labels]
    # Halfway between all pushed to the right and all to the left, a crowd stands over its bars.
    rightwards = _pushed_left(_pushed_right(lefts, widths, start), widths, end)
    leftwards = _pushed_right(_pushed_left(lefts, widths, end), widths, start)
    return [
        (number, middle, (one + other + width) / 2)
        for (number, middle), one, other, width in zip(
            labels, rightwards, leftwards, widths, strict=True
        )
    ]


def _room_for(number: str) -> int:
    return _DIGIT * len(number) + _GAP


def _thinned(labels: list[tuple[str, float]]) -> list[tuple[str, float]]:
    """For a lane with no room for them all: without those that would touch the one before."""
    kept = []
    taken_to = 0.0
    for number, middle in labels:
        if middle - _room_for(number) / 2 >= taken_to:
            kept.append((number, middle))
            taken_to = middle + _room_for(number) / 2
    return kept


def _pushed_right(lefts: list[float], widths: list[int], start: float) -> list[float]:
    pushed = []
    taken_to = start
    for left, width in zip(lefts, widths, strict=True):
        pushed.append(max(left, taken_to))
        taken_to = pushed[-1] + width
    return pushed


def _pushed_left(lefts: list[float], widths: list[int], end: float) -> list[float]:
    pushed = []
    free_to = end
    for left, width in zip(reversed(lefts), reversed(widths), strict=True):
        free_to = min(left, free_to - width)
        pushed.append(free_to)
    return pushed[::-1]
