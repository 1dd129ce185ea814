"""A lesson on any instance, the file to start from, and what a teacher does to it."""

import json
import re
import shutil
from dataclasses import replace
from random import Random

import pytest

from tests.effort import scaled
from tests.pages import text_of
from tests.shops import ARTICLE
from tests.simulated_students import FAULTLESS, draw_instance, work
from tracer import Instance
from tracer.course.lessons.catalogue import find_lessons
from tracer.course.lessons.lesson import ChooseTask, PredictTask, SheetTask
from tracer.course.lessons.lesson_file import lint, read_lesson, standard_lesson
from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.course.lessons.standard_lesson import starter_text
from tracer.language import LANGUAGES, using_language

DATA = "m: 2\nalpha: [1, 2, 4, 1]\nbeta: [4, 6, 5, 2]\ngamma: [2, 1, 2, 3]\n"
LESSON = "title: Who waits\ninstance: three-jobs\ntasks:\n  - read: Hello\n"


def kinds(lesson):
    return " ".join(type(task).__name__.removesuffix("Task").lower() for task in lesson.tasks)


def write(path, text):
    path.parent.mkdir(exist_ok=True)
    path.write_text(text, encoding="utf-8")
    return path


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.yaml", DATA),
        ("a.yaml", "goal: Count.\n" + DATA),
        ("a.yaml", "instance:\n" + DATA),
        ("a.csv", "m;2\nα;β;γ\n1;4;2\n2;6;1\n4;5;2\n1;2;3"),
    ],
)
def test_an_instance_is_a_lesson(folder, name, text):
    path = write(folder / name, text)
    lesson = read_lesson(path)
    assert kinds(lesson) == f"watch {'predict ' * 5}spot sheet reorder" and not lint(path)
    # A = 1 3 7 8. A processor is free at 5 for job 3, and job 4 must wait until 9.
    assert "at 7, and a processor is free at 5" in str(lesson.tasks[2].hints[0])
    with using_language("uk"):
        assert "у момент 8, а процесор вільний з 9" in str(lesson.tasks[4].hints[0])


@pytest.mark.parametrize(
    ("instance", "expected"),
    [
        (Instance(1, [1], [2], [3]), "watch predict"),
        (Instance(2, [0, 0, 0], [0, 0, 0], [0, 0, 0]), "watch predict predict predict spot sheet"),
        # Stage 3 shows both waits: V = 2 3 9, and U = 6 7 10.
        (Instance(5, [1, 1, 1], [1, 1, 6], [4, 1, 1]), "watch predict predict spot sheet reorder"),
        (
            Instance(2, [1] * 50, [5] * 50, [1] * 50),
            "watch predict predict predict predict predict",
        ),
    ],
)
def test_what_an_instance_cannot_show_is_left_out(instance, expected):
    assert kinds(standard_lesson(instance)) == expected


@pytest.mark.parametrize("seed", range(scaled(60)))
def test_the_starter_passes_lint_and_is_the_standard_lesson(folder, seed):
    rng = Random(seed)
    n = rng.choice([1, 2, 3, 5, 6, 14])
    durations = ([rng.choice([0, 1, 2, "0.5", 7]) for _job in range(n)] for _stage in range(3))
    order, title = rng.sample(range(1, n + 1), n), rng.choice(["", 'A {b}: "c" #1', " - x"])
    instance = Instance(rng.randint(1, 5), *durations, order, title)
    with using_language(rng.choice(list(LANGUAGES))):
        path = write(folder / "a.yaml", starter_text(instance))
        written, standard = read_lesson(path), standard_lesson(instance)
        assert not lint(path) and replace(written.instance, title=title) == instance
        assert str(written.title) == str(standard.title).strip()
        others = [task for task in written.tasks if not isinstance(task, ChooseTask)]
        assert [str(task.text) for task in others] == [str(task.text) for task in standard.tasks]
        assert len(written.tasks) - len(others) == 1


def test_new_lesson_never_overwrites(tracer, folder):
    assert tracer("new-lesson mine --instance garage --lang ru").status == 0
    text = (folder / "mine.yaml").read_text("utf-8")
    assert "Автосервис" in text and tracer("lint mine.yaml").status == 0
    assert tracer("new-lesson mine.yaml").status == 2
    assert (folder / "mine.yaml").read_text("utf-8") == text


