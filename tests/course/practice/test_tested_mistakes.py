from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.simulated_students import KNOWN_MISTAKES
from tracer.core.timeline import Timeline
from tracer.course.practice import tested_mistakes
from tracer.course.practice.questions import build_question, question_points
from tracer.course.practice.targeted_instances import draw_example_instance, draw_practice_instance


def questions_testing(mistake, shop=LAST_SORT):
    timeline = Timeline(shop)
    asked = [build_question(timeline, decision) for decision in question_points(timeline)]
    return [
        f"{each.kind} {each.answer}"
        for each in asked
        if tested_mistakes.mistakes_tested_by(shop, each, [mistake])
    ]


# m = 2, A = 2 4 7, β = 5 6 1, γ = 1 2 3: finishes 7 10 8, L = 1 3 2, U = 8 11 13.
@pytest.mark.parametrize(
    ("mistake", "expected"),
    [
        ("alpha-not-summed", ["finish 10"]),  # job 3 waits for V(1) = 7 anyway
        ("sum-one-behind", ["finish 7", "finish 10"]),
        ("beta-of-previous-job", ["finish 8"]),
        ("no-wait-for-job", []),
        ("always-first", []),
        ("no-idle", []),
        ("no-queue", ["U 13"]),
        ("last-gamma-left-out", ["U 13"]),
        ("l-not-swapped", ["U 11", "U 13"]),
        ("no-final-sort", ["U 11"]),
        ("order-ignored", []),
    ],
)
def test_a_question_tests_a_mistake_only_where_its_rule_gives_something_else(mistake, expected):
    assert questions_testing(mistake) == expected


def test_the_first_round_cannot_tell_v_1_from_v_p():
    kinds = [each.split()[0] for each in questions_testing("always-first", ARTICLE)]
    assert kinds.count("processor") == ARTICLE.n - ARTICLE.m - 1


def test_a_launch_order_tests_whether_it_is_used():
    assert questions_testing("order-ignored", replace(LAST_SORT, order=(2, 1, 3)))


@pytest.mark.parametrize("mistake", KNOWN_MISTAKES)
def test_every_mistake_can_be_mastered(mistake):
    assert questions_testing(mistake, draw_example_instance(mistake))


def test_a_fresh_instance_tests_the_remembered_mistakes():
    shop = draw_practice_instance(["order-ignored", "no-final-sort"], m=3)
    assert shop.m == 3 and list(shop.order) != sorted(shop.order)
    assert questions_testing("no-final-sort", shop)
