"""Cells to type in, a column for each job, as in a spreadsheet."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from rich.cells import cell_len
from rich.text import Text
from textual import events
from textual.geometry import Size
from textual.message import Message

from tracer.errors import printable
from tracer.files.limits import MAX_NUMBER_LENGTH
from tracer.tui.keyboard import TakesTyping, number_character
from tracer.tui.paste_detection import AcceptsPastedTables
from tracer.tui.widgets.canvas import Canvas
from tracer.views.terminal.colours import ACCENT, FAINT
from tracer.views.terminal.layout import MEANING_GAP, title_rule, truncate

# Widths of a cell's text. Short texts get the roomy width if all the columns still fit.
_NARROWEST_TEXT = 3
_ROOMY_TEXT = 6
_WIDEST_NAME = 16
_GAP = 2  # for the … where columns are out of view
_HEADER = f"underline {FAINT}"
_BLANKS = ("-", "_")  # as in a file, they stand for an entry that is left out
_BRACKETS = 2  # a cell has a character on each side of its text


@dataclass
class GridRow:
    label: str
    cells: list[str]
    length: int
    locked: bool = False
    given: Sequence[int] = ()  # the columns that are locked, in a row that is not
    takes_words: bool = False
    optional: bool = False  # Enter on an empty cell skips the rest of it
    order: Sequence[int] = ()  # which cell, from 1, each column shows; by default, its own
    is_header: bool = False
    meaning: str = ""  # shown to its right, where there is room
    title: str = ""  # of the rows below. Such a row has nothing else

    @staticmethod
    def header(label: str, numbers: Sequence[object]) -> "GridRow":
        """The numbers of the columns, for the rows below it."""
        return GridRow(label, list(map(str, numbers)), len(numbers), locked=True, is_header=True)

    @staticmethod
    def rule(title: str) -> "GridRow":
        return GridRow("", [""], 0, locked=True, title=title)

    @property
    def open_columns(self) -> list[int]:
        columns = range(0 if self.locked else self.length)
        return [column for column in columns if column not in self.given]

    def position(self, column: int) -> int:
        return self.order[column] if self.order else column + 1

    def __getitem__(self, column: int) -> str:
        return self.cells[self.position(column) - 1]

    def __setitem__(self, column: int, text: str) -> None:
        self.cells[self.position(column) - 1] = text


class Layout(NamedTuple):
    """What is in view, kept so that a click can be traced to its cell."""

    rows: list[int]  # from 0
    columns: list[int | None]  # from 1; None is a gap
    margin: int
    cell_width: int
    has_meanings: bool = False


class Grid(Canvas, AcceptsPastedTables, TakesTyping, can_focus=True):
    """Its first row is a header."""

    DEFAULT_CSS = "Grid { height: auto; }"

    shows_cursor = True
    passes_enter_on = False  # to the pane around it

    class Edited(Message):
        """A key has changed a cell, or the cursor has left a cell, which finishes it."""

        def __init__(self, row: int, column: int, text: str, is_finished: bool) -> None:
            super().__init__()
            self.row, self.column, self.text, self.is_finished = row, column, text, is_finished

    class Moved(Message):
        """The cursor is on another cell."""

    class Ended(Message):
        """Enter was pressed on the last cell, with nothing being typed."""

    class Pasted(Message):
        def __init__(self, text: str) -> None:
            super().__init__()
            self.text = text

    def __init__(self, rows: list[GridRow]) -> None:
        super().__init__()
        self.marks: dict[tuple[int, int], tuple[str, str]] = {}  # a symbol and a style, by cell
        self.row = self.column = 0
        self.typing = False  # if so, a character adds to the cell; if not, it replaces it
        self._in_view = Layout(rows=[], columns=[], margin=0, cell_width=1)
        self.set_rows(rows)

    def set_rows(self, rows: list[GridRow]) -> None:
        self.rows, self.typing = rows, False
        self.refresh(layout=True)
        self.go_to(self.row, self.column)

    @property
    def open_cells(self) -> list[tuple[int, int]]:
        """The row and the column of each cell that can be typed in."""
        return [(i, column) for i, row in enumerate(self.rows) for column in row.open_columns]

    def go_to(self, row: int, column: int) -> None:
        """Put the cursor on the nearest cell that can be typed in."""
        if self.typing:
            self.typing = False
            self._post_edit()
        open_rows = [i for i, each in enumerate(self.rows) if each.open_columns]
        self.row = min(open_rows, key=lambda i: abs(i - row))
        self.column = min(self.rows[self.row].open_columns, key=lambda each: abs(each - column))
        if self.is_mounted:
            self.post_message(self.Moved())
        self.redraw()

    def row_after(self, row: int) -> int | None:
        """The row that typing or pasting goes on to."""
        later = range(row + 1, len(self.rows))
        return next((i for i in later if self.rows[i].open_columns), None)

    def move(self, down: int, across: int) -> bool:
        """Whether the cursor has moved, or a cell is finished."""
        before = (self.row, self.column, self.typing)
        row = self.row + down
        while 0 <= row < len(self.rows) and not self.rows[row].open_columns:
            row += down
        self.go_to(row, self.column + across)
        self.reveal_cursor()
        return (self.row, self.column, self.typing) != before

    def reveal_cursor(self) -> None:
        """With the whole grid, if that fits."""
        self.reveal()
        self.reveal(self._cursor_line)

    def _cursor_line(self) -> range:
        y = self._rows_in_view(self.size.height).index(self.row)
        return range(y, y + 1)

    @property
    def is_at_the_end(self) -> bool:
        is_last_column = self.column == self.rows[self.row].open_columns[-1]
        return is_last_column and self.row_after(self.row) is None and not self.typing

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        if action in ("back", "erase"):
            return bool(self.rows[self.row][self.column])
        return action != "next" or not self.passes_enter_on

    def do_left(self) -> bool:
        return self.move(0, -1)

    def do_right(self) -> bool:
        return self.move(0, 1)

    def do_up(self) -> bool:
        return self.move(-1, 0)

    def do_down(self) -> bool:
        return self.move(1, 0)

    def do_home(self) -> bool:
        return self.move(0, -self.column)

    def do_end(self) -> bool:
        return self.move(0, self.rows[self.row].length)

    def do_next(self) -> None:
        row, next_row = self.rows[self.row], self.row_after(self.row)
        ends_the_row = self.column == row.open_columns[-1] or (
            row.optional and not row[self.column]
        )
        if self.is_at_the_end:
            self.post_message(self.Ended())
        elif ends_the_row and next_row is not None:
            self.move(next_row - self.row, -self.column)
        else:
            self.move(0, 1)

    def do_back(self) -> None:
        self.type(self.rows[self.row][self.column][:-1])

    def do_erase(self) -> None:
        self.type("")
        self.go_to(self.row, self.column)

    def type(self, text: str) -> None:
        self.rows[self.row][self.column] = text[:MAX_NUMBER_LENGTH]
        self.typing = True
        self._post_edit()
        self.marks.pop((self.row, self.column), None)
        self.redraw()
        self.reveal_cursor()

    def _post_edit(self) -> None:
        text = self.rows[self.row][self.column]
        self.post_message(self.Edited(self.row, self.column, text, is_finished=not self.typing))

    def type_key(self, event: events.Key) -> bool:
        row = self.rows[self.row]
        character = number_character(event.character)
        if event.character in _BLANKS or (row.takes_words and event.is_printable):
            character = event.character
        if character:
            so_far = row[self.column] if self.typing else ""
            self.type(so_far + printable(character))
            return True
        if self.typing and (event.character == ";" or event.key in ("space", "tab")):
            self.do_next()
            return True
        return False

    def type_into_number(self, character: str) -> bool:
        if self.typing:
            self.type(self.rows[self.row][self.column] + character)
        return self.typing

    def on_paste(self, event: events.Paste) -> None:
        event.stop()
        self.post_message(self.Pasted(event.text))

    def on_click(self, event: events.Click) -> None:
        rows, columns, left, cell_width, _has_meanings = self._in_view
        x, y = event.get_content_offset_capture(self)
        for column in columns:
            right = left + (cell_width if column else _GAP)
            if column and left <= x < right and 0 <= y < len(rows):
                self.go_to(rows[y], column - 1)
            left = right

    def on_focus(self) -> None:
        self.redraw()

    def on_blur(self) -> None:
        self.redraw()

    def get_content_height(self, container: Size, viewport: Size, width: int) -> int:
        return len(self.rows)

    def draw(self, width: int, height: int) -> Iterable[Text]:
        self._in_view = self._lay_out(width, height)
        rows, columns, margin, cell_width, has_meanings = self._in_view
        for i in rows:
            row = self.rows[i]
            if row.title:
                yield title_rule(row.title, width)
                continue
            line = self._label(i, margin, has_more=i == 0 and len(rows) < len(self.rows))
            for column in columns:
                if column is None:
                    line.append(" …" if row.is_header else "  ", FAINT)
                elif column > row.length:
                    line.append(" " * cell_width)
                else:
                    line.append_text(self._cell(i, column - 1, cell_width - _BRACKETS))
            if row.is_header:
                line.stylize(_HEADER)
            if has_meanings:
                line.append(" " * MEANING_GAP + row.meaning, FAINT)
            yield line

    def _lay_out(self, width: int, height: int) -> Layout:
        rows = [self.rows[i] for i in self._rows_in_view(height)]
        margin = max(cell_len(row.label) for row in rows) + 1  # ▶ comes before a label
        room = width - margin
        count = max(row.length for row in self.rows)
        needed = _NARROWEST_TEXT
        for row in rows:
            longest = max(map(cell_len, row.cells))
            needed = max(needed, min(longest, _WIDEST_NAME) if row.takes_words else longest)
        meanings_width = max(cell_len(row.meaning) for row in rows) + MEANING_GAP
        fits_with_meanings = count * (needed + _BRACKETS) + meanings_width <= room
        has_meanings = fits_with_meanings and any(row.meaning for row in rows)
        if has_meanings:
            room -= meanings_width
        affordable = min(room // count - _BRACKETS, _ROOMY_TEXT)
        cell_width = min(max(needed, affordable) + _BRACKETS, max(room - 2 * _GAP, _BRACKETS + 1))
        capacity = room // cell_width
        if capacity < count:  # the gaps on both sides are narrower than cells
            capacity = (room - 2 * _GAP) // cell_width
        first = min(max(self.column + 1 - capacity // 2, 1), max(count - capacity + 1, 1))
        last = min(first + max(capacity, 1) - 1, count)
        columns: list[int | None] = list(range(first, last + 1))
        if first > 1:
            columns.insert(0, None)
        if last < count:
            columns.append(None)
        return Layout(self._rows_in_view(height), columns, margin, cell_width, has_meanings)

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

    def _label(self, i: int, margin: int, has_more: bool) -> Text:
        row = self.rows[i]
        if i == self.row and self.has_focus and self.shows_cursor:
            return Text.assemble((f"▶{row.label}".ljust(margin), f"bold {ACCENT}"))
        lead = "↕" if has_more else " "
        return Text.assemble((f"{lead}{row.label}".ljust(margin), FAINT if row.locked else ""))

    def _cell(self, i: int, column: int, text_width: int) -> Text:
        row = self.rows[i]
        text = row[column]
        is_current = (i, column) == (self.row, self.column)
        if is_current and self.typing:
            shown = Text(text[-text_width:])  # the end, where the typing is
        else:
            shown = Text(truncate(text or "_", text_width))
        shown.align("right", text_width)

        symbol, mark_style = self.marks.get((i, column), (" ", ""))
        if is_current and self.has_focus and self.shows_cursor:
            closing = "]" if symbol == " " else symbol
            cursor_style = f"reverse bold {ACCENT}"
            return Text.assemble("[", (shown.plain, cursor_style), (closing, mark_style))
        style = FAINT if row.locked or column in row.given or not text else mark_style
        return Text.assemble(" ", (shown.plain, style), (symbol, mark_style))