def test_a_file_without_m_is_refused_with_a_cure(tracer, folder):
    write(folder / "a.csv", "α;β;γ\n1;4;2\n2;6;1")
    assert "a.csv: This file leaves m or the stages open" in tracer("learn a.csv --list").err


def test_every_file_of_a_folder_is_played_or_named(tracer, folder):
    files = {"1.yaml": LESSON, "2.yaml": "goal: a: b\n" + LESSON, "3.yaml.txt": LESSON}
    for name, text in (files | {"data.yaml": DATA, "notes.doc": "x"}).items():
        write(folder / "course" / name, text)
    ran = tracer("learn course --json")
    assert [lesson["id"] for lesson in json.loads(ran.out)] == ["1", "3.yaml"]
    assert "not lessons: data.yaml, notes.doc." in ran.err
    assert "2.yaml, line 1: YAML takes the colon" in ran.err
    assert "3 lessons checked, 1 error" in tracer("lint course").out


def test_a_folder_of_instances_is_a_course(folder):
    for name in ("v10.yaml", "v2.yaml"):
        write(folder / "course" / name, DATA)
    assert [str(each.title) for each in find_lessons("course").lessons] == ["v2.yaml", "v10.yaml"]


def finish(path):
    progress = Progress()
    key = progress.identify(find_lessons(str(path)).chosen).key
    progress.save(key, LessonRecord(done=True, score=0.8))


def is_done(path):
    progress = Progress()
    return progress.record(progress.identify(find_lessons(str(path)).chosen).key).done


def test_progress_survives_a_new_title_and_then_a_move(folder):
    path = write(folder / "a" / "lesson1.yaml", LESSON)
    finish(path)
    assert is_done(write(path, LESSON.replace("waits", "waits?")))
    shutil.move(folder / "a", folder / "b")
    assert is_done(folder / "b" / "lesson1.yaml")
    assert not is_done(write(folder / "c" / "lesson1.yaml", LESSON.replace("waits", "else")))


def test_an_id_outranks_the_path_and_the_title(folder):
    path = write(folder / "lesson1.yaml", LESSON)
    finish(path)
    assert is_done(write(path, "id: one\n" + LESSON))
    assert is_done(write(folder / "b" / "x.yaml", "id: one\n" + LESSON.replace("Who", "What")))
    assert not is_done(write(path, "id: two\n" + LESSON))


def test_the_list_gives_scores_as_json_and_as_a_page(tracer, folder):
    finish(write(folder / "a.yaml", LESSON.replace("Who", "<b>Who")))
    (listed,) = json.loads(tracer("learn a.yaml --list --json").out)
    assert (listed["score"], listed["passed"]) == (0.8, True)
    tracer("learn a.yaml --list --out page.html --author Ann")
    text = text_of(folder / "page.html")
    assert "Name and group: Ann." in text and "| <b>Who waits | ✓ 80%" in text


@pytest.mark.parametrize("seed", range(6))
def test_obeying_the_hint_of_a_prediction_gives_its_answer(seed):
    shop = draw_instance(Random(seed), 6, 2)
    paper = work(shop, FAULTLESS, Random(0), ties="selection")
    tasks = [task for task in standard_lesson(shop).tasks if isinstance(task, PredictTask)]
    assert {task.decision.kind for task in tasks} >= {"minimum", "processor", "U"}
    for task in (task for task in tasks if task.decision.kind in ("finish", "U")):
        job = task.timeline[task.decision.position].operation.job
        later = max(map(float, re.findall(r"at (\d+(?:\.\d+)?)", str(task.hints[0]))))
        if "β" in str(task.hints[0]):
            assert later + float(shop.beta[job - 1]) == paper["finish"][job - 1]
        else:
            k = paper["L"].index(job)
            assert max(later, paper["U"][k - 1]) + float(shop.gamma[job - 1]) == paper["U"][k]


def test_the_last_sheet_has_numbers_that_no_earlier_task_has_shown():
    tasks = standard_lesson(ARTICLE).tasks
    (sheet,) = (task for task in tasks if isinstance(task, SheetTask))
    assert [task.timeline.instance for task in tasks].count(sheet.timeline.instance) == 1


def test_an_attempt_from_the_first_revision_keeps_its_pages():
    lesson = standard_lesson(Instance(2, [1, 2, 4, 1], [4, 6, 5, 2], [2, 1, 2, 3]), revision=1)
    assert kinds(lesson) == "watch predict predict predict spot sheet reorder"
    assert {task.timeline.instance for task in lesson.tasks} == {lesson.instance}
