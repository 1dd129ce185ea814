"""The teacher's own columns, the file for Moodle, and a run that is killed."""

import json
import os
import shutil
import subprocess
import sys
from itertools import count

import pytest
from openpyxl import load_workbook

from tests.classroom.test_class import files_in, filled, rows_of
from tests.classroom.test_record import ROOT, column, edit, page_of, send, teacher
from tests.classroom.test_submissions import PHOTO
from tests.classroom.test_week import ROSTER, Teacher, right
from tests.effort import slow_but
from tests.test_saved_data import SAVED

__all__ = ["teacher"]  # the fixture


def points(teacher):
    return column(teacher.grade(""), "points")


def test_a_new_mark_always_wins_and_each_change_is_named(teacher):
    before = "2"
    for typed, given in zip(
        "9,75 10 7 6 7 6 - 7 0 85%".split(), "9.75 10 7 6 7 6 2 7 0 8.5".split(), strict=True
    ):
        edit(teacher, 1, new_mark=typed)
        row = teacher.grade("")[1]
        assert (row["points"], row["new_mark"]) == (given, "")
        assert f"Student B (X-1): {before} of 10 → {given} of 10" in teacher.said
        assert f"mark: {given} of 10" in page_of(teacher, row["id"])
        before = given


def test_a_photo_gets_nought_and_the_new_mark_outranks_an_edited_score(teacher):
    send(teacher, {"Student C.jpg": PHOTO})
    teacher.grade("work.zip")
    edit(teacher, 2, new_mark="0", score="0.9")
    assert points(teacher) == ["10", "2", "0"]


def test_without_points_a_new_mark_is_a_score(teacher):
    teacher.grade("", "--points 0")
    edit(teacher, 1, new_mark="0.5")
    assert column(teacher.grade("")) == ["1", "0.5", "0"]
    edit(teacher, 1, new_mark="7")
    assert "from 0 to 1." in teacher.tracer("grade class --out marks.csv").err
    assert teacher.grade("", "--points 10")[1]["points"] == "7"


@pytest.mark.parametrize("cells", [{"new_mark": "0"}, {"points": "0"}])
def test_an_export_under_another_name_takes_the_saved_edit(teacher, folder, cells):
    edit(teacher, 0, **cells)
    teacher.tracer("grade class --out export.csv")
    assert rows_of(folder / "export.csv") == rows_of(folder / "marks.csv")
    assert rows_of(folder / "export.csv")[0]["points"] == "0"


def test_a_renamed_copy_gives_its_new_marks_and_names_its_edited_scores(teacher, folder):
    edit(teacher, 0, new_mark="3")
    edit(teacher, 1, points="4")
    (folder / "marks.csv").rename(folder / "copy.csv")
    ran = teacher.tracer("grade class --out copy.csv")
    assert column(rows_of(folder / "copy.csv"), "points") == ["3", "2", "0"]
    assert "not taken: Student B (X-1). To give one, type it under new_mark" in ran.err


def test_two_tables_that_disagree_are_refused(teacher, folder):
    edit(teacher, 0, new_mark="3")
    shutil.copy(folder / "marks.csv", folder / "copy.csv")
    edit(teacher, 0, new_mark="4")
    ran = teacher.tracer("grade class --out copy.csv")
    assert ran.status == 2 and "another new mark in copy.csv, line 2" in ran.err


@pytest.mark.parametrize("cells", [{"new_mark": "5"}, {"points": "5!"}, {"comment": "Old"}])
def test_a_restored_copy_changes_nothing(teacher, folder, cells):
    edit(teacher, 1, **cells)
    old = (folder / "marks.csv").read_bytes()
    teacher.grade("")
    edit(teacher, 1, new_mark="8", comment="New")
    newer = teacher.grade("")
    (folder / "marks.csv").write_bytes(old)
    assert teacher.grade("") == newer and "was read before" in teacher.told


