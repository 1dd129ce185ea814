from dataclasses import replace
from random import Random

import pytest

from tests import simulated_students as students
from tests.effort import scaled
from tests.shops import LAST_SORT
from tests.simulated_students import every_order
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
def test_each_mistakes_sheet_is_that_of_a_simulated_student_and_is_named(id):
    """The student shares no rule with the program, which both writes and diagnoses the sheet."""
    habits = [students.Habits(mistake) for mistake in students.ways_throughout(id)]
    if id in students.NOTATIONS:
        habits = [students.Habits(notation=id)]
    for seed in range(scaled(3)):
        shop = next(draw_instances([id], Random(seed), n=5, m=2))
        sheet = sheet_with_mistake(shop, id)
        rows = {row: list(sheet.row(row)) for row in students.FULL}
        if id == "l-not-swapped":  # this student misreads the processors through that L too
            del rows["processor"]
        papers = (
            paper for each in habits for paper in students.Pupil(shop, each).papers(every_order)
        )
        assert any(students.only(paper, rows) == rows for paper in papers)
        assert id in check_answer(shop, sheet).mistakes


def test_a_mistake_is_not_detectable_where_it_changes_nothing():
    assert is_detectable(LAST_SORT, "no-final-sort") and not is_detectable(
        LAST_SORT, "order-ignored"
    )
    assert not is_detectable(Instance(2, [1, 1, 1], [2, 4, 9], [1, 1, 1]), "no-final-sort")


def test_a_slip_is_worked_on_from():
    miscopied = replace(LAST_SORT, beta=[7, 6, 1])
    ends = simulate(2, launched(miscopied))
    assert list(sheet_with_slip(LAST_SORT, 1, 2).row("finish")) == [end[1] for end in ends]
