"""The files in tests/saved must open for good. Add to them; never edit.

Those in 1.1, 1.2 and 1.3 are from those versions, and the others from 1.0.
"""

import csv
import json
import shutil
from pathlib import Path

import pytest

from tracer import check, load
from tracer.classroom.class_file import read_class
from tracer.classroom.rosters.student import Student
from tracer.classroom.variants import VariantOptions, make_variants
from tracer.course.lessons.catalogue import bundled_lessons
from tracer.course.lessons.lesson_file import read_lesson
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import LessonRecord, Progress, ResumeState
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.files.instances import open_file
from tracer.files.user_folder import data_folder, load_preferences
from tracer.work.earlier_formats import EarlierLessonSheets, upgraded
from tracer.work.files import open_work
from tracer.work.record import read_record
from tracer.work.workspace import Workspace

SAVED = Path(__file__).parent / "saved"


def test_an_instance_with_its_answer():
    shop = load(SAVED / "instance.yaml")
    report = check(shop, SAVED / "instance.yaml")
    assert (shop.names, report.correct, report.given) == (("Van", "007", ""), True, 7)


def test_a_lesson():
    kinds = [type(task).__name__ for task in read_lesson(SAVED / "lesson.yaml").tasks]
    assert kinds == ["WatchTask", "PredictTask", "ChooseTask", "SheetTask", "ReorderTask"]


def test_progress():
    data_folder().mkdir()
    shutil.copy(SAVED / "progress.json", data_folder())
    assert Progress().records == {
        "01-shop": LessonRecord(True, 0.875),
        "02-running-sum": LessonRecord(False, 0, 3, {"1": 1, "2": 0.5}),
    }


def test_a_class_opens_and_its_seed_gives_the_same_variants_in_this_python():
    options = VariantOptions(jobs=8, m=3, seed=0)
    drawn = make_variants([Student("Student A"), Student("Student B")], options)
    assert read_class(SAVED / "class") == (options, list(drawn), None)


LATER = SAVED / "1.1"


def test_an_answer_with_its_running_sums():
    report = check(load(LATER / "answer.yaml"), LATER / "answer.yaml")
    assert report.given == 18 and "no-final-sort" in report.mistakes


def test_a_lesson_with_fresh_numbers():
    lesson = read_lesson(LATER / "lesson.yaml")
    predict, spot, exam = lesson.tasks
    assert (lesson.edition, lesson.instance.n, len(lesson.recap)) == (2, 6, 2)
    assert (len(predict.hints), spot.mistake_id, exam.is_exam) == (2, "always-first", True)


def test_the_users_folder():
    shutil.copytree(LATER, data_folder())
    assert load_preferences() == {"theme": "light", "marks": "plain"}
    setting = ResumeState(edition=2, seed=438940787, worth={"1": 0.5})
    assert Progress().record("01-shop") == LessonRecord(False, 0, 2, {"1": 0.5}, setting)
    assert set(MistakeHistory().statuses()) == {"always-first", "no-idle"}


def test_a_class_with_its_marks(tracer, folder):
    shutil.copytree(LATER / "class", folder / "class")
    (folder / "late.csv").write_text("student;U\nStudent D;10", encoding="utf-8")
    tracer("grade class late.csv --out marks.csv")
    rows = list(csv.DictReader((folder / "marks.csv").read_text("utf-8-sig").splitlines()))
    assert [(row["status"], row["score"], row["id_number"]) for row in rows] == [
        ("marked", "0.75", "00417"),
        ("absent", "0", "00988"),
        ("missing", "", "00033"),
        ("marked", "0.3333", "00034"),  # L is asked too, as it was before
        ("unreadable", "", ""),
    ]


# Three slips, which version 1.1 took for no method. It gave only the processors and L their marks.
THREE_SLIPS = "L: 1 3 2; U: 8.3 12.1 14.1; V: 7.3 9.1 10.6; finish: 7.3 10.6 9.1; processor: 1 2 1"


@pytest.mark.parametrize(
    ("sheet", "option", "score"),
    [
        (THREE_SLIPS, "", "0.4"),
        (THREE_SLIPS, "--fresh", "0.8"),
        (THREE_SLIPS.replace("14.1", "_"), "", "0.7333"),
    ],
    ids=["the same sheet", "fresh", "a changed sheet"],
)
def test_a_recorded_mark_stays_until_its_sheet_changes(tracer, folder, sheet, option, score):
    shutil.copytree(LATER / "class", folder / "class")
    marks_path = folder / "class" / "marks.json"
    saved = json.loads(marks_path.read_text("utf-8"))
    saved["marks"]["student-a-5c1584"].update(
        content=THREE_SLIPS, score=[6, 15, 15], is_paper=False
    )
    marks_path.write_text(json.dumps(saved), encoding="utf-8")

    (folder / "student-a-5c1584.txt").write_text(sheet.replace("; ", "\n"), encoding="utf-8")
    tracer(f"grade class student-a-5c1584.txt {option} --out marks.csv")
    rows = list(csv.DictReader((folder / "marks.csv").read_text("utf-8-sig").splitlines()))
    assert (rows[0]["student"], rows[0]["score"]) == ("Student A", score)


