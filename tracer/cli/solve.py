import click

from tracer.cli.options import (
    InstanceOptions,
    TranslatedCommand,
    build_instance,
    instance_options,
    json_option,
)
from tracer.cli.output_files import OutputTarget, author_option, out_option, validate_svg_path
from tracer.cli.printing import echo_json, echo_lines, has_colour, output_width
from tracer.core.schedule import schedule
from tracer.files.atomic_write import write_file
from tracer.language import N_
from tracer.views.export.json_output import schedule_to_dict


@click.command(
    cls=TranslatedCommand, help=N_("Print the length, the schedule and its Gantt chart.")
)
@click.argument("file")
@click.option("--svg", metavar="OUT", help=N_("Also save the chart as a picture."))
@out_option
@author_option
@instance_options
@json_option
def solve(
    file: str,
    svg: str | None,
    out: str | None,
    author: str,
    as_json: bool,
    options: InstanceOptions,
) -> None:
    target = OutputTarget(out, [file], as_json)
    svg_path = validate_svg_path(svg, [file], target)
    instance = build_instance(options.open(file), options)
    solved = schedule(instance)
    if svg_path:
        from tracer.views.export.svg import schedule_svg

        write_file(svg_path, schedule_svg(solved))
    if target.is_report:
        from tracer.views.export.command_reports import solve_report

        target.save_report(instance, author, solve_report(solved))
        return
    with target.capture_stdout():
        if as_json:
            echo_json(schedule_to_dict(solved))
        else:
            from tracer.views.results.schedule_summary import solution_lines

            echo_lines(solution_lines(solved, output_width(), has_colour()))
