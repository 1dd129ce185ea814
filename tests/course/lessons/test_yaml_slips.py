"""A beginner's slips in YAML: each is named, and the advice works."""

import pytest

from tracer.course.lessons.lesson_file import lint, read_lesson
from tracer.views.terminal.markdown import markdown_lines

LESSON = """\
title: Кто ждёт
goal: Понять
text: |
  Первая строка.
  Вторая строка.
instance:
  m: 2
  alpha: [1, 1, 1]
  beta: [4, 3, 6]
  gamma: [1, 2, 1]
tasks:
  - watch: Смотрите.
    to: step 2 for job 3
  - predict: step 3 for job 3
    text: Деталь 3.
    hint: Сравните.
  - read: Конец.
"""
TEXT = "    text: Деталь 3."
SLIPS = [
    ("goal: Понять", 'goal: Цель: понять "всё"', "colon in this text"),
    (TEXT, "    text: Вот что:", "colon in this text"),
    (TEXT, "    text: **Внимание!** Деталь", "a star, a bracket"),
    (TEXT, "    text: *Внимание*", "a star, a bracket"),
    (TEXT, "    text: {A 3} is when it's here", "a star, a bracket"),
    (TEXT, '    text: "Деталь" ждёт', "a quote at the start"),
    (TEXT, '    text: "Деталь ждёт', "quote is not closed"),
    (TEXT, '    text: "Сумма \\sigma"', "backslash"),
    (TEXT, "    text: “Вопрос: кто?”", "word processor's quotes"),
    (TEXT, "    text: Деталь\n    ждёт станок.", "goes on in the next line"),
    (TEXT, "    text: | Деталь", "line after its |"),
    (TEXT, TEXT[2:], "indented wrongly"),
    ("  m: 2", "  m = 2", "colon is missing"),
    ("  m: 2", "\tm: 2", "a tab"),
    ("  - read: Конец.", "  2. read: Конец.", "or a number"),
    (TEXT, "    text: Деталь\nждёт станок.", "goes on in the next line"),
    (TEXT, TEXT[1:], "indented wrongly"),
    (TEXT, " " + TEXT, "indented wrongly"),
    (TEXT, "\t" + TEXT.strip(), "a tab"),
    (TEXT, "    text:Деталь 3.", "after the colon"),
    (TEXT, "    text Деталь 3.", "colon is missing"),
    ("tasks:", "tasks", "colon is missing"),
    ("  m: 2", "   m: 2", "indented wrongly"),
    ("  - read: Конец.", "   - read: Конец.", "indented wrongly"),
    ("  - read: Конец.", "  -read: Конец.", "after the hyphen"),
    ("  - watch: Смотрите.", "  – watch: Смотрите.", "dash"),
    ("  Вторая строка.", " Вторая строка.", "in one column"),
    ("  Вторая строка.", "Вторая строка.", "in one column"),
    ("  beta: [4, 3, 6]", "  beta: [4, 3, 6", "bracket is not closed"),
]


def errors_of(folder, text):
    (folder / "a.yaml").write_text(text, encoding="utf-8")
    return lint(folder / "a.yaml")


@pytest.mark.parametrize(("right", "wrong", "cause"), SLIPS)
def test_a_slip_is_named_with_lines_that_mend_it(folder, right, wrong, cause):
    text = LESSON.replace(right, wrong)
    (error,) = errors_of(folder, text)
    message, _newline, advice = error.message.partition("\n")
    assert cause in message
    assert error.place == f"{folder / 'a.yaml'}, line {LESSON.splitlines().index(right) + 1}"
    assert errors_of(folder, text.replace(wrong, advice)) == []


def test_all_that_is_sure_is_reported_in_one_run(folder):
    text = LESSON.replace("Понять", "Цель: понять").replace("  - read", "  – read")
    errors = errors_of(folder, text.replace(TEXT, TEXT[1:]).replace("for job 3", "for job 9", 1))
    assert [error.place.split()[-1] for error in errors] == ["2", "13", "15", "17"]


def test_an_unknown_key_is_not_taken_for_the_rest_of_a_text(folder):
    errors = errors_of(folder, LESSON.replace("goal: Понять", "цель: Понять: кто"))
    assert [error.place.split()[-1] for error in errors] == ["2", "2"]
    assert any('Unknown key "цель"' in error.message for error in errors)


