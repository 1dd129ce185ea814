"""One lesson from its opening to its score."""

from collections.abc import Callable, Iterable
from contextlib import suppress
from pathlib import Path
from typing import Any

from rich.text import Text
from textual import on
from textual.app import ComposeResult
from textual.message import Message
from textual.widget import Widget

from tracer.course.lessons.catalogue import LessonSummary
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
from tracer.errors import InputError
from tracer.language import _, ngettext
from tracer.tui.dialogs.dialog import Menu
from tracer.tui.lessons.screen_tasks import ExercisePane, PredictPane, ReorderPane, WatchPane
from tracer.tui.lessons.sheet_tasks import HandInPane, SheetPane, SpotPane
from tracer.tui.lessons.task_pane import TaskPane
from tracer.tui.lessons.text_tasks import ChoosePane, ReadPane, TextPane
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import Footer
from tracer.views.steps.worked_solution import durations_and_m
from tracer.views.terminal.colours import ACCENT, BAD, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text
from tracer.views.terminal.markdown import markdown_lines
from tracer.work.session import Session

_LOOK_EVERY = 0.5  # seconds, for an edit of the lesson's file
_PANES: dict[type, Callable[[Any], Pane]] = {
    ReadTask: ReadPane,
    PredictTask: PredictPane,
    ChooseTask: ChoosePane,
    SpotTask: SpotPane,
    ReorderTask: ReorderPane,
}


