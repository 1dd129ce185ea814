"""The Check screen: the shared sheet, its chart, and the ways on from its first error."""

from collections.abc import Callable, Iterable
from functools import partial

from rich.text import Text

from tracer.checking.answer import FIELDS, Cell
from tracer.checking.feedback.causes import Cause
from tracer.checking.report import step_index
from tracer.course.practice.mistake_tracking import SheetTracker
from tracer.course.practice.targeted_instances import draw_example_instance
from tracer.language import _
from tracer.tui.panes.sheet_editor import SheetEditor
from tracer.tui.widgets.bars import Footer
from tracer.views.terminal.layout import wrap_text
from tracer.work.session import Change
from tracer.work.sheet import Sheet
from tracer.work.workspace import Workspace


class CheckPane(SheetEditor):
    has_optional_rows = True

    def __init__(self, workspace: Workspace) -> None:
        session, self.mistakes = workspace.session, workspace.mistakes
        self.tracker = SheetTracker(self.mistakes, is_for_this_instance=not session.is_edited)
        fields = [*FIELDS, "rounds"] if session.work.sheet().has_rounds else list(FIELDS)
        super().__init__(session, session.instance, fields)
        self.go_on_after_the_last_entry()

    def show_change(self, change: Change) -> None:
        if self.sheet.has_rounds:
            self.fields = [*FIELDS, "rounds"]
        super().show_change(change)

    @property
    def causes(self) -> list[Cause]:
        """Those that the findings name, the one for the entry in view first, and its rival."""
        entry = self.entry_in_view
        if not (self.report and entry):
            return []
        findings = sorted(self.report.findings, key=lambda finding: entry.cell not in finding.cells)
        causes = [finding.cause for finding in findings]
        causes[1:1] = [finding.rival for finding in findings[:1]]
        return list({cause.id: cause for cause in causes if cause}.values())

    @property
    def causes_to_retry(self) -> list[Cause]:
        """Another notation is no mistake, and no question of Practice would show it."""
        return [cause for cause in self.causes if not cause.is_notation]

    def footer(self) -> Footer:
        keys = super().footer()
        if self.report is None:
            return keys | {"edit": _("edit"), "open": _("open"), "tab": _("screen")}
        if self.grid.is_at_the_end:
            keys["next"] = _("what next?")
        undo = {"undo": keys.pop("undo")} if "undo" in keys else {}
        keys["go_to"] = _("see the step")
        if self.causes:
            keys["hint"] = _("lesson")
        return keys | {"chart": _("chart"), "report": _("report")} | undo

    def mark(self) -> None:
        super().mark()
        if not self.sheet.typing:  # without that cell, the sheet may suggest another cause
            self.tracker.record_causes(self.report.causes if self.report else ())
        self.warn(self.mistakes.take_messages())

    def verdict(self, width: int) -> Iterable[Text]:
        if self.report is None:
            advice = _(
                "Type your numbers, with Enter after each, or paste a row. Any part of the sheet"
                " will do: ↓ skips a row, and the length alone goes in the last cell of U."
            )
            yield Text()
            yield from wrap_text(advice, width)
        yield from super().verdict(width)

    def on_grid_ended(self) -> None:
        if self.report is None:
            self.notify(_("Type a number first."))
            return
        items: dict[str, Callable[[], object]] = {}
        if self.causes:
            items[_("Take the lesson on my mistake")] = self.do_hint
        if self.causes_to_retry:
            items[_("Try again on new numbers")] = self.do_new_numbers
        items[_("Write a report to hand in")] = self.command("report")
        items[_("Look for a shorter schedule")] = self.switch_to("optimize")
        items[_("New homework")] = self.command("new_homework")
        self.ask_what_next(items)

    def do_rounds(self) -> None:
        self.finish_typing()
        field, position, _M = self.cursor
        self.fields = list(FIELDS) if "rounds" in self.fields else [*FIELDS, "rounds"]
        self.redraw()
        self.go_to(Cell(field, position))

    def do_go_to(self) -> None:
        self.finish_typing()
        entry, error = self.entry_in_view, self.report.error if self.report else None
        cell = entry.cell if entry else self.cursor
        if error and error.cell == cell:
            cell = error.subject
        timeline = self.report.timeline(cell) if self.report else self.session.timeline
        self.post_message(self.StepRequested(timeline, step_index(self.instance, cell)))

    def do_hint(self) -> None:
        def open_lesson(cause: Cause) -> None:
            self.post_message(self.LessonRequested(cause.id))

        self.finish_typing()
        self.choose_cause(_("A lesson on which cause?"), self.causes, open_lesson)

    def do_new_numbers(self) -> None:
        def draw(cause: Cause) -> None:
            if cause.id not in self.mistakes.unmastered():
                self.mistakes.record_mistakes([cause])
            self.post_message(self.PracticeRequested(draw_example_instance(cause.id), cause.id))

        self.finish_typing()
        self.choose_cause(_("New numbers for which cause?"), self.causes_to_retry, draw)

    def choose_cause(
        self, question: str, causes: list[Cause], then: Callable[[Cause], None]
    ) -> None:
        from tracer.tui.dialogs.dialog import Menu

        if not causes:
            self.notify(_("No known mistake is named for this sheet."))
        elif len(causes) == 1:
            then(causes[0])
        else:
            items: dict[str, Callable[[], object]] = {}
            for cause in causes:
                guess = _("{title} (only a guess)").format(title=cause.title)
                items[cause.title if cause.certain else guess] = partial(then, cause)
            self.app.push_screen(Menu(question, items))

    def do_clear(self) -> bool:
        is_changed = self.set_sheet(Sheet(), "clearing")
        self.go_to_first_cell()
        return is_changed
