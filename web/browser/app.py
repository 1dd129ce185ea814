"""The app on a page. The screens are the terminal's; files, links and keeping work differ."""

import asyncio
from base64 import b64decode
from contextlib import suppress

from textual import events

from browser.driver import PageDriver
from browser.files import BrowserFiles, error_dialog
from browser.links import OWN_LESSON, TOO_LONG, Link, link_to_instance, link_to_lesson, read_link
from browser.page_bridge import PageBridge
from browser.page_state import choice_labels, page_state
from browser.storage import Storage
from browser.teacher_content import Content
from tracer.errors import InputError
from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE
from tracer.language import LANGUAGES, _, current_language, set_language
from tracer.tui.app import TracerApp, wait_for
from tracer.tui.dialogs.dialog import Dialog
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import TABS, Footer
from tracer.tui.widgets.canvas import RunCommand
from tracer.tui.widgets.choices import Choices
from tracer.tui.window import MainScreen
from tracer.views.terminal.key_names import IS_TOUCH_SCREEN
from tracer.views.terminal.layout import format_size
from tracer.work.files import Opened
from tracer.work.session import START_PAGE
from tracer.work.workspace import Workspace

_UPDATE_DELAY = 0.05


class BrowserScreen(BrowserFiles):
    def __init__(
        self, workspace: Workspace, opened: Opened, page: PageBridge, content: Content
    ) -> None:
        self.page, self.content = page, content
        self.link_language = ""  # it stays in the address, so that a reload keeps it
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
        """Its name in a link, or nothing."""
        listing = self.lessons_pane and self.lessons_pane.open_lesson
        return self.content.name_of(listing) if listing else ""

    def do_copy_link(self) -> None:
        lessons = self.lessons_pane if self.tab == "lessons" else None
        fragment = self.link(self.content.name_of(lessons.lesson_in_view) if lessons else "")
        if fragment.endswith(TOO_LONG):
            self.notify(_("This instance is too long for a link. Save it, and send the file."))
            return
        self.app.copy_to_clipboard(f"{self.page.address}#{fragment}")
        if lessons:
            self.notify(_("The link to this lesson is copied."))
        else:
            self.notify(_("The link to this instance is copied. It has none of your answers."))

    def link(self, lesson: str) -> str:
        """The # part that shows anyone this screen, on the numbers that it has now."""
        if lesson and lesson != OWN_LESSON:
            return link_to_lesson(lesson)
        work, step = self.session.work, self.session.place.step
        instance = work.tried_instance if self.is_trial_in_view else work.instance
        if self.tab == "practice" and work.practice:
            instance = work.practice.instance
        data = link_to_instance(instance)
        for name in (OPENING_EXAMPLE, ARTICLE_EXAMPLE):
            if instance == work.instance and self.session.is_on_example(name):
                data = f"file={name}"
        if lesson:
            return f"{link_to_lesson(lesson)}&{data}"
        if self.tab != "step":
            return f"screen={self.tab}&{data}"
        return data if step == START_PAGE else f"step={step}&{data}"

    def address(self) -> str:
        fragment = self.link(self.open_lesson if self.tab == "lessons" else "")
        if self.link_language == current_language():
            return f"lang={self.link_language}&{fragment}"
        return fragment

    def place(self) -> object:
        """Each enters the browser's history. A step, or an edit, only changes its address."""
        is_stepping = self.tab == "step" and self.session.place.step != START_PAGE
        lesson = self.open_lesson if self.tab == "lessons" else ""
        return self.session.work.id, self.tab, is_stepping, lesson

    async def follow(self, fragment: str, work_id: str = "") -> None:
        """A step of the browser's history names its work, and changes only the place in it."""
        link, left = read_link(fragment), self.session
        tab = link.choice("screen", TABS) or "step"
        if (language := link.choice("lang", LANGUAGES)) and not work_id:
            set_language(language)
            self.link_language = language
        is_ours = bool(work_id) and self.workspace.go_to_work(work_id)
        opened = None if is_ours else self.open_link(link)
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
        if is_ours and session is not left:  # which may have the same title
            notice = _("This is another piece of your work: {work}. The one that you left is kept.")
            self.notify(notice.format(work=f"{session.title} · {format_size(session.instance)}"))
        self.pane.warn(filter(None, [link.origin.notice]))

    async def restore_practice(self, fragment: str) -> None:
        """Practice's own numbers are not kept, but a reload has them in its address."""
        with suppress(InputError):
            link = read_link(fragment)
            if link.has_instance and (instance := link.session().instance) != self.session.instance:
                await self.on_pane_practice_requested(Pane.PracticeRequested(instance))

    def open_link(self, link: Link) -> Opened | None:
        """Nothing, if it leads to a place in the work that is open."""
        if "instance" in link.values:
            raise InputError(_("Its instance was too long for a link. Ask for a file instead."))
        if link.has_instance:
            session = link.session()
            return None if session.instance == self.session.instance else Opened(session)
        if "file" in link.values:
            return self.read_named(link.values["file"])
        if "step" in link.values and self.session.is_on_example(OPENING_EXAMPLE):
            return self.read_named(ARTICLE_EXAMPLE)  # as the links of earlier releases mean it
        return None

    def page_title(self) -> str:
        _tab, title, _tail = self.heading()
        return " · ".join(filter(None, [title, _(TABS[self.tab]), "flowshop-tracer"]))

    async def show_lesson(self, name: str) -> None:
        from tracer.course.lessons.catalogue import lesson_on

        listing = (
            lesson_on(self.session.instance)
            if name == OWN_LESSON
            else self.content.find_lesson(name)
        )
        await self.show("lessons")
        if listing is None:
            raise InputError(_("This site has no such lesson. Choose one from the list."), "")
        if self.content.name_of(listing) != self.open_lesson:
            await self.start_lesson(listing)


