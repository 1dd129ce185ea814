import re
from dataclasses import replace
from decimal import Decimal
from xml.etree import ElementTree

import pytest
from hypothesis import given
from hypothesis import strategies as st

from tests.shops import ARTICLE, instances
from tracer import Instance, schedule, steps
from tracer.core.timeline import Timeline
from tracer.views.charts.gantt import Gantt
from tracer.views.charts.lanes import build_lanes
from tracer.views.export.svg import schedule_svg
from tracer.views.steps.arrays import array_lines
from tracer.views.steps.narration import narrate


def chart(shop, width):
    solved = schedule(shop)
    return [
        line.plain
        for line in Gantt(build_lanes(solved), 0, float(solved.length) or 1, width).lines()
    ]


@pytest.mark.parametrize("width", [70, 79, 160])
def test_a_very_short_operation_keeps_its_number(width):
    assert re.findall(r"▏(\d+)", chart(ARTICLE, width)[-2]) == "2 1 3 4 8 6 9 7 5 10".split()


@given(instances(), st.integers(12, 120))
def test_every_line_of_a_chart_fills_its_width(shop, width):
    assert {len(line) for line in chart(shop, width)} == {width}


def test_bars_that_cannot_be_parted_are_shaded():
    assert "▒" in chart(Instance(1, [1] * 200, [1] * 200, [1] * 200), 80)[0]


@given(instances(6))
def test_every_sum_in_the_narration_is_true(shop):
    for step in steps(shop):
        if step.operation:
            start, duration, total = re.search(
                r"= (\S+|max\(.*\)) \+ (\S+) = (\S+)$", narrate(step, shop).numbers
            ).groups()
            start = max(map(Decimal, re.findall(r"[\d.]+", start)))
            assert start + Decimal(duration) == Decimal(total)


def test_on_equal_times_the_narration_says_that_nobody_waits():
    matching = [
        step for step in steps(ARTICLE) if "Nobody waits" in narrate(step, ARTICLE).sentence
    ]
    assert [(step.label, step.operation.job) for step in matching] == [("3", 7), ("6", 4)]


def test_long_arrays_keep_i_j_and_nmin_in_view():
    shop = Instance(60, [1] * 60, [100] * 30 + [1] + [100] * 29, [1] * 60)
    timeline = Timeline(shop)
    step = next(timeline[i] for i in range(len(timeline)) if timeline[i].J == 55)
    lines = [line.plain for line in array_lines(step, shop.m, shop.n, (), 46)]
    assert {"1", "31", "55"} <= set(lines[0].split())
    assert "▲I" in lines[3] and "▲J" in lines[3] and "NMIN" in "".join(lines[3:])
    assert max(map(len, lines)) <= 46


def test_the_svg_has_every_bar_and_keeps_text_as_text():
    picture = ElementTree.fromstring(schedule_svg(schedule(replace(ARTICLE, title="<b> & \x01"))))
    assert len(picture.findall("{*}rect/{*}title")) == 30
    assert "<b> &" in "".join(picture.itertext())
