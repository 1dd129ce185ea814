"""Work that comes back, through `tracer grade`.

Both students have the three-job example: V = 7 8 10, L = 1 3 2 and U = 8 11 13.
"""

import pytest

from tests.classroom.test_class import rows_of
from tests.shops import LAST_SORT
from tracer.classroom.variants import Variant, dump_class

ANN, BOB = "ann-00000a", "bob-00000b"
ANSWER = "answer:\n  V: 7 8 10\n"


@pytest.fixture
def grade(tracer, folder):
    """Writes the files, grades `returned`, and gives the rows of marks and what was warned of."""
    variants = [Variant(ANN, "Ann", LAST_SORT), Variant(BOB, "Bob", LAST_SORT)]
    (folder / "class.yaml").write_text(dump_class(variants, 0), encoding="utf-8")

    def run(files):
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        status, _out, err = tracer("grade . returned --out marks.csv")
        return rows_of(folder / "marks.csv") if status == 0 else None, err

    return run


def test_sheets_are_found_in_subfolders_and_litter_is_not(grade):
    litter = (".DS_Store", "~$a.xlsx", "__MACOSX/a.yaml", "Thumbs.db")
    files = {f"returned/{name}": "litter" for name in litter}
    rows, _err = grade(files | {"returned/Ann/a.yaml": f"id: {ANN.upper()}\n{ANSWER}"})
    assert [(row["status"], row["score"]) for row in rows] == [("marked", "0.2"), ("missing", "0")]
    assert rows[0]["note"] == "Left blank: 12 of 15."


@pytest.mark.parametrize(
    ("text", "problem", "is_anns"),
    [
        (f"student: Ann\n{ANSWER}", "id is missing", True),
        (f"id: cat-00000c\nstudent: Cat\n{ANSWER}", "not one of this class", False),
        (f"id: {ANN}\nanswer: [", "not valid YAML", True),
        (f"id: {ANN}\nstudent: Bob\nanswer:\n  V: x y z", "not a number", True),
    ],
)
def test_an_unreadable_sheet_is_traced_to_its_owner(grade, text, problem, is_anns):
    (ann, bob, unreadable), _err = grade({"returned/a.yaml": text})
    assert problem in unreadable["note"] and bob["note"] == ""
    assert (problem in ann["note"]) == is_anns


@pytest.mark.parametrize(("m", "changed"), [(2, False), (3, True)])
def test_a_changed_instance_is_noted(grade, m, changed):
    shop = f"m: {m}\nalpha: 2 2 3\nbeta: 5 6 1\ngamma: 1 2 3\n"
    rows, _err = grade({"returned/a.yaml": f"id: {ANN}\n{shop}{ANSWER}"})
    assert rows[0]["score"] == "0.2" and ("changed" in rows[0]["note"]) == changed


@pytest.mark.parametrize(
    ("header", "anns", "bobs", "scores"),
    [
        ("U", "13", "15", ["1", "0"]),
        ("U", "8 11 13", "13", ["1", "0.3333"]),
        ("V;U", "7 8 10;13", ";13", ["1", "0.25"]),
        ("V3;V_1;L(2)", "10;7;3", ";7;", ["1", "0.3333"]),
        ("V;V2", "7 _ 10;8", "7 8 10;", ["1", "0.6667"]),
    ],
)
def test_a_paper_table_asks_for_what_anyone_typed(grade, header, anns, bobs, scores):
    rows, _err = grade({"returned": f"Autumn test\nid;{header}\n{ANN};{anns}\n{BOB};{bobs}"})
    assert [row["score"] for row in rows] == scores


@pytest.mark.parametrize("mark", ["", "—", "н/я", "не здав", "Absent"])
def test_an_absent_student_is_missing_and_not_unreadable(grade, mark):
    rows, _err = grade({"returned": f"id\tU\n{ANN}\t13\n{BOB}\t{mark}"})
    assert [row["status"] for row in rows] == ["marked", "missing"]


def test_the_columns_graded_and_skipped_are_named(grade):
    _rows, err = grade({"returned": f"id,student,room,,V,U\n{ANN},Ann,5,,,13"})
    assert err == 'returned: skipped "room"; graded the columns U.\n'


@pytest.mark.parametrize(
    ("table", "problem"),
    [
        (f"id,V\n{ANN},7,8,10", "too many cells"),
        (f"id;V4\n{ANN};7", 'line 2, column 2: "V4" needs a number from 1 to 3'),
    ],
)
def test_a_bad_row_is_reported_under_its_student(grade, table, problem):
    rows, _err = grade({"returned": table})
    assert rows[0]["status"] == "missing" and problem in rows[0]["note"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("student;U\nAnn;13", "a table with an id column"),
        (f"id;U\n{ANN};", "no answers"),
        (f"id;finsh\n{ANN};7", "Did you mean finish"),
        (f"id;U;length\n{ANN};13;13", "length is given twice"),
    ],
)
def test_an_unusable_table_gives_no_marks(grade, table, message):
    rows, err = grade({"returned": table})
    assert rows is None and message in err
