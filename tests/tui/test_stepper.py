from dataclasses import replace

import pytest

from tests.shops import ARTICLE
from tests.tui.driver import in_app, opened
from tracer import Instance, load
from tracer.files.user_folder import load_preferences
from tracer.language import LANGUAGES, set_language
from tracer.session import START_PAGE, Session


@in_app
async def test_end_shows_the_length_and_the_order():
    async with opened() as user:
        await user.pilot.press("end")
        assert "U = 24.3" in user.sees and "Π = 2 1 3 4 8 6 9 7 5 10" in user.sees
        await user.pilot.press("home")
        assert "Step 1 · job 1" in user.sees


@in_app
async def test_moving_by_line_by_pass_and_by_step():
    async with opened() as user:
        moves = {
            "right " * 5: "▶2a",
            "down": "Step 2e · pass 1",
            "pagedown": "Step 2 · job 6",
            "up": "pass 4",
            "pageup": "job 5",
        }
        for keys, seen in moves.items():
            await user.press(keys)
            assert seen in user.sees


@in_app
async def test_go_to_a_job_shows_all_that_there_is_to_it():
    async with opened() as user:
        await user.type("gjob 11\n")
        assert "The jobs go from 1 to 10" in user.sees
        await user.press("backspace backspace 8 enter")
        for seen in (
            "Length so far 21.3",
            "= 13 + 4 = 17",
            "17*",
            "▲p",
            "used",
            "M=7  p=3",
            "takes V(1)",
            "8 ◀",
        ):
            assert seen in user.sees


@in_app
async def test_the_mouse_seeks_and_changes_screens():
    async with opened() as user:
        status = user.app.main.pane.view.status
        await user.pilot.click(status, offset=(status.bar[-1], 0))
        assert user.session.index == 612
        await user.pilot.click(offset=(19, 0))
        await user.settle()
        assert user.app.main.tab == "check"


@in_app
async def test_autoplay_runs_to_the_end_and_stops():
    async with opened() as user:
        await user.press("end left left > > > >")
        await user.until(lambda: user.session.index == 612)
        assert user.session.index == 612 and user.app.main.pane.player is None


@in_app
async def test_the_chart_zooms_and_scrolls():
    async with opened() as user:
        await user.press("end + +")
        assert "└0" not in user.sees and "┴23" in user.sees
        await user.press("shift+left " * 14)
        assert "└0" in user.sees


@in_app
async def test_many_jobs_and_processors_follow_the_action():
    async with opened(Instance(40, [1] * 200, range(300, 100, -1), [1] * 200)) as user:
        await user.type("gjob 37\n")
        assert "▶Stage 2·37" in user.sees
        await user.type("g3000000\n")
        assert "3000000/" in user.sees and "▲I" in user.sees and not user.cut_off


@pytest.mark.parametrize("key", ["q", "й", "Й", "ctrl+c"])
@in_app
async def test_quitting(key):
    async with opened() as user:
        await user.pilot.press(key)
    assert user.app.return_code == 0 and user.app._exit


@in_app
async def test_theme_and_language_change_on_a_cyrillic_layout_and_are_remembered():
    async with opened(load("article")) as user:
        await user.press("е д")
        assert "Шаг 1 · работа 1" in user.sees and "Этап 2·5" in user.sees
        assert "Пример из статьи" in user.sees
        assert not user.app.current_theme.dark
    assert load_preferences() == {"theme": "light", "language": "ru"}


@in_app
async def test_the_title_shows_as_typed():
    async with opened(replace(ARTICLE, title="[/] p[i] [b]")) as user:
        assert "[/] p[i] [b]" in user.sees


@in_app
async def test_help_explains_the_notation():
    async with opened() as user:
        await user.press("? pagedown pagedown")
        assert "first unused entry" in user.sees


@in_app
async def test_a_large_terminal_gets_the_job_table_and_the_working():
    async with opened(size=(160, 50)) as user:
        await user.press("end")
        assert "Worked so far" in user.sees and "processor" in user.sees and not user.cut_off


@pytest.mark.parametrize("language", LANGUAGES)
@in_app
async def test_every_screen_and_kind_of_step_fits_80_by_24(language):
    set_language(language)
    async with opened() as user:
        for index in [*range(24), *(step.index for step in user.session.timeline.numbered)]:
            user.app.main.pane.go(index)
            assert not user.cut_off
        for _screen in range(4):
            await user.press("tab")
            assert not user.cut_off


def on_the_task_page(shop=ARTICLE, size=(80, 24)):
    return opened(Session(shop, index=START_PAGE), size=size)


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        ("", "When has stage 3 finished them all?"),
        ("right", " 0/612"),
        ("enter", " 0/612"),
        ("right left left", "Take the course"),
        ("right backspace", "Take the course"),
        ("end", "U = 24.3"),
        ("1", " 0/612"),
        ("down enter", "hand calculation"),
        ("down down up", "▶ Check my homework"),
    ],
)
@in_app
async def test_the_ways_on_from_the_task(keys, seen):
    async with on_the_task_page() as user:
        await user.press(keys)
        await user.look()
        assert seen in user.sees


@in_app
async def test_a_click_takes_a_way():
    async with on_the_task_page() as user:
        await user.pilot.click("#ways", offset=(5, 2))
        await user.settle()
        assert user.app.main.tab == "lessons"


@pytest.mark.parametrize("language", LANGUAGES)
@pytest.mark.parametrize("m", [1, 2, 3, 1000])
@in_app
async def test_the_task_fits_80_by_24(language, m):
    set_language(language)
    async with on_the_task_page(Instance(m, ["100.25"] * 40, [2] * 40, [3] * 40)) as user:
        assert f" {m} " in user.sees.replace("]", " ") and "100.25 …" in user.sees
        assert not user.cut_off


@in_app
async def test_moving_from_change_to_change_and_from_run_to_run():
    async with opened() as user:
        moves = {
            "enter " * 5: "V: 10 ↔ 4",
            "enter": "Step 3 · job 6",
            "n": "Step 3 · job 7",
            "p": "Step 3 · job 6",
            "backspace": "V: 10 ↔ 4",
            "5": "Step 5 · job 2",
            "4": "Step 4 does not run after this line.",
        }
        for keys, seen in moves.items():
            await user.press(keys)
            await user.look()
            assert seen in user.sees


@in_app
async def test_a_click_on_a_line_goes_to_its_next_run_and_a_right_click_back():
    async with opened() as user:
        for y, seen in [(3, "2a · pass 1"), (6, "2e · pass 1"), (6, "2e · pass 2")]:
            await user.pilot.click("#code", offset=(8, y))
            assert seen in user.sees
        await user.pilot.click("#code", offset=(8, 6), button=3)
        assert "2e · pass 1" in user.sees


@pytest.mark.parametrize(("size", "has_bars"), [((120, 30), False), ((160, 50), True)])
@in_app
async def test_more_room_shows_the_durations_and_then_the_bars(size, has_bars):
    async with opened(size=size) as user:
        await user.press("2")
        assert "0.5   0.3   0.2   0.8" in user.sees and "Stage 2·5" in user.sees
        assert ("███ ███ ███ ███ ███" in user.sees) == has_bars and not user.cut_off
