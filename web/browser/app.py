"""The app on a page. The screens are the terminal's; files, links and keeping work differ."""

import asyncio
import json
from base64 import b64decode
from collections.abc import Callable

from textual import events

from browser.driver import PageDriver
from browser.files import BrowserFiles, error_dialog
from browser.links import link_to_instance, link_to_lesson, read_link
from browser.page_bridge import PageBridge
from browser.page_state import page_state
from browser.storage import Storage
from browser.teacher_content import Content
from tracer.errors import InputError
from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE
from tracer.kept_work.record import Work, dump_work
from tracer.language import LANGUAGES, _, set_language
from tracer.session import START_PAGE
from tracer.tui.app import TracerApp, wait_for
from tracer.tui.dialogs.dialog import Dialog
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import TABS, Footer
from tracer.tui.widgets.canvas import RunCommand
from tracer.tui.window import MainScreen

_SAVE_DELAY = 0.05


class BrowserScreen(MainScreen):
    files: BrowserFiles

    def __init__(self, work: Work, page: PageBridge, content: Content) -> None:
        self.page, self.content = page, content
        super().__init__(work.session, work.tab, BrowserFiles)
        self.files.page, self.files.content = page, content
        self.linked = ("", "")  # the source of the work that a link opened, and that link's data

    def make_pane(self, name: str) -> Pane:
        if name == "lessons":  # only now, since listing them takes time
            self.session.lessons = self.content.lessons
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
        listing = getattr(self.panes.get("lessons"), "open_lesson", None)
        return listing.id if listing else ""

    def do_copy_link(self) -> None:
        listing = getattr(self.pane, "lesson_in_view", None)
        if listing and not listing.instance:
            fragment = link_to_lesson(listing.id)
            notice = _("The link to this lesson is copied.")
        else:
            index = self.session.index if self.tab == "step" else START_PAGE
            fragment = link_to_instance(self.files.trial_in_view or self.session.instance, index)
            notice = _("The link to this instance is copied. It has none of your answers.")
        self.app.copy_to_clipboard(f"{self.page.address}#{fragment}")
        self.notify(notice)

    async def follow(self, fragment: str) -> None:
        """A link with no data of its own leads to a place in the work that is open."""
        link = read_link(fragment)
        tab, session = link.choice("screen", TABS) or "step", self.session
        if language := link.choice("lang", LANGUAGES):
            set_language(language)
        is_bare_step = "step" in link.values and not link.data_part
        if is_bare_step and session.is_on_example(OPENING_EXAMPLE):
            link.values["file"] = ARTICLE_EXAMPLE
        if link.has_instance or "file" in link.values:
            opened = (
                link.session() if link.has_instance else self.files.read_named(link.values["file"])
            )
            self.linked = (opened.source, link.data_part)
            is_open = opened.source in (session.source, session.first_source)
            is_open = is_open or (not session.source and opened.instance == session.instance)
            if not is_open or session.edited:
                session = opened
        if tab == "step" and "lesson" not in link.values:
            session.index = link.index_in(session.instance)
        if session is not self.session:
            self.files.take(session, tab)
        elif "lesson" in link.values:
            await self.show_lesson(link.values["lesson"])
        else:
            await self.show(tab)
            if player := getattr(self.pane, "player", None):
                player.close()
        self.pane.warn(filter(None, [link.origin.notice]))

    def address(self) -> tuple[str, str]:
        """The # part: the place, which Back returns to, and the step within it."""
        source, data = self.linked
        parts = [data] if data and source == self.session.source and not self.session.edited else []
        is_stepping = self.tab == "step" and self.session.index != START_PAGE
        if is_stepping and not parts and self.session.is_on_example(OPENING_EXAMPLE):
            parts = [f"file={OPENING_EXAMPLE}"]  # a step alone would mean the article's
        if self.tab == "lessons" and self.open_lesson:
            parts = [link_to_lesson(self.open_lesson)]
        elif self.tab != "step" or is_stepping:
            parts.append(f"screen={self.tab}")
        return "&".join(filter(None, parts)), f"&step={self.session.index}" if is_stepping else ""

    def page_title(self) -> str:
        _tab, title, _tail = self.heading()
        return " · ".join(filter(None, [title, _(TABS[self.tab]), "flowshop-tracer"]))

    async def show_lesson(self, name: str) -> None:
        from tracer.course.lessons.catalogue import find_lesson_by_name
        from tracer.tui.panes.lessons import LessonsPane

        listing = find_lesson_by_name(name, self.content.lessons)
        await self.show("lessons")
        if listing is None:
            raise InputError(_("This site has no such lesson. Choose one from the list."), "")
        assert isinstance(self.pane, LessonsPane)
        if listing.id != self.open_lesson:
            await self.pane.start(listing)


