"""Typing in an instance, or changing one."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from rich.text import Text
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
from tracer.tui.dialogs.dialog import Dialog, ask_to_save
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.grid import Grid
from tracer.tui.widgets.job_grid import ALPHA_ROW, NAME_ROW, JobGrid
from tracer.views.steps.narration import join_with_spaces
from tracer.views.terminal.colours import NOTE
from tracer.views.terminal.layout import wrap_text


class Editor(Dialog):
    """Enter leads through α, β, γ, m and π to Apply."""

    def __init__(
        self,
        instance: Instance | None,
        then: Callable[[Instance], object],
        begun: list[list[str]] | None = None,
    ) -> None:
        """`begun` is what was `typed` in an earlier editor, to go on with."""
        super().__init__(_("Edit the instance") if instance else _("Type your data"))
        self.instance, self.then, self.begun = instance, then, begun
        self.at_first: list[list[str]] | None = None  # until it is filled
        self.typed_at_error: list[list[str]] | None = None
        self.order_shown = ""
        self.grid = JobGrid()
        self.m, self.order, self.name_input = (Input(compact=True) for _field in range(3))
        for field in (self.m, self.order):
            field.add_class("-number")  # for which a phone gets the keypad
        self.order.placeholder = "1 2 3 …"
        self.title_field = _labelled(_("title"), self.name_input)
        self.items = {_("Apply"): self.do_save, _("Add names and a title"): self.ask_for_names}
        self.choices = Choices(lambda width: list(self.items), self.pick)
        self.advice = Panel(self.advice_lines).add_class("text")

    def contents(self) -> list[Widget]:
        m, order = _labelled(_("processors, m"), self.m), _labelled(_("order π"), self.order)
        fields = Widget(m, order, self.title_field, id="fields")
        return [self.grid, fields, self.advice, self.choices]

    def footer(self) -> Footer:
        return {"next": _("next"), "remove_job": _("remove the job"), "clear": _("clear")}

    def advice_lines(self, width: int) -> list[Text]:
        advice = _("Type each job's time on stage {stage}, with Enter after each.")
        advice = advice.format(stage=self.grid.row)
        if self.focused is self.m:
            advice = _("m is the number of processors on stage 2.")
        elif self.focused is self.order:
            advice = _("π is the order in which the jobs are launched, such as 3 1 2.")
            advice += " " + _("Leave it empty if you were given none.")
        elif self.focused is not self.grid or self.grid.row == NAME_ROW:
            advice = ""
        elif self.grid.row == ALPHA_ROW:
            advice += " " + _("One more Enter ends the row. You can paste a table too.")
        return wrap_text(advice, width, NOTE)

    def on_mount(self) -> None:
        if self.instance:
            self.fill(self.instance)
        self.at_first = self.typed()
        if self.begun:
            (self.name_input.value, self.m.value, self.order.value), *rows = self.begun
            for row, cells in zip(self.grid.data_rows, rows, strict=True):
                row.cells[:] = cells
        self.grid.fit()
        self.title_field.display = bool(self.name_input.value)
        self.set_focus(self.grid)

    def on_descendant_focus(self) -> None:
        self.choices.cursor = (self.choices.cursor or 0) if self.focused is self.choices else None
        self.choices.redraw()
        self.advice.redraw()

    def on_grid_moved(self) -> None:
        self.advice.redraw()

    def pick(self, index: int) -> None:
        list(self.items.values())[index]()

    def ask_for_names(self) -> None:
        self.title_field.display = True
        self.grid.show_names()
        self.grid.go_to(NAME_ROW, 0)
        self.set_focus(self.grid)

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
        for row, values in zip(self.grid.data_rows, columns, strict=True):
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
        self.title_field.display = bool(self.name_input.value)
        self.show_message(Text(origin.notice, NOTE))

    def do_remove_job(self) -> None:
        """Remove the job under the cursor. The later ones move up, in the order too."""
        grid = self.grid
        job = grid.column + 1
        if job > grid.count:
            return
        for row in grid.data_rows:
            del row.cells[job - 1]
        grid.fit()
        with suppress(InputError):
            order = parse_order(self.order.value)
            others = [other for other in order if other != job]
            self.order.value = join_with_spaces(
                [other - 1 if other > job else other for other in others]
            )
            self.order_shown = self.order.value

    def do_clear(self) -> None:
        self.name_input.value = self.m.value = self.order.value = ""
        for row in self.grid.data_rows:
            row.cells.clear()
        self.grid.go_to(ALPHA_ROW, 0)
        self.grid.fit()
        self.set_focus(self.grid)

    def on_input_changed(self) -> None:
        self.clear_error()

    def on_grid_changed(self) -> None:
        self.clear_error()

    def clear_error(self) -> None:
        """It may no longer be true of what is typed."""
        if self.typed_at_error not in (None, self.typed()):
            self.typed_at_error = None
            self.show_message(Text())

    def show_error(self, error: InputError) -> None:
        super().show_error(error)
        self.typed_at_error = self.typed()

    def do_next(self) -> None:
        if self.focused is self.m and not self.m.value:
            return  # a spare Enter after the γ row
        if self.focused is self.order and self.name_input.value:
            self.set_focus(self.choices)
        else:
            self.focus_next()

    def do_down(self) -> None:
        self.focus_next()

    def do_up(self) -> None:
        self.focus_previous()

    def do_save(self) -> None:
        self.focus_first_non_number()
        try:
            instance = self.build_instance()
        except InputError as error:
            self.show_error(error)
        else:
            self.dismiss()
            self.then(instance)

    def focus_first_non_number(self) -> None:
        for row, cells in enumerate(self.grid.columns()[: len(STAGES)], ALPHA_ROW):
            for column, cell in enumerate(cells):
                if not is_number(cell):
                    self.grid.go_to(row, column)
                    self.set_focus(self.grid)
                    return
        if not is_number(self.m.value):
            self.set_focus(self.m)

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
        old = self.instance
        if old and typed.title == display_title(old.title):
            typed = replace(typed, title=old.title)
        if old and typed.names == display_names(old.names):
            typed = replace(typed, names=old.names)
        return typed

    def do_leave(self) -> None:
        if self.unsaved:
            self.app.push_screen(ask_to_save(_("Apply"), self.do_save, super().do_leave))
        else:
            super().do_leave()


def _labelled(label: str, field: Input) -> Widget:
    return HorizontalGroup(Static(Text(label), classes="label"), field)
