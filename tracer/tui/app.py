"""The application: its theme, the way that keys reach it, and leaving it."""

import asyncio
import codecs
import sys
from collections.abc import Sequence
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from rich.console import RenderableType
from textual import events, timer
from textual.app import App
from textual.dom import DOMNode
from textual.driver import Driver
from textual.errors import NoWidget
from textual.filter import LineFilter
from textual.notifications import SeverityLevel
from textual.timer import Timer
from textual.widgets import Input

from tracer.errors import printable
from tracer.files.user_folder import load_preferences
from tracer.language import _
from tracer.tui.keyboard import TakesTyping, is_modifier, layout_variants, normalize_keypad
from tracer.tui.keymap import COMMAND_BY_KEY, find_handler, run_command
from tracer.tui.paste_detection import AcceptsPastedTables, Burst, Tick, could_be_pasted
from tracer.tui.plain_symbols import PlainMarks
from tracer.tui.widgets.canvas import RunCommand, copy_selection
from tracer.tui.widgets.choices import Choices, choose_first_message
from tracer.tui.widgets.grid import Grid
from tracer.tui.widgets.notices import HasNotices, Notices
from tracer.tui.window import MainScreen
from tracer.work.files import Opened
from tracer.work.workspace import Workspace

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary

_LONGEST_WAIT = 1  # seconds
_WRITE_DELAY = 0.2  # seconds after a change
_LOOK_EVERY = 0.5  # seconds, for what another copy of the app has done

# On Windows each of Textual's timers holds a thread of a small pool while it sleeps, and once the
# pool is used up, a key waits for seconds.
vars(timer)["sleep"] = asyncio.sleep


class TracerApp(App[None]):
    CSS_PATH = Path(__file__).with_name("app.tcss")
    ENABLE_COMMAND_PALETTE = False  # the window opens its own
    TITLE = "flowshop-tracer"
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (80, "-usual"), (110, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (30, "-tall")]  # noqa: RUF012

    def __init__(
        self,
        opened: Opened,
        tab: str = "step",
        lessons: "list[LessonSummary] | None" = None,
        lesson: "LessonSummary | None" = None,
    ) -> None:
        """`lessons` take the place of the course, and `lesson` is started at once."""
        super().__init__()
        self.workspace = Workspace(lessons)
        self.start = (self.workspace, opened, tab, lesson)
        self.pending_write: asyncio.TimerHandle | None = None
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

    def get_driver_class(self) -> type[Driver]:
        """A terminal that is set to cp1251 sends bytes on which Textual's key reader crashes."""
        driver = super().get_driver_class()
        forgiving = partial(codecs.getincrementaldecoder("utf-8"), errors="replace")
        vars(sys.modules[driver.__module__])["getincrementaldecoder"] = lambda _name: forgiving
        return driver

    def on_mount(self) -> None:
        self.workspace.on_change = self.keep_soon
        self.keep_soon()
        self.set_interval(_LOOK_EVERY, self.notice_other_copies)

    def on_unmount(self) -> None:
        if self.pending_write:
            self.pending_write.cancel()

    def keep_soon(self) -> None:
        if self.pending_write is None:
            loop = asyncio.get_running_loop()
            self.pending_write = loop.call_later(_WRITE_DELAY, self.call_later, self.keep)

    def keep(self) -> bool:
        """Whether the work is safe now."""
        self.pending_write = None
        is_safe = self.workspace.keep()
        for message in self.workspace.take_messages():
            self.notify(message, severity="warning")
        return is_safe

    def notice_other_copies(self) -> None:
        if self.workspace.is_forgotten:
            self.main.forget()
        elif self.workspace.is_behind:
            self.keep_soon()

    def panic(self, *renderables: RenderableType) -> None:
        """Textual would exit with 0, as if all were well."""
        super().panic(*renderables)
        self._return_code = 1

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
        elif isinstance(event, events.AppBlur):
            return  # Textual would clear the focus, and with it the way that keys take
        elif not (isinstance(event, events.MouseDown) and self.is_on_removed_widget(event)):
            await super().on_event(event)
        if isinstance(event, events.Resize):
            self.resize_screens(event)

    def is_on_removed_widget(self, event: events.MouseDown) -> bool:
        """One that is still drawn. Textual would begin a selection in it, and crash."""
        with suppress(NoWidget):
            widget, _region = self.screen.get_widget_at(int(event.x), int(event.y))
            return not widget.is_attached
        return False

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
        command = COMMAND_BY_KEY.get(event.key, "")
        if event.character == "\N{REPLACEMENT CHARACTER}":
            self.notify(_("That key was not sent as UTF-8. Set your terminal to UTF-8."))
            return
        if isinstance(self.focused, Input) and event.is_printable:
            takes_only_numbers = self.focused.has_class("-number")
            if not (takes_only_numbers and command in ("undo", "redo")):
                await super().on_event(event)
                return
        character = printable(event.character or "") if event.is_printable else ""
        if (character.isalpha() or character == "?") and find_handler(self.screen, command):
            character = ""
        for node in (node for node in path if isinstance(node, TakesTyping)):
            if node.type_key(event) or (character and node.type_into_number(character)):
                return
        if event.key in layout_variants("ctrl+c"):
            if not copy_selection(self.screen):
                await self.action_quit()
        elif event.key in layout_variants("ctrl+q"):
            await self.action_quit()
        elif event.key in layout_variants("ctrl+v"):
            self.paste()
        elif not await run_command(self.screen, command):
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
        if self.screen is self.leaving or self.keep():
            self.exit()
            return
        from tracer.tui.dialogs.dialog import Menu

        titles = "; ".join(session.title for session in self.workspace.sessions_at_risk)
        items = {_("Save"): self.save_and_leave, _("Discard them"): self.exit}
        text = _("Your changes are not saved: {titles}.").format(titles=titles)
        self.leaving = Menu(_("Keep your work?"), items, text)
        self.push_screen(self.leaving)

    def save_and_leave(self) -> None:
        """What is typed in an open editor is applied first, so that it is saved too."""
        from tracer.tui.dialogs.dialog import Dialog

        while (screen := self.screen) is not self.main:
            if isinstance(screen, Dialog):
                screen.apply_and_close()
            else:
                self.pop_screen()
            if self.screen is screen:  # it says what is wrong
                return
        self.keep()
        self.main.save_all(then=self.exit)


async def wait_for(node: DOMNode) -> None:
    """Until it has handled the messages that it has now."""
    handled = asyncio.Event()
    if node.call_later(handled.set):
        with suppress(asyncio.TimeoutError):
            await asyncio.wait_for(handled.wait(), _LONGEST_WAIT)
