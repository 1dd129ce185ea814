from types import SimpleNamespace

from tests.shops import TIES
from tests.views.lines import plain
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.classroom.marks import Grade, Mark
from tracer.classroom.marks_table import marks_table
from tracer.classroom.scoring import Score
from tracer.classroom.variants import Variant
from tracer.core.time import Time
from tracer.views.marking.class_report import class_summary, lesson_command

VARIANT = Variant("v1", "A", TIES)
LESSONS = [SimpleNamespace(id="sums", title="Sums", treats=[next(iter(MISTAKES_BY_ID))])]


def marked(percent, mistakes=(), note=""):
    causes = dict.fromkeys(mistakes, percent == 0)
    mark = Mark("U: 1", score=Score(percent, 100, 100), causes=causes)
    return Grade("A", "marked", VARIANT, mark, percent / 100, note)


def summary(grades):
    return plain(class_summary(grades, [], LESSONS, 80))


def test_scores_fall_into_bins_and_full_marks_stand_apart():
    grades = [*map(marked, (0, 19, 20, 60, 99, 100, 100)), Grade("B", "missing")]
    assert summary(grades) == [
        "Marked: 7. Missing: 1. Unreadable: 0.",
        "Scores: lowest 0%, median 60%, mean 57%, highest 100%",
        "    100%    2 ██",
        "  80–99%    1 █",
        "  60–79%    1 █",
        "  40–59%    0",
        "  20–39%    1 █",
        "   0–19%    2 ██",
    ]


def test_the_bars_of_a_large_class_shrink_but_one_student_still_shows():
    lines = summary([marked(100)] * 200 + [marked(80)] * 100 + [marked(0)])
    assert [line.count("█") for line in lines[2:]] == [40, 20, 0, 0, 0, 1]


def test_the_five_commonest_mistakes_are_listed_with_their_lessons():
    ids = list(MISTAKES_BY_ID)[:6]
    lines = summary([marked(0, ids[:count]) for count in range(1, 7)])
    listed = lines[lines.index("The most common mistakes") + 1 :]
    assert [line.split()[0] for line in listed[::2]] == list("65432")
    assert (
        listed[1].strip() == "tracer learn sums  (Sums)" and lesson_command(ids[1], LESSONS) == ""
    )


def test_the_teacher_is_told_how_many_of_a_mistake_are_guesses():
    lines = summary([marked(0, ["no-idle"]), marked(50, ["no-idle"]), marked(0, ["no-queue"])])
    assert lines[-4].endswith("(no-idle); not certain: 1") and lines[-2].endswith("(no-queue)")


def test_only_ten_notes_are_listed():
    student = Grade("A", "missing", VARIANT, note="late", flagged=True)
    file = Grade("x.yaml", "unreadable", note="x.yaml is empty", flagged=True)
    assert summary([student] + [file] * 11)[2:] == [
        "New to look at: 12. All notes are in the note column.",
        "  A: late",
        *["  x.yaml is empty"] * 9,
    ]


def test_missing_work_scores_0_but_unreadable_work_has_no_score():
    grades = [
        marked(25, ["a", "b"], "Left blank"),
        Grade("B", "missing", VARIANT, fraction=0),
        Grade("x.yaml", "unreadable", note="empty"),
    ]
    assert marks_table(grades)[1:] == [
        ["A", "marked", 0.25, "", "a b", "Left blank", "v1", "", ""],
        ["B", "missing", 0, "", "", "", "v1", "", ""],
        ["x.yaml", "unreadable", "", "", "", "empty", "", "", ""],
    ]


def test_points_are_rounded_half_up_and_stay_empty_with_the_score():
    grades = [
        marked(5),
        marked(100),
        Grade("B", "missing", VARIANT, fraction=0),
        Grade("x", "unreadable"),
    ]
    column = [row[-3] for row in marks_table(grades, Time("2.5"))]
    assert column == ["points", 0.13, 2.5, 0, ""]
