import pytest

from tests.shops import LAST_SORT
from tests.student import answer_of
from tracer.classroom.grading import grade_class
from tracer.classroom.returned import Returned
from tracer.classroom.variants import Variant


def sheet(source, V, note=""):
    return Returned(source, "ann", answer_of(LAST_SORT, {"V": V}), asked=3, note=note)


def grade(*sheets):
    return next(grade_class([Variant("ann", "Ann", LAST_SORT)], list(sheets)))


@pytest.mark.parametrize(
    ("V", "earned", "note"),
    [
        ([7, 8, 10], 3, ""),
        ([7, None, 10], 2, "Left blank: 1 of 3."),
        ([None, None, None], 0, "Left blank: 3 of 3."),
    ],
)
def test_a_blank_earns_nothing_and_raises_no_flag(V, earned, note):
    mark = grade(sheet("a", V))
    assert (mark.status, mark.score, mark.note, mark.flagged) == ("marked", earned / 3, note, False)


def test_of_equally_full_sheets_the_last_is_marked():
    mark = grade(sheet("a", [7, 8, 10]), sheet("b", [7, 8, 11]))
    assert mark.earned == 2 and mark.flagged and "a (1.00), b (0.67). Marked b" in mark.note


def test_every_doubt_about_a_student_reaches_the_teacher():
    mark = grade(sheet("a", [7, 8, 10], note="Odd."), Returned("b", "ann", note="Torn."))
    assert (mark.note, mark.flagged) == ("Odd. A sheet cannot be read: Torn.", True)
