from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

from tests.shops import ARTICLE, LAST_SORT, instances
from tests.student import only, sheet_of
from tracer import check, steps
from tracer.checking.mistakes import MISTAKES_BY_ID
from tracer.checking.replay import RIGHT, replay


@given(instances())
def test_the_replay_by_the_right_rules_is_the_generator(shop):
    assert replay(shop, RIGHT).operations == [s.operation for s in steps(shop) if s.operation]


def test_the_two_literal_readings_of_the_article():
    assert sheet_of(ARTICLE, "always-first")["U"][-1] == Decimal("23.3")
    assert "always-first" in check(ARTICLE, {"U": "23.3"}).mistakes
    assert "no-final-sort" in check(LAST_SORT, {"U": 15}).mistakes


@settings(max_examples=400)
@given(
    instances(),
    st.sampled_from(list(MISTAKES_BY_ID)),
    st.sampled_from(["finish processor rounds V L U", "finish processor V L U", "V L U", "U"]),
)
def test_each_mistake_is_named_wherever_it_shows(shop, mistake, keys):
    report = check(shop, only(sheet_of(shop, mistake), *keys.split()))
    assume(not report.correct)
    assert mistake in report.mistakes
    assert all("{" not in finding.explanation for finding in report.findings)


def test_the_explanation_has_the_students_numbers():
    (finding,) = check(ARTICLE, sheet_of(ARTICLE, "always-first")).findings
    assert finding.certain
    assert "job 8 you took V(1) = 4" in finding.explanation
    assert "V(p) = 13" in finding.explanation


def test_a_single_number_is_weak_evidence():
    assert not any(finding.certain for finding in check(ARTICLE, {"U": "23.3"}).findings)


def test_stage_3_in_launch_order_with_v_and_l_left_unsorted():
    report = check(LAST_SORT, {"V": [7, 10, 8], "L": [1, 2, 3], "U": [8, 12, 15]})
    assert "stage3-in-launch-order" in report.mistakes


@pytest.mark.parametrize("pair", [("no-queue", "job-as-processor"), ("round-robin", "no-idle")])
def test_two_mistakes_at_once(pair):
    assert set(pair) <= set(check(ARTICLE, sheet_of(ARTICLE, *pair)).mistakes)


def test_two_mistakes_are_explained_with_the_numbers_on_the_sheet():
    sheet = sheet_of(ARTICLE, "l-not-swapped", "no-queue")
    findings = check(ARTICLE, sheet).findings
    assert len(findings) == 2 and all(finding.theirs.end in sheet["U"] for finding in findings)


def test_a_mistake_and_a_later_slip():
    sheet = sheet_of(ARTICLE, "no-wait-for-processor")
    sheet["U"][-1] += 7
    assert check(ARTICLE, sheet).mistakes == ["no-wait-for-processor"]


def test_a_slip_is_not_a_misunderstanding():
    assert check(ARTICLE, sheet_of(ARTICLE, slip=(3, Decimal(16)))).mistakes == []
