from random import Random

import pytest

from tests.effort import slow_but
from tests.shops import ARTICLE, TIES
from tests.student import sheet_of
from tracer import Instance, schedule, steps
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.practice.questions import build_question, question_points
from tracer.course.practice.quiz import Quiz, diagnose, parse_typed_answer
from tracer.course.practice.random_instances import make_instance
from tracer.course.practice.targeted_instances import draw_practice_instance
from tracer.errors import InputError


def questions(shop, kind):
    timeline = Timeline(shop)
    return [
        build_question(timeline, asked) for asked in question_points(timeline) if asked.kind == kind
    ]


SIZES = [(4, 2), (6, 2), (8, 3), (10, 5), (12, 10), (30, 2), (30, 10)]


def assert_shows_everything(shop):
    for label in "36":
        waiters = {step.operation.waiter for step in steps(shop) if step.label == label}
        assert waiters >= {"job", "processor"}
    sheet = sheet_of(shop)
    assert tuple(sheet["L"]) != shop.order and len(set(sheet["V"])) == shop.n
    for mistake in ("always-first", "l-not-swapped", "stage3-in-launch-order"):
        assert sheet_of(shop, mistake)["U"][-1] != sheet["U"][-1]


@pytest.mark.parametrize(("n", "m"), slow_but(SIZES, quick=SIZES[:4]))
def test_made_instances_show_every_branch_and_are_equally_hard(n, m):
    shops = [make_instance(n, m, Random(seed)) for seed in range(6)]
    for shop in shops:
        assert_shows_everything(shop)
    idle = {
        tuple(s.label for s in steps(shop) if s.label in "36" and s.operation.waiter == "processor")
        for shop in shops
    }
    assert len(idle) == 1 and len(set(shops)) == 6


def test_a_fresh_instance_takes_m_and_an_order():
    shop = draw_practice_instance([], 3, [5, 1, 4, 2, 6, 3])
    assert (shop.m, shop.order) == (3, (5, 1, 4, 2, 6, 3))
    assert_shows_everything(shop)


@pytest.mark.parametrize(("n", "m"), [(5, 5), (5, 4), (5, 1), (31, 3)])
def test_an_impossible_size_is_refused(n, m):
    with pytest.raises(InputError, match=f"n = {n}, m = {m}"):
        make_instance(n, m, Random(0))


def test_the_questions_on_the_articles_example():
    def answers(kind):
        return " ".join(str(asked.answer) for asked in questions(ARTICLE, kind))

    assert answers("finish") == "10 4 13 14 21 18 20 17 19 22"
    assert answers("processor") == "2 1 3 4 3"
    assert answers("U") == "9 12 14 14.5 20 20.2 22.2 23 23.3 24.3"
    assert answers("waiter").startswith("2 3 1 1 1 2 2 3")
    swaps = [str(s.NMIN) for s in steps(ARTICLE) if s.label == "2e" and s.I != s.NMIN]
    assert answers("minimum").split() == swaps


def test_either_side_of_a_tie_is_right():
    shop = Instance(3, [0] * 4, [5, 4, 4, 1], [1] * 4)
    assert [questions(shop, "minimum")[0].accepts(Time(k)) for k in (1, 2, 3)] == [
        False,
        True,
        True,
    ]
    assert [questions(shop, "processor")[0].accepts(Time(k)) for k in (1, 2, 3)] == [
        False,
        True,
        True,
    ]


def test_wrong_tries_climb_from_diagnosis_to_the_worked_step():
    quiz, (first, second, _third) = Quiz(), questions(TIES, "finish")
    outcomes = [quiz.answer(first, Time(value)) for value in (99, 99, 98, 99, 97)]
    assert outcomes == ["diagnosis", "diagnosis", "hint", "diagnosis", "worked"]  # repeats are free
    assert quiz.answer(second, Time(5)) == "right"
    assert (quiz.asked["finish"], quiz.right_first_time["finish"]) == (2, 1)


@pytest.mark.parametrize(
    ("kind", "number", "value", "words"),
    [
        ("finish", 1, "3", "may be: α not summed. Your 3 is 2 + 1. Job 2 enters stage 1 at 1"),
        ("U", 4, "17.5", "Job 8 leaves stage 2 at 17, and stage 3 is free at 14.5."),
        (
            "finish",
            3,
            "20",
            "Not 20. The cause is unknown. It is as if β4 were 14, which is job 5's",
        ),
        ("U", 9, "24", "rounded"),
        ("processor", 0, "4", "not the processor that frees first"),
    ],
)
def test_a_wrong_try_gets_the_checkers_explanation(kind, number, value, words):
    assert words in diagnose(schedule(ARTICLE), questions(ARTICLE, kind)[number], Time(value))


def test_a_diagnosis_names_the_mistake_but_not_the_answer():
    told = diagnose(schedule(ARTICLE), questions(ARTICLE, "finish")[7], Time(16))
    assert "V(1)" in told and "17" not in told
    assert "L(p)" in diagnose(schedule(ARTICLE), questions(ARTICLE, "processor")[4], Time(8))


@pytest.mark.parametrize(("kind", "text"), [("U", "9..2"), ("minimum", "1,5")])
def test_a_typing_error_is_no_try(kind, text):
    with pytest.raises(InputError):
        parse_typed_answer(questions(ARTICLE, kind)[0], text)