def test_a_comment_goes_onto_the_page_as_text_until_it_is_taken_back(teacher):
    id = teacher.handouts[1].stem
    for text in ("<b>See me", "=1+1", "<b>See me", "=1+1"):
        edit(teacher, 1, comment=text)
        teacher.grade("")
        assert f"comment: {text.replace('<b>', '&lt;b&gt;')}</p>" in page_of(teacher, id)
    edit(teacher, 1, comment="")
    assert teacher.grade("")[1]["comment"] == "'=1+1" and "type - there" in teacher.told
    edit(teacher, 1, comment="-")
    assert teacher.grade("")[1]["comment"] == "" and "comment" not in page_of(teacher, id)


def test_an_older_tables_comment_stays_private(tracer, folder):
    shutil.copytree(SAVED / "1.2", folder, dirs_exist_ok=True)
    header, a, b = (folder / "marks.csv").read_text("utf-8-sig").splitlines()
    (folder / "marks.csv").write_text(f"{header},comment\n{a},cheat?\n{b}", encoding="utf-8")
    teacher = Teacher(tracer, folder)
    teacher.grade("")
    edit(teacher, 1, new_mark="1")
    row = teacher.grade("")[0]
    assert (row["private_comment"], row["comment"]) == ("cheat?", "")
    assert "cheat" not in page_of(teacher, row["id"]) and "6 of 10" in page_of(teacher, row["id"])


def test_a_csv_keeps_the_teachers_columns_rows_and_order(teacher, folder):
    header, a, b, c = (folder / "marks.csv").read_text("utf-8-sig").splitlines()
    text = f'bonus,{header}\n-2,{c}\n"two\nlines",{a}\n=1+1,{b}\n,Mean,,0.4'
    (folder / "marks.csv").write_text(text, encoding="utf-8")
    teacher.assign(ROSTER[:4])
    rows = teacher.grade("", "--points 20")
    assert column(rows, "student") == ["Student C", "Student A", "Student B", "Mean", "Student D"]
    assert (folder / "marks.csv").read_bytes().count(b'"two\nlines"') == 1
    assert [rows[0]["bonus"], rows[2]["bonus"], rows[1]["points"]] == ["-2", "=1+1", "20"]
    assert not list(folder.glob("*.old*"))


@pytest.mark.parametrize("name", ["points", "new_mark"])
def test_a_workbook_keeps_its_sheets_and_formulas_and_knows_a_percentage(teacher, folder, name):
    teacher.tracer("grade class --out marks.xlsx")
    book = load_workbook(folder / "marks.xlsx")
    sheet = book.active
    cell = sheet.cell(3, [cell.value for cell in sheet[1]].index(name) + 1, 0.85)
    cell.number_format = "0%"
    sheet["N1"], sheet["N2"] = "twice", "=2*C2"
    book.create_sheet("Mine", 0).append(["id", "visits"])
    book["Mine"].append([teacher.handouts[0].stem, 3])
    book.save(folder / "marks.xlsx")
    teacher.tracer("grade class --out marks.xlsx")
    mine, sheet = load_workbook(folder / "marks.xlsx").worksheets
    assert (mine["B2"].value, sheet["N2"].value) == (3, "=2*C2")
    assert (sheet["J3"].value, sheet["J3"].number_format, sheet["K3"].value) == (
        8.5,
        "General",
        None,
    )


def test_our_columns_keep_their_order_when_points_come_and_go(teacher):
    header = list(teacher.grade("")[0])
    assert [name for name in teacher.grade("", "--points 0")[0] if name] == [
        *header[:-3],
        *header[-2:],
    ]
    assert list(teacher.grade("", "--points 5")[0]) == header


def test_the_page_of_a_replaced_try_says_so(teacher):
    first = teacher.handouts[1].stem
    edit(teacher, 1, new_mark="5")
    teacher.assign(ROSTER[1:2], "--retake")
    teacher.grade("")
    retake = teacher.handouts[2]
    assert "the one that counts" in page_of(teacher, first)
    assert "your earlier try counts" in page_of(teacher, retake.stem)
    send(teacher, {"b.yaml": filled(retake)})
    teacher.grade("work.zip")
    assert "5 of 10 → 10 of 10." in teacher.said
    assert "does not count" in page_of(teacher, first) and "that counts" not in page_of(
        teacher, first
    )
    assert "Score: 8 of 40" in page_of(teacher, first)


