from pathlib import Path

import click

from tracer.cli.options import Command, Given, instance_in, instance_options, json_option
from tracer.cli.output import has_colour, say_json, show, width
from tracer.core.schedule import schedule
from tracer.errors import InputError
from tracer.files.writing import is_same_file, write_file
from tracer.language import N_, _
from tracer.views.export.json_forms import schedule_form


@click.command(cls=Command, help=N_("Print the length, the schedule and its Gantt chart."))
@click.argument("file")
@click.option("--svg", metavar="OUT", help=N_("Also save the chart as a picture."))
@instance_options
@json_option
def solve(file: str, svg: str | None, as_json: bool, given: Given) -> None:
    instance = instance_in(given.open(file), given)
    solved = schedule(instance)
    if svg is not None:
        from tracer.views.export.svg import schedule_svg

        if is_same_file(Path(svg), Path(file)):
            raise InputError(_("This would overwrite the input. Choose another name."), "--svg")
        write_file(Path(svg), schedule_svg(solved))
    if as_json:
        say_json(schedule_form(solved))
    else:
        from tracer.views.solution import solution

        show(solution(solved, width(), has_colour()))
