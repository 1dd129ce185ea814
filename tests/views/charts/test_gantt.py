from dataclasses import replace

import pytest

from tests.shops import LAST_SORT
from tests.views.lines import plain
from tracer import schedule
from tracer.views.charts.gantt import Gantt
from tracer.views.charts.lanes import Bar, Lane, build_lanes

MARGIN = len(" Stage 2·1 ")
THREE_CELLS_A_UNIT = Gantt(build_lanes(schedule(LAST_SORT)), 0, 13, MARGIN + 39)


def drawn(bars, cells=10, **options):
    """One lane of (start, end, job), a cell to a unit of time."""
    lane = Lane("", [Bar(start, end, job, 1, 1) for start, end, job in bars])
    return Gantt([lane, lane], 0, cells, cells + 2, **options).draw_lane(lane).plain[2:]


def axis(start, end, cells):
    return Gantt([Lane("", [])] * 2, start, end, cells + 2).draw_axis().plain


def test_bars_stand_at_their_times():
    assert plain(THREE_CELLS_A_UNIT.lines()) == [
        " Stage 1   ▏1    ▏2    ▏3       ··················",
        " Stage 2·1 ······▏1             ▏3 ···············",
        " Stage 2·2 ············▏2                ·········",
        " Stage 3   ·····················▏1 ▏3       ▏2",
        "           └0─────────────┴5─────────────┴10──────",
    ]


def test_only_the_jobs_placed_and_finished_so_far_are_drawn():
    lines = plain(replace(THREE_CELLS_A_UNIT, placed=2, finished=1).lines())
    assert [line.count("▏") for line in lines[:4]] == [2, 1, 1, 1]


def test_the_current_bar_and_its_lane_are_marked():
    lines = plain(replace(THREE_CELLS_A_UNIT, current=(2, 2)).lines())
    assert [line[0] for line in lines] == list("  ▶  ") and "▏2 ◀" in lines[2]


def test_a_window_cuts_the_bars_at_its_edges():
    window = replace(THREE_CELLS_A_UNIT, start=3, end=6, width=MARGIN + 39)
    assert window.lines()[0].plain[MARGIN:] == "▏2".ljust(13) + "▏3".ljust(26)


def test_a_narrow_chart_names_its_lanes_by_number():
    lines = plain(replace(THREE_CELLS_A_UNIT, width=38).lines())
    assert [line[:5].strip() for line in lines[:4]] == ["1", "2·1", "2·2", "3"]


def test_the_lower_lines_of_a_thick_lane_have_only_edges():
    line = THREE_CELLS_A_UNIT.draw_lane(THREE_CELLS_A_UNIT.lanes[0], labelled=False)
    assert plain([line]) == [" " * MARGIN + "▏     ▏     ▏"]


@pytest.mark.parametrize(
    ("bars", "options", "expected"),
    [
        ([(0, 4, 1)], {"critical": {(1, 1)}}, "╞1══······"),
        ([(0, 4, 1)], {"fill": "─"}, "▏1──······"),
        ([(0, 4, 1)], {"current": (1, 1)}, "▏1 ◀······"),
        ([(0, 3, 1)], {"current": (1, 1)}, "▏1 ·······"),
        ([(0, 0, 1), (0, 6, 2)], {}, "▏1▏2  ····"),
        ([(4, 10, 1), (10, 10, 2)], {}, "····▏1  ▏2"),
        ([(0, 0, 1), (0, 0, 2), (0, 5, 3)], {}, "12▏3 ·····"),
        ([(0, 1, 10), (1, 2, 11), (2, 4, 12)], {}, "▏▏12······"),
        ([(0, 4, 1), *[(3, 3, 2)] * 6, (3, 7, 3)], {}, "▏1 ▒▏3 ···"),
        ([(0, 10, 1), *[(10, 10, 2)] * 6], {}, "▏1       ▒"),
    ],
)
def test_a_bar_says_as_much_as_its_cells_allow(bars, options, expected):
    assert drawn(bars, **options) == expected


def test_bars_are_never_pushed_over_the_left_edge():
    assert drawn([(0, 1, 1), (1, 2, 2), (2, 3, 3)], cells=3) == "123"


def test_the_axis_says_that_there_is_more_to_the_left():
    assert axis(10, 30, 20) == " ‹┴10───────┴20───────"


def test_long_numbers_get_fewer_ticks():
    assert axis(0, 10, 30) == "  └0────┴2────┴4────┴6────┴8────"
    assert axis(0, 1_000_000, 30) == "  └0─────────────┴500000────────"


def test_finer_ticks_are_given_up_if_their_decimals_would_crowd_them():
    assert axis(10, 10.25, 28) == " ‹┴10────────┴10.1──────┴10.2─"
