"""A piece of work that is open. Every change goes through one method, which keeps what was."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from pathlib import Path
from typing import Literal

from tracer.checking.answer import Cell
from tracer.core.instance import Instance
from tracer.core.timeline import Timeline
from tracer.files.bundled import ARTICLE_EXAMPLE, OPENING_EXAMPLE, display_title, examples
from tracer.files.instances import load
from tracer.language import _
from tracer.work.values import Origin, Work, fingerprint

START_PAGE = -1  # the stepper's place before step 1

Kind = Literal[
    "typing", "paste", "clearing", "answer file", "data", "order", "m", "practice",
    "editor typing", "job removal", "editor clearing", "editor closing",
]  # fmt: skip

_timeline_of = lru_cache(maxsize=1)(Timeline)


@dataclass(frozen=True, eq=False)
class Change:
    kind: Kind
    before: Work
    after: Work

    @property
    def pages(self) -> list[int]:
        """Those whose sheets differ."""
        pages = self.before.sheets.keys() | self.after.sheets.keys()
        return [page for page in pages if self.before.sheet(page) != self.after.sheet(page)]

    @property
    def cells(self) -> list[Cell]:
        """Those whose texts differ, or else the one in which typing began or ended."""
        for page in self.pages:
            before, after = self.before.sheet(page), self.after.sheet(page)
            changed = [cell for cell, _text in before.cells.items() ^ after.cells.items()]
            return changed or [cell for cell in (after.typing, before.typing) if cell]
        return []


@dataclass
class Place:
    """Where the user stands, which is not work."""

    tab: str = "step"
    step: int = START_PAGE


class Session:
    def __init__(self, work: Work, origin: Origin | None = None, came_from: str = "") -> None:
        """`came_from` is the id of the work that undo returns to, once it has undone all here."""
        self._work, self._origin = work, origin or Origin()
        self.came_from = came_from
        self.place = Place()
        self.done: list[Change] = []
        self.undone: list[Change] = []  # the next to redo is the last
        self.revision = 0  # counts the changes of the work and of its origin
        self.on_change: Callable[[], object] = lambda: None

    @staticmethod
    def on(instance: Instance) -> Session:
        """On numbers that are nobody's work, and so are not kept until something changes."""
        work = Work(instance)
        return Session(work, Origin().holding(work))

    @staticmethod
    def on_example(name: str = OPENING_EXAMPLE) -> Session:
        return Session.on(_example(name))

    @property
    def work(self) -> Work:
        return self._work

    @property
    def origin(self) -> Origin:
        return self._origin

    def change(self, work: Work, kind: Kind, continues: bool = False) -> bool:
        """Whether anything differs. If it `continues` the last change, they are undone together."""
        before = self._work
        if work == before:
            return False
        if continues and self.done and self.done[-1].kind == kind:
            before = self.done.pop().before
        if work != before:
            self.done.append(Change(kind, before, work))
        self.undone.clear()
        self._become(work)
        return True

    def undo(self) -> Change:
        self.undone.append(self.done.pop())
        self._become(self.undone[-1].before)
        return self.undone[-1]

    def redo(self) -> Change:
        self.done.append(self.undone.pop())
        self._become(self.done[-1].after)
        return self.done[-1]

    def set_origin(self, origin: Origin) -> None:
        self._origin = origin
        self._become(self._work)

    def _become(self, work: Work) -> None:
        if work.instance != self.instance:
            self.place.step = min(self.place.step, 0)  # the start page stays open
        self._work = work
        self.revision += 1
        self.on_change()

    def type_in(self, cell: Cell, text: str, is_finished: bool, page: int = 0) -> None:
        """Every key is kept, and a cell's keys are undone together."""
        sheet = self._work.sheet(page)
        typed = sheet.with_texts({cell: text}, typing=None if is_finished else cell)
        self.change(self._work.with_sheet(typed, page), "typing", continues=sheet.typing == cell)

    def finish_typing(self, page: int = 0) -> None:
        finished = self._work.with_sheet(self._work.sheet(page).finished(), page)
        self.change(finished, "typing", continues=True)

    def drop_editor_text(self) -> None:
        """It is being applied, so one undo is to bring back the work as it was before it."""
        work = self._work
        while self.done and self.done[-1].after.editor:
            work = self.done.pop().before
        self.undone.clear()
        self._become(replace(work, editor=None))

    @property
    def instance(self) -> Instance:
        return self._work.instance

    @property
    def timeline(self) -> Timeline:
        return _timeline_of(self.instance)

    @property
    def title(self) -> str:
        return display_title(self.instance.title) or Path(self._origin.name).name or _("Untitled")

    def is_on_example(self, name: str) -> bool:
        return self.instance == _example(name)

    @property
    def is_default_example(self) -> bool:
        is_example = any(map(self.is_on_example, (OPENING_EXAMPLE, ARTICLE_EXAMPLE)))
        return is_example and not self._work.sheets

    @property
    def is_edited(self) -> bool:
        return fingerprint(self.instance) != self._origin.instance

    @property
    def has_unsaved_answers(self) -> bool:
        sheet = self._work.sheet().finished()
        differs = self._work.answers != self._origin.answers or sheet.parse_errors(self.instance)
        return bool(sheet.cells and differs)

    @property
    def has_unsaved_trial(self) -> bool:
        work = self._work
        return bool(work.trial) and fingerprint(work.tried_instance) != self._origin.trial

    @property
    def is_unsaved(self) -> bool:
        """Whether it has something that no file of the user's has."""
        is_changed = self.is_edited or self.has_unsaved_answers or self.has_unsaved_trial
        return is_changed or self._work.editor is not None


@lru_cache
def _example(name: str) -> Instance:
    return load(examples()[name])
