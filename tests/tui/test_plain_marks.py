from textual.app import App
from textual.widgets import Static

from tests.tui.driver import User, in_app
from tracer.tui.plain_marks import PlainMarks


class Sheet(App):
    CSS = "Static { border: round red; }"

    def __init__(self):
        super().__init__()
        self.marks = PlainMarks()

    def compose(self):
        yield Static("10✓ 2✗")

    def get_line_filters(self):
        filters = list(super().get_line_filters())
        return [*filters, self.marks] if self.marks.enabled else filters


@in_app
async def test_the_marks_change_at_once_and_are_remembered():
    async with Sheet().run_test() as pilot:
        user = User(pilot)
        assert "10✓ 2✗" in user.sees and "╭" in user.sees
        pilot.app.marks.toggle(pilot.app)
        await pilot.pause()
        assert "10+ 2x" in user.sees and "┌" in user.sees
    assert PlainMarks().enabled
