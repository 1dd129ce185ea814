import pytest

from tests.shops import ARTICLE, TIES
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.course.lessons.lesson_file import lint, read_lesson
from tracer.course.lessons.quantities import Evaluator
from tracer.course.lessons.step_names import find_step
from tracer.language import set_language

LESSON = """\
format: 1
title: Проба
goal: Узнать длину {length}.
instance: three-jobs
tasks:
  - watch: Смотрите.
    notes:
      - at: step 3 for job 3
        text: Конец в {finish 3}.
  - choose: Кто первый?
    options:
      - {text: Первая, right: L 1 = 1, feedback: Да}
      - {text: Вторая, feedback: Нет}
    hint: Смотрите на L.
  - reorder: below length
    instance: article
    hint: Двигайте.
"""


def written(folder, text):
    (folder / "lesson.yaml").write_text(text, encoding="utf-8")
    return folder / "lesson.yaml"


@pytest.mark.parametrize("summary", bundled_lessons(), ids=lambda summary: summary.id)
def test_the_course_has_no_errors_and_three_languages(summary):
    assert lint(summary.path) == []
    assert set(read_lesson(summary.path).text.versions) == {"en", "ru", "uk"}


def test_every_mistake_has_its_lesson():
    assert {id for summary in bundled_lessons() for id in summary.treats} == set(MISTAKES_BY_ID)


def test_a_lesson_in_one_language_works_in_any(folder):
    set_language("uk")
    assert lint(written(folder, LESSON)) == []
    assert str(read_lesson(folder / "lesson.yaml").goal) == "Узнать длину 13."


@pytest.mark.parametrize(
    ("old", "new", "line", "words"),
    [
        ("goal:", "gaol:", 3, "Did you mean goal"),
        ("    hint: Двигайте.", "    colour: red\n    hint: x", 17, "Unknown key"),
        ("step 3 for job 3", "step 3 for job 1", 8, "never happens"),
        ("step 3 for job 3", "41", 8, "does not name a step"),
        ("L 1 = 1", "L 1 = 2", 10, "no right option"),
        ("below length", "21", 15, "below the optimum, 21.5"),
        ("below length", "24,3", 15, "already met"),
        ("    hint: Смотрите на L.\n", "", 10, "no hint"),
        ("title: Проба", "title: {en: Trial, ru: Проба}", 3, "no translation into en, ru"),
        ("{finish 3}", "{finish 4}", 9, "from 1 to 3"),
        ("tasks:", "assume: [length = 15]\ntasks:", 5, "is false"),
        ("{finish 3}", "{finish 3", 9, "not matched"),
        ("reorder: below length", "predict: 3,5", 15, "fixed number"),
        ("- watch:", "- wacth:", 6, "Did you mean watch"),
    ],
)
def test_lint_names_the_line_and_the_error(folder, old, new, line, words):
    errors = [str(error) for error in lint(written(folder, LESSON.replace(old, new)))]
    assert any(f"lesson.yaml, line {line}: " in error and words in error for error in errors), (
        errors
    )


def test_numbers_come_from_the_engine():
    text = (
        "{A 8} {free 8} {finish 8} {processor 10} {U 9 + gamma 10}"
        " {length always-first} {optimum} {bound} {{x}}"
    )
    assert Evaluator(ARTICLE).fill_placeholders(text) == "12 13 17 3 24.3 23.3 21.5 21 {x}"


def test_a_question_on_a_tie_accepts_both_sides():
    assert Evaluator(TIES).tied_values("L 2") == {1, 2}
    assert Evaluator(TIES).tied_values("U 2") == {8, 9}


def test_steps_are_found_by_meaning():
    timeline = Evaluator(ARTICLE).timeline
    step = timeline[find_step(timeline, "Step 2c in sort 2, pass 3, J = 5")]
    assert (step.label, step.M, step.I, step.J) == ("2c", 6, 3, 5)
    assert timeline[find_step(timeline, "step 3 for job 8")].V[-1] == 17
