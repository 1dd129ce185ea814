import re

import pytest

from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import click_on
from tracer.language import _, set_language
from tracer.tui.keymap import COMMANDS


async def run(user, words):
    await user.press("ctrl+p")
    await user.type(f"{words}\n")


@pytest.mark.slow  # it needs every translation
@pytest.mark.parametrize("language", ["ru", "uk"])
def test_every_command_has_a_name_of_its_own_in_the_users_language(language):
    set_language(language)
    names = [_(command.name) for command in COMMANDS.values() if command.name]
    assert len(set(names)) == len(names) and all(re.search("[а-я]", name) for name in names)


@in_app
async def test_the_arrows_and_the_mouse_choose_among_what_is_found():
    async with opened() as user:
        await user.type(":the screen")
        await user.press("down enter")
        assert user.app.main.tab == "practice"
        await user.type(":the screen")
        await click_on(user, "screen Optimize")
        assert user.app.main.tab == "optimize"


@in_app
async def test_commands_reach_the_screen_the_grid_and_the_window():
    async with opened() as user:
        await run(user, "go to the END")
        assert "U = 24.3" in user.sees
        await run(user, "screen check")
        await user.type("\n10")
        await run(user, "go to the start")
        assert "10✓" in user.sees


@in_app
async def test_a_lesson_offers_its_own_commands_and_no_files():
    async with opened(tab="lessons") as user:
        await user.press("enter")
        await run(user, "skip this")
        assert "Task 1 of 5" in user.sees
        await user.type(":save")
        assert "No command has these words." in user.sees


@in_app
async def test_a_search_that_finds_nothing_says_so_in_the_users_language():
    set_language("ru")
    async with opened() as user:
        await user.type(":[/] screenshot")
        await user.press("down up enter")
        assert "Нет команды с такими словами." in user.sees


@in_app
async def test_it_does_not_open_over_a_dialog():
    async with opened() as user:
        await user.press("? ctrl+p")
        assert "Notation" in user.sees and len(user.app.screen_stack) == 2
