import pytest

from tests.shops import ARTICLE, numbers
from tests.views.lines import in_style, plain
from tracer import Instance, steps
from tracer.views.steps.arrays import array_lines, variable_lines, visible_positions
from tracer.views.terminal.colours import FAINT, NOTE

STEPS = list(steps(ARTICLE))


def first(**wanted):
    return next(s for s in STEPS if all(getattr(s, name) == wanted[name] for name in wanted))


def drawn(step, width=50, shift=0, U=()):
    return plain(array_lines(step, 5, 10, U, width, shift))


@pytest.mark.parametrize(
    ("focus", "n", "capacity", "expected"),
    [
        ([2], 4, 4, "1 2 3 4"),
        ([1], 20, 4, "1 2 3 …"),
        ([20], 20, 4, "… 18 19 20"),
        ([10], 20, 5, "… 9 10 11 …"),
        ([10], 20, 4, "… 9 10 …"),
        ([3], 20, 5, "1 2 3 4 …"),
        ([2], 20, 1, "1 2 …"),
        ([5, 15], 20, 5, "… 5 … 15 …"),
    ],
)
def test_positions_grow_outwards_from_the_focus(focus, n, capacity, expected):
    assert " ".join(str(at or "…") for at in visible_positions(focus, n, capacity)) == expected


def test_placing_job_8_marks_p_the_new_entry_and_the_used_ones():
    step = first(label="3", M=7)
    assert drawn(step) == [
        "    1   2   3   4   5   6   7   8   9  10",
        "V   4  10  13  14  18  20  21  17   ·   ·",
        "L   2   1   3   4   6   7   5   8   ·   ·",
        "  └used─┘  ▲p                 new",
    ]
    V = array_lines(step, 5, 10, (), 50)[1]
    assert in_style(V, FAINT) == ["4", "10", "·", "·"] and in_style(V, f"bold {NOTE}") == ["17"]


def test_a_swap_marks_both_entries_unless_they_are_one():
    for I, marked in [(1, ["4", "10"]), (2, [])]:
        V = array_lines(first(label="2e", I=I), 5, 10, (), 80)[1]
        assert in_style(V, f"bold {NOTE}") == marked


@pytest.mark.parametrize(
    ("where", "markers"),
    [
        ({"label": "2a"}, ["  ▲IJ", " NMIN"]),
        ({"label": "2b"}, ["   ▲I  ▲J", " NMIN"]),
        ({"label": "4", "M": 10}, ["  └──────used───────┘"]),
        ({"label": "4", "M": 6}, [" used"]),
        ({"label": "5"}, ["U   ·   ·   ·   ·   ·   ·   ·   ·   ·   ·", "    ▲"]),
    ],
)
def test_markers_stand_under_their_entries_and_never_over_each_other(where, markers):
    assert drawn(first(**where))[3:] == markers


def test_a_row_of_us_grows_in_step_6():
    lines = drawn(first(label="6", k=2), U=numbers("9 12 14"))
    assert lines[3:] == ["U   9  12  14   ·   ·   ·   ·   ·   ·   ·", "       ▲k k+1"]


def test_the_articles_ten_entries_fit_40_columns():
    assert drawn(first(label="2", M=10), 38)[1].split() == "V 4 10 13 14 17 18 19 20 21 22".split()


@pytest.mark.parametrize(
    ("shift", "positions"),
    [(0, "… 5 6 7 …"), (-1, "… 4 5 6 …"), (-99, "1 2 3 4 …"), (99, "… 7 8 9 10")],
)
def test_a_narrow_view_shows_the_last_entry_or_looks_aside(shift, positions):
    lines = drawn(first(label="4", M=6), width=16, shift=shift)
    assert lines[0].split() == positions.split()
    assert lines[1].count("…") == positions.count("…")


def test_columns_widen_for_long_times():
    shop = Instance(2, [1, 1], ["100.25", 1], [1, 1])
    lines = plain(array_lines(next(steps(shop)), 2, 2, (), 80))
    assert lines[:2] == ["       1      2  position", "V 101.25      ·  leaves stage 2"]


def test_the_variables_follow_the_durations_of_the_job_in_hand():
    lines = variable_lines(first(label="3", M=7), ARTICLE)
    assert list(lines) == ["α = 2, β = 4, γ = 3", "A = 10 + 2 = 12", "jobs placed: M = 7"]
    assert list(variable_lines(first(label="6", k=4), ARTICLE)) == ["job 8: γ = 3", "k = 4"]
