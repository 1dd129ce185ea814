"""A page to hand in: the score of each lesson, and the mistakes that are remembered."""

from collections.abc import Iterator
from pathlib import Path

from tracer.course.lessons.catalogue import LessonSummary
from tracer.course.lessons.progress import PASS_MARK, LessonRecord, Progress
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.language import _
from tracer.views.export.command_reports import author_line
from tracer.views.export.document import Block, Heading, Paragraph, Table, save_report
from tracer.views.marking.mistake_history import mastery_heading, mastery_summary


def save_progress_report(
    path: Path, author: str, lessons: list[LessonSummary], progress: Progress
) -> list[Path]:
    return save_report(path, _("Lessons"), [author_line(author), *_blocks(lessons, progress)])


def _blocks(lessons: list[LessonSummary], progress: Progress) -> Iterator[Block]:
    rows = [[lesson.title, _result(progress.record(lesson.key))] for lesson in lessons]
    yield Table([[_("title"), _("best score")], *rows])
    yield Paragraph(_("✓ marks a pass, which takes {mark}%.").format(mark=PASS_MARK))
    statuses = MistakeHistory().statuses()
    yield Heading(mastery_summary(statuses) if statuses else _("No mistakes are remembered."))
    for id, status in statuses.items():
        yield Paragraph(mastery_heading(id, status))


def _result(record: LessonRecord) -> str:
    if record.done:
        return f"✓ {record.score:.0%}" if record.passed else f"{record.score:.0%}"
    return _("started") if record.task else "—"
