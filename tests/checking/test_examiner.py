"""What an examiner would do with a misreading, with trivial work, and with V and L alone."""

import json
from dataclasses import replace
from itertools import accumulate
from random import Random

import pytest

from tests import simulated_students as students
from tests import weak_students
from tests.shops import ARTICLE
from tests.simulated_students import FAULTLESS, FULL, Habits, Mistake
from tracer import Instance, check

# It has a choice of processor, a sort, and both a queue and idle time on stage 3.
SHOP = Instance(3, [2, 1, 3, 1, 2, 4, 1, 3], [9, 14, 5, 11, 8, 3, 12, 7], [4, 2, 5, 1, 3, 2, 5, 1])


def sheet_of(habits, shop=SHOP, rows=FULL):
    return students.only(students.work(shop, habits, Random(0)), rows)


def wrong_cells(report):
    return [(entry.field, entry.position) for entry in report.entries if entry.verdict == "wrong"]


def test_work_that_huge_numbers_made_trivial_earns_only_its_right_entries():
    sheet = sheet_of(Habits(invented_finishes=(900, 800, 100)))
    sheet["U"] = list(accumulate((SHOP.gamma[job - 1] for job in sheet["L"][1:]), initial=1000))
    report = check(SHOP, sheet)
    assert report.count("carried") > 20
    assert report.score == pytest.approx(report.count("right") / 40)
    assert report.missing_decisions == ("the choice of a processor", "the comparison of step 6")


def test_one_huge_slip_keeps_the_carried_credit_whatever_it_leaves_to_decide():
    sheet = sheet_of(Habits(slip=students.Slip("U", 0, 900)))
    assert check(SHOP, sheet).score == pytest.approx(39 / 40)


def test_two_huge_slips_keep_it_and_a_third_loses_it():
    def score(*finishes):
        sheet = sheet_of(Habits(slip=students.Slip("U", 0, 2000), invented_finishes=finishes))
        return check(SHOP, sheet).score

    assert score(900) == pytest.approx(38 / 40) and score(900, 800) < 0.5


@pytest.mark.parametrize(
    "mistake",
    [
        Mistake("rows-swapped", way="alpha gamma"),
        Mistake("order-inverted"),
        Mistake("wrong-m", way="one more"),
        Mistake("wrong-m", way="one fewer"),
    ],
)
def test_a_misreading_costs_one_entry(mistake):
    shop = replace(SHOP, order=[2, 3, 1, 5, 6, 4, 7, 8])
    report = check(shop, sheet_of(Habits(mistake), shop))
    assert report.mistakes == [mistake.id] and report.score == pytest.approx(39 / 40)


def test_a_single_processor_is_named_and_earns_no_carried_credit():
    report = check(SHOP, sheet_of(Habits(Mistake("wrong-m", way="only one"))))
    assert report.mistakes == ["wrong-m"]
    assert report.score == pytest.approx(report.count("right") / 40)


def test_without_a_finish_row_the_cross_is_on_the_job_whose_time_is_wrong():
    sheet = sheet_of(Habits(slip=students.Slip("finish", 7, -10)), rows=("V", "L", "U"))
    true_time = sheet_of(FAULTLESS)["finish"][7]
    report = check(SHOP, sheet)
    assert wrong_cells(report) == [("V", sheet["L"].index(8) + 1)]
    assert f"{true_time - 10} for job 8; its time is {true_time}." in report.first_error.text

    sheet["V"][sheet["L"].index(8)] = true_time
    assert check(SHOP, sheet).score >= report.score


def test_the_expected_values_form_one_solution_when_processors_tie():
    for number in range(60):
        case = weak_students.few_slips("many ties", Random(number))
        expected = {row: [] for row in FULL}
        entries = [e for e in check(case.instance, case.sheet).entries if e.field in FULL]
        for entry in sorted(entries, key=lambda entry: entry.position):
            expected[entry.field].append(entry.expected)
        assert students.is_right(case.instance, expected), str(case)


def test_a_downward_sort_is_crossed_in_v_and_not_in_the_sums_that_follow_from_it():
    shop = Instance(2, [1, 1, 1, 1, 1], [4, 9, 7, 6, 8], [3, 2, 1, 4, 6])
    report = check(shop, sheet_of(Habits(Mistake("sorted-descending")), shop))
    assert report.mistakes == ["sorted-descending"]
    assert {field for field, _position in wrong_cells(report)} == {"V"}


def test_an_answer_alone_is_read_alike_under_any_name(tracer, folder):
    outputs = set()
    for name in ("mine.txt", "mine.yaml"):
        (folder / name).write_text("V: 7 8 10\nL: 1 3 2\nU(3) = 13\n", encoding="utf-8")
        result = tracer(f"check three-jobs {name}")
        assert result.status == 0
        outputs.add(result.out)
    assert len(outputs) == 1


def test_the_teacher_is_told_of_a_sheet_that_left_nothing_to_decide(tracer, folder):
    student = {"id": "ann-1a2b3c", "student": "Ann", "m": SHOP.m}
    student |= {stage: list(getattr(SHOP, stage)) for stage in ("alpha", "beta", "gamma")}
    (folder / "class").mkdir()
    record = {"format": 1, "jobs": 8, "m": 3, "seed": 0, "students": [student]}
    (folder / "class" / "class.yaml").write_text(json.dumps(record, default=int), encoding="utf-8")
    habits = Habits(slip=students.Slip("U", 0, 2000), invented_finishes=(900, 800))
    sheet = "\n".join(f"{row}: {values}" for row, values in sheet_of(habits).items())
    (folder / "ann-1a2b3c.txt").write_text(sheet, encoding="utf-8")
    tracer("grade class ann-1a2b3c.txt --out marks.csv")
    assert "leave out: the choice of a processor" in (folder / "marks.csv").read_text("utf-8-sig")


def test_a_habit_that_looks_like_a_misreading_is_named_first_and_keeps_its_price():
    sheet = sheet_of(Habits(Mistake("no-wait-for-processor")), ARTICLE, rows=["finish"])
    assert sheet == sheet_of(Habits(Mistake("wrong-m", way="one more")), ARTICLE, rows=["finish"])
    report = check(ARTICLE, sheet)
    assert report.mistakes[0] == "no-wait-for-processor" and "wrong-m" in report.mistakes
    assert report.count("wrong") == 3 and not any(cause.certain for cause in report.causes)


def test_a_habit_in_nine_entries_of_nine_is_said_plainly_though_a_broader_one_fits_too():
    sheet = sheet_of(Habits(Mistake("no-idle")), ARTICLE, rows=["U"])
    report = check(ARTICLE, {"U": [round(U, 1) for U in sheet["U"]]})
    assert {cause.id: cause.certain for cause in report.causes} == {
        "no-idle": True,
        "min-for-max": False,
    }


def test_a_row_that_is_left_out_makes_no_decision_missing():
    sheet = sheet_of(Habits(invented_finishes=(900, 800, 100)), rows=FULL[:-1])
    report = check(SHOP, sheet)
    assert report.count("wrong") == 3 and report.score == pytest.approx(29 / 32)
