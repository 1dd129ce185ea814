"""Builds and starts the app from the settings that the page passes in."""

import asyncio
import gc
import json
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from browser.app import BrowserApp
from browser.late_libraries import LateLibraries
from browser.page_bridge import PageBridge
from browser.storage import WORK, Storage
from browser.teacher_content import Content
from browser.wording import IN_A_BROWSER, ON_A_PHONE
from tracer.errors import printable
from tracer.files.atomic_write import unused_path, write_file
from tracer.files.user_folder import data_folder
from tracer.language import REWORDED, _, parse_language, set_language
from tracer.tui.widgets.bars import TABS
from tracer.views.terminal.key_names import IS_TOUCH_SCREEN
from tracer.work.earlier_formats import EarlierLessonSheets, upgraded
from tracer.work.files import Opened
from tracer.work.record import SIGNS_OF_DAMAGE, Record, read_record
from tracer.work.session import Place, Session
from tracer.work.store import last_forgetting, new_record_path, read_records

_tasks: list[asyncio.Future[None]] = []  # the loop alone would not keep them alive


def create_app(post: Callable[[str], object], facts: dict[str, Any]) -> BrowserApp:
    page = PageBridge(post, facts["columns"], facts["rows"], facts["address"])
    storage = Storage(page, facts["stored"])
    set_language(parse_language(facts["language"]) or "en")
    REWORDED.update(IN_A_BROWSER | (ON_A_PHONE if IS_TOUCH_SCREEN else {}))
    content = Content(data_folder().parent / "content", facts["content"])
    opened, lesson_id = _restore_work(facts["stored"].get(WORK))
    app = BrowserApp(opened, lesson_id, page, storage, content)
    app.first_link = (facts["link"]["text"], facts["link"]["work"])
    return app


def _restore_work(text: str | None) -> tuple[Opened, str]:
    """This tab's own work and open lesson after a reload, or else the last work of any tab."""
    remarks = []
    try:
        if text and json.loads(text).get("forgetting", "") == last_forgetting():
            EarlierLessonSheets().take_in(json.loads(text))
            saved = upgraded(json.loads(text))
            path = data_folder() / Path(saved.get("file") or new_record_path()).name
            return _opened(read_record(path, saved)), printable(saved["lesson"])
    except SIGNS_OF_DAMAGE:
        write_file(unused_path(data_folder() / "work.json", "work.damaged"), text or "")
        remarks.append(_("Your unsaved work could not be read, so the app starts again."))
    latest = next((record for record in read_records() if not record.origin.lesson), None)
    return _opened(latest) if latest and not remarks else Opened(Session.on_example(), remarks), ""


def _opened(record: Record) -> Opened:
    session = record.session()
    if session.place.tab not in TABS:
        session.place = Place()
    return Opened(session, record=record)


def start(
    post: Callable[[str], object], facts: str, fetch_extras: Callable[[], Any]
) -> Callable[[str], None]:
    """Gives the function that takes the page's messages."""
    sys.meta_path.insert(0, LateLibraries(lambda: fetch_extras().to_bytes()))
    app = create_app(post, json.loads(facts))
    gc.freeze()  # what the imports made need never be looked through again
    gc.enable()

    _tasks.append(asyncio.ensure_future(_run(app)))
    return app.page.receive


async def _run(app: BrowserApp) -> None:
    """The app never quits by itself, so its end is an error."""
    try:
        await app.run_async()
        error = app._exception
    except Exception as raised:
        error = app._exception or raised
    app.page.send("stopped", reason=repr(error))
    # A reload opens the first screen, and so does not walk into the same error.
    app.workspace.session.place = Place()
    app.workspace.keep()
    app.storage.keep(app.workspace)
