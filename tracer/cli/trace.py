import click

from tracer.cli.options import (
    Given,
    TranslatedCommand,
    instance_in,
    instance_options,
    json_option,
    parsed,
)
from tracer.cli.output_files import Out, out_option
from tracer.cli.printing import say_json, show, width
from tracer.core.step import Detail, parse_detail
from tracer.language import N_
from tracer.views.export.json_output import trace_forms


@click.command(cls=TranslatedCommand, help=N_("Print the worked solution."))
@click.argument("file")
@click.option(
    "--detail",
    metavar="step|pass|line",
    default="step",
    callback=parsed(parse_detail),
    help=N_("Show the numbered steps (the default), each pass of a sort too, or every line."),
)
@out_option
@instance_options
@json_option
def trace(file: str, detail: Detail, out: str | None, as_json: bool, given: Given) -> None:
    target = Out(out, [file], as_json)
    instance = instance_in(given.open(file), given)
    if target.is_report:
        from tracer.views.export.reports import report_title, trace_report

        target.save_report(report_title(instance), trace_report(instance, detail))
        return
    with target.printing():
        if as_json:
            for form in trace_forms(instance, detail):
                say_json(form)
        else:
            from tracer.views.steps.worked_solution import worked_solution

            show(worked_solution(instance, detail, width()))
