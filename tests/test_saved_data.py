"""The files in tests/saved are of format 1, and must open for good. Add to them; never edit."""

import shutil
from pathlib import Path

from tracer import check, load
from tracer.classroom.class_file import read_class
from tracer.classroom.rosters.student import Student
from tracer.classroom.variants import Options, make_variants
from tracer.course.lessons.lesson_file import read_lesson
from tracer.course.lessons.progress import Progress, Record
from tracer.files.home import home

SAVED = Path(__file__).parent / "saved"


def test_an_instance_with_its_answer():
    shop = load(SAVED / "instance.yaml")
    report = check(shop, SAVED / "instance.yaml")
    assert (shop.names, report.correct, report.given) == (("Van", "007", ""), True, 7)


def test_a_lesson():
    kinds = [type(task).__name__ for task in read_lesson(SAVED / "lesson.yaml").tasks]
    assert kinds == ["Watch", "Predict", "Choose", "Sheet", "Reorder"]


def test_progress():
    home().mkdir()
    shutil.copy(SAVED / "progress.json", home())
    assert Progress().records == {
        "01-shop": Record(True, 0.875),
        "02-running-sum": Record(False, 0, 3, {"1": 1, "2": 0.5}),
    }


def test_a_class_opens_and_its_seed_gives_the_same_variants_in_this_python():
    options = Options(jobs=8, m=3, seed=0)
    drawn = make_variants([Student("Student A"), Student("Student B")], options)
    assert read_class(SAVED / "class") == (options, list(drawn))
