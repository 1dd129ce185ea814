"""The tasks that are played on a sheet: filling it in, handing it in, and finding its error."""

from collections.abc import Iterable, Iterator

from rich.text import Text
from textual import events
from textual.app import ComposeResult

from tracer.checking.answer import REQUIRED_FIELDS
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.lessons.attempts import Hints, SpotAttempt
from tracer.course.lessons.lesson import SheetTask, SpotTask, Task
from tracer.course.lessons.playthrough import Playthrough
from tracer.language import _
from tracer.tui.dialogs.dialog import Menu
from tracer.tui.lessons.task_pane import TaskPane, UndoCommands, done_lines, hint_lines
from tracer.tui.panes.sheet_editor import SheetEditor
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.grid import Grid
from tracer.views.terminal.colours import BAD, GOOD
from tracer.views.terminal.layout import wrap_text
from tracer.work.session import Change, Session
from tracer.work.sheet import Sheet
from tracer.work.values import Work


class SheetTaskPane(SheetEditor, TaskPane):
    lesson_task: Task

    @property
    def hides_marks(self) -> bool:
        return False

    def compose(self) -> ComposeResult:
        yield Panel(lambda width: self.task_lines(self.lesson_task.text, width)).add_class("text")
        yield from super().compose()

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "chart" or not self.hides_marks

    def mark(self) -> None:
        super().mark()
        if self.hides_marks:
            self.grid.marks = {at: mark for at, mark in self.grid.marks.items() if mark[0] == "?"}
        if self.is_done:
            self.grid.passes_enter_on = True

    def question_lines(self, width: int) -> list[Text]:
        return [] if self.is_done else super().question_lines(width)


class SheetPane(SheetTaskPane, UndoCommands):
    """Undo reaches the sheet's text alone. What was marked wrong is in the progress."""

    def __init__(self, task: SheetTask, run: Playthrough, session: Session) -> None:
        super().__init__(session, task.timeline.instance, task.rows, run.page, task.given)
        self.lesson_task, self.run = task, run
        self.hints = Hints(task)
        self.explains = False
        self.go_on_after_the_last_entry()
        self.earned: float | None = None

    @property
    def credit(self) -> float | None:
        return self.earned

    @property
    def cells(self) -> int:
        return len(self.grid.open_cells)

    @property
    def max_credit(self) -> float:
        """Hints are free, but for the last of several, which is the solution."""
        return 1 if self.hints.max_credit() else 0

    def footer(self) -> Footer:
        return super().footer() | {"hint": _("hint")}

    def mark(self) -> None:
        super().mark()
        report = self.report
        if not report or self.is_done or self.hides_marks or self.sheet.typing:
            return
        ever_wrong = self.run.record_marks(report, self.page)
        if report.correct and report.given == self.cells:
            self.earned = 1 - ever_wrong / self.cells
            self.grid.passes_enter_on = True

    def shows(self, change: Change) -> bool:
        return self.page in change.pages

    def verdict(self, width: int) -> Iterable[Text]:
        if self.is_done:
            return [*hint_lines(self.hints, width), *done_lines(width)]
        if self.explains:  # what was asked for last comes first
            return [*super().verdict(width), *hint_lines(self.hints, width)]
        if self.report is None or self.report.correct:
            return [*hint_lines(self.hints, width), *super().verdict(width)]
        advice = _("Fix the first ✗. Press h for a hint, and again to see that step worked.")
        return [*hint_lines(self.hints, width), *wrap_text(advice, width, BAD)]

    def do_hint(self) -> None:
        """The working of the first error comes before the later hints, which may cost the mark."""
        error = self.report.first_error if self.report and not self.hides_marks else None
        if error and self.hints.taken and not self.explains:
            self.explains = True
            self.go_to(error.cell)
        else:
            self.explains = not self.hints.take()
        self.below.redraw()
        self.below.reveal()


