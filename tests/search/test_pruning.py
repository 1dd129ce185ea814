"""A weak bound gives no wrong answer, only no proof. So these tests hold each to its strength."""

import random
from itertools import permutations
from math import ceil

import pytest

from tracer import Instance
from tracer.search.bounds import stage_bounds
from tracer.search.dominance import DominanceTable
from tracer.search.pruning import may_meet_deadline, slack_on_stage_2, stage_3_fits, summarize_jobs
from tracer.search.scaled_instance import Shop


def length_with_no_queue_after_stage_1(jobs):
    A = length = 0
    for alpha, beta, gamma in jobs:
        A += alpha
        length = max(length, A + beta + gamma)
    return length


@pytest.mark.parametrize("seed", range(20))
def test_the_outer_bounds_are_the_optima_of_shops_with_no_other_queue(seed):
    rng = random.Random(seed)
    alpha, beta, gamma = ([rng.randint(0, 9) for _ in range(5)] for _stage in range(3))
    first, _middle, last = stage_bounds(Instance(2, alpha, beta, gamma))
    forwards = permutations(zip(alpha, beta, gamma, strict=True))
    backwards = permutations(zip(gamma, beta, alpha, strict=True))
    assert first == min(map(length_with_no_queue_after_stage_1, forwards))
    assert last == min(map(length_with_no_queue_after_stage_1, backwards))


@pytest.mark.parametrize("last_beta", [6, 7, 8, 9])
def test_the_middle_bound_shares_work_and_idle_time_and_rounds_up(last_beta):
    shop = Instance(3, [4, 1, 2, 9], [5, 5, 5, last_beta], [2, 8, 2, 3])
    idle_at_start, idle_at_end = 1 + 3 + 7, 2 + 4 + 7
    assert stage_bounds(shop)[1] == ceil((idle_at_start + 15 + last_beta + idle_at_end) / 3)


# Job 1 has been launched: it holds one of the two processors until 6, and its γ is 3.
SHOP = Shop.of(Instance(2, [1, 2, 3], [5, 4, 6], [3, 1, 2]))
REMAINING = summarize_jobs(SHOP, [2, 3])
BUSY = [(0, 0), (6, 3)]


def test_the_slack_is_the_processors_time_less_the_work():
    # One can work from 3 and one from 6. Stage 3 needs 1 after one of them and 3 after the other.
    assert slack_on_stage_2(REMAINING, BUSY, 12) == (12 - 3) + (12 - 6) - (1 + 3) - (4 + 6)


def test_a_processor_with_no_time_for_any_job_adds_no_slack():
    # From 6 to 10, less 1 for stage 3, is too little for a β of 4.
    assert slack_on_stage_2(REMAINING, BUSY, 10) == (10 - 3) - 1 - (4 + 6)


def test_stage_3_needs_the_time_for_the_earliest_arrivals():
    # Jobs 1, 2 and 3 come at 6, 7 and 10 at best, and end at 9, 10 and 12.
    assert stage_3_fits(SHOP, REMAINING, BUSY, 12)
    assert not stage_3_fits(SHOP, REMAINING, BUSY, 11)


def test_stage_2_alone_can_prune_a_node():
    shop = Shop.of(Instance(1, [1, 1], [5, 5], [1, 1]))  # either order ends at 12
    remaining = summarize_jobs(shop, [1, 2])
    assert may_meet_deadline(shop, remaining, [(0, 0)], 12)
    assert not may_meet_deadline(shop, remaining, [(0, 0)], 11)


def queues(busy):
    """For each job on stage 2, the γ of it and of all that finish later, and when they can end."""
    for k, (free, _gamma) in enumerate(busy):
        size = sum(gamma for _free, gamma in busy[k:])
        yield size, free + size


def is_no_better(busy, failed, remaining, deadline):
    """The definition in dominance.py, with nothing packed."""
    for (free, _), (failed_free, _), head in zip(busy, failed, remaining.heads, strict=True):
        if failed_free > head and free < failed_free:
            return False
    for failed_size, failed_end in queues(failed):
        mattered = failed_end + remaining.total_gamma > deadline
        matched = any(size >= failed_size and end >= failed_end for size, end in queues(busy))
        if mattered and not matched:
            return False
    return True


@pytest.mark.parametrize("heavy", ["alpha", "beta", "gamma", "alpha gamma", "beta gamma"])
@pytest.mark.parametrize("scale", [1, 1000])
def test_packed_states_compare_as_plain_ones_do(heavy, scale):
    durations = {"alpha": [1, 1, 1, 1], "beta": [1, 2, 1, 2], "gamma": [1, 2, 1, 2]}
    for stage in heavy.split():
        durations[stage] = [20 * scale, 30 * scale, 7 * scale, 20 * scale + 1]
    shop = Shop.of(Instance(2, **durations))
    remaining, job_mask = summarize_jobs(shop, [3, 4]), 0b11000
    latest_free = sum(shop.alpha) + sum(shop.beta)
    rng = random.Random(1)

    def random_state():
        gammas = rng.sample(shop.gamma[1:], 2)
        return sorted((rng.randint(0, latest_free), gamma) for gamma in gammas)

    verdicts = set()
    for _ in range(300):
        failed, busy = random_state(), random_state()
        deadline = rng.randint(remaining.total_gamma, latest_free + sum(shop.gamma))
        dominance = DominanceTable(shop)
        dominance.add(job_mask, remaining, failed, deadline)
        ruled_out = dominance.is_dominated(job_mask, busy)
        expected = is_no_better(busy, failed, remaining, deadline)
        if "gamma" in heavy and scale > 1:  # long queues are rounded, always to the safe side
            assert expected or not ruled_out
        else:
            assert ruled_out == expected
        assert not dominance.is_dominated(0b00110, busy)
        verdicts.add(ruled_out)
    assert verdicts == {True, False}
