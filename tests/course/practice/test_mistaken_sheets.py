from dataclasses import replace
from random import Random

import pytest

from tests import simulated_students as students
from tests.shops import LAST_SORT
from tests.simulation import launched, simulate
from tracer import Instance
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.report import check_answer
from tracer.course.practice.mistaken_sheets import (
    is_detectable,
    sheet_with_mistake,
    sheet_with_slip,
)
from tracer.course.practice.targeted_instances import draw_instances


@pytest.mark.parametrize("id", MISTAKES_BY_ID)
def test_each_mistake_is_detectable_on_its_fresh_instance_and_is_named(id):
    for seed in range(3):
        shop = next(draw_instances([id], Random(seed), n=5, m=2))
        assert id in check_answer(shop, sheet_with_mistake(shop, id)).mistakes


@pytest.mark.parametrize("id", ["no-idle", "no-queue", "no-wait-for-job", "no-final-sort"])
def test_the_sheet_is_that_of_a_simulated_student(id):
    shop = next(draw_instances([id], Random(0), n=6, m=2))
    own = students.work(shop, students.Habits(students.Mistake(id)), Random(0))
    sheet = sheet_with_mistake(shop, id)
    assert all(list(sheet.row(row)) == list(own[row]) for row in students.FULL)


def test_a_mistake_is_not_detectable_where_it_changes_nothing():
    assert is_detectable(LAST_SORT, "no-final-sort") and not is_detectable(
        LAST_SORT, "order-ignored"
    )
    assert not is_detectable(Instance(2, [1, 1, 1], [2, 4, 9], [1, 1, 1]), "no-final-sort")


def test_a_slip_is_worked_on_from():
    miscopied = replace(LAST_SORT, beta=[7, 6, 1])
    ends = simulate(2, launched(miscopied))
    assert list(sheet_with_slip(LAST_SORT, 1, 2).row("finish")) == [end[1] for end in ends]
