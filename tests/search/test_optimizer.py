import random
from dataclasses import replace
from decimal import Decimal
from itertools import count, islice, permutations

import pytest
from hypothesis import given, settings

from tests.effort import scaled
from tests.shops import ARTICLE, PUBLISHED_OPTIMA, instances
from tests.simulation import simulated_length
from tracer import Instance, optimize
from tracer.errors import InputError
from tracer.search import branch_and_bound, dispatch_rules
from tracer.search.bounds import stage_bounds
from tracer.search.branch_and_bound import BranchAndBound
from tracer.search.insertion import Inserter
from tracer.search.iterated_greedy import IteratedGreedy
from tracer.search.optimizer import Search
from tracer.search.pruning import launch_job, may_meet_deadline, summarize_jobs
from tracer.search.scaled_instance import Shop
from tracer.search.time_limit import Clock


def found(tree, deadline, hint):
    return next(filter(None, tree.find(deadline, hint)), None)


def plain_length(shop, order):
    free, ends, A, U = [0] * shop.m, [], 0, 0
    for job in order:
        A += shop.alpha[job]
        free.sort()
        free[0] = max(free[0], A) + shop.beta[job]
        ends.append((free[0], shop.gamma[job]))
    for end, gamma in sorted(ends):
        U = max(U, end) + gamma
    return U


def enumerated(shop):
    return {order: plain_length(shop, order) for order in permutations(shop.jobs)}


def random_shop(n, m, seed):
    rng, top = random.Random(seed), 9 if seed % 3 else 5000
    return Instance(m, *([rng.randint(0, most) for _ in range(n)] for most in (top, top * m, top)))


def test_the_articles_example():
    result = optimize(ARTICLE, time_limit=60)
    assert (result.initial_length, result.length) == (Decimal("24.3"), Decimal("21.5"))
    assert (result.lower_bound, result.optimal) == (21, True)


@pytest.mark.parametrize(("shop", "published"), PUBLISHED_OPTIMA)
def test_published_optima(shop, published):
    result = optimize(shop, time_limit=60)
    assert (result.length, result.optimal) == (published, True)


def test_the_case_on_which_johnsons_bound_fails():
    shop = Instance(2, [2, 1], [7, 3], [2, 3])
    assert max(stage_bounds(shop)) <= optimize(shop).length == 11


@settings(max_examples=scaled(150))
@given(instances(7))
def test_every_claimed_optimum_is_one(instance):
    shop, result = Shop.of(instance), optimize(instance, time_limit=60)
    best = instance.ticks.time(min(enumerated(shop).values()) * shop.unit)
    assert result.optimal
    assert result.lower_bound <= result.length == best
    assert simulated_length(replace(instance, order=result.order)) == best


@settings(max_examples=60)
@given(instances(6))
def test_no_node_is_pruned_at_the_length_of_its_best_completion(instance):
    shop, best = Shop.of(instance), {}
    for order, length in enumerated(shop).items():
        for k in range(len(order) + 1):
            best[order[:k]] = min(best.get(order[:k], length), length)
    for start, length in best.items():
        remaining, busy = summarize_jobs(shop, list(shop.jobs)), [(0, 0)] * shop.m
        for job in start:
            busy = launch_job(shop, remaining, busy, job)
            remaining = summarize_jobs(shop, [other for other in remaining.jobs if other != job])
        assert may_meet_deadline(shop, remaining, busy, length)


@pytest.mark.parametrize("seed", range(scaled(60)))
def test_branch_and_bound_alone_comes_down_to_the_optimum(seed):
    """With no heuristic to hide it, a dead end remembered wrongly would show here."""
    shop = Shop.of(random_shop(7, 1 + seed % 5, seed))
    best = min(enumerated(shop).values())
    for side in (shop, shop.mirror):
        tree, order = BranchAndBound(side, Clock(600)), list(side.jobs)
        while better := found(tree, plain_length(side, order) - 1, order):
            assert plain_length(side, better) < plain_length(side, order)
            order = better
        assert plain_length(side, order) == best


@given(instances())
def test_insertion_finds_the_best_position(instance):
    shop = Shop.of(instance)
    job, *order = instance.order
    best = min(plain_length(shop, [*order[:k], job, *order[k:]]) for k in range(instance.n))
    assert Inserter(shop, Clock(600)).insert(order, job) == plain_length(shop, order) == best


def test_the_rules_are_the_textbook_ones():
    # Totals 10, 14, 9; α + β = 9, 9, 4; β + γ = 5, 13, 7.
    shop = Instance(1, [5, 1, 2], [4, 8, 2], [1, 5, 5])
    orders = {"shortest-first": (3, 1, 2), "longest-first": (2, 1, 3), "johnson": (3, 2, 1)}
    lengths = {rule: simulated_length(replace(shop, order=order)) for rule, order in orders.items()}
    assert lengths.items() <= optimize(shop).rules.items()


def test_a_seed_repeats_its_run():
    shop = random_shop(11, 3, 5)
    assert optimize(shop, seed=7, time_limit=60) == optimize(shop, seed=7, time_limit=60)


