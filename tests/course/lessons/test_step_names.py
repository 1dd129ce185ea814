import pytest

from tests.shops import ARTICLE
from tracer.core.timeline import Timeline
from tracer.course.lessons.step_names import find_typed_step
from tracer.errors import InputError
from tracer.language import LANGUAGES, set_language
from tracer.views.steps.narration import step_heading
from tracer.views.steps.pseudocode import step_name

TIMELINE = Timeline(ARTICLE)


@pytest.mark.parametrize(
    ("text", "label", "placed"),
    [
        ("job 8", "3", 8),
        ("J1", "1", 1),
        ("работа 10", "3", 10),
        ("шаг 5", "5", 10),
        ("2с", "2c", 5),
        ("step 4 for job 7", "4", 7),
        ("step 2e for job 9", "2e", 9),
        ("step 2 in sort 2", "2", 6),
        ("шаг 3 работа 8", "3", 8),
        ("Step 3 · job 8", "3", 8),
        ("Крок 3, робота 8.", "3", 8),
        ("шаг 3 для работы 8", "3", 8),
        ("Крок 2е · прохід 2", "2e", 5),
        ("шаг 2а проход 7", "2a", 8),  # the first sort with so many passes
        ("Step 2 · the end of the last sort", "2", 10),
        ("4", "1", 5),
        ("612", "6", 10),
    ],
)
def test_what_may_be_typed(text, label, placed):
    step = TIMELINE[find_typed_step(TIMELINE, text)]
    assert (step.label, len(step.V)) == (label, placed)


@pytest.mark.parametrize("text", ["job 0", "job 11", "613", "step 7", "step 2a for job 2", ""])
def test_what_is_not_there_is_refused(text):
    with pytest.raises(InputError):
        find_typed_step(TIMELINE, text)


@pytest.mark.parametrize("language", LANGUAGES)
def test_every_heading_leads_to_a_step_that_has_it(language):
    set_language(language)
    for index in range(len(TIMELINE)):
        step = TIMELINE[index]
        printed = f"{step_heading(step)} · {step_name(step)}"
        found = TIMELINE[find_typed_step(TIMELINE, printed)]
        assert f"{step_heading(found)} · {step_name(found)}" == printed


def test_a_pass_is_sought_in_the_sort_at_hand():
    here = find_typed_step(TIMELINE, "step 2c for job 9")
    step = TIMELINE[find_typed_step(TIMELINE, "Step 2e · pass 2", here)]
    assert (step.label, step.I, len(step.V)) == ("2e", 2, 9)


@pytest.mark.parametrize(
    ("language", "text", "said"),
    [
        ("ru", "куда", "«шаг 3 работа 8»"),
        ("uk", "крок 3 щось", "«крок 3 робота 8»"),
        ("ru", "шаг 3 работа 1", "шаг 3 работа 1"),
    ],
)
def test_a_refusal_is_all_in_the_users_language(language, text, said):
    set_language(language)
    with pytest.raises(InputError, match=said) as refusal:
        find_typed_step(TIMELINE, text)
    assert "step" not in str(refusal.value)
