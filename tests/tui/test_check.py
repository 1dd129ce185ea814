from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import in_app, opened
from tracer.language import LANGUAGES, set_language


def row_of(user, label):
    return next(line for line in user.sees.split("\n") if line[1:].startswith(f"{label} "))


@in_app
async def test_enter_passes_the_optional_row_by_and_the_arrows_reach_it():
    async with opened(replace(LAST_SORT, order=(3, 1, 2)), "check") as user:
        await user.type("10 13 4 2 1 1 4 ")
        assert "4✓" in row_of(user, "V") and "✓" not in row_of(user, "A")
        await user.press("up home 3 enter up")
        assert "3✓" in row_of(user, "A") and row_of(user, "processor").startswith("▶")
        assert row_of(user, "job").split()[2:] == row_of(user, "position").split()[1:]


@in_app
async def test_pasted_lines_go_on_past_the_header():
    async with opened(LAST_SORT, "check") as user:
        await user.paste("7 10 8\n1 2 1\n7 8 10\n1 3 2\n8 11 13\nA: 2 4 7")
        assert "All right: 18 of 18" in user.sees


@in_app
async def test_the_second_header_stays_in_view_among_the_rounds():
    async with opened(ARTICLE, "check") as user:
        await user.press("r" + " down" * 14)
        assert "▶L" in user.sees and "position" in user.sees and "finish  " not in user.sees


@in_app
async def test_clearing_can_be_undone_and_loses_nothing():
    async with opened(LAST_SORT, "check") as user:
        await user.type("7 10 ")
        await user.press("ctrl+l ctrl+l")
        assert "✓" not in user.sees and "Press u" in user.sees
        await user.type("99 u")
        assert "10✓" in user.sees and "99" not in user.sees
        await user.type("г")
        assert "99✗" in user.sees


@pytest.mark.parametrize(("size", "panels"), [((80, 24), 0), ((120, 30), 1), ((160, 50), 2)])
@in_app
async def test_the_chart_is_shown_where_there_is_room_and_by_a_key(size, panels):
    async with opened(ARTICLE, "check", size) as user:
        await user.type("10 4 13 14 21 18 20 16 ")
        assert user.sees.count("Stage 2·5") == panels
        await user.press("c")
        assert user.sees.count("Stage 2·5") == 2 and "^^^" in user.sees and not user.cut_off
        await user.press("c")
        assert "16✗" in user.sees


@in_app
async def test_with_nothing_to_draw_the_key_says_so():
    async with opened(LAST_SORT, "check") as user:
        await user.press("c")
        await user.look()
        assert "There is no chart" in user.sees


@pytest.mark.parametrize("language", LANGUAGES)
@in_app
async def test_practice_shows_an_explanation_whole(language):
    set_language(language)
    async with opened(ARTICLE, "practice") as user:
        pane = user.app.main.pane
        pane.number = next(
            number
            for number, (kind, index) in enumerate(pane.decisions)
            if kind == "finish" and pane.timeline[index].operation.job == 8
        )
        await user.type("16\n")
        await user.look()
        assert " ".join(pane.remark.plain.split()) in " ".join(user.sees.split())
        assert "12 + 4" in user.sees and not user.cut_off


@pytest.mark.parametrize(
    ("text", "verdict"),
    [
        ("V(1)=7, L(1)=1\nUw = 13", "Right so far: 3 of 3"),
        ("Schedule length U = 13\nΠ = 1 3 2", "Right so far: 4 of 4"),
        ("U = 13", "Right so far: 1 of 1"),
        ("U = 13, T = 5", 'Right as far as it was read: 1 of 1. Not marked: "T".'),
        ("V(1)=7\nV(1)=8", "given twice"),
    ],
)
@in_app
async def test_pasted_notation_goes_to_its_cells(text, verdict):
    async with opened(LAST_SORT, "check", size=(120, 30)) as user:
        await user.paste(text)
        assert verdict in user.sees
