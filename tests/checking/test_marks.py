"""The marks and the findings on sheets with many errors. Expected values are worked out by hand."""

import json
from decimal import Decimal
from random import Random

import pytest

from tests import simulated_students as students
from tests.shops import LAST_SORT
from tests.simulated_students import FULL, Habits, Mistake, Slip
from tracer import Instance, check
from tracer.checking.feedback.entry_text import explain_entry
from tracer.checking.feedback.student_schedule import student_intervals
from tracer.checking.marks import carried_credit
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.marking.marked_sheet import credit_note, report_lines, score_line

SHOP = Instance(
    m=3,
    alpha=[3, 1, 4, 2, 5, 2, 3, 4],
    beta=[12, 14, 5, 11, 10, 3, 13, 6],
    gamma=[2, 5, 3, 6, 1, 4, 2, 3],
)
RIGHT = {
    "A": [3, 4, 8, 10, 15, 17, 20, 24],
    "finish": [15, 18, 13, 24, 25, 21, 34, 30],
    "processor": [1, 2, 3, 3, 1, 2, 2, 3],
    "V": [13, 15, 18, 21, 24, 25, 30, 34],
    "L": [3, 1, 2, 6, 4, 5, 8, 7],
    "U": [16, 18, 23, 27, 33, 34, 37, 39],
}
NO_COMPARISON = {
    "finish": [15, 18, 13, 21, 25, 20, 33, 30],
    "processor": [1, 2, 3, 1, 2, 3, 1, 2],
    "V": [15, 18, 13, 21, 25, 20, 33, 30],
    "L": [1, 2, 3, 4, 5, 6, 7, 8],
    "U": [17, 23, 16, 27, 26, 24, 35, 33],
}
FOUR_SLIPS = [Slip("finish", 1, 1), Slip("finish", 3, 2), Slip("finish", 6, 2), Slip("U", 1, 2)]


def sheet_with(*slips, mistake=None, fields=FULL):
    habits = Habits(mistake and Mistake(mistake), more_slips=slips)
    return students.only(students.work(SHOP, habits, Random(0), "first-come"), fields)


def marked(report, verdict):
    return [entry[:2] for entry in report.entries if entry.verdict == verdict]


def entry_at(report, field, position):
    return next(entry for entry in report.entries if entry[:2] == (field, position))


def sentences(report):
    return [finding.sentence for finding in report.findings]


def printed(report):
    lines = report_lines(report, width=500, command="", colour=False)
    return "\n".join(line.plain for line in lines)


def test_the_sheet_worked_by_hand_is_right():
    assert sheet_with(fields=RIGHT) == RIGHT and check(SHOP, RIGHT).correct


# The credit


def test_four_slips_cost_four_entries():
    report = check(SHOP, sheet_with(*FOUR_SLIPS))
    assert marked(report, "wrong") == [("finish", 2), ("finish", 4), ("finish", 7), ("U", 2)]
    assert score_line(report).startswith("Score: 36 of 40, 90% (") and not credit_note(report)


def test_two_slips_cost_two_entries_with_no_finish_row():
    sheet = sheet_with(Slip("finish", 1, 1), Slip("finish", 6, 2), fields=("V", "L", "U"))
    report = check(SHOP, sheet)
    assert (marked(report, "wrong"), report.earned) == ([("V", 3), ("V", 8)], 22)


def test_a_sheet_with_no_comparison_earns_only_its_right_entries():
    report = check(SHOP, NO_COMPARISON)
    assert report.count("carried") and report.earned == report.count("right")
    assert report.score < 0.5


def slips_in_u(count):
    """Ten jobs, whose true U's are 4, 6, 8, … Each of the first `count` gains 0.07."""
    shop = Instance(1, [1] * 10, [1] * 10, [2] * 10)
    return check(shop, {"U": [2 * k + 2 + Decimal("0.07") * min(k, count) for k in range(1, 11)]})


@pytest.mark.parametrize(("slips", "credit"), [(5, 1), (6, 5 / 6), (8, 1 / 2), (9, 1 / 3)])
def test_the_credit_fades_and_the_verdicts_stay(slips, credit):
    report = slips_in_u(slips)
    assert (report.count("wrong"), report.count("carried")) == (slips, 10 - slips)
    assert report.score == pytest.approx(credit * (10 - slips) / 10)


def test_a_faded_score_is_a_percentage_with_its_reason():
    text = printed(slips_in_u(8))
    assert "Score: 10% (0 right, 2 carried, 8 wrong)." in text
    assert "an entry marked ≈ earns 50% of its mark" in text


@pytest.mark.parametrize(
    ("causes", "n", "credit"),
    [
        ("abc", 2, 1),
        ("abcd", 2, 0.75),
        ("abcd", 7, 1),
        ("aaaaaab", 8, 1),
        ("aabb", 8, 0.6),
        ("aabbcc", 8, 0),
        ("aabbccdd", 8, 0),
    ],
)
def test_a_habit_counts_as_three_slips(causes, n, credit):
    assert carried_credit(causes, n) == pytest.approx(credit)


