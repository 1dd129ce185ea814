"""Cells to type in, a column for each job, as in a spreadsheet."""

from collections.abc import Iterable
from dataclasses import dataclass
from typing import ClassVar

from rich.cells import cell_len
from rich.text import Text
from textual import events
from textual.binding import BindingType
from textual.message import Message

from tracer.errors import printable
from tracer.files.limits import MAX_NUMBER_LENGTH
from tracer.language import N_
from tracer.tui.keys import Key, TakesKeys, bindings, number_character
from tracer.tui.widgets.canvas import Canvas
from tracer.views.arrays import visible_positions
from tracer.views.palette import ACCENT, FAINT
from tracer.views.text import shortened

_WIDEST_CELL = 16


@dataclass
class GridRow:
    label: str
    cells: list[str]
    length: int
    locked: bool = False
    takes_words: bool = False


class Grid(Canvas, TakesKeys, can_focus=True):
    KEYS: ClassVar[list[Key]] = [
        Key(
            "Enter",
            {"enter": "next"},
            N_("go to the next cell; so do Space, and Tab after typing"),
            N_("next cell"),
        ),
        Key(
            "←→↑↓",
            {
                "left": "move(0, -1)",
                "right": "move(0, 1)",
                "up": "move(-1, 0)",
                "down": "move(1, 0)",
                "home": "move(0, -9999)",
                "end": "move(0, 9999)",
            },
            N_("choose a cell; typing replaces it, and pasting fills a row"),
        ),
        Key(
            "Backspace Del",
            {"backspace": "erase", "delete": "clear"},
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
        self.typing = False
        self._shown: tuple[list[int], list[int | None], int, int] = ([], [], 0, 1)
        self.set_rows(rows)

    def set_rows(self, rows: list[GridRow]) -> None:
        self.rows = rows
        self.go_to(self.row, self.column)

    def go_to(self, row: int, column: int) -> None:
        self.row = min(
            (i for i, each in enumerate(self.rows) if not each.locked), key=lambda i: abs(i - row)
        )
        self.column = min(max(column, 0), self.rows[self.row].length - 1)
        if self.typing:
            self.typing = False
            self.post_message(self.Changed())
        if self.is_mounted:
            self.post_message(self.Moved())
        self.redraw()

    def action_move(self, down: int, across: int) -> None:
        self.go_to(self.row + down, self.column + across)

    def action_next(self) -> None:
        if self.column + 1 < self.rows[self.row].length or self.row + 1 == len(self.rows):
            self.action_move(0, 1)
        else:
            self.go_to(self.row + 1, 0)

    def action_erase(self) -> None:
        self.type(self.rows[self.row].cells[self.column][:-1])

    def action_clear(self) -> None:
        self.type("")
        self.action_move(0, 0)

    def type(self, text: str) -> None:
        self.rows[self.row].cells[self.column], self.typing = text[:MAX_NUMBER_LENGTH], True
        self.marks.pop((self.row, self.column), None)
        self.redraw()

    def take_key(self, event: events.Key) -> bool:
        row = self.rows[self.row]
        character = (
            event.character
            if row.takes_words and event.is_printable
            else number_character(event.character)
        )
        if not character and event.is_printable and event.key not in self.screen.active_bindings:
            character = event.character if event.character not in (" ", ";") else None
        if character:
            self.type((row.cells[self.column] if self.typing else "") + printable(character))
        elif event.character == ";" or (event.key in ("space", "tab") and self.typing):
            self.action_next()
        else:
            return False
        return True

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self.post_message(self.Pasted(event.text))

    def on_click(self, event: events.Click) -> None:
        rows, columns, margin, size = self._shown
        x, y = event.get_content_offset_capture(self)
        at = (x - margin) // size
        if 1 <= y <= len(rows) and 0 <= at < len(columns) and (column := columns[at]):
            self.go_to(rows[y - 1], column - 1)

    def on_focus(self) -> None:
        self.redraw()

    def on_blur(self) -> None:
        self.go_to(self.row, self.column)

    def wheel(self, event: events.MouseEvent, direction: int) -> None:
        self.action_move(0, direction)

    def draw(self, width: int, height: int) -> Iterable[Text]:
        locked = [i for i, row in enumerate(self.rows) if row.locked]
        room = max(height - 1 - len(locked), 1)
        first = max(min(self.row - room // 2, len(self.rows) - room), len(locked))
        rows = [*locked, *range(first, min(first + room, len(self.rows)))]
        margin = max(cell_len(self.corner), *(cell_len(self.rows[i].label) for i in rows)) + 2
        longest = max(cell_len(cell) for i in rows for cell in self.rows[i].cells)
        count = max(row.length for row in self.rows)
        size = max(min(longest, _WIDEST_CELL), 4, min((width - margin) // count - 2, 6)) + 2
        columns = visible_positions([self.column + 1], count, max((width - margin) // size, 1))
        self._shown = (rows, columns, margin, size)
        numbers = "".join(f"{column or '…'} ".rjust(size) for column in columns)
        more = "↕" if len(rows) < len(self.rows) else " "
        yield Text(f"{more}{self.corner}".ljust(margin) + numbers, FAINT)
        for i in rows:
            style = f"bold {ACCENT}" if i == self.row else FAINT if self.rows[i].locked else ""
            line = Text.assemble(
                (f"{'▶' if i == self.row else ' '}{self.rows[i].label}".ljust(margin), style)
            )
            for column in columns:
                line.append_text(self._cell(i, column, size))
            yield line

    def _cell(self, i: int, column: int | None, size: int) -> Text:
        row = self.rows[i]
        if column is None or column > row.length:
            return Text(" " * size)
        text, here = row.cells[column - 1], (i, column - 1) == (self.row, self.column)
        symbol, style = self.marks.get((i, column - 1), (" ", ""))
        cell = Text(text[2 - size :] if here and self.typing else shortened(text or "_", size - 2))
        cell.align("right", size - 2)
        look = (
            f"reverse bold {ACCENT}"
            if here and self.has_focus
            else FAINT
            if row.locked or not text
            else style
        )
        return Text.assemble(
            "[" if here and self.has_focus else " ",
            (cell.plain, look),
            (symbol if symbol != " " or not (here and self.has_focus) else "]", style),
        )
