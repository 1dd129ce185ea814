"""Typing in a hand calculation, which is marked as it goes."""

from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType

from tracer.checking.answer import FIELDS, Cell, RowName, round_rows, round_sizes
from tracer.checking.causes import Cause
from tracer.checking.report import Report, check_answer
from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.course.practice.coach import SheetCoach
from tracer.course.practice.remedies import instance_showing
from tracer.errors import InputError
from tracer.files.pasting import paste
from tracer.files.typed_sheet import TypedSheet
from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.keys import Key, bindings
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.grid import Grid, GridRow
from tracer.tui.widgets.text_view import TextView
from tracer.views.marks import COLOURS, SYMBOLS, explanation, header_label, legend, score_line
from tracer.views.own_chart import LEAST_WIDTH_SIDE_BY_SIDE, OwnChart, half_of, nothing_to_draw
from tracer.views.palette import FAINT, GOOD, NOTE
from tracer.views.text import side_by_side, wrapped

_WIDEST_TEXT = 118


class Checking(Pane):
    """A grid with the given `fields`, among which may be `rounds`."""

    KEYS: ClassVar[list[Key]] = Grid.KEYS

    def __init__(self, instance: Instance, sheet: TypedSheet, fields: Sequence[str]) -> None:
        super().__init__()
        self.instance, self.sheet, self.fields = instance, sheet, list(fields)
        self.report: Report | None = None
        self.chart: OwnChart | None = None
        self.problem = ""
        self.grid = Grid(self.grid_rows())
        first_asked = self.grid.row_after(-1)
        self.grid.go_to(first_asked or 0, 0)
        self.described_row: int | None = None  # whose meaning is shown below the grid
        self.below = TextView(self.feedback, "feedback")

    def compose(self) -> ComposeResult:
        yield self.grid
        yield self.below

    def enter(self) -> None:
        self.screen.set_focus(self.grid, scroll_visible=False)
        self.redraw()

    def on_focus(self) -> None:
        self.screen.set_focus(self.grid, scroll_visible=False)

    def redraw(self) -> None:
        self.grid.corner = f"{header_label(by_job=True)} (m={self.instance.m})"
        self.grid.set_rows(self.grid_rows())
        self.grid.styles.height = len(self.grid.rows) + 1
        self.mark()

    def names(self) -> list[RowName]:
        """The rows to type in. The last round is the final V and L, if they are asked for."""
        names = [RowName(field) for field in FIELDS if field in self.fields]
        if "rounds" in self.fields:
            sizes = round_sizes(self.instance)
            names += round_rows(sizes[:-1] if "V" in self.fields else sizes)
        return sorted(names, key=lambda name: name.rank)

    def grid_rows(self) -> list[GridRow]:
        """The durations and the rows by job, and then under a header those by position."""
        instance, n = self.instance, self.instance.n

        def given(label: str, values: Iterable[object]) -> GridRow:
            return GridRow(label, list(map(str, values)), n, locked=True)

        def to_type(name: RowName) -> GridRow:
            cells, optional = self.sheet.row(name, n), FIELDS[name.field].optional
            return GridRow(name.label, cells, name.M or n, optional=optional)

        by_job = [given(symbol, getattr(instance, stage)) for stage, symbol in STAGES.items()]
        by_job += [to_type(name) for name in self.names() if name.by_job]
        by_position = [given("π", instance.order)] if is_reordered(instance) else []
        by_position += [to_type(name) for name in self.names() if not name.by_job]
        if not by_position:
            return by_job
        return [*by_job, GridRow.header(header_label(by_job=False), n), *by_position]

    def row_numbers(self) -> dict[RowName, int]:
        open_rows = [i for i, row in enumerate(self.grid.rows) if not row.locked]
        return dict(zip(self.names(), open_rows, strict=True))

    def row_name(self) -> RowName:
        return next(name for name, i in self.row_numbers().items() if i == self.grid.row)

    def on_grid_changed(self) -> None:
        self.mark()

    def on_grid_moved(self) -> None:
        """Only another row changes the words. Till then they stay scrolled and selected."""
        if self.grid.row != self.described_row:
            self.below.redraw()

    def mark(self) -> None:
        answer = self.sheet.answer(self.instance, self.fields)
        self.report = None if answer.is_blank else check_answer(self.instance, answer)
        self.chart = OwnChart(self.report) if self.report else None
        marks = {}
        if self.report:
            for entry in self.report.entries:
                marks[entry.cell] = (SYMBOLS[entry.verdict], COLOURS[entry.verdict])
        unreadable = self.sheet.unreadable(self.instance)
        for cell in unreadable:
            marks[cell] = ("?", f"bold {NOTE}")
        self.problem = next(iter(unreadable.values()), "")
        rows = self.row_numbers()
        self.grid.marks = {
            (rows[cell.row], cell.position - 1): mark
            for cell, mark in marks.items()
            if cell.row in rows
        }
        self.grid.redraw()
        self.below.redraw()
        self.post_message(self.Changed())

    def on_grid_pasted(self, message: Grid.Pasted) -> None:
        name, n = self.row_name(), self.instance.n
        cursor = Cell(name.field, self.grid.column + 1, name.M)
        try:
            texts, origin = paste(message.text, self.instance, self.names(), cursor)
        except InputError as error:
            self.notify(str(error), severity="warning", markup=False)
            return
        for cell, text in texts.items():
            self.sheet.row(cell.row, n)[cell.position - 1] = text
        self.sheet.skipped = list(origin.skipped)
        if origin.remark:
            self.notify(origin.remark, severity="warning", timeout=8, markup=False)
        self.mark()

    def feedback(self, width: int, height: int) -> Iterable[Text]:
        lines = []
        if self.problem:
            lines += wrapped(f"? {self.problem}", width, f"bold {NOTE}")
        lines += self.verdict(min(width, _WIDEST_TEXT))
        self.described_row = self.grid.row
        name = self.row_name()
        meaning = wrapped(f"{name.label}: {name.meaning}", width, FAINT)
        has_error = self.report is not None and not self.report.correct
        if not has_error or len(meaning) + len(lines) <= height:
            lines = meaning + lines
        return lines

    def verdict(self, width: int) -> Iterable[Text]:
        if self.report and self.report.correct:
            yield from wrapped(score_line(self.report), width, f"bold {GOOD}")
        elif self.report and self.chart:
            yield from explanation(self.report, self.chart, width)
            yield from wrapped(legend(), width)


