"""An answer is a number or a pick from a list, and no key that is typed is lost."""

import pytest
from textual import events

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import click_on
from tracer.course.practice.targeted_instances import draw_practice_instance


@in_app
async def test_who_waits_is_picked_from_a_list():
    async with opened(LAST_SORT, "practice") as user:
        await user.type("7\n10\n1\n")  # job 3 comes at 7, just as its processor becomes free
        assert "· nobody" in user.sees
        await user.press("3 enter enter")
        assert "· nobody" in user.sees and user.app.main.pane.quiz.tries == 0
        await user.press("up enter")
        assert "Right: nobody" in user.sees


@in_app
async def test_an_answer_is_typed_erased_and_pasted():
    async with opened(LAST_SORT, "practice") as user:
        await user.press("2 3 backspace 4 ю")
        await user.paste("5\n")
        assert "› 24.5▁" in user.sees


@pytest.mark.parametrize(("word", "seen"), [("hint", "Hint:"), ("help", "Notation")])
@in_app
async def test_a_click_in_the_footer_runs_its_command(word, seen):
    async with opened(LAST_SORT, "practice") as user:
        await click_on(user, word)
        assert seen in user.sees


@pytest.mark.parametrize(
    ("tab", "words", "keys", "seen"),
    [
        ("practice", "Arrays", "7 enter", "Right"),
        ("check", "Stages 1", "2 enter", "2✓"),
        ("optimize", "Schedule", "right", "Job 2:"),
        ("lessons", "Passed", "down", "▶  2"),
    ],
)
@in_app
async def test_a_click_on_text_does_not_take_the_keys_away(tab, words, keys, seen):
    async with opened(LAST_SORT, tab) as user:
        await click_on(user, words)
        await user.press(keys)
        assert seen in user.sees


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        ("g j o b space 3 enter left", "Step 2 · job 3"),
        ("g escape end", "Schedule length U = 13"),
        ("? escape enter", "Step 1 · job 2"),
        ("e 9 ctrl+s enter", "V(2) = 11 + 6 = 17"),
        ("e escape f3 7 enter", "Right: V(1)"),
        ("end enter down down enter 7 enter", "Right: V(1)"),
        ("o t i e s enter end", "Schedule length U = 10"),
        (": c h e c k enter 2 enter", "2✓"),
        ("f3 n 1", "› 1▁"),
        ("f6 enter enter 2 enter", "Car 2 ✓"),
        ("f6 enter enter escape down enter down", "Task 2 of 5"),
    ],
)
@in_app
async def test_keys_that_come_as_a_dialog_opens_or_closes_are_not_lost(keys, seen, folder):
    async with opened(LAST_SORT) as user:
        await user.at_once(keys)
        assert seen in user.sees


@in_app
async def test_a_fresh_instance_keeps_m():
    first = draw_practice_instance([], 4)
    async with opened(first, "practice") as user:
        await user.press("n")
        fresh = user.app.main.pane.timeline.instance
        assert fresh != first and fresh.m == 4


@pytest.mark.parametrize("enters", ["\n", "\n\n"])
@in_app
async def test_enter_after_the_gammas_goes_to_m(enters):
    async with opened() as user:
        await user.press("e ctrl+l")
        await user.type(f"2\n2\n3\n\n5\n6\n1\n1\n2\n3{enters}2")
        await user.press("ctrl+s")
        assert user.session.instance == LAST_SORT


@in_app
async def test_the_keypad_zooms_and_types_under_the_kitty_protocol():
    async with opened() as user:
        whole = user.sees
        await user.press("add")
        assert user.sees != whole
        await user.press("subtract")
        assert user.sees == whole
        await user.press("f4 1 decimal 5")
        user.app.post_message(events.Key("enter", None))
        await user.settle()
        assert "1.5✗" in user.sees


@pytest.mark.parametrize("text", ["4+6", "21/2", "2x3", "1о", "4 6", "9-2"])
@in_app
async def test_practice_refuses_what_is_no_number_and_spends_no_try(text):
    async with opened(LAST_SORT, "practice") as user:
        await user.type(f"{text}\n")
        assert f'"{text}" is not a number' in user.reads and user.app.main.pane.quiz.tries == 0


@in_app
async def test_a_minus_is_a_part_of_the_answer():
    async with opened(LAST_SORT, "practice") as user:
        await user.type("-7\n")
        assert "-7" in user.reads and user.app.main.pane.quiz.earned == 0


@pytest.mark.parametrize(("text", "seen"), [("4+3", "4+3?"), ("٧", "7✓"), ("７", "7✓")])
@in_app
async def test_a_cell_drops_no_character(text, seen):
    async with opened(LAST_SORT, "check") as user:
        await user.type(f"\n{text}\n")
        assert seen in user.sees
