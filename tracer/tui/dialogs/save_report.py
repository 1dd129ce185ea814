"""Saving a report on what the open screen shows."""

from collections.abc import Callable, Iterator
from pathlib import Path

from tracer.checking.report import check_answer
from tracer.core.schedule import schedule
from tracer.course.lessons.catalogue import LessonSummary
from tracer.course.lessons.progress import Progress
from tracer.errors import InputError
from tracer.files.user_folder import load_preferences, save_preference
from tracer.language import _
from tracer.tui.dialogs.files import FileDialog, file_stem
from tracer.tui.dialogs.prompt import Prompt
from tracer.views.export.command_reports import (
    check_report,
    save_with_head,
    solve_report,
    trace_report,
)
from tracer.views.export.document import Block
from tracer.views.export.progress_report import save_progress_report
from tracer.views.export.slides import save_slides
from tracer.work.session import Session

_MOST_JOBS_IN_FULL = 50  # V and L are printed after every sort


class ReportDialog(FileDialog[list[Path]]):
    ENDINGS = (".html", ".htm", ".md")

    def __init__(self, session: Session, tab: str, then: Callable[[list[Path]], object]) -> None:
        self.session, self.instance = session, session.instance
        self.answer = session.work.sheet().answer(session.instance)
        if tab == "check" and not self.answer.is_blank:
            self.blocks, kind = self.marked_sheet, "check"
            hint = _("The report has your sheet, with its marks.")
        elif tab == "optimize":
            self.instance = session.work.tried_instance
            self.blocks, kind = self.short_solution, "order"
            hint = _("The report has the solution for the order and m on the Optimize screen.")
        else:
            is_short = self.instance.n <= _MOST_JOBS_IN_FULL
            self.blocks = self.full_solution if is_short else self.short_solution
            kind = "solution"
            hint = _("The report has the worked solution.")
        hint += " " + _("End the name in .html for a page to print, or in .md for Markdown.")
        super().__init__(
            _("Save a report"), hint, self.save, then, f"{file_stem(session)}-{kind}.html"
        )

    def marked_sheet(self) -> Iterator[Block]:
        if problems := list(self.session.work.sheet().parse_errors(self.instance).values()):
            raise InputError(problems[0])
        return check_report(check_answer(self.instance, self.answer))

    def short_solution(self) -> Iterator[Block]:
        return solve_report(schedule(self.instance))

    def full_solution(self) -> Iterator[Block]:
        return trace_report(self.instance, "step")

    def save(self, _text: str) -> list[Path]:
        author = load_preferences().get("author", "")
        return save_with_head(self.path(), self.instance, author, self.blocks())


class SlidesDialog(FileDialog[Path]):
    ENDINGS = (".html", ".htm")

    def __init__(self, session: Session, then: Callable[[Path], object]) -> None:
        self.instance = session.instance
        hint = _("Save the steps as slides, for a phone or a projector.")
        super().__init__(_("Save"), hint, self.save, then, f"{file_stem(session)}-slides.html")

    def save(self, _text: str) -> Path:
        save_slides(self.path(), self.instance)
        return self.path()


class ProgressDialog(FileDialog[list[Path]]):
    ENDINGS = ReportDialog.ENDINGS

    def __init__(self, lessons: list[LessonSummary], then: Callable[[list[Path]], object]) -> None:
        self.lessons = lessons
        hint = _("The report has your score in each lesson, and the mistakes that are remembered.")
        super().__init__(_("Save a report"), hint, self.save, then, "my-lessons.html")

    def save(self, _text: str) -> list[Path]:
        author = load_preferences().get("author", "")
        return save_progress_report(self.path(), author, self.lessons, Progress())


def author_prompt(then: Callable[[], object]) -> Prompt[None]:
    hint = _("They go at the top of every report. Leave this empty for a line to write on.")
    return Prompt(
        _("Your name and group"),
        hint,
        lambda text: save_preference("author", text),
        lambda _saved: then(),
        load_preferences().get("author", ""),
    )
