"""Driving the real app through Textual's pilot."""

import asyncio
import functools
import re
import time
from contextlib import asynccontextmanager

from textual import events
from textual._context import visible_screen_stack
from textual.keys import _character_to_key

from tests.shops import ARTICLE
from tracer import Instance
from tracer.files.instances import open_file
from tracer.tui.app import TracerApp
from tracer.tui.paste_detection import Tick
from tracer.tui.widgets.canvas import Canvas, RunCommand
from tracer.tui.widgets.scrolling import ScrollingColumn
from tracer.work.files import Opened, open_work
from tracer.work.session import Session

CHARACTERS = {"space": " ", "enter": "\r", "tab": "\t", "ctrl+j": "\n"}
NAMES = {character: name for name, character in CHARACTERS.items()}


def in_app(test):
    @functools.wraps(test)
    def run(*arguments, **options):
        asyncio.run(test(*arguments, **options))

    run.starts_the_app = True
    return run


def key_event(key):
    if len(key) == 1:
        return events.Key(_character_to_key(key), key)
    return events.Key(key, CHARACTERS.get(key))


class User:
    def __init__(self, pilot):
        self.pilot, self.app = pilot, pilot.app

    @property
    def session(self):
        return self.app.main.session

    async def settle(self):
        """Wait until no task can run, and the screen is laid out. Timers are not waited for."""
        loop = asyncio.get_running_loop()
        while True:
            await asyncio.sleep(0)
            if loop._ready:
                continue
            if not self.app.is_running or not self._needs_layout():
                return
            self.app.screen._on_timer_update()  # Textual would do it at the next frame

    def _needs_layout(self):
        screen = self.app.screen
        if self.app._batch_count:
            return False
        return screen._layout_required or screen._scroll_required or screen._callbacks

    async def until(self, condition, seconds=20):
        """For what waits on a timer."""
        deadline = time.monotonic() + seconds
        while not condition():
            assert time.monotonic() < deadline, self.sees
            await asyncio.sleep(0.005)
            await self.settle()

    async def look(self):
        """Paint the screen, so that its widgets know what is where for the mouse."""
        await self.settle()
        return self.sees

    async def resize(self, width, height):
        await self.pilot.resize_terminal(width, height)
        await self.until(lambda: self.app.screen.outer_size == (width, height))
        await self.look()

    async def press(self, keys):
        """Names of keys, and ids of commands after @."""
        for key in keys.split():
            await (self.run(key[1:]) if key.startswith("@") else self.send([key]))

    async def type(self, text):
        await self.send({" ": "space", "\n": "enter"}.get(key, key) for key in text)

    async def send(self, keys):
        # The pilot's own `press` waits for the processor to go idle, which takes far longer.
        for key in keys:
            self.app.post_message(key_event(key))
            await self.pause_typing()

    async def at_once(self, keys):
        """All are in the app's queue before it takes the first."""
        for key in keys.split():
            self.app.post_message(key_event(key))
        await self.pause_typing()

    async def run(self, id):
        self.app.post_message(RunCommand(id))
        await self.settle()

    async def burst(self, text):
        """All at one instant, as Windows 10's console sends a paste."""
        keys = [key_event(NAMES.get(character, character)) for character in text]
        for key in keys:
            key.time = keys[0].time
            self.app.post_message(key)
        await self.pause_typing()

    async def pause_typing(self):
        """Tell the app that a second has passed, without waiting for it."""
        tick = Tick()
        tick.time += 1
        self.app.post_message(tick)
        await self.settle()

    async def paste(self, text):
        self.app.post_message(events.Paste(text))
        await self.settle()

    @property
    def sees(self):
        visible_screen_stack.set(self.app._background_screens)  # what shows around a dialog
        strips = self.app.screen._compositor.render_strips()
        return "\n".join(strip.text for strip in strips)

    @property
    def reads(self):
        """The screen's words on one line, wherever they wrap."""
        return " ".join(self.sees.replace("│", " ").split())

    @property
    def footer(self):
        return self.sees.split("\n")[-1]

    async def cut_off(self):
        """The lines that PgDn never brings into view whole, and those that end a number with …"""
        self.app.clear_notifications()
        await self.settle()
        screen = self.app.screen
        columns = {column: column.scroll_y for column in screen.query(ScrollingColumn)}
        for column in columns:
            column.scroll_lines(-column.max_scroll_y)
        await self.settle()
        pages = [self.sees]
        while any(is_shown(column) and column.scroll_y < column.max_scroll_y for column in columns):
            await self.press("pagedown")
            assert self.sees != pages[-1], self.sees
            pages.append(self.sees)
        for column, y in columns.items():
            column.scroll_lines(y - column.scroll_y)
        await self.settle()
        seen = "\n".join(pages)
        shown = filter(is_shown, screen.query(Canvas))
        lines = [line.plain.strip() for canvas in shown for line in canvas.lines]
        return [line for line in lines if line not in seen or re.search(r"\d[.,]?…", line)]


async def answer(user, question):
    """Give the right answer, by typing it or by picking it."""
    if question.options:
        await user.press("down " * int(question.answer) + "enter")
    else:
        await user.type(f"{question.answer}\n")


def is_shown(widget):
    return all(node.display for node in widget.ancestors_with_self)


def from_file(name, **options):
    return open_work(open_file(str(name)), **options)


def at_start(shop):
    """On the page before step 1."""
    return Opened(Session.on(shop))


@asynccontextmanager
async def opened(shop=ARTICLE, tab="step", size=(80, 24), lessons=None, lesson=None):
    """`shop` is an instance, which is opened at step 1, or what `from_file` or `at_start` gives."""
    if isinstance(shop, Instance):
        shop = at_start(shop)
        shop.session.place.step = 0
    app = TracerApp(shop, tab, lessons, lesson)
    async with app.run_test(size=size, notifications=True) as pilot:
        user = User(pilot)
        await user.settle()
        yield user
