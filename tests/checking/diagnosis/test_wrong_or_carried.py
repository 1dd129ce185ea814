import random
from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.effort import scaled
from tests.shops import ARTICLE, LAST_SORT, TIES, instances
from tests.student import answer_of, only, sheet_of, with_blanks
from tracer import Instance, check, steps
from tracer.checking.report import check_answer, step_index

KEYS = ["finish", "processor", "rounds", "V", "L", "U"]
seeds = st.integers(0, 10**6)


def verdicts(report, field):
    return " ".join(e.verdict for e in report.entries if e.field == field and e.M is None)


@settings(max_examples=scaled(400))
@given(instances(10), seeds, st.sets(st.sampled_from(KEYS), min_size=1), st.booleans())
def test_a_right_answer_is_never_marked_wrong(shop, seed, keys, blanks):
    sheet = only(sheet_of(shop, seed=seed), *keys)
    answer = answer_of(shop, with_blanks(sheet, random.Random(seed)) if blanks else sheet)
    assume(not answer.is_blank)
    report = check_answer(shop, answer)
    assert (report.correct, report.score, report.mistakes) == (True, 1, [])


@settings(max_examples=scaled(200))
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


@settings(max_examples=scaled(200))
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


def test_a_miscopied_beta_costs_one_entry_even_if_the_finish_is_below_beta():
    report = check(LAST_SORT, sheet_of(LAST_SORT, slip=(2, Decimal(5))))
    assert report.count("wrong") == 1 and report.first_error[:2] == ("finish", 2)


@pytest.mark.parametrize(
    ("A", "wrong"), [({}, ("finish", 1)), ({"A": [3, 5, 8]}, ("A", 1))], ids=["hidden", "shown"]
)
def test_a_slip_in_the_running_sum_costs_one_entry(A, wrong):
    sheet = {"finish": [8, 11, 9], "V": [8, 9, 11], "L": [1, 3, 2], "U": [9, 12, 14]}
    report = check(LAST_SORT, sheet | A)
    assert report.count("wrong") == 1 and report.first_error[:2] == wrong


def test_a_slip_in_the_running_sum_that_shows_only_at_a_later_job():
    shop = Instance(1, [1, 1, 9, 9], [5, 1, 1, 1], [0] * 4)  # job 2 waits, whatever A(2) is
    report = check(shop, {"finish": [6, 7, 14, 23]})
    assert verdicts(report, "finish") == "right right wrong carried"


def test_a_wrong_choice_of_processor_costs_one_entry():
    shop = Instance(2, [1] * 4, [3, 6, 2, 5], [1] * 4)
    report = check(shop, {"finish": [4, 8, 10, 9], "processor": [1, 2, 2, 1]})
    assert verdicts(report, "processor") == "right right wrong right"
    assert verdicts(report, "finish") == "right right carried carried"


def test_a_number_that_is_only_miswritten_costs_only_itself():
    for field in ("finish", "processor", "V", "L", "U"):
        sheet = sheet_of(ARTICLE)
        sheet[field][3] = -1 if field == "V" else 77
        report = check(ARTICLE, sheet)
        assert (report.count("wrong", "carried"), report.mistakes) == (1, [])


def test_a_value_miscopied_into_v_is_carried_into_u():
    sheet = {"finish": [7, 10, 8], "V": [7, 8, 12], "L": [1, 3, 2], "U": [8, 11, 14]}
    report = check(LAST_SORT, sheet)
    assert (verdicts(report, "V"), verdicts(report, "U")[-7:]) == ("right right wrong", "carried")


@pytest.mark.parametrize("L", [[2, 4, 1, 3], [1, 4, 3, 2], [2, 3, 1, 4]])
def test_one_entry_out_of_place_costs_one_entry(L):
    shop = Instance(4, [0] * 4, [3, 1, 9, 6], [1] * 4)  # the true L is 2 1 4 3
    sheet = {"finish": shop.beta, "V": [shop.beta[job - 1] for job in L], "L": L}
    assert check(shop, sheet).count("wrong") == 1


def test_a_fault_in_the_last_round_is_not_charged_again_in_its_copy():
    shop = Instance(3, [0] * 3, [3, 1, 9], [1] * 3)
    unsorted = {"V": [1, 9, 3], "L": [2, 3, 1]}
    report = check(shop, {"finish": shop.beta, "rounds": [unsorted], **unsorted})
    assert report.count("wrong") == 1 and report.first_error.M == 3


def test_a_job_that_follows_the_students_own_unsorted_round_is_carried():
    shop = Instance(2, [0] * 3, [4, 1, 9], [1] * 3)
    sheet = {"finish": [4, 1, 13], "processor": [1, 2, 1], "rounds": [{"V": [4, 1], "L": [1, 2]}]}
    assert check(shop, sheet).count("wrong") == 1


def test_a_value_miscopied_into_a_round_is_carried_through_the_next_ones():
    shop = Instance(2, [0] * 3, [4, 1, 9], [1] * 3)
    sheet = {"finish": [4, 1, 11], "rounds": [{"V": [2, 4], "L": [2, 1]}], "V": [2, 4, 11]}
    assert check(shop, sheet).count("wrong") == 1


def test_what_follows_from_invented_finish_times_is_carried():
    sheet = {"finish": [50, 60, 70], "V": [50, 60, 70], "L": [1, 2, 3], "U": [51, 62, 73]}
    report = check(LAST_SORT, sheet)
    assert verdicts(report, "finish") == "wrong wrong wrong" and report.causes == ()
    assert verdicts(report, "V") == verdicts(report, "U") == "carried carried carried"


@pytest.mark.parametrize(("n", "carried"), [(100, True), (101, False)])
def test_a_large_instance_is_marked_right_or_wrong(n, carried):
    shop = Instance(1, [1] * n, [1] * n, [2] * n)
    report = check(shop, {"U": [2 * k + 3 for k in range(1, n + 1)]})  # each is 1 too large
    assert report.count("wrong") == (1 if carried else n)


def test_twenty_decimals_are_carried_exactly():
    tiny, huge = Decimal("1e-20"), 10**11
    shop = Instance(1, [huge, tiny], [tiny, huge], [tiny, tiny])
    U = [f"{huge + 1}.{'0' * 19}2", f"{2 * huge}.{'0' * 19}2"]
    assert verdicts(check(shop, {"U": U}), "U") == "wrong right"


def test_a_blank_a_is_not_counted_as_a_blank():
    for A in ([None] * 3, [2, None, None]):
        assert check(LAST_SORT, {"A": A, "finish": [7, 10, 8]}).blanks == 0


def test_marks_follow_the_order_of_computing_not_of_job_numbers():
    shop = Instance(2, [2, 2, 3], [5, 6, 1], [1, 2, 3], order=[3, 2, 1])
    assert check(shop, {"finish": [50, 11, 40]}).first_error.position == 3


@pytest.mark.parametrize("length", ["24.3", "24,3", "24.30", ["24.3"], 24.3])
def test_one_number_however_written(length):
    assert check(ARTICLE, {"U": length}).correct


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
        step = trace[step_index(shop, entry.cell)]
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
