import pytest

from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import click
from tests.views.lines import in_style, plain
from tracer.tui.widgets.bars import KeyBar, TabBar
from tracer.views.terminal.colours import ACCENT

TABS = " Step  Practice  Check  Optimize  Lessons "


@pytest.mark.parametrize(
    ("room", "right"), [(20, "      My garage n=3 "), (14, " My gara… n=3 "), (13, "")]
)
def test_the_title_stands_at_the_right_and_is_cut_before_its_tail(room, right):
    [line] = TabBar(lambda: ("check", "My garage", " n=3")).draw(len(TABS) + room, 1)
    assert line.plain == TABS + right and in_style(line, f"bold reverse {ACCENT}") == ["Check"]


@pytest.mark.parametrize(("width", "shown"), [(19, "heu?"), (18, "he?"), (9, "h?"), (1, "?")])
def test_a_narrow_footer_drops_keys_from_the_right_but_keeps_the_last(width, shown):
    footer = dict.fromkeys(["hint", "edit", "undo", "help"], "w")
    [line] = plain(KeyBar(lambda: footer).draw(width, 1))
    assert "".join(line.split()[::2]) == shown


@in_app
async def test_a_click_on_a_tab_or_a_key_presses_it():
    async with opened() as user:
        await click(user, 1, 23)
        await user.settle()
        assert user.session.place.step == 1
        await click(user, len(" Step "), 0)
        await user.settle()
        assert user.app.main.tab == "practice"
