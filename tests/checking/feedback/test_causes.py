import pickle
from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests import simulated_students as students
from tests.benchmarks.marking import ROWS
from tests.effort import scaled, slow_but
from tests.shops import ARTICLE, LAST_SORT, instances
from tests.student import only, sheet_of
from tracer import Instance, check, schedule
from tracer.checking.mistakes.catalogue import MISTAKES, MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import InstanceData
from tracer.checking.mistakes.replay import replay_length, replay_stage_2, replay_stage_3
from tracer.language import set_language

# The mistakes that tests/student.py can make, on any instance at all.
FIRST_ELEVEN = """always-first round-robin job-as-processor alpha-not-summed no-wait-for-job
no-wait-for-processor no-final-sort l-not-swapped stage3-in-launch-order no-idle no-queue""".split()
REORDERED = Instance(2, [1, 4, 2, 3], [9, 3, 8, 2], [2, 5, 1, 3], order=[3, 1, 4, 2])
SHOWS_ALL = Instance(
    3,
    [1, 2, 1, 2, 1, 1, 19, 1, 1, 2],
    [9, 3, 12, 8, 7, 15, 4, 6, 11, 2],
    [5, 1, 4, 2, 6, 3, 1, 5, 2, 4],
)


def said(shop, sheet):
    """The findings, and the explanation of the first error."""
    report = check(shop, sheet)
    return " ".join([*(finding.sentence for finding in report.findings), report.first_error.text])


def test_the_simulated_students_know_every_mistake():
    known = {*students.KNOWN_MISTAKES, *students.MISREADINGS, *students.NOTATIONS}
    assert known == set(MISTAKES_BY_ID)


# Too slow, or too near their targets for a small sample. tests/checking/test_marks.py has cases.
NOT_SAMPLED = "four-slips honest-four correction correction-in-v-l-u invented".split()
SAMPLED = [name for name in ROWS if name not in NOT_SAMPLED]
SLOW_ROWS = """five-slips no-comparison neighbour right-pair guess misreading-score single-processor
huge-numbers honest beside-slip false-on-unknown false-on-known misreading doubt""".split()


@pytest.mark.parametrize("name", slow_but(SAMPLED, quick=set(SAMPLED) - set(SLOW_ROWS)))
def test_a_sample_of_the_benchmark_meets_its_target(name):
    result = ROWS[name].run(seed=1, count=scaled(57))
    assert result.meets_target, [str(failure.case) for failure in result.failures]
    assert name != "notation" or result.share > 0.95


@settings(max_examples=scaled(200))
@given(
    instances(),
    st.sampled_from(FIRST_ELEVEN),
    st.sampled_from(["finish processor rounds V L U", "finish processor V L U", "V L U", "U"]),
)
def test_each_mistake_is_named_wherever_it_shows(shop, mistake, keys):
    report = check(shop, only(sheet_of(shop, mistake), *keys.split()))
    assume(not report.correct)
    assert mistake in report.mistakes


@pytest.mark.parametrize("mistake", FIRST_ELEVEN)
def test_a_mistake_that_shows_plainly_is_the_only_one_named(mistake):
    named = check(SHOWS_ALL, sheet_of(SHOWS_ALL, mistake)).mistakes
    assert named in ([mistake], [mistake, "min-for-max"])  # which may give the very same sheet


@given(instances())
def test_a_replay_with_no_mistake_is_the_schedule(shop):
    data = InstanceData.of(shop)
    assert tuple(replay_stage_3(data, replay_stage_2(data))) == schedule(shop).U


@pytest.mark.parametrize("id", [each.id for each in MISTAKES if each.kind != "notation"])
@pytest.mark.parametrize("shop", [LAST_SORT, REORDERED], ids=["three jobs", "reordered"])
def test_a_replay_gives_a_simulated_students_length(id, shop):
    place = "step 3" if id == "min-for-max" else None
    way = students.MISREADINGS.get(id, [None])[0]
    habits = students.Habits(students.Mistake(id, place, way=way))
    sheet = next(students.Pupil(shop, habits).papers(lambda row: [sorted(row)]))
    assert replay_length(InstanceData.of(shop), MISTAKES_BY_ID[id].rules[0]) == sheet["U"][-1]


def test_the_two_literal_readings_of_the_article():
    assert sheet_of(ARTICLE, "always-first")["U"][-1] == Decimal("23.3")
    assert "always-first" in check(ARTICLE, {"U": "23.3"}).mistakes
    assert "no-final-sort" in check(LAST_SORT, {"U": 15}).mistakes


def test_a_cause_with_much_evidence_is_certain_and_has_the_numbers():
    (cause,) = check(ARTICLE, sheet_of(ARTICLE, "always-first")).causes
    assert (cause.id, cause.certain) == ("always-first", True)
    assert "job 7 comes, V(1) = 4 is used" in cause.text and "frees at 10" in cause.text


@pytest.mark.parametrize(
    "sheet", [{"U": 15}, {"finish": [7, 8, None]}, {"finish": [7, 8, 8], "V": [7, 8, 8]}]
)
def test_one_number_and_its_copy_are_weak_evidence(sheet):
    causes = check(LAST_SORT, sheet).causes
    assert causes and not any(cause.certain for cause in causes)
    assert said(LAST_SORT, sheet).startswith("The cause may be: ")


