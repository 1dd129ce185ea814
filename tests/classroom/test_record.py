"""The class's record: marks by hand, retakes, two runs at once, and interruptions."""

import csv
import shutil
import subprocess
import sys
from contextlib import suppress
from itertools import count
from pathlib import Path

import pytest
from openpyxl import load_workbook

from tests.classroom.test_class import files_in, filled, rows_of
from tests.classroom.test_submissions import PHOTO, zipped
from tests.classroom.test_week import ROSTER, Teacher, right
from tests.test_saved_data import SAVED
from tracer.files import atomic_write
from tracer.files.transaction import transaction

ROOT = Path(__file__).parents[2]


@pytest.fixture
def teacher(tracer, folder):
    """A has everything right, B has L alone (8 of 40), and C has sent nothing."""
    teacher = Teacher(tracer, folder)
    teacher.assign(ROSTER[:3])
    a, b, _c = teacher.handouts
    send(teacher, {"a.yaml": filled(a), "b.txt": f"id: {b.stem}\nL: {right(b, 'L')}"})
    teacher.grade("work.zip", "--points 10")
    return teacher


def send(teacher, files):
    (teacher.folder / "work.zip").write_bytes(zipped(files))


def edit(teacher, row, delimiter=",", **cells):
    path = teacher.folder / "marks.csv"
    rows = rows_of(path)
    rows[row] |= cells
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, rows[0], delimiter=delimiter)
        writer.writeheader()
        writer.writerows(rows)


def column(rows, key="score"):
    return [row[key] for row in rows]


def page_of(teacher, id):
    return (teacher.files / "feedback" / f"{id}.html").read_text("utf-8")


@pytest.mark.parametrize(
    "cells",
    [{"score": "0.75"}, {"points": "7,5"}, {"score": "75%"}, {"score": "", "points": "7.5"}],
)
def test_a_changed_cell_becomes_the_teachers_mark(teacher, cells):
    edit(teacher, 2, delimiter=";", **cells)
    row = teacher.grade("")[2]
    assert (row["status"], row["score"], row["points"]) == ("marked", "0.75", "7.5")
    assert row["note"] == "Marked by hand."
    assert "Student C (X-1): no mark → 7.5 of 10, your own mark." in teacher.said
    assert "mark: 7.5 of 10" in page_of(teacher, row["id"])
    assert "No sheet" not in page_of(teacher, row["id"])
    assert teacher.grade("work.zip", "--fresh --points 20")[2]["points"] == "15"


def test_a_mark_typed_into_the_workbook_is_out_of_the_points_it_was_written_with(teacher, folder):
    teacher.tracer("grade class --out marks.xlsx")
    book = load_workbook(folder / "marks.xlsx")
    book.active.cell(3, book.active.max_column - 2, 6)
    book.save(folder / "marks.xlsx")
    teacher.grade("", "--points 100")
    teacher.tracer("grade class --out marks.xlsx")
    assert column(teacher.grade(""), "points") == ["100", "60", "0"]


def test_a_header_in_capitals_is_the_same_header(teacher, folder):
    edit(teacher, 2, score="0.75")
    header, _newline, rows = (folder / "marks.csv").read_text("utf-8").partition("\n")
    (folder / "marks.csv").write_text(f"{header.upper()}\n{rows}", encoding="utf-8")
    assert teacher.grade("")[2]["score"] == "0.75"


def test_an_emptied_cell_gives_the_computed_mark_back(teacher):
    page = page_of(teacher, teacher.handouts[1].stem)
    edit(teacher, 1, score="0.9")
    assert teacher.grade("")[1]["note"].startswith("Marked by hand. b.txt scores 0.20.")
    edit(teacher, 1, points="")
    assert column(teacher.grade("")) == ["1", "0.2", "0"]
    assert "Student B (X-1): 9 of 10 → 2 of 10." in teacher.said
    assert page_of(teacher, teacher.handouts[1].stem) == page


def test_a_later_sheet_is_reported_and_does_not_displace_a_hand_mark(teacher):
    edit(teacher, 1, score="0.5")
    send(teacher, {"late.yaml": filled(teacher.handouts[1])})
    ran = teacher.tracer("grade class work.zip --out marks.csv")
    assert "late.yaml came later, and would score 1.00" in " ".join(ran.out.split())
    assert teacher.grade("")[1]["score"] == "0.5"
    assert "look at" not in teacher.tracer("grade class work.zip --out marks.csv").out


