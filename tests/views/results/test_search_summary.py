from dataclasses import replace

from tests.shops import ARTICLE
from tests.views.lines import plain
from tracer.core.time import Time
from tracer.search.optimizer import Result
from tracer.views.results.search_summary import comparison_lines, optimality_message

BEST = Result(
    length=Time("21.5"),
    order=(1, 2, 3, 5, 9, 7, 6, 8, 4, 10),
    initial_length=Time("24.3"),
    lower_bound=Time(21),
    bound_stage=1,
    optimal=True,
    rules={"johnson": Time(25), "neh": None},
)


def test_the_verdict_says_what_is_proved():
    assert "ruled out" in optimality_message(BEST)
    assert "meets the lower bound" in optimality_message(replace(BEST, lower_bound=BEST.length))
    assert "at most 0.5 too long" in optimality_message(replace(BEST, optimal=False))


def test_the_rules_are_compared_and_the_path_is_that_of_the_best_order():
    lines = [" ".join(line.split()) for line in plain(comparison_lines(ARTICLE, BEST, 100))]
    assert {"Length 24.3 → 21.5", "NEH not finished"} <= set(lines)
    assert "Johnson's three-stage variant 25" in lines
    assert lines[-1].endswith("= 21.5")
