from dataclasses import replace

import pytest

from tests.shops import ARTICLE
from tests.tui.driver import in_app, opened
from tracer import Instance, load
from tracer.files.home import preferences
from tracer.language import LANGUAGES, set_language


@in_app
async def test_end_shows_the_length_and_the_order():
    async with opened() as user:
        await user.pilot.press("end")
        assert "U = 24.3" in user.sees and "Π = 2 1 3 4 8 6 9 7 5 10" in user.sees
        await user.pilot.press("home", "left")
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
        for _wait in range(200):
            await user.pilot.pause(0.05)
            if user.session.index == 612:
                break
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
    assert preferences() == {"theme": "light", "language": "ru"}


@in_app
async def test_the_title_shows_as_typed():
    async with opened(replace(ARTICLE, title="[/] p[i] [b]")) as user:
        assert "[/] p[i] [b]" in user.sees


@in_app
async def test_help_explains_the_notation():
    async with opened() as user:
        await user.press("? pagedown")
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
