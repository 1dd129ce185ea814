"""Work that comes back, through `tracer grade`.

Both students have the three-job example: V = 7 8 10, L = 1 3 2 and U = 8 11 13.
"""

import io
import zipfile

import pytest

from tests.classroom.test_class import rows_of
from tests.files.reading import workbook
from tests.shops import LAST_SORT
from tracer.classroom.class_file import IssuedClass, dump_class
from tracer.classroom.variants import Variant, VariantOptions

ANN, BOB = "ann-00000a", "bob-00000b"
ANSWER = "answer:\n  V: 7 8 10\n"
PHOTO = b"\xff\xd8\xff\xe0" + bytes(50)


def zipped(files):
    with zipfile.ZipFile(data := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def scores(rows):
    return [row["score"] for row in rows]


@pytest.fixture
def grade(tracer, folder):
    """Writes the files, grades `returned`, and gives the rows of marks and what was warned of."""
    variants = [Variant(ANN, "Ann Lee", LAST_SORT), Variant(BOB, "Bob Ray", LAST_SORT)]
    (folder / "class.yaml").write_text(
        dump_class(IssuedClass(VariantOptions(), variants)), encoding="utf-8"
    )

    def run(files, returned="returned", options=""):
        for name, text in files.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(text.encode() if isinstance(text, str) else text)
        status, _out, err = tracer(f"grade . {returned} --out marks.csv {options}")
        return rows_of(folder / "marks.csv") if status == 0 else None, err

    return run


def test_sheets_are_found_in_subfolders_and_junk_is_not(grade):
    litter = (".DS_Store", "~$a.xlsx", "__MACOSX/a.yaml", "Thumbs.db")
    files = {f"returned/{name}": "litter" for name in litter}
    rows, _err = grade(files | {"returned/Ann/a.yaml": f"id: {ANN.upper()}\n{ANSWER}"})
    assert [(row["status"], row["score"]) for row in rows] == [("marked", "0.2"), ("missing", "0")]
    assert rows[0]["note"] == "Left blank: 12 of 15."


@pytest.mark.parametrize(
    ("text", "problem", "is_anns"),
    [
        (ANSWER, "The id is missing", False),
        (f"id: ann-99999f\nstudent: Ann Lee\n{ANSWER}", "not one of this class", True),
        (f"id: {ANN}\nSorry, I could not do it", "No answer was found", True),
        (f"id: {ANN}\nV: 7 8\nU: 13\nYours, Ann", "entries in V is 2", True),
        (f"id: cat-00000c\nstudent: Cat\n{ANSWER}", "not one of this class", False),
        (f"id: {ANN}\nanswer: [", "not valid YAML", True),
        (f"id: {ANN}\nstudent: Ann Lee\nanswer:\n  V: x y z", "not a number", True),
    ],
)
def test_an_unreadable_sheet_is_traced_to_its_owner(grade, text, problem, is_anns):
    (ann, bob, unreadable), _err = grade({"returned/a.yaml": text})
    assert ann["score"] == ("" if is_anns else "0")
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
        ("V;V2", "7 _ 10;8", "7 8 10;", ["1", "1"]),
        ("V;U", "7 - 10;—", "7 8 10;13", ["0.5", "1"]),
    ],
)
def test_a_paper_table_asks_for_what_anyone_typed(grade, header, anns, bobs, scores):
    rows, _err = grade({"returned": f"Autumn test\nid;{header}\n{ANN};{anns}\n{BOB};{bobs}"})
    assert [row["score"] for row in rows] == scores


@pytest.mark.parametrize(
    ("mark", "status"),
    [
        *((mark, "missing") for mark in ["", "—", "-", "не здав", "?"]),
        *(
            (mark, "absent")
            for mark in ["н", "Н", "н/б", "нб", "н/я", "abs", "Absent", "відс.", "не явилась"]
        ),
    ],
)
def test_a_mark_in_place_of_an_answer_asks_nothing_of_the_others(grade, mark, status):
    rows, _err = grade({"returned": f"id\tfinish\tU\n{ANN}\t\t13\n{BOB}\t{mark}"})
    assert [(row["status"], row["score"]) for row in rows] == [("marked", "1"), (status, "0")]


def test_answers_beside_a_mark_of_absence_are_marked_with_a_note(grade):
    (ann, _bob), _err = grade({"returned": f"id;V;U\n{ANN};н;13"})
    assert ann["score"] == "1" and "mark of absence" in ann["note"]


