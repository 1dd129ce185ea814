"""One lesson from its opening to its score."""

from collections.abc import Callable, Iterable
from typing import Any, ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType
from textual.message import Message

from tracer.course.lessons.lesson import (
    ChooseTask,
    PredictTask,
    ReadTask,
    ReorderTask,
    SheetTask,
    SpotTask,
    WatchTask,
)
from tracer.course.lessons.playthrough import Playthrough
from tracer.course.lessons.progress import PASS_MARK, is_passing
from tracer.language import N_, _, ngettext
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.lessons.screen_tasks import PredictPane, ReorderPane, WatchPane
from tracer.tui.lessons.sheet_tasks import HandInPane, SheetPane, SpotPane
from tracer.tui.lessons.task_messages import CreditReduced, NextTaskRequested, TaskSolved
from tracer.tui.lessons.text_tasks import ChoosePane, ReadPane, TextPane
from tracer.tui.panes.pane import Pane
from tracer.views.steps.worked_solution import durations_and_m
from tracer.views.terminal.colours import ACCENT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text
from tracer.views.terminal.markdown import markdown_lines

_PANES: dict[type, Callable[[Any], Pane]] = {
    ReadTask: ReadPane,
    WatchTask: WatchPane,
    PredictTask: PredictPane,
    ChooseTask: ChoosePane,
    SpotTask: SpotPane,
    ReorderTask: ReorderPane,
}


class Player(Pane, can_focus=False):
    """Shows the open page of a run."""

    KEYS: ClassVar[list[Key]] = [
        Key(
            "task",
            "b n",
            [
                Action("b", "turn(-1)", N_("go back a task")),
                Action("n", "turn(1)", N_("skip this task")),
            ],
            N_("go back a task, or skip this one"),
            N_("back/skip"),
        ),
        Key(
            "close",
            "Esc",
            [Action("escape", "close")],
            N_("go to the list of lessons; your place is kept"),
            N_("lessons"),
        ),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    class Closed(Message):
        pass

    def __init__(self, run: Playthrough) -> None:
        super().__init__()
        self.run = run
        self.pane = self.make_pane()

    def compose(self) -> ComposeResult:
        yield self.pane

    def make_pane(self) -> Pane:
        task = self.run.task
        if task is None:
            return TextPane(self.opening if self.run.page == 0 else self.ending)
        if isinstance(task, SheetTask):
            make = HandInPane if task.is_exam else SheetPane
            return make(task, self.run.sheet_attempt())
        return _PANES[type(task)](task)

    def active_keys(self) -> list[Key]:
        return [*self.pane.active_keys(), *self.KEYS]

    def enter(self) -> None:
        self.pane.enter()

    def leave(self) -> None:
        self.pane.leave()

    def redraw(self) -> None:
        self.pane.redraw()

    def show_save_errors(self) -> None:
        for message in self.run.progress.take_messages():
            self.notify(message, severity="warning", timeout=10, markup=False)

    def on_task_solved(self, message: TaskSolved) -> None:
        if message.pane is self.pane:
            self.run.complete_task(message.credit)
            self.show_save_errors()

    def on_credit_reduced(self, message: CreditReduced) -> None:
        if message.pane is self.pane:
            self.run.cap_credit(message.max_credit)
            self.show_save_errors()

    async def on_next_task_requested(self, message: NextTaskRequested) -> None:
        if message.pane is self.pane:  # and not Enter pressed twice
            await self.action_turn(1)

    async def action_turn(self, by: int) -> None:
        if not self.run.turn_page(by):
            self.action_close()
            return
        old, self.pane = self.pane, self.make_pane()
        old.display = False
        await self.mount(self.pane)
        self.pane.enter()
        old.remove()
        self.post_message(self.Changed())

    def action_close(self) -> None:
        self.run.close()
        self.show_save_errors()
        self.post_message(self.Closed())

    def opening(self, width: int, height: int) -> Iterable[Text]:
        lesson = self.run.lesson
        yield from wrap_text(str(lesson.title), width, f"bold {ACCENT}")
        yield from wrap_text(str(lesson.goal), width, "italic")
        yield Text()
        yield from markdown_lines(str(lesson.text), width)
        yield Text()
        yield from durations_and_m(lesson.instance, width)

    def ending(self, width: int, height: int) -> Iterable[Text]:
        yield from wrap_text(str(self.run.lesson.title), width, f"bold {ACCENT}")
        yield Text()
        if count := len(self.run.unfinished_pages):
            skipped = ngettext(
                "You skipped {count} task. Press Enter to return to it.",
                "You skipped {count} tasks. Press Enter to return to the first.",
                count,
            )
            yield from wrap_text(skipped.format(count=count), width, NOTE)
            return
        run = self.run
        scores = {"score": f"{run.score:.0%}", "best": f"{run.best_score:.0%}", "mark": PASS_MARK}
        if is_passing(run.score):
            passed = _("Lesson passed. Score {score}; your best is {best}.")
            yield from wrap_text(f"✓ {passed.format(**scores)}", width, f"bold {GOOD}")
        else:
            seen = _("Lesson seen. Score {score}; your best is {best}. A pass takes {mark}%.")
            yield from wrap_text(seen.format(**scores), width, f"bold {NOTE}")
        yield Text()
        if run.lesson.recap:
            yield Text(_("What to remember"), "bold")
            for point in run.lesson.recap:
                bullet = "- " if len(run.lesson.recap) > 1 else ""
                yield from markdown_lines(f"{bullet}{point}", width)
            yield Text()
        yield from wrap_text(_("Press Enter for the list of lessons."), width)
