import re
from dataclasses import replace

import pytest

from tests.effort import slow_but
from tests.shops import ARTICLE
from tests.tui.driver import at_start, in_app, opened
from tests.tui.widgets.alone import click_on
from tracer import Instance, load
from tracer.files.user_folder import load_preferences
from tracer.language import LANGUAGES, set_language


@in_app
async def test_end_shows_the_length_and_the_order():
    async with opened() as user:
        await user.pilot.press("end")
        assert "U = 24.3" in user.sees and "L 2 1 3 4 8 6 9 7 5 10" in user.reads
        assert "U 9 12 14 14.5 20 20.2 22.2 23 23.3 24.3" in user.reads
        await user.pilot.press("home")
        assert "Step 1 · job 1" in user.sees


@in_app
async def test_moving_by_line_by_pass_and_by_step():
    async with opened() as user:
        moves = {
            "right " * 5: "▶2a",
            "@next_pass": "Step 2e · pass 1",
            "@next_step": "Step 2 · job 6",
            "@previous_pass": "pass 4",
            "@previous_step": "job 5",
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
            "Length if no more jobs came: 21.3",
            "V(8) = max(13, 12) + 4 = 17",
            "▲p",
            "used",
            "M = 7",
            "says V(1)",
            "8 ◀",
        ):
            assert seen in user.sees


@in_app
async def test_the_mouse_seeks_and_changes_screens():
    async with opened() as user:
        title = user.app.main.pane.title
        await user.pilot.click(title, offset=(title.bar[-1], 0))
        assert user.session.place.step == 612
        await user.pilot.click(offset=(19, 0))
        await user.settle()
        assert user.app.main.tab == "check"


@in_app
async def test_autoplay_runs_to_the_end_and_stops():
    async with opened() as user:
        await user.press("end left left @faster @faster @faster")
        await user.until(lambda: user.app.main.pane.player is None)
        assert user.session.place.step == 612


@in_app
async def test_the_chart_zooms_and_scrolls():
    async with opened() as user:
        await user.press("end left + + down")
        assert "└0" not in user.sees and "┴23" in user.sees
        await user.press("shift+left " * 14 + "pagedown")
        assert "└0" in user.sees


@in_app
async def test_many_jobs_and_processors_follow_the_action():
    async with opened(Instance(40, [1] * 200, range(300, 100, -1), [1] * 200)) as user:
        await user.type("gjob 37\n")
        assert "▶Stage 2·37" in user.sees
        await user.type("g3000000\n")
        assert user.session.place.step == 3000000 and "▲I" in user.sees


@pytest.mark.parametrize("key", ["q", "й", "Й", "ctrl+c"])
@in_app
async def test_quitting(key):
    async with opened() as user:
        await user.pilot.press(key)
    assert user.app.return_code == 0 and user.app._exit


@in_app
async def test_theme_and_language_change_on_a_cyrillic_layout_and_are_remembered():
    async with opened(load("article")) as user:
        await user.press("@theme д")
        assert "Шаг 1 · работа 1" in user.sees and "Этап 2·1" in user.sees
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
        await user.press("?")
        assert user.reads.startswith("Notation") and "first unused entry" in user.sees
        await user.press("end")
        assert "Where we depart from the article" in user.sees


@pytest.mark.parametrize("size", [(40, 24), (120, 30)])
@in_app
async def test_a_sum_stands_once_and_the_rest_comes_on_request(size):
    async with opened(size=size) as user:
        await user.type("gjob 8\n")
        assert user.sees.count("+ 4 = 17") == 1
        is_large = size == (120, 30)
        assert ("in launch order" in user.sees) == is_large
        await user.press("d")
        assert user.sees.count("in launch order") == 1 and ("Schedule ─" in user.sees) == is_large
        await user.press("c @provisional")
        assert "░" in user.app.main.pane.chart.lines[-2].plain


