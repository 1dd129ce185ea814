"""A teacher's week with 25 students, and what may happen to the folder on the way."""

import shutil
from pathlib import Path
from string import ascii_uppercase

import pytest
from openpyxl import load_workbook

from tests.classroom.test_class import files_in, filled, rows_of
from tests.classroom.test_submissions import PHOTO, zipped
from tests.student import sheet_of
from tests.test_saved_data import SAVED
from tracer import load

ROSTER = [f"Student {letter},{letter}@univ.example,X-1" for letter in ascii_uppercase[:25]]


class Teacher:
    def __init__(self, tracer, folder):
        self.tracer, self.folder, self.files = tracer, folder, folder / "class"

    def assign(self, lines, options="--force", header="Name,Email,Group"):
        (self.folder / "roster.csv").write_text("\n".join([header, *lines]), encoding="utf-8")
        return self.tracer(f"assign roster.csv --out class {options}")

    def grade(self, returned, options=""):
        ran = self.tracer(f"grade class {returned} --out marks.csv {options}")
        assert ran.status == 0, ran.err
        self.told, self.said = ran.err, ran.out
        return rows_of(self.folder / "marks.csv")

    @property
    def handouts(self):
        ids = [row["id"] for row in rows_of(self.files / "paper.csv")]
        return [self.files / "handouts" / f"{id}.yaml" for id in ids]

    def type_in(self, name, rows):
        """Each row is a handout, and the cells under finish, L and U."""
        lines = ["id;finish;L;U", *(";".join([handout.stem, *cells]) for handout, cells in rows)]
        (self.folder / name).write_text("\n".join(lines), encoding="utf-8")


@pytest.fixture
def teacher(tracer, folder):
    return Teacher(tracer, folder)


def right(handout, key):
    values = sheet_of(load(handout))[key]
    return str(values[-1]) if key == "U" else " ".join(map(str, values))


def on_paper(handout):
    return handout, ["", right(handout, "L"), right(handout, "U")]


def test_the_week(teacher, folder):
    teacher.assign(ROSTER, "-m 4 --lang uk")
    issued = files_in(teacher.files / "handouts")

    # A late student. The options and the language are the class's.
    ran = teacher.assign(["Student Z,Z@univ.example,X-2", *ROSTER])
    handouts = teacher.handouts
    assert "Added to the class: Student Z (X-2)." in ran.err
    assert issued.items() < files_in(teacher.files / "handouts").items()
    assert load(handouts[25]).m == 4 and "етап" in handouts[25].read_text("utf-8")

    # Twenty on paper: one was absent, and one wrote more than was asked.
    paper = list(map(on_paper, handouts[:20]))
    paper[0] = handouts[0], ["н", "", ""]
    paper[1][1][0] = right(handouts[1], "finish")
    teacher.type_in("paper.csv", paper)
    first = teacher.grade("paper.csv", "--points 10")
    assert [row["points"] for row in first] == ["0", *["10"] * 19, *["0"] * 6]
    assert first[0]["status"] == "absent" and "finish is filled in 1 of 19 rows" in teacher.told
    assert (first[25]["email"], first[25]["group"]) == ("Z@univ.example", "X-2")
    pages = files_in(teacher.files / "feedback")

    # Three send files: a right sheet, a photo, and a classmate's answers under their own id.
    copied = filled(handouts[20]).replace(handouts[20].stem, handouts[22].stem)
    files = {
        "Student U_1_assignsubmission_file/a.yaml": filled(handouts[20]),
        "Student V_2_assignsubmission_file/IMG_1.jpg": PHOTO,
        "Student W_3_assignsubmission_file/a.yaml": copied.replace("Student U", "Student W"),
    }
    (folder / "moodle.zip").write_bytes(zipped(files))
    second = teacher.grade("moodle.zip", "--points 10")
    assert second[:20] == first[:20] and second[23:26] == first[23:]
    assert (second[20]["score"], second[21]["score"]) == ("1", "")
    assert f"fit the variant {handouts[20].stem} (Student U): 40 of 40" in second[22]["note"]
    copiers_page = (teacher.files / "feedback" / f"{handouts[22].stem}.html").read_text("utf-8")
    assert "Student U" not in copiers_page and handouts[20].stem not in copiers_page
    changed = pages.items() - files_in(teacher.files / "feedback").items()
    assert {path.stem for path, _page in changed} == {handouts[20].stem, handouts[22].stem}

    # A late paper has only the length, and is asked for L too, like the rest.
    teacher.type_in("late.csv", [(handouts[23], ["", "", right(handouts[23], "U")])])
    third = teacher.grade("late.csv", "--points 10")
    assert third[23]["points"] == "1.11" and "L, U, as before" in teacher.told
    assert "leave out L" in teacher.told
    assert third[:23] == second[:23] and third[24:] == second[24:]
    assert teacher.grade("paper.csv", "--points 10") == third

    # A retake. Its seed is the same, so its ids are too.
    week, old_sheet = files_in(teacher.files), filled(handouts[1])
    ran = teacher.assign(ROSTER[:2], "--force -m 3")
    assert str(Path("class", "earlier-1")) in ran.err
    assert files_in(teacher.files / "earlier-1") == week
    assert not (teacher.files / "feedback").exists()
    (folder / "old.yaml").write_text(old_sheet, encoding="utf-8")
    assert teacher.grade("old.yaml")[1]["score"] == ""
    answers_alone = f"id: {handouts[1].stem}\n" + old_sheet[old_sheet.index("answer:") :]
    (folder / "old.yaml").write_text(answers_alone, encoding="utf-8")
    absentee, other = teacher.grade("old.yaml")
    assert absentee["status"] == "missing" and "(Student B) in earlier-1" in other["note"]
    teacher.tracer("grade class/earlier-1 late.csv --out again.csv --points 10")
    assert rows_of(folder / "again.csv") == third


