"""Builds and starts the app from the settings that the page passes in."""

import asyncio
import gc
import json
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from browser.app import BrowserApp
from browser.late_libraries import LateLibraries
from browser.page_bridge import PageBridge
from browser.storage import WORK, Storage
from browser.teacher_content import Content
from tracer.files.atomic_write import unused_path, write_file
from tracer.files.user_folder import data_folder, load_preferences
from tracer.kept_work.record import Work, dump_work, read_work
from tracer.kept_work.store import read_records
from tracer.language import _, parse_language, set_language
from tracer.session import Session
from tracer.tui.widgets.bars import TABS

_tasks: list[asyncio.Future[None]] = []  # the loop alone would not keep them alive


def create_app(post: Callable[[str], object], facts: dict[str, Any]) -> BrowserApp:
    page = PageBridge(post, facts["columns"], facts["rows"], facts["address"])
    storage = Storage(page, facts["stored"])
    set_language(parse_language(load_preferences().get("language", "")) or facts["language"])
    content = Content(data_folder().parent / "content", facts["content"])
    return BrowserApp(_restore_work(facts["stored"].get(WORK)), page, storage, content)


def _restore_work(text: str | None) -> Work:
    """This tab's own work after a reload, or else the last that any tab kept."""
    last_work = (record.work for record in read_records())
    with suppress(ValueError, RecursionError):
        work = read_work(json.loads(text)) if text else next(last_work, None)
        if work and work.tab in TABS:
            return work
    session = Session.on_example()
    if text:
        write_file(unused_path(data_folder() / "work.json", "work.damaged"), text)
        session.remarks.append(_("Your unsaved work could not be read, so the app starts again."))
    return Work(session)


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
    app.storage.keep(json.dumps(dump_work(Work(app.main.session))))
