"""The application: its theme, the way that keys reach it, and leaving it."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import ClassVar

from textual import events
from textual.app import App
from textual.binding import BindingType
from textual.filter import LineFilter
from textual.timer import Timer

from tracer.files.user_folder import load_preferences
from tracer.language import _
from tracer.session import Session
from tracer.tui.keys import (
    KeyHandler,
    bindings,
    key_name,
    layout_variants,
    normalize_keypad,
    unlisted,
    without_ctrl,
)
from tracer.tui.paste_detection import AcceptsPastedTables, Burst, Tick, could_be_pasted
from tracer.tui.plain_symbols import PlainMarks
from tracer.tui.widgets.text_view import copy_selection
from tracer.tui.window import MainScreen

# These work on every screen, in every dialog, and while typing.
_APP_KEYS = {
    "ctrl+c": "copy_or_leave",
    "ctrl+с": "copy_or_leave",
    "ctrl+q": "leave",
    "ctrl+p": "command_palette",
    "ctrl+v": "paste",
}
_APP_KEY_NAMES = {name for key in _APP_KEYS for name in layout_variants(key)}
_LONGEST_WAIT = 1  # seconds


class TracerApp(App[None]):
    CSS_PATH: ClassVar = [Path(__file__).with_name(name) for name in ("app.tcss", "step_view.tcss")]
    TITLE = "flowshop-tracer"
    BINDINGS: ClassVar[list[BindingType]] = bindings(unlisted(_APP_KEYS), priority=True)

    def __init__(self, session: Session, tab: str = "step") -> None:
        super().__init__()
        self.start = (session, tab)
        self.leaving: object = None
        self.marks = PlainMarks()
        self.burst = Burst()
        self.ticker: Timer | None = None
        if load_preferences().get("theme") == "light":
            self.theme = "textual-light"

    def get_default_screen(self) -> MainScreen:
        self.main = MainScreen(*self.start)
        return self.main

    def get_line_filters(self) -> Sequence[LineFilter]:
        filters = list(super().get_line_filters())
        return [*filters, self.marks] if self.marks.enabled else filters

    def action_marks(self) -> None:
        self.marks.toggle(self)

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key) and not event.is_forwarded:
            await self.buffer_or_deliver(normalize_keypad(event))
        elif isinstance(event, events.Paste) and not event.is_forwarded:
            await self.end_burst()
            await self.deliver(event)
        else:
            await super().on_event(event)

    async def buffer_or_deliver(self, key: events.Key) -> None:
        await self.wait_for_focus()
        if self.burst.is_over_at(key.time) or not could_be_pasted(key):
            await self.end_burst()
        accepts_tables = isinstance(self.focused, AcceptsPastedTables) or isinstance(
            self.screen, AcceptsPastedTables
        )
        if accepts_tables and could_be_pasted(key):
            self.burst.add(key)
            self.tick_soon()
        else:
            await self.deliver(key)

    async def wait_for_focus(self) -> None:
        """While the panes are rebuilt nothing has the focus, and typing would fire commands."""
        if self.screen is self.main and self.focused is None:
            caught_up = asyncio.Event()
            self.main.call_later(caught_up.set)
            with suppress(asyncio.TimeoutError):
                await asyncio.wait_for(caught_up.wait(), _LONGEST_WAIT)

    def tick_soon(self) -> None:
        if self.ticker is None:
            self.ticker = self.set_timer(self.burst.gap, lambda: self.post_message(Tick()))

    async def on_tick(self, tick: Tick) -> None:
        if self.ticker:
            self.ticker.stop()
            self.ticker = None
        if self.burst.is_over_at(tick.time) or self.burst.is_a_held_key:
            await self.end_burst()
        elif self.burst.keys:
            self.tick_soon()

    async def end_burst(self) -> None:
        for event in self.burst.take():
            await self.deliver(event)

    async def deliver(self, event: events.Key | events.Paste) -> None:
        """Take keys strictly in order.

        Textual gives a character to its widget at once, but runs a binding only after the key has
        bubbled back up. In a burst, `1 Enter 2` would become `12 Enter`.
        """
        focused = self.focused
        if isinstance(event, events.Paste):
            if not isinstance(focused, KeyHandler):  # a field takes the first line, even if empty
                event.text = event.text.lstrip("\r\n")
            await super().on_event(event)
        elif not isinstance(focused, KeyHandler) or event.key in _APP_KEY_NAMES:
            await super().on_event(event)
        elif not focused.consume_key(event):
            key = event.key
            if focused.letters_are_text and key not in self.screen.active_bindings:
                key = without_ctrl(key)
            await self.run_key(key)

    async def run_key(self, key: str) -> None:
        if bound := self.screen.active_bindings.get(key):
            await self.run_action(bound.binding.action, bound.node)

    def simulate_key(self, key: str) -> None:
        """A click in the footer runs the key's command, even where the key would be typed in."""
        self.call_later(self.run_key, key_name(key))

    def action_paste(self) -> None:
        """A program in a terminal knows only what was copied inside it."""
        if self.clipboard.strip():
            self.post_message(events.Paste(self.clipboard))
        else:
            advice = _("This terminal does not paste with Ctrl+V. Try Shift+Insert or its menu.")
            self.notify(advice, markup=False)

    def action_command_palette(self) -> None:
        from tracer.tui.dialogs.palette import Palette

        if self.screen is self.main:
            self.push_screen(Palette())

    def action_copy_or_leave(self) -> None:
        if not copy_selection(self.screen):
            self.action_leave()

    def action_leave(self) -> None:
        """Ask first if something is unsaved. Ctrl+C at that question does not wait."""
        editing = any(getattr(screen, "unsaved", False) for screen in self.screen_stack)
        if self.screen is self.leaving or not (editing or self.main.session.unsaved):
            self.exit()
            return
        from tracer.tui.dialogs.dialog import SaveOrDiscard

        self.leaving = SaveOrDiscard(_("Save"), keep=self.save_and_leave, drop=self.exit)
        self.push_screen(self.leaving)

    async def save_and_leave(self) -> None:
        """What is typed in an open editor is applied first, so that it is saved too."""
        while (dialog := self.screen) is not self.main:
            if getattr(dialog, "unsaved", False):
                await self.run_action("accept", dialog)
                if self.screen is dialog:  # it says what is wrong
                    return
            else:
                self.pop_screen()
        self.call_later(self.main.files.save_all, then=self.exit)