class BrowserApp(TracerApp):
    main: BrowserScreen
    # On a touch screen the page shows the list that has the focus, as buttons.
    CSS = "Choices:focus { max-height: 0; }" if IS_TOUCH_SCREEN else ""

    def __init__(
        self, opened: Opened, lesson_id: str, page: PageBridge, storage: Storage, content: Content
    ) -> None:
        super().__init__(opened)
        self.opened, self.lesson_id = opened, lesson_id
        self.page, self.storage, self.content = page, storage, content
        self.pending_update: asyncio.TimerHandle | None = None
        self.is_restored = False
        self.page_shows: dict[str, object] = {}
        self.place: object = None
        self.first_link = ("", "")  # and the work that the browser's history names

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
        self.page.listeners["choice"] = lambda index, label: self.call_later(
            self.choose, index, label
        )
        text, work_id = self.first_link
        if text and work_id != self.workspace.session.work.id:
            await self.take_link(text, work_id)  # before the first frame is shown
        elif self.lesson_id and self.main.tab == "lessons":
            await self.take_link(link_to_lesson(self.lesson_id))
        elif self.main.tab == "practice":
            await self.main.restore_practice(text)
        self.main.show_problems()
        self.is_restored = True
        if f"lang={current_language()}" in text.split("&"):
            self.main.link_language = current_language()
        self.keep()
        self.page.send("ready")

    def choose(self, index: int, label: str) -> None:
        """A tap counts only if the list still has that item."""
        choices = self.focused
        if isinstance(choices, Choices) and choice_labels(choices)[index : index + 1] == [label]:
            choices.select(index)
            self.post_message(RunCommand("next"))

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
        self.page_shows, self.place = {}, None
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
        footer = self.screen.footer() if isinstance(self.screen, MainScreen | Dialog) else {}
        state, place = page_state(self.screen, footer), self.main.place()
        work = self.workspace.session.work.id
        state |= {"address": self.main.address(), "work": work, "title": self.main.page_title()}
        if state != self.page_shows:
            self.page.send("state", isNewPlace=self.place not in (None, place), **state)
            self.page_shows, self.place = state, place

    def paste(self) -> None:
        """The browser pastes by itself."""
