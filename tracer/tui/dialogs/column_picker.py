"""Asks which columns or rows hold α, β and γ, when a table's layout is unclear."""

from collections.abc import Callable, Iterable
from typing import Generic

from rich.text import Text
from textual import events
from textual.widget import Widget

from tracer.errors import InputError
from tracer.files.tables.stage_selection import ColumnSelection, LayoutUnknown, parse_selection
from tracer.language import _
from tracer.tui.dialogs.dialog import Dialog, paragraph
from tracer.tui.dialogs.prompt import T
from tracer.tui.keyboard import TakesTyping
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import wrap_text
from tracer.views.terminal.table_preview import MARGIN, RowOrColumn, build_preview

_LETTERS = "αβγ"
_ROWS_IN_VIEW = 8


class ColumnPicker(Dialog, TakesTyping, Generic[T]):
    """Closes, and calls `then` with what `use` makes of the three places."""

    def __init__(
        self,
        question: LayoutUnknown,
        use: Callable[[ColumnSelection], T],
        then: Callable[[T], object] = lambda result: None,
    ) -> None:
        super().__init__(_("Where are the stages?"))
        self.question, self.use, self.then = question, use, then
        self.places: list[int] = []  # of the stages chosen so far, 0 for an absent one
        self.cursor = RowOrColumn(is_row=False, number=1)
        if question.fixes:
            by_rows, places = question.fixes[0].selection
            self.cursor = RowOrColumn(by_rows, next(filter(None, places)))
        self.first_row = 1
        self.column_ends: dict[int, int] = {}
        self.table = Panel(self.table_lines).add_class("text")
        self.request = Panel(self.request_lines)

    def contents(self) -> list[Widget]:
        widgets: list[Widget] = [paragraph(self.question.problem), self.table, self.request]
        if self.question.fixes:
            widgets.append(Panel(self.option_lines).add_class("text"))
        return widgets

    def footer(self) -> Footer:
        return {
            "next": _("this one"),
            "left right": _("column"),
            "up down": _("row"),
            "back": _("back"),
        }

    def request_lines(self, width: int) -> Iterable[Text]:
        request = _("Select {stage}, the durations on stage {number}.")
        stage = len(self.places)
        request = request.format(stage=_LETTERS[stage], number=stage + 1)
        yield from wrap_text(request, width, f"bold {ACCENT}")
        yield from wrap_text(_("Type 0 if there is no such stage."), width, FAINT)

    def option_lines(self, width: int) -> Iterable[Text]:
        yield Text()
        yield from wrap_text(_("These choices fit the table:"), width)
        for fix in self.question.fixes:
            yield from wrap_text(fix.meaning, width)
            yield from wrap_text(fix.result, width, FAINT)

    def show(self) -> None:
        self.table.redraw()
        self.request.redraw()
        self.request.reveal()

    def table_lines(self, width: int) -> Iterable[Text]:
        is_row, number = self.cursor
        tags = {self.cursor: "▶" if is_row else "▼"}
        for letter, place in zip(_LETTERS, self.places, strict=False):
            tags[RowOrColumn(is_row, place)] = f"{letter} "
        self.first_row = max(number - _ROWS_IN_VIEW + 1, 1) if is_row else 1
        rows = self.question.lines[self.first_row - 1 :][:_ROWS_IN_VIEW]
        shown = build_preview(rows, width, tags)
        if not is_row and number not in shown.column_ends:
            shown = build_preview(rows, width, tags, first_column=max(number - 2, 1))
        self.column_ends = shown.column_ends
        return shown.lines

    def point_at(self, place: RowOrColumn) -> None:
        if place.is_row != self.cursor.is_row:  # the stages are all columns, or all rows
            self.places = []
        lines = self.question.lines
        widest = max((len(line.cells) for line in lines[:_ROWS_IN_VIEW]), default=1)
        last = len(lines) if place.is_row else widest
        self.cursor = place._replace(number=max(min(place.number, last), 1))
        self.show()

    def do_left(self) -> None:
        self.move(is_row=False, by=-1)

    def do_right(self) -> None:
        self.move(is_row=False, by=1)

    def do_up(self) -> None:
        self.move(is_row=True, by=-1)

    def do_down(self) -> None:
        self.move(is_row=True, by=1)

    def move(self, is_row: bool, by: int) -> None:
        number = self.cursor.number + by if is_row == self.cursor.is_row else 1
        self.point_at(RowOrColumn(is_row, number))

    def on_click(self, event: events.Click) -> None:
        """A row's number points at that row; a cell, at its column, unless a row was chosen."""
        offset = event.get_content_offset(self.table)
        if event.widget is not self.table or offset is None:
            return
        columns = [number for number, end in self.column_ends.items() if offset.x < end]
        is_row = offset.y > 0 and (offset.x < MARGIN or (self.cursor.is_row and any(self.places)))
        if is_row or columns:
            self.point_at(
                RowOrColumn(is_row, self.first_row + offset.y - 1 if is_row else columns[0])
            )
            self.do_next()

    def do_next(self) -> None:
        if self.cursor.number not in self.places:
            self.choose(self.cursor.number)

    def type_key(self, event: events.Key) -> bool:
        if event.character == "0":
            self.choose(0)
        return event.character == "0"

    def do_back(self) -> None:
        del self.places[-1:]
        self.show()

    def choose(self, number: int) -> None:
        self.places.append(number)
        if len(self.places) < len(_LETTERS):
            self.point_at(self.cursor._replace(number=number + 1) if number else self.cursor)
            return
        places, self.places = self.places, []
        try:
            is_row = self.cursor.is_row
            selection = parse_selection(None, places) if is_row else parse_selection(places, None)
            assert selection
            result = self.use(selection)
        except InputError as error:
            self.show_error(error)
            self.show()
        else:
            self.dismiss()
            self.then(result)
