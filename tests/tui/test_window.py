"""Scrolling, with keys that every terminal passes on."""

from dataclasses import replace

import pytest

from tests.shops import ARTICLE
from tests.tui.driver import in_app, opened


@pytest.mark.parametrize(
    ("down", "up"), [("ctrl+y", "ctrl+u"), ("pagedown", "pageup"), ("ctrl+down", "ctrl+up")]
)
@in_app
async def test_a_long_report_scrolls_and_the_footer_says_how(down, up):
    async with opened(ARTICLE, "check") as user:
        assert "Ctrl+U/Y" not in user.sees
        await user.type("10 4 13 14 21 18 20 16 ")
        await user.look()
        assert "Ctrl+U/Y scroll" in user.sees and "First error" in user.sees
        await user.press(f"{down} {down}")
        assert "First error" not in user.sees
        await user.press(f"{up} {up}")
        assert "First error" in user.sees


@in_app
async def test_the_charts_lanes_scroll():
    async with opened(replace(ARTICLE, m=9), "optimize") as user:
        await user.press("ctrl+u " * 9)
        assert "2·1" in user.sees and "2·9" not in user.sees
        await user.press("ctrl+y " * 9)
        assert "2·9" in user.sees and "2·1" not in user.sees


@in_app
async def test_a_small_window_scrolls_both_ways():
    async with opened(size=(60, 15)) as user:
        await user.press("ctrl+y }")
        await user.look()
        assert user.app.main.body.scroll_offset == (10, 3)
        await user.press("ctrl+u {")
        await user.look()
        assert user.app.main.body.scroll_offset == (0, 0)
