import re

import pytest
from tracer.tui.keys import Action, Key, unlisted

from tests.tui.driver import in_app, opened
from tracer.language import set_language
from tracer.tui.dialogs.palette import commands_of
from tracer.tui.widgets.bars import TABS


async def find(user, words="", key="ctrl+p"):
    await user.press(key)
    await user.look()
    await user.type(words)
    await user.app.workers.wait_for_complete()
    await user.look()
    return [str(option.prompt) for option in user.app.screen.query_one("CommandList").options]


async def run(user, words):
    await find(user, words)
    await user.press("enter")
    await user.look()


def test_a_new_key_gives_a_command_for_each_action():
    keys = [
        Key("hop", "a b", [Action("a x", "hop(1)"), Action("ctrl+left", "hop(2)", "leap")], "hop")
    ]
    commands = commands_of([*keys, *unlisted({"z": "hide"})])
    assert [command[:3] for command in commands] == [
        ("hop", "a", "hop(1)"),
        ("leap", "Ctrl+←", "hop(2)"),
    ]


@pytest.mark.slow  # it needs every translation
@pytest.mark.parametrize("tab", TABS)
@in_app
async def test_every_command_has_a_name_of_its_own_in_the_users_language(tab):
    set_language("uk")
    async with opened(tab=tab) as user:
        names = [line.split("  ")[-1] for line in await find(user)]
        assert len(set(names)) == len(names) > 15
        assert all(re.search("[а-я]", name) for name in names)
        assert "Введіть слово" in user.sees


@in_app
async def test_commands_reach_the_screen_the_grid_and_the_window():
    async with opened() as user:
        await run(user, "go to the END")
        assert "U = 24.3" in user.sees
        await run(user, "screen check")
        await user.type("10")
        await run(user, "cell right")
        assert "10✓" in user.sees


@in_app
async def test_a_lesson_offers_its_own_commands_and_no_files():
    async with opened(tab="lessons") as user:
        await run(user, "start the lesson")
        await run(user, "skip this")
        assert "1/5" in user.sees
        assert await find(user, "save", key=":") == ["No command has these words."]


@in_app
async def test_a_search_that_finds_nothing_says_so_in_the_users_language():
    set_language("ru")
    async with opened() as user:
        assert await find(user, "[/] screenshot") == ["Нет команды с такими словами."]


@in_app
async def test_it_does_not_open_over_a_dialog():
    async with opened() as user:
        await user.press("? ctrl+p")
        await user.look()
        assert "Keys on this screen" in user.sees and len(user.app.screen_stack) == 2
