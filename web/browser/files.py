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
from tracer.tui.dialogs.dialog import Menu
from tracer.tui.window import MainScreen
from tracer.views.terminal.layout import instance_title
from tracer.work.files import Opened, open_path

_LONGEST_NAME = 100


class BrowserFiles(MainScreen):
    page: PageBridge
    content: Content

    def do_open(self) -> None:
        items: dict[str, Callable[[], object]] = {
            _("A file on this computer…"): partial(self.page.send, "pick")
        }
        items |= self.latest_work()
        for name in [*self.content.instances, *examples()]:
            label = printable(name)
            if name in examples():
                label += f": {instance_title(load(name))}"
            items[label] = partial(self.open_with, partial(self.read_named, name))
        self.app.push_screen(Menu(_("Open"), items))

    def forget(self) -> None:
        super().forget()
        self.page.send("forget")

    def open_with(self, read: Callable[[], Opened]) -> None:
        try:
            self.take_later(read())
        except InputError as error:
            self.app.push_screen(error_dialog(error, _("The file was not opened.")))

    def read_named(self, name: str) -> Opened:
        """One of the teacher's instances, or an example."""
        if path := self.content.instances.get(name):
            return self.read(name, path.read_bytes())
        if name in examples():
            return open_path(Path(name), self.session)
        raise InputError(
            _("There is no such file. Check its name and folder."), printable(name[:80])
        )

    def read(self, name: str, data: bytes) -> Opened:
        """The readers take a path, so the file lies in Pyodide's memory for a moment."""
        plain_name = printable(name).replace("/", "_")[-_LONGEST_NAME:]
        path = Path(plain_name.lstrip(".-") or "file")
        path.write_bytes(data)
        try:
            return open_path(path, self.session)
        finally:
            path.unlink()

    def deliver(self, path: Path) -> None:
        self.page.send("download", name=path.name, data=b64encode(path.read_bytes()).decode())
        path.unlink()
        notice = _("{name} goes to your browser's downloads.")
        self.notify(notice.format(name=printable(path.name)))


def error_dialog(error: InputError, heading: str) -> Menu:
    """An error that stays until it has been read."""
    return Menu(heading.rstrip("."), {_("OK"): lambda: None}, f"✗ {error}")
