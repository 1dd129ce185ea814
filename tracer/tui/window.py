"""The window: tabs, the open screen, and the commands that work on every screen."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import TYPE_CHECKING

from textual import on
from textual.app import ComposeResult
from textual.containers import Container

from tracer.files.user_folder import save_preference
from tracer.language import LANGUAGES, _, current_language, set_language
from tracer.tui.editing import EditingCommands
from tracer.tui.keymap import available_commands, run_command
from tracer.tui.opening import OpeningCommands
from tracer.tui.panes.pane import Pane
from tracer.tui.saving import SavingCommands
from tracer.tui.widgets.bars import TABS, Footer, KeyBar, TabBar
from tracer.tui.widgets.notices import HasNotices, Notices
from tracer.tui.widgets.scrolling import ScrollingColumn
from tracer.work.files import Opened
from tracer.work.record import Record
from tracer.work.session import START_PAGE, Session
from tracer.work.values import PracticeNumbers
from tracer.work.workspace import Workspace

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary
    from tracer.tui.panes.lessons import LessonsPane

_FOR_THE_SHARED_INSTANCE = ("edit", "open", "save", "save_as", "report", "slides")


class MainScreen(OpeningCommands, SavingCommands, EditingCommands, HasNotices):
    AUTO_FOCUS = ""

    def __init__(
        self, workspace: Workspace, opened: Opened, tab: str, lesson: LessonSummary | None = None
    ) -> None:
        """`opened` is the work to begin with, and `lesson` one to start at once."""
        super().__init__()
        self.workspace, self.tab = workspace, tab
        self.first_opened, self.first_lesson = workspace.open(opened), lesson
        self.detour_from = ""  # the tab that Esc returns to
        # By name. Each set of Practice's own numbers has a pane too, so undo finds it as it was.
        self.panes: dict[str | PracticeNumbers, Pane] = {}
        self.panes_are_for = (self.session, self.session.instance)
        self.lessons_pane: LessonsPane | None = None
        self.notices = Notices()
        self.pane = self.current_pane()
        self.bars = (TabBar(self.heading), KeyBar(self.footer))
        self.body = Container(self.pane, id="body")

    @property
    def session(self) -> Session:
        return self.workspace.session

    def current_pane(self) -> Pane:
        name = self.tab
        if name == "step" and self.session.place.step == START_PAGE:
            name = "start"
        numbers = self.session.work.practice if name == "practice" else None
        # A retry is not kept, so the student comes back to the sheet from which it began.
        self.session.place.tab = "check" if numbers and numbers.mistake else self.tab
        if (numbers or name) not in self.panes:
            self.panes[numbers or name] = self.make_pane(name)
        return self.panes[numbers or name]

    def make_pane(self, name: str) -> Pane:
        """Each is imported when it is first opened, so that the first frame comes sooner."""
        if name == "start":
            from tracer.tui.panes.start import StartPane

            return StartPane(self.workspace)
        if name == "step":
            from tracer.tui.panes.stepper import StepperPane

            return StepperPane(self.workspace)
        if name == "practice":
            from tracer.tui.panes.practice import PracticePane

            return PracticePane(self.workspace)
        if name == "check":
            from tracer.tui.panes.check import CheckPane

            return CheckPane(self.workspace)
        if name == "optimize":
            from tracer.tui.panes.optimize import OptimizePane

            return OptimizePane(self.workspace)
        from tracer.tui.panes.lessons import LessonsPane

        self.lessons_pane = LessonsPane(self.workspace)
        return self.lessons_pane

    def compose(self) -> ComposeResult:
        yield self.bars[0]
        yield self.body
        yield self.notices
        yield self.bars[1]

    async def on_mount(self) -> None:
        self.pane.enter()
        if self.first_lesson:
            await self.start_lesson(self.first_lesson)
        self.reopen_editor()
        self.tell_about(self.first_opened)

    def heading(self) -> tuple[str, str, str]:
        title, tail = self.pane.heading(self.session.instance)
        return self.tab, title, tail

    def footer(self) -> Footer:
        first, *others = self.pane.footer().items()
        keys = dict([first])
        if self.detour_from and self.tab == "step":
            keys["leave"] = _("your sheet")
        elif self.detour_from:  # in a lesson, Esc has a meaning of its own
            keys["show_check"] = _("your sheet")
        for column in [self.pane, *self.pane.query(ScrollingColumn)]:
            keys |= column.scroll_key()
        return keys | dict(others) | {"help": _("help")}

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("undo", "redo"):  # a lesson's task has its own
            return self.tab != "lessons"
        return not (action in _FOR_THE_SHARED_INSTANCE and self.pane.has_own_instance)

    @on(ScrollingColumn.Changed)
    def redraw_bars(self) -> None:
        for bar in self.bars:
            bar.redraw()

    async def on_pane_switch(self, message: Pane.Switch) -> None:
        await self.show(message.tab)

    async def on_pane_step_requested(self, message: Pane.StepRequested) -> None:
        from tracer.tui.panes.stepper import StepperPane

        await self.drop_pane("step")
        self.session.place.step = message.index
        self.panes["step"] = StepperPane(self.workspace, message.timeline)
        await self.show("step", detour=True)

    async def drop_pane(self, name: str) -> None:
        if pane := self.panes.pop(name, None):
            await pane.remove()

    async def on_pane_practice_requested(self, message: Pane.PracticeRequested) -> None:
        numbers = PracticeNumbers(message.instance, message.mistake) if message.instance else None
        self.session.change(replace(self.session.work, practice=numbers), "practice")
        await self.show(message.tab)

    async def on_pane_lesson_requested(self, message: Pane.LessonRequested) -> None:
        await self.show("lessons", detour=True)
        assert self.lessons_pane
        await self.lessons_pane.start_lesson_on(message.mistake)

    async def start_lesson(self, lesson: LessonSummary, record: Record | None = None) -> None:
        await self.show("lessons")
        assert self.lessons_pane
        await self.lessons_pane.start(lesson, record)

    async def show_work(self, tab: str) -> None:
        """If the work or its instance is another one now, the screens start again from it."""
        stale = []
        if self.panes_are_for != (self.session, self.session.instance):
            self.workspace.close_lesson(is_over=False)
            stale, self.panes, self.lessons_pane = list(self.panes.values()), {}, None
            self.panes_are_for, self.detour_from = (self.session, self.session.instance), ""
        await self.show(tab)
        await self.body.remove_children(stale)
        self.reopen_editor()

    async def show(self, tab: str, detour: bool = False) -> None:
        ends_a_detour = self.detour_from and self.tab == "step" and tab != "step"
        if tab != self.tab:
            self.detour_from = self.tab if detour else ""
        self.tab = tab
        self.pane.leave()
        self.pane.display = False
        self.pane = self.current_pane()
        if self.pane.parent is None:
            await self.body.mount(self.pane)
        self.pane.display = True
        self.pane.enter()
        if ends_a_detour:  # that stepper followed the ties of the sheet as it was
            await self.drop_pane("step")

    async def show_neighbour(self, by: int) -> None:
        tabs = list(TABS)
        await self.show(tabs[(tabs.index(self.tab) + by) % len(tabs)])

    async def show_other(self, tab: str) -> bool:
        if tab == self.tab:
            return False
        await self.show(tab)
        return True

    async def do_tab(self) -> None:
        await self.show_neighbour(1)

    async def do_tab_back(self) -> None:
        await self.show_neighbour(-1)

    async def do_show_step(self) -> bool:
        return await self.show_other("step")

    async def do_show_practice(self) -> bool:
        return await self.show_other("practice")

    async def do_show_check(self) -> bool:
        return await self.show_other("check")

    async def do_show_optimize(self) -> bool:
        return await self.show_other("optimize")

    async def do_show_lessons(self) -> bool:
        return await self.show_other("lessons")

    async def do_leave(self) -> bool:
        had_notices = bool(self.notices.shown)
        self.notices.clear()
        if self.detour_from:
            await self.show(self.detour_from)
        elif self.tab == "step" and self.session.place.step != START_PAGE:
            self.session.place.step = START_PAGE
            await self.show("step")
        else:
            return had_notices
        return True

    def on_screen_suspend(self) -> None:
        self.pane.leave()

    def do_help(self) -> None:
        from tracer.tui.dialogs.help import help_page

        self.app.push_screen(help_page(list(available_commands(self).values())))

    def do_palette(self) -> None:
        from tracer.tui.dialogs.palette import Palette

        self.app.push_screen(Palette(available_commands(self), partial(run_command, self)))

    def do_theme(self) -> None:
        theme = "light" if self.app.current_theme.dark else "dark"
        self.app.theme = f"textual-{theme}"
        save_preference("theme", theme)

    def do_language(self) -> None:
        codes = list(LANGUAGES)
        set_language(codes[(codes.index(current_language()) + 1) % len(codes)])
        save_preference("language", current_language())
        self.pane.redraw()

    async def do_quit(self) -> None:
        await self.app.action_quit()
