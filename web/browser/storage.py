"""Pyodide's files are lost with the page, so the page keeps a copy of the user's folder."""

from browser.page_bridge import PageBridge
from tracer.files.user_folder import data_folder, make_folder

WORK = "work"


class Storage:
    def __init__(self, page: PageBridge, stored: dict[str, str]) -> None:
        self.page = page
        self.kept: dict[str, str] = {}  # as the page has them, by name
        make_folder(data_folder())
        for name, text in stored.items():
            self.take(name, text)
        page.listeners["stored"] = self.take  # by this app in another tab

    def take(self, name: str, text: str | None) -> None:
        if not name.endswith(".json") or "/" in name:
            return
        if text is None:
            (data_folder() / name).unlink(missing_ok=True)
            self.kept.pop(name, None)
        else:
            (data_folder() / name).write_text(text, encoding="utf-8", errors="replace")
            self.kept[name] = text

    def keep(self, work: str) -> None:
        """Send what has changed."""
        files = data_folder().glob("*.json")
        now = {file.name: file.read_text(encoding="utf-8") for file in files} | {
            WORK: work,
            "copied": "yes",
        }
        for name in [
            *now,
            *self.kept.keys() - now.keys(),
        ]:  # nothing goes before its successor is in
            if now.get(name) != self.kept.get(name):
                self.page.send("keep", name=name, text=now.get(name))
        self.kept = now
