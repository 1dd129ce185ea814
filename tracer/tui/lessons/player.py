"""One lesson from its opening to its score."""

from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.message import Message

from tracer.course.lessons.lesson import Choose, Lesson, Predict, Read, Reorder, Sheet, Watch
from tracer.course.lessons.progress import Progress, Record
from tracer.language import N_, _, ngettext
from tracer.tui.keys import Key, bindings
from tracer.tui.lessons.embedded import Attempt, PredictPane, ReorderPane, SheetPane, WatchPane
from tracer.tui.lessons.reading import ChoosePane, Page, ReadPane
from tracer.tui.lessons.turn import Left, Solved
from tracer.tui.panes.pane import Pane
from tracer.views.markdown import markdown_lines
from tracer.views.palette import ACCENT, GOOD, NOTE
from tracer.views.text import bands, wrapped
from tracer.views.worked import data_rows

_PANES: dict[type, Callable[[Any], Pane]] = {
    Read: ReadPane,
    Watch: WatchPane,
    Predict: PredictPane,
    Choose: ChoosePane,
    Reorder: ReorderPane,
}


class Player(Pane, can_focus=False):
    """Page 0 is the opening, pages 1 to n are the tasks, and then comes the score."""

    KEYS: ClassVar[list[Key]] = [
        Key(
            "b n",
            {"b": "turn(-1)", "n": "turn(1)"},
            N_("go back a task, or skip this one"),
            N_("back/skip"),
        ),
        Key(
            "Esc",
            {"escape": "close"},
            N_("go to the list of lessons; your place is kept"),
            N_("lessons"),
        ),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    class Closed(Message):
        pass

    def __init__(
        self, lesson: Lesson, key: str, progress: Progress, attempts: dict[int, Attempt]
    ) -> None:
        super().__init__()
        self.lesson, self.key, self.progress = lesson, key, progress
        self.attempts = attempts
        record = progress.record(key)
        self.page, self.credits = min(record.task, len(lesson.tasks)), dict(record.credits)
        self.pane = self.make_pane()

    def compose(self) -> ComposeResult:
        yield self.pane

    def make_pane(self) -> Pane:
        if self.page == 0:
            return Page(self.opening)
        if self.page > len(self.lesson.tasks):
            return Page(self.ending)
        task = self.lesson.tasks[self.page - 1]
        if isinstance(task, Sheet):
            return SheetPane(task, self.attempts.setdefault(self.page, Attempt()))
        return _PANES[type(task)](task)

    def keys_on_offer(self) -> list[Key]:
        return [*self.pane.keys_on_offer(), *self.KEYS]

    def enter(self) -> None:
        self.pane.enter()

    def leave(self) -> None:
        self.pane.leave()

    def redraw(self) -> None:
        self.pane.redraw()

    @property
    def left_out(self) -> list[int]:
        return [
            page for page in range(1, len(self.lesson.tasks) + 1) if str(page) not in self.credits
        ]

    @property
    def score(self) -> float:
        questions = [page for page, task in enumerate(self.lesson.tasks, 1) if task.is_question]
        earned = sum(self.credits.get(str(page), 0) for page in questions)
        return earned / len(questions) if questions else 1.0

    def save(self, page: int) -> None:
        """A finished lesson opens afresh the next time."""
        record = (
            Record(True, self.score)
            if not self.left_out
            else Record(False, 0, page, dict(self.credits))
        )
        self.progress.save(self.key, record)
        for message in self.progress.take_messages():
            self.notify(message, severity="warning", timeout=10, markup=False)

    def on_solved(self, message: Solved) -> None:
        if message.pane is self.pane and 1 <= self.page <= len(self.lesson.tasks):
            self.credits[str(self.page)] = max(message.credit, self.credits.get(str(self.page), 0))
            self.save(self.page + 1)

    async def on_left(self, message: Left) -> None:
        if message.pane is self.pane:  # and not Enter pressed twice
            await self.action_turn(1)

    async def action_turn(self, by: int) -> None:
        page = max(self.page + by, 0)
        if page > len(self.lesson.tasks) + 1:
            if not self.left_out:
                self.action_close()
                return
            page = self.left_out[0]
        old, self.page = self.pane, page
        self.pane = self.make_pane()
        old.display = False
        await self.mount(self.pane)
        self.pane.enter()
        old.remove()
        self.post_message(self.Changed())

    def action_close(self) -> None:
        if self.page and self.left_out:
            self.save(self.page)
        self.post_message(self.Closed())

    def opening(self, width: int, height: int) -> Iterable[Text]:
        lesson = self.lesson
        yield from wrapped(str(lesson.title), width, f"bold {ACCENT}")
        yield from wrapped(str(lesson.goal), width, "italic")
        yield Text()
        yield from markdown_lines(str(lesson.text), width)
        yield Text()
        yield from bands(data_rows(lesson.instance)[:4], width)
        yield Text(f"m = {lesson.instance.m}")

    def ending(self, width: int, height: int) -> Iterable[Text]:
        yield from wrapped(str(self.lesson.title), width, f"bold {ACCENT}")
        yield Text()
        if count := len(self.left_out):
            skipped = ngettext(
                "You skipped {count} task. Press Enter to return to it.",
                "You skipped {count} tasks. Press Enter to return to the first.",
                count,
            )
            yield from wrapped(skipped.format(count=count), width, NOTE)
            return
        scores = {
            "score": f"{self.score:.0%}",
            "best": f"{self.progress.record(self.key).score:.0%}",
        }
        yield from wrapped(
            "✓ " + _("Lesson done. Score {score}; your best is {best}.").format(**scores),
            width,
            f"bold {GOOD}",
        )
        yield Text()
        yield from wrapped(_("Press Enter for the list of lessons."), width)
