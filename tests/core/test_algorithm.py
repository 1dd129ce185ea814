from collections import Counter
from dataclasses import replace
from decimal import Decimal
from itertools import islice, pairwise

import pytest
from hypothesis import given

from tests.shops import ARTICLE, LAST_SORT, PUBLISHED_LENGTHS, TIES, instances, numbers
from tests.simulation import launched, simulate, simulated_length
from tracer import Instance, schedule, steps
from tracer.core.schedule import length


def operations(instance, *labels):
    return [step.operation for step in steps(instance) if step.label in labels]


def test_every_number_of_the_articles_example():
    placed = operations(ARTICLE, "1", "3")
    assert tuple(op.ready for op in placed) == numbers("1 3 4 6 7 9 10 12 13 15")
    assert tuple(op.end for op in placed) == numbers("10 4 13 14 21 18 20 17 19 22")
    assert [op.processor for op in placed] == [1, 2, 3, 4, 5, 2, 1, 3, 4, 3]
    *_, last = steps(ARTICLE)
    assert last.V == numbers("4 10 13 14 17 18 19 20 21 22")
    assert last.L == (2, 1, 3, 4, 8, 6, 9, 7, 5, 10)
    running = tuple(step.U for step in steps(ARTICLE) if step.on_stage_3)
    assert running == numbers("9 12 14 14.5 20 20.2 22.2 23 23.3 24.3")


def test_the_example_takes_613_steps():
    labels = Counter(step.label for step in steps(ARTICLE))
    assert (labels["2"], labels["2a"], labels["2c"], labels.total()) == (6, 39, 155, 613)
    assert [step.index for step in steps(ARTICLE)] == list(range(613))


def test_lines_come_in_the_order_of_the_table():
    labels = " ".join(step.label for step in steps(Instance(1, [1, 1], [1, 1], [1, 1])))
    assert labels == "1 2 3 4 2a 2b 2c 2d 2e 2f 2 5 6"


def test_nobody_waits_on_equal_times():
    waiters = [op.waiter for op in operations(ARTICLE, "3")]
    assert waiters == ["processor", "nobody", "job", "job", "job"]
    assert operations(ARTICLE, "6")[2].waiter == "nobody"


def test_the_last_job_is_sorted_in():
    assert schedule(LAST_SORT).length == 13


def test_the_sort_is_not_stable():
    *_, last = steps(TIES)
    assert (last.V, last.L) == ((4, 5, 5), (3, 2, 1))


def test_decimals_tie_exactly():
    shop = Instance(1, [0.1, 0.2], [0.2, 1], [0, 0])
    assert operations(shop, "3")[0].waiter == "nobody"


def test_the_largest_numbers_lose_no_digit():
    huge = "999999999999.99999999999999999999"
    shop = Instance(1, [huge], [huge], [huge])
    *_, last = steps(shop)
    assert str(last.U) == str(schedule(shop).length) == "2999999999999.99999999999999999997"


def test_steps_are_lazy_and_immutable():
    shop = Instance(5, [1] * 3000, [7] * 3000, [1] * 3000)  # 13 billion steps
    first, second = islice(steps(shop), 2)
    assert (first.V, second.V) == ((8,), (8, 9))
    with pytest.raises(AttributeError):
        first.M = 2


@pytest.mark.parametrize(("shop", "published"), PUBLISHED_LENGTHS)
def test_published_lengths(shop, published):
    *_, last = steps(shop)
    assert last.U == schedule(shop).length == length(shop) == published


@given(instances())
def test_the_simulation_agrees(shop):
    *_, last = steps(shop)
    assert last.U == length(shop) == simulated_length(shop)
    simulated = [end[1] for end in simulate(shop.m, launched(shop))]
    assert [op.end for op in operations(shop, "1", "3")] == simulated


@given(instances(most_jobs=12))
def test_the_fast_schedule_is_the_generators(shop):
    *_, last = steps(shop)
    fast = schedule(shop)
    assert (fast.V, fast.L, fast.length) == (last.V, last.L, last.U)
    assert fast.processor == tuple(op.processor for op in sorted(operations(shop, "1", "3")))
    assert fast.U == tuple(op.end for op in operations(shop, "5", "6"))
    positions = range(1, shop.n + 1)
    assert [fast.placement(k) for k in positions] == operations(shop, "1", "3")
    assert [fast.stage_3_operation(k) for k in positions] == operations(shop, "5", "6")


@given(instances())
def test_no_processor_does_two_jobs_at_once(shop):
    turns = {}
    for job in schedule(shop).jobs:
        assert job.end[0] <= job.start[1] and job.end[1] <= job.start[2]
        for stage in range(3):
            processor = (stage, job.processor if stage == 1 else 1)
            turns.setdefault(processor, []).append((job.start[stage], job.end[stage]))
    for spans in turns.values():
        assert all(first[1] <= second[0] for first, second in pairwise(sorted(spans)))


@given(instances())
def test_more_processors_never_lengthen_a_schedule(shop):
    assert length(replace(shop, m=shop.m + 1)) <= length(shop)


def test_times_print_as_written():
    shop = Instance(1, ["1e2", "0,50"], [Decimal("1.500"), "-0"], [1e-7, 0])
    assert f"{shop.alpha} {shop.beta} {shop.gamma[0]}" == "(100, 0.5) (1.5, 0) 0.0000001"
