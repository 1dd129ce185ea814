"""The window: tabs, the open screen, and the keys that work everywhere."""

from collections.abc import Callable
from importlib import import_module
from typing import ClassVar

from textual import on
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.containers import ScrollableContainer
from textual.screen import Screen

from tracer.files.user_folder import save_preference
from tracer.language import LANGUAGES, N_, current_language, set_language
from tracer.session import Session
from tracer.tui.file_actions import FileActions
from tracer.tui.keys import Action, Key, bindings, for_focused_widget, unlisted
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import TABS, KeyBar, TabBar
from tracer.tui.widgets.text_view import TextView

# Each screen is imported when it is first opened, so that the first frame comes sooner.
_PANES = {
    "step": "stepper.StepperPane",
    "practice": "practice.PracticePane",
    "check": "check.CheckPane",
    "optimize": "optimize.OptimizePane",
    "lessons": "lessons.LessonsPane",
}
_FILE_KEYS = [
    Key("edit", "e", [Action("e", "edit")], N_("type in or edit the instance"), N_("edit"), 1),
    Key("open", "o", [Action("o", "open")], N_("open a file or an example"), N_("open"), 5),
    Key(
        "save",
        "s",
        [Action("s", "save")],
        N_("save the instance, with your answers"),
        N_("save"),
        3,
    ),
    Key(
        "report",
        "w",
        [Action("w", "report")],
        N_("write a report to hand in, as HTML or Markdown"),
        N_("report"),
        5,
    ),
]
# VS Code and macOS's Terminal keep Ctrl+↑↓ for themselves, and VS Code keeps Ctrl+P too.
_SCROLL_KEY = Key(
    "scroll",
    "Ctrl+U/Y",
    [
        Action(
            "ctrl+u ctrl+up",
            "scroll_text(-3)",
            N_("scroll up: a long text, the chart's lanes, a small window"),
        ),
        Action(
            "ctrl+y ctrl+down",
            "scroll_text(3)",
            N_("scroll down: a long text, the chart's lanes, a small window"),
        ),
    ],
    N_("scroll a long text, the chart's lanes, or a small window; Ctrl+↑↓ may work too"),
)
_WINDOW_KEYS = [
    Key(
        "palette",
        "Ctrl+P",
        [Action("ctrl+p :", "app.command_palette")],
        N_("find any command by its name; so does the colon (:)"),
        N_("commands"),
        2,
    ),
    Key(
        "screen",
        "Tab",
        [
            Action("shift+tab", "turn(-1)", N_("go to the screen before")),
            Action("tab", "turn(1)", N_("go to the next screen")),
        ],
        N_("go to the next screen; Shift+Tab, to the one before"),
        N_("screen"),
        1,
    ),
    Key(
        "tab",
        "F2…F6",
        [
            Action(f"f{number}", f"show('{tab}')", N_("go to the screen: {name}"), TABS[tab])
            for number, tab in enumerate(TABS, 2)
        ],
        N_("go straight to a screen"),
    ),
    Key("back", "Esc", [Action("escape", "back")], N_("go back")),
    _SCROLL_KEY,
    Key(
        "scroll_sideways",
        "{ }",
        [
            Action("{ ctrl+left", "scroll_window(-10)", N_("scroll a small window left")),
            Action("} ctrl+right", "scroll_window(10)", N_("scroll a small window right")),
        ],
        N_("scroll a small window sideways"),
    ),
    Key("copy", "Ctrl+C", [], N_("copy the text that you selected with the mouse")),
    Key(
        "theme",
        "t",
        [Action("t", "theme")],
        N_("switch between the dark and the light theme"),
        N_("theme"),
        7,
    ),
    Key(
        "symbols",
        "F7",
        [Action("f7", "app.marks")],
        N_("switch to plain marks or back, if you see empty boxes"),
    ),
    Key(
        "language",
        "l",
        [Action("l", "language", N_("change the language: English / Русский / Українська"))],
        "English / Русский / Українська",
        N_("language"),
        6,
    ),
    Key("help", "?", [Action("? comma f1", "help")], N_("show this help"), N_("help"), -1),
    Key(
        "quit",
        "q",
        [Action("q", "app.leave")],
        N_("quit; so does Ctrl+C, if no text is selected"),
        N_("quit"),
        -1,
    ),
]


class Body(ScrollableContainer, can_focus=False):
    """Scrolls when the terminal is smaller than the screens need."""

    BINDINGS: ClassVar[list[BindingType]] = bindings(
        unlisted({"pageup": "turn_page(-1)", "pagedown": "turn_page(1)"})
    )

    def action_turn_page(self, direction: int) -> None:
        """On a screen with no other use for these keys, its long texts move too."""
        for text in self.query(TextView):
            if text.size:
                text.scroll_page(direction)
        self.scroll_relative(y=direction * self.size.height, animate=False)


