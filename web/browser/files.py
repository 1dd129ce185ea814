"""Opening through the browser's file picker, and saving as a download."""

from base64 import b64encode
from collections.abc import Callable
from functools import partial
from pathlib import Path

from browser.page_bridge import PageBridge
from browser.teacher_content import Content
from tracer.errors import InputError, printable
from tracer.files.bundled import examples
from tracer.files.instances import load
from tracer.language import _
from tracer.session import Session
from tracer.tui.dialogs.dialog import Menu
from tracer.tui.file_actions import FileActions
from tracer.views.terminal.layout import instance_title

_LONGEST_NAME = 100


class BrowserFiles(FileActions):
    page: PageBridge
    content: Content

    def open(self) -> None:
        items: dict[str, Callable[[], object]] = {
            _("A file on this computer…"): partial(self.page.send, "pick")
        }
        items |= self.recent_work()
        for name in [*self.content.instances, *examples()]:
            label = printable(name)
            if name in examples():
                label += f": {instance_title(load(name))}"
            items[label] = partial(self.open_with, partial(self.read_named, name))
        self.screen.app.push_screen(Menu(_("Open"), items))

    def delete_all_work(self) -> None:
        super().delete_all_work()
        self.page.send("forget")

    def open_with(self, read: Callable[[], Session]) -> None:
        try:
            self.take(read())
        except InputError as error:
            self.screen.app.push_screen(error_dialog(error, _("The file was not opened.")))

    def read_named(self, name: str) -> Session:
        """One of the teacher's instances, or an example."""
        if path := self.content.instances.get(name):
            return self.read(name, path.read_bytes())
        if name in examples():
            return self.session.open(Path(name))
        raise InputError(
            _("There is no such file. Check its name and folder."), printable(name[:80])
        )

    def read(self, name: str, data: bytes) -> Session:
        """The readers take a path, so the file lies in Pyodide's memory for a moment."""
        plain_name = printable(name).replace("/", "_")[-_LONGEST_NAME:]
        path = Path(plain_name.lstrip(".-") or "file")
        path.write_bytes(data)
        try:
            return self.session.open(path)
        finally:
            path.unlink()

    def deliver(self, path: Path) -> None:
        self.page.send("download", name=path.name, data=b64encode(path.read_bytes()).decode())
        path.unlink()
        notice = _("{name} goes to your browser's downloads.")
        self.screen.notify(notice.format(name=printable(path.name)))


def error_dialog(error: InputError, heading: str) -> Menu:
    """An error that stays until it has been read."""
    return Menu(heading.rstrip("."), {_("OK"): lambda: None}, f"✗ {error}")
