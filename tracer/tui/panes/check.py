"""The Check screen: the shared sheet, its chart, and the ways on from its first error."""

from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar

from rich.text import Text
from textual.binding import BindingType

from tracer.checking.answer import FIELDS, RowName
from tracer.checking.feedback.causes import Cause
from tracer.course.practice.mistake_tracking import SheetTracker
from tracer.course.practice.targeted_instances import draw_example_instance
from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.keys import Action, Key, bindings
from tracer.tui.panes.sheet_editor import SheetEditor
from tracer.tui.widgets.grid import Grid
from tracer.views.charts.student_gantt import MIN_WIDTH_SIDE_BY_SIDE, half_width, no_chart_message
from tracer.views.marking.marked_sheet import score_line
from tracer.views.terminal.key_names import shortcut_label
from tracer.views.terminal.layout import side_by_side, wrap_text


class CheckPane(SheetEditor):
    OWN_KEYS: ClassVar[list[Key]] = [
        Key(
            "chart",
            "c",
            [Action("c", "chart")],
            N_("draw the schedule that your numbers describe"),
            N_("chart"),
        ),
        Key(
            "show_error",
            "g",
            [Action("g", "show_error")],
            N_("open the stepper at the first error"),
            N_("to error"),
        ),
        Key(
            "rounds",
            "r",
            [Action("r", "rounds")],
            N_("show or hide V and L after each sort"),
            N_("rounds"),
            4,
        ),
        Key(
            "clear_sheet",
            shortcut_label("L"),
            [Action("ctrl+l", "clear_sheet")],
            N_("clear the sheet"),
            N_("clear"),
            2,
        ),
        Key("undo", "u", [Action("u ctrl+z", "undo")], N_("bring back the sheet that you cleared")),
    ]
    CAUSE_KEYS: ClassVar[list[Key]] = [
        Key(
            "lesson",
            "h",
            [Action("h", "lesson")],
            N_("open the lesson about the cause"),
            N_("lesson"),
            -1,
        ),
        Key(
            "fresh",
            "n",
            [Action("n", "fresh")],
            N_("try a fresh instance on which that mistake would show"),
            N_("retry"),
            -1,
        ),
    ]
    KEYS: ClassVar[list[Key]] = [*Grid.KEYS, *OWN_KEYS]
    BINDINGS: ClassVar[list[BindingType]] = bindings([*OWN_KEYS, *CAUSE_KEYS])

    def __init__(self, session: Session) -> None:
        self.session = session
        self.tracker = SheetTracker(session.mistakes, is_for_this_instance=not session.edited)
        fields = [*FIELDS, "rounds"] if session.sheet.has_rounds else list(FIELDS)
        super().__init__(session.instance, session.sheet, fields)

    @property
    def causes(self) -> Sequence[Cause]:
        return self.report.causes if self.report else ()

    def active_keys(self) -> list[Key]:
        if not self.causes:
            return self.KEYS
        # The first keys are the last to leave a narrow footer.
        return [*self.OWN_KEYS, *self.CAUSE_KEYS, *Grid.KEYS]

    def mark(self) -> None:
        """The score of a wrong sheet stands in the border, to leave the explanation more room."""
        super().mark()
        self.tracker.record_causes(self.causes)
        self.warn(self.session.mistakes.take_messages())
        self.below.border_title = None
        if self.report and not self.report.correct:
            self.below.border_title = Text(score_line(self.report))

    def feedback(self, width: int, height: int) -> Iterable[Text]:
        """With the chart under the words or beside them, where there is room for it."""
        words = list(super().feedback(width, height))
        if not self.chart or not self.chart.panels:
            return words
        chart = self.chart.lines(width)
        if len(words) + len(chart) < height:
            return [*words, Text(), *chart]
        if width < MIN_WIDTH_SIDE_BY_SIDE:
            return words
        half = half_width(width)
        chart = self.chart.lines(half)
        if len(chart) > height:  # the true one is then left to the key
            chart = self.chart.draw_panel(self.chart.panels[0], half)
        return side_by_side(super().feedback(half, height), chart, at=width - half)

    def verdict(self, width: int) -> Iterable[Text]:
        if self.report is None:
            yield Text()
            advice = _(
                "Type your hand calculation, with Enter after each number, or paste a row. Any part"
                " of it will do; the length alone goes in the last cell of U. Enter passes over"
                " row A, which you may leave out; ↑ and ↓ reach it."
            )
            yield from wrap_text(advice, width)
            yield Text()
            yield from wrap_text(
                _("For your own variant, press e to type its data, or o to open its file."), width
            )
        yield from super().verdict(width)

    def action_rounds(self) -> None:
        name, column = self.row_name(), self.grid.column
        self.fields = list(FIELDS) if "rounds" in self.fields else [*FIELDS, "rounds"]
        self.redraw()
        self.grid.go_to(self.row_numbers()[RowName(name.field)], column)

    def action_show_error(self) -> None:
        self.mark()
        if self.report and self.report.error_index is not None:
            self.session.index = self.report.error_index
            self.post_message(self.Switch("step"))
            self.notify(_("Esc returns to your sheet."), timeout=3, markup=False)
        else:
            self.notify(_("There is no error to show."), markup=False)

    def action_lesson(self) -> None:
        def open_lesson(cause: Cause) -> None:
            self.post_message(self.LessonRequested(cause.id))

        self.choose_cause(_("A lesson on which cause?"), open_lesson)

    def action_fresh(self) -> None:
        def draw(cause: Cause) -> None:
            if cause.id not in self.session.mistakes.unmastered():
                self.session.mistakes.record_mistakes([cause])
            tab = "check" if cause.is_notation else "practice"  # only a sheet has a notation
            self.post_message(self.NewInstanceRequested(draw_example_instance(cause.id), tab))

        self.choose_cause(_("A fresh instance for which cause?"), draw)

    def choose_cause(self, question: str, then: Callable[[Cause], None]) -> None:
        from tracer.tui.dialogs.cause_picker import CausePicker

        self.mark()
        if not self.causes:
            self.notify(_("No known mistake is named for this sheet."), markup=False)
        elif len(self.causes) == 1:
            then(self.causes[0])
        else:
            dialog = CausePicker(question, self.causes)
            self.app.push_screen(dialog, lambda cause: then(cause) if cause else None)

    def action_chart(self) -> None:
        from tracer.tui.dialogs.student_chart_page import StudentChartPage

        self.mark()
        if self.chart and self.chart.panels:
            self.app.push_screen(StudentChartPage(self.chart))
        else:
            self.notify(no_chart_message(), markup=False)

    def action_clear_sheet(self) -> None:
        if self.sheet.clear():
            self.redraw()
            self.grid.go_to(self.grid.row_after(-1) or 0, 0)
            self.notify(_("The sheet is cleared. Press u to bring it back."), markup=False)

    def action_undo(self) -> None:
        if self.sheet.undo_clearing():
            self.app.clear_notifications()
            if self.sheet.has_rounds:
                self.fields = [*FIELDS, "rounds"]
            self.redraw()
