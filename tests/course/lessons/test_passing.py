"""A pass means that the student can do it."""

from collections import Counter
from random import Random

import pytest

from tests import simulated_students as students
from tests.shops import ARTICLE
from tests.student import sheet_of
from tracer import check
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.course.lessons.lesson import ChooseTask
from tracer.course.lessons.lesson_file import read_lesson
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import Progress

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
