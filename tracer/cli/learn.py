import click

from tracer.cli.launch_app import can_run_app, run_app
from tracer.cli.options import TranslatedCommand, json_option
from tracer.cli.output_files import OutputTarget, author_option
from tracer.cli.printing import echo, echo_json, echo_lines, warn
from tracer.course.lessons.catalogue import LessonSummary, find_lessons
from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.errors import printable
from tracer.language import N_, _
from tracer.views.terminal.layout import format_table
from tracer.work.files import Opened
from tracer.work.session import Session


@click.command(
    cls=TranslatedCommand,
    help=N_(
        "Take the course. LESSON is an id from --list, a lesson or an instance of your own,"
        " or a folder of them."
    ),
)
@click.argument("lesson", required=False)
@click.option("--list", "only_list", is_flag=True, help=N_("List the lessons, with what is done."))
@click.option(
    "--reset", is_flag=True, help=N_("Start again. The old progress file is kept as a backup.")
)
@click.option("--out", metavar="FILE.html", help=N_("Save the list as a page to hand in."))
@author_option
@json_option
def learn(
    lesson: str | None, only_list: bool, reset: bool, out: str | None, author: str, as_json: bool
) -> int:
    if reset:
        _reset()
        return 0
    lessons, chosen, notices = find_lessons(lesson)
    for notice in notices:
        warn(notice)
    if chosen and not only_list:
        chosen.read()  # its errors are easier to read here than in the app
    if not (only_list or as_json or out):
        if can_run_app():
            return run_app(Opened(Session.on_example(), notices), "lessons", lessons, chosen)
        warn(_("Lessons need a terminal, so here is their list instead."))
    progress = Progress()
    lessons = list(map(progress.identify, lessons))
    target = OutputTarget(out, [str(each.path) for each in lessons], as_json)
    if target.path and target.is_report:
        from tracer.views.export.progress_report import save_progress_report

        save_progress_report(target.path, author, lessons, progress)
        warn(_("Saved as {path}").format(path=printable(str(target.path))))
    else:
        with target.capture_stdout():
            _print_lessons(lessons, progress, as_json)
    return 0


def _reset() -> None:
    was_reset = False
    for store in (Progress(), MistakeHistory()):
        if backup := store.reset():
            echo(_("Progress is reset. The old file is kept as {path}.").format(path=backup))
            was_reset = True
    if not was_reset:
        echo(_("There is no progress to reset."))


def _print_lessons(lessons: list[LessonSummary], progress: Progress, as_json: bool) -> None:
    records = [(lesson, progress.record(lesson.key)) for lesson in lessons]
    for message in progress.take_messages():
        warn(message)
    if as_json:
        echo_json(
            [
                {
                    "id": lesson.id,
                    "title": str(lesson.title),
                    "done": record.done,
                    "score": record.score,
                    "passed": record.passed,
                }
                for lesson, record in records
            ]
        )
        return
    rows = [(lesson.id, lesson.title, _format_status(record)) for lesson, record in records]
    echo_lines(format_table([("id", _("title"), _("done")), *rows], left=[0, 1, 2]))
    echo("\n" + _("Progress file: {path}").format(path=progress.path))


def _format_status(record: LessonRecord) -> str:
    if record.passed:
        return f"✓ {record.score:.0%}"
    return _("seen {score}").format(score=f"{record.score:.0%}") if record.done else ""
