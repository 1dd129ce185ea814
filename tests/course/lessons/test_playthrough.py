"""A lesson's flow and its score, with no screen."""

import pytest

from tracer.checking.answer import Cell
from tracer.course.lessons.lesson_file import read_lesson
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import LessonRecord, Progress

LESSON = """\
title: T
instance: three-jobs
tasks:
  - read: Words
  - predict: step 5
  - predict: step 6
"""


@pytest.fixture
def start(folder):
    (folder / "lesson.yaml").write_text(LESSON, encoding="utf-8")
    return lambda: Playthrough(read_lesson(folder / "lesson.yaml"), "key", Progress())


def play(run, *credits):
    for credit in credits:
        assert run.turn_page(1)
        if credit is not None:
            run.complete_task(credit)


def test_the_score_is_the_mean_over_the_questions(start):
    run = start()
    play(run, 1, 0.5, 0, None)
    assert run.score == 0.25 and not run.turn_page(1)
    assert Progress().record("key") == LessonRecord(True, 0.25)
    assert start().page == 0


def test_a_run_goes_on_where_it_was_closed(start):
    run = start()
    play(run, 1, 0.5, None)
    run.close()
    assert (start().page, start().credits) == (3, {"1": 1, "2": 0.5})


def test_a_lesson_closed_at_its_opening_is_not_begun(start):
    run = start()
    run.complete_task(1)
    run.close()
    assert Progress().records == {}


def test_after_the_score_comes_the_first_task_that_was_skipped(start):
    run = start()
    play(run, 1, None, 1, None)
    assert run.unfinished_pages == [2] and run.turn_page(1) and run.page == 2


def test_the_cells_that_were_ever_wrong_outlive_the_app_and_count_once(start):
    run = start()
    play(run, None)
    assert run.record_wrong([Cell("V", 1), Cell("V", 1, 2)], page=1) == 2
    assert start().record_wrong([Cell("V", 1), Cell("U", 3)], page=1) == 3
    assert start().record_wrong([], page=2) == 0


def test_a_cap_on_a_tasks_credit_is_never_raised(start):
    run = start()
    run.turn_page(2)
    run.cap_credit(0)
    run.cap_credit(0.5)
    run.complete_task(1)
    assert run.credits == {"2": 0}
