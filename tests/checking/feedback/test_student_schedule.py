"""The schedule that a sheet describes. On three-jobs, A = 2 4 7, β = 5 6 1 and γ = 1 2 3."""

import random
import re
from xml.etree import ElementTree

import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from tests.shops import ARTICLE, LAST_SORT, instances
from tests.simulation import launched, simulate
from tests.student import answer_of, sheet_of, with_blanks
from tracer import Instance, check
from tracer.checking.feedback.student_schedule import expected_intervals, student_intervals
from tracer.checking.report import check_answer
from tracer.views.charts.student_gantt import StudentChart

QUEUE = Instance(2, [1, 1, 1], [6, 8, 2], [3, 3, 3])  # job 3 waits from 3 to 7


@pytest.mark.parametrize(
    ("shop", "sheet", "sentence"),
    [
        (
            ARTICLE,
            sheet_of(ARTICLE, "always-first"),
            "jobs 6 and 7 are both on processor 2 from 10 to 18.",
        ),
        (
            QUEUE,
            {"finish": [7, 10, 5]},
            "job 3 ends stage 2 at 5, so it starts there at 3, but no processor is free until 7.",
        ),
        (
            QUEUE,
            {"finish": [7, 10, 12], "processor": [1, 2, 2]},
            "job 3 starts stage 2 only at 10, though it has arrived and a processor is free at 7.",
        ),
        (
            LAST_SORT,
            {"finish": [7, 8, None]},
            "job 2 ends stage 2 at 8. That is too early: it leaves stage 1 at 4, and needs 6 more.",
        ),
        (
            LAST_SORT,
            {"V": [7, 8, 10], "L": [1, 3, 2], "U": [8, 11, 12]},
            "jobs 3 and 2 are both on stage 3 from 10 to 11.",
        ),
        (
            LAST_SORT,
            {"V": [7, 10, 8], "L": [1, 2, 3], "U": [8, 12, 15]},
            "stage 3 is idle from 8 to 10, though job 3 is ready.",
        ),
        (
            LAST_SORT,
            {"finish": [7, 10, 8], "L": [1, None, None], "U": [5, None, None]},
            "job 1 ends stage 3 at 5. That is too early: it leaves stage 2 at 7, and needs 1 more.",
        ),
        (LAST_SORT, {"A": [2, 2, 3]}, "jobs 1 and 2 are both on stage 1 from 0 to 2."),
        (
            LAST_SORT,
            {"A": [0, 2, 4]},
            "job 1 ends stage 1 at 0. That is too early: it needs 2.",
        ),
        (LAST_SORT, {"A": [2, 5, 8]}, "stage 1 is idle from 2 to 3, though job 2 is ready."),
    ],
)
def test_the_first_broken_rule_in_one_sentence(shop, sheet, sentence):
    assert StudentChart(check(shop, sheet)).sentence == f"On your sheet, {sentence}"


def test_where_a_blank_leaves_it_open_no_rule_is_called_broken():
    assert StudentChart(check(QUEUE, {"finish": [None, 10, 14]})).sentence == ""


def test_without_l_no_job_is_drawn_on_stage_3():
    report = check(LAST_SORT, {"finish": [7, 10, 8], "U": [5, None, None]})
    assert {interval.stage for interval in student_intervals(report)} == {1, 2}


@given(instances(), st.integers(0, 10**6), st.booleans())
def test_a_right_sheet_draws_the_true_schedule_and_breaks_no_rule(shop, seed, blanks):
    sheet = sheet_of(shop, seed=seed)
    answer = answer_of(shop, with_blanks(sheet, random.Random(seed)) if blanks else sheet)
    assume(not answer.is_blank)
    report = check_answer(shop, answer)
    ends = dict(zip(shop.order, simulate(shop.m, launched(shop)), strict=True))
    intervals = student_intervals(report)
    assert all(
        interval.end == ends[interval.job][interval.stage - 1]
        for interval in intervals
        if interval.stage < 3
    )
    assert blanks or len(intervals) == 3 * shop.n
    assert StudentChart(report).violations == [] and expected_intervals(report) == []


def test_the_true_schedule_stops_at_the_first_error():
    report = check(ARTICLE, sheet_of(ARTICLE, slip=(4, 16)))
    bars = [
        (interval.job, interval.start, interval.end)
        for interval in expected_intervals(report)
        if interval.stage > 1
    ]
    assert bars == [(1, 1, 10), (2, 3, 4), (3, 4, 13), (4, 6, 14)]


def test_a_notation_is_translated_before_it_is_drawn():
    report = check(LAST_SORT, {"finish": [2, 4, 7], "processor": [0, 1, 0]})
    bars = [
        (interval.processor, interval.end)
        for interval in student_intervals(report)
        if interval.stage == 2
    ]
    assert bars == [(1, 7), (2, 10), (1, 8)]


