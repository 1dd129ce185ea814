"""The application: its theme, and leaving it."""

from typing import ClassVar

from textual import events
from textual.app import App
from textual.binding import Binding, BindingType

from tracer.files.home import preferences
from tracer.session import Session
from tracer.tui.keys import TakesKeys
from tracer.tui.window import MainScreen


class TracerApp(App[None]):
    CSS_PATH: ClassVar = ["app.tcss", "step_view.tcss"]
    TITLE = "flowshop-tracer"
    BINDINGS: ClassVar[list[BindingType]] = [
        Binding("ctrl+c,ctrl+с,ctrl+q", "leave", show=False, priority=True)
    ]

    def __init__(self, session: Session, tab: str = "step") -> None:
        super().__init__()
        self.start = (session, tab)
        self.leaving: object = None
        if preferences().get("theme") == "light":
            self.theme = "textual-light"

    def get_default_screen(self) -> MainScreen:
        self.main = MainScreen(*self.start)
        return self.main

    async def on_event(self, event: events.Event) -> None:
        """Take keys strictly in order.

        Textual gives a character to its widget at once, but runs a binding only after the key has
        bubbled back up. In a burst, `1 Enter 2` would become `12 Enter`.
        """
        is_fresh_key = isinstance(event, events.Key) and not event.is_forwarded
        if not is_fresh_key or not isinstance(self.focused, TakesKeys):
            await super().on_event(event)
            return
        assert isinstance(event, events.Key)
        was_typed_in = self.focused.take_key(event)
        if not was_typed_in and (bound := self.screen.active_bindings.get(event.key)):
            await self.run_action(bound.binding.action, bound.node)

    def action_leave(self) -> None:
        """Ask first if something is unsaved. Ctrl+C at that question is a yes."""
        editing = any(getattr(screen, "unsaved", False) for screen in self.screen_stack)
        if self.screen is self.leaving or not (editing or self.main.session.unsaved):
            self.exit()
            return
        from tracer.tui.dialogs.dialog import confirm_dropping

        self.leaving = confirm_dropping(self.exit)
        self.push_screen(self.leaving)