def test_a_page_from_before_the_record_is_kept_when_it_gets_points(tracer, folder):
    shutil.copytree(SAVED / "marked-class", folder / "class")
    teacher, id = Teacher(tracer, folder), "student-a-f10806"
    page = page_of(teacher, id)
    teacher.grade("", "--points 10")
    assert "7.5 of 10" in page_of(teacher, id) and page_of(teacher, f"{id}-sheet") == page


def test_moodle_gets_only_rows_that_it_takes(teacher, folder):
    teacher.assign([*ROSTER[:4], "Student E,,X-1"])
    send(teacher, {"Student D.jpg": PHOTO, "e.yaml": filled(teacher.handouts[4])})
    edit(teacher, 1, new_mark="2,5", comment="-1, late")
    assert len(teacher.grade("work.zip", "--moodle moodle.csv")) == 6
    assert (folder / "moodle.csv").read_text("utf-8-sig").splitlines() == [
        "email,points,comment",
        "A@univ.example,10,",
        'B@univ.example,2.5," -1, late"',
    ]
    assert "no mark yet: Student C, Student D." in teacher.told
    assert "no email of their own: Student E." in teacher.told


@pytest.mark.parametrize(
    ("options", "told"),
    [("a.csv --points 0", "--points 10"), ("marks.csv", "same file"), ("a.xlsx", "end in .csv")],
)
def test_a_file_for_moodle_that_cannot_be_made_changes_nothing(teacher, folder, options, told):
    before = files_in(folder)
    assert told in teacher.tracer(f"grade class --out marks.csv --moodle {options}").err
    assert files_in(folder) == before


def test_a_random_seed_is_recorded_and_the_default_is_announced(tracer, folder):
    teacher = Teacher(tracer, folder)
    assert "--seed random" in teacher.assign(ROSTER[:1]).err
    known = teacher.handouts
    shutil.rmtree(teacher.files)
    assert "seed" not in teacher.assign(ROSTER[:1], "--seed random").err
    first = teacher.handouts
    teacher.assign(ROSTER[:2], "--seed random --force")
    assert teacher.handouts[:1] == first != known


def test_the_record_has_no_language_and_the_class_has_one(tracer, folder):
    teacher = Teacher(tracer, folder)
    teacher.assign(ROSTER[:1], "--lang uk")
    (teacher.files / "worksheets.html").unlink()
    (handout,) = teacher.handouts
    for length in ("1", "2"):
        teacher.type_in("paper.csv", [(handout, ["", right(handout, "L"), length])])
        teacher.grade("paper.csv", "--lang ru")
    assert (teacher.files / "marks.json").read_bytes().isascii()
    edit(teacher, 0, new_mark="1")
    row = teacher.grade("")[0]
    assert "paper.csv, line 2 replaced the earlier" in row["note"]
    assert row["first_error"].startswith("the length U: 2, not")
    assert '<html lang="uk">' in page_of(teacher, handout.stem)


@pytest.mark.parametrize(
    "damage", [{"history": {"message": "{x}", "values": {}}}, {"content": "L: x"}]
)
def test_a_damaged_note_or_sheet_is_a_damaged_record(teacher, damage):
    saved = json.loads((teacher.files / "marks.json").read_bytes())
    saved["marks"][teacher.handouts[0].stem] |= damage
    (teacher.files / "marks.json").write_text(json.dumps(saved), encoding="utf-8")
    assert "is damaged" in teacher.tracer("grade class --out marks.csv").err


# Kills itself, with no chance to clean up, before the file operation with the given number.
KILLER = """
import os, signal, sys
from tracer.cli.main import main
left = int(sys.argv.pop(1))
def count_down(event, arguments):
    global left
    is_write = event == "open" and isinstance(arguments[1], str) and arguments[1][0] in "wax"
    if is_write or event in ("os.rename", "os.remove", "os.mkdir"):
        left -= 1
        if left == 0:
            os.kill(os.getpid(), getattr(signal, "SIGKILL", signal.SIGTERM))
sys.addaudithook(count_down)
main()
"""
COMMAND = "grade class work.zip --out marks.csv --moodle moodle.csv"


