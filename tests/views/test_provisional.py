from hypothesis import given
from pytest import approx

from tests.shops import ARTICLE, instances
from tests.simulation import simulated_length
from tests.views.lines import plain
from tracer import schedule
from tracer.core.timeline import Timeline
from tracer.tui.widgets.chart import GanttChart
from tracer.views.charts.lanes import provisional_stage_3
from tracer.views.steps.arrays import array_lines


@given(instances())
def test_the_provisional_stage_3_ends_at_the_length_so_far(shop):
    for placed in range(1, shop.n + 1):
        bars = provisional_stage_3(schedule(shop), placed)
        assert len(bars) == placed and bars[-1].end == approx(float(simulated_length(shop, placed)))


def test_it_is_drawn_unless_the_length_is_a_secret():
    for secret in (False, True):
        chart = GanttChart()
        chart.show(schedule(ARTICLE), placed=1, finished=0, secret=secret)
        assert ("▏1░░░" in chart.draw(80, 8)[6].plain) != secret


def test_the_bars_over_v_are_as_high_as_its_entries():
    lines = plain(array_lines(Timeline(ARTICLE)[1], ARTICLE, 80, height=7))  # V = 10 4
    assert [line.rstrip() for line in lines[:2]] == ["  ███", "  ███ ▇▇▇"]
