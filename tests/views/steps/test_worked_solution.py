from dataclasses import replace

from tests.shops import ARTICLE, LAST_SORT
from tests.views.lines import plain
from tracer.views.steps.worked_solution import data_rows, worked_solution


def test_the_data_stand_in_launch_order_with_the_running_sum():
    assert data_rows(replace(LAST_SORT, order=(3, 1, 2))) == [
        ["job", 3, 1, 2],
        ["α", 3, 2, 2],
        ["β", 1, 5, 6],
        ["γ", 3, 1, 2],
        ["A", 3, 5, 7],
    ]


def test_a_formula_takes_two_lines_only_if_one_is_too_short():
    formula = "    V(k) = A(k) + β  →  V(1) = 2 + 5 = 7"
    assert formula in plain(worked_solution(LAST_SORT, "step", len(formula)))
    assert "    V(k) = A(k) + β" in plain(worked_solution(LAST_SORT, "step", len(formula) - 1))


def test_each_of_the_three_notes_is_said_once():
    notes = [line for line in plain(worked_solution(ARTICLE, "step", 120)) if "Note:" in line]
    assert len(notes) == len(set(notes)) == 3
