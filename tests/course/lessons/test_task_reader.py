"""Tasks on the three-job example.

Its steps: 0 and 1 are step 1, 2 to 7 the first sort, 8 to 10 steps 2, 3 and 4 for job 3, 11 to 25
the second sort, 26 step 2, 27 step 5, and 28 and 29 step 6.
"""

import pytest

from tests.course.lessons.test_lessons import written
from tracer.course.lessons.lesson_file import lint, read_lesson
from tracer.errors import InputError

HEADING = "format: 1\ntitle: Trial\ngoal: Learn\ninstance: three-jobs\n"


@pytest.fixture
def task(folder):
    return lambda keys: read_lesson(written(folder, f"{HEADING}tasks:\n- {{{keys}}}")).tasks[0]


@pytest.mark.parametrize(
    ("keys", "stretch"),
    [
        ("", (0, 29, "step")),
        ("to: start", (0, 0, "step")),
        ("from: step 3, to: step 5, detail: line", (9, 27, "line")),
    ],
)
def test_the_stretch_to_watch(task, keys, stretch):
    watch = task(f"watch: Look, {keys}")
    assert (watch.first, watch.last, watch.detail) == stretch


def test_texts_stand_at_their_steps(task):
    notes = task("watch: Look, notes: [{at: start, text: a}, {at: end, text: b}]").notes
    assert {index: str(text) for index, text in notes.items()} == {0: "a", 29: "b"}
    assert (task("read: Look, at: step 5").at, task("read: Look").at) == (27, None)


@pytest.mark.parametrize(
    ("what", "decision"),
    [
        ("step 1 for job 2", ("finish", 1)),
        ("step 2e", ("minimum", 6)),
        ("step 2", ("processor", 8)),
        ("Who waits at step 3", ("waiter", 9)),
        ("step 5", ("U", 27)),
        ("who waits at step 6", ("waiter", 28)),
        ("finish 3, text: When", ("value", 0)),
        ("finish 3, text: When, at: step 2", ("value", 8)),
    ],
)
def test_what_is_predicted(task, what, decision):
    assert task(f"predict: {what}").decision == decision


def test_a_task_may_have_its_own_shop(task, folder):
    (folder / "article").write_bytes(b"m: 1\nalpha: 1\nbeta: 2\ngamma: 3")
    shops = ("m: 2", "m: 1", "instance: article", "instance: {m: 1, α: 1, β: 1, γ: 1}")
    answers = [task(f"predict: length, text: Guess, {shop}").answer for shop in shops]
    assert answers == [13, 18, 6, 3]


def test_which_options_are_right(task):
    marks = ("Yes", "так", "n = 3", "No", "''", "n = 4")
    options = ", ".join(f"{{text: a, right: {mark}}}" for mark in marks)
    choose = task(f"choose: Which, options: [{options}]")
    assert [option.right for option in choose.options] == [True] * 3 + [False] * 3


def test_the_rows_of_a_sheet(task):
    assert task("sheet: [length, rounds]").rows == ["U", "rounds"]
    assert task("sheet: ''").rows == ["finish", "processor", "V", "L", "U"]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("watch: a, from: end, to: start", "ends before it begins"),
        ("watch: a, from: step 5, notes: [{at: start, text: a}]", "outside this range"),
        ("watch: a, to: step 5, notes: [{at: end, text: a}]", "outside this range"),
        ("watch: a, notes: [{at: end, text: a}, {at: end, text: b}]", "has a note already"),
        ("watch: a, notes: [{at: end}]", "text is missing"),
        ("watch: a, notes: [{text: a}]", "at is missing"),
        ("predict: length", "text is missing"),
        ("predict: step 4", "nothing to predict"),
        ("predict: who waits at step 5", "nothing to predict"),
        ("choose: a, options: [{text: a, right: yes}]", "from 2 to 9"),
        ("choose: a, options: [" + "{text: a, right: yes}, " * 10 + "]", "from 2 to 9"),
        ("choose: a, options: [{right: yes}]", "text is missing"),
        ("sheet: [V, W]", '"W" is not a row'),
        ("read: a, watch: b", "exactly one"),
        ("hint: a", "exactly one"),
        ("read: a, instance: {α: 1, β: 1, γ: 1}", "m is missing"),
        ("read: a, instance: nowhere", "no such file"),
        ("read: {length}", "needs quotes"),
        ("read: {ua: a}", 'Unknown key "ua"'),
    ],
)
def test_errors_that_stop_a_lesson(task, keys, message):
    with pytest.raises(InputError, match=f"line 6: .*{message}"):
        task(keys)


def test_lint_gives_every_error_once_and_in_order(folder):
    text = (
        "instance: ties\ntreats: [haste]\ntasks:\n" + "- read: a\n" * 5 + "- sheet: V\n- read: '{'"
    )
    errors = lint(written(folder, text))
    assert [(error.place.split()[-1], error.message[:12]) for error in errors] == [
        ("2", '"haste" is n'),
        ("9", "This questio"),
        ("10", "A brace here"),
    ]


@pytest.mark.parametrize(
    ("text", "gaps"),
    [
        ("'max({A 3}, 5) + β'", []),
        ("Look", ["read has no translation into en, ru. Add it."]),
        ("{en: '5'}", ["read has no translation into ru. Add it."]),
        ("{en: '{n} {m} {{', ru: '{m} {n}'}", []),
        (
            "{en: '{n}', ru: '{m}'}",
            ["The translations of read quote different numbers. Make them agree."],
        ),
    ],
)
def test_gaps_in_translations(folder, text, gaps):
    heading = "format: 1\ntitle: {en: a, ru: б}\ngoal: {en: a, ru: б}\ninstance: ties\n"
    errors = lint(written(folder, f"{heading}tasks:\n- read: {text}"))
    assert [error.message for error in errors] == gaps


def test_a_title_is_one_line_and_a_text_keeps_its_lines(folder):
    text = 'title: "a\\nb"\ninstance: ties\ntasks:\n- read: "a\\nb"'
    lesson = read_lesson(written(folder, text))
    assert (str(lesson.title), str(lesson.tasks[0].text)) == ("a b", "a\nb")