def test_an_option_without_its_key_is_named(folder):
    task = "choose: Кто?\n    options:\n      - Он\n        right: да\n      - text: Она"
    errors = errors_of(folder, LESSON.replace("read: Конец.", task))
    assert [error.message.split("\n")[-1] for error in errors] == ["      - text: Он"]


def test_a_line_that_looks_like_a_slip_inside_a_text_is_none(folder):
    text = LESSON.replace("Вторая строка.", "– text:так").replace("m: 2", "m: x")
    assert ["x" in error.message for error in errors_of(folder, text)] == [True]


@pytest.mark.parametrize(
    ("old", "new", "told"),
    [
        ("predict: step 3 for job 3", "predict: шаг 3", '"шаг 3" does not name a step'),
        ("Деталь 3.", "Деталь {срок 3}", '"срок 3" is not a known quantity'),
        ("Деталь 3.", "Работы {1, 2}", 'double them: "{{1, 2}}"'),
        ("Деталь 3.", '"Время \\alpha"', '"\\alpha" as it is typed'),
        ("Деталь 3.", "&co and more", '"&co" as it is typed'),
    ],
)
def test_the_authors_words_come_back_as_typed(folder, old, new, told):
    (error,) = errors_of(folder, LESSON.replace(old, new))
    assert told in error.message


@pytest.mark.parametrize(
    "text",
    ["2*3 и 4*5", "a*b + c*d", "2**3 и 4**2", "> 5", "2.", "- 5", "{1-3}", "C_{2}", "A<V, A>V"],
)
def test_a_formula_is_shown_as_typed(folder, text):
    assert errors_of(folder, LESSON.replace("Конец.", f"|\n      {text}")) == []
    shown = markdown_lines(str(read_lesson(folder / "a.yaml").tasks[-1].text), 80)
    assert [line.plain for line in shown] == [text]


def errors_in(folder, text):
    (folder / "a.yaml").write_text(text, encoding="utf-8")
    return [str(error) for error in lint(folder / "a.yaml")]


def test_every_fault_in_one_texts_braces_is_reported_with_its_line(folder):
    text = LESSON.replace("Первая строка.", "{finish 9} и {нет}").replace("Вторая строка.", "{A 7}")
    lines = [error.split(": ")[0].split()[-1] for error in errors_in(folder, text)]
    assert lines == ["4", "4", "5"]


@pytest.mark.parametrize("formula", ["$V_p$", "\\(x\\)", "\\alpha"])
def test_lint_says_that_tex_is_not_drawn(folder, formula):
    (error,) = errors_in(folder, LESSON.replace("Первая строка.", formula))
    assert "TeX, which is not drawn" in error
    assert not errors_in(folder, LESSON.replace("Первая строка.", "От 5$ до 7$."))


def test_an_answer_key_in_a_choice_points_to_right(folder):
    (error,) = errors_in(folder, LESSON + "  - choose: Кто?\n    answer: 2\n")
    assert "line 19" in error and "right: true" in error


def test_the_cures_for_a_tab_together_with_a_dash_or_a_colon_work(folder):
    head = "  - choose: Кто?\n    hint: Так.\n    options:\n    - text: А\n      right: да\n"
    tail = "\t  feedback: Верно.\n\t– text: Б\n\t  feedback: Нет: не он.\n"
    errors = errors_in(folder, LESSON + head + tail)
    cures = [error.split("Write it like this:\n")[1] for error in errors]
    assert not errors_in(folder, LESSON + head + "\n".join(cures))
    options = read_lesson(folder / "a.yaml").tasks[-1].options
    assert [str(option.feedback) for option in options] == ["Верно.", "Нет: не он."]


@pytest.mark.parametrize(
    "text", ["Кто?\nа) машина\nб) бокс", "Кто?\n1) машина\n3) бокс", "2) один", "C:\\_a\\*b \\\\"]
)
def test_a_teachers_lines_labels_and_backslashes_stay(text):
    assert [line.plain for line in markdown_lines(text, 40)] == text.split("\n")