def test_rivals_that_fit_alike_are_both_named_and_neither_is_certain():
    sheet = only(sheet_of(ARTICLE, "l-not-swapped"), "V", "U")
    causes = {cause.id: cause.certain for cause in check(ARTICLE, sheet).causes}
    assert causes == {"l-not-swapped": False, "gamma-by-position": False}
    (finding,) = check(ARTICLE, sheet).findings
    assert {finding.cause.id, finding.rival.id} == set(causes)
    assert said(ARTICLE, sheet).count("Your 6 is 4 + 2.") == 1
    with_true_l = check(ARTICLE, sheet | only(sheet_of(ARTICLE), "L"))
    assert [(cause.id, cause.certain) for cause in with_true_l.causes] == [
        ("gamma-by-position", True)
    ]


def test_stage_3_in_launch_order_with_v_and_l_left_unsorted():
    report = check(LAST_SORT, {"V": [7, 10, 8], "L": [1, 2, 3], "U": [8, 12, 15]})
    assert "stage3-in-launch-order" in report.mistakes


@pytest.mark.parametrize(
    "mistakes",
    [
        ("no-queue", "job-as-processor"),
        ("round-robin", "no-idle"),
        ("l-not-swapped", "no-queue"),
        ("alpha-not-summed", "job-as-processor", "no-queue"),
    ],
)
def test_several_mistakes_at_once(mistakes):
    assert set(mistakes) <= set(check(ARTICLE, sheet_of(ARTICLE, *mistakes)).mistakes)


def test_a_later_mistake_is_not_given_as_the_cause_of_an_earlier_slip():
    report = check(ARTICLE, sheet_of(ARTICLE, "no-queue", slip=(1, Decimal("10.7"))))
    slip, mistake = report.findings
    assert slip.sentence == "10.7 in place of 10; it may be a slip."
    assert mistake.cause.id == "no-queue" and {cell.field for cell in mistake.cells} == {"U"}
    assert "cause" not in report.first_error.text.lower()


def test_a_slip_is_not_a_misunderstanding():
    assert check(ARTICLE, sheet_of(ARTICLE, slip=(3, Decimal(16)))).mistakes == []


@pytest.mark.parametrize(
    ("sheet", "words"),
    [
        (
            {"finish": [7, 5, None]},
            "It is as if β2 were 1, which is job 3's.",
        ),
        ({"finish": [10, 13, 11]}, "It is as if A(1) were 5"),
        ({"A": [2, 5, 8]}, "It is as if α2 were 3, which is job 3's."),
        ({"U": [8, 9, None]}, "It is as if γ3 were 1, which is job 1's."),
        ({"U": 40}, "Give your finish times"),
        ({"finish": [7, 10, 8], "V": [8, 7, 10]}, "8 is a true finish time"),
        ({"finish": [50, 60, 70]}, "50 in place of 7; it may be a slip."),
    ],
)
def test_where_no_rule_fits_what_can_be_seen_is_said(sheet, words):
    assert words in said(LAST_SORT, sheet) and not check(LAST_SORT, sheet).causes


def test_rounding_is_wrong_and_named():
    assert "24 is 24.3 rounded" in said(ARTICLE, {"U": 24})
    assert "rounded" not in said(ARTICLE, {"U": 26})


@pytest.mark.parametrize(
    ("id", "sheet"),
    [
        ("start-times", {"finish": [3, 12, 2, 10]}),
        ("finish-in-launch-order", {"finish": [10, 12, 12, 15], "processor": [1, 2, 1, 2]}),
        ("processors-from-0", {"processor": [1, 1, 0, 0]}),
        ("l-holds-positions", {"L": [1, 2, 3, 4]}),
    ],
)
def test_a_notation_loses_one_entry_and_is_told_so_kindly(id, sheet):
    report = check(REORDERED, sheet)
    assert (report.correct, report.count("wrong"), report.mistakes[0]) == (False, 1, id)
    assert said(REORDERED, sheet).startswith("This is only written another way: ")


def test_a_causes_text_follows_the_language_and_a_report_survives_pickling():
    report = pickle.loads(pickle.dumps(check(ARTICLE, sheet_of(ARTICLE, "no-idle"))))
    set_language("uk")
    assert "Етап 3 не може" in report.causes[0].text and report.mistakes[0] == "no-idle"


def test_a_sheet_whose_l_is_swapped_is_not_told_that_it_is_not():
    shop = Instance(2, [1, 1, 1, 1], [6, 1, 6, 6], [1, 2, 3, 1])
    sheet = {"finish": [7, 3, 9, 13], "processor": [1, 2, 1, 2], "L": [2, 1, 3, 4]}
    assert check(shop, sheet).mistakes == ["round-robin"]


def test_the_launch_order_ignored_shows_in_the_row_a_alone():
    assert check(REORDERED, {"A": [1, 5, 7, 10]}).mistakes == ["order-ignored"]


def test_a_doubtful_habit_costs_no_more_than_the_slip_that_fits_too():
    report = check(Instance(2, [2, 2], [1, 3], [1, 1]), {"A": [0, 2], "finish": [1, 5]})
    assert report.count("wrong") == 1 and not any(cause.certain for cause in report.causes)


def test_a_start_given_for_a_finish_is_seen_for_what_it_is():
    assert "as if β2 were left out" in said(LAST_SORT, {"finish": [7, 4, None]})
