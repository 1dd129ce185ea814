import csv
import re
from dataclasses import replace
from itertools import accumulate

import pytest
from openpyxl import load_workbook

from tests.student import sheet_of
from tracer import load

NAMES = ["Student A", "=1+1", "../x", "<b>", "CON", "Студент Б", "Студент Б"]


def roster(folder, names):
    (folder / "roster.txt").write_text("\n".join(names), encoding="utf-8")


def files_in(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("[!.]*.*")}


def rows_of(path):
    return list(csv.DictReader(path.read_text(encoding="utf-8-sig").splitlines()))


@pytest.fixture
def handouts(tracer, folder):
    """In the roster's order."""
    roster(folder, NAMES)
    assert tracer("assign roster.txt --out class").status == 0
    (folder / "returned").mkdir()
    return [
        folder / "class" / "handouts" / f"{row['id']}.yaml"
        for row in rows_of(folder / "class" / "paper.csv")
    ]


def filled(handout, *mistakes, keys=("finish", "processor", "V", "L", "U")):
    text, sheet = handout.read_text(encoding="utf-8"), sheet_of(load(handout), *mistakes)
    for key in keys:
        text = re.sub(rf"(?m)^  {key}: .*", f"  {key}: {' '.join(map(str, sheet[key]))}", text)
    return text


def test_names_stay_text_and_stay_apart(handouts, folder):
    assert len({load(path) for path in handouts}) == len(NAMES)
    assert all(re.fullmatch(r"[a-z-]+-[0-9a-f]{6}", path.stem) for path in handouts)
    for page, count in (("key.html", 1 + len(NAMES)), ("worksheets.html", len(NAMES))):
        text = (folder / "class" / page).read_text(encoding="utf-8")
        assert ">&lt;b&gt;</h1>" in text and text.count("<section>") == count
        assert not re.search("src=|href=", text)


def test_the_same_roster_gives_the_same_files_and_a_newcomer_changes_none(handouts, tracer, folder):
    tracer("assign roster.txt --out again")
    assert files_in(folder / "again") == files_in(folder / "class")
    roster(folder, ["Student Z", *NAMES])
    tracer("assign roster.txt --out more")
    assert (
        files_in(folder / "class" / "handouts").items()
        < files_in(folder / "more" / "handouts").items()
    )
    tracer("assign roster.txt --out retake --seed 2")
    assert {load(path) for path in handouts}.isdisjoint(
        map(load, folder.glob("retake/handouts/*.yaml"))
    )


def test_a_class_folder_is_not_overwritten_unasked(handouts, tracer, folder):
    paper = folder / "class" / "paper.csv"
    paper.write_text(f"id,U\n{handouts[0].stem},40", encoding="utf-8")
    before = files_in(folder / "class")
    status, _out, err = tracer("assign roster.txt --out class --seed 2")
    assert (status, files_in(folder / "class")) == (2, before) and "--force" in err
    assert tracer("assign roster.txt --out class --seed 2 --force").status == 0
    assert not handouts[0].exists() and files_in(folder / "class" / "earlier-1") == before


def test_an_impossible_size_writes_nothing(tracer, folder):
    roster(folder, NAMES)
    assert tracer("assign roster.txt --out class --jobs 4 -m 4").status == 2
    assert not (folder / "class").exists()


def test_handouts_follow_the_language(tracer, folder):
    roster(folder, NAMES[:1])
    tracer("assign roster.txt --out class --lang uk")
    assert all(
        "етап" in path.read_text(encoding="utf-8") for path in folder.glob("class/handouts/*")
    )


