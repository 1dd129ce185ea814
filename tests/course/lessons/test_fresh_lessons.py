"""Fresh numbers, hints in steps, numbers by position, and what lint says of long texts."""

import json
from dataclasses import replace

import pytest

from tests.effort import scaled
from tests.shops import ARTICLE, LAST_SORT
from tests.student import sheet_of
from tracer import Instance
from tracer.course.lessons.catalogue import find_lessons
from tracer.course.lessons.lesson_file import lint, read_lesson
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.course.lessons.quantities import Evaluator
from tracer.files.user_folder import data_folder

LESSON = """\
format: 1
title: Trial
goal: Try.
instance: fresh
assume: [beta 1 > beta 2]
treats: [no-idle, no-final-sort]
recap: ["The length is {length}.", Sort last.]
tasks:
  - predict: A(3)
    text: What is A(3)?
    assume: [alpha 1 < alpha 2]
    hint: [Add., "{alpha 1} + {alpha 2} + {alpha 3}"]
  - spot: round-robin
    hint: Look at the processors.
  - spot: slip
    instance: fresh 7
    m: 3
    hint: Add again.
  - sheet: [U]
    exam: true
"""


@pytest.fixture
def written(folder, monkeypatch):
    # Its assumptions hold on one draw in four, and an exam's draws are slow.
    monkeypatch.setattr("tracer.course.practice.targeted_instances._MAX_EXAM_DRAWS", scaled(5))

    def write(text=LESSON):
        (folder / "a.yaml").write_text(text, encoding="utf-8")
        return folder / "a.yaml"

    return write


def start():
    return Playthrough.start(find_lessons("a.yaml")[0][0], Progress())


def test_each_draw_is_new_and_satisfies_what_is_assumed_and_treated(written):
    assert lint(written()) == []
    lessons = [read_lesson(written(), seed) for seed in range(1 + scaled(5))]
    assert len({lesson.instance for lesson in lessons}) == len(lessons)
    for lesson in lessons:
        shop = lesson.instance
        assert shop.beta[0] > shop.beta[1] and shop.alpha[0] < shop.alpha[1]
        for mistake in ("no-idle", "no-final-sort", "round-robin"):
            assert sheet_of(shop, mistake) != sheet_of(shop)
        assert list(lesson.tasks[1].sheet.row("U")) == sheet_of(shop, "round-robin")["U"]
        assert str(lesson.recap[0]) == f"The length is {sheet_of(shop)['U'][-1]}."
        own = lesson.tasks[2].timeline.instance
        assert (own.n, own.m) == (7, 3)
        assert list(lesson.tasks[2].sheet.row("finish")) != sheet_of(own)["finish"]


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("beta 1 > beta 2", "beta 1 > 99", 4, "No fresh instance"),
        ("spot: round-robin", "spot: round", 13, "not a known mistake"),
        ("slip\n    instance: fresh 7", "order-ignored\n    instance: ties", 15, "does not show"),
        ("What is A(3)?", "What of job #3?", 10, 'drops "#3?"'),
        ("What is A(3)?", "|\n      One.\n      Two.\n      {finish 9}", 13, "from 1 to 5"),
        ("predict: A(3)", "predict: step 2e in sort 1, pass 2", 9, "never happens"),
        pytest.param(  # true of about half of the draws
            "predict: A(3)\n    text: What is A(3)?",
            "choose: Who?\n    options: [{text: a, right: gamma 1 < gamma 2}, {text: b}]",
            9,
            "no right option",
            marks=pytest.mark.slow,
        ),
    ],
)
def test_lint_points_at_the_line(written, monkeypatch, old, new, line, words):
    monkeypatch.setattr("tracer.course.practice.targeted_instances._MAX_DRAWS", scaled(200))
    errors = list(map(str, lint(written(LESSON.replace(old, new)))))
    assert any(f"line {line}: " in error and words in error for error in errors), errors


def test_a_comment_that_is_meant_is_no_error(written):
    assert lint(written(LESSON.replace("Try.", "Try.  # for now"))) == []


def test_numbers_in_brackets_go_by_position_as_on_screen():
    evaluator = Evaluator(replace(LAST_SORT, order=(3, 1, 2)))  # A = 3 5 7; finishes 4 10 13
    assert (
        evaluator.fill_placeholders("{A(1)} {A 1} {V(2)} {L(1)} {V(3)-V(1)} {U(1)}")
        == "3 5 10 3 9 7"
    )
    at_job_2 = Evaluator(ARTICLE).at_step(1)  # V = 10 4, and job 3 is still to come
    assert at_job_2.fill_placeholders("{V(2)} {L(2)} {V(3)} {V 2}") == "4 2 13 10"


@pytest.mark.parametrize(
    ("expression", "working"),
    [
        ("A(3)", "A(3) = 1 + 2 + 1 = 4"),
        ("finish 2", "A(2) + β2 = 3 + 1 = 4"),
        ("finish 8", "max(V(3), A(8)) + β8 = max(13, 12) + 4 = 17"),
        ("start 8", "max(V(3), A(8)) = max(13, 12) = 13"),
        ("done 8", "max(U, V(5)) + γ8 = max(14.5, 17) + 3 = 20"),
        ("length", "max(U, V(10)) + γ10 = max(23.3, 22) + 1 = 24.3"),
        ("L 2", "V = 4 10 13 14 17 18 19 20 21 22; L = 2 1 3 4 8 6 9 7 5 10"),
        ("free 8 - A 8", "13 − 12 = 1"),
        ("bound 2", ""),
    ],
)
def test_the_explanation_of_a_number_in_the_articles_example(expression, working):
    assert Evaluator(ARTICLE).explain(expression) == working


def test_the_explanation_of_a_total():
    assert Evaluator(Instance(1, [1, 2], [3, 4], [5, 6])).explain("total beta") == "3 + 4 = 7"


def test_a_try_keeps_its_numbers_and_what_help_has_cost(written):
    written()
    run = start()
    run.turn_page(1)
    run.cap_credit(0)
    again = start()
    assert again.lesson.instance == run.lesson.instance and again.page == 1
    again.complete_task(1)
    assert again.credits == {"1": 0}
    for _task in range(3):
        again.turn_page(1)
        again.complete_task(0.9)
    record = Progress().record(again.key)
    assert record.done and not record.passed and record.score == pytest.approx(0.675)
    assert start().lesson.seed != run.lesson.seed


@pytest.mark.parametrize(("score", "passed"), [(0.69, False), (0.699, True), (0.7, True)])
def test_a_pass_takes_70_per_cent_as_shown(score, passed):
    assert LessonRecord(done=True, score=score).passed == passed


def test_in_a_new_edition_a_try_starts_again_and_the_score_stays(written):
    written(LESSON + "edition: 2\n")
    old = {"done": True, "score": 0.8, "task": 3, "credits": {"1": 1, "2": 1}}
    data_folder().mkdir()
    saved = {"format": 1, "lessons": {"a: Trial": old}}
    (data_folder() / "progress.json").write_text(json.dumps(saved), encoding="utf-8")
    run = start()
    assert (run.page, run.credits, run.best_score) == (0, {}, 0.8)
    run.turn_page(1)
    run.complete_task(1)
    assert Progress().record(run.key).passed and start().credits == {"1": 1}
