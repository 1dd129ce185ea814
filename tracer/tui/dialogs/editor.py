"""Typing in an instance, or changing one."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace

from rich.text import Text
from textual import events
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
from tracer.tui.dialogs.dialog import Dialog
from tracer.tui.widgets.bars import Footer
from tracer.tui.widgets.canvas import Panel
from tracer.tui.widgets.choices import Choices
from tracer.tui.widgets.grid import Grid
from tracer.tui.widgets.job_grid import ALPHA_ROW, NAME_ROW, JobGrid
from tracer.views.steps.narration import join_with_spaces
from tracer.views.terminal.colours import NOTE
from tracer.views.terminal.layout import wrap_text
from tracer.work.session import Kind, Session
from tracer.work.values import EditorText


class Editor(Dialog):
    """Enter leads through α, β, γ, m and π to Apply."""

    def __init__(
        self,
        session: Session,
        is_new_homework: bool,
        then: Callable[[Instance, tuple[int, ...] | None], object],
        undo: Callable[[bool], object],
    ) -> None:
        """What is typed goes into the session's work at once, and so can be undone.

        `then` gets the instance, and unless it is a new homework the old numbers of its jobs.
        `undo` gets True for a redo.
        """
        super().__init__(_("Type your data") if is_new_homework else _("Edit the instance"))
        self.session, self.then, self.undo = session, then, undo
        self.at_first = EditorText(is_new_homework=True, began_blank=True)
        if not is_new_homework:
            self.at_first = _text_of(session.instance)
        self.jobs, self.is_new_homework = self.at_first.jobs, is_new_homework
        self.typed_at_error: EditorText | None = None
        self.typing_in: object = None  # the cell or the field, whose keys are undone together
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
        keys = {"next": _("next"), "remove_job": _("remove the job"), "clear": _("clear")}
        types_letters = self.focused is self.name_input or self.grid.row == NAME_ROW
        can_undo = self.session.work.editor and not types_letters  # there u is only a letter
        return keys | {"undo": _("undo")} if can_undo else keys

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
        self.show_work()
        self.grid.go_to_first_empty_cell()
        self.set_focus(self.grid)

    def show_work(self) -> None:
        self.fill(self.session.work.editor or self.at_first)
        self.typing_in = None

    def fill(self, text: EditorText) -> None:
        self.jobs, self.is_new_homework = text.jobs, text.is_new_homework
        with self.prevent(Input.Changed):
            self.name_input.value, self.m.value, self.order.value = text.title, text.m, text.order
        self.title_field.display = self.title_field.has_focus_within or bool(text.title)
        for row, cells in zip(self.grid.data_rows, text.rows, strict=True):
            row.cells[:] = cells
        self.grid.typing = False
        self.grid.column = min(self.grid.column, self.grid.count)
        self.grid.fit()
        self.clear_error()

    def typed(self) -> EditorText:
        rows = tuple(map(tuple, self.grid.columns()))
        fields = (self.name_input.value, self.m.value, self.order.value)
        return EditorText(*fields, rows, self.jobs, self.is_new_homework, self.at_first.began_blank)

    def record(self, kind: Kind, typing_in: object = None) -> bool:
        """Whether anything has changed."""
        text = self.typed()
        work = replace(self.session.work, editor=None if text == self.at_first else text)
        continues = typing_in is not None and typing_in == self.typing_in
        self.typing_in = typing_in
        self.clear_error()
        self.keys.redraw()
        return self.session.change(work, kind, continues)

    def on_grid_edited(self, edit: Grid.Edited) -> None:
        if edit.is_finished:
            self.typing_in = None
        else:
            self.record("editor typing", (edit.row, edit.column))

    def on_input_changed(self, event: Input.Changed) -> None:
        self.record("editor typing", event.input)

    def on_click(self, event: events.Click) -> None:
        if event.widget and event.widget.has_class("label"):
            self.set_focus(event.widget.siblings[0])

    def on_descendant_focus(self) -> None:
        self.choices.cursor = (self.choices.cursor or 0) if self.focused is self.choices else None
        self.choices.redraw()
        self.on_grid_moved()

    def on_grid_moved(self) -> None:
        self.advice.redraw()
        self.keys.redraw()

    def pick(self, index: int) -> None:
        list(self.items.values())[index]()

    def ask_for_names(self) -> None:
        self.title_field.display = True
        self.grid.show_names()
        self.grid.go_to(NAME_ROW, 0)
        self.set_focus(self.grid)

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
        self.record("paste")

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
        draft, origin = opened.draft(), opened.origin
        if opened.has_answer:
            origin.note(_("its answer belongs on the Check screen"))
        has_m = "m" in draft.columns
        stand_in_m = None if has_m else 1
        old, new = self.typed(), _text_of(require_app_size(draft.build(stand_in_m)))
        if not has_m:
            new = new._replace(m=old.m)
            origin.note(_("the table has no m: check it below"))
        self.grid.column = 0
        self.fill(
            old._replace(title=new.title or old.title, m=new.m, order=new.order, rows=new.rows)
        )
        self.record("paste")
        self.show_message(Text(origin.notice, NOTE))

    def do_remove_job(self) -> bool:
        """Remove the job under the cursor. The later ones move up, in the order too."""
        job, text = self.grid.column + 1, self.typed()
        if job > self.grid.count:
            return False
        with suppress(InputError):
            others = [other for other in parse_order(text.order) if other != job]
            order = [other - 1 if other > job else other for other in others]
            text = text._replace(order=join_with_spaces(order))
        rows = tuple(row[: job - 1] + row[job:] for row in text.rows)
        self.fill(text._replace(rows=rows, jobs=text.jobs[: job - 1] + text.jobs[job:]))
        return self.record("job removal")

    def do_clear(self) -> bool:
        """What is typed next is another homework, and leaves the open one as it is."""
        self.fill(EditorText(is_new_homework=True))
        self.grid.go_to(ALPHA_ROW, 0)
        self.set_focus(self.grid)
        return self.record("editor clearing")

    def do_undo(self) -> object:
        return self.undo(False)

    def do_redo(self) -> object:
        return self.undo(True)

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
            self.notify(_("Type a number first."))  # a spare Enter after the γ row
        elif self.focused is self.order and self.name_input.value:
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
            self.session.drop_editor_text()
            self.dismiss()
            self.then(instance, None if self.is_new_homework else self.jobs[: instance.n])

    apply_and_close = do_save

    def focus_first_non_number(self) -> None:
        """In the order in which they are checked, so that it is the one that the error names."""
        if not is_number(self.m.value):
            self.set_focus(self.m)
            return
        for row, cells in enumerate(self.grid.columns()[: len(STAGES)], ALPHA_ROW):
            for column, cell in enumerate(cells):
                if not is_number(cell):
                    self.grid.go_to(row, column)
                    self.set_focus(self.grid)
                    return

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
            old_order = [job for job in self.session.instance.order if job in self.jobs]
            if order == [self.jobs.index(job) + 1 for job in old_order]:  # so added jobs go last
                order += range(len(order) + 1, self.grid.count + 1)
            draft.columns["order"] = Column.at("", list(map(str, order)))
        return self.untranslated(require_app_size(draft.build()))

    def untranslated(self, typed: Instance) -> Instance:
        """An example's words that were only shown in translation are not an edit."""
        old = self.session.instance
        if typed.title == display_title(old.title):
            typed = replace(typed, title=old.title)
        if typed.names == display_names(old.names):
            typed = replace(typed, names=old.names)
        return typed

    def do_leave(self) -> None:
        self.dismiss()
        if self.session.change(replace(self.session.work, editor=None), "editor closing"):
            self.notify(_("Nothing was applied. Press u to bring back what you typed."))


def _text_of(instance: Instance) -> EditorText:
    order = join_with_spaces(instance.order) if is_reordered(instance) else ""
    durations = [tuple(map(str, getattr(instance, stage))) for stage in STAGES]
    names = display_names(instance.names) or ("",) * instance.n
    jobs = tuple(range(1, instance.n + 1))
    return EditorText(
        display_title(instance.title), str(instance.m), order, (*durations, names), jobs
    )


def _labelled(label: str, field: Input) -> Widget:
    return HorizontalGroup(Static(Text(label), classes="label"), field)
