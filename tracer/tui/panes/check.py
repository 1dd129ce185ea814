"""Typing in a hand calculation, which is marked as it goes."""

import re
from collections.abc import Iterable, Sequence
from typing import ClassVar

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import BindingType

from tracer.checking.answer import FIELDS, RowName, round_rows, round_sizes
from tracer.checking.report import Report, check_answer
from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.errors import InputError, printable
from tracer.files.decoding import clean
from tracer.files.numbers import split_list
from tracer.files.typed_sheet import TypedSheet
from tracer.files.words import key_meant
from tracer.language import N_, _
from tracer.session import Session
from tracer.tui.keys import Key, bindings
from tracer.tui.panes.pane import Pane
from tracer.tui.widgets.canvas import Canvas
from tracer.tui.widgets.grid import Grid, GridRow
from tracer.views.marks import COLOURS, SYMBOLS, explanation, legend, score_line
from tracer.views.palette import FAINT, GOOD, NOTE
from tracer.views.text import wrapped

_LABEL = re.compile(r"\s*([^\W\d_]+)[ :=\t]+")


class Checking(Pane):
    """A grid with the given `fields`, among which may be `rounds`."""

    KEYS: ClassVar[list[Key]] = Grid.KEYS

    def __init__(self, instance: Instance, sheet: TypedSheet, fields: Sequence[str]) -> None:
        super().__init__()
        self.instance, self.sheet, self.fields = instance, sheet, list(fields)
        self.report: Report | None = None
        self.problem = ""
        self.grid = Grid(self.grid_rows(), f"m = {instance.m}")
        self.below = Canvas(self.feedback, "feedback")

    def compose(self) -> ComposeResult:
        yield self.grid
        yield self.below

    def enter(self) -> None:
        self.screen.set_focus(self.grid, scroll_visible=False)
        self.redraw()

    def on_focus(self) -> None:
        self.screen.set_focus(self.grid, scroll_visible=False)

    def redraw(self) -> None:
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
        instance, n = self.instance, self.instance.n
        data = {symbol: getattr(instance, stage) for stage, symbol in STAGES.items()}
        if is_reordered(instance):
            data["π"] = instance.order
        given = [
            GridRow(label, list(map(str, values)), n, locked=True) for label, values in data.items()
        ]
        return given + [
            GridRow(name.label, self.sheet.row(name, n), name.M or n) for name in self.names()
        ]

    def row_numbers(self) -> dict[RowName, int]:
        names = self.names()
        return {name: i for i, name in enumerate(names, len(self.grid.rows) - len(names))}

    def row_name(self) -> RowName:
        return next(name for name, i in self.row_numbers().items() if i == self.grid.row)

    def on_grid_changed(self) -> None:
        self.mark()

    def on_grid_moved(self) -> None:
        self.below.redraw()

    def mark(self) -> None:
        answer = self.sheet.answer(self.instance, self.fields)
        self.report = None if answer.is_blank else check_answer(self.instance, answer)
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
        """Each line fills a row: the one that it names, or else the next from the cursor."""
        grid, rows = self.grid, self.row_numbers()
        row, column = grid.row, grid.column
        try:
            for line in filter(str.strip, clean(message.text).split("\n")):
                label = _LABEL.match(line)
                if label and (field := key_meant(label[1], FIELDS)) and RowName(field) in rows:
                    row, column = rows[RowName(field)], 0
                    line = line[label.end() :]
                if row < len(grid.rows):
                    self.fill(grid.rows[row], column, line)
                row += 1
        except InputError as error:
            self.notify(error.message, severity="warning", markup=False)
        self.mark()

    def fill(self, row: GridRow, column: int, line: str) -> None:
        readings = split_list(line)
        texts = readings.fitting(row.length, row.length - column)
        start = 0 if len(texts) == row.length else column
        if start + len(texts) > row.length:
            message = _(
                "The pasted row has more entries than fit here: {count}, with room for {room}."
            )
            raise InputError(message.format(count=len(texts), room=row.length - start))
        row.cells[start : start + len(texts)] = map(printable, texts)

    def feedback(self, width: int, height: int) -> Iterable[Text]:
        name = self.row_name()
        yield from wrapped(f"{name.label}: {name.meaning}", width, FAINT)
        if self.problem:
            yield from wrapped(f"? {self.problem}", width, f"bold {NOTE}")
        yield from self.verdict(width)

    def verdict(self, width: int) -> Iterable[Text]:
        if self.report:
            yield from wrapped(
                score_line(self.report), width, f"bold {GOOD}" if self.report.correct else "bold"
            )
            yield from explanation(self.report, width)
            if not self.report.correct:
                yield legend()


class CheckPane(Checking):
    OWN_KEYS: ClassVar[list[Key]] = [
        Key("g", {"g": "show_slip"}, N_("open the stepper at the first slip"), N_("go to slip")),
        Key("r", {"r": "rounds"}, N_("show or hide V and L after each sort"), N_("rounds"), 4),
    ]
    KEYS: ClassVar[list[Key]] = [*Grid.KEYS, *OWN_KEYS]
    BINDINGS: ClassVar[list[BindingType]] = bindings(OWN_KEYS)

    def __init__(self, session: Session) -> None:
        self.session = session
        fields = [*FIELDS, "rounds"] if session.sheet.has_rounds else list(FIELDS)
        super().__init__(session.instance, session.sheet, fields)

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

    def action_show_slip(self) -> None:
        self.mark()
        if self.report and self.report.first_error:
            self.session.index = self.report.step_index(self.report.first_error)
            self.post_message(self.Switch("step"))
            self.notify(_("Esc returns to your sheet."), timeout=3, markup=False)
        else:
            self.notify(_("There is no slip to show."), markup=False)
