"""Where one types, letters are text, and the commands have other ways in."""

import pytest
from textual import events

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.test_lessons import own_lesson
from tests.tui.widgets.alone import click, screen_lines
from tracer.course.practice.targeted_instances import draw_practice_instance
from tracer.language import set_language


async def reach_who_waits(user):
    """On the article's example, job 6 comes at 9 and its processor is free at 4."""
    pane = user.app.main.pane
    pane.number = [decision.kind for decision in pane.decisions].index("waiter")
    pane.redraw()
    return pane


@pytest.mark.parametrize(
    ("language", "answer", "is_right"),
    [
        ("en", "The Processor", True),
        ("en", "processor", True),
        ("en", "the job", False),
        ("ru", "процессор", True),
        ("ru", "работа", False),
        ("uk", "робота", False),
    ],
)
@in_app
async def test_an_offered_answer_is_an_answer_and_fires_no_command(language, answer, is_right):
    set_language(language)
    async with opened(ARTICLE, "practice") as user:
        pane, theme = await reach_who_waits(user), user.app.theme
        await user.type(answer)
        assert f"› {answer}" in user.sees and pane.quiz.tries == 0
        await user.press("enter")
        assert (pane.quiz.right_first_time["waiter"], pane.quiz.tries) == (
            (1, 0) if is_right else (0, 1)
        )
        assert user.app.theme == theme and user.app.screen is user.app.main


@in_app
async def test_the_cursor_keys_edit_the_answer():
    async with opened(LAST_SORT, "practice") as user:
        await user.press("1 3 left 2 home delete backspace right right 4 left backspace end ю 5")
        assert "› 24.5▁" in user.sees


@in_app
async def test_letters_fire_nothing_while_the_worked_step_is_shown():
    async with opened(LAST_SORT, "practice") as user:
        await user.type("1\n1\n1\nset")
        assert "The answer is: 7" in user.sees and user.app.screen is user.app.main


@in_app
async def test_the_commands_of_letters_take_ctrl_and_the_footer_says_so():
    async with opened(LAST_SORT, "practice", (160, 30)) as user:
        footer = screen_lines(user)[-1]
        assert all(key in footer for key in ("! hint", "Ctrl+E edit", "Ctrl+C quit"))
        await user.press("! ctrl+е")  # the T key of a Cyrillic layout
        assert "Hint:" in user.sees and user.app.theme == "textual-light"
        await user.press("ctrl+e")
        assert "Edit the instance" in user.sees


@pytest.mark.parametrize(("word", "seen"), [("hint", "Hint:"), ("help", "Keys on this screen")])
@in_app
async def test_a_click_in_the_footer_is_not_typed_in(word, seen):
    async with opened(LAST_SORT, "practice") as user:
        await click(user, screen_lines(user)[-1].index(word), 23)
        await user.look()
        assert seen in user.sees and user.app.main.pane.line.text == ""


@in_app
async def test_a_lessons_question_is_not_skipped_by_its_answer(folder):
    async with own_lesson(folder, "predict: step 5") as user:
        await user.type("\nnobody")
        assert "› nobody" in user.sees and "Ctrl+B/N" in user.sees
        await user.press("ctrl+n")
        assert "You skipped 1 task" in user.sees


@pytest.mark.parametrize("tab", ["step", "practice", "check", "optimize", "lessons"])
@in_app
async def test_ctrl_p_opens_the_palette_on_every_screen(tab):
    async with opened(LAST_SORT, tab) as user:
        await user.press("1 ctrl+з")
        assert "Palette" in type(user.app.screen).__name__


@in_app
async def test_a_letter_typed_while_the_pane_is_rebuilt_is_text():
    async with opened(LAST_SORT, "practice") as user:
        user.app.main.set_focus(None)
        user.app.main.call_later(user.app.main.rebuild)
        await user.type("e")
        await user.look()
        assert "› e" in user.sees


@in_app
async def test_a_fresh_instance_keeps_m():
    first = draw_practice_instance([], 4)
    async with opened(first, "practice") as user:
        await user.press("ctrl+n")
        assert user.session.instance != first and user.session.instance.m == 4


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
