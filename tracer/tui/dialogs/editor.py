"""Typing in an instance, or changing one."""

from contextlib import suppress
from dataclasses import replace
from typing import ClassVar

from rich.text import Text
from textual.binding import BindingType
from textual.containers import HorizontalGroup
from textual.widget import Widget
from textual.widgets import Input, Static

from tracer.core.instance import STAGES, Instance, is_reordered
from tracer.errors import InputError, printable
from tracer.files.bundled import display_names, display_title
from tracer.files.decoding import clean_text
from tracer.files.detect_format import parse_text
from tracer.files.instance_draft import Draft
from tracer.files.instances import OpenedFile, require_app_size
from tracer.files.key_value.fields import Column
from tracer.files.numbers import is_number, parse_integer, parse_order, split_list
from tracer.files.sheet_paste import parse_pasted_names
from tracer.files.source_location import Origin, errors_at
from tracer.files.tables.stage_selection import LayoutUnknown
from tracer.language import _
from tracer.tui.dialogs.column_picker import ColumnPicker
from tracer.tui.dialogs.dialog import Dialog, SaveOrDiscard
from tracer.tui.keys import bindings, unlisted
from tracer.tui.paste_detection import AcceptsPastedTables
from tracer.tui.widgets.grid import Grid
from tracer.tui.widgets.job_grid import ALPHA_ROW, NAME_ROW, JobGrid
from tracer.views.steps.narration import join_with_spaces
from tracer.views.terminal.colours import NOTE
from tracer.views.terminal.key_names import shortcut_label


