"""A sheet that is marked as it is typed, as on the Check screen and in lessons."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from rich.text import Text
from textual.app import ComposeResult
from textual.widget import Widget

from tracer.checking.answer import FIELDS, Answer, Cell, RowName, round_rows, round_sizes
from tracer.checking.marked_entry import Entry
from tracer.checking.report import Report, check_answer
from tracer.core.instance import Instance
from tracer.core.time import Time
from tracer.errors import InputError
from tracer.files.sheet_paste import parse_paste
from tracer.language import _
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.grid import Grid, GridRow
from tracer.views.charts.student_gantt import StudentChart, no_chart_message
from tracer.views.marking.marked_sheet import (
    VERDICT_COLOURS,
    VERDICT_SYMBOLS,
    entry_lines,
    finding_lines,
    legend,
    score_line,
    short_score,
)
from tracer.views.sheet_layout import cell_question, row_meaning, sheet_parts
from tracer.views.terminal.colours import ACCENT, BAD, GOOD, NOTE
from tracer.views.terminal.layout import title_rule, wrap_text
from tracer.work.session import Change, Kind, Session
from tracer.work.sheet import Sheet


class SheetEditor(Pane):
    """A grid with the given `fields`, among which may be `rounds`."""

    has_optional_rows = False  # a lesson asks for every row that it shows

    def __init__(
        self,
        session: Session,
        instance: Instance,
        fields: Sequence[str],
        page: int = 0,
        given: Mapping[Cell, Time] | None = None,
    ) -> None:
        """It shows the session's sheet of this `page`, among the `given` cells."""
        super().__init__()
        self.session, self.instance, self.fields, self.page = session, instance, list(fields), page
        self.given = Sheet({cell: str(value) for cell, value in (given or {}).items()})
        self.report: Report | None = None
        self.marked_answer: Answer | None = None
        self.problem = ""
        self.grid = self.make_grid()
        self.go_to_first_cell()
        self.below = Panel(self.feedback)
        self.legend = Panel(self.legend_lines, "legend")

    @property
    def sheet(self) -> Sheet:
        return self.session.work.sheet(self.page)

    def set_sheet(self, sheet: Sheet, kind: Kind) -> bool:
        """Whether that is any change."""
        is_changed = self.session.change(self.session.work.with_sheet(sheet, self.page), kind)
        self.redraw()
        return is_changed

    def finish_typing(self) -> None:
        """Before anything that reads the marks."""
        if self.sheet.typing:
            self.session.finish_typing(self.page)
            self.redraw()

    def show_change(self, change: Change) -> None:
        self.redraw()
        if (
            change.kind == "typing"
            and change.cells[0].row in self.names()
            and not self.sheet.typing
        ):
            self.go_to(change.cells[0])
            self.grid.reveal_cursor()

    def make_grid(self) -> Grid:
        return Grid(self.grid_rows())

    def go_to_first_cell(self) -> None:
        self.grid.go_to(*self.grid.open_cells[0])

    def go_on_after_the_last_entry(self) -> None:
        """On a sheet that was begun earlier, typing must not replace its first entries."""
        for number, column in reversed(self.grid.open_cells):
            row = self.grid.rows[number]
            if row.cells[row.position(column) - 1]:
                break
            self.grid.go_to(number, column)

    def compose(self) -> ComposeResult:
        yield Panel(self.title_lines)
        yield self.grid
        yield self.below.add_class("text")
        yield self.legend

    def title_lines(self, width: int) -> Iterable[Text]:
        title = sheet_parts(self.instance, [])[0].title
        yield title_rule(title, width, Text(f"m={self.instance.m}"))

    def legend_lines(self, width: int) -> list[Text]:
        symbols = {symbol for symbol, _style in self.grid.marks.values()}
        return wrap_text(legend(), width) if symbols - {"?", " "} else []

    def focus_target(self) -> Widget:
        return self.grid

    def footer(self) -> Footer:
        keys = {"next": _("next cell")}
        return keys | {"undo": _("undo")} if self.can_undo else keys

    @property
    def can_undo(self) -> bool:
        return bool(self.session.done) and self.page in self.session.done[-1].pages

    def redraw(self) -> None:
        self.grid.set_rows(self.grid_rows())
        if (cell := self.sheet.typing) and cell.row in self.names():
            self.go_to(cell)
            self.grid.typing = True
        self.marked_answer = None  # the language may be another
        self.mark()
        super().redraw()

    def names(self) -> list[RowName]:
        """The rows to type in. The last round is the final V and L, if they are asked for."""
        names = [RowName(field) for field in FIELDS if field in self.fields]
        if "rounds" in self.fields:
            sizes = round_sizes(self.instance)
            names += round_rows(sizes[:-1] if "V" in self.fields else sizes)
        return [name for part in sheet_parts(self.instance, names) for name in part.names]

    def grid_rows(self) -> list[GridRow]:
        instance, n = self.instance, self.instance.n
        rows: list[GridRow] = []
        sheet = self.sheet.with_texts(self.given.cells)
        for title, (header, *data), names in sheet_parts(instance, self.names()):
            if rows:  # the first title stands above the grid
                rows.append(GridRow.rule(title))
            rows.append(GridRow.header(header.label, header.values))
            for label, values, meaning in data:
                rows.append(GridRow(label, list(map(str, values)), n, locked=True, meaning=meaning))
            for name in names:
                row = GridRow(name.label, sheet.texts(name, n), name.M or n)
                row.given = [self.column_of(cell) for cell in self.given.cells if cell.row == name]
                row.meaning = row_meaning(name.field)
                row.optional = self.has_optional_rows and FIELDS[name.field].optional
                row.order = instance.order if name.by_job else ()
                rows.append(row)
        return rows

    def row_numbers(self) -> dict[RowName, int]:
        open_rows = [i for i, row in enumerate(self.grid.rows) if not row.locked]
        return dict(zip(self.names(), open_rows, strict=True))

    @property
    def cursor(self) -> Cell:
        return self.cell_at(self.grid.row, self.grid.column)

    def cell_at(self, row: int, column: int) -> Cell:
        name = next(name for name, i in self.row_numbers().items() if i == row)
        return Cell(name.field, self.grid.rows[row].position(column), name.M)

    def column_of(self, cell: Cell) -> int:
        if cell.row.by_job:
            return self.instance.order.index(cell.position)
        return cell.position - 1

    def go_to(self, cell: Cell) -> None:
        self.grid.go_to(self.row_numbers()[cell.row], self.column_of(cell))

    def on_grid_edited(self, edit: Grid.Edited) -> None:
        cell = self.cell_at(edit.row, edit.column)
        self.session.type_in(cell, edit.text, edit.is_finished, self.page)
        self.mark()

    def on_grid_moved(self) -> None:
        self.below.redraw()
        self.post_message(self.Changed())

    def mark(self) -> None:
        answer = self.sheet.answer(self.instance, self.fields)
        if answer != self.marked_answer:
            self.report = None if answer.is_blank else check_answer(self.instance, answer)
            self.marked_answer = answer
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
            (rows[cell.row], self.column_of(cell)): mark
            for cell, mark in marks.items()
            if cell.row in rows
        }
        self.grid.redraw()
        self.below.redraw()
        self.legend.redraw()
        self.post_message(self.Changed())

    def on_grid_pasted(self, message: Grid.Pasted) -> None:
        try:
            texts, origin = parse_paste(message.text, self.instance, self.names(), self.cursor)
        except InputError as error:
            self.warn([str(error)])
            return
        texts = {cell: text for cell, text in texts.items() if cell not in self.given.cells}
        self.set_sheet(
            replace(self.sheet.with_texts(texts), skipped=tuple(origin.skipped)), "paste"
        )
        self.warn(filter(None, [origin.notice]))

    def feedback(self, width: int) -> Iterable[Text]:
        if self.problem:
            yield from wrap_text(f"? {self.problem}", width, f"bold {NOTE}")
        yield from self.question_lines(width)
        yield from self.verdict(width)

    def question_lines(self, width: int) -> list[Text]:
        """What the cell under the cursor asks for, until it is marked."""
        row = self.grid.rows[self.grid.row]
        if row[self.grid.column] and not self.grid.typing:
            return []
        question = cell_question(self.instance, self.cursor)
        if row.optional:
            question += " " + _("Enter on an empty cell skips this row.")
        return wrap_text(question, width, f"bold {ACCENT}")

    @property
    def entry_in_view(self) -> Entry | None:
        """The one under the cursor or, while that cell is blank, the first error."""
        if self.report is None:
            return None
        cursor = self.cursor
        for entry in self.report.entries:
            if entry.cell == cursor and entry.given is not None:
                return entry
        return self.report.first_error

    def verdict(self, width: int) -> Iterable[Text]:
        """What went wrong, and then the entry under the cursor."""
        report, entry = self.report, self.entry_in_view
        if report is None:
            return
        if report.correct:
            yield from wrap_text(f"✓ {score_line(report)}", width, f"bold {GOOD}")
        else:
            yield title_rule(_("What went wrong"), width, Text(short_score(report), "bold"))
            is_wrong = entry is not None and entry.verdict == "wrong"
            selected = report.finding_for(entry.cell) if entry and is_wrong else None
            yield from finding_lines(report, width, selected)
            if report.skipped:
                yield from wrap_text(score_line(report), width, NOTE)
        if entry:
            name = entry.cell.name(self.instance.n)
            yield Text()
            yield title_rule(name[0].upper() + name[1:], width)
            yield from entry_lines(report, entry, width)

    def do_chart(self) -> None:
        from tracer.tui.dialogs.text_page import TextPage

        self.finish_typing()
        chart = StudentChart(self.report) if self.report else None
        if not chart or not chart.panels:
            self.warn([no_chart_message()])
            return

        def lines(width: int) -> list[Text]:
            return [*wrap_text(chart.sentence, width, f"bold {BAD}"), *chart.lines(width)]

        self.app.push_screen(TextPage(lines))
