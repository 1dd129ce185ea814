from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.views.lines import in_style, plain
from tracer import Instance, schedule
from tracer.views.steps.job_table import JobTable


def job_table(solved, placed, job, width):
    return JobTable(solved).lines(placed, job, width)[1:]


def test_jobs_stand_in_launch_order_and_only_those_placed_have_times():
    lines = job_table(schedule(replace(LAST_SORT, order=(3, 1, 2))), 2, 1, 80)
    assert plain(lines) == [
        "job          3  ▶1   2",
        "α            3   2   2  time on stage 1",
        "β            1   5   6  time on stage 2",
        "γ            3   1   2  time on stage 3",
        "A            3   5   ·  leaves stage 1",
        "finish       4  10   ·  leaves stage 2",
        "processor    1   2   ·  on stage 2",
    ]
    assert in_style(lines[2], "bold") == ["5"]


def test_long_names_are_cut():
    shop = replace(LAST_SORT, names=["a very long name", "b", "c"])
    assert plain(job_table(schedule(shop), 0, None, 80))[1].startswith("name       a very lo… ")


def test_times_with_decimals_are_never_cut():
    lines = plain(job_table(schedule(Instance(1, ["100.25"], [1], [1])), 1, None, 80))
    assert lines[5].startswith("finish     101.25 ")


@pytest.mark.parametrize(
    ("placed", "job", "shown"),
    [(0, None, "1 2 3 4 5 …"), (6, None, "… 4 5 6 7 …"), (1, 6, "… 4 5 ▶6 7 …")],
)
def test_a_narrow_table_follows_the_job_or_the_last_one_placed(placed, job, shown):
    assert job_table(schedule(ARTICLE), placed, job, 40)[0].plain.split()[1:] == shown.split()
