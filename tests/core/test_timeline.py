import random

import pytest
from hypothesis import given, settings

from tests.shops import ARTICLE, instances
from tests.simulation import simulated_length
from tracer import Instance, schedule, steps
from tracer.core.timeline import (
    Timeline,
    arrays_after_sort,
    index_after_sort,
    index_of_placement,
    index_of_stage_3_step,
    steps_in_detail,
)


@given(instances())
def test_any_position_holds_the_generators_step(shop):
    expected = list(steps(shop))
    timeline = Timeline(shop)
    assert len(timeline) == len(expected)
    random.Random(1).shuffle(expected)
    assert [timeline[step.index] for step in expected] == expected


@given(instances(most_jobs=6))
def test_moves_stop_where_the_printed_trace_does(shop):
    timeline = Timeline(shop)
    for detail in ("step", "pass", "line"):
        stops = [step.index for step in steps_in_detail(shop, detail)]
        for index in range(len(timeline)):
            assert timeline.after(index, detail) == min(
                (stop for stop in stops if stop > index), default=index
            )
            assert timeline.before(index, detail) == max(
                (stop for stop in stops if stop < index), default=0
            )


@given(instances())
def test_the_length_so_far_is_that_of_the_placed_jobs_and_never_falls(shop):
    timeline = Timeline(shop)
    lengths = [timeline.length_so_far(step) for step in timeline.numbered]
    assert lengths == [simulated_length(shop, len(step.V)) for step in timeline.numbered]
    assert lengths == sorted(lengths)


def test_the_length_so_far_at_job_8():
    timeline = Timeline(ARTICLE)
    assert str(timeline.length_so_far(timeline.placement_step(8))) == "21.3"


def test_two_hundred_jobs_make_four_million_steps():
    timeline = Timeline(Instance(5, [1] * 200, range(200, 0, -1), [1] * 200))
    comparisons, passes, numbered = 1_333_290, sum(range(4, 200)), 5 + 3 * 195 + 1 + 200
    assert len(timeline) == 3 * comparisons + 3 * passes + numbered
    assert timeline[3_000_000].index == 3_000_000


@settings(max_examples=40)
@given(instances())
def test_the_formulas_for_indices_agree_with_counting_the_steps(shop):
    trace = list(steps(shop))
    positions = range(1, shop.n + 1)
    placements = [step.index for step in trace if step.label in ("1", "3")]
    turns = [step.index for step in trace if step.label in ("5", "6")]
    assert [index_of_placement(shop, k) for k in positions] == placements
    assert [index_of_stage_3_step(shop, k) for k in positions] == turns
    timeline = Timeline(shop)
    assert [timeline.placement_step(job).index for job in shop.order] == placements


@settings(max_examples=40)
@given(instances())
def test_each_sort_ends_where_and_as_the_articles_does(shop):
    solved = schedule(shop)
    for step in steps(shop):
        if step.label == "2":
            assert index_after_sort(shop, step.M) == step.index
            assert arrays_after_sort(solved, step.M) == (list(step.V), list(step.L))


@pytest.mark.parametrize("index", [-1, 613])
def test_there_is_no_step_outside_the_trace(index):
    with pytest.raises(IndexError):
        Timeline(ARTICLE)[index]
