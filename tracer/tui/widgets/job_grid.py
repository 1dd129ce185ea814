"""The grid in which the jobs of an instance are typed."""

from textual import events

from tracer.core.instance import STAGES
from tracer.language import _
from tracer.tui.widgets.grid import Grid, GridRow

ALPHA_ROW, BETA_ROW, GAMMA_ROW, NAME_ROW = range(4)


class JobGrid(Grid):
    """Rows α, β, γ and name. There is always one empty column more, in which a job is added."""

    def __init__(self) -> None:
        rows = [GridRow(symbol, [""], 1) for symbol in STAGES.values()]
        super().__init__([*rows, GridRow(_("name"), [""], 1, takes_words=True)], _("job"))

    @property
    def count(self) -> int:
        """The number of jobs: the last column with anything in it."""
        filled = (job for row in self.rows for job, cell in enumerate(row.cells, 1) if cell)
        return max(filled, default=0)

    def columns(self) -> list[list[str]]:
        count = self.count
        return [row.cells[:count] for row in self.rows]

    def fit(self) -> None:
        """Make every row long enough for the jobs, the empty column and the cursor, and no more."""
        length = max(self.count + 1, self.column + 1)
        for row in self.rows:
            padded = row.cells + [""] * length
            row.cells[:] = padded[:length]
            row.length = length
        self.redraw()

    def type(self, text: str) -> None:
        super().type(text)
        self.fit()

    def consume_key(self, event: events.Key) -> bool:
        if event.key == "tab" and self._is_at_last_job_of(GAMMA_ROW):
            return False  # every number is typed, so Tab goes on to m
        return super().consume_key(event)

    def action_next(self) -> None:
        row = self.rows[self.row]
        if self._is_at_last_job_of(BETA_ROW) and self.rows[ALPHA_ROW].cells[self.column]:
            self.go_to(GAMMA_ROW, 0)  # α has set the number of jobs
            return
        if self._has_passed_every_gamma():
            self.go_to(self.row, self.column)  # which finishes the cell
            self.screen.focus_next()
            return
        # A spare Enter between two rows of numbers must skip no cell.
        is_spare = self.column == 0 and not row.cells[0] and not row.takes_words
        if not is_spare:
            super().action_next()

    def _has_passed_every_gamma(self) -> bool:
        if self._is_at_last_job_of(GAMMA_ROW):
            return self.rows[ALPHA_ROW].cells[self.column] != ""
        return self.row == GAMMA_ROW and 0 < self.count <= self.column

    def _is_at_last_job_of(self, row: int) -> bool:
        return self.row == row and self.column + 1 == self.count
