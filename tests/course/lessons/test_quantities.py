"""Every quantity, against the article's example."""

from dataclasses import replace
from decimal import Decimal

import pytest

from tests.shops import ARTICLE, LAST_SORT, TIES, numbers
from tests.simulation import simulated_length
from tracer.course.lessons.quantities import Evaluator
from tracer.errors import InputError

EVALUATOR = Evaluator(ARTICLE)
ROWS = {
    "alpha": "1 2 1 2 1 2 1 2 1 2",
    "beta": "9 1 9 8 14 9 10 4 5 5",
    "gamma": "2 5 1 0.5 0.3 0.2 0.8 3 2 1",
    "A": "1 3 4 6 7 9 10 12 13 15",
    "free": "0 0 0 0 0 4 10 13 14 17",
    "start": "1 3 4 6 7 9 10 13 14 17",
    "finish": "10 4 13 14 21 18 20 17 19 22",
    "processor": "1 2 3 4 5 2 1 3 4 3",
    "done": "12 9 14 14.5 23.3 20.2 23 20 22.2 24.3",
    "V": "4 10 13 14 17 18 19 20 21 22",
    "L": "2 1 3 4 8 6 9 7 5 10",
    "U": "9 12 14 14.5 20 20.2 22.2 23 23.3 24.3",
}


@pytest.mark.parametrize("name", ROWS)
def test_numbered_quantities(name):
    assert tuple(EVALUATOR.evaluate(f"{name} {k}") for k in range(1, 11)) == numbers(ROWS[name])


@pytest.mark.parametrize(
    ("expression", "value"),
    [
        ("n", "10"),
        ("m", "5"),
        ("total alpha", "15"),
        ("total beta", "74"),
        ("total gamma", "15.8"),
        ("length", "24.3"),
        ("length always-first", "23.3"),
        ("length order=1,2,3,5,9,7,6,8,4,10", "21.5"),
        ("length - optimum", "2.8"),
        ("bound", "21"),
        ("bound 1", "21"),  # all the α's, 15, and the least β + γ, 6
        ("bound 2", "19.1"),  # (74 + 15 + 6.3) / 5, up to the next tenth
        ("bound 3", "18.8"),  # all the γ's, 15.8, and the least α + β, 3
        ("A 3+beta 3-0,5", "12.5"),
        ("А 3", "4"),  # a Cyrillic А
    ],
)
def test_other_quantities(expression, value):
    assert EVALUATOR.evaluate(expression) == Decimal(value)


def test_the_length_with_another_m():
    assert EVALUATOR.evaluate("length m=2") == simulated_length(replace(ARTICLE, m=2))


def test_a_number_names_a_job_and_not_its_place_in_the_order():
    # Jobs 3 and 1 leave stage 1 at 3 and 5. Job 2 gets job 3's processor, free since 3 + 1.
    evaluator = Evaluator(replace(LAST_SORT, order=(3, 1, 2)))
    assert evaluator.fill_placeholders("{order}: {A 2}, {free 2}, {finish 2}") == "3 1 2: 7, 4, 13"


def test_whole_rows():
    assert EVALUATOR.fill_placeholders("{ V }; {Pi}") == f"{ROWS['V']}; {ROWS['L']}"


@pytest.mark.parametrize(
    ("sign", "true_for"),
    [("<", [11]), ("<=", [10, 11]), ("=", [10]), ("!=", [9, 11]), (">=", [9, 10]), (">", [9])],
)
def test_comparisons(sign, true_for):
    assert [number for number in (9, 10, 11) if EVALUATOR.holds(f"n {sign} {number}")] == true_for


@pytest.mark.parametrize(
    ("condition", "message"),
    [
        ("finish 0 = 1", "from 1 to 10"),
        ("finish 11 = 1", "from 1 to 10"),
        ("bound 4 = 1", "from 1 to 3"),
        *(
            (f"{text} = 1", "not a known quantity")
            for text in ("finish", "total V", "n 2", "optimum 1")
        ),
        ("length wrong = 1", "length m=3"),
        ("n", "not a comparison"),
        ("1 < n < 20", "not a comparison"),
    ],
)
def test_what_cannot_be_worked_out(condition, message):
    with pytest.raises(InputError, match=message):
        EVALUATOR.holds(condition)


def test_only_a_tie_gives_a_choice():
    assert EVALUATOR.tied_values("L 5") == {8}
    assert EVALUATOR.tied_values("finish 5") == EVALUATOR.tied_values("L 1 + 1") == set()
    assert Evaluator(TIES).tied_values("U 3") == {10}
