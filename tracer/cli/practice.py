import click

from tracer.cli.launch_app import can_run_app, require_terminal, run_app
from tracer.cli.options import InstanceOptions, TranslatedCommand, instance_options
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.course.practice.targeted_instances import draw_practice_instance
from tracer.files.instance_draft import job_numbers
from tracer.files.key_value.fields import Column
from tracer.language import N_
from tracer.work.files import Opened, open_work
from tracer.work.session import Session


@click.command(
    cls=TranslatedCommand,
    help=N_("Practise: give each value before it is shown. With no FILE, on a fresh instance."),
)
@click.argument("file", required=False)
@instance_options
def practice(file: str | None, options: InstanceOptions) -> int:
    if file is None:
        order = None
        if options.order is not None:
            order = job_numbers(Column.at("--order", options.order), [])
        instance = draw_practice_instance(MistakeHistory().unmastered(), options.m, order)
        opened = Opened(Session.on(instance))
    else:
        opened = open_work(options.open(file), options.m, options.order)
    if opened.ambiguous_table and not can_run_app(after_stdin=file == "-"):
        raise opened.ambiguous_table.question
    require_terminal(after_stdin=file == "-")
    return run_app(opened, "practice")
