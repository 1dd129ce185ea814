import random
from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.shops import ARTICLE, LAST_SORT, TIES, instances
from tests.student import answer_of, only, sheet_of, with_blanks
from tracer import Instance, check, steps
from tracer.checking.report import check_answer

KEYS = ["finish", "processor", "rounds", "V", "L", "U"]
seeds = st.integers(0, 10**6)


def verdicts(report, field):
    return " ".join(e.verdict for e in report.entries if e.field == field and e.M is None)


@settings(max_examples=400)
@given(instances(10), seeds, st.sets(st.sampled_from(KEYS), min_size=1), st.booleans())
def test_a_right_answer_is_never_marked_wrong(shop, seed, keys, blanks):
    sheet = only(sheet_of(shop, seed=seed), *keys)
    answer = answer_of(shop, with_blanks(sheet, random.Random(seed)) if blanks else sheet)
    assume(not answer.is_blank)
    report = check_answer(shop, answer)
    assert (report.correct, report.score, report.mistakes) == (True, 1, [])


@settings(max_examples=400)
@given(instances(), seeds, st.data())
def test_one_slip_worked_on_faultlessly_is_one_wrong_entry(shop, seed, data):
    job = data.draw(st.integers(1, shop.n))
    wrong = sheet_of(shop)["finish"][job - 1] + data.draw(st.sampled_from([-5, -2, -1, 1, 2, 9]))
    assume(wrong >= shop.beta[job - 1])
    keys = data.draw(st.sets(st.sampled_from(KEYS))) | {"finish"}
    report = check(shop, only(sheet_of(shop, seed=seed, slip=(job, wrong)), *keys))
    assert report.count("wrong") == 1
    assert report.first_error[:3] == ("finish", job, wrong)
    assert report.score == (report.given - 1) / report.given


@settings(max_examples=200)
@given(instances(7), seeds, st.data())
def test_a_slip_that_shows_only_in_v_is_one_wrong_entry_too(shop, seed, data):
    job = data.draw(st.integers(1, shop.n))
    wrong = sheet_of(shop)["finish"][job - 1] + data.draw(st.sampled_from([-2, -1, 1, 2, 9]))
    assume(wrong >= shop.beta[job - 1])
    keys = data.draw(st.sampled_from(["V", "V L", "V L U", "rounds U", "processor V L U"]))
    sheet = sheet_of(shop, seed=seed, slip=(job, wrong))
    assume(sheet["V"] != sheet_of(shop)["V"])
    assert check(shop, only(sheet, *keys.split())).count("wrong") == 1


@given(instances(), st.sampled_from(["finish", "V", "U", "L", "processor"]), st.data())
def test_a_number_that_no_schedule_has_is_never_right(shop, field, data):
    sheet = sheet_of(shop)
    position = data.draw(st.integers(1, shop.n))
    sheet[field][position - 1] += Decimal("0.013")
    assert check(shop, sheet).first_error[:2] == (field, position)


def test_either_order_of_a_tie_is_right_but_u_must_follow_from_it():
    assert check(TIES, {"L": [3, 2, 1], "U": [7, 9, 10]}).correct
    assert check(TIES, {"L": [3, 1, 2], "U": [7, 8, 10]}).correct
    mixed = check(TIES, {"L": [3, 1, 2], "U": [7, 9, 10]})
    assert mixed.first_error[:4] == ("U", 2, 9, 8)


def test_a_tie_excuses_no_job_twice_and_no_processor_twice():
    assert verdicts(check(TIES, {"L": [3, 1, 1]}), "L") == "right right wrong"
    shop = Instance(2, [0] * 4, [5] * 4, [1] * 4)
    assert check(shop, {"processor": [1, 2, 2, 1]}).correct
    assert verdicts(check(shop, {"processor": [1, 2, 2, 2]}), "processor").endswith("wrong")


def test_a_slip_in_u_is_carried():
    report = check(LAST_SORT, {"U": [9, 12, 14]})
    assert verdicts(report, "U") == "wrong carried carried"


def test_a_wrong_processor_is_carried_to_the_job_that_follows():
    report = check(ARTICLE, {"processor": [1, 2, 3, 4, 5, 2, 1, 5, 4, 5]})
    assert verdicts(report, "processor").endswith("right wrong right carried")


def test_a_sheet_of_zeros_earns_nothing():
    assert check(ARTICLE, {key: [0] * 10 for key in KEYS if key != "rounds"}).score == 0


def test_nothing_is_carried_from_a_finish_time_below_beta():
    report = check(LAST_SORT, sheet_of(LAST_SORT, slip=(2, Decimal(1))))
    assert report.count("wrong") > 1
    assert verdicts(report, "finish") == "right wrong right"


def test_marks_follow_the_order_of_computing_not_of_job_numbers():
    shop = Instance(2, [2, 2, 3], [5, 6, 1], [1, 2, 3], order=[3, 2, 1])
    assert check(shop, {"finish": [50, 11, 40]}).first_error.position == 3


@pytest.mark.parametrize("length", ["24.3", "24,3", "24.30", ["24.3"], 24.3])
def test_one_number_however_written(length):
    assert check(ARTICLE, {"U": length}).correct


def test_rounding_is_wrong_and_named():
    error = check(ARTICLE, {"U": 24}).first_error
    assert error.rounded_from == Decimal("24.3")
    assert check(ARTICLE, {"U": 26}).first_error.rounded_from is None


def test_an_empty_answer_is_not_a_right_one():
    with pytest.raises(ValueError, match="empty"):
        check(LAST_SORT, {"finish": ["_", "~", None]})


def test_a_huge_tie_with_blanks_is_marked_quickly_and_kindly():
    shop = Instance(30, [0] * 30, [5] * 30, [2**k for k in range(30)])
    U = sheet_of(shop, seed=1)["U"]
    assert check(shop, {"U": [None] * 15 + U[15:]}).correct


@given(instances(6))
def test_every_entry_points_to_the_step_that_computes_it(shop):
    trace = list(steps(shop))
    report = check(
        shop, {key: [None] * shop.n for key in ("finish", "processor", "V")} | {"U": [-1] * shop.n}
    )
    for entry in report.entries:
        step = trace[report.step_index(entry)]
        if entry.field == "processor":
            assert (step.handover or step.operation).job == entry.position
        elif entry.field == "V":
            assert (step.label, step.M) == ("2", shop.n)
        else:
            assert step.operation.end == entry.expected or entry.field == "U"
            assert step.label in {"finish": "13", "U": "56"}[entry.field]
            assert entry.position == (
                step.operation.job if entry.field == "finish" else (step.k or 0) + 1
            )
