import random
from dataclasses import replace
from decimal import Decimal
from itertools import count, permutations

import pytest
from hypothesis import given, settings

from tests.shops import ARTICLE, PUBLISHED_OPTIMA, instances
from tests.simulation import simulated_length
from tracer import Instance, optimize
from tracer.search.bounds import stage_bounds
from tracer.search.branch import BranchAndBound
from tracer.search.clock import Clock
from tracer.search.insertion import Inserter
from tracer.search.nodes import launched, may_end_by, rest_of
from tracer.search.optimizer import Search
from tracer.search.shop import Shop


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
    chance, top = random.Random(seed), 9 if seed % 3 else 5000
    return Instance(
        m, *([chance.randint(0, most) for _ in range(n)] for most in (top, top * m, top))
    )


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


@settings(max_examples=150)
@given(instances(7))
def test_every_claimed_optimum_is_one(instance):
    shop, result = Shop.of(instance), optimize(instance, time_limit=60)
    best = instance.ticks.time(min(enumerated(shop).values()) * shop.unit)
    assert result.optimal
    assert result.lower_bound <= result.length == best
    assert simulated_length(replace(instance, order=result.order)) == best


@settings(max_examples=60)
@given(instances(6))
def test_no_node_is_ruled_out_at_the_length_of_its_best_completion(instance):
    shop, best = Shop.of(instance), {}
    for order, length in enumerated(shop).items():
        for k in range(len(order) + 1):
            best[order[:k]] = min(best.get(order[:k], length), length)
    for start, length in best.items():
        rest, busy = rest_of(shop, list(shop.jobs)), [(0, 0)] * shop.m
        for job in start:
            busy = launched(shop, rest, busy, job)
            rest = rest_of(shop, [other for other in rest.jobs if other != job])
        assert may_end_by(shop, rest, busy, length)


@pytest.mark.parametrize("seed", range(60))
def test_branch_and_bound_alone_comes_down_to_the_optimum(seed):
    """With no heuristic to hide it, a dead end remembered wrongly would show here."""
    shop = Shop.of(random_shop(7, 1 + seed % 5, seed))
    best = min(enumerated(shop).values())
    for side in (shop, shop.mirror):
        tree, order = BranchAndBound(side, Clock(600)), list(side.jobs)
        while better := tree.find(plain_length(side, order) - 1, 10**9, order):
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
