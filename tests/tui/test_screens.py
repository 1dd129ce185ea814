import random
import re
from dataclasses import replace

import pytest
from textual import events

from tests.effort import scaled, slow_but
from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import answer, from_file, in_app, opened
from tracer import Instance, check, load


@in_app
async def test_check_marks_with_symbols_and_keeps_the_sheet_across_the_stepper():
    async with opened(LAST_SORT, "check") as user:
        await user.type("\n7 10 9 ")
        await user.paste("V = 7; 9; 10")
        assert all(seen in user.sees for seen in ("7✓", "9✗", "9≈"))
        await user.press("up end g")
        assert "Step 3 · job 3" in user.sees
        await user.press("escape")
        assert "9✗" in user.sees


@in_app
async def test_a_burst_of_keys_is_taken_in_order():
    async with opened(LAST_SORT, "check") as user:
        for key in ("enter", "7", "enter", "1", "0", "enter", "8", "down"):
            user.app.post_message(events.Key(key, key if key.isdigit() else None))
        await user.look()
        assert "Right so far: 3 of 3" in user.sees


@in_app
async def test_what_is_not_a_number_is_not_marked_wrong():
    async with opened(LAST_SORT, "check") as user:
        await user.type("\n7\n1..0\n")
        assert "1..0?" in user.sees and "not a number" in user.sees and "0✗" not in user.sees


@in_app
async def test_a_handout_filled_in_on_screen_keeps_its_id(tracer, folder):
    (folder / "roster").write_bytes(b"Student A")
    tracer("assign roster --out class")
    path = next(folder.glob("class/handouts/*.yaml"))
    shop = load(path)
    async with opened(from_file(str(path)), "check") as user:
        await user.type(f"\n{shop.alpha[0] + shop.beta[0]}\ns\n")
        await user.press("down enter")
    assert f'id: "{path.stem}"' in path.read_text(encoding="utf-8") and check(shop, path).correct
    async with opened(from_file(str(path)), "check") as user:
        assert "Right so far: 1 of 1" in user.sees


@in_app
async def test_practice_from_start_to_score():
    async with opened(LAST_SORT, "practice") as user:
        await user.type("7..\n7\n8\n")
        assert "α not summed" in user.sees and "Hint" not in user.sees
        await user.type("9\n")
        assert "Hint" in user.sees
        await user.type("11\n")
        assert "4 + 6 = 10" in user.sees and "Length so far" not in user.sees
        await user.type("\n1\n")
        await user.press("up enter 8 enter 3 enter 8 enter up enter 1 1 enter down enter 1 3 enter")
        assert "10 of 11" in user.sees and re.search(r"2/3 +finish times", user.sees)
        await user.press("enter enter")
        assert user.session.instance == LAST_SORT and "What next?" in user.sees
        await user.press("down enter")
        assert "n=6" in user.sees and user.session.instance == LAST_SORT
        await user.press("escape")
        assert "n=3" in user.sees


@pytest.mark.parametrize("size", slow_but([[80, 24], [160, 50]], quick=[[80, 24]]))
@in_app
async def test_practice_gives_nothing_away(size):
    shop = Instance(
        2, ["1.01", "2.02", "3.04"], ["5.08", "9.16", "1.32"], ["0.64", "7.128", "9.256"]
    )
    async with opened(shop, "practice", size) as user:
        pane = user.app.main.pane
        while not pane.is_over:
            asked = pane.question()
            if asked.step.operation:
                assert str(asked.step.operation.end) not in user.sees
            assert "Length so far" not in user.sees and not re.search(r"waits( for|\.)", user.sees)
            await answer(user, asked)
        assert "23.794" in user.sees  # 6.09 + 1.32 + 9.256 + 7.128


@in_app
async def test_optimize_by_hand_with_undo():
    async with opened(tab="optimize") as user:
        await user.press("right space right space")
        assert "U = 23.3" in user.sees and "Best so far 23.3. Lower bound 21" in user.sees
        await user.press("u")
        assert (
            "U = 24.3" in user.sees and "Best so far 23.3" in user.sees and "β3 + β8" in user.sees
        )
        await user.press("< < < < pagedown")
        assert re.search(r"Stage 2 \S+ +97% ◀", user.sees) and re.search(r"U +76 ", user.sees)
        assert user.session.instance == ARTICLE


@in_app
async def test_the_search_runs_and_its_order_goes_to_the_stepper():
    async with opened(tab="optimize") as user:
        await user.press("r")
        await user.app.workers.wait_for_complete()
        await user.settle()
        assert "Proved optimal" in user.sees
        await user.press("a end")
        assert "Schedule length U = 21.5" in user.sees


KEYS = (
    "left right up down home end pageup pagedown enter enter enter space escape escape tab"
    " backspace delete"
    " shift+left shift+down ctrl+s ctrl+d ctrl+l : d"
    " 0 1 2 3 9 , - + < > ? a c e g h l n o p r s u w x п"
).split()


@pytest.mark.parametrize("seed", slow_but(range(10), quick=[2]))
@in_app
async def test_random_keys_clicks_and_resizes_crash_no_screen(seed, folder):
    chance, home = random.Random(seed), f"f{2 + seed % 5}"
    shop = replace(LAST_SORT, title="[/]") if seed < 5 else Instance(3, [0], [0], [0])
    async with opened(shop) as user:
        for turn in range(scaled(120)):
            if turn % 15 == 0:
                await user.press(home)
            await user.press(chance.choice(KEYS))
            if chance.random() < 0.05:
                await user.resize(chance.choice([1, 9, 40, 80, 170]), chance.choice([1, 5, 24, 60]))
            if chance.random() < 0.05:
                width, height = user.app.size
                await user.pilot.click(
                    offset=(chance.randrange(width), chance.randrange(max(height - 1, 1)))
                )
            assert user.sees
    assert not user.app.return_code
