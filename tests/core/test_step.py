import pytest

from tests.shops import ARTICLE, TIES
from tracer import steps
from tracer.core.step import parse_detail
from tracer.errors import InputError

SORT_LINES = {"2a", "2b", "2c", "2d", "2e", "2f"}


def test_the_sort_is_lines_2a_to_2f():
    assert {step.label for step in steps(ARTICLE) if step.in_sort} == SORT_LINES


def test_stage_3_is_steps_5_and_6_and_only_they_have_a_u():
    trace = list(steps(ARTICLE))
    assert {step.label for step in trace if step.on_stage_3} == {"5", "6"}
    assert all(step.on_stage_3 == (step.U is not None) for step in trace)


def test_a_step_shows_only_the_variables_that_its_line_uses():
    *_, last_step_2 = (step for step in steps(ARTICLE) if step.label == "2")
    expected = {"1": "M k", "2": "M p", "3": "M p", "4": "M", "5": "M", "6": "M k"}
    expected |= dict.fromkeys(SORT_LINES, "M I J MIN NMIN")
    for step in steps(ARTICLE):
        names = "M" if step == last_step_2 else expected[step.label]
        assert list(step.variables) == names.split()


def test_an_equal_value_is_not_smaller():
    # V = 5 5 4. Pass 1 compares 5 and then 4 with 5; pass 2 compares 5 with 5.
    comparisons = [step.comparison for step in steps(TIES) if step.label == "2c"]
    assert comparisons == [(5, 5), (4, 5), (5, 5)]
    assert [comparison.smaller for comparison in comparisons] == [False, True, False]


def test_a_level_of_detail_is_read_in_any_case():
    assert [parse_detail(text) for text in ("step", "Pass", "LINE")] == ["step", "pass", "line"]
    with pytest.raises(InputError, match='"all" is not a level of detail'):
        parse_detail("all")
