from dataclasses import replace
from itertools import permutations
from random import Random

import pytest

from tests.simulation import simulated_length
from tracer import Instance, optimize
from tracer.views.results.search_summary import comparison_lines


@pytest.mark.parametrize("absent", [0, 2])
def test_on_two_machines_johnsons_rule_is_optimal_and_has_his_name(absent):
    random = Random(absent)
    for _case in range(15):
        columns = [[random.randint(1, 12) for _job in range(5)] for _stage in range(3)]
        columns[absent] = [0] * 5
        shop = Instance(1, *columns)
        best = min(simulated_length(replace(shop, order=o)) for o in permutations(range(1, 6)))
        result = optimize(shop)
        assert result.rules["johnson"] == best
        assert any(
            line.plain.startswith("Johnson's rule") for line in comparison_lines(shop, result, 80)
        )


def test_with_two_processors_it_is_only_the_variant():
    shop = Instance(2, [1, 2], [3, 4], [0, 0])
    assert any(
        "three-stage variant" in line.plain for line in comparison_lines(shop, optimize(shop), 80)
    )
