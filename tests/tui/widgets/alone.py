"""One widget that fills the screen, with the mouse to drive it."""

from contextlib import asynccontextmanager

from textual import events
from textual.app import App

from tests.tui.driver import User


class Alone(App):
    CSS = "Screen > * { height: 100%; }"

    def __init__(self, widget):
        super().__init__()
        self.widget = widget

    def compose(self):
        yield self.widget


@asynccontextmanager
async def alone(widget, size):
    async with Alone(widget).run_test(size=size) as pilot:
        user = User(pilot)
        await user.look()
        yield user


async def mouse(user, kind, x=0, y=0, button=0, shift=False, ctrl=False):
    """An event at this place on the screen, as a terminal would send it."""
    await user.look()
    user.app.post_message(kind(None, x, y, 0, 0, button, shift, False, ctrl))
    await user.settle()


async def click(user, x, y):
    await mouse(user, events.MouseDown, x, y, button=1)
    await mouse(user, events.MouseUp, x, y, button=1)


async def click_on(user, words):
    """On their first character, where they last stand on the screen."""
    await user.look()
    y, line = [(y, line) for y, line in enumerate(screen_lines(user)) if words in line][-1]
    await click(user, line.index(words), y)
    await user.look()


def screen_lines(user):
    return [line.rstrip() for line in user.sees.split("\n")]
