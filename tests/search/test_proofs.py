"""Each method that can end in a proof, alone and from a bad start, against trying every order."""

import random
from itertools import islice, permutations, product

import pytest

from tests.search.test_optimizer import plain_length
from tracer import Instance, optimize
from tracer.search import ends_first_search
from tracer.search.critical_jobs_search import SubsetSearch
from tracer.search.end_sequences import SearchDirection
from tracer.search.incumbent import Incumbent
from tracer.search.pruning import latest_finishes, summarize_jobs
from tracer.search.scaled_instance import Shop
from tracer.search.stage_2_packing import find_packings
from tracer.search.time_limit import Clock


def small_shop(seed):
    rng = random.Random(seed)
    m, longest_beta = rng.choice([2, 2, 3]), rng.choice([12, 30, 80])
    tops = (9, longest_beta, 9)
    return Shop.of(Instance(m, *([rng.randint(0, top) for _ in range(7)] for top in tops)))


def shortest(shop):
    return min(plain_length(shop, order) for order in permutations(shop.jobs))


@pytest.mark.parametrize("seed", range(30))
def test_the_critical_jobs_lead_to_the_optimum(seed):
    shop = small_shop(seed)
    incumbent = Incumbent(shop, list(shop.jobs))
    list(SubsetSearch(shop, incumbent, Clock(600)).search())
    assert plain_length(shop, incumbent.order) == incumbent.length == shortest(shop)


def test_easy_jobs_stay_out_of_the_proof():
    # Two of the three long jobs must share a processor: 1 + 50 + 50 + 1.
    shop = Shop.of(Instance(2, [1] * 13, [50] * 3 + [1] * 10, [1] * 13))
    incumbent = Incumbent(shop, list(shop.jobs))
    search = SubsetSearch(shop, incumbent, Clock(600))
    list(search.search())
    assert (incumbent.length, sorted(search.jobs)) == (102, [1, 2, 3])


def test_ends_first_search_leads_to_the_optimum():
    tried = 0
    for shop in map(small_shop, range(120)):
        incumbent = Incumbent(shop, list(shop.jobs))
        if ends_first_search.is_applicable(shop, incumbent.deadline):
            list(ends_first_search.EndsFirstSearch(shop, incumbent, 0, Clock(600)).search())
            assert plain_length(shop, incumbent.order) == incumbent.length == shortest(shop), shop
            tried += 1
    assert tried > 30


def test_ends_first_search_does_not_apply_where_a_job_may_have_a_processor_to_itself():
    shop = Shop.of(Instance(2, [1] * 4, [30, 10, 10, 10], [1] * 4))  # the three end at 32 alone
    assert ends_first_search.is_applicable(shop, 31) and not ends_first_search.is_applicable(
        shop, 32
    )


@pytest.mark.parametrize("max_idle", [3, 6, 9, 30])
def test_no_end_that_idles_little_enough_is_missed(max_idle):
    shop = Shop.of(Instance(2, [1, 2, 3, 5, 1], [20] * 5, [1] * 5))
    pairs = permutations([1, 2, 3, 4], 2)
    expected = {(a, b) for a, b in pairs if 2 * shop.alpha[a] + shop.alpha[b] <= max_idle}
    assert {
        tuple(end.jobs) for end in SearchDirection(shop).enumerate_ends([5], lambda: max_idle)
    } == expected


@pytest.mark.parametrize("seed", range(40))
def test_jobs_are_packed_if_and_only_if_they_can_be(seed):
    rng = random.Random(seed)
    beta, jobs = [rng.randint(1, 20) for _job in range(5)], list(range(5))
    opens, closes = ([rng.randint(0, 9) for _window in range(3)] for _side in range(2))
    slack = rng.randint(0, 3)
    closes = [close + (sum(beta) + sum(opens) - sum(closes)) // 3 for close in closes]
    closes[0] += sum(beta) + slack + sum(opens) - sum(closes)

    def fits(packing):
        ends = [
            start + sum(beta[job] for job in own) for start, own in zip(opens, packing, strict=True)
        ]
        return all(end <= close for end, close in zip(sorted(ends), sorted(closes), strict=True))

    every_way = (
        [[job for job in jobs if windows[job] == window] for window in range(3)]
        for windows in product(range(3), repeat=5)
    )
    found = {str(packing) for packing in find_packings(beta, jobs, opens, closes, slack) if packing}
    assert found == {str(packing) for packing in every_way if fits(packing)}


def test_the_last_jobs_must_finish_in_time_for_the_gaps_on_stage_3():
    # Job 1 takes stage 3 from 15 to 19. Before 20, a tail of 1 fits after it, and one of 3 not.
    shop = Shop.of(Instance(2, [1, 1, 1], [14, 2, 2], [4, 1, 2]))
    assert latest_finishes(summarize_jobs(shop, [2, 3]), [(0, 0), (15, 4)], 20) == [19, 13]


def test_a_busy_stage_2_is_proved_above_its_bound():
    """Job 1 has the least α and γ, but cannot be both first and last on a processor."""
    rng = random.Random(0)
    alpha, gamma = ([1, *(rng.randint(30, 60) for _job in range(39))] for _stage in range(2))
    beta = [rng.randint(200, 500) for _job in range(40)]
    result = optimize(Instance(3, alpha, beta, gamma), time_limit=120)
    assert result.optimal and result.length > result.lower_bound


def test_an_end_counts_the_wait_for_the_next_jobs():
    # Both processors are free by 3, and the next two jobs come at 2 + 4 and 2 + 4 + 5 at best.
    end = SearchDirection(Shop.of(Instance(2, [1, 1, 4, 5], [1, 1, 50, 50], [1] * 4))).evaluate_end(
        [1, 2]
    )
    assert (end.free_times, end.idle, end.idle_after) == ([6, 6], 6 + 6 - 2, 11 - 6)


def test_the_direction_that_gets_further_gets_more_slices():
    shop = small_shop(0)
    search = SubsetSearch(shop, Incumbent(shop, list(shop.jobs)), Clock(600))
    forwards, backwards = search.trees
    backwards.progress = 0.5
    turns = list(islice(search._allocate_slices(), 20))
    assert 0 < turns.count(forwards) < turns.count(backwards)
