from itertools import pairwise
from typing import get_args

from hypothesis import given, settings

from tests.shops import instances
from tracer import steps
from tracer.core.step import Label
from tracer.core.timeline import Timeline
from tracer.core.timeline_navigation import main_stops, next_with_label, previous_with_label


def around(indices, index):
    before = max((i for i in indices if i < index), default=None)
    return before, min((i for i in indices if i > index), default=None)


@settings(max_examples=40)
@given(instances())
def test_the_stops_are_the_changes_and_the_ends_of_the_sorts(shop):
    lines = list(steps(shop))
    changes = {b.index for a, b in pairwise(lines) if (a.V, a.L, a.U) != (b.V, b.L, b.U)}
    others = {line.index for line in lines if line.label in ("2", "6")}  # γ = 0 leaves U as it is
    assert main_stops(Timeline(shop)) == sorted({0, *changes, *others})


@settings(max_examples=40)
@given(instances())
def test_seeking_finds_what_reading_every_line_finds(shop):
    lines, timeline = list(steps(shop)), Timeline(shop)
    for label in get_args(Label):
        runs = [line.index for line in lines if line.label == label]
        for index in range(0, len(lines), 7):
            found = (
                previous_with_label(timeline, index, label),
                next_with_label(timeline, index, label),
            )
            assert found == around(runs, index)
