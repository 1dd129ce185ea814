"""The application: its theme, the way that keys reach it, and leaving it."""

import asyncio
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path

from textual import events
from textual.app import App
from textual.dom import DOMNode
from textual.filter import LineFilter
from textual.notifications import SeverityLevel
from textual.timer import Timer
from textual.widgets import Input

from tracer.files.user_folder import load_preferences
from tracer.language import _
from tracer.session import Session
from tracer.tui.keyboard import is_modifier, layout_variants, normalize_keypad
from tracer.tui.keymap import COMMAND_BY_KEY, run_command
from tracer.tui.paste_detection import AcceptsPastedTables, Burst, Tick, could_be_pasted
from tracer.tui.plain_symbols import PlainMarks
from tracer.tui.widgets.canvas import RunCommand, copy_selection
from tracer.tui.widgets.choices import Choices, choose_first_message
from tracer.tui.widgets.grid import Grid
from tracer.tui.widgets.notices import HasNotices, Notices
from tracer.tui.window import MainScreen

_LONGEST_WAIT = 1  # seconds
_KEEP_EVERY = 0.5  # seconds


class TracerApp(App[None]):
    CSS_PATH = Path(__file__).with_name("app.tcss")
    ENABLE_COMMAND_PALETTE = False  # the window opens its own
    TITLE = "flowshop-tracer"
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (80, "-usual"), (110, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (30, "-tall")]  # noqa: RUF012

    def __init__(self, session: Session, tab: str = "step") -> None:
        super().__init__()
        self.start = (session, tab)
        self.leaving: object = None
        self.symbols = PlainMarks()
        self.burst = Burst()
        self.ticker: Timer | None = None
        self.has_size = False
        if load_preferences().get("theme") == "light":
            self.theme = "textual-light"

    def get_default_screen(self) -> MainScreen:
        self.main = MainScreen(*self.start)
        return self.main

    def on_mount(self) -> None:
        self.set_interval(_KEEP_EVERY, self.keep)

    def keep(self) -> None:
        self.main.files.keep()

    def stop(self) -> None:
        """The window is being closed, or the program killed."""
        self.keep()
        self.exit()

    @property
    def notices(self) -> Notices:
        assert isinstance(self.screen, HasNotices)
        return self.screen.notices

    def notify(
        self, message: str, *, severity: SeverityLevel = "information", **_options: object
    ) -> None:
        """A warning goes to the window, where it outlives any dialog."""
        if severity == "information":
            self.notices.add(message)
        else:
            self.main.notices.add(message, is_warning=True)

    def clear_notifications(self) -> None:
        self.notices.clear()

    def get_line_filters(self) -> Sequence[LineFilter]:
        filters = list(super().get_line_filters())
        return [*filters, self.symbols] if self.symbols.enabled else filters

    async def on_event(self, event: events.Event) -> None:
        if isinstance(event, events.Key) and not event.is_forwarded:
            await self.buffer_or_deliver(normalize_keypad(event))
        elif isinstance(event, events.Paste) and not event.is_forwarded:
            await self.end_burst()
            await self.deliver(event)
        else:
            await super().on_event(event)
        if isinstance(event, events.Resize):
            self.resize_screens(event)

    def resize_screens(self, event: events.Resize) -> None:
        """Textual leaves this to a timer, which a busy loop can skip, and then never restarts."""
        if self.has_size:
            for screen in self.screen_stack:
                screen.post_message(events.Resize(event.size, event.virtual_size))
        self.has_size = True
        if isinstance(self.focused, Grid):  # a phone's keypad must not push the cell out of view
            self.call_after_refresh(self.focused.reveal_cursor)

    async def buffer_or_deliver(self, key: events.Key) -> None:
        if self.burst.is_over_at(key.time) or not could_be_pasted(key):
            await self.end_burst()
        await wait_for(self.screen)
        if isinstance(self.focused, AcceptsPastedTables) and could_be_pasted(key):
            self.burst.add(key)
            self.tick_soon()
        else:
            await self.deliver(key)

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
        """Finish with each key before the next is taken.

        Textual would queue them all at the widget that has the focus now. Then `1 Enter 2` could
        become `12 Enter`, and a key typed while a dialog closes would be lost with that dialog.
        """
        self.notices.drop_old()
        path = self.focus_path()
        if isinstance(event, events.Key):
            await self.route_key(event, path)
        else:
            if isinstance(self.focused, Input):  # it takes the first line, even an empty one
                event.text = event.text.lstrip("\r\n")
            await super().on_event(event)
        waited = None
        while path != waited:  # what the key began may move the focus, and go on there
            for node in path:
                await wait_for(node)
            waited, path = path, self.focus_path()

    def focus_path(self) -> list[DOMNode]:
        """From the focused widget out to its screen."""
        return (self.focused or self.screen).ancestors_with_self[:-1]

    async def route_key(self, event: events.Key, path: list[DOMNode]) -> None:
        if isinstance(self.focused, Input) and event.is_printable:
            await super().on_event(event)
            return
        for node in path:
            if hasattr(node, "type_key") and node.type_key(event):
                return
        if event.key in layout_variants("ctrl+c"):
            if not copy_selection(self.screen):
                await self.action_quit()
        elif event.key in layout_variants("ctrl+q"):
            await self.action_quit()
        elif event.key in layout_variants("ctrl+v"):
            self.paste()
        elif not await run_command(self.screen, COMMAND_BY_KEY.get(event.key, "")):
            await self.run_textual_binding(event.key)

    async def on_run_command(self, message: RunCommand) -> None:
        await self.end_burst()
        self.notices.drop_old()
        if not await run_command(self.screen, message.id):
            self.say_what_would_work(message.id)

    async def run_textual_binding(self, key: str) -> None:
        """Textual's text fields have keys of their own."""
        bound = self.screen.active_bindings.get(key)
        if bound and isinstance(bound.node, Input):
            await self.run_action(bound.binding.action, bound.node)
        elif not is_modifier(key):
            self.say_what_would_work(COMMAND_BY_KEY.get(key, ""))

    def say_what_would_work(self, id: str) -> None:
        """In answer to a command that did nothing."""
        if id == "next" and isinstance(self.focused, Choices):
            self.notify(choose_first_message())
        else:
            self.notify(_("That key does nothing now. Try one of those below."))

    def paste(self) -> None:
        """A program in a terminal knows only what was copied inside it."""
        if self.clipboard.strip():
            self.post_message(events.Paste(self.clipboard))
        else:
            advice = _("This terminal does not paste with Ctrl+V. Try Shift+Insert or its menu.")
            self.notify(advice)

    def do_symbols(self) -> None:
        self.symbols.toggle(self)

    async def action_quit(self) -> None:
        """Ask first if the work cannot be kept. Ctrl+C at that question does not wait."""
        if self.screen is self.leaving or self.main.files.keep():
            self.exit()
            return
        from tracer.tui.dialogs.dialog import ask_to_save

        self.leaving = ask_to_save(_("Save"), keep=self.save_and_leave, drop=self.exit)
        self.push_screen(self.leaving)

    def save_and_leave(self) -> None:
        """What is typed in an open editor is applied first, so that it is saved too."""
        while (dialog := self.screen) is not self.main:
            if getattr(dialog, "unsaved", False):
                getattr(dialog, "do_save")()  # noqa: B009
                if self.screen is dialog:  # it says what is wrong
                    return
            else:
                self.pop_screen()
        self.main.files.save_all(then=self.exit)


async def wait_for(node: DOMNode) -> None:
    """Until it has handled the messages that it has now."""
    handled = asyncio.Event()
    if node.call_later(handled.set):
        with suppress(asyncio.TimeoutError):
            await asyncio.wait_for(handled.wait(), _LONGEST_WAIT)