def test_the_columns_graded_and_skipped_are_named(grade):
    _rows, err = grade({"returned": f"id,student,room,,V,U\n{ANN},Ann Lee,5,,,13"})
    assert err == 'returned: skipped "room".\nGraded the columns U.\n'


@pytest.mark.parametrize(
    ("table", "problem"),
    [
        (f"id,V\n{ANN},7,8,10", "too many cells"),
        (f"id;V4\n{ANN};7", 'line 2, column 2: "V(4)" needs a number from 1 to 3'),
        (f"id;V;V2\n{ANN};7 8 10;9", "given twice, as 8 and as 9"),
    ],
)
def test_a_bad_row_is_reported_under_its_student(grade, table, problem):
    rows, _err = grade({"returned": table})
    assert rows[0]["status"] == "missing" and problem in rows[0]["note"]


@pytest.mark.parametrize(
    ("table", "message"),
    [
        ("room;U\n5;13", "a table with an id column"),
        (f"id;U\n{ANN};", "no answers"),
        (f"id;finsh\n{ANN};7", "Did you mean finish"),
        (f"id;U;length\n{ANN};13;13", "length is given twice"),
    ],
)
def test_an_unusable_table_gives_no_marks(grade, table, message):
    rows, err = grade({"returned": table})
    assert rows is None and message in err


ROWS = "finish: 7 10 8\nprocessor: 1 2 1\nV: 7 8 10\nL: 1 3 2\nU: 8 11 13\n"
CELLS = [row.replace(":", "").split() for row in ROWS.splitlines()]
COLUMNS = list(map(list, zip(*CELLS, strict=True)))
TYPED = {
    "quotes": ("a.txt", f"id: «{ANN}»\n{ROWS}"),
    "a bare id": ("a.txt", f"{ANN}\n{ROWS}"),
    "an id below": ("a.txt", f"{ROWS}Мій id — {ANN.replace('-', '–').replace('a', 'а')}"),
    "equations": ("a.txt", f"id = {ANN}\n{ROWS.replace(':', ' =')}"),
    "a signature": ("a.yaml", f"id: {ANN}\n{ROWS}\n--\nЗ повагою,\nAnn Lee, КН-21\n12.10.2026"),
    "a greeting": ("a.txt", f"Good day!\nid: {ANN}\n{ROWS}Thanks"),
    "JSON": ("a.json", f'{{"id": "{ANN}", "answer": {{{ROWS.strip().replace(chr(10), ", ")}}}}}'),
    "rows in Excel": ("a.xlsx", workbook([["Ваш id", ANN], *CELLS, [], ["Checked by me"]])),
    "columns in Excel": ("a.xlsx", workbook([[f"id: {ANN}"], *COLUMNS, [], ["Ann Lee, КН-21"]])),
    "one row": ("a.csv", f"id;finish;processor;V;L;U\n{ANN};7 10 8;1 2 1;7 8 10;1 3 2;8 11 13"),
    "an id in the file's name": (f"lab_{ANN} (1).txt", ROWS),
    "a name in the folder's": ("Lee Ann_17_assignsubmission_file_/answer.txt", ROWS),
    "a name in a flat zip": ("X-1-Ann Lee_17_assignsubmission_file_answer.txt", ROWS),
    "a surname": ("lee_lab1.txt", ROWS),
    "another alphabet": ("Анн Лее.txt", ROWS),
    "a name run together": ("leeann_12_34_answer.txt", ROWS),
    "a name with a group": ("a.txt", f"{ROWS}Виконала студентка КН-21 Lee Ann"),
    "a checker's name": ("a.txt", f"Перевірив: Bob Ray\nВиконала: Lee A.B.\n{ROWS}"),
    "a phone": ("Lee.txt", f"{ROWS.replace(':', ' =')}\n--\nAnn\nтел. +380 50 123 45 67"),
    "a title page": ("Lee.xlsx", workbook([["Lab report"]], CELLS)),
    "a table in Moodle's box": (
        "Ann Lee_17_assignsubmission_onlinetext/onlinetext.html",
        "".join("<tr>" + "".join(f"<td><p>{cell}</p></td>" for cell in row) for row in CELLS),
    ),
    "a name inside": ("a.txt", f"ПІБ: Lee A.\n{ROWS}"),
    "Moodle's own box": (
        "Ann Lee_17_assignsubmission_onlinetext/onlinetext.html",
        "<html><body><p>"
        + ROWS.replace(" ", "&nbsp;").replace("\n", "<br>")
        + "</p></body></html>",
    ),
}


