"""The tasks that are played on a sheet: filling it in, handing it in, and finding its error."""

from collections.abc import Iterable
from typing import ClassVar

from rich.text import Text
from textual import events, on
from textual.binding import BindingType
from textual.message import Message

from tracer.checking.answer import REQUIRED_FIELDS, Cell
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.course.lessons.attempts import Hints, SheetAttempt, SpotAttempt
from tracer.course.lessons.lesson import SheetTask, SpotTask
from tracer.files.editable_sheet import EditableSheet
from tracer.language import N_, _
from tracer.tui.dialogs.dialog import Confirm
from tracer.tui.keys import Action, Key, bindings, unlisted
from tracer.tui.lessons.task_messages import (
    NEXT_KEY,
    CreditReduced,
    NextTaskRequested,
    TaskSolved,
    brief,
    done_lines,
)
from tracer.tui.panes.practice import HINT_KEY
from tracer.tui.panes.sheet_editor import SheetEditor
from tracer.tui.widgets.grid import Grid
from tracer.views.terminal.colours import BAD, GOOD
from tracer.views.terminal.layout import wrap_text

_HAND_IN_KEY = Key(
    "hand_in", "d", [Action("d", "hand_in")], N_("hand the sheet in, to be marked"), N_("hand in")
)


class SheetTaskPane(SheetEditor):
    """Once the task is solved, Enter goes on."""

    BINDINGS: ClassVar[list[BindingType]] = [
        *bindings([HINT_KEY]),
        *bindings([NEXT_KEY], priority=True),
    ]
    solved = False
    hides_marks = False

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        return action != "proceed" or self.solved

    def action_proceed(self) -> None:
        self.post_message(NextTaskRequested(self))

    def mark(self) -> None:
        super().mark()
        if self.hides_marks:
            self.report = self.chart = None
            self.grid.marks = {at: mark for at, mark in self.grid.marks.items() if mark[0] == "?"}

    def full_report(self, width: int) -> list[Text]:
        lines = list(super().verdict(width))
        if self.report and self.chart and not self.report.correct:
            lines += [Text(), *self.chart.lines(width)]
        return lines


class SheetPane(SheetTaskPane):
    def __init__(self, task: SheetTask, attempt: SheetAttempt) -> None:
        super().__init__(task.timeline.instance, attempt.sheet, task.rows)
        self.sheet_task, self.attempt = task, attempt
        self.hints = Hints(task)
        self.explains = False

    @property
    def cells(self) -> int:
        return sum(row.length for row in self.grid.rows if not row.locked)

    def active_keys(self) -> list[Key]:
        return [NEXT_KEY] if self.solved else [*self.KEYS, HINT_KEY]

    def mark(self) -> None:
        super().mark()
        if self.report and not self.solved:
            credit = self.attempt.mark(self.report, self.cells)
            if credit is not None:
                self.solved = True
                self.post_message(TaskSolved(self, credit))

    def verdict(self, width: int) -> Iterable[Text]:
        if self.solved:
            return done_lines(width)
        wrong = self.report is not None and not self.report.correct
        if wrong and self.explains:
            return super().verdict(width)
        advice = _("Fix the first ✗. Press h for a hint, and again to see that step worked.")
        lines = brief(self.sheet_task, self.hints, width)
        return [
            *lines,
            Text(),
            *(wrap_text(advice, width, BAD) if wrong else super().verdict(width)),
        ]

    def action_hint(self) -> None:
        """After the author's hints comes the working of the first error."""
        self.explains = not self.hints.take()
        self.below.redraw()


