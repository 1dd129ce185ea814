"""The app on a page. The screens are the terminal's; files, links and keeping work differ."""

import asyncio
from base64 import b64decode
from dataclasses import replace

from textual import events

from browser.driver import PageDriver
from browser.files import BrowserFiles, error_dialog
from browser.links import Link, link_to_instance, link_to_lesson, read_link
from browser.page_bridge import PageBridge
from browser.page_state import page_state
from browser.storage import Storage
from browser.teacher_content import Content
from tracer.errors import InputError
from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE
from tracer.language import LANGUAGES, _, set_language
from tracer.tui.app import TracerApp, wait_for
from tracer.tui.dialogs.dialog import Dialog
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import TABS, Footer
from tracer.tui.widgets.canvas import RunCommand
from tracer.tui.window import MainScreen
from tracer.work.files import Opened
from tracer.work.session import START_PAGE
from tracer.work.workspace import Workspace

_UPDATE_DELAY = 0.05


class BrowserScreen(BrowserFiles):
    def __init__(
        self, workspace: Workspace, opened: Opened, page: PageBridge, content: Content
    ) -> None:
        self.page, self.content = page, content
        super().__init__(workspace, opened, opened.session.place.tab)

    def make_pane(self, name: str) -> Pane:
        if name == "lessons":  # only now, since listing them takes time
            self.workspace.lessons = self.content.lessons
            self.call_later(self.show_problems)
        return super().make_pane(name)

    def footer(self) -> Footer:
        """A page is closed, not quit."""
        keys = super().footer().items()
        return dict(("copy_link", _("link")) if id == "quit" else (id, word) for id, word in keys)

    def show_problems(self) -> None:
        self.pane.warn(self.content.take_problems())

    @property
    def open_lesson(self) -> str:
        """Its id, or nothing."""
        listing = self.lessons_pane and self.lessons_pane.open_lesson
        return listing.id if listing else ""

    def do_copy_link(self) -> None:
        lessons = self.lessons_pane if self.tab == "lessons" else None
        if lessons and not lessons.lesson_in_view.instance:
            fragment = link_to_lesson(lessons.lesson_in_view.id)
            notice = _("The link to this lesson is copied.")
        else:
            work = self.session.work
            index = self.session.place.step if self.tab == "step" else START_PAGE
            instance = work.tried_instance if self.is_trial_in_view else work.instance
            fragment = link_to_instance(instance, index)
            notice = _("The link to this instance is copied. It has none of your answers.")
        self.app.copy_to_clipboard(f"{self.page.address}#{fragment}")
        self.notify(notice)

    async def follow(self, fragment: str, work_id: str = "") -> None:
        """A step of the browser's history names its work, and changes only the place in it."""
        link = read_link(fragment)
        tab = link.choice("screen", TABS) or "step"
        if language := link.choice("lang", LANGUAGES):
            set_language(language)
        opened = None
        if not (work_id and self.workspace.go_to_work(work_id)):
            opened = self.open_link(link)
        session = opened.session if opened else self.session
        if tab == "step" and "lesson" not in link.values:
            session.place.step = link.index_in(session.instance, is_ours=bool(work_id))
        if opened:
            await self.take(opened, tab)
        else:
            await self.show_work(tab)
        if "lesson" in link.values:
            await self.show_lesson(link.values["lesson"])
        elif tab == "lessons" and self.lessons_pane and self.lessons_pane.player:
            self.lessons_pane.player.close()
        self.pane.warn(filter(None, [link.origin.notice]))

    def open_link(self, link: Link) -> Opened | None:
        """Nothing, if it leads to a place in the work that is open."""
        is_bare_step = "step" in link.values and not link.data_part
        if is_bare_step and self.session.is_on_example(OPENING_EXAMPLE):
            link.values["file"] = ARTICLE_EXAMPLE
        if link.has_instance:
            opened = Opened(link.session())
        elif "file" in link.values:
            opened = self.read_named(link.values["file"])
        else:
            return None
        opened.session.set_origin(replace(opened.session.origin, link=link.data_part))
        return opened

    def address(self) -> tuple[str, str]:
        """The # part: the place, which Back returns to, and the step within it."""
        session, step = self.session, self.session.place.step
        parts = [] if session.is_edited else list(filter(None, [session.origin.link]))
        is_stepping = self.tab == "step" and step != START_PAGE
        if is_stepping and not parts and session.is_on_example(OPENING_EXAMPLE):
            parts = [f"file={OPENING_EXAMPLE}"]  # a step alone would mean the article's
        if self.tab == "lessons" and self.open_lesson:
            parts = [link_to_lesson(self.open_lesson)]
        elif self.tab != "step" or is_stepping:
            parts.append(f"screen={self.tab}")
        return "&".join(parts), f"&step={step}" if is_stepping else ""

    def page_title(self) -> str:
        _tab, title, _tail = self.heading()
        return " · ".join(filter(None, [title, _(TABS[self.tab]), "flowshop-tracer"]))

    async def show_lesson(self, name: str) -> None:
        from tracer.course.lessons.catalogue import find_lesson_by_name

        listing = find_lesson_by_name(name, self.content.lessons)
        await self.show("lessons")
        if listing is None:
            raise InputError(_("This site has no such lesson. Choose one from the list."), "")
        if listing.id != self.open_lesson:
            await self.start_lesson(listing)