def test_a_stale_table_changes_nothing(teacher, folder):
    c = teacher.handouts[2]
    send(teacher, {f"{c.stem}.jpg": PHOTO})
    assert column(teacher.grade("work.zip")) == ["1", "0.2", "", ""]
    edit(teacher, 0, note="saved again")
    stale = (folder / "marks.csv").read_bytes()
    edit(teacher, 2, score="0.6")
    send(teacher, {"b.yaml": filled(teacher.handouts[1])})
    current = teacher.grade("work.zip")
    assert column(current) == ["1", "1", "0.6"]  # the photo is now only a note
    assert f"{c.stem}.jpg" in current[2]["note"]
    (folder / "marks.csv").write_bytes(stale)
    assert teacher.grade("") == current
    assert "old or rounded scores: Student B (X-1)." in teacher.told


def test_a_rounding_is_no_hand_mark_unless_the_teacher_insists(teacher):
    edit(teacher, 1, score="0.675")
    teacher.grade("")
    edit(teacher, 1, score="0.68", points="7")
    assert teacher.grade("")[1]["score"] == "0.675"
    edit(teacher, 1, points="7!")
    assert teacher.grade("")[1]["score"] == "0.7"
    edit(teacher, 1, score="1")
    assert teacher.grade("")[1]["points"] == "10"


@pytest.mark.parametrize(
    ("cells", "told"),
    [
        ({"score": "7"}, 'line 3, column 3: "7" cannot be a mark here'),
        ({"points": "-1"}, "from 0 to 10"),
        ({"points": "good"}, "not a number"),
        ({"score": "0.5", "points": "9"}, "disagree"),
    ],
)
def test_a_bad_mark_changes_nothing(teacher, folder, cells, told):
    edit(teacher, 1, **cells)
    before = files_in(folder)
    ran = teacher.tracer("grade class --out marks.csv")
    assert ran.status == 2 and told in ran.err
    assert files_in(folder) == before


def test_points_are_remembered_until_they_are_set_to_zero(teacher):
    assert column(teacher.grade(""), "points") == ["10", "2", "0"]
    teacher.grade("", "--points 0")
    assert "points" not in teacher.grade("")[0]


def test_fresh_needs_the_work(teacher):
    assert "--fresh" in teacher.tracer("grade class --out marks.csv --fresh").err


def test_a_released_record_keeps_its_marks_and_sets_an_edited_table_aside(tracer, folder):
    shutil.copytree(SAVED / "1.1" / "class", folder / "class")
    teacher = Teacher(tracer, folder)
    record = (folder / "class" / "marks.json").read_bytes()
    first = teacher.grade("")
    edit(teacher, 0, score="0.123")
    (folder / "class" / "marks.json").write_bytes(record)
    assert teacher.grade("") == first
    assert rows_of(teacher.files / "earlier-tables" / "marks-1.csv")[0]["score"] == "0.123"


def test_a_retake_keeps_the_whole_class(teacher, folder):
    first_b = teacher.handouts[1]
    ran = teacher.assign(["Student B", "Student C"], "--retake --seed 5", header="name")
    assert "New variants for: Student B (X-1), Student C (X-1)." in ran.err
    _a, _b, new_b, _c, new_c = teacher.handouts
    sheets = (teacher.files / "retake.html").read_text("utf-8")
    assert new_b.stem in sheets and new_c.stem in sheets and "Student A" not in sheets
    rows = teacher.grade("")
    assert column(rows) == ["1", "0.2", "0"] and "The retake has no mark yet." in rows[1]["note"]

    send(teacher, {"Student B_2_assignsubmission_file/a.yaml": filled(new_b)})
    rows = teacher.grade("work.zip")
    assert column(rows, "email") == ["A@univ.example", "B@univ.example", "C@univ.example"]
    assert (rows[1]["id"], rows[1]["score"]) == (new_b.stem, "1")
    assert rows[1]["note"] == "An earlier try scored 0.20."

    # The first try's answers again, with nothing but a name to go by.
    send(teacher, {"Student B.txt": f"L: {right(first_b, 'L')}"})
    assert teacher.grade("work.zip") == rows
    # A late student leaves the retake, and the class's own options, alone.
    teacher.assign(ROSTER[:4])
    assert teacher.grade("")[:3] == rows
    assert "seed: 0" in (teacher.files / "class.yaml").read_text("utf-8")


def test_a_late_sheet_for_the_first_try_counts_until_the_retake_is_marked(teacher):
    first_c = teacher.handouts[2]
    teacher.assign(ROSTER[2:3], "--retake")
    send(teacher, {"Student C_3_assignsubmission_file/a.yaml": filled(first_c)})
    row = teacher.grade("work.zip")[2]
    assert (row["score"], row["note"]) == ("1", "The retake has no mark yet.")