def test_a_sheet_with_an_earlier_id_is_not_marked_against_the_new_variant(teacher, folder):
    teacher.assign(ROSTER[:1])
    (folder / "old.yaml").write_text(filled(teacher.handouts[0]), encoding="utf-8")
    teacher.assign(ROSTER[:1], "--force --seed 1")
    student, _file = teacher.grade("old.yaml")
    assert student["score"] == "" and "earlier-1" in student["note"]


def test_a_length_that_is_a_classmates_is_no_reason_for_a_note(teacher):
    teacher.assign(ROSTER[:2])
    first, second = teacher.handouts
    teacher.type_in("paper.csv", [(first, on_paper(second)[1])])
    assert teacher.grade("paper.csv")[0]["note"] == ""


def test_one_slip_towards_a_nearly_equal_variant_is_no_reason_for_a_note(teacher):
    same = "2;1 1 1 1 1;2 4 6 8 10;1 1 1 1 "
    teacher.assign([f"Ann;{same}1", f"Bob;{same}2"], header="name;m;α;β;γ")
    ann, bob = teacher.handouts
    teacher.type_in("paper.csv", [(ann, [right(bob, key) for key in ("finish", "L", "U")])])
    assert teacher.grade("paper.csv")[0]["note"] == ""


@pytest.mark.parametrize(("fillers", "score"), [(2, "1"), (3, "0.5294")])
def test_a_column_that_over_a_quarter_fill_is_asked_of_all(teacher, fillers, score):
    teacher.assign(ROSTER[:8])
    paper = list(map(on_paper, teacher.handouts))
    for handout, cells in paper[:fillers]:
        cells[0] = right(handout, "finish")
    teacher.type_in("paper.csv", paper)
    assert teacher.grade("paper.csv")[-1]["score"] == score


def test_a_late_paper_with_more_columns_lowers_no_earlier_mark(teacher):
    teacher.assign(ROSTER[:2])
    first, late = teacher.handouts
    teacher.type_in("paper.csv", [on_paper(first)])
    teacher.grade("paper.csv")
    teacher.type_in("paper.csv", [on_paper(first), (late, [right(late, "finish"), "", ""])])
    assert [row["score"] for row in teacher.grade("paper.csv")] == ["1", "0.4706"]
    assert "--fresh" in teacher.told


def test_a_column_that_is_typed_in_later_for_all_is_asked(teacher):
    teacher.assign(ROSTER[:2])
    first, second = teacher.handouts
    teacher.type_in("paper.csv", [(first, ["", "", right(first, "U")]), (second, ["", "", "1"])])
    teacher.grade("paper.csv")
    teacher.type_in("paper.csv", [on_paper(first), (second, ["", "", right(second, "U")])])
    assert [row["score"] for row in teacher.grade("paper.csv")] == ["1", "0.1111"]


@pytest.mark.parametrize(
    ("roster", "students"),
    [
        (["Ann,b@x,B", "Ann,a@x,A", "Bob,c@x,A"], ["Ann A", "Bob A", "Ann B"]),
        (["Ann,b@x,B"], ["Ann A", "Bob A", "Ann B"]),
        (["Cat,d@x,A"], ["Ann A", "Bob A", "Cat A"]),
        (["Bob,c@x,A", "Anna,a@x,A"], ["Anna A", "Bob A"]),
        (["Ann,new@x,B", "BOB,,"], ["Ann B", "BOB A"]),
        (["Ann,,B", "Cat,,B"], ["Ann A", "Bob A", "Ann B", "Cat B"]),
    ],
    ids=[
        "a namesake above",
        "a namesake alone",
        "a newcomer alone",
        "a new name",
        "a new group",
        "a second group",
    ],
)
def test_each_student_keeps_their_variant_whatever_the_roster_does(teacher, roster, students):
    teacher.assign(["Ann,a@x,A", "Bob,c@x,A"])
    before = [(handout, load(handout)) for handout in teacher.handouts]
    teacher.assign(roster)
    assert [(handout, load(handout)) for handout in teacher.handouts[:2]] == before
    assert len(set(map(load, teacher.handouts))) == len(students)
    rows = rows_of(teacher.files / "paper.csv")
    assert [f"{row['student']} {row['group']}" for row in rows] == students


