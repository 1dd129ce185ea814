from itertools import pairwise
from typing import get_args

from hypothesis import given, settings

from tests.shops import instances
from tracer import steps
from tracer.core.step import Label
from tracer.core.timeline import Timeline
from tracer.core.timeline_navigation import (
    next_change,
    next_with_label,
    previous_change,
    previous_with_label,
)


def around(indices, index):
    before = max((i for i in indices if i < index), default=None)
    return before, min((i for i in indices if i > index), default=None)


@settings(max_examples=40)
@given(instances())
def test_seeking_finds_what_reading_every_line_finds(shop):
    lines, timeline = list(steps(shop)), Timeline(shop)
    changes = [0] + [b.index for a, b in pairwise(lines) if (a.V, a.L, a.U) != (b.V, b.L, b.U)]
    for index in range(len(lines)):
        found = previous_change(timeline, index), next_change(timeline, index)
        assert found == around(changes, index)
    for label in get_args(Label):
        runs = [line.index for line in lines if line.label == label]
        for index in range(0, len(lines), 7):
            found = (
                previous_with_label(timeline, index, label),
                next_with_label(timeline, index, label),
            )
            assert found == around(runs, index)