class HandInPane(SheetPane):
    """Nothing is marked until the sheet is handed in."""

    def __init__(self, task: SheetTask, run: Playthrough, session: Session) -> None:
        super().__init__(task, run, session)
        self.earned = run.credits.get(str(run.page))

    @property
    def hides_marks(self) -> bool:
        return not self.is_done

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "hand_in":
            return not self.is_done
        return super().check_action(action, parameters)

    def footer(self) -> Footer:
        return {"next": _("hand in")} if self.grid.is_at_the_end else super().footer()

    def verdict(self, width: int) -> Iterator[Text]:
        yield from hint_lines(self.hints, width)
        if not self.is_done:
            advice = _("To hand the sheet in, press Enter on its last cell, or Esc.")
            yield from wrap_text(advice, width, "bold")
            return
        earned = _("Handed in. Entries that earned their mark: {earned} of {cells}.")
        marks = round((self.earned or 0) * self.cells, 2)
        yield from wrap_text(earned.format(earned=f"{marks:g}", cells=self.cells), width, "bold")
        yield from SheetEditor.verdict(self, width)

    def do_hint(self) -> None:
        if self.hints.taken and not self.is_done:
            self.notify(_("There are no more hints until the sheet is handed in."))
        else:
            super().do_hint()

    def on_grid_ended(self) -> None:
        self.do_hand_in()

    def do_hand_in(self) -> None:
        self.finish_typing()
        text = ""
        if blanks := self.cells - (self.report.given if self.report else 0):
            text = _("Cells without a number: {count}. They earn nothing.").format(count=blanks)
        self.app.push_screen(Menu(_("Are you sure?"), {_("Hand in"): self.hand_in}, text))

    def hand_in(self) -> None:
        """As in a class: right and carried entries earn their marks, and blanks earn nothing."""
        self.earned = 0
        if self.report:
            self.earned = round(self.report.earned, 2) / self.cells
            self.run.hand_in(self.report)
        self.mark()


class _ReadOnlyGrid(Grid):
    """Its cursor appears with the first arrow or click, so a spare Enter picks no cell."""

    passes_enter_on = True
    shows_cursor = False

    def move(self, down: int, across: int) -> bool:
        if self.shows_cursor:
            return super().move(down, across)
        self.shows_cursor = True
        self.redraw()
        return True

    def on_mouse_down(self) -> None:
        self.shows_cursor = True

    def type_key(self, event: events.Key) -> bool:
        return False

    def type(self, text: str) -> None:
        """The sheet is somebody else's."""

    def on_paste(self, event: events.Paste) -> None:
        event.prevent_default()


class SpotPane(SheetTaskPane):
    def __init__(self, task: SpotTask) -> None:
        instance = task.timeline.instance
        work = Work(instance).with_sheet(Sheet.of(task.sheet, instance.n))
        super().__init__(Session(work), instance, REQUIRED_FIELDS)
        self.lesson_task, self.attempt = task, SpotAttempt(task)
        self.reply = ""

    def make_grid(self) -> Grid:
        return _ReadOnlyGrid(self.grid_rows())

    @property
    def credit(self) -> float | None:
        return self.attempt.credit

    @property
    def max_credit(self) -> float:
        return self.attempt.max_credit

    @property
    def hides_marks(self) -> bool:
        return not self.is_done

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action == "next":
            return not self.is_done
        return super().check_action(action, parameters)

    def footer(self) -> Footer:
        return {"left right up down": _("cell"), "next": _("this one"), "hint": _("hint")}

    def do_next(self) -> None:
        if self.grid.shows_cursor:
            self.reply = self.attempt.pick(self.cursor)
            self.mark()
            self.below.reveal()
        else:
            self.notify(_("Choose a cell with the arrows first, and then press Enter."))

    def do_hint(self) -> None:
        self.attempt.hints.take()
        self.mark()
        self.below.reveal()

    def verdict(self, width: int) -> Iterator[Text]:
        if not self.is_done:
            request = _("This sheet has a mistake. Go to its first wrong entry, and press Enter.")
            yield from wrap_text(request, width, "bold")
            yield from hint_lines(self.attempt.hints, width)
            yield from wrap_text(f"✗ {self.reply}", width, BAD) if self.reply else ()
            return
        mistake = MISTAKES_BY_ID.get(self.attempt.task.mistake_id)
        cause = _("The mistake in this sheet: {title}. Its author would get this report:").format(
            title=_(mistake.title) if mistake else _("a slip in one sum")
        )
        mark, style = ("✓", GOOD) if self.attempt.is_found else ("✗", BAD)
        yield from hint_lines(self.attempt.hints, width)
        yield from wrap_text(f"{mark} {self.reply} {cause}", width, style)
        yield from super().verdict(width)
