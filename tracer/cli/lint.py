from pathlib import Path

import click

from tracer.cli.options import TranslatedCommand
from tracer.cli.printing import echo
from tracer.course.lessons import lesson_file
from tracer.course.lessons.catalogue import list_lesson_files
from tracer.language import N_, ngettext


@click.command(cls=TranslatedCommand, help=N_("Check lesson files, for their authors."))
@click.argument("path", nargs=-1, required=True)
def lint(path: tuple[str, ...]) -> int:
    files = []
    for name in path:
        lessons_here, notices = list_lesson_files(Path(name))
        files += lessons_here
        for notice in notices:
            echo(notice)
    problems = [problem for file in files for problem in lesson_file.lint(file)]
    for problem in problems:
        echo(str(problem))
    lessons = ngettext("{count} lesson checked", "{count} lessons checked", len(files))
    found = ngettext("{count} error", "{count} errors", len(problems))
    echo(f"{lessons.format(count=len(files))}, {found.format(count=len(problems))}.")
    return 1 if problems else 0
