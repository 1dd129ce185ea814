from dataclasses import replace

import pytest

from tests.shops import ARTICLE
from tests.simulation import simulated_length
from tests.views.lines import in_style, plain
from tracer import Instance, schedule
from tracer.views.charts.plots import plot_busy_shares, plot_length_against_m
from tracer.views.terminal.colours import NOTE

NO_WORK = Instance(1, [0], [0], [0])


def test_busy_bars_point_at_the_bottleneck():
    assert plain(plot_busy_shares(schedule(Instance(1, [2], [5], [3])), 26))[1:4] == [
        "Stage 1 ██░░░░░░░░  20%",
        "Stage 2 █████░░░░░  50% ◀",
        "Stage 3 ███░░░░░░░  30%",
    ]


def test_the_busiest_stage_is_told_from_the_one_that_sets_the_bound():
    legend = " ".join(plain(plot_busy_shares(schedule(Instance(1, [2], [5], [3])), 30))[4:])
    assert legend.startswith("◀ the busiest") and "before and after its work" in legend


def test_with_no_work_there_is_no_bottleneck_and_a_column_is_a_sliver():
    assert plain(plot_busy_shares(schedule(NO_WORK), 17))[1] == "Stage 1 ░   0%"
    assert plain(plot_length_against_m(NO_WORK, 40, 4))[1] == "  ▁▁▁ ▁▁▁"


def test_columns_are_as_high_as_the_lengths():
    lines = plot_length_against_m(Instance(2, [0] * 4, [1] * 4, [0] * 4), 40, 5)
    assert plain(lines) == [
        "Length against m ".ljust(40, "─"),
        "  ███",
        "  ███ ███ ███ ▄▄▄",
        "U  4   2   2   1",
        "m  1  [2]  3   4",
    ]
    assert in_style(lines[2], NOTE) == ["███"]


@pytest.mark.parametrize(
    ("m", "width", "shown"),
    [
        (5, 17, "4 [5] 6"),
        (1, 17, "[1] 2 3"),
        (10, 17, "9 [10] 11"),
        (5, 16, "4 [5]"),
        (5, 1, "[5]"),
    ],
)
def test_the_current_m_stands_among_its_neighbours_with_the_simulated_lengths(m, width, shown):
    *_columns, U, ms = plain(plot_length_against_m(replace(ARTICLE, m=m), width, 6))
    assert ms.split()[1:] == shown.split()
    lengths = [simulated_length(replace(ARTICLE, m=int(m.strip("[]")))) for m in shown.split()]
    assert list(map(float, U.split()[1:])) == list(map(float, lengths))


def test_there_are_at_most_sixteen_columns():
    ms = plot_length_against_m(Instance(1, [1] * 30, [1] * 30, [1] * 30), 200, 6)[-1]
    assert ms.plain.split()[-1] == "16"
