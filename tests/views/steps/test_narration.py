from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT, TIES
from tracer import steps
from tracer.views.steps.narration import join_with_spaces, narrate, step_heading
from tracer.views.steps.pseudocode import pseudocode
from tracer.views.steps.remarks import article_remarks

STEPS = list(steps(ARTICLE))


def first(**wanted):
    return next(s for s in STEPS if all(getattr(s, name) == wanted[name] for name in wanted))


@pytest.mark.parametrize(
    ("where", "words", "numbers"),
    [
        ({"label": "1", "k": 5}, "Processor 5 is free", "V(5) = 7 + 14 = 21"),
        ({"label": "2a"}, "V(1) to V(5)", "MIN = V(1) = 10; NMIN = 1; J = 1"),
        ({"label": "2b"}, "V(2)", "J = 1 + 1 = 2"),
        ({"label": "2c"}, "the new MIN", "4 < 10? yes"),
        ({"label": "2c", "J": 3}, "is greater", "13 < 4? no"),
        ({"label": "2d"}, "back to 2b", "2 < 5? yes"),
        ({"label": "2d", "J": 5}, "NMIN = 2", "5 < 5? no"),
        ({"label": "2e"}, "position 2 to position 1", "V: 10 ↔ 4; L: 1 ↔ 2"),
        ({"label": "2e", "I": 2}, "changes nothing", "I = NMIN = 2"),
        ({"label": "2f"}, "next pass", "I = 2; 2 ≤ 4? yes"),
        ({"label": "2f", "I": 5}, "step 2 can end", "I = 5; 5 ≤ 4? no"),
        ({"label": "2", "M": 7}, "unused entry is V(3) = 13, of job 3", "p = 7 − 5 + 1 = 3"),
        ({"label": "2", "M": 10}, "Every job", "Π = 2 1 3 4 8 6 9 7 5 10"),
        ({"label": "3", "M": 5}, "the processor waits", "V(6) = max(4, 9) + 9 = 18"),
        ({"label": "3", "M": 7}, "the job waits", "V(8) = max(13, 12) + 4 = 17"),
        ({"label": "4"}, "Job 6 is placed", "M = 5 + 1 = 6"),
        ({"label": "5"}, "first to leave", "U = 4 + 5 = 9"),
        ({"label": "6", "k": 1}, "stage 3 waits", "U = max(9, 10) + 2 = 12"),
        ({"label": "6", "k": 5}, "the job waits", "U = max(20, 18) + 0.2 = 20.2"),
    ],
)
def test_each_branch_is_narrated_with_the_article_s_numbers(where, words, numbers):
    narration = narrate(first(**where), ARTICLE)
    assert words in narration.sentence and narration.numbers == numbers


def test_an_equal_value_does_not_become_the_least():
    narration = narrate(next(step for step in steps(TIES) if step.comparison), TIES)
    assert "equals MIN" in narration.sentence and narration.numbers == "5 < 5? no"


def test_step_2f_belongs_to_the_pass_that_it_ends():
    headings = [step_heading(first(label=label)) for label in ("2a", "2f", "2", "4")]
    assert headings == ["Step 2a · pass 1", "Step 2f · pass 1", "Step 2 · job 6", "Step 4"]


def test_a_long_list_loses_its_middle():
    assert (
        join_with_spaces(range(1, 5), 4) == "1 2 3 4"
        and join_with_spaces(range(1, 6), 4) == "1 2 … 4 5"
    )


def test_a_departure_is_noted_once_where_the_articles_text_gives_another_number():
    """V(1) first gives another finish for job 8, and job 10 follows job 8 on processor 3."""
    remarks = article_remarks(STEPS, ARTICLE)
    assert [(step_heading(STEPS[index]), text[-17:]) for index, text in remarks.items()] == [
        ("Step 3 · job 8", "at entry is used."),
        ("Step 2 · job 10", "sor. It is a job."),
        ("Step 6 · job 10", " γ10. We infer 1."),
    ]


def test_the_last_sort_is_noted_where_it_moves_a_job():
    shop = replace(ARTICLE, order=(1, 3, 4, 5, 6, 7, 8, 9, 10, 2))
    assert any("last sort" in text for text in article_remarks(steps(shop), shop).values())


@pytest.mark.parametrize(
    "shop", [LAST_SORT, replace(ARTICLE, gamma=[1] * 10), replace(ARTICLE, beta=[3] * 10)]
)
def test_only_the_articles_example_has_notes_on_the_article(shop):
    assert not article_remarks(steps(shop), shop)


def test_line_2f_is_written_alike_in_the_code_and_in_the_narration():
    [line] = [row.text.plain for row in pseudocode("2f") if row.label == "2f"]
    assert narrate(first(label="2f"), ARTICLE).symbols.replace(" ", "") in line.replace(" ", "")
