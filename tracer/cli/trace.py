import click

from tracer.cli.options import Command, Given, instance_in, instance_options, json_option, parsed
from tracer.cli.output import say_json, show, width
from tracer.core.step import Detail, parse_detail
from tracer.language import N_
from tracer.views.export.json_forms import trace_forms


@click.command(cls=Command, help=N_("Print the worked solution."))
@click.argument("file")
@click.option(
    "--detail",
    metavar="step|pass|line",
    default="step",
    callback=parsed(parse_detail),
    help=N_("Show the numbered steps (the default), each pass of a sort too, or every line."),
)
@instance_options
@json_option
def trace(file: str, detail: Detail, as_json: bool, given: Given) -> None:
    instance = instance_in(given.open(file), given)
    if as_json:
        for form in trace_forms(instance, detail):
            say_json(form)
    else:
        from tracer.views.worked import worked_solution

        show(worked_solution(instance, detail, width()))