@pytest.mark.parametrize("kind", TYPED)
@pytest.mark.parametrize("is_zipped", [False, True])
def test_a_sheet_is_marked_however_it_was_typed_and_named(grade, kind, is_zipped):
    name, content = TYPED[kind]
    files = {"returned": zipped({name: content})} if is_zipped else {f"returned/{name}": content}
    rows, _err = grade(files)
    assert scores(rows) == ["1", "0"] and "this student" not in rows[0]["note"]


def test_one_late_sheet_needs_no_folder(grade):
    assert scores(grade({"returned": f"id: {ANN}\n{ROWS}"})[0]) == ["1", "0"]


def test_a_signature_with_numbers_in_it_is_named_as_not_marked(grade):
    rows, _err = grade({"returned/a.yaml": f"id: {ANN}\n{ROWS}length is 14"})
    assert rows[0]["note"] == 'Not marked: "length is 14".'


def test_a_form_has_its_own_columns(grade):
    table = "ID,Time,Ваш id,Ваше ім'я,Введіть довжину U\n"
    table += f"1,10:00,«{ANN}»,Lee Ann,13\n2,10:05,{BOB} ,Bob,12"
    rows, _err = grade({"returned": table})
    assert [(row["score"], row["note"]) for row in rows] == [("1", ""), ("0", "")]


def test_a_paper_table_may_have_names_alone(grade):
    assert scores(grade({"returned": "ПІБ;U\nLee Ann;13\nRay B.;13"})[0]) == ["1", "1"]


def test_a_blank_handout_beside_a_photo_is_no_zero(grade):
    rows, _err = grade({"returned/Lee/a.yaml": BLANK, "returned/Lee/a.jpg": PHOTO})
    assert rows[0]["score"] == ""


def test_a_row_that_was_emptied_keeps_its_mark_and_the_teacher_is_told(grade):
    grade({"returned": f"id;U\n{ANN};13\n{BOB};"})
    rows, err = grade({"returned": f"id;U\n{ANN};\n{BOB};13"})
    assert scores(rows) == ["1", "1"] and "still count: Ann Lee." in err


def test_every_sheet_of_a_paper_workbook_is_marked(grade):
    book = workbook([["id", "U"], [ANN, 13]], [["Notes"]], [["id", "U"], [BOB, 13]])
    rows, err = grade({"returned": book})
    assert scores(rows) == ["1", "1"] and 'skipped the sheet "Sheet2"' in err


@pytest.mark.parametrize(("name", "bobs"), [("typed.csv", "1"), ("Ann Lee/paper.csv", "0")])
def test_only_the_teachers_table_gives_marks_to_many(grade, name, bobs):
    assert scores(grade({f"returned/{name}": f"id;U\n{ANN};13\n{BOB};13"})[0])[1] == bobs