@pytest.mark.parametrize("stride", slow_but([1, 13], quick=[13]))
def test_after_a_kill_the_next_run_ends_as_an_uninterrupted_one(
    teacher, folder, monkeypatch, stride
):
    edit(teacher, 0, new_mark="0", comment="Copied")
    send(teacher, {each.name: filled(each) for each in teacher.handouts[1:]})
    start = shutil.copytree(folder, folder.with_name(f"{folder.name}-start"))
    teacher.tracer(COMMAND)

    def tree(root):
        paths = (path for path in root.rglob("*") if path.name != ".lock")
        return {path.relative_to(root): path.is_dir() or path.read_bytes() for path in paths}

    environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONDONTWRITEBYTECODE": "1"}
    for stop in count(stride, stride):
        copy = shutil.copytree(start, folder.with_name(f"{folder.name}-{stop}"))
        command = [sys.executable, "-c", KILLER, str(stop), *COMMAND.split()]
        if not subprocess.run(command, cwd=copy, env=environment, capture_output=True).returncode:
            break
        monkeypatch.chdir(copy)
        assert teacher.tracer(COMMAND).status == 0
        assert tree(copy) == tree(folder), stop
        assert stop < 100
    assert stop > 26


def test_a_class_that_starts_again_takes_nothing_from_the_old_table(teacher):
    edit(teacher, 0, comment="Copied")
    teacher.grade("")
    teacher.assign(ROSTER[:3], "--force -m 2")
    row = teacher.grade("")[0]
    assert (row["comment"], row.get("points")) == ("", None)


def test_two_retakes_name_each_change_and_each_page_tells_the_truth(teacher):
    for _retake in range(2):
        teacher.assign(ROSTER[1:2], "--retake --force")
    _a, first, second, third, _c = teacher.handouts
    send(teacher, {"b.yaml": filled(second)})
    teacher.grade("work.zip")
    assert "Student B (X-1): 2 of 10 → 10 of 10." in teacher.said
    assert "has replaced this try" in page_of(teacher, first.stem)
    assert "your earlier try counts" in page_of(teacher, third.stem)


def test_a_mark_typed_in_other_points_is_converted_aloud_or_refused(teacher, folder):
    edit(teacher, 1, new_mark="4")
    shutil.copy(folder / "marks.csv", folder / "old.csv")
    assert teacher.grade("", "--points 5")[1]["points"] == "2" and "converted" in teacher.told
    (folder / "old.csv").replace(folder / "marks.csv")
    edit(teacher, 1, new_mark="3")
    assert "as a percentage" in teacher.tracer("grade class --out marks.csv").err
    edit(teacher, 1, new_mark="30%")
    assert teacher.grade("")[1]["points"] == "1.5"


def test_an_old_copy_that_is_edited_brings_back_no_comment(teacher, folder):
    edit(teacher, 0, comment="Copied")
    teacher.grade("")
    old = (folder / "marks.csv").read_bytes()
    edit(teacher, 0, comment="-")
    teacher.grade("")
    (folder / "marks.csv").write_bytes(old)
    edit(teacher, 1, new_mark="5")
    assert teacher.grade("")[0]["comment"] == "" and "type it again" in teacher.told
    edit(teacher, 0, comment="Copied")
    assert teacher.grade("")[0]["comment"] == "Copied"


def test_a_header_that_is_retyped_in_words_is_the_same_column(teacher, folder):
    edit(teacher, 1, new_mark="7")
    table = folder / "marks.csv"
    table.write_bytes(table.read_bytes().replace(b"new_mark", b"New Mark"))
    assert points(teacher) == ["10", "7", "0"]


@pytest.mark.parametrize(("kept_mark", "expected"), [("5!", "2"), ("6!", "5")])
def test_a_copy_that_an_earlier_version_took_is_not_taken_again(
    teacher, folder, kept_mark, expected
):
    edit(teacher, 1, points=kept_mark)
    shutil.copy(folder / "marks.csv", folder / "marks.old-1.csv")
    edit(teacher, 1, points="5!")
    assert points(teacher)[1] == expected
