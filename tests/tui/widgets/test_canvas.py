from rich.text import Text
from textual.events import MouseScrollDown, MouseScrollUp

from tests.tui.driver import in_app
from tests.tui.widgets.alone import alone, mouse, screen_lines
from tracer.tui.widgets.canvas import Canvas


@in_app
async def test_lines_that_do_not_fit_scroll_above_a_hint():
    canvas = Canvas(lambda width, height: map(Text, "abcd"))
    async with alone(canvas, (20, 3)) as user:
        for turn, expected in [
            (MouseScrollUp, ["a", "b", "▼ Ctrl+Y"]),
            (MouseScrollDown, ["b", "c", "▼ Ctrl+Y"]),
            (MouseScrollDown, ["c", "d", "▲ Ctrl+U"]),
            (MouseScrollDown, ["c", "d", "▲ Ctrl+U"]),
        ]:
            await mouse(user, turn)
            assert screen_lines(user) == expected
        await user.resize(20, 4)
        assert screen_lines(user) == list("abcd")
        await user.resize(20, 1)
        assert screen_lines(user) == ["a"]


@in_app
async def test_it_draws_anew_only_when_asked_or_resized():
    words = ["old"]
    canvas = Canvas(lambda width, height: [Text(f"{words[0]} {width}")])
    async with alone(canvas, (20, 3)) as user:
        words[0] = "new"
        assert canvas.lines[0].plain == "old 20"
        canvas.redraw()
        assert canvas.lines[0].plain == "new 20"
        await user.resize(30, 3)
        assert screen_lines(user) == ["new 30", "", ""]
