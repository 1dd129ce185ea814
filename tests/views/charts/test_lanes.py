import pytest
from hypothesis import given

from tests.shops import LAST_SORT, instances
from tests.simulation import launched, simulate, simulated_length
from tracer import Instance, schedule
from tracer.views.charts.lanes import axis_ticks, build_lanes, provisional_stage_3


@pytest.mark.parametrize(
    ("start", "end", "max_ticks", "expected"),
    [
        (0, 10, 5, "0 2 4 6 8 10"),
        (0, 24.3, 5, "0 5 10 15 20"),
        (0, 24.3, 3, "0 10 20"),
        (3, 7, 4, "3 4 5 6 7"),
        (3.5, 7.5, 4, "4 5 6 7"),
        (0, 0.3, 3, "0 0.1 0.2 0.3"),
        (0.1 + 0.2, 0.7 - 0.2, 2, "0.3 0.4 0.5"),
        (0, 1000, 0, "0 1000"),
    ],
)
def test_ticks_are_round_and_reach_both_ends(start, end, max_ticks, expected):
    assert [str(tick) for tick in axis_ticks(start, end, max_ticks)] == expected.split()


def test_a_bar_knows_its_turn_in_its_own_stage():
    turns = [
        [(bar.job, bar.turn) for bar in lane.bars] for lane in build_lanes(schedule(LAST_SORT))
    ]
    assert turns == [[(1, 1), (2, 2), (3, 3)], [(1, 1), (3, 3)], [(2, 2)], [(1, 1), (3, 2), (2, 3)]]


@given(instances(5))
def test_bars_of_stages_1_and_2_end_when_the_simulation_says(shop):
    ends = {
        (bar.job, bar.stage): bar.end for lane in build_lanes(schedule(shop)) for bar in lane.bars
    }
    for job, times in zip(shop.order, simulate(shop.m, launched(shop)), strict=True):
        assert (ends[job, 1], ends[job, 2]) == (float(times[0]), float(times[1]))


def test_at_most_ten_idle_processors_get_a_lane():
    labels = [lane.label for lane in build_lanes(schedule(Instance(500, [1], [1], [1])))]
    assert labels[-2:] == ["Stage 2·11", "Stage 3"]


@given(instances())
def test_the_provisional_stage_3_ends_at_the_length_so_far(shop):
    for placed in range(1, shop.n + 1):
        bars = provisional_stage_3(schedule(shop), placed)
        assert len(bars) == placed
        assert bars[-1].end == pytest.approx(float(simulated_length(shop, placed)))
