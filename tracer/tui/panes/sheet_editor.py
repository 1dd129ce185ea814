"""A sheet that is marked as it is typed, as on the Check screen and in lessons."""

from collections.abc import Iterable, Sequence
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult

from tracer.checking.answer import FIELDS, Cell, RowName, round_rows, round_sizes
from tracer.checking.report import Report, check_answer
from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.errors import InputError
from tracer.files.editable_sheet import EditableSheet
from tracer.files.sheet_paste import parse_paste
from tracer.tui.keys import Key
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.grid import Grid, GridRow
from tracer.tui.widgets.text_view import TextView
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.marking.marked_sheet import (
    VERDICT_COLOURS,
    VERDICT_SYMBOLS,
    explanation_lines,
    header_label,
    legend,
    score_line,
)
from tracer.views.terminal.colours import FAINT, GOOD, NOTE
from tracer.views.terminal.layout import wrap_text

_WIDEST_TEXT = 118


class SheetEditor(Pane):
    """A grid with the given `fields`, among which may be `rounds`."""

    KEYS: ClassVar[list[Key]] = Grid.KEYS

    def __init__(self, instance: Instance, sheet: EditableSheet, fields: Sequence[str]) -> None:
        super().__init__()
        self.instance, self.sheet, self.fields = instance, sheet, list(fields)
        self.report: Report | None = None
        self.chart: StudentChart | None = None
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
        return sorted(names, key=lambda name: name.sort_key)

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
        self.chart = StudentChart(self.report) if self.report else None
        marks = {}
        if self.report:
            for entry in self.report.entries:
                marks[entry.cell] = (VERDICT_SYMBOLS[entry.verdict], VERDICT_COLOURS[entry.verdict])
        unreadable = self.sheet.parse_errors(self.instance)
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
            texts, origin = parse_paste(message.text, self.instance, self.names(), cursor)
        except InputError as error:
            self.notify(str(error), severity="warning", markup=False)
            return
        for cell, text in texts.items():
            self.sheet.row(cell.row, n)[cell.position - 1] = text
        self.sheet.skipped = list(origin.skipped)
        if origin.notice:
            self.notify(origin.notice, severity="warning", timeout=8, markup=False)
        self.mark()

    def feedback(self, width: int, height: int) -> Iterable[Text]:
        lines = []
        if self.problem:
            lines += wrap_text(f"? {self.problem}", width, f"bold {NOTE}")
        lines += self.verdict(min(width, _WIDEST_TEXT))
        self.described_row = self.grid.row
        name = self.row_name()
        meaning = wrap_text(f"{name.label}: {name.meaning}", width, FAINT)
        has_error = self.report is not None and not self.report.correct
        if not has_error or len(meaning) + len(lines) <= height:
            lines = meaning + lines
        return lines

    def verdict(self, width: int) -> Iterable[Text]:
        if self.report and self.report.correct:
            yield from wrap_text(score_line(self.report), width, f"bold {GOOD}")
        elif self.report and self.chart:
            yield from explanation_lines(self.report, self.chart, width)
            yield from wrap_text(legend(), width)