@pytest.mark.parametrize("checks", [0, 3, 200])
def test_a_search_that_is_stopped_gives_a_true_order_and_claims_nothing(checks):
    shop, calls = random_shop(60, 10, 1), count()
    result = Search(shop, 600, should_stop=lambda: next(calls) >= checks).run()
    assert (
        result.length
        == simulated_length(replace(shop, order=result.order))
        <= result.initial_length
    )
    assert (result.optimal, result.rules["neh"]) == (False, None)


@pytest.mark.parametrize("seconds", [-1, float("nan")])
def test_a_senseless_time_limit_is_refused(seconds):
    with pytest.raises(InputError, match=f"The time limit is {seconds}"):
        optimize(ARTICLE, time_limit=seconds)


@pytest.mark.parametrize(
    ("shop", "stage"),
    [
        (Instance(2, [9, 9, 9], [1, 1, 1], [1, 1, 1]), 1),
        (Instance(2, [1, 1, 1], [9, 9, 9], [1, 1, 1]), 2),
        (Instance(2, [1, 1, 1], [1, 1, 1], [9, 9, 9]), 3),
    ],
)
def test_the_bound_is_credited_to_the_bottleneck(shop, stage):
    assert optimize(shop).bound_stage == stage


def test_johnsons_rule_gives_the_published_order():
    # Two machines, as in tests/shops.py: with β = 0, the heads are α and the tails γ.
    shop = Shop.of(Instance(1, [4, 3, 5, 7, 8], [0] * 5, [2, 5, 1, 3, 6]))
    assert dispatch_rules.johnson(shop) == [2, 5, 4, 1, 3]


@pytest.mark.parametrize("seed", range(20))
def test_insertion_keeps_to_the_positions_it_is_given(seed):
    shop = Shop.of(random_shop(12, 1 + seed % 4, seed))
    job, *order = shop.jobs
    positions = random.Random(seed).sample(range(12), 4)
    best = min(plain_length(shop, [*order[:k], job, *order[k:]]) for k in positions)
    assert Inserter(shop, Clock(600)).insert(order, job, positions) == best
    assert order.index(job) in positions
    assert plain_length(shop, order) == best


def test_among_equal_lengths_insertion_takes_the_least_idle():
    # Either order ends at 14, but stage 2 is done at 4 with job 1 first, and at 5 with job 2.
    shop = Shop.of(Instance(1, [1, 2], [2, 1], [6, 5]))
    assert plain_length(shop, [1, 2]) == plain_length(shop, [2, 1])
    for order, job in ([1], 2), ([2], 1):
        Inserter(shop, Clock(600)).insert(order, job)
        assert order == [1, 2]


@pytest.mark.parametrize("seed", range(6))
def test_iterated_greedy_alone_finds_the_optimum_of_a_small_shop(seed):
    shop = Shop.of(random_shop(6, 2, seed))
    greedy = IteratedGreedy(shop, list(shop.jobs), seed, Clock(600))
    lengths = []
    for _ in range(150):
        greedy.step()
        lengths.append(plain_length(shop, greedy.current_order()))
    assert min(lengths) == min(enumerated(shop).values())


def test_iterated_greedy_keeps_every_job_and_a_true_length_on_a_large_shop():
    shop = Shop.of(random_shop(40, 4, 3))
    start = list(shop.jobs)
    greedy = IteratedGreedy(shop, start, 0, Clock(600))
    for _ in range(60):
        greedy.step()
        assert sorted(greedy.current_order()) == start
        assert plain_length(shop, greedy.current_order()) <= greedy.length
    assert greedy.length < plain_length(shop, start)
    greedy.reverse()
    for _ in range(2):  # from the shop and from its mirror
        greedy.restart_from(start)
        assert (greedy.current_order(), greedy.length) == (start, plain_length(shop, start))
        greedy.reverse()


def test_branch_and_bound_pauses_and_then_goes_on_to_the_proof():
    shop = Shop.of(ARTICLE)  # in tenths, so the optimum is 215
    tree, hint = BranchAndBound(shop, Clock(600)), list(shop.jobs)
    assert next(BranchAndBound(shop, Clock(600)).find(214, hint)) is None
    assert plain_length(shop, found(tree, 215, hint)) == 215
    assert found(tree, 214, hint) is None


def test_branch_and_bound_first_tries_the_job_that_can_start_soonest():
    # Job 2 has the least α. It holds stage 2 until 6, which jobs 3 and 4 can make, so the hint
    # decides between them. Job 1 could not start until 7.
    shop = Shop.of(Instance(1, [6, 1, 2, 5], [1, 5, 1, 1], [1, 1, 1, 1]))
    order = found(BranchAndBound(shop, Clock(600)), 100, hint=[1, 4, 3, 2])
    assert order[:2] == [2, 4]


def proves_in_short_turns(shop, deadline):
    tree = BranchAndBound(shop, Clock(600))
    turns = (list(islice(tree.find(deadline, list(shop.jobs)), 1)) for _turn in range(200))
    return [] in turns


def test_short_turns_add_up_to_a_proof_unless_memory_runs_out(monkeypatch):
    shop = Shop.of(ARTICLE)
    assert proves_in_short_turns(shop, 214)
    monkeypatch.setattr(branch_and_bound, "_MAX_MEMORY", 0)
    assert not proves_in_short_turns(shop, 214)