@pytest.mark.parametrize(("shop", "is_noted"), [(ARTICLE, True), (load("garage"), False)])
@in_app
async def test_notes_on_the_article_are_only_on_its_example(shop, is_noted):
    async with opened(replace(shop, title="")) as user:
        await user.type("gjob 6\n\n\n\n\n\n\n\n\n")
        assert ("article" in user.sees) == is_noted


async def stops_of_enter(user):
    """The heading at each, and how much of the bar is behind its knob."""
    stops = []
    while "The method" not in user.sees:
        [title] = user.app.main.pane.title.lines
        heading, behind = re.search(r"(Step \d\w? ?[^─]*) ─+ (━*)●", title.plain).groups()
        stops.append((heading, len(behind)))
        await user.press("enter")
    return stops


@in_app
async def test_enter_stops_where_the_processor_is_chosen_and_the_bar_measures_its_stops():
    async with opened() as user:
        headings, behind = zip(*await stops_of_enter(user), strict=True)
    for job in range(6, 11):
        assert headings[headings.index(f"Step 3 · job {job}") - 1] == f"Step 2 · job {job}"
    for number, cells in enumerate(behind):
        assert abs(cells - 23 * number / len(behind)) <= 0.5


@in_app
async def test_the_length_so_far_keeps_its_place_and_its_meaning_in_step_5():
    async with opened() as user:
        await user.type("gstep 5\n")
        assert "Length (by steps 5 and 6): 24.3" in user.sees and "U = 4 + 5 = 9" in user.sees


def on_the_task_page(shop=None, size=(80, 24)):
    return opened(at_start(shop or load("article")), size=size)


@pytest.mark.parametrize(
    ("keys", "seen"),
    [
        ("", "when has stage 3 finished them all?"),
        ("right", "Step 1 · job 1"),
        ("enter", "Step 1 · job 1"),
        ("right left left", "Take the course"),
        ("right backspace", "Take the course"),
        ("end", "U = 24.3"),
        ("down enter", "Type your data"),
        ("down down up", "▶ Check my homework"),
    ],
)
@in_app
async def test_the_ways_on_from_the_task(keys, seen):
    async with on_the_task_page() as user:
        await user.press(keys)
        assert seen in user.reads


@in_app
async def test_a_click_takes_a_way():
    async with on_the_task_page() as user:
        await click_on(user, "Take the course")
        assert user.app.main.tab == "lessons"


@pytest.mark.parametrize("language", slow_but(LANGUAGES, quick=["ru"]))
@pytest.mark.parametrize("m", [1, 2, 3, 1000])
@in_app
async def test_the_task_fits_whatever_m_is(language, m):
    set_language(language)
    async with on_the_task_page(Instance(m, ["100.25"] * 40, [2] * 40, [3] * 40), (40, 24)) as user:
        assert re.search(rf"m = {m}\b", user.sees) and "100.25 …" in user.sees
        assert not await user.cut_off()


@in_app
async def test_moving_from_change_to_change_and_from_run_to_run():
    async with opened() as user:
        moves = {
            "enter " * 6: "V: 10 ↔ 4",
            "enter " * 5: "p = 5 − 5 + 1 = 1",
            "right": "Step 3 · job 6",
            "@next_run": "Step 3 · job 7",
            "@previous_run": "Step 3 · job 6",
            "backspace " * 6: "V: 10 ↔ 4",
            "end @next_run": "Step 6 does not run after this line.",
        }
        for keys, seen in moves.items():
            await user.press(keys)
            assert seen in user.sees


@in_app
async def test_a_click_on_a_line_goes_to_its_next_run_and_a_right_click_back():
    async with opened() as user:
        await click_on(user, "2 Finding")
        assert "Step 2 · job 6" in user.sees
        await user.press("right right right")
        for seen in ("2e · pass 1", "2e · pass 2"):
            await click_on(user, "2e V and L")
            assert seen in user.sees
        await user.pilot.click("#side", offset=(8, 7), button=3)
        assert "2e · pass 1" in user.sees