class CheckPane(Checking):
    OWN_KEYS: ClassVar[list[Key]] = [
        Key("c", {"c": "chart"}, N_("draw the schedule that your numbers describe"), N_("chart")),
        Key("g", {"g": "show_error"}, N_("open the stepper at the first error"), N_("to error")),
        Key("r", {"r": "rounds"}, N_("show or hide V and L after each sort"), N_("rounds"), 4),
        Key("Ctrl+L", {"ctrl+l": "clear_sheet"}, N_("clear the sheet"), N_("clear"), 2),
        Key("u", {"ctrl+z": "undo", "u": "undo"}, N_("bring back the sheet that you cleared")),
    ]
    CAUSE_KEYS: ClassVar[list[Key]] = [
        Key("h", {"h": "lesson"}, N_("open the lesson that treats the cause"), N_("lesson"), -1),
        Key(
            "n",
            {"n": "fresh"},
            N_("try a fresh instance on which that mistake would show"),
            N_("retry"),
            -1,
        ),
    ]
    KEYS: ClassVar[list[Key]] = [*Grid.KEYS, *OWN_KEYS]
    BINDINGS: ClassVar[list[BindingType]] = bindings([*OWN_KEYS, *CAUSE_KEYS])

    def __init__(self, session: Session) -> None:
        self.session = session
        self.coach = SheetCoach(session.memory, is_for_this_instance=not session.edited)
        fields = [*FIELDS, "rounds"] if session.sheet.has_rounds else list(FIELDS)
        super().__init__(session.instance, session.sheet, fields)

    @property
    def causes(self) -> Sequence[Cause]:
        return self.report.causes if self.report else ()

    def keys_on_offer(self) -> list[Key]:
        if not self.causes:
            return self.KEYS
        # The first keys are the last to leave a narrow footer.
        return [*self.OWN_KEYS, *self.CAUSE_KEYS, *Grid.KEYS]

    def mark(self) -> None:
        """The score of a wrong sheet stands in the border, to leave the explanation more room."""
        super().mark()
        self.coach.note_causes(self.causes)
        self.say(self.session.memory.take_messages())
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
        if width < LEAST_WIDTH_SIDE_BY_SIDE:
            return words
        half = half_of(width)
        chart = self.chart.lines(half)
        if len(chart) > height:  # the true one is then left to the key
            chart = self.chart.drawn(self.chart.panels[0], half)
        return side_by_side(super().feedback(half, height), chart, at=width - half)

    def verdict(self, width: int) -> Iterable[Text]:
        if self.report is None:
            yield Text()
            advice = _(
                "Type your hand calculation, with Enter after each number, or paste a row. Any part"
                " of it will do; the length alone goes in the last cell of U."
            )
            yield from wrapped(advice, width)
            yield Text()
            yield from wrapped(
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
            self.post_message(self.LessonWanted(cause.id))

        self.with_a_cause(_("A lesson on which cause?"), open_lesson)

    def action_fresh(self) -> None:
        def draw(cause: Cause) -> None:
            if cause.id not in self.session.memory.to_practise():
                self.session.memory.note_made([cause])
            tab = "check" if cause.is_notation else "practice"  # only a sheet has a notation
            self.post_message(self.FreshWanted(instance_showing(cause.id), tab))

        self.with_a_cause(_("A fresh instance for which cause?"), draw)

    def with_a_cause(self, question: str, then: Callable[[Cause], None]) -> None:
        from tracer.tui.dialogs.which_cause import WhichCause

        self.mark()
        if not self.causes:
            self.notify(_("No known mistake is named for this sheet."), markup=False)
        elif len(self.causes) == 1:
            then(self.causes[0])
        else:
            dialog = WhichCause(question, self.causes)
            self.app.push_screen(dialog, lambda cause: then(cause) if cause else None)

    def action_chart(self) -> None:
        from tracer.tui.dialogs.own_chart_page import OwnChartPage

        self.mark()
        if self.chart and self.chart.panels:
            self.app.push_screen(OwnChartPage(self.chart))
        else:
            self.notify(nothing_to_draw(), markup=False)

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
