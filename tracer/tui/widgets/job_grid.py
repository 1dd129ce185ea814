"""The grid in which the jobs of an instance are typed."""

from textual import events

from tracer.core.instance import STAGES
from tracer.language import _
from tracer.tui.widgets.grid import Grid, GridRow

ALPHA_ROW, BETA_ROW, GAMMA_ROW, NAME_ROW = range(1, 5)  # under the header


class JobGrid(Grid):
    """Rows α, β, γ and, on request, name. A job is added by typing in the empty last column."""

    def __init__(self) -> None:
        self.names = GridRow(_("name"), [""], 1, takes_words=True)
        self.stages = [GridRow(symbol, [""], 1) for symbol in STAGES.values()]
        super().__init__([GridRow.header(_("job"), [1]), *self.stages])

    @property
    def data_rows(self) -> list[GridRow]:
        return [*self.stages, self.names]

    @property
    def count(self) -> int:
        """The number of jobs: the last column with anything in it."""
        filled = (job for row in self.data_rows for job, cell in enumerate(row.cells, 1) if cell)
        return max(filled, default=0)

    def columns(self) -> list[list[str]]:
        count = self.count
        return [row.cells[:count] for row in self.data_rows]

    def show_names(self) -> None:
        self.set_rows([self.rows[0], *self.data_rows])

    def fit(self) -> None:
        """Make every row long enough for the jobs, the empty column and the cursor, and no more."""
        length = max(self.count + 1, self.column + 1)
        for row in self.data_rows:
            padded = row.cells + [""] * length
            row.cells[:] = padded[:length]
            row.length = length
        self.rows[0] = GridRow.header(_("job"), range(1, length + 1))
        if any(self.names.cells) and len(self.rows) == NAME_ROW:
            self.show_names()
        self.redraw()

    def type(self, text: str) -> None:
        super().type(text)
        self.fit()

    def type_key(self, event: events.Key) -> bool:
        if event.key == "tab" and self.row == GAMMA_ROW and self.column + 1 == self.count:
            return False  # every number is typed, so Tab goes on to m
        return super().type_key(event)

    def check_action(self, action: str, parameters: tuple[object, ...]) -> bool:
        is_in_the_last_row = self.row == len(self.rows) - 1
        if action == "down" and is_in_the_last_row:  # the editor goes on to m
            return False
        return super().check_action(action, parameters)

    def on_blur(self) -> None:
        self.go_to(self.row, self.column)  # which finishes the cell

    def go_to_first_empty_cell(self) -> None:
        for number, row in enumerate(self.stages, ALPHA_ROW):
            if "" in row.cells[: self.count]:
                if number == BETA_ROW and not any(row.cells):  # more α's may be to come
                    self.go_to(ALPHA_ROW, self.count)
                else:
                    self.go_to(number, row.cells.index(""))
                return

    def do_next(self) -> None:
        row = self.rows[self.row]
        if self.column == 0 and not row[0] and not row.takes_words:
            self.notify(_("Type a number first."))  # a spare Enter must skip no cell
        elif not self._is_row_finished():
            self.move(0, 1)
        elif self.row < GAMMA_ROW:
            self.go_to(self.row + 1, 0)
        else:
            self.screen.focus_next()

    def _is_row_finished(self) -> bool:
        """α sets the number of jobs, so only its row runs on into the empty column."""
        if self.column >= self.count:
            return True
        is_last_job = self.column + 1 == self.count and self.rows[ALPHA_ROW][self.column] != ""
        return is_last_job and self.row != ALPHA_ROW
