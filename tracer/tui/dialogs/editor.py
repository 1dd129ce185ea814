"""Typing in an instance, or changing one."""

from contextlib import suppress
from typing import ClassVar

from rich.text import Text
from textual import events
from textual.binding import BindingType
from textual.containers import HorizontalGroup
from textual.widget import Widget
from textual.widgets import Input, Static

from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.errors import InputError, printable
from tracer.files.decoding import clean
from tracer.files.documents import parse_text
from tracer.files.draft import Draft
from tracer.files.instances import Opened, require_app_size
from tracer.files.keyed.fields import Column
from tracer.files.numbers import is_number, parse_order, parse_whole, split_list
from tracer.files.origin import Origin, located
from tracer.language import _
from tracer.tui.dialogs.dialog import Dialog, confirm_dropping
from tracer.tui.keys import bindings, unlisted
from tracer.tui.widgets.grid import Grid, GridRow
from tracer.views.narration import spaced
from tracer.views.palette import NOTE


class JobGrid(Grid):
    """Rows α, β, γ and name. There is always one empty column more, in which a job is added."""

    def __init__(self) -> None:
        rows = [GridRow(symbol, [""], 1) for symbol in STAGES.values()]
        super().__init__([*rows, GridRow(_("name"), [""], 1, takes_words=True)], _("job"))

    @property
    def count(self) -> int:
        return max(
            (i for row in self.rows for i, cell in enumerate(row.cells, 1) if cell), default=0
        )

    def columns(self) -> list[list[str]]:
        return [row.cells[: self.count] for row in self.rows]

    def fit(self) -> None:
        size = max(self.count + 1, self.column + 1)
        for row in self.rows:
            row.cells[:], row.length = (row.cells + [""] * size)[:size], size
        self.redraw()

    def type(self, text: str) -> None:
        super().type(text)
        self.fit()

    def take_key(self, event: events.Key) -> bool:
        all_typed = (self.row, self.column + 1) == (2, self.count)
        return not (event.key == "tab" and all_typed) and super().take_key(event)  # on to m

    def action_next(self) -> None:
        if self.row == 1 and self.column + 1 == self.count and self.rows[0].cells[self.column]:
            self.go_to(self.row + 1, 0)  # α has set the number of jobs
        elif self.column or self.rows[self.row].cells[0] or self.rows[self.row].takes_words:
            super().action_next()  # but a spare Enter between rows skips no cell


