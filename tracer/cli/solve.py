import click

from tracer.cli.options import Given, TranslatedCommand, instance_in, instance_options, json_option
from tracer.cli.output_files import Out, out_option, svg_path
from tracer.cli.printing import has_colour, say_json, show, width
from tracer.core.schedule import schedule
from tracer.files.atomic_write import write_file
from tracer.language import N_
from tracer.views.export.json_output import schedule_form


@click.command(
    cls=TranslatedCommand, help=N_("Print the length, the schedule and its Gantt chart.")
)
@click.argument("file")
@click.option("--svg", metavar="OUT", help=N_("Also save the chart as a picture."))
@out_option
@instance_options
@json_option
def solve(file: str, svg: str | None, out: str | None, as_json: bool, given: Given) -> None:
    target = Out(out, [file], as_json)
    picture = svg_path(svg, [file], target)
    instance = instance_in(given.open(file), given)
    solved = schedule(instance)
    if picture:
        from tracer.views.export.svg import schedule_svg

        write_file(picture, schedule_svg(solved))
    if target.is_report:
        from tracer.views.export.reports import report_title, solve_report

        target.save_report(report_title(instance), solve_report(solved))
        return
    with target.printing():
        if as_json:
            say_json(schedule_form(solved))
        else:
            from tracer.views.results.schedule_summary import solution

            show(solution(solved, width(), has_colour()))
