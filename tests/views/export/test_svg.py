"""Lanes are 40 high from y = 44, and time runs from x = 90 to x = 930."""

import re
from dataclasses import replace
from itertools import pairwise
from xml.etree import ElementTree

import pytest

from tracer import Instance, schedule
from tracer.views.export.svg import blank_svg, schedule_svg

# Job 1 leaves the stages at 1, 6 and 7, and job 2 at 3, 4 and 6. A unit of time is 120 wide.
SHOP = Instance(2, [1, 2], [5, 1], [1, 2])


def picture(shop, **options):
    return ElementTree.fromstring(schedule_svg(schedule(shop), **options))


def bars(svg):
    """Each bar's tooltip, with its x, y and width."""
    return [
        (rect[0].text, *(float(rect.get(name)) for name in ("x", "y", "width")))
        for rect in svg.findall("{*}rect[{*}title]")
    ]


def texts(svg):
    return {(t.text, float(t.get("x")), float(t.get("y"))) for t in svg.findall("{*}text")}


def lines(svg):
    return [
        (*map(float, re.findall(r"[\d.]+", path.get("d"))), path.get("stroke"))
        for path in svg.findall("{*}path")
    ]


def test_bars_stand_at_their_times_and_the_short_ones_are_drawn_last():
    assert bars(picture(SHOP)) == [
        ("2 : 1 – 3", 210, 56, 240),
        ("1 : 0 – 1", 90, 56, 120),
        ("1 : 1 – 6", 210, 96, 600),
        ("2 : 3 – 4", 450, 136, 120),
        ("2 : 4 – 6", 570, 176, 240),
        ("1 : 6 – 7", 810, 176, 120),
    ]


def test_lanes_ticks_bars_and_the_length_are_labelled():
    svg = picture(SHOP)
    assert svg.get("viewBox") == "0 0 960 234"
    assert texts(svg) >= {
        ("n = 2, m = 2", 90, 20),
        ("U = 7", 930, 33),
        ("Stage 1", 80, 72),
        ("Stage 3", 80, 192),
        ("time", 80, 222),
        ("0", 90, 222),
        ("3.5", 510, 222),
        ("7", 930, 222),
        ("2", 330, 73),
    }
    tick, lane, length = (210, 44, 210, 208), (90, 84, 930, 84), (930, 38, 930, 204)
    assert {tick, lane, length} <= {line[:4] for line in lines(svg)}


def test_the_title_is_cut_or_left_out():
    shop = replace(SHOP, title="x" * 100)
    assert ("x" * 80 + " · n = 2, m = 2", 90, 20) in texts(picture(shop))
    assert "n = 2" not in "".join(picture(shop, with_title=False).itertext())


def test_a_name_is_shown_only_in_a_bar_that_has_room():
    svg = picture(replace(SHOP, names=["a rather long name", "b"]))
    assert texts(svg) >= {("1", 150, 73), ("1 a rather long name", 510, 113), ("2 b", 330, 73)}


def test_narrow_bars_have_their_numbers_above():
    svg = picture(Instance(3, [100, 2, 738], [0] * 3, [0] * 3))  # a unit is 1 wide
    assert {text for text in texts(svg) if text[2] == 51} == {("2", 191, 51)}


@pytest.mark.parametrize("last_beta", [1, 100, 10_000])
@pytest.mark.parametrize("is_mirrored", [False, True])
def test_every_bar_of_30_jobs_has_a_label_that_touches_no_other(last_beta, is_mirrored):
    beta = [*[1] * 29, last_beta]
    svg = picture(Instance(1, [0, 1, 2] * 10, beta[::-1] if is_mirrored else beta, [0] * 30))
    for top in (56, 96, 136):
        labels = [text for text in texts(svg) if text[0].isdigit() and top - 9 < text[2] < top + 24]
        assert sorted(int(text) for text, _x, _y in labels) == list(range(1, 31))
        above = sorted((x - 3 * len(text), x + 3 * len(text)) for text, x, y in labels if y < top)
        assert all(
            80 < one[0] and one[1] < other[0] and other[1] < 960 for one, other in pairwise(above)
        )


def test_a_lane_with_no_room_for_all_its_numbers_shows_some():
    svg = picture(Instance(1, [1] * 300, [0] * 300, [0] * 300))
    above = sorted(x for _text, x, y in texts(svg) if y == 51)
    assert len(above) > 30 and all(right - left > 8 for left, right in pairwise(above))


def test_the_critical_path_has_thick_frames():
    # 1 + 5 + 1 = 7: job 1 never waits, and ends last.
    rects = picture(SHOP).findall("{*}rect[{*}title]")
    thick = [rect[0].text for rect in rects if float(rect.get("stroke-width")) > 1]
    assert {"1 : 0 – 1", "1 : 1 – 6", "1 : 6 – 7"} == set(thick)


def test_a_bar_of_no_length_can_be_seen():
    assert [bar[3] for bar in bars(picture(Instance(1, [0], [0], [0])))] == [1.5] * 3


def test_a_blank_chart_has_a_line_for_each_unit_and_dark_ones_at_the_numbers():
    svg = ElementTree.fromstring(blank_svg(1, 40))
    grid = {x: colour for x, top, _x, bottom, colour in lines(svg) if (top, bottom) == (44, 164)}
    assert list(grid) == list(range(90, 931, 21)) and not bars(svg)
    dark = {x for x, colour in grid.items() if colour == "#6b727b"}
    assert dark == {x for text, x, _y in texts(svg) if text.isdigit()} == set(range(90, 931, 42))
