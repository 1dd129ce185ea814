"""What one copy of the app has open, and the ways from one piece of work to another."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import TYPE_CHECKING

from tracer.core.instance import Instance
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.errors import InputError
from tracer.language import _
from tracer.work import store
from tracer.work.earlier_formats import EarlierLessonSheets
from tracer.work.files import Opened
from tracer.work.recall import recall
from tracer.work.record import Record
from tracer.work.session import Change, Session
from tracer.work.store import Keeper
from tracer.work.values import Origin, Work, fingerprint

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary
    from tracer.course.lessons.playthrough import Playthrough


class Workspace:
    """The work that the screens share, the sheets of the open lesson, and the user's own data."""

    def __init__(self, lessons: list[LessonSummary] | None = None) -> None:
        self.mistakes = MistakeHistory()
        self.lessons = lessons  # in place of the course
        self.on_change: Callable[[], object] = lambda: None
        self._messages: list[str] = []
        self._start_afresh()

    def _start_afresh(self) -> None:
        self.forgetting = store.last_forgetting()
        self.keeper = self._watch(Keeper(Session.on_example()))
        self._lesson_keeper: Keeper | None = None
        self._left: dict[str, Keeper] = {}  # the works that were open here, by id
        # The ids of those that undo has left, each with how much was undone where it led.
        self._to_redo: list[tuple[str, int]] = []

    def _watch(self, keeper: Keeper) -> Keeper:
        keeper.session.on_change = lambda: self.on_change()
        return keeper

    @property
    def session(self) -> Session:
        return self.keeper.session

    def open(self, opened: Opened) -> Opened:
        """Work on this from now on, or on the work that was kept for it."""
        if opened.answer:
            self.session.change(self.session.work.with_sheet(opened.answer), "answer file")
            return opened
        self.keep()
        keys = {*opened.session.origin.keys}
        earlier = None
        if keys and not opened.record:
            records = (each for each in store.read_records() if keys & {*each.origin.keys})
            earlier = next(records, None)
        if earlier:
            opened = recall(opened, earlier)
        if self.keeper.has_failed:  # no list has it, so undo is the only way back to it
            opened.session.came_from = self.session.work.id
        self._to_redo = []
        keeper = Keeper(opened.session, opened.record.path if opened.record else None)
        # Merely looking at a file must not put it before the work that was typed later.
        keeper.waits_for_a_change = bool(earlier and opened.session.came_from and not opened.record)
        self._switch(keeper)
        return opened

    def start(self, instance: Instance) -> None:
        """A work of its own, which leaves the open one as it is."""
        self.open(Opened(Session(Work(instance), came_from=self.session.work.id)))

    def _switch(self, keeper: Keeper) -> None:
        self._left[self.session.work.id] = self.keeper
        self._left.pop(keeper.session.work.id, None)
        self.keeper = self._watch(keeper)
        self.on_change()

    def go_to_work(self, id: str) -> bool:
        """Whether it is still kept."""
        if id == self.session.work.id:
            return True
        self.keep()
        keeper = self._left.get(id)
        if id and not keeper:
            record = next((each for each in store.read_records() if each.work.id == id), None)
            keeper = record and Keeper(record.session(), record.path)
        if keeper:
            self._switch(keeper)
        return keeper is not None

    def undo(self) -> Change | Session | None:
        """The change that is taken back, or else the work that is returned to."""
        left = self.session
        if left.done:
            return left.undo()
        if not self.go_to_work(left.came_from):
            return None
        self._to_redo.append((left.work.id, len(self.session.undone)))
        return self.session

    def redo(self) -> Change | Session | None:
        if self._to_redo and len(self.session.undone) <= self._to_redo[-1][1]:
            id, _count = self._to_redo.pop()
            return self.session if self.go_to_work(id) else None
        return self.session.redo() if self.session.undone else None

    def recent_work(self) -> Iterator[Record]:
        """The latest first, without what is open here, and without repeats."""
        listed = [_contents(self.session.work, self.session.origin)]
        for record in store.read_records():
            if (contents := _contents(record.work, record.origin)) not in listed:
                listed.append(contents)
                yield record

    def open_lesson(
        self, summary: LessonSummary, run: Playthrough, record: Record | None
    ) -> Session:
        """The sheets of this attempt at a lesson: those of `record`, or else the latest."""
        self.close_lesson(is_over=False)
        key = fingerprint([run.key, run.lesson.edition, run.lesson.seed])
        attempts = [each for each in store.read_records() if each.origin.lesson == run.key]
        for ended in (each for each in attempts if key not in each.origin.keys):
            store.remove_record(ended.path)
        for each in [record, *attempts] if record else attempts:
            if key in each.origin.keys:
                self._lesson_keeper = self._watch(Keeper(each.session(), each.path))
                self.on_change()
                return self._lesson_keeper.session

        earlier, work = EarlierLessonSheets(), Work(run.lesson.instance)
        if run.is_resumed:
            for page, (sheet, wrong) in earlier.sheets(run.key).items():
                work = work.with_sheet(sheet, page)
                run.record_wrong(wrong, page)
        path = "" if summary.instance else str(summary.path.resolve())
        origin = Origin(path=path, lesson=run.key, keys=(key,)).holding(work)
        self._lesson_keeper = self._watch(Keeper(Session(work, origin)))
        session = self._lesson_keeper.session
        self.keep()
        if not self._lesson_keeper.has_failed:
            earlier.remove(run.key)
        self._messages += earlier.take_messages()
        return session

    def close_lesson(self, is_over: bool) -> None:
        """The sheets of an attempt that is over are deleted."""
        if self._lesson_keeper:
            self.keep()
        if is_over and self._lesson_keeper and self._lesson_keeper.path:
            store.remove_record(self._lesson_keeper.path)
        self._lesson_keeper = None

    @property
    def _keepers(self) -> list[Keeper]:
        return [self.keeper, self._lesson_keeper] if self._lesson_keeper else [self.keeper]

    @property
    def is_behind(self) -> bool:
        return any(keeper.is_behind for keeper in self._keepers)

    def keep(self) -> bool:
        """Whether the work is safe now."""
        if self.is_forgotten:
            return True
        was_new = any(keeper.path is None for keeper in self._keepers)
        for keeper in self._keepers:
            try:
                keeper.keep()
                keeper.has_failed = False
            except InputError as error:
                if not keeper.has_failed:
                    warning = _("Your work is not being kept. Press s to save it.")
                    self._messages.append(f"{warning} {error}")
                keeper.has_failed = True
        in_use = [keeper.path for keeper in self._keepers]
        for dropped in store.drop_the_oldest(in_use) if was_new else []:
            message = _("Only {count} pieces of work are kept. The oldest is dropped: {title}.")
            self._messages.append(message.format(count=store.MAX_RECORDS, title=dropped.title))
        return not self.sessions_at_risk

    @property
    def sessions_at_risk(self) -> list[Session]:
        """Those that are neither kept nor saved, of all that were open here."""
        keepers = [self.keeper, *self._left.values()]
        unkept = [keeper.session for keeper in keepers if keeper.has_failed]
        return [session for session in unkept if session.is_unsaved]

    def take_messages(self) -> list[str]:
        messages, self._messages = self._messages, []
        return messages

    @property
    def is_forgotten(self) -> bool:
        """Whether another copy has been told to forget the work."""
        return store.last_forgetting() not in (self.forgetting, "")

    def forget(self) -> None:
        """In every copy of the app. If another was told first, this one only follows it."""
        own_records = [keeper.path for keeper in self._keepers if keeper.path]
        try:
            if not self.is_forgotten:
                store.forget_all()
        except InputError as error:
            self._messages.append(str(error))
        for path in own_records:  # it may have been written again in that same moment
            store.remove_record(path)
        self._start_afresh()


def _contents(work: Work, origin: Origin) -> object:
    return replace(work, id="", practice=None), origin.path or origin.name, origin.lesson