class Player(Pane):
    """Shows the open page of a lesson, and turns the pages."""

    DEFAULT_CLASSES = "-container"

    class Closed(Message):
        pass

    class Finished(Message):
        """Every task is done."""

    def __init__(self, run: Playthrough, summary: LessonSummary, session: Session) -> None:
        """`session` has what is typed on the lesson's sheets."""
        super().__init__()
        self.run, self.summary, self.session = run, summary, session
        self.error = ""  # in the lesson's file, since it was last saved
        self.version = self.file_version()
        self.pane = self.make_pane()

    def compose(self) -> ComposeResult:
        yield self.pane

    def on_mount(self) -> None:
        self.set_interval(_LOOK_EVERY, self.reload_if_edited)

    def file_version(self) -> list[tuple[int, int]] | None:
        """Of the lesson's file, and those of its instances."""
        if self.summary.instance is None:
            with suppress(OSError):
                paths = [self.summary.path, *filter(Path.exists, self.run.lesson.files)]
                statuses = map(Path.stat, paths)
                return [(status.st_mtime_ns, status.st_size) for status in statuses]
        return None

    async def reload_if_edited(self) -> None:
        """Not behind a dialog or another screen, from which the new page would take the keys."""
        is_in_view = self.screen.is_active and self.has_focus_within
        if not is_in_view or self.file_version() in (None, self.version):
            return
        self.version = self.file_version()
        try:
            self.run.reload(self.summary.read(self.run.lesson.seed, self.run.lesson.revision))
            self.error, self.version = "", self.file_version()
        except InputError as error:
            self.error = str(error)
        await self.show_page()
        self.post_message(self.Changed())  # the page's own stops here, where this timer runs

    def error_lines(self, width: int) -> Iterable[Text]:
        yield from wrap_text(_("Fix this in the file, and save it again."), width, "bold")
        for line in self.error.split("\n"):
            yield from wrap_text(line, width, BAD)

    def waiting_lines(self, width: int) -> Iterable[Text]:
        yield from self.task_pane.task_lines("", width)
        message = _(
            "This task may show the answer to task {number}, which you skipped. Press Enter to do"
            " that one first, or Esc to skip this one too."
        )
        yield from wrap_text(message.format(number=self.run.skipped_question), width, NOTE)

    def make_pane(self) -> Pane:
        task = self.run.task
        pane: Pane
        if self.error:
            pane = TextPane(self.error_lines)
        elif task is None:
            pane = TextPane(self.opening if self.run.page == 0 else self.ending)
        elif self.run.skipped_question:
            pane = TextPane(self.waiting_lines)
        elif isinstance(task, WatchTask):
            pane = WatchPane(task, self.run.lesson.asks_about(task.timeline.instance))
        elif isinstance(task, SheetTask):
            make = HandInPane if task.is_exam else SheetPane
            pane = make(task, self.run, self.session)
        else:
            pane = _PANES[type(task)](task)
        assert isinstance(pane, TaskPane)
        pane.place = (self.run.page, len(self.run.lesson.tasks))
        return pane

    @property
    def task_pane(self) -> TaskPane:
        assert isinstance(self.pane, TaskPane)
        return self.pane

    def footer(self) -> Footer:
        if self.error:
            return {"leave": _("lessons")}
        if self.run.skipped_question:
            return {"next": _("back"), "leave": _("skip or leave")}
        keys = {"next": _("go on")} if self.task_pane.is_done else self.pane.footer()
        if self.run.task and self.run.task.hints:
            keys = keys | {"hint": _("hint")}
        return keys | {"leave": _("skip or leave") if self.run.task else _("lessons")}

    def focus_target(self) -> Widget:
        return self.pane.focus_target()

    def leave(self) -> None:
        self.pane.leave()

    def redraw(self) -> None:
        self.pane.redraw()

    @on(Pane.Changed)
    def record_credit(self) -> None:
        credit = self.task_pane.credit
        if credit is None:
            self.run.cap_credit(self.task_pane.max_credit)
        elif self.run.page in self.run.unfinished_pages:
            self.run.complete_task(credit)
        if not self.run.unfinished_pages:
            self.post_message(self.Finished())
        self.warn(self.run.progress.take_messages())

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if self.error:
            return action == "leave"
        if action in ("back", "previous_task") and self.run.page == 0:
            return False
        if action in ("next", "back"):
            return self.task_pane.is_done
        return True

    async def do_next(self) -> None:
        is_at_the_end = self.run.page > len(self.run.lesson.tasks) and not self.run.unfinished_pages
        if is_at_the_end and self.run.mistake and not isinstance(self.pane, ExercisePane):
            await self.show_pane(ExercisePane(self.run.mistake.id))
            return
        if page := self.run.skipped_question:
            await self.turn_page(page - self.run.page)
            return
        credit = self.task_pane.credit
        self.run.complete_task(1 if credit is None else credit)  # reading earns it too
        await self.turn_page(1)

    async def do_skip_task(self) -> None:
        await self.turn_page(1)

    async def do_previous_task(self) -> None:
        await self.turn_page(-1)

    do_back = do_previous_task

    def do_leave(self) -> None:
        if self.run.task is None or self.error:
            self.close()
            return
        items: dict[str, Callable[[], object]] = {}
        if isinstance(self.pane, HandInPane) and not self.pane.is_done:
            items[_("Hand the sheet in")] = self.pane.do_hand_in
        items[_("Skip this task")] = self.do_skip_task
        items[_("Go back a task")] = self.do_previous_task
        items[_("Leave the lesson; my place is kept")] = self.close
        self.app.push_screen(Menu(_("What next?"), items))

    async def turn_page(self, by: int) -> None:
        if self.run.turn_page(by):
            await self.show_page()
        else:
            self.close()

    async def show_page(self) -> None:
        await self.show_pane(self.make_pane())

    async def show_pane(self, pane: Pane) -> None:
        old, self.pane = self.pane, pane
        old.display = False
        await self.mount(self.pane)
        self.enter()
        await old.remove()

    def close(self) -> None:
        self.run.close()
        self.warn(self.run.progress.take_messages())
        self.post_message(self.Closed())

    def opening(self, width: int) -> Iterable[Text]:
        lesson = self.run.lesson
        yield from wrap_text(str(lesson.title), width, f"bold {ACCENT}")
        yield from wrap_text(str(lesson.goal), width, "italic")
        yield Text()
        yield from markdown_lines(str(lesson.text), width)
        yield Text()
        yield from durations_and_m(lesson.instance, width)

    def ending(self, width: int) -> Iterable[Text]:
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
        if run.mistake:
            failed = _(
                "Score {score}, but this attempt does not pass. Your errors fit a mistake of"
                " method: {title}."
            ).format(title=_(run.mistake.title), **scores)
            yield from wrap_text(failed, width, f"bold {NOTE}")
            yield from wrap_text(_(run.mistake.advice), width)
            if rivals := "; ".join(_(mistake.title) for mistake in run.rival_mistakes):
                yield from wrap_text(_("Or it may be: {title}.").format(title=rivals), width)
            yield Text()
            yield from wrap_text(_("Press Enter for a short exercise on it."), width)
            return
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
        yield from wrap_text(_("Press Enter to choose the next lesson."), width)
