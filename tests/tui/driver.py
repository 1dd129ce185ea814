"""Driving the real app through Textual's pilot."""

import asyncio
import functools
from contextlib import asynccontextmanager

from textual import events
from textual.keys import _character_to_key

from tests.shops import ARTICLE
from tracer import Instance
from tracer.session import Session
from tracer.tui.app import TracerApp
from tracer.tui.paste_detection import Tick
from tracer.tui.widgets.canvas import Canvas

CHARACTERS = {"space": " ", "enter": "\r", "tab": "\t", "ctrl+j": "\n"}
NAMES = {character: name for name, character in CHARACTERS.items()}


def in_app(test):
    @functools.wraps(test)
    def run(*arguments, **options):
        asyncio.run(test(*arguments, **options))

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
        for _hop in range(3):  # a key's effects pass through a few queues
            await self.pilot.pause(0)

    async def come_to_rest(self):
        """A layout that depends on sizes takes several turns, more of them on a busy machine."""
        seen = []
        while len(seen) < 50 and (len(seen) < 3 or len(set(seen[-3:])) > 1):
            await self.pilot.pause(0.02)
            seen.append(self.sees)

    async def press(self, keys):
        await self.send(keys.split())

    async def type(self, text):
        await self.send({" ": "space", "\n": "enter"}.get(key, key) for key in text)

    async def send(self, keys):
        # The pilot's own `press` waits for the processor to go idle, which takes far longer.
        for key in keys:
            self.app.post_message(key_event(key))
            await self.pause_typing()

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
        strips = self.app.screen._compositor.render_strips()
        return "\n".join(strip.text for strip in strips)

    @property
    def cut_off(self):
        """Text that does not fit its panel."""
        shown = [canvas for canvas in self.app.screen.query(Canvas) if canvas.region.area]
        return [
            [line.plain for line in canvas.lines]
            for canvas in shown
            if canvas.overflows
            or any(len(line.plain.rstrip()) > canvas.size.width for line in canvas.lines)
        ]


@asynccontextmanager
async def opened(shop=ARTICLE, tab="step", size=(80, 24)):
    app = TracerApp(Session(shop) if isinstance(shop, Instance) else shop, tab)
    async with app.run_test(size=size, notifications=True) as pilot:
        await pilot.pause()
        yield User(pilot)
