"""Pyodide's files are lost with the page, so the page keeps a copy of the user's folder."""

import json

from browser.page_bridge import PageBridge
from tracer.files.user_folder import data_folder, make_folder
from tracer.work.workspace import Workspace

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

    def keep(self, workspace: Workspace, lesson_id: str = "") -> None:
        """Send what has changed, with this tab's own copy of its work, for a reload."""
        keeper = workspace.keeper
        tab = {"file": keeper.path and keeper.path.name, "forgetting": workspace.forgetting}
        work = json.dumps(keeper.dump() | tab | {"lesson": lesson_id})
        files = data_folder().glob("*.json")
        now = {file.name: file.read_text(encoding="utf-8") for file in files}
        now |= {WORK: work, "copied": "yes"}
        names = [name for name in now | self.kept if now.get(name) != self.kept.get(name)]
        if names:
            self.page.send("keep", changes={name: now.get(name) for name in names})
        self.kept = now