class MainScreen(Screen[None]):
    BINDINGS: ClassVar[list[BindingType]] = bindings([*_FILE_KEYS, *_WINDOW_KEYS])
    WINDOW_KEYS: ClassVar[list[Key]] = _WINDOW_KEYS
    AUTO_FOCUS = ""
    HORIZONTAL_BREAKPOINTS = [(0, "-narrow"), (120, "-wide")]  # noqa: RUF012
    VERTICAL_BREAKPOINTS = [(0, "-short"), (36, "-tall")]  # noqa: RUF012

    def __init__(self, session: Session, tab: str, files: type[FileActions] = FileActions) -> None:
        super().__init__()
        self.tab = self.previous = tab
        self.files = files(self, session, lambda: self.tab)
        self.panes: dict[str, Pane] = {}
        self.bars = (TabBar(self.heading), KeyBar(self.footer_keys))
        self.body = Body(self.pane)

    @property
    def session(self) -> Session:
        return self.files.session

    @property
    def pane(self) -> Pane:
        if self.tab not in self.panes:
            self.panes[self.tab] = self.make_pane(self.tab)
        return self.panes[self.tab]

    def make_pane(self, tab: str) -> Pane:
        module, name = _PANES[tab].split(".")
        make: Callable[[Session], Pane] = getattr(import_module(f"tracer.tui.panes.{module}"), name)
        return make(self.session)

    def compose(self) -> ComposeResult:
        yield self.bars[0]
        yield self.body
        yield self.bars[1]

    def on_mount(self) -> None:
        self.pane.enter()
        self.files.show_file_notices()

    def heading(self) -> tuple[str, str, str]:
        title, tail = self.pane.heading(self.session.instance)
        if self.session.unsaved and self.tab != "lessons":
            tail += " *"
        return self.tab, title, tail

    def footer_keys(self) -> list[Key]:
        keys = list(self.pane.active_keys())
        if self.has_class("-tall"):  # the durations are in view already
            keys = [key for key in keys if key.id != "data"]
        if any(text.show_vertical_scrollbar for text in self.pane.query(TextView) if text.size):
            keys.insert(0, _SCROLL_KEY._replace(word=N_("scroll")))
        return [*keys, *self.shared_keys()]

    def shared_keys(self) -> list[Key]:
        return self.WINDOW_KEYS if self.tab == "lessons" else [*_FILE_KEYS, *self.WINDOW_KEYS]

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "back":
            return self.tab == "step"
        # A lesson has its own instance, which is not edited, opened, saved or reported.
        return self.tab != "lessons" or action not in ("edit", "open", "save", "report")

    def on_text_view_scrollbar_toggled(self) -> None:
        self.on_pane_changed()

    def on_pane_changed(self) -> None:
        for bar in self.bars:
            bar.redraw()

    async def on_pane_switch(self, message: Pane.Switch) -> None:
        await self.action_show(message.tab)
        if message.rebuild:
            await self.rebuild(keep="optimize")

    def on_pane_new_instance_requested(self, message: Pane.NewInstanceRequested) -> None:
        self.files.fresh(message.instance, message.tab)

    async def on_pane_lesson_requested(self, message: Pane.LessonRequested) -> None:
        from tracer.tui.panes.lessons import LessonsPane

        await self.action_show("lessons")
        assert isinstance(self.pane, LessonsPane)
        # In the pane's own queue, so that its focus event cannot meet a half-mounted lesson.
        self.pane.call_later(self.pane.start_lesson_on, message.mistake)

    @on(FileActions.SessionChanged)
    async def show_new_session(self, message: FileActions.SessionChanged) -> None:
        await self.rebuild()
        if message.tab:
            await self.action_show(message.tab)

    async def rebuild(self, keep: str = "") -> None:
        """The instance has changed, so the screens start again from it."""
        stale = [tab for tab in self.panes if tab not in ("lessons", keep)]
        await self.body.remove_children([self.panes.pop(tab) for tab in stale])
        await self.action_show(self.tab)
        self.files.show_remarks()

    async def action_show(self, tab: str) -> None:
        if tab != self.tab:
            self.pane.leave()
            self.pane.display = False
            self.previous, self.tab = self.tab, tab
        if self.pane.parent is None:
            await self.body.mount(self.pane)
        self.pane.display = True
        self.pane.enter()
        self.on_pane_changed()

    async def action_turn(self, by: int) -> None:
        tabs = list(TABS)
        await self.action_show(tabs[(tabs.index(self.tab) + by) % len(tabs)])

    async def action_back(self) -> None:
        self.app.clear_notifications()
        await self.action_show(self.previous)

    def action_scroll_text(self, lines: int) -> None:
        self.pane.scroll_hidden(lines)
        self.body.scroll_relative(y=lines, animate=False)

    def action_scroll_window(self, columns: int) -> None:
        self.body.scroll_relative(x=columns, animate=False)

    def action_edit(self) -> None:
        self.pane.leave()
        self.files.edit()

    def action_open(self) -> None:
        self.pane.leave()
        self.files.open()

    def action_save(self) -> None:
        self.files.save(then=self.on_pane_changed)

    def action_report(self) -> None:
        self.pane.leave()
        self.files.report()

    def action_help(self) -> None:
        from tracer.tui.dialogs.help import Help

        self.pane.leave()
        own, shared = self.pane.active_keys(), [*_FILE_KEYS, *self.WINDOW_KEYS]
        self.app.push_screen(
            Help(for_focused_widget(own, self.focused), for_focused_widget(shared, self.focused))
        )

    def action_theme(self) -> None:
        theme = "light" if self.app.current_theme.dark else "dark"
        self.app.theme = f"textual-{theme}"
        save_preference("theme", theme)

    def action_language(self) -> None:
        codes = list(LANGUAGES)
        set_language(codes[(codes.index(current_language()) + 1) % len(codes)])
        save_preference("language", current_language())
        self.pane.redraw()
        self.on_pane_changed()