@pytest.mark.parametrize(
    ("name", "content", "cause"),
    [
        ("scan.jpg", PHOTO, "a picture"),
        ("scan.pdf", "%PDF-1.4", "a PDF"),
        ("lab.docx", zipped({"word/document.xml": "<a/>"}), "word processor"),
        ("lab.zip", zipped({"a.txt": ROWS}), "an archive"),
        ("huge.txt", b" " * (21 << 20), "20 MB"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_what_cannot_be_read_gets_no_zero(grade, name, content, cause):
    rows, _err = grade({"returned": zipped({f"Ann Lee_1_assignsubmission_file/{name}": content})})
    assert scores(rows) == ["", "0", ""] and name in rows[0]["note"] and cause in rows[0]["note"]


def test_a_zip_from_a_cyrillic_windows_has_its_names_in_cp866(grade):
    name = "Анн Лее.txt".encode("cp866")
    data = zipped({"x" * len(name): ROWS}).replace(b"x" * len(name), name)
    assert scores(grade({"returned": data})[0]) == ["1", "0"]


def test_a_zip_is_not_unpacked_and_has_limits(grade, folder, monkeypatch):
    rows, _err = grade({"returned": zipped({"../out/Ann Lee.txt": ROWS})})
    assert rows[0]["score"] == "1" and not (folder.parent / "out").exists()
    monkeypatch.setattr("tracer.classroom.submissions.folder_or_zip.MAX_ZIP_MEGABYTES", 1)
    assert grade({"returned": zipped({"a.jpg": PHOTO + bytes(2 << 20)})})[0]
    assert "more than 1 MB" in grade({"returned": zipped({"a.txt": " " * (2 << 20)})})[1]
    assert "damaged" in grade({"a.zip": zipped({"a.txt": ROWS})[:-30]}, "a.zip")[1]


@pytest.mark.parametrize(
    "files",
    [
        {"returned/Bob Ray_2_assignsubmission_file/a.txt": f"id: {ANN}\n{ROWS}"},
        {"returned/a.txt": f"id: {ANN}\nstudent: Bob Ray\n{ROWS}"},
        {f"returned/{BOB}.txt": f"id: {ANN}\n{ROWS}"},
        {"returned": f"id;student;U\n{ANN};Bob Ray;13"},
    ],
)
def test_a_name_that_disagrees_with_the_id_is_noted_but_reaches_no_page(grade, folder, files):
    (ann, bob), _err = grade(files)
    assert (ann["score"], bob["score"]) == ("1", "")
    assert "bob" in ann["note"].lower() and "Ann Lee" in bob["note"]
    for id, other in ((ANN, "bob"), (BOB, "ann")):
        assert other not in (folder / "feedback" / f"{id}.html").read_text("utf-8").lower()


def test_a_stranger_in_moodles_folder_is_noted(grade):
    rows, _err = grade({"returned/Cat Fox_2_assignsubmission_file/a.txt": f"id: {ANN}\n{ROWS}"})
    assert '"Cat Fox"' in rows[0]["note"]


def test_a_classmates_copy_does_not_displace_a_students_own_sheet(grade):
    own = {"returned/Ann Lee/a.txt": f"id: {ANN}\n{ANSWER}"}
    copy = f"id: {ANN}\n{ROWS}"
    assert grade(own | {"returned/Bob Ray/a.txt": copy})[0][0]["score"] == "0.2"
    assert grade({"late/Bob Ray/a.txt": copy}, "late")[0][0]["score"] == "0.2"


@pytest.mark.parametrize("name", ["Ann Lee and Bob Ray.txt", "Ann Lee/Bob Ray.txt"])
def test_a_name_that_fits_two_is_marked_for_neither(grade, name):
    rows, _err = grade({f"returned/{name}": ROWS})
    assert scores(rows) == ["", "", ""] and "several students" in rows[2]["note"]


def test_half_of_a_strangers_name_is_no_match(grade):
    assert scores(grade({"returned/Ann Fox.txt": ROWS})[0]) == ["0", "0", ""]


@pytest.mark.parametrize(
    ("V", "score", "note"),
    [("7 _ 10", "0.1333", "Left blank: 13 of 15."), ("7 8 10", "0.2", "Left blank: 12 of 15.")],
)
def test_a_blank_earns_nothing(grade, V, score, note):
    rows, _err = grade({"returned/a.txt": f"id: {ANN}\nV: {V}"})
    assert (rows[0]["score"], rows[0]["note"]) == (score, note)


def test_a_second_download_is_the_later(grade):
    files = {"returned/Lee.txt": "V: 7 8 11", "returned/Lee (1).txt": "V: 7 8 10"}
    assert grade(files)[0][0]["score"] == "0.2"


def test_an_old_page_that_says_why_there_is_no_score_is_not_made_a_zero(grade):
    page = '<h2>No sheet of yours was marked.</h2>\n<p class="small">a.yaml is torn</p>'
    rows, _err = grade({f"feedback/{ANN}.html": page, "returned/Ray.txt": ROWS})
    assert (rows[0]["score"], rows[0]["note"]) == ("", "a.yaml is torn")


def test_of_equally_full_sheets_the_last_is_marked(grade):
    files = {"returned/a": f"id: {ANN}\nV: 7 8 10", "returned/b": f"id: {ANN}\nV: 7 8 11"}
    assert "a (0.20), b (0.13). Marked b" in grade(files)[0][0]["note"]


# Several runs. Each is the name of a batch, and what Ann has in it: a file, or a cell under U.
RIGHT, THIN = f"id: {ANN}\n{ROWS}", f"id: {ANN}\n{ANSWER}"
BLANK = f"id: {ANN}\nm: 2\nalpha: 2 2 3\nbeta: 5 6 1\ngamma: 1 2 3\nanswer:\n  V: _ _ _"


@pytest.mark.parametrize(
    ("runs", "status", "score", "note"),
    [
        ([("x", RIGHT), ("x", RIGHT)], "marked", "1", ""),
        ([("x", RIGHT), ("y", THIN)], "marked", "0.2", "replaced the earlier Lee.txt (1.00)"),
        ([("x", THIN), ("y", RIGHT), ("y", RIGHT)], "marked", "1", "replaced the earlier"),
        ([("x", THIN), ("y", RIGHT), ("x", THIN)], "marked", "1", "was marked before"),
        ([("x", THIN), ("x", RIGHT), ("x", THIN)], "marked", "0.2", "replaced the earlier"),
        ([("x", RIGHT), ("y", BLANK)], "marked", "1", "is blank"),
        ([("x", BLANK)], "marked", "0", "Left blank: 15 of 15."),
        ([("x", RIGHT), ("y", PHOTO)], "marked", "1", "a picture"),
        ([("x", PHOTO), ("y", None)], "missing", "", "a picture"),
        ([("x", PHOTO), ("x", None)], "missing", "", "a picture"),
        ([("x", PHOTO), ("y", RIGHT)], "marked", "1", ""),
        ([("x", PHOTO), ("p.csv", "н")], "absent", "", "a picture"),
        ([("p.csv", "н"), ("y", None)], "absent", "0", ""),
        ([("p.csv", "н"), ("y", RIGHT), ("p.csv", "н")], "marked", "1", "says absent"),
        ([("p.csv", "н"), ("y", BLANK)], "absent", "", "is blank"),
        ([("p.csv", "13"), ("p.csv", "н")], "absent", "0", "replaced the earlier"),
        ([("p.csv", "1З"), ("p.csv", "13")], "marked", "1", ""),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_marks_add_up(grade, folder, runs, status, score, note):
    for batch, content in runs:
        if batch.endswith(".csv"):
            files = {batch: f"id;U\n{ANN};{content}\n{BOB};13"}
        else:
            (folder / batch / "Lee.txt").unlink(missing_ok=True)
            files = {f"{batch}/Ray.txt": ROWS} | ({f"{batch}/Lee.txt": content} if content else {})
        (ann, bob, *unreadable), _err = grade(files, batch)
    assert (ann["status"], ann["score"], bob["score"]) == (status, score, "1")
    assert note in ann["note"] if note else not (ann["note"] or unreadable)


def test_a_file_with_no_owner_stays_listed_until_its_folder_is_marked_again(grade, folder):
    grade({"x/a.txt": ROWS}, "x")
    assert grade({"y/Ray.txt": ROWS}, "y")[0][2]["student"] == "a.txt"
    (folder / "x" / "a.txt").rename(folder / "x" / "Lee.txt")
    assert scores(grade({}, "x")[0]) == ["1", "1"]


def test_a_review_item_goes_once_its_file_is_renamed_or_fixed(grade, folder):
    grade({"x/Ann Lee and Bob Ray.txt": ROWS}, "x")
    (folder / "x" / "Ann Lee and Bob Ray.txt").rename(folder / "x" / "Lee.txt")
    assert scores(grade({}, "x")[0]) == ["1", "0"]
    grade({"y/Ray.txt": "V: 7 8"}, "y")
    assert scores(grade({"y/Ray.txt": "V: 7"}, "y")[0]) == ["1", "", ""]


def test_fresh_sets_the_marks_aside(grade, folder):
    grade({"x/Lee.txt": ROWS}, "x")
    page = (folder / "feedback" / f"{ANN}.html").read_bytes()
    rows, err = grade({"y/Ray.txt": ROWS}, "y", "--fresh")
    assert scores(rows) == ["0", "1"] and "kept in earlier-marks-1" in err
    assert (folder / "earlier-marks-1" / "feedback" / f"{ANN}.html").read_bytes() == page
    assert (folder / "feedback" / f"{ANN}.html").read_bytes() != page


def test_a_table_of_marks_that_the_teacher_changed_is_kept(grade, folder):
    grade({"x/Lee.txt": ROWS}, "x")
    assert "kept" not in grade({"y/Ray.txt": ROWS}, "y")[1]
    assert "marks-1.csv" in grade({"marks.csv": "my own"}, "y")[1]
    assert (folder / "earlier-tables" / "marks-1.csv").read_text("utf-8") == "my own"


@pytest.mark.parametrize(
    ("record", "problem"),
    [
        ("{", "--fresh"),
        ('{"format": 1, "marks": {"a": 5}}', "--fresh"),
        ('{"format": 4}', "Update"),
    ],
)
def test_a_record_that_cannot_be_read_is_left_as_it_is(grade, folder, record, problem):
    rows, err = grade({"marks.json": record, "returned/Lee.txt": ROWS})
    assert rows is None and problem in err and (folder / "marks.json").read_text("utf-8") == record


@pytest.mark.parametrize("points", ["-1", "ten"])
def test_points_must_be_a_number_above_zero(grade, points):
    rows, err = grade({"returned/Lee.txt": ROWS}, options=f"--points={points}")
    assert rows is None and err.startswith("--points")