def test_grading_a_folder(handouts, tracer, folder):
    returned = {
        "renamed.txt": filled(handouts[0]),
        "b.yaml": filled(handouts[1], "stage3-in-launch-order"),
        "c.yaml": filled(handouts[2], keys=["V", "L"]),
        "d.yaml": filled(handouts[3]).replace("m: 3", "m: 8"),
        "e.yaml": filled(handouts[4]) + "oops: [",
        "f1.yaml": filled(handouts[5], keys=["U"]).replace("Студент Б", "Student C"),
        "f2.yaml": filled(handouts[5]),
        "photo.jpg": "\x01" * 99,
    }
    for name, text in returned.items():
        (folder / "returned" / name).write_text(text, encoding="utf-16")
    status, out, _err = tracer("grade class returned --out marks.csv")
    rows = rows_of(folder / "marks.csv")
    assert status == 0 and "tracer learn 06-length" in out
    assert (
        " ".join(row["status"] for row in rows)
        == "marked marked marked marked missing marked missing unreadable unreadable"
    )
    assert [rows[i]["score"] for i in (0, 2, 3, 4, 5)] == ["1", "0.4", "1", "", "1"]
    assert rows[1]["mistakes"] == "stage3-in-launch-order" and rows[1]["first_error"]
    assert "changed" in rows[3]["note"] and "e.yaml" in rows[4]["note"]
    assert "f1.yaml (0.20), f2.yaml (1.00)" in rows[5]["note"] and "Student C" in rows[5]["note"]
    pages = [
        (folder / "class" / "feedback" / f"{path.stem}.html").read_text(encoding="utf-8")
        for path in handouts
    ]
    assert "First error" in pages[1] and "On your sheet" in pages[1] and "<svg" not in pages[6]


def test_grading_paper_counts_only_the_columns_typed_in(handouts, tracer, folder):
    book = load_workbook(folder / "class" / "paper.xlsx")
    sheets = [sheet_of(load(path)) for path in handouts]
    book.active["F2"], book.active["G2"] = (
        " ".join(map(str, sheets[0]["L"])),
        int(sheets[0]["U"][-1]),
    )
    book.active["G3"], book.active["G4"] = f"{sheets[1]['U'][-1]},0", "forty"
    book.save(folder / "paper.xlsx")
    assert tracer("grade class paper.xlsx --out marks.xlsx").status == 0
    rows = [row[:3] for row in load_workbook(folder / "marks.xlsx").active.values]
    assert rows[1:4] == [
        ("Student A", "marked", 1),
        ("=1+1", "marked", 0.1111),
        ("../x", "missing", None),
    ]
    assert rows[-1][1] == "unreadable"


def test_a_paper_table_may_have_a_column_for_each_entry(handouts, tracer, folder):
    V = sheet_of(load(handouts[0]))["V"]
    (folder / "paper.csv").write_text(f"ID;V1;V(2)\n{handouts[0].stem};{V[0]};0", encoding="utf-8")
    tracer("grade class paper.csv --out marks.csv")
    assert rows_of(folder / "marks.csv")[0]["score"] == "0.5"


@pytest.mark.parametrize(("fuller", "thinner"), [("a.yaml", "b.yaml"), ("b.yaml", "a.yaml")])
def test_of_two_sheets_the_fuller_is_marked(handouts, tracer, folder, fuller, thinner):
    (folder / "returned" / fuller).write_text(filled(handouts[0]), encoding="utf-8")
    (folder / "returned" / thinner).write_text(filled(handouts[0], keys=["U"]), encoding="utf-8")
    tracer("grade class returned --out marks.csv")
    row = rows_of(folder / "marks.csv")[0]
    assert row["score"] == "1" and f"Marked {fuller}" in row["note"]


@pytest.mark.parametrize(("slip", "score"), [(None, "1"), (0, "1"), (20, "0.975")])
def test_a_is_never_asked_for_but_a_slip_in_it_costs_one_entry(
    handouts, tracer, folder, slip, score
):
    shop = load(handouts[0])
    miscopied = replace(shop, alpha=[shop.alpha[0] + (slip or 0), *shop.alpha[1:]])
    sheet = sheet_of(miscopied) | {"A": list(accumulate(miscopied.alpha))}
    keys = ["finish", "processor", "V", "L", "U", *([] if slip is None else ["A"])]
    lines = [f"{key}: {' '.join(map(str, sheet[key]))}" for key in keys]
    text = "\n".join([f"id: {handouts[0].stem}", *lines])
    (folder / "returned" / "a.yaml").write_text(text, encoding="utf-8")
    tracer("grade class returned --out marks.csv")
    row = rows_of(folder / "marks.csv")[0]
    assert (row["score"], row["note"]) == (score, "")


def test_on_paper_a_column_of_a_or_of_one_u_asks_nothing_more(handouts, tracer, folder):
    U = sheet_of(load(handouts[0]))["U"]
    text = f"id;A;U;U1\n{handouts[0].stem};1 _ _ _ _ _ _ _;{U[-1]};{U[0]}"
    (folder / "paper.csv").write_text(text, encoding="utf-8")
    tracer("grade class paper.csv --out marks.csv")
    assert rows_of(folder / "marks.csv")[0]["score"] == "1"