class Editor(Dialog[Instance]):
    BINDINGS: ClassVar[list[BindingType]] = [
        *bindings(
            unlisted(
                {
                    "ctrl+s": "accept",
                    "f2": "accept",
                    "ctrl+n": "add",
                    "insert": "add",
                    "ctrl+l": "clear",
                }
            )
        ),
        *bindings(unlisted({"ctrl+d": "remove"}), priority=True),  # a text field would take it
    ]

    def __init__(self, instance: Instance) -> None:
        super().__init__(_("Edit the instance"))
        self.grid = JobGrid()
        self.name_input, self.m, self.order = (Input(compact=True) for _field in range(3))
        self.order.placeholder = _("1 2 3 … if left empty")
        self.instance = instance

    def contents(self) -> list[Widget]:
        labelled = (("m", self.m), (_("order π"), self.order), (_("title"), self.name_input))
        hint = _(
            "Type each number and press Enter; Enter in the empty column ends the row. You can"
            " paste a row, or a whole table from a spreadsheet. Tab goes to m and the other fields."
        )
        fields = (
            HorizontalGroup(Static(Text(label), classes="label"), field)
            for label, field in labelled
        )
        return [self.grid, *fields, Static(Text(hint), id="hint")]

    def buttons(self) -> dict[str, str]:
        return {
            "add": _("Add a job") + " (Ctrl+N)",
            "remove": _("Remove a job") + " (Ctrl+D)",
            "clear": _("Clear all") + " (Ctrl+L)",
            "accept": _("Apply") + " (Ctrl+S)",
        }

    def on_mount(self) -> None:
        self.fill(self.instance)
        self.at_first = self.typed()
        self.grid.focus()

    def typed(self) -> tuple[object, ...]:
        return self.name_input.value, self.m.value, self.order.value, self.grid.columns()

    @property
    def unsaved(self) -> bool:
        return self.typed() != self.at_first

    def fill(self, instance: Instance) -> None:
        self.name_input.value, self.m.value = instance.title, str(instance.m)
        self.order.value = spaced(instance.order) if is_reordered(instance) else ""
        self.order_shown = self.order.value
        columns = (instance.alpha, instance.beta, instance.gamma, instance.names)
        for row, values in zip(self.grid.rows, columns, strict=True):
            row.cells[:] = map(str, values)
        self.grid.column = 0
        self.grid.fit()

    def on_grid_pasted(self, message: Grid.Pasted) -> None:
        text = clean(message.text).strip("\n")
        try:
            lines = text.split("\n")
            if len(lines) == 1 or all(map(is_number, lines)):
                self.paste_row(
                    split_list(text).fitting(self.grid.count) if len(lines) == 1 else lines
                )
            else:
                self.paste_table(text)
        except InputError as error:
            self.complain(error)

    def paste_row(self, texts: list[str]) -> None:
        grid = self.grid
        grid.rows[grid.row].cells[grid.column : grid.column + len(texts)] = [
            printable(text.strip()) for text in texts
        ]
        grid.fit()

    def paste_table(self, text: str) -> None:
        origin, m, title = Origin(), self.m.value, self.name_input.value
        draft = Opened(parse_text(text, origin), origin).draft()
        self.fill(require_app_size(draft.build(None if "m" in draft.columns else 1)))
        self.name_input.value = self.name_input.value or title
        if "m" not in draft.columns:
            self.m.value = m
            origin.note(_("the table has no m: check it below"))
        self.error.update(Text(origin.remark, NOTE))

    def action_add(self) -> None:
        """A new job at the end, with zeros to type over."""
        grid, count = self.grid, self.grid.count
        for row in grid.rows[:3]:
            row.cells[count] = "0"
        grid.fit()
        grid.go_to(0, count)
        grid.focus()

    def action_remove(self) -> None:
        """Remove the job under the cursor. The later ones move up, in the order too."""
        grid, job = self.grid, self.grid.column + 1
        if job > grid.count:
            return
        for row in grid.rows:
            del row.cells[job - 1]
        grid.fit()
        with suppress(InputError):
            order = parse_order(self.order.value)
            self.order.value = spaced([other - (other > job) for other in order if other != job])
            self.order_shown = self.order.value

    def action_clear(self) -> None:
        self.name_input.value = self.m.value = self.order.value = ""
        for row in self.grid.rows:
            row.cells.clear()
        self.grid.go_to(0, 0)
        self.grid.fit()
        self.grid.focus()

    def on_input_submitted(self) -> None:
        self.focus_next()

    def action_accept(self) -> None:
        try:
            self.close(self.built())
        except InputError as error:
            self.complain(error)

    def built(self) -> Instance:
        columns = self.grid.columns()
        bad = [
            (row, i)
            for row, cells in enumerate(columns[:3])
            for i, cell in enumerate(cells)
            if not is_number(cell)
        ]
        if bad:
            self.grid.go_to(*bad[0])
            self.grid.focus()
        elif not is_number(self.m.value):
            self.m.focus()
        draft = Draft(Origin(), title=self.name_input.value)
        draft.columns = {
            key: Column.at("", texts)
            for key, texts in zip((*STAGES, "names"), columns, strict=True)
        }
        with located("m"):
            draft.columns["m"] = Column.at("", [str(parse_whole(self.m.value))])
        with located(_("order π")):
            order = parse_order(self.order.value)
        if order:
            if self.order.value == self.order_shown:  # not retyped, so added jobs simply go last
                order += range(len(order) + 1, len(columns[0]) + 1)
            draft.columns["order"] = Column.at("", list(map(str, order)))
        return require_app_size(draft.build())

    def action_cancel(self) -> None:
        if self.unsaved:
            self.app.push_screen(confirm_dropping(self.close))
        else:
            self.close()
