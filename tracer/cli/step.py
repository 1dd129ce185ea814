import click

from tracer.cli.launch_app import can_run_app, run_app
from tracer.cli.options import (
    InstanceOptions,
    TranslatedCommand,
    build_instance,
    instance_options,
    to_whole,
)
from tracer.cli.printing import echo_lines, output_width, warn
from tracer.core.instance import Instance
from tracer.core.timeline import index_of_stage_3_step
from tracer.errors import InputError
from tracer.files.bundled import ARTICLE_EXAMPLE
from tracer.language import N_, _
from tracer.work.files import Opened, open_work
from tracer.work.session import START_PAGE, Session


@click.command(cls=TranslatedCommand, help=N_("Step through the algorithm."))
@click.argument("file", required=False)
@click.option(
    "--at", metavar="N", callback=to_whole, help=N_("Open at step index N, counted from 0.")
)
@instance_options
def step(file: str | None, at: int | None, options: InstanceOptions) -> int:
    # A step, an m or an order with no instance means the article's.
    is_bare = all(given is None for given in (file, at, options.m, options.order))
    if is_bare and can_run_app():
        return run_app(Opened(Session.on_example()), "step")
    # It is read first, since the app takes standard input over.
    opened = options.open(ARTICLE_EXAMPLE if file is None else file)
    if can_run_app(after_stdin=file == "-"):
        work = open_work(opened, options.m, options.order)
        if file is None:  # the start page offers the last work instead of bringing any back
            work = Opened(Session.on(work.session.instance))
        work.session.place.step = START_PAGE if at is None else at
        if not work.session.origin.needs_m and not work.ambiguous_table:
            _check_index(work.session.instance, at or 0)
        return run_app(work, "step")
    from tracer.views.steps.worked_solution import worked_solution

    instance = build_instance(opened, options)
    _check_index(instance, at or 0)
    warn(_("The stepper needs a terminal, so here is the worked solution instead."))
    echo_lines(worked_solution(instance, "step", output_width()))
    return 0


def _check_index(instance: Instance, index: int) -> None:
    last = index_of_stage_3_step(instance, instance.n)
    if not 0 <= index <= last:
        message = _("There is no step {index}. Choose one from 0 to {last}.")
        raise InputError(message.format(index=index, last=last), "--at")