def test_a_sheet_with_an_error_is_never_rounded_to_100_percent():
    shop = Instance(1, [1] * 70, [1] * 70, [0] * 70)
    ends = list(range(2, 72))
    report = check(shop, {"finish": ends, "V": ends, "U": [*ends[:-1], 80]})
    assert score_line(report).startswith("Score: 209 of 210, 99% (")


# Corrections


@pytest.mark.parametrize(
    ("slip", "field"),
    [(Slip("finish", 2, -2), "finish"), (Slip("A", 1, 2), "A"), (Slip("U", 2, 2), "U")],
)
def test_correcting_an_entry_does_not_lower_the_score(slip, field):
    sheet = sheet_with(slip, fields=RIGHT)
    assert marked(check(SHOP, sheet), "wrong") == [(field, slip.k + 1)]
    sheet[field][slip.k] = RIGHT[field][slip.k]
    assert check(SHOP, sheet).count("wrong") == 1


def test_the_entries_that_still_use_the_old_value_are_named():
    sheet = sheet_with(Slip("finish", 2, -2))  # job 3 ends at 11, and job 4 follows it
    sheet["finish"][2] = 13
    report = check(SHOP, sheet)
    corrected = entry_at(report, "finish", 3)
    text = " ".join(line.text for line in explain_entry(report, corrected))
    assert corrected.verdict == "right" and "corrected the finish time of job 3 from 11" in text
    assert "the finish time of job 4" in text.partition("still use 11")[2]
    assert "still use 11" in printed(report)


# Whole rows


@pytest.mark.parametrize(
    ("row", "sentence"),
    [
        ({"finish": RIGHT["V"]}, "Row finish has the right numbers, in another order."),
        ({"U": [*RIGHT["U"][1:], 41]}, "Row U has right numbers, shifted by one place."),
        ({"A": [1, *RIGHT["A"][:-1]]}, "Row A has right numbers, shifted by one place."),
        (
            {"U": [13, 16, 18, 23, 27, 33, 34, 37]},
            "Row U has the times at which jobs start, not those at which they end.",
        ),
    ],
)
def test_a_pattern_in_a_row_is_one_finding(row, sentence):
    assert sentences(check(SHOP, RIGHT | row)) == [sentence]


def test_rounded_times_are_called_rounded():
    shop = Instance(2, [1.2, 2.1, 0.6, 1.4], [5.6, 2.4, 4.1, 3.4], [1.1, 2.2, 0.4, 1.9])
    # The true times are 6.8 5.7 9.8 10.2, and U is 7.9 9 10.2 12.1.
    sheet = {"finish": [7, 6, 10, 10], "V": [6, 7, 10, 10], "L": [2, 1, 3, 4], "U": [8, 9, 10, 12]}
    assert sentences(check(shop, sheet)) == ["The times look rounded. Keep every digit."]


def test_two_entries_that_change_places_are_no_pattern():
    report = check(SHOP, RIGHT | {"finish": [18, 15, *RIGHT["finish"][2:]]})
    assert not any(finding.pattern for finding in report.findings)


def test_the_variant_is_doubted_if_most_times_are_off_from_the_start():
    other = Instance(3, [6, 5, 1, 6, 1, 4, 6, 1], [4, 16, 15, 2, 16, 13, 3, 15], [4] * 8)
    sheet = students.only(students.work(other, Habits(), Random(0)), FULL)
    (finding,) = check(SHOP, sheet).findings
    assert "Check that the data are your variant's." in finding.sentence


@pytest.mark.parametrize("k", range(8))
def test_one_slip_with_only_l_and_u_casts_no_doubt_on_the_variant(k):
    report = check(SHOP, sheet_with(Slip("finish", k, 10), fields=("L", "U")))
    assert "variant" not in printed(report)


# Findings


def test_each_slip_has_a_line_of_its_own():
    report = check(SHOP, sheet_with(*FOUR_SLIPS))
    assert [len(finding.cells) for finding in report.findings] == [1, 1, 1, 1]
    assert printed(report).splitlines()[2].split() == (
        "1) 19 in place of 18; it may be a slip. ✗ finish of job 2".split()
    )


def test_many_slips_share_one_line():
    assert sentences(slips_in_u(6)) == ["These entries fit no known mistake."]


def test_each_habit_has_one_line_and_each_wrong_entry_is_named_once():
    report = check(SHOP, NO_COMPARISON)
    ids = [finding.cause.id for finding in report.findings]
    assert len(ids) == len(set(ids)) and {"round-robin", "no-queue"} <= set(ids)
    named = [cell[:2] for finding in report.findings for cell in finding.cells]
    assert sorted(named) == sorted(marked(report, "wrong"))