def test_the_work_that_a_browser_keeps():
    saved = json.loads((LATER / "browser-work.json").read_bytes())
    session = read_record(Path(), upgraded(saved)).session()
    assert (session.place.tab, session.instance.title, session.work.trial.m) == (
        "check",
        "Saved",
        1,
    )
    assert len(session.work.sheet().cells) == 18
    assert session.has_unsaved_answers and session.has_unsaved_trial and not session.is_edited
    EarlierLessonSheets().take_in(saved)
    sheet, _wrong = EarlierLessonSheets().sheets("11-alone")[1]
    assert list(sheet.cells.values()) == ["77"]


def test_an_earlier_edit_that_removed_a_job_knows_which_jobs_stay():
    saved = json.loads((LATER / "browser-work.json").read_bytes())
    instance = read_record(Path(), upgraded(saved)).work.instance
    rows = [list(map(str, row[1:])) for row in (instance.alpha, instance.beta, instance.gamma)]
    saved["editor"] = [["", "2", ""], *rows, [""] * (instance.n - 1)]
    assert read_record(Path(), upgraded(saved)).work.editor.jobs == tuple(range(2, instance.n + 1))


def test_a_new_format_for_one_kind_of_file_refuses_no_saved_file(monkeypatch, folder):
    monkeypatch.setattr("tracer.course.lessons.lesson_file.LESSON_FORMAT", 2)
    assert len(read_lesson(SAVED / "lesson.yaml").tasks) == 5
    assert load(SAVED / "instance.yaml").m == 2
    text = (SAVED / "instance.yaml").read_text("utf-8").replace("format: 1", "format: 2")
    (folder / "newer.yaml").write_text(text, encoding="utf-8")
    with pytest.raises(ValueError, match="has format 2, and this version reads format 1"):
        load("newer.yaml")


def test_a_class_with_a_retake_and_a_mark_by_hand(tracer, folder):
    shutil.copytree(SAVED / "1.2", folder, dirs_exist_ok=True)
    table = (folder / "marks.csv").read_bytes()
    assert tracer("grade class --out marks.csv").status == 0
    now = (folder / "marks.csv").read_bytes()
    assert now.replace(b",new_mark,comment\r", b"\r").replace(b",,\r", b"\r") == table
    assert b"The retake has no mark yet" in table and b"Student B,marked,0.7," in table


def test_kept_work_a_lessons_sheet_and_a_starter():
    shutil.copytree(SAVED / "1.2", data_folder())
    lesson = bundled_lessons()[-1]
    for _start in range(2):  # the second time, all is in the present format
        workspace = Workspace()
        workspace.open(open_work(open_file("three-jobs")))
        assert list(workspace.session.work.sheet().cells.values()) == ["7", "9,5"]
        sheets = workspace.open_lesson(lesson, Playthrough.start(lesson, Progress()), None)
        assert list(sheets.work.sheet(1).cells.values()) == ["77"]
        workspace.keep()
        assert not EarlierLessonSheets().content and len(list(data_folder().glob("work-*"))) == 2
    run = Playthrough.start(bundled_lessons()[-1], Progress())
    assert run.page == len(run.lesson.tasks) == 1
    assert len(read_lesson(SAVED / "1.2" / "lesson.yaml").tasks) == 7


@pytest.mark.parametrize(("version", "revision"), [("1.2", 1), ("1.3", 2)])
def test_an_attempt_that_is_resumed_gets_the_numbers_that_its_seed_gave(version, revision):
    saved = json.loads((SAVED / version / "betas-of-seed-2.json").read_bytes())
    for lesson in (lesson for lesson in bundled_lessons() if lesson.id in saved):
        shops = [task.timeline.instance for task in lesson.read(2, revision).tasks]
        assert [" ".join(map(str, shop.beta)) for shop in shops] == saved[lesson.id]


def test_a_class_with_comments_and_earlier_marks(tracer, folder):
    shutil.copytree(SAVED / "1.3", folder, dirs_exist_ok=True)
    assert tracer("grade class --out again.csv").status == 0
    assert (folder / "again.csv").read_bytes() == (folder / "marks.csv").read_bytes()
    page = (folder / "class" / "feedback" / "student-b-525727.html").read_text("utf-8")
    assert "7 з 10" in page and "Photo" in page


def test_work_with_its_undo_and_a_lesson_of_two_sheets():
    shutil.copytree(SAVED / "1.3", data_folder())
    workspace = Workspace()
    session = workspace.open(open_work(open_file("three-jobs"))).session
    assert list(session.work.sheet().cells.values()) == ["2", "9"]
    session.undo()
    assert list(session.work.sheet().cells.values()) == ["2"]
    run = Playthrough.start(bundled_lessons()[-1], Progress())
    sheets = workspace.open_lesson(bundled_lessons()[-1], run, None)
    assert len(run.lesson.tasks) == 2 and sheets.instance == run.lesson.instance
    assert list(sheets.work.sheet(1).cells.values()) == ["77"]
    assert len(read_lesson(SAVED / "1.3" / "lesson.yaml").tasks) == 10
