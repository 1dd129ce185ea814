"""A paste that arrives as keys."""

import pytest
from textual import events

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, key_event, opened
from tests.tui.test_lessons import own_lesson
from tracer import Instance
from tracer.tui.paste_detection import Burst

WAYS = pytest.mark.parametrize("way", ["paste", "burst"])


def typed_rows(user):
    grid = user.app.focused
    return {row.label: row.cells for row in grid.rows if any(row.cells) and not row.locked}


def burst_of(text):
    burst = Burst()
    for character in text:
        key = key_event(character)
        key.time = 100
        burst.add(key)
    return burst


@pytest.mark.parametrize("text", ["1", "7 8", "7\r10,5\r\r8", "\t\t\t\t\t"])
def test_quick_fingers_and_held_keys_are_not_a_paste(text):
    assert [key.character for key in burst_of(text).take()] == list(text)


def test_only_a_paste_is_waited_for():
    assert burst_of("1").is_over_at(100.03) and not burst_of("1\t2\t").is_over_at(100.03)
    assert burst_of("1\t2\t").is_over_at(101) and burst_of("1111").is_a_held_key


@WAYS
@pytest.mark.parametrize(
    ("text", "rows"),
    [
        ("7\t\t8\r1\t2\t1\r", {"finish": ["7", "", "8"], "processor": ["1", "2", "1"]}),
        ("finish: 7 10 8\r\nU = 13", {"finish": ["7", "10", "8"], "U": ["", "", "13"]}),
        ("7\r10\r8\r1\r", {"finish": ["7", "10", "8"], "processor": ["1", "", ""]}),
    ],
)
@in_app
async def test_on_check(way, text, rows):
    async with opened(LAST_SORT, "check") as user:
        await user.press("down")
        await getattr(user, way)(text)
        assert typed_rows(user) == rows


@WAYS
@in_app
async def test_on_a_lessons_sheet(way, folder):
    async with own_lesson(folder, "sheet: [finish, U]") as user:
        await user.press("enter")
        await getattr(user, way)("finish\t7\t10\t8\rU\t8\t11\t13\r")
        assert "Done. Press Enter" in user.sees


@WAYS
@in_app
async def test_in_the_editor(way):
    async with opened() as user:
        await user.press("e")
        await getattr(user, way)("name\talpha\tbeta\tgamma\rBig van\t1\t2\t3\rbus\t4\t5\t6\r")
        await user.press("ctrl+s")
        jobs = Instance(5, [1, 4], [2, 5], [3, 6], names=["Big van", "bus"])
        assert user.session.instance == jobs


@WAYS
@pytest.mark.parametrize(
    ("text", "names"),
    [
        ("Big van", ["Big van", "", ""]),
        ("Big van\tOld bus", ["Big van", "Old bus", ""]),
        ("Big van\rBus 2\rcar\r", ["Big van", "Bus 2", "car"]),
    ],
)
@in_app
async def test_a_name_with_a_space_stays_one_name(way, text, names):
    async with opened(LAST_SORT) as user:
        await user.press("e shift+tab down enter")
        await getattr(user, way)(text)
        assert user.app.screen.grid.columns()[3] == names


@in_app
async def test_ctrl_v_erases_no_field():
    async with opened() as user:
        await user.press("e tab ctrl+v")
        assert user.app.screen.m.value == "5"
        user.app.post_message(events.Paste("\r\n3"))
        await user.settle()
        assert user.app.screen.m.value == "3"


@in_app
async def test_a_key_that_nothing_follows_is_typed():
    async with opened(LAST_SORT, "check") as user:
        await user.pilot.press("7")
        while not typed_rows(user):
            await user.look()
        assert typed_rows(user) == {"A": ["7", "", ""]}
