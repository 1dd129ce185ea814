"""Cells to type in, a column for each job, as in a spreadsheet."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar, NamedTuple

from rich.cells import cell_len
from rich.text import Text
from textual import events
from textual.binding import BindingType
from textual.message import Message

from tracer.errors import printable
from tracer.files.limits import MAX_NUMBER_LENGTH
from tracer.language import N_
from tracer.tui.keys import Action, Key, KeyHandler, bindings, number_character
from tracer.tui.paste_detection import AcceptsPastedTables
from tracer.tui.widgets.canvas import Canvas
from tracer.views.steps.arrays import visible_positions
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import truncate

# Widths of a cell's text. Short texts get the roomy width if all the columns still fit.
_NARROWEST_TEXT = 4
_ROOMY_TEXT = 6
_WIDEST_TEXT = 16
_HEADER = f"underline {FAINT}"
_BRACKETS = 2  # a cell has a character on each side of its text


@dataclass
class GridRow:
    label: str
    cells: list[str]
    length: int
    locked: bool = False
    takes_words: bool = False
    optional: bool = False  # Enter and pasting pass it by
    is_header: bool = False

    @staticmethod
    def header(label: str, length: int) -> "GridRow":
        """A second line of numbers, for the rows below it."""
        numbers = [str(number) for number in range(1, length + 1)]
        return GridRow(label, numbers, length, locked=True, is_header=True)


class Layout(NamedTuple):
    """What is in view, kept so that a click can be traced to its cell."""

    rows: list[int]  # from 0
    columns: list[int | None]  # from 1, as in the top line; None is a gap
    margin: int
    cell_width: int


class Grid(Canvas, KeyHandler, AcceptsPastedTables, can_focus=True):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "next",
            "Enter",
            [Action("enter", "next")],
            N_("go to the next cell; so do Space, and Tab after typing"),
            N_("next cell"),
        ),
        Key(
            "cell",
            "←→↑↓",
            [
                Action("left", "move(0, -1)", N_("go to the cell on the left")),
                Action("right", "move(0, 1)", N_("go to the cell on the right")),
                Action("up", "move(-1, 0)", N_("go to the cell above")),
                Action("down", "move(1, 0)", N_("go to the cell below")),
                Action("home", "move(0, -9999)", N_("go to the row's first cell")),
                Action("end", "move(0, 9999)", N_("go to the row's last cell")),
            ],
            N_("choose a cell; typing replaces it, and pasting fills a row"),
        ),
        Key(
            "erase",
            "Backspace Del",
            [
                Action("backspace", "erase", N_("erase a character")),
                Action("delete", "clear", N_("erase the cell")),
            ],
            N_("erase a character, or the cell"),
        ),
    ]
    BINDINGS: ClassVar[list[BindingType]] = bindings(KEYS)

    class Changed(Message):
        """A cell is finished: the cursor has left it, or it was cleared."""

    class Moved(Message):
        """The cursor may be on another row."""

    class Pasted(Message):
        def __init__(self, text: str) -> None:
            super().__init__()
            self.text = text

    def __init__(self, rows: list[GridRow], corner: str = "") -> None:
        super().__init__()
        self.corner = corner
        self.marks: dict[tuple[int, int], tuple[str, str]] = {}  # a symbol and a style, by cell
        self.row = self.column = 0
        self.typing = False  # if so, a character adds to the cell; if not, it replaces it
        self._in_view = Layout(rows=[], columns=[], margin=0, cell_width=1)
        self.set_rows(rows)

    def set_rows(self, rows: list[GridRow]) -> None:
        self.rows = rows
        self.go_to(self.row, self.column)

    def go_to(self, row: int, column: int) -> None:
        """Put the cursor on the nearest cell that can be typed in."""
        open_rows = [i for i, each in enumerate(self.rows) if not each.locked]
        self.row = min(open_rows, key=lambda i: abs(i - row))
        self.column = min(max(column, 0), self.rows[self.row].length - 1)
        if self.typing:
            self.typing = False
            self.post_message(self.Changed())
        if self.is_mounted:
            self.post_message(self.Moved())
        self.redraw()

    def row_after(self, row: int) -> int | None:
        """The row that typing or pasting goes on to."""
        later = range(row + 1, len(self.rows))
        return next((i for i in later if not (self.rows[i].locked or self.rows[i].optional)), None)

    def action_move(self, down: int, across: int) -> None:
        row = self.row + down
        while 0 <= row < len(self.rows) and self.rows[row].locked:
            row += down
        self.go_to(row, self.column + across)

    def action_next(self) -> None:
        at_end_of_row = self.column + 1 >= self.rows[self.row].length
        next_row = self.row_after(self.row)
        if at_end_of_row and next_row is not None:
            self.go_to(next_row, 0)
        else:
            self.action_move(0, 1)

    def action_erase(self) -> None:
        self.type(self.rows[self.row].cells[self.column][:-1])

    def action_clear(self) -> None:
        self.type("")
        self.go_to(self.row, self.column)  # which finishes the cell

    def type(self, text: str) -> None:
        self.rows[self.row].cells[self.column] = text[:MAX_NUMBER_LENGTH]
        self.typing = True
        self.marks.pop((self.row, self.column), None)
        self.redraw()

    def consume_key(self, event: events.Key) -> bool:
        if character := self._character_typed(event):
            so_far = self.rows[self.row].cells[self.column] if self.typing else ""
            self.type(so_far + printable(character))
            return True
        if event.character == ";" or (event.key in ("space", "tab") and self.typing):
            self.action_next()
            return True
        return False

    def _character_typed(self, event: events.Key) -> str | None:
        """What the key adds to the cell, if anything."""
        if not event.is_printable:
            return None
        if self.rows[self.row].takes_words:
            return event.character
        if character := number_character(event.character):
            return character
        if event.character in (" ", ";") or event.key in self.screen.active_bindings:
            return None
        return event.character  # a slip is shown, so that it can be seen and mended

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self.post_message(self.Pasted(event.text))

    def on_click(self, event: events.Click) -> None:
        rows, columns, margin, cell_width = self._in_view
        x, y = event.get_content_offset_capture(self)
        down = y - 1  # the top line holds the columns' numbers
        across = (x - margin) // cell_width
        if 0 <= down < len(rows) and 0 <= across < len(columns):
            column = columns[across]
            if column is not None:
                self.go_to(rows[down], column - 1)

    def on_focus(self) -> None:
        self.redraw()

    def on_blur(self) -> None:
        self.go_to(self.row, self.column)

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        self.action_move(0, direction)

    def draw(self, width: int, height: int) -> Iterable[Text]:
        self._in_view = self._lay_out(width, height)
        rows, columns, margin, cell_width = self._in_view
        more = "↕" if len(rows) < len(self.rows) else " "
        numbers = "".join(f"{column or '…'} ".rjust(cell_width) for column in columns)
        yield Text(f"{more}{self.corner}".ljust(margin) + numbers, _HEADER)
        for i in rows:
            line = self._label(i, margin)
            for column in columns:
                if column is None or column > self.rows[i].length:
                    line.append(" " * cell_width)
                else:
                    line.append_text(self._cell(i, column - 1, cell_width - _BRACKETS))
            if self.rows[i].is_header:
                line.stylize(_HEADER)
            yield line

    def _lay_out(self, width: int, height: int) -> Layout:
        rows = self._rows_in_view(height - 1)
        labels = [self.corner, *(self.rows[i].label for i in rows)]
        margin = max(map(cell_len, labels)) + 2  # ▶ before a label, and a space after it
        room = width - margin
        count = max(row.length for row in self.rows)

        longest = max(cell_len(cell) for i in rows for cell in self.rows[i].cells)
        needed = min(longest, _WIDEST_TEXT)
        affordable = min(room // count - _BRACKETS, _ROOMY_TEXT)
        cell_width = max(needed, affordable, _NARROWEST_TEXT) + _BRACKETS
        columns = visible_positions([self.column + 1], count, max(room // cell_width, 1))
        return Layout(rows, columns, margin, cell_width)

    def _rows_in_view(self, height: int) -> list[int]:
        """The first locked rows stay at the top, and the others scroll under their header."""
        pinned = next(i for i, row in enumerate(self.rows) if not row.locked)
        room = max(height - pinned, 1)
        first = min(self.row - room // 2, len(self.rows) - room)
        first = max(first, pinned)
        scrolling = list(range(first, min(first + room, len(self.rows))))
        passed = [i for i in range(pinned, first) if self.rows[i].is_header]
        if passed and first != self.row:
            scrolling[0] = passed[-1]
        return [*range(pinned), *scrolling]

    def _label(self, i: int, margin: int) -> Text:
        row = self.rows[i]
        if i == self.row:
            return Text.assemble((f"▶{row.label}".ljust(margin), f"bold {ACCENT}"))
        return Text.assemble((f" {row.label}".ljust(margin), FAINT if row.locked else ""))

    def _cell(self, i: int, column: int, text_width: int) -> Text:
        row = self.rows[i]
        text = row.cells[column]
        is_current = (i, column) == (self.row, self.column)
        if is_current and self.typing:
            shown = Text(text[-text_width:])  # the end, where the typing is
        else:
            shown = Text(truncate(text or "_", text_width))
        shown.align("right", text_width)

        symbol, mark_style = self.marks.get((i, column), (" ", ""))
        if is_current and self.has_focus:
            closing = "]" if symbol == " " else symbol
            cursor_style = f"reverse bold {ACCENT}"
            return Text.assemble("[", (shown.plain, cursor_style), (closing, mark_style))
        style = FAINT if row.locked or not text else mark_style
        return Text.assemble(" ", (shown.plain, style), (symbol, mark_style))