class Editor(Dialog[Instance], AcceptsPastedTables):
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

    def __init__(self, instance: Instance, begun: list[list[str]] | None = None) -> None:
        """`begun` is what was `typed` in an earlier editor, to go on with."""
        super().__init__(_("Edit the instance"))
        self.begun = begun
        self.at_first: list[list[str]] | None = None  # until it is filled
        self.grid = JobGrid()
        self.name_input = Input(compact=True)
        self.m = Input(compact=True)
        self.order = Input(compact=True)
        self.order.placeholder = _("1 2 3 … if left empty")
        self.instance = instance
        self.typed_at_error: list[list[str]] | None = None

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
            "add": _("Add a job") + f" ({shortcut_label('N')})",
            "remove": _("Remove a job") + " (Ctrl+D)",
            "clear": _("Clear all") + f" ({shortcut_label('L')})",
            "accept": _("Apply") + " (Ctrl+S)",
        }

    def on_mount(self) -> None:
        self.fill(self.instance)
        self.at_first = self.typed()
        if self.begun:
            (self.name_input.value, self.m.value, self.order.value), *rows = self.begun
            for row, cells in zip(self.grid.rows, rows, strict=True):
                row.cells[:] = cells
            self.grid.fit()
        self.grid.focus()

    def typed(self) -> list[list[str]]:
        return [[self.name_input.value, self.m.value, self.order.value], *self.grid.columns()]

    @property
    def unsaved(self) -> bool:
        return self.at_first not in (None, self.typed())

    def fill(self, instance: Instance) -> None:
        self.name_input.value = display_title(instance.title)
        self.m.value = str(instance.m)
        self.order.value = join_with_spaces(instance.order) if is_reordered(instance) else ""
        self.order_shown = self.order.value
        columns = (instance.alpha, instance.beta, instance.gamma, display_names(instance.names))
        for row, values in zip(self.grid.rows, columns, strict=True):
            row.cells[:] = map(str, values)
        self.grid.column = 0
        self.grid.fit()

    def on_grid_pasted(self, message: Grid.Pasted) -> None:
        text = clean_text(message.text).strip("\n")
        lines = text.split("\n")
        try:
            if self.grid.row == NAME_ROW and (names := parse_pasted_names(text)):
                self.paste_row(names)
            elif len(lines) == 1 and "=" not in text:
                self.paste_row(split_list(text).best_fit(self.grid.count))
            elif all(map(is_number, lines)):  # one column of a spreadsheet
                self.paste_row(lines)
            else:
                self.paste_table(text)
        except InputError as error:
            self.show_error(error)

    def paste_row(self, texts: list[str]) -> None:
        grid = self.grid
        cells = grid.rows[grid.row].cells
        cells[grid.column : grid.column + len(texts)] = [printable(text.strip()) for text in texts]
        grid.fit()

    def paste_table(self, text: str) -> None:
        origin = Origin()
        opened = OpenedFile(parse_text(text, origin), origin)
        try:
            self.take_table(opened)
        except LayoutUnknown as question:
            dialog = ColumnPicker(
                question, lambda place: self.take_table(opened.with_selection(place))
            )
            self.app.push_screen(dialog)

    def take_table(self, opened: OpenedFile) -> None:
        """Replace the jobs. The title and m stay, unless the table has its own."""
        old_m = self.m.value
        old_title = self.name_input.value
        draft, origin = opened.draft(), opened.origin
        if opened.has_answer:
            origin.note(_("its answer belongs on the Check screen"))
        has_m = "m" in draft.columns
        stand_in_m = None if has_m else 1
        self.fill(require_app_size(draft.build(stand_in_m)))
        self.name_input.value = self.name_input.value or old_title
        if not has_m:
            self.m.value = old_m
            origin.note(_("the table has no m: check it below"))
        self.typed_at_error = None
        self.error.update(Text(origin.notice, NOTE))

    def action_add(self) -> None:
        """A new job at the end, with zeros to type over."""
        grid = self.grid
        count = grid.count
        for row in grid.rows[:NAME_ROW]:
            row.cells[count] = "0"
        grid.fit()
        grid.go_to(ALPHA_ROW, count)
        grid.focus()

    def action_remove(self) -> None:
        """Remove the job under the cursor. The later ones move up, in the order too."""
        grid = self.grid
        job = grid.column + 1
        if job > grid.count:
            return
        for row in grid.rows:
            del row.cells[job - 1]
        grid.fit()
        with suppress(InputError):
            order = parse_order(self.order.value)
            others = [other for other in order if other != job]
            self.order.value = join_with_spaces(
                [other - 1 if other > job else other for other in others]
            )
            self.order_shown = self.order.value

    def action_clear(self) -> None:
        self.name_input.value = self.m.value = self.order.value = ""
        for row in self.grid.rows:
            row.cells.clear()
        self.grid.go_to(ALPHA_ROW, 0)
        self.grid.fit()
        self.grid.focus()

    def on_input_changed(self) -> None:
        self.clear_error()

    def on_grid_changed(self) -> None:
        self.clear_error()

    def clear_error(self) -> None:
        """It may no longer be true of what is typed."""
        if self.typed_at_error not in (None, self.typed()):
            self.typed_at_error = None
            self.error.update()

    def show_error(self, error: InputError) -> None:
        super().show_error(error)
        self.typed_at_error = self.typed()

    def on_input_submitted(self, event: Input.Submitted) -> None:
        is_spare = event.input is self.m and not self.m.value  # a second Enter after the γ row
        if not is_spare:
            self.focus_next()

    def action_accept(self) -> None:
        self.focus_first_non_number()
        try:
            self.close(self.build_instance())
        except InputError as error:
            self.show_error(error)

    def focus_first_non_number(self) -> None:
        for row, cells in enumerate(self.grid.columns()[:NAME_ROW]):
            for column, cell in enumerate(cells):
                if not is_number(cell):
                    self.grid.go_to(row, column)
                    self.grid.focus()
                    return
        if not is_number(self.m.value):
            self.m.focus()

    def build_instance(self) -> Instance:
        columns = self.grid.columns()
        draft = Draft(Origin(), title=self.name_input.value)
        draft.columns = {
            key: Column.at("", texts)
            for key, texts in zip((*STAGES, "names"), columns, strict=True)
        }
        with errors_at("m"):
            if not self.m.value.strip():
                raise InputError(_("Type the number of processors on stage 2, such as 2."))
            draft.columns["m"] = Column.at("", [str(parse_integer(self.m.value))])
        with errors_at(_("order π")):
            order = parse_order(self.order.value)
        if order:
            if self.order.value == self.order_shown:  # not retyped, so added jobs simply go last
                order += range(len(order) + 1, self.grid.count + 1)
            draft.columns["order"] = Column.at("", list(map(str, order)))
        return self.untranslated(require_app_size(draft.build()))

    def untranslated(self, typed: Instance) -> Instance:
        """An example's words that were only shown in translation are not an edit."""
        if typed.title == display_title(self.instance.title):
            typed = replace(typed, title=self.instance.title)
        if typed.names == display_names(self.instance.names):
            typed = replace(typed, names=self.instance.names)
        return typed

    def action_cancel(self) -> None:
        if self.unsaved:
            self.app.push_screen(SaveOrDiscard(_("Apply"), self.action_accept, self.close))
        else:
            self.close()