def test_a_blank_retake_displaces_no_mark(teacher):
    teacher.assign(ROSTER[1:2], "--retake")
    send(teacher, {"b.yaml": teacher.handouts[2].read_text("utf-8")})
    row = teacher.grade("work.zip")[1]
    assert row["score"] == "0.2" and "Left blank: 40 of 40" in row["note"]


def test_a_sheet_with_only_a_name_finds_its_try_after_a_fresh_start(teacher):
    first_b = teacher.handouts[1]
    teacher.assign(ROSTER[1:2], "--retake")
    send(teacher, {"Student B.txt": f"V: {right(first_b, 'V')}"})
    row = teacher.grade("work.zip", "--fresh")[1]
    assert (row["id"], row["score"]) == (first_b.stem, "0.2")


def test_a_hand_mark_for_a_photo_of_the_retake_is_the_retakes(teacher):
    teacher.assign(ROSTER[1:2], "--retake")
    send(teacher, {"Student B.jpg": PHOTO})
    teacher.grade("work.zip")
    edit(teacher, 1, score="0.9")
    row = teacher.grade("")[1]
    assert (row["id"], row["score"]) == (teacher.handouts[2].stem, "0.9")
    assert row["note"].endswith("An earlier try scored 0.20.")


def test_a_mark_in_a_files_own_row_is_not_dropped_in_silence(teacher):
    send(teacher, {"Student C.jpg": PHOTO})
    teacher.grade("work.zip")
    edit(teacher, 3, score="0.9")
    teacher.grade("")
    assert 'these have none: "Student C.jpg"' in teacher.told


def test_a_stale_row_that_was_marked_with_no_score_takes_no_mark_back(teacher, folder):
    send(teacher, {"Student C.jpg": PHOTO, "c.yaml": teacher.handouts[2].read_text("utf-8")})
    assert teacher.grade("work.zip")[2]["score"] == ""
    edit(teacher, 0, note="saved again")
    stale = (folder / "marks.csv").read_bytes()
    edit(teacher, 2, score="0.9")
    teacher.grade("")
    (folder / "marks.csv").write_bytes(stale)
    assert teacher.grade("")[2]["score"] == "0.9"


def test_a_retake_refuses_a_stranger_and_asks_before_a_second(teacher):
    assert "cannot retake: Student Q" in teacher.assign(["Student Q"], "--retake", "name").err
    assert teacher.assign(ROSTER[:1], "--retake").status == 0
    assert "have had a retake already" in teacher.assign(ROSTER[:1], "--retake").err


def test_a_retake_needs_a_class(tracer, folder):
    assert "no class.yaml" in Teacher(tracer, folder).assign(ROSTER[:1], "--retake").err
    assert not (folder / "class").exists()


def test_feedback_is_in_the_language_of_the_class(tracer, folder):
    teacher = Teacher(tracer, folder)
    teacher.assign(ROSTER[:1], "--lang uk")
    (handout,) = teacher.handouts
    send(teacher, {"a.txt": f"id: {handout.stem}\nL: 8 7 6 5 4 3 2 1\nU: 1"})
    teacher.grade("work.zip")
    page = page_of(teacher, handout.stem).partition("<body>")[2]
    assert "У вас 8, правильно" in page and " the " not in page
    teacher.grade("work.zip", "--fresh --lang en")
    assert "You wrote" in page_of(teacher, handout.stem)


def test_the_key_begins_with_everyones_answers(teacher):
    first_page = (teacher.files / "key.html").read_text("utf-8").split("</section>")[0]
    for handout in teacher.handouts:
        assert f"<td>{right(handout, 'V')}</td><td>{right(handout, 'L')}</td>" in first_page


def test_moodles_ukrainian_worksheet_is_a_roster(tracer, folder):
    teacher = Teacher(tracer, folder)
    lines = ["Учасник5,Іван Коваль,i@x.example,Здано", "Учасник6,Ольга Бойко,o@x.example,Здано"]
    teacher.assign(lines, header="Ідентифікатор,Повна назва,Електронна пошта,Статус")
    assert column(teacher.grade(""), "student") == ["Іван Коваль", "Ольга Бойко"]


def test_a_student_with_an_empty_name_is_not_dropped(tracer, folder):
    ran = Teacher(tracer, folder).assign(["ann,Ann Lee", "bob,"], header="login,name")
    assert ran.status == 2 and 'line 3: "bob" has no name' in ran.err