class BrowserApp(TracerApp):
    main: BrowserScreen

    def __init__(
        self, opened: Opened, lesson_id: str, page: PageBridge, storage: Storage, content: Content
    ) -> None:
        super().__init__(opened)
        self.opened, self.lesson_id = opened, lesson_id
        self.page, self.storage, self.content = page, storage, content
        self.pending_update: asyncio.TimerHandle | None = None
        self.is_restored = False
        self.page_shows: dict[str, object] = {}

    def get_driver_class(self) -> type[PageDriver]:
        return PageDriver

    def get_default_screen(self) -> BrowserScreen:
        self.main = BrowserScreen(self.workspace, self.opened, self.page, self.content)
        return self.main

    async def on_ready(self) -> None:
        self.page.listeners["link"] = lambda text, work="": self.call_later(
            self.take_link, text, work
        )
        self.page.listeners["file"] = lambda name, data: self.call_later(self.take_file, name, data)
        self.page.listeners["command"] = lambda id: self.post_message(RunCommand(id))
        if self.lesson_id and self.main.tab == "lessons":
            await self.take_link(link_to_lesson(self.lesson_id))
        self.main.show_problems()
        self.is_restored = True
        self.page.send("ready")

    async def buffer_or_deliver(self, key: events.Key) -> None:
        """A browser marks its pastes, so quick keys are never taken for one."""
        await wait_for(self.screen)
        await self.deliver(key)

    def copy_to_clipboard(self, text: str) -> None:
        self._clipboard = text
        self.page.send("copy", text=text)

    async def action_quit(self) -> None:
        self.notify(_("To leave, close the tab. This browser keeps your work."))

    def close_dialogs(self) -> None:
        """What was typed in the editor is one undo away."""
        while (screen := self.screen) is not self.main:
            if isinstance(screen, Dialog):
                screen.do_leave()
            else:
                self.pop_screen()

    async def take_link(self, text: str, work_id: str = "") -> None:
        self.close_dialogs()
        try:
            await self.main.follow(text, work_id)
        except InputError as error:
            self.push_screen(error_dialog(error, _("The link was not opened.")))
        await wait_for(self.main)
        self.page_shows = {}
        self.update_page()

    def take_file(self, name: str, data: str) -> None:
        self.close_dialogs()
        self.main.open_with(lambda: self.main.read(name, b64decode(data)))

    def schedule_update(self) -> None:
        if self.pending_update is None:
            loop = asyncio.get_running_loop()
            self.pending_update = loop.call_later(_UPDATE_DELAY, self.call_later, self.keep)

    def keep(self) -> bool:
        """A page may be closed at any moment, so this follows every frame, and keeps the place."""
        self.pending_update = None
        is_safe = super().keep()
        if self.is_restored and not self.workspace.is_forgotten:
            self.storage.keep(self.workspace, self.main.open_lesson)
            self.update_page()
        return is_safe

    def update_page(self) -> None:
        """After a link, the address is only corrected. Otherwise a new place enters the history."""
        place, step = self.main.address()
        footer = self.screen.footer() if isinstance(self.screen, MainScreen | Dialog) else {}
        state = page_state(self.screen, footer)
        work = self.workspace.session.work.id
        state |= {"place": place, "step": step, "work": work, "title": self.main.page_title()}
        if state != self.page_shows:
            before = (self.page_shows.get("place", place), self.page_shows.get("work", work))
            self.page.send("state", isNewPlace=before != (place, work), **state)
            self.page_shows = state

    def paste(self) -> None:
        """The browser pastes by itself."""
