import click

from tracer.cli.interactive import require_terminal, run_app
from tracer.cli.options import Command, instance_options
from tracer.course.practice.maker import practice_instance
from tracer.files.instances import open_file
from tracer.language import N_
from tracer.session import Session


@click.command(
    cls=Command,
    help=N_("Practise: give each value before it is shown. With no FILE, on a fresh instance."),
)
@click.argument("file", required=False)
@instance_options
def practice(file: str | None, m: int | None, order: list[int] | None, encoding: str | None) -> int:
    if file is None:
        session = Session(practice_instance(m, order))
    else:
        session = Session.from_opened(open_file(file, encoding), m, order)
    require_terminal(after_stdin=file == "-")
    return run_app(session, "practice")
