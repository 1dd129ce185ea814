"""Every key is answered: it changes the screen, or the screen says what would."""

import pytest

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tracer.language import set_language
from tracer.tui.keymap import COMMANDS

PLACES = {
    "start": "escape",
    "step": "",
    "summary": "end",
    "menu": "end enter",
    "practice": "f3",
    "choice": "f3 7 enter 1 0 enter 1 enter",
    "empty sheet": "f4",
    "sheet": "f4 2 enter",
    "optimize": "f5",
    "lessons": "f6",
    "lesson": "f6 enter",
    "editor": "e",
    "help": "?",
}
FIRST_KEYS = [command.keys.split()[0] for command in COMMANDS.values() if command.keys]
KEYS = [key for key in [*FIRST_KEYS, "z", "5"] if key not in ("q", "f7", "r")]


async def is_answered(place, key):
    async with opened(LAST_SORT) as user:
        await user.press(PLACES[place])
        before = await user.look()
        await user.press(key)
        return await user.look() != before


@pytest.mark.slow
@pytest.mark.parametrize("place", PLACES)
@in_app
async def test_every_key(place, folder, monkeypatch):
    silent = []
    for key in KEYS:
        monkeypatch.setenv("TRACER_HOME", str(folder / str(KEYS.index(key))))
        set_language("en")
        if not await is_answered(place, key):
            silent.append(key)
    assert silent == []


@pytest.mark.parametrize(
    ("keys", "answer"),
    [
        ("end enter enter", "Choose with ↑ or ↓ first"),
        ("f3 enter", "Type a number first"),
        ("f4 z", "That key does nothing now"),
        ("f4 up", "That key does nothing now"),
    ],
)
@in_app
async def test_the_answer_says_what_would_work_and_goes_with_the_next_key(keys, answer):
    async with opened(LAST_SORT) as user:
        await user.press(keys)
        assert answer in user.reads
        await user.press("down" if "f3" not in keys else "7")
        assert answer not in user.reads
