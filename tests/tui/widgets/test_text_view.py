from rich.text import Text
from textual.events import MouseDown, MouseMove, MouseScrollDown, MouseUp
from tracer.tui.widgets.text_view import TextView

from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import alone, mouse, screen_lines


def numbered(count):
    return TextView(lambda width, height: [Text(f"line {i} [b]") for i in range(count)])


async def drag(user, start, end):
    await mouse(user, MouseDown, *start, button=1)
    await mouse(user, MouseMove, *end, button=1)
    await mouse(user, MouseUp, *end, button=1)


@in_app
async def test_only_a_text_that_does_not_fit_has_a_scrollbar():
    view = numbered(4)
    async with alone(view, (20, 3)) as user:
        assert view.vertical_scrollbar.region == (19, 0, 1, 3)
        await mouse(user, MouseScrollDown)
        await user.look()
        assert [line[:6] for line in screen_lines(user)] == ["line 1", "line 2", "line 3"]
        await user.resize(20, 4)
        await user.look()
        assert screen_lines(user) == [f"line {i} [b]" for i in range(4)]
        assert not view.show_vertical_scrollbar


@in_app
async def test_the_mouse_selects_what_is_under_it_until_the_text_changes():
    view = numbered(9)
    async with alone(view, (20, 4)) as user:
        view.scroll_lines(3)
        await user.look()
        await drag(user, (5, 1), (15, 2))
        assert user.app.screen.get_selected_text() == "4 [b]\nline 5 [b]"
        view.redraw()
        assert not user.app.screen.get_selected_text()


@in_app
async def test_a_drag_below_the_last_line_selects_to_the_end():
    async with alone(numbered(2), (20, 6)) as user:
        await drag(user, (5, 1), (9, 4))
        assert user.app.screen.get_selected_text() == "1 [b]"


@in_app
async def test_ctrl_c_copies_a_selection_and_only_then_quits():
    async with opened() as user:
        await user.press("?")
        await user.look()
        await drag(user, (1, 0), (40, 0))
        await user.press("ctrl+c")
        assert user.app.clipboard == "Keys on this screen" and user.app.return_code is None
        await user.press("ctrl+c")
        assert user.app.return_code == 0


@in_app
async def test_a_scrolled_report_stays_in_place_to_be_selected():
    async with opened(tab="check") as user:
        await user.type("10 4 13 14 21 18 20 16 ")
        await user.press("ctrl+y")
        await user.look()
        await drag(user, (5, 13), (60, 13))
        assert user.app.screen.get_selected_text() == "V(8) = V(3) + β8 = 13 + 4 = 17"