@pytest.mark.parametrize(
    "name", ["Student C_3_assignsubmission_onlinetext/текст.html", "Student C.html"]
)
def test_preformatted_online_text_keeps_its_lines(teacher, name):
    c = teacher.handouts[2]
    text = f"<pre>V = {right(c, 'V')}\nL = {right(c, 'L')}</pre>"
    send(teacher, {name: f"<!DOCTYPE html><html><body>{text}</body></html>"})
    assert teacher.grade("work.zip")[2]["score"] == "0.4"


@pytest.mark.slow
def test_two_runs_at_once_lose_no_mark(tracer, folder, monkeypatch):
    teacher = Teacher(tracer, folder)
    teacher.assign(ROSTER[:20])
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    runs = []
    for name, handouts in (("a", teacher.handouts[:10]), ("b", teacher.handouts[10:])):
        (folder / f"{name}.zip").write_bytes(zipped({each.name: filled(each) for each in handouts}))
        command = f"-m tracer grade class {name}.zip --out marks.csv".split()
        runs.append(subprocess.Popen([sys.executable, *command], stdout=subprocess.DEVNULL))
    assert [run.wait() for run in runs] == [0, 0]
    assert column(rows_of(folder / "marks.csv")) == ["1"] * 20


def test_a_run_waits_for_the_lock(teacher, monkeypatch):
    from filelock import FileLock

    other_run = FileLock(teacher.files / ".lock")
    monkeypatch.setattr("tracer.files.lock._TIMEOUT_SECONDS", 0)
    for command in ("grade", "assign"):
        monkeypatch.setattr(f"tracer.cli.{command}.warn", lambda _text: other_run.release())
    for run in (lambda: teacher.grade(""), lambda: teacher.assign(ROSTER[:3])):
        other_run.acquire()
        run()
        assert not other_run.is_locked


def change_files(folder):
    with transaction(folder / ".journal") as changes:
        changes.copy(folder / "changed", folder / "backup" / "deep" / "changed")
        changes.remove(folder / "changed")
        changes.write(folder / "changed", "new")
        changes.write(folder / "added", "new")
        changes.remove(folder / "old" / "removed")
        changes.write(folder / "same", "new")
        changes.write(folder / "same", "old")


def make_files(folder):
    (folder / "old").mkdir(parents=True)
    for name in ("changed", "same", "old/removed"):
        (folder / name).write_text("old", encoding="utf-8")


def tree(folder):
    paths = folder.rglob("*")
    return {p.relative_to(folder).as_posix(): p.is_dir() or p.read_text("utf-8") for p in paths}


OLD = {"changed": "old", "same": "old", "old": True, "old/removed": "old"}
NEW = {"changed": "new", "added": "new", "same": "old", "backup/deep/changed": "old"}
NEW |= {"backup": True, "backup/deep": True}
OPERATIONS = [(Path, name) for name in ("replace", "unlink", "mkdir", "rmdir", "open")]
OPERATIONS.append((shutil, "copy2"))


@pytest.mark.parametrize("is_after", [False, True])
def test_an_interruption_at_any_file_operation_leaves_all_or_nothing(folder, is_after):
    outcomes = []
    for stop in count():
        make_files(folder / str(stop))
        calls = count()

        def interrupted(operation, stop=stop, calls=calls):
            def call(*args, **kwargs):
                if next(calls) != stop:
                    return operation(*args, **kwargs)
                if is_after:
                    with suppress(OSError, AttributeError):
                        operation(*args, **kwargs).close()
                raise KeyboardInterrupt

            return call

        with pytest.MonkeyPatch.context() as patch, suppress(KeyboardInterrupt):
            for owner, name in OPERATIONS:
                patch.setattr(owner, name, interrupted(getattr(owner, name)))
            change_files(folder / str(stop))
            break
        outcomes.append(tree(folder / str(stop)))
        assert outcomes[-1] in (OLD, NEW), stop
    assert OLD in outcomes and NEW in outcomes


def test_a_rename_that_is_refused_for_a_moment_is_tried_again(folder, monkeypatch):
    make_files(folder)
    calls, replace = count(), Path.replace

    def refuse_twice(path, target):
        if next(calls) % 3 < 2:
            raise PermissionError(13, "in use")
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refuse_twice)
    monkeypatch.setattr(atomic_write, "_RETRY_DELAYS", (0, 0))
    change_files(folder)
    atomic_write.write_file(folder / "added", "new")
    assert tree(folder) == NEW
