"""The application: its theme, and leaving it."""

from typing import ClassVar

from textual.app import App
from textual.binding import Binding, BindingType

from tracer.files.home import preferences
from tracer.tui.main import MainScreen
from tracer.tui.session import Session


class TracerApp(App[None]):
    CSS_PATH = "app.tcss"
    TITLE = "flowshop-tracer"
    ENABLE_COMMAND_PALETTE = False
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

    def action_leave(self) -> None:
        """Ask first if something is unsaved. Ctrl+C at that question is a yes."""
        editing = any(getattr(screen, "unsaved", False) for screen in self.screen_stack)
        if self.screen is self.leaving or not (editing or self.main.session.unsaved):
            self.exit()
            return
        from tracer.tui.dialogs.dialog import confirm_dropping

        self.leaving = confirm_dropping(self.exit)
        self.push_screen(self.leaving)
