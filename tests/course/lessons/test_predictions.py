"""The questions that a lesson's predict task asks, on the article's example."""

import pytest

from tests.shops import ARTICLE, TIES
from tracer.core.timeline import Timeline
from tracer.course.lessons.step_names import find_step
from tracer.course.practice.questions import QuestionPoint, build_question, question_points


def asked(kind, step_name, shop=ARTICLE):
    timeline = Timeline(shop)
    return build_question(timeline, QuestionPoint(kind, find_step(timeline, step_name)))


@pytest.mark.parametrize(
    ("kind", "step_name", "prompt", "hint", "answer"),
    [
        ("finish", "step 1 for job 2", "at 1, with α = 2, β = 1. When", "A(2) = 3 and finds", 4),
        ("finish", "step 3 for job 8", "at 10, with α = 2", "A(8) = 12 and V(3) = 13", 17),
        ("minimum", "step 2e", "V(1) to V(5)", "position 1 on", 2),
        ("processor", "step 2 for job 10", "gets job 10", "V(5)", 3),
        ("waiter", "step 3 for job 8", "Who waits on stage 2", "V(3)", 1),
        ("waiter", "step 3 for job 6", "Who waits on stage 2", "A(6) = 9", 2),
        ("waiter", "step 3 for job 7", "Who waits on stage 2", "A(7) = 10", 3),
        ("U", "step 5", "Job 2 goes first", "V(1) = 4", 9),
        ("U", "step 6 for job 8", "U = 14.5, and job 8", "V(5) = 17", 20),
        ("waiter", "step 6 for job 8", "Who waits on stage 3", "V(5) = 17", 2),
    ],
)
def test_a_question_quotes_the_articles_numbers(kind, step_name, prompt, hint, answer):
    it = asked(kind, step_name)
    assert prompt in it.prompt and hint in it.hint
    assert [number for number in range(25) if it.accepts(number)] == [answer]


def test_what_is_shown_gives_nothing_away():
    placing = asked("finish", "step 3 for job 6").shown
    assert (placing.V, placing.L, placing.M) == ((4, 10, 13, 14, 21), (2, 1, 3, 4, 5), 5)
    sorting = asked("minimum", "step 2e").shown
    assert (sorting.label, sorting.V, sorting.NMIN) == ("2a", (10, 4, 13, 14, 21), None)
    assert asked("U", "step 6").shown.U == 9


def test_either_of_two_equal_minima_is_right():
    tied = asked("minimum", "step 2e in sort 1, pass 2", TIES)  # V = 4 5 5
    assert [position for position in (1, 2, 3) if tied.accepts(position)] == [2, 3]


def test_a_minimum_is_asked_for_at_the_swap():
    timeline = Timeline(ARTICLE)
    minima = [position for kind, position in question_points(timeline) if kind == "minimum"]
    assert {timeline[position].label for position in minima} == {"2e"}
