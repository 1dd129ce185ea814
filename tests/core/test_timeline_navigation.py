from itertools import pairwise
from typing import get_args

from hypothesis import given, settings

from tests.shops import instances
from tracer import Instance, steps
from tracer.core.step import Label
from tracer.core.timeline import Timeline
from tracer.core.timeline_navigation import main_stops, next_with_label, previous_with_label


def around(indices, index):
    before = max((i for i in indices if i < index), default=None)
    return before, min((i for i in indices if i > index), default=None)


@settings(max_examples=40)
@given(instances())
def test_the_stops_are_the_steps_the_ends_of_sorts_and_the_passes_of_the_first_that_swaps(shop):
    lines = list(steps(shop))
    swaps = [b for a, b in pairwise(lines) if b.label == "2e" and a.V != b.V]
    first_sort = [line for line in lines if swaps and line.in_sort and line.M == swaps[0].M]
    expected = [
        line.index
        for line in lines
        if line.label.isdigit()
        or (line.label == "2f" and line.I == line.M)
        or (line in first_sort and (line in swaps or (line.label == "2d" and line.J == line.M)))
    ]
    assert main_stops(Timeline(shop)) == expected


def test_a_long_sort_shows_only_its_first_ten_swaps():
    timeline = Timeline(Instance(30, [0] * 30, range(30, 0, -1), [1] * 30))
    shown = [timeline[index] for index in main_stops(timeline)]
    assert [line.I for line in shown if line.label == "2e"] == list(range(1, 11))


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