class BrowserApp(TracerApp):
    main: BrowserScreen

    def __init__(self, work: Work, page: PageBridge, storage: Storage, content: Content) -> None:
        super().__init__(work.session, work.tab)
        self.work, self.page, self.storage, self.content = work, page, storage, content
        self.keeping: asyncio.TimerHandle | None = None
        self.is_restored = False
        self.page_shows: dict[str, object] = {}

    def get_driver_class(self) -> type[PageDriver]:
        return PageDriver

    def get_default_screen(self) -> BrowserScreen:
        self.main = BrowserScreen(self.work, self.page, self.content)
        return self.main

    async def on_ready(self) -> None:
        self.page.listeners["link"] = lambda text: self.call_later(self.take_link, text)
        self.page.listeners["file"] = lambda name, data: self.call_later(self.take_file, name, data)
        self.page.listeners["command"] = lambda id: self.post_message(RunCommand(id))
        if self.work.lesson and self.work.tab == "lessons":
            await self.take_link(link_to_lesson(self.work.lesson))
        self.main.files.reopen_editor(self.work)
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

    def close_dialogs_or_retry(self, then: Callable[[], object]) -> bool:
        """Close the dialogs. If one has unapplied typing, give False, and run `then` later."""
        if any(getattr(screen, "unsaved", False) for screen in self.screen_stack):
            self.set_timer(0.3, then)
            return False
        while self.screen is not self.main:
            self.pop_screen()
        return True

    async def take_link(self, text: str) -> None:
        if self.close_dialogs_or_retry(lambda: self.call_later(self.take_link, text)):
            try:
                await self.main.follow(text)
            except InputError as error:
                self.push_screen(error_dialog(error, _("The link was not opened.")))
            await wait_for(self.main)
            self.page_shows = {}
            self.update_page()

    def take_file(self, name: str, data: str) -> None:
        if self.close_dialogs_or_retry(lambda: self.take_file(name, data)):
            files = self.main.files
            files.open_with(lambda: files.read(name, b64decode(data)))

    def schedule_save(self) -> None:
        if self.keeping is None:
            loop = asyncio.get_running_loop()
            self.keeping = loop.call_later(_SAVE_DELAY, self.keep)

    def keep(self) -> None:
        self.keeping = None
        if not (self.is_restored and self.is_running):
            return
        super().keep()
        work = self.main.files.current_work()
        work.lesson = self.main.open_lesson
        self.storage.keep(json.dumps(dump_work(work)))
        self.update_page()

    def update_page(self) -> None:
        """After a link, the address is only corrected. Otherwise a new place enters the history."""
        place, step = self.main.address()
        footer = self.screen.footer() if isinstance(self.screen, MainScreen | Dialog) else {}
        state = page_state(self.screen, footer)
        state |= {"place": place, "step": step, "title": self.main.page_title()}
        if state != self.page_shows:
            is_new_place = self.page_shows.get("place", place) != place
            self.page.send("state", isNewPlace=is_new_place, **state)
            self.page_shows = state

    def paste(self) -> None:
        """The browser pastes by itself."""
