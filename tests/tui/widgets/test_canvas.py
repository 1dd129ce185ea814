from rich.text import Text
from textual.events import MouseDown, MouseMove, MouseScrollDown, MouseUp

from tests.tui.driver import in_app, opened
from tests.tui.widgets.alone import alone, mouse, screen_lines
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.scrolling import ScrollingColumn


def numbered(count):
    return ScrollingColumn(Panel(lambda width: [Text(f"line {i} [b]") for i in range(count)]))


@in_app
async def test_it_draws_anew_only_when_asked_or_resized():
    words = ["old"]
    canvas = Panel(lambda width: [Text(f"{words[0]} {width}")])
    async with alone(canvas, (20, 3)) as user:
        words[0] = "new"
        assert canvas.lines[0].plain == "old 20"
        canvas.redraw()
        assert canvas.lines[0].plain == "new 20"
        await user.resize(30, 3)
        assert screen_lines(user) == ["new 30", "", ""]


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
        view.query_one(Panel).redraw()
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
        await drag(user, (1, 0), (8, 0))
        await user.press("ctrl+c")
        assert user.app.clipboard == "Notation" and user.app.return_code is None
        await user.press("ctrl+c")
        assert user.app.return_code == 0


@in_app
async def test_a_scrolled_screen_stays_in_place_to_be_selected():
    async with opened(size=(40, 16)) as user:
        await user.type("gjob 8\n")
        await user.press("down down")
        y = screen_lines(user).index(next(x for x in screen_lines(user) if "V(8)" in x))
        await drag(user, (3, y), (35, y))
        assert user.app.screen.get_selected_text() == "V(8) = max(13, 12) + 4 = 17"
