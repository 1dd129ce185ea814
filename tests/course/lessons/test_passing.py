"""A pass means that the student can do it."""

import re
from collections import Counter
from random import Random

import pytest

from tests import simulated_learners as learners
from tests import simulated_students as students
from tests.effort import slow_but
from tests.shops import ARTICLE
from tests.student import sheet_of
from tracer import check
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.course.lessons.lesson import ChooseTask, PredictTask
from tracer.course.lessons.lesson_file import lint, read_lesson
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import Progress
from tracer.course.practice.questions import build_question

LESSON = "title: T\ninstance: article\ntasks: [{sheet: [U], exam: true}, {read: The end}]"


@pytest.fixture
def attempt(folder):
    """Hands the sheet in, and does the last task after a restart."""
    (folder / "lesson.yaml").write_text(LESSON, encoding="utf-8")
    lesson = read_lesson(folder / "lesson.yaml")

    def take(sheet, score=None):
        run, report = Playthrough(lesson, "key", Progress()), check(ARTICLE, sheet)
        run.turn_page(1)
        run.hand_in(report)
        run.complete_task(report.score if score is None else score)
        Playthrough(lesson, "key", Progress()).complete_task(1)
        return Progress().record("key")

    return take


def test_a_certain_mistake_of_method_keeps_its_score_and_does_not_pass(attempt):
    record = attempt(sheet_of(ARTICLE, "no-queue"))
    assert record.score > 0.8 and record.done and not record.passed


def test_a_slip_a_guess_and_a_notation_do_not_block(attempt):
    notation = students.work(ARTICLE, students.Habits(notation="processors-from-0"), Random(0))
    guess = {"U": [*sheet_of(ARTICLE)["U"][:-1], sheet_of(ARTICLE)["U"][-2]]}
    assert check(ARTICLE, guess).causes
    for sheet in (sheet_of(ARTICLE, slip=(3, 16)), guess, {"processor": notation["processor"]}):
        Progress().reset()
        assert attempt(sheet).passed


def test_the_score_of_a_failed_attempt_passes_no_later_one(attempt):
    attempt(sheet_of(ARTICLE, "no-queue"))
    assert not attempt(sheet_of(ARTICLE), score=0.5).passed
    assert attempt(sheet_of(ARTICLE), score=0.7).passed


def test_a_pass_stays(attempt):
    attempt(sheet_of(ARTICLE))
    assert attempt(sheet_of(ARTICLE, "no-queue")).passed


def test_the_place_of_the_right_option_changes_between_attempts_and_not_within_one():
    def places(seed):
        tasks = [task for task in first.read(seed).tasks if isinstance(task, ChooseTask)]
        return tuple([option.right for option in task.options].index(True) for task in tasks)

    first = bundled_lessons()[0]
    assert places(1) == places(1)
    assert max(Counter(map(places, range(8))).values()) <= 2


def test_a_teachers_options_stay_in_their_order_unless_shuffled(folder):
    options = "[{text: a, right: true}, {text: b}, {text: c}, {text: d}]"
    text = f"title: T\ninstance: article\ntasks: [{{choose: Q, options: {options}}}]"
    (folder / "a.yaml").write_text(text, encoding="utf-8")
    for seed in range(4):
        (task,) = read_lesson(folder / "a.yaml", seed).tasks
        assert "".join(str(option.text) for option in task.options) == "abcd"


COURSE = {summary.id: summary for summary in bundled_lessons()}


@pytest.mark.parametrize("name", slow_but(list(COURSE), quick=["05-next-unused", "11-alone"]))
def test_who_holds_a_mistake_fails_its_lesson_and_the_last_and_who_holds_none_passes(name):
    lesson, rng = COURSE[name].read(7), Random(7)
    assert learners.take_lesson(lesson, lambda _shop: students.FAULTLESS, rng).passed
    for mistake in learners.mistakes_taught_in(COURSE[name]):
        assert not learners.with_mistake(lesson, mistake, rng).passed, mistake


@pytest.mark.parametrize(("other", "passed"), [("article", True), ("five-jobs", False)])
def test_a_guess_fails_an_exam_if_it_was_made_on_other_numbers_too(folder, other, passed):
    tasks = f"[{{sheet: [U], instance: {other}}}, {{sheet: [U], exam: true}}]"
    (folder / "a.yaml").write_text(f"instance: article\ntasks: {tasks}", encoding="utf-8")
    lesson = read_lesson(folder / "a.yaml")
    for page, task in enumerate(lesson.tasks, 1):
        run, shop = Playthrough(lesson, "key", Progress()), task.timeline.instance  # a restart
        habits = students.Habits(students.Mistake("last-gamma-left-out"))
        report = check(shop, {"U": students.work(shop, habits, Random(0))["U"]})
        assert report.causes and not any(cause.certain for cause in report.causes)
        run.page = page
        run.hand_in(report) if task.is_exam else run.record_marks(report, page)
        run.complete_task(1)
    assert Progress().record("key").passed == passed


def test_blank_names_what_the_sheet_has(folder):
    text = "instance: three-jobs\ntasks: [{sheet: [V, U], blank: [step 3], hint: a}]"
    (folder / "a.yaml").write_text(text, encoding="utf-8")
    (error,) = lint(folder / "a.yaml")
    assert "line 2" in error.place and error.message.endswith("Choose from V, U.")


@pytest.mark.parametrize("name", slow_but(list(COURSE), quick=["02-running-sum"]))
def test_a_first_hint_does_not_state_the_answer(name):
    for task in COURSE[name].read(3).tasks:
        if isinstance(task, PredictTask):
            answer = task.answer or build_question(task.timeline, task.decision).answer
            assert str(answer) not in re.findall(r"(?<![(\d])[\d.]*\d", str(task.hints[0]))


def test_a_mistake_that_fits_as_well_is_told_too():
    run = Playthrough(COURSE["01-shop"].read(), "key", Progress())
    run.mistake = MISTAKES_BY_ID["round-robin"]
    run.suspected = {
        "1": ["no-idle", "round-robin", "always-first"],
        "2": ["round-robin", "always-first"],
    }
    assert [mistake.id for mistake in run.rival_mistakes] == ["always-first"]