class HandInPane(SheetPane):
    """Nothing is marked until the sheet is handed in."""

    BINDINGS: ClassVar[list[BindingType]] = bindings([_HAND_IN_KEY])

    def __init__(self, task: SheetTask, attempt: SheetAttempt) -> None:
        super().__init__(task, attempt)
        self.solved = attempt.earned is not None
        self.hides_marks = not self.solved

    def active_keys(self) -> list[Key]:
        return [NEXT_KEY] if self.solved else [_HAND_IN_KEY, *self.KEYS]

    def verdict(self, width: int) -> Iterable[Text]:
        if not self.solved:
            advice = _("Nothing is marked until you press d to hand the sheet in.")
            return [*brief(self.sheet_task, self.hints, width), *wrap_text(advice, width, "bold")]
        earned = _("Handed in. Entries that earned their mark: {earned} of {cells}.")
        earned = earned.format(earned=self.attempt.earned, cells=self.cells)
        return [*wrap_text(earned, width, "bold"), *self.full_report(width)]

    def action_hand_in(self) -> None:
        if self.solved:
            return
        answer = self.sheet.answer(self.instance, self.fields)
        given = [value for value in answer.cells(self.instance.n).values() if value is not None]
        if blanks := self.cells - len(given):
            question = _("Cells without a number: {count}. They earn nothing.").format(count=blanks)
            self.app.push_screen(Confirm(question, _("Hand in"), self.hand_in))
        else:
            self.hand_in()

    def hand_in(self) -> None:
        self.solved, self.hides_marks = True, False
        self.mark()
        self.post_message(TaskSolved(self, self.attempt.hand_in(self.report, self.cells)))


class _ReadOnlyGrid(Grid):
    BINDINGS: ClassVar[list[BindingType]] = bindings(unlisted({"enter": "pick", "space": "pick"}))

    class Picked(Message):
        pass

    def consume_key(self, event: events.Key) -> bool:
        return False

    def type(self, text: str) -> None:
        """The sheet is somebody else's."""

    def action_pick(self) -> None:
        self.post_message(self.Picked())


class SpotPane(SheetTaskPane):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "pick",
            "Enter",
            [Action("enter", "pick")],
            N_("say that this is the first wrong entry"),
            N_("choose"),
        ),
        Grid.KEYS[1]._replace(meaning=N_("choose a cell"), word=N_("cell")),
        HINT_KEY,
    ]

    def __init__(self, task: SpotTask) -> None:
        instance = task.timeline.instance
        super().__init__(instance, EditableSheet(task.sheet, instance.n), REQUIRED_FIELDS)
        first_row = self.grid.row
        self.grid = _ReadOnlyGrid(self.grid_rows())
        self.grid.go_to(first_row, 0)
        self.spot, self.attempt = task, SpotAttempt(task)
        self.hides_marks = True
        self.reply = ""

    def active_keys(self) -> list[Key]:
        return [NEXT_KEY] if self.solved else self.KEYS

    def on_grid_pasted(self, message: Grid.Pasted) -> None:
        message.prevent_default()

    @on(_ReadOnlyGrid.Picked)
    def pick(self) -> None:
        if self.solved:
            return
        name = self.row_name()
        self.reply = self.attempt.pick(Cell(name.field, self.grid.column + 1))
        if self.attempt.credit is None:
            self.post_message(CreditReduced(self, self.attempt.max_credit))
        else:
            self.solved, self.hides_marks = True, False
            self.post_message(TaskSolved(self, self.attempt.credit))
        self.mark()

    def action_hint(self) -> None:
        if not self.solved:
            self.attempt.hints.take()
            self.post_message(CreditReduced(self, self.attempt.max_credit))
            self.below.redraw()

    def verdict(self, width: int) -> Iterable[Text]:
        if not self.solved:
            request = _("This sheet has a mistake. Go to its first wrong entry, and press Enter.")
            lines = [
                *wrap_text(request, width, "bold"),
                *brief(self.spot, self.attempt.hints, width),
            ]
            return lines + (wrap_text(f"✗ {self.reply}", width, BAD) if self.reply else [])
        mistake = MISTAKES_BY_ID.get(self.spot.mistake_id)
        cause = _("The mistake in this sheet: {title}. Its author would get this report:").format(
            title=_(mistake.title) if mistake else _("a slip in one sum")
        )
        mark, style = ("✓", GOOD) if self.attempt.is_found else ("✗", BAD)
        return [*wrap_text(f"{mark} {self.reply} {cause}", width, style), *self.full_report(width)]
