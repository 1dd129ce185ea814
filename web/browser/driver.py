"""Textual's driver for xterm.js. It passes the terminal's text on, in both directions."""

from collections.abc import Iterable
from typing import Protocol, cast

from textual import constants, events
from textual._xterm_parser import XTermParser
from textual.driver import Driver
from textual.geometry import Size
from textual.message import Message

from browser.page_bridge import PageBridge

# The other screen, no cursor, the mouse and its drags, marked pastes.
_MODES = ("1049h", "25l", "1000h", "1002h", "1006h", "2004h")


class _BrowserHost(Protocol):
    page: PageBridge

    def schedule_update(self) -> None: ...


class PageDriver(Driver):
    def start_application_mode(self) -> None:
        self.parser = XTermParser()
        page = self.host.page
        page.listeners |= {"typed": self.take_text, "resized": self.resize}
        self.write("".join(f"\x1b[?{mode}" for mode in _MODES))
        self.resize(page.columns, page.rows)

    @property
    def host(self) -> _BrowserHost:
        return cast(_BrowserHost, self._app)

    def write(self, data: str) -> None:
        self.host.page.send("screen", text=data)
        self.host.schedule_update()  # whatever changes the place changes the screen

    def take_text(self, text: str) -> None:
        if text == "\x1b":  # each key comes whole, so this need not wait to begin a longer one
            self.dispatch([events.Key("escape", text)])
        elif text:
            self.dispatch(self.parser.feed(text))
            self._loop.call_later(2 * constants.ESCAPE_DELAY, self.flush_partial_key)

    def flush_partial_key(self) -> None:
        self.dispatch(self.parser.tick())

    def dispatch(self, messages: Iterable[Message]) -> None:
        for message in messages:
            self.process_message(message)

    def resize(self, columns: int, rows: int) -> None:
        size = Size(columns, rows)
        self.send_message(events.Resize(size, size))

    def disable_input(self) -> None:
        self.host.page.listeners.clear()

    def stop_application_mode(self) -> None:
        """The page has no shell to go back to."""
