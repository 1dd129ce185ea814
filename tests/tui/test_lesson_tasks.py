"""Hints in steps, revealed answers, spotting and the exam, on the example three-jobs."""

import pytest

from tests.shops import ARTICLE
from tests.tui.driver import in_app, opened
from tracer.course.lessons.catalogue import find_lessons

PREDICT = "{predict: A(3), text: When, hint: [Add them., Two and two and three.]}"
SPOT = "{spot: no-final-sort, hint: Is V sorted}"
EXAM = "{sheet: [V, U], exam: true}"


def playing(task, folder):
    text = f"title: T\ninstance: three-jobs\nrecap: [Sort last., Add γ.]\ntasks: [{task}]"
    (folder / "a.yaml").write_text(text, encoding="utf-8")
    lessons, chosen, _notices = find_lessons("a.yaml")
    return opened(ARTICLE, "lessons", lessons=lessons, lesson=chosen)


@pytest.mark.parametrize(
    ("task", "keys", "seen"),
    [
        (PREDICT, "h", "Hint: (1/2) Add them."),
        (PREDICT, "h h", "Hint: (2/2) Two and two"),
        (PREDICT, "h h", "Hint: (1/2) Add them."),
        (PREDICT, "7 enter h", "Hint: (1/2) Add them."),
        (PREDICT, "7 enter h h enter", "Lesson passed. Score 100%"),
        (SPOT, "down down down right enter h", "Hint: Is V sorted"),
        (PREDICT, "1 enter 2 enter 3 enter", "A(3) = 2 + 2 + 3 = 7"),
        (PREDICT, "7 enter", "A(3) = 2 + 2 + 3 = 7"),
        (PREDICT, "7 enter enter", "Lesson passed. Score 100%"),
        (PREDICT, "7 enter enter", "Sort last."),
        (PREDICT, "h @previous_task enter 7 enter enter", "Lesson seen. Score 50%"),
        (
            PREDICT,
            "1 enter 2 enter 3 enter @previous_task enter 7 enter enter",
            "Lesson seen. Score 0%",
        ),
        (PREDICT, "h h 7 enter enter", "Lesson seen. Score 0%"),
        (SPOT, "9 delete right enter", "That entry is right."),
        (SPOT, "down down down right enter", "Found. The mistake in this sheet: no last sort."),
        (SPOT, "down down down right enter c", "Your schedule"),
        (SPOT, "enter enter enter down down down right enter enter", "Score 100%"),
        (SPOT, "h down down down right enter enter", "Score 50%"),
        (SPOT, "right enter right enter right enter", "It is V(2)."),
        (EXAM, "7 enter 9 enter @hand_in", "Cells without a number: 4."),
        (EXAM, "7 enter 9 enter escape down enter down enter", "9✗"),
        (EXAM, "down end enter enter enter", "Cells without a number: 6."),
        (EXAM, "7 enter 9 enter @hand_in down enter", "earned their mark: 1 of 6."),
        (
            EXAM,
            "7 enter 8 enter 1 0 enter 8 enter 1 1 enter 1 4 enter enter down enter enter",
            "Score 83%",
        ),
        (EXAM, "7 enter @hand_in down enter @previous_task enter 8 enter", "Score 17%"),
    ],
)
@in_app
async def test_playing(folder, task, keys, seen):
    async with playing(task, folder) as user:
        for key in f"enter {keys}".split():
            await user.press(key)
        assert seen in user.reads


@pytest.mark.parametrize(("task", "typed"), [(SPOT, ""), (EXAM, "7 9 ")])
@in_app
async def test_nothing_is_marked_too_soon(folder, task, typed):
    async with playing(task, folder) as user:
        await user.type("\n")
        await user.type(typed)
        await user.paste("5 5 5" if task == SPOT else "")
        assert not set("✓✗≈") & set(user.sees) and "5    5" not in user.sees


@pytest.mark.parametrize(("at", "shows_step"), [("", False), (", at: start", True)])
@in_app
async def test_a_number_is_asked_beside_a_step_only_if_the_author_names_one(folder, at, shows_step):
    async with playing(f"{{predict: A(3), text: When{at}}}", folder) as user:
        await user.press("enter")
        assert ("Step 1 · job 1" in user.sees) == shows_step
        assert (" V " in user.sees) == shows_step
        assert shows_step or "β    5  6  1" in user.sees


@in_app
async def test_the_opening_words_do_not_come_back_after_a_note(folder):
    task = "{watch: Car 1 is first., notes: [{at: step 1 for job 2, text: Now car 2.}]}"
    async with playing(task, folder) as user:
        await user.press("enter")
        assert "Car 1 is first." in user.sees
        await user.press("enter")
        assert "Now car 2." in user.sees
        await user.press("enter")
        assert "Car 1 is first." not in user.sees and "Now car 2." not in user.sees
