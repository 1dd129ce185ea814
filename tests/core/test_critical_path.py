from fractions import Fraction

from hypothesis import given

from tests.shops import ARTICLE, LAST_SORT, instances
from tests.simulation import simulated_length
from tracer import Instance, schedule
from tracer.core.critical_path import critical_path, idle_times, stage_utilization


@given(instances())
def test_the_critical_path_runs_from_0_to_u_without_a_gap(shop):
    solved, time = schedule(shop), 0
    for stage, job, duration in critical_path(solved):
        assert solved.jobs[job - 1].start[stage - 1] == time
        time += duration
    assert time == simulated_length(shop)


def test_the_articles_sum_for_job_8_is_on_the_path():
    path = [(link.stage, link.job) for link in critical_path(schedule(ARTICLE))]
    assert path[:5] == [(1, 1), (1, 2), (1, 3), (2, 3), (2, 8)]


def test_busy_shares():
    assert stage_utilization(schedule(LAST_SORT)) == [
        Fraction(7, 13),
        Fraction(12, 26),
        Fraction(6, 13),
    ]


def test_nothing_is_busy_in_a_schedule_of_no_length():
    assert stage_utilization(schedule(Instance(2, [0], [0], [0]))) == [0, 0, 0]


def test_each_processor_is_idle_for_the_length_less_its_work():
    # U = 13. Processor 1 has jobs 1 and 3 (5 + 1), and processor 2 has job 2 (6).
    assert idle_times(schedule(LAST_SORT)) == [13 - 7, 13 - 6, 13 - 6, 13 - 6]
    assert idle_times(schedule(Instance(3, ["0.5", 1], [4, 2], [1, 0]))) == [4, 1.5, 3.5, 5.5, 4.5]