def test_the_chart_reads_without_colour():
    report = check(QUEUE, {"finish": [7, 10, 5], "processor": [1, 2, 1]})
    assert [line.plain.rstrip() for line in StudentChart(report).lines(31, "─")] == [
        "Your schedule; ^^^ marks a bro…",
        " 1   ▏1─▏2▏3─··················",
        " 2·1 ···▏1─────────────········",
        "             ▏3───",
        "             ^^^^^",
        " 2·2 ·····▏2───────────────────",
        " 3",
        "     └0───────────┴5───────────",
        "The true one, up to the first …",
        " 1   ▏1─▏2▏3─··················",
        " 2·1 ···▏1─────────────▏3───···",
        " 2·2 ·····▏2───────────────────",
        " 3",
        "     └0───────────┴5───────────",
    ]


def test_check_saves_the_picture(tracer, folder):
    (folder / "a.yaml").write_bytes(b"finish: [7, 8, _]")
    assert tracer("check three-jobs a.yaml --svg mine.svg").status == 1
    picture = ElementTree.parse(folder / "mine.svg").getroot()
    tips = [tip.text for tip in picture.findall("{*}rect/{*}title")]
    assert tips.index("2 : 2 – 8") < tips.index("2 : 4 – 10") and len(tips) == 8
    assert "On your sheet, job 2 ends stage 2 at 8" in "".join(picture.itertext())

    bar = next(
        rect for rect in picture.findall("{*}rect") if rect.findtext("{*}title") == "2 : 2 – 8"
    )
    (frame,) = [rect for rect in picture.findall("{*}rect") if rect.get("stroke-dasharray")]
    assert frame.get("x") == bar.get("x") and 3 * float(frame.get("width")) == float(
        bar.get("width")
    )
    top, bar_top = float(frame.get("y")), float(bar.get("y"))
    assert 0 < bar_top - top < 5 and 0 < float(frame.get("height")) - float(bar.get("height")) < 10


@pytest.mark.parametrize(
    ("line", "status", "words"),
    [
        ("three-jobs-length --svg mine.svg", 1, "There is no chart"),
        ("a.yaml --svg a.yaml", 2, "overwrite"),
        ("--blank --svg mine.svg", 2, "Leave out --blank"),
    ],
)
def test_a_picture_that_cannot_be_drawn_is_explained(tracer, folder, line, status, words):
    (folder / "a.yaml").write_bytes(b"finish: [7, 8, _]")
    ran = tracer(f"check three-jobs {line}")
    assert ran.status == status and re.search(words, ran.err)
    assert (folder / "a.yaml").read_bytes() == b"finish: [7, 8, _]"


def test_breaches_that_touch_are_marked_as_one_stretch():
    own, _true = StudentChart(check(ARTICLE, sheet_of(ARTICLE, "always-first"))).panels
    assert [track.violation_ranges() for track in own.tracks if track.violations] == [[(10, 20)]]


def test_a_stage_is_not_called_idle_while_a_later_job_is_on_it():
    shop = Instance(2, [1, 1], [3, 4], [1, 2])  # the jobs are ready at 4 and 6
    chart = StudentChart(check(shop, {"V": [4, 6], "L": [1, 2], "U": [15, 8]}))
    assert chart.sentence == "On your sheet, stage 3 is idle from 4 to 6, though job 1 is ready."
    one_processor = Instance(1, [1, 1], [2, 3], [1, 1])
    chart = StudentChart(check(one_processor, {"finish": [8, 5]}))
    assert "job 1 starts stage 2 only at 6" in chart.sentence
    assert (chart.violations[0].start, chart.violations[0].end) == (1, 2)  # then job 2 is on it


def test_where_a_blank_job_would_run_nothing_is_drawn_as_idle():
    shop = Instance(2, [1, 1, 1, 1], [6, 8, 2, 3], [1, 1, 1, 1])
    lines = [
        line.plain for line in StudentChart(check(shop, {"finish": [7, 10, None, 13]})).lines(80)
    ]
    assert "The true one, up to the first error, without your blanks" in lines
    assert not any("··" in line for line in lines if line.startswith(" Stage 2"))
    assert all("··" in line for line in lines if line.startswith(" Stage 1"))


def test_jobs_launched_by_number_take_the_processors_by_number():
    shop = Instance(2, [1, 4, 2, 3], [9, 3, 8, 2], [2, 5, 1, 3], order=[2, 1, 4, 3])
    intervals = student_intervals(check(shop, {"finish": [10, 8, 16, 12]}))
    assert [interval.processor for interval in intervals if interval.stage == 2] == [1, 2, 2, 1]
