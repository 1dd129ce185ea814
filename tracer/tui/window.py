"""The window: tabs, the open screen, and the commands that work on every screen."""

from collections.abc import Callable
from functools import partial
from importlib import import_module

from textual import on
from textual.app import ComposeResult
from textual.containers import Container
from textual.screen import Screen

from tracer.files.user_folder import save_preference
from tracer.language import LANGUAGES, _, current_language, set_language
from tracer.session import START_PAGE, Session
from tracer.tui.file_actions import FileActions
from tracer.tui.keymap import available_commands, run_command
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import TABS, Footer, KeyBar, TabBar
from tracer.tui.widgets.notices import HasNotices, Notices
from tracer.tui.widgets.scrolling import ScrollingColumn

# Each screen is imported when it is first opened, so that the first frame comes sooner.
_PANES = {
    "start": "start.StartPane",
    "step": "stepper.StepperPane",
    "practice": "practice.PracticePane",
    "check": "check.CheckPane",
    "optimize": "optimize.OptimizePane",
    "lessons": "lessons.LessonsPane",
}


class MainScreen(Screen[None], HasNotices):
    AUTO_FOCUS = ""

    def __init__(self, session: Session, tab: str, files: type[FileActions] = FileActions) -> None:
        super().__init__()
        self.tab = tab
        self.detour_from = ""  # the tab that Esc returns to
        self.panes: dict[str, Pane] = {}
        self.notices = Notices()
        self.files = files(self, session, lambda: self.tab_for_the_shared_work)
        self.pane = self.current_pane()
        self.bars = (TabBar(self.heading), KeyBar(self.footer))
        self.body = Container(self.pane, id="body")

    @property
    def session(self) -> Session:
        return self.files.session

    @property
    def tab_for_the_shared_work(self) -> str:
        """A retry is not kept, so the student comes back to the sheet from which it began."""
        return "check" if getattr(self.panes.get(self.tab), "mistake", "") else self.tab

    def current_pane(self) -> Pane:
        is_at_start = self.tab == "step" and self.session.index == START_PAGE
        name = "start" if is_at_start else self.tab
        if name not in self.panes:
            self.panes[name] = self.make_pane(name)
        return self.panes[name]

    def make_pane(self, name: str) -> Pane:
        module, class_name = _PANES[name].split(".")
        panes = import_module(f"tracer.tui.panes.{module}")
        make: Callable[[Session], Pane] = getattr(panes, class_name)
        return make(self.session)

    def compose(self) -> ComposeResult:
        yield self.bars[0]
        yield self.body
        yield self.notices
        yield self.bars[1]

    def on_mount(self) -> None:
        self.pane.enter()
        self.files.show_file_notices()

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
        is_for_the_shared_instance = action in (
            "edit",
            "open",
            "save",
            "save_as",
            "report",
            "slides",
        )
        return not (is_for_the_shared_instance and self.pane.has_own_instance)

    @on(ScrollingColumn.Changed)
    def redraw_bars(self) -> None:
        for bar in self.bars:
            bar.redraw()

    async def on_pane_switch(self, message: Pane.Switch) -> None:
        await self.show(message.tab)

    async def on_pane_step_requested(self, message: Pane.StepRequested) -> None:
        from tracer.tui.panes.stepper import StepperPane

        await self.drop_pane("step")
        self.session.index = message.index
        self.panes["step"] = StepperPane(self.session, message.timeline)
        await self.show("step", detour=True)

    async def drop_pane(self, name: str) -> None:
        if pane := self.panes.pop(name, None):
            await pane.remove()

    def on_pane_example_requested(self, message: Pane.ExampleRequested) -> None:
        self.files.take(Session.on_example(message.name), "step")

    async def on_pane_instance_changed(self) -> None:
        await self.rebuild("step")

    def on_pane_homework_requested(self) -> None:
        self.files.type_homework()

    def on_pane_progress_report_requested(self, message: Pane.ProgressReportRequested) -> None:
        self.files.report(message.lessons)

    def on_pane_resume_requested(self, message: Pane.ResumeRequested) -> None:
        self.files.resume(message.record)

    async def on_pane_practice_requested(self, message: Pane.PracticeRequested) -> None:
        from tracer.tui.panes.practice import PracticePane

        old = self.panes.pop("practice", None)
        if message.instance:
            self.panes["practice"] = PracticePane(self.session, message.instance, message.mistake)
        await self.show(message.tab)
        if old:
            await old.remove()

    async def on_pane_lesson_requested(self, message: Pane.LessonRequested) -> None:
        from tracer.tui.panes.lessons import LessonsPane

        await self.show("lessons", detour=True)
        assert isinstance(self.pane, LessonsPane)
        await self.pane.start_lesson_on(message.mistake)

    @on(FileActions.SessionChanged)
    async def show_new_session(self, message: FileActions.SessionChanged) -> None:
        await self.rebuild(message.tab or self.tab)

    async def rebuild(self, tab: str) -> None:
        """The instance has changed, so the screens start again from it."""
        stale = list(self.panes.values())
        self.panes = {}
        await self.show(tab)
        await self.body.remove_children(stale)
        self.files.show_remarks()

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
        elif self.tab == "step" and self.session.index != START_PAGE:
            self.session.index = START_PAGE
            await self.show("step")
        else:
            return had_notices
        return True

    def on_screen_suspend(self) -> None:
        self.pane.leave()

    def do_edit(self) -> None:
        self.files.edit()

    def do_open(self) -> None:
        self.files.open()

    def do_save(self) -> None:
        self.files.save()

    def do_save_as(self) -> None:
        self.files.save_as()

    def do_forget(self) -> None:
        self.files.forget()

    def do_report(self) -> None:
        self.files.report()

    def do_slides(self) -> None:
        from tracer.tui.dialogs.save_report import SlidesDialog

        self.app.push_screen(SlidesDialog(self.session, self.files.deliver))

    def do_author(self) -> None:
        from tracer.tui.dialogs.save_report import author_prompt

        self.app.push_screen(author_prompt(self.redraw_bars))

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