def test_the_report_shows_one_guess_and_one_lesson_and_json_keeps_them_all(tracer, folder):
    (folder / "a.yaml").write_bytes(b"U: 15")
    out = tracer("check three-jobs a.yaml").out
    causes = json.loads(tracer("check three-jobs a.yaml --json").out)["causes"]
    assert {"stage3-in-launch-order", "no-final-sort"} <= {cause["id"] for cause in causes}
    assert out.count("✗ U(3)") == out.count("tracer learn") == 1 and "last sort" not in out


# What an entry says


def test_json_gives_the_sum_behind_each_incorrect_entry(tracer, folder):
    (folder / "a.yaml").write_bytes(b"U: [8, 11.4, 13.4]")
    result = json.loads(tracer("check three-jobs a.yaml --json").out)
    _right, wrong, carried = result["entries"]
    assert wrong["text"].startswith("You wrote 11.4; it is 11.") and wrong == result["first_error"]
    assert "max(8, 8) + 3 = 11." in wrong["text"]
    assert "max(11.4, 10) + 2 = 13.4." in carried["text"]
    assert carried["text"].endswith("The right entry is 13.")


def test_a_u_that_does_not_follow_from_the_sheet_is_not_carried():
    shop = Instance(3, [4, 2, 1], [11, 4, 6], [2, 3, 5])  # V is 10 13 15, and U is 13 18 20
    report = check(shop, {"V": [12, 13, 15], "L": [2, 3, 1], "U": [16, 21, 23]})
    assert marked(report, "wrong") == [("V", 1), ("U", 1)]  # 12 + 3 is not 16
    assert "max(16, 13) + 5 = 21" in entry_at(report, "U", 2).text


def test_a_cause_that_another_entry_refutes_is_not_certain():
    shop = Instance(3, [2, 3, 5], [7, 12, 16], [4, 3, 6])  # V is 9 17 26
    # Jobs 1 and 2 fit an A without the job's own α, but job 3 would then end at 21.
    report = check(shop, {"V": [7, 14, 26], "L": [1, 2, 3], "U": [11, 17, 32]})
    assert not any(cause.certain for cause in report.causes)


def test_the_first_error_has_its_own_cells_value_and_no_start_before_0():
    shop = Instance(2, [1, 2, 1], [11, 2, 4], [2, 1, 3])  # V is 5 9 12, and L is 2 3 1
    report = check(shop, {"V": [5, 7, 11], "L": [2, 1, 3], "U": [6, 9, 14]})
    assert "First error: V(2)\nYou wrote 7 for job 1; its time is 12." in printed(report)
    assert "-" not in StudentChart(report).sentence


def test_the_drawing_takes_each_jobs_time_from_v_and_l():
    shop = Instance(2, [2, 1], [7, 3], [2, 1])  # job 1 ends at 9, and job 2 at 6
    report = check(shop, {"V": [6, 9], "L": [1, 2], "U": [8, 10]})
    ends = {bar.job: bar.end for bar in student_intervals(report) if bar.stage == 2}
    assert ends == {1: 6, 2: 9}
    assert StudentChart(report).sentence.startswith("On your sheet, job 1 ends stage 2 at 6.")


def test_a_needless_wait_lasts_until_the_start_on_the_sheet():
    shop = Instance(2, [1, 4, 3, 1], [5, 8, 7, 3], [1] * 4)  # job 3 could start at 8
    chart = StudentChart(check(shop, {"finish": [6, 13, 20, 12], "processor": [1, 2, 2, 1]}))
    assert "job 3 starts stage 2 only at 13" in chart.sentence and "free at 8" in chart.sentence
    wait = chart.violations[0]
    assert (wait.processor, wait.start, wait.end) == (1, 8, 9)  # job 4 takes it at 9


def test_a_unit_after_the_last_number_is_skipped_and_named(tracer, folder):
    (folder / "a.txt").write_bytes(b"L = 1 3 2\nU = 8 11 13 h")
    status, out, err = tracer("check three-jobs a.txt")
    assert (status, err) == (0, 'a.txt: skipped "h".\n') and "All right: 6 of 6." in out


def test_a_word_that_is_no_unit_is_not_skipped():
    with pytest.raises(ValueError):
        check(LAST_SORT, {"U": "8 11 13 maybe"})


def test_a_number_in_L_that_is_no_job_is_simply_wrong():
    answer = {"A": [2, 6], "V": [13, 18], "L": [2, 3]}
    report = check(Instance(3, [2, 2], [11, 12], [2, 5]), answer)
    assert [entry.verdict for entry in report.entries if entry.given == 3] == ["wrong"]


def test_two_mistakes_are_not_combined_to_explain_one_slip():
    shop = Instance(3, [3, 1, 4, 2, 5], [11, 7, 9, 14, 4], [2, 5, 1, 4, 3])
    # Job 4 does not wait until 11, and U(2) = 16 + 2 is added up as 19.
    answer = {"finish": [14, 11, 17, 24, 19], "L": [2, 1, 3, 5, 4], "U": [16, 19, 20, 23, 28]}
    report = check(shop, answer)
    assert report.count("wrong") == 2 and "gamma-by-position" not in report.mistakes
