"""One Enter too many gives no answer, adds no job and drops no work."""

import pytest

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.test_lessons import CHOICE, REORDER, own_lesson


@pytest.mark.parametrize(
    ("tab", "keys"),
    [
        ("step", "end enter"),
        ("step", ":"),
        ("practice", "7 enter"),
        ("practice", "7 enter 1 0 enter 1 enter"),
        ("check", "2 enter down down down down down end enter"),
        ("optimize", "space right >"),
        ("lessons", "enter enter"),
        ("lessons", "enter enter escape"),
        ("lessons", "@reset_progress"),
    ],
)
@in_app
async def test_it_changes_nothing(tab, keys):
    async with opened(LAST_SORT, tab) as user:
        await user.press(keys)
        before = user.sees
        await user.press("enter enter enter")
        assert user.app.notices.shown, "it is answered"
        user.app.clear_notifications()
        await user.press("pageup pageup" if keys == ":" else "")
        user.app.clear_notifications()
        assert await user.look() == before and user.session.instance == LAST_SORT


@pytest.mark.parametrize(
    "task",
    [
        CHOICE,
        REORDER,
        "predict: step 5",
        "predict: who waits at step 3",
        "spot: no-final-sort",
        "sheet: [finish]",
        "{sheet: [finish], exam: true}",
    ],
)
@in_app
async def test_it_neither_answers_nor_skips_a_task(task, folder):
    async with own_lesson(folder, task) as user:
        await user.press("enter " * 8)
        player = user.app.main.pane.player
        assert (player.run.page, player.pane.credit, player.pane.max_credit) == (1, None, 1)


@in_app
async def test_it_adds_no_job_in_the_editor():
    async with opened(LAST_SORT) as user:
        await user.press("e" + " enter" * 16)
        assert user.app.screen is user.app.main and user.session.instance == LAST_SORT


@in_app
async def test_it_overwrites_no_file(folder):
    (folder / "my-instance.yaml").write_bytes(b"precious")
    async with opened() as user:
        await user.press("s enter enter enter")
    assert (folder / "my-instance.yaml").read_bytes() == b"precious"