@pytest.mark.parametrize(("column", "cell"), [("Email", "none"), ("Student ID", "1")])
def test_a_placeholder_makes_no_two_students_one(teacher, column, cell):
    for name in ("Ann", "Bob"):
        teacher.assign([f"{name},{cell}"], header=f"Name,{column}")
    assert len(teacher.handouts) == 2


@pytest.mark.parametrize("name", ["Yuliia Marianenko", "Юлия Марьяненко", "maryanenko_yuliya"])
def test_a_name_is_known_in_any_usual_spelling(teacher, folder, name):
    teacher.assign(["Мар’яненко Юлія,,"])
    (folder / "a.zip").write_bytes(zipped({f"{name}/a.jpg": PHOTO}))
    assert teacher.grade("a.zip")[0]["score"] == ""


def test_the_class_folder_itself_is_no_work(teacher):
    teacher.assign(ROSTER[:2])
    teacher.handouts[0].write_text(filled(teacher.handouts[0]), encoding="utf-8")
    assert [row["status"] for row in teacher.grade("class")] == ["marked", "missing"]


def test_a_group_tells_namesakes_apart(teacher, folder):
    teacher.assign(["Ann Lee,a@x,X-1", "Ann Lee,b@x,X-2"])
    assert ">X-2</span>" in (teacher.files / "worksheets.html").read_text("utf-8")
    length = f"U: {right(teacher.handouts[1], 'U')}"
    (folder / "a.zip").write_bytes(zipped({"X-2-Ann Lee_5_assignsubmission_file/a.txt": length}))
    assert [row["status"] for row in teacher.grade("a.zip")] == ["missing", "marked"]


@pytest.mark.parametrize("options", ["--force", "--force --seed 1"])
@pytest.mark.parametrize("failure", [PermissionError(13, "in use"), KeyboardInterrupt()])
def test_assign_changes_all_or_nothing(teacher, monkeypatch, options, failure):
    teacher.assign(ROSTER[:2])
    before, replace = sorted(teacher.files.rglob("*")), Path.replace
    content = files_in(teacher.files)

    def refuse_the_workbook(path, target):  # as Windows does while it is open in Excel
        if "paper.xlsx" in (path.name, target.name):
            raise failure
        return replace(path, target)

    monkeypatch.setattr(Path, "replace", refuse_the_workbook)
    ran = teacher.assign(ROSTER[:3], options)
    assert ran.status == 130 or "paper.xlsx: Writing here is not allowed. Close" in ran.err
    assert sorted(teacher.files.rglob("*")) == before and files_in(teacher.files) == content


def test_what_was_typed_stays_in_place_when_a_student_is_added(teacher):
    teacher.assign(ROSTER[:2])
    handout, table = teacher.handouts[0], teacher.files / "paper.xlsx"
    handout.write_text(sheet := filled(handout), encoding="utf-8")
    book = load_workbook(table)
    book.active["H2"] = "40"
    book.save(table)
    typed = table.read_bytes()
    teacher.assign(ROSTER[:2])
    assert table.read_bytes() == typed
    teacher.assign(ROSTER[:3])
    assert [(row[1], row[7]) for row in load_workbook(table).active.values][1:] == [
        ("Student A", "40"),
        ("Student B", None),
        ("Student C", None),
    ]
    assert table.with_stem("paper-old-1").read_bytes() == typed
    assert handout.read_text("utf-8") == sheet


def test_the_teachers_own_variants(teacher):
    header, ann = "name;m;α;β;γ;π", "Ann;2;2 2 3;5 6 1;1 2 3;"
    teacher.assign([ann, "Bob;1;1 2;3 4;5 6;2 1"], header=header)
    key = (teacher.files / "key.html").read_text("utf-8")
    assert "U = 13 · n = 3, m = 2" in key and "U = 17 · n = 2, m = 1, π = 2 1" in key
    first, second = teacher.handouts
    teacher.type_in("class/paper.csv", [(first, ["", "", "13"]), (second, ["", "", "17"])])
    assert [row["score"] for row in teacher.grade("class/paper.csv")] == ["1", "1"]

    # One student's numbers are corrected. The other's mark stays, and the old class is kept.
    before = files_in(teacher.files)
    ran = teacher.assign([ann, "Bob;1;1 2;3 4;5 7;2 1"], header=header)
    assert "other numbers to: Bob" in ran.err and files_in(teacher.files / "earlier-1") == before
    assert [row["U"] for row in rows_of(teacher.files / "paper.csv")] == ["13", ""]
    assert [row["status"] for row in teacher.grade("class/paper.csv")] == ["marked", "missing"]


def test_a_class_that_was_marked_before_it_had_a_record(teacher, folder):
    shutil.copytree(SAVED / "marked-class", teacher.files)
    page = teacher.files / "feedback" / "student-a-f10806.html"
    before = page.read_bytes()
    teacher.assign(["Student A", "Student B", "Student C"], header="Name")
    (folder / "late.yaml").write_text(filled(teacher.handouts[2]), encoding="utf-8")
    assert [row["score"] for row in teacher.grade("late.yaml")] == ["0.75", "0", "1"]
    assert page.read_bytes() == before and load(teacher.handouts[2]).m == 4
