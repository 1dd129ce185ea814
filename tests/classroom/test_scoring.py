"""A class's marks where the credit for carried entries has faded."""

import csv
from decimal import Decimal

import pytest

CLASS = """\
format: 1
jobs: 10
m: 1
seed: 0
students:
  - id: ann-1a2b3c
    student: Ann
    m: 1
    alpha: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    beta: [1, 1, 1, 1, 1, 1, 1, 1, 1, 1]
    gamma: [2, 2, 2, 2, 2, 2, 2, 2, 2, 2]
"""


def scores(path):
    rows = csv.DictReader(path.read_text("utf-8-sig").splitlines())
    return [(row["score"], row["points"]) for row in rows]


@pytest.fixture
def graded(tracer, folder):
    """Six slips in U, so that each of the four carried entries earns five sixths."""
    (folder / "class").mkdir()
    (folder / "class" / "class.yaml").write_text(CLASS, encoding="utf-8")
    U = " ".join(str(2 * k + 2 + Decimal("0.07") * min(k, 6)) for k in range(1, 11))
    (folder / "paper.csv").write_text(f"student;U\nAnn;{U}", encoding="utf-8")
    assert tracer("grade class paper.csv --points 10 --out marks.csv").status == 0


def test_the_table_and_the_students_page_have_the_faded_score(folder, graded):
    assert scores(folder / "marks.csv") == [("0.333", "3.33")]
    page = (folder / "class" / "feedback" / "ann-1a2b3c.html").read_text("utf-8")
    assert "Score: 3.33 of 10 (33%)" in page and "earns 83% of its mark" in page


@pytest.mark.parametrize("is_record_lost", [False, True], ids=["from marks.json", "from the page"])
def test_a_faded_score_is_read_back(tracer, folder, graded, is_record_lost):
    if is_record_lost:
        (folder / "class" / "marks.json").unlink()
    (folder / "late.csv").write_text("student;U\nNobody Known;22", encoding="utf-8")
    tracer("grade class late.csv --points 10 --out again.csv")
    assert scores(folder / "again.csv")[0] == ("0.333", "3.33")
