"""Every screen and dialog is one column that scrolls, from 40 columns up."""

from dataclasses import replace

import pytest
from textual.app import App

from tests import effort
from tests.effort import slow_but
from tests.shops import ARTICLE
from tests.tui.driver import in_app, opened
from tracer import Instance, load
from tracer.core.timeline_navigation import main_stops
from tracer.language import LANGUAGES, set_language

LONG_NUMBERS = Instance(3, ["100.25"] * 12, ["1234.125", 2] * 6, ["0.001"] * 12, range(12, 0, -1))
SHOPS = {"article": ARTICLE, "names": load("garage"), "long": LONG_NUMBERS}
SIZES = [(language, width) for language in LANGUAGES for width in (40, 74, 80)]
# The keys that lead from each screen or dialog to the next.
TOUR = [
    *("escape", "enter", "d", "@sums", "c end", "enter", "escape g", "x enter", "escape ?"),
    *(
        "escape :",
        "escape o",
        "x enter",
        "escape s",
        "escape w",
        "escape e",
        "shift+tab down enter",
    ),
    *("up . ctrl+s", "escape", "up enter f3", "h 0 enter 0 enter", "@mistakes", "escape f4"),
    *("1 enter 2 enter 3 enter", "c", "escape @rounds", "f5", "> space right", "f6"),
    *("@reset_progress", "escape enter enter escape", "escape q"),
]


@pytest.mark.parametrize(
    ("shop", "language", "width"),
    slow_but(
        [(shop, *size) for shop in SHOPS for size in SIZES],
        quick=[("long", "uk", 40)],
    ),
)
@in_app
async def test_every_screen_and_dialog_fits(shop, language, width, folder):
    set_language(language)
    async with opened(SHOPS[shop], size=(width, 24)) as user:
        for keys in TOUR:
            await user.press(keys)
            assert not await user.cut_off(), user.sees


@pytest.mark.parametrize(("language", "width"), slow_but(SIZES, quick=[("ru", 40)]))
@in_app
async def test_every_kind_of_step_fits_with_its_numbers(language, width):
    set_language(language)
    async with opened(size=(width, 24)) as user:
        timeline = user.session.timeline
        indices = [*range(5, 20), *main_stops(timeline)]
        for index in indices if effort.in_full else indices[::6]:
            user.app.main.pane.go(index)
            assert not await user.cut_off(), user.sees
        await user.press("home")
        user.app.main.pane.go(602)  # the end of the last sort
        await user.look()
        assert "V 4 10 13 14 17 18 19 20 21 22" in user.reads


@pytest.mark.slow
@pytest.mark.parametrize(("language", "width"), SIZES)
@in_app
async def test_every_question_fits_with_its_hint_and_its_answer(language, width):
    set_language(language)
    async with opened(ARTICLE, "practice", (width, 24)) as user:
        pane = user.app.main.pane
        for number in range(len(pane.points)):
            pane.number = number
            for pane.is_hinted, pane.is_revealed in ((True, False), (False, True)):
                pane.redraw()
                assert not await user.cut_off(), user.sees


@in_app
async def test_a_long_screen_scrolls_and_the_footer_says_how():
    async with opened(size=(40, 16)) as user:
        assert "PgDn more" in user.footer and "Step 1" in user.sees
        await user.press("pagedown pagedown")
        assert "PgUp top" in user.footer and "Step 1" not in user.sees
        await user.press("pageup pageup")
        assert "Step 1" in user.sees
        await user.resize(80, 29)
        assert "Pg" not in user.footer


@pytest.mark.parametrize(
    ("tab", "keys", "seen"),
    [
        ("practice", "pagedown 1", "› 1▁"),
        ("practice", "pagedown h", "Hint:"),
        ("practice", "1 0 enter pagedown 4 enter", "Job 3 enters"),
        ("check", "pagedown 1", "[  1]"),
        ("check", "down down down down down", "▶U"),
        ("lessons", "end", "▶ 11"),
        ("lessons", "enter enter 9", "› 9▁"),
        ("step", "e tab tab tab down", "▶ Add names"),
        ("step", "e . ctrl+s", "not a number"),
        ("step", "o down up", "▶ ../"),
        ("step", ": up", "quit"),
    ],
)
@in_app
async def test_what_a_key_changes_comes_into_view(tab, keys, seen, folder):
    async with opened(ARTICLE, tab, (40, 12)) as user:
        for key in keys.split():
            await user.press(key)
        assert seen in user.reads or seen in user.sees


@in_app
async def test_the_charts_lanes_scroll():
    async with opened(replace(ARTICLE, m=20), "optimize") as user:
        await user.press("shift+up " * 20)
        assert "Stage 2·1 " in user.sees and "2·20" not in user.sees
        await user.press("shift+down " * 20)
        assert "2·20" in user.sees and "Stage 2·1 " not in user.sees


@pytest.mark.parametrize("keys", ["", "e", "?"])
@in_app
async def test_a_resize_arrives_even_if_textuals_timer_never_fires(keys, monkeypatch):
    async with opened(size=(40, 24)) as user:
        narrow = user.sees
    async with opened() as user:
        monkeypatch.setattr(App, "_check_resize", lambda app: None)
        await user.press(keys)
        for size in [(120, 30), (40, 24)]:
            await user.resize(*size)
        await user.press("escape" if keys else "")
        assert user.sees == narrow
