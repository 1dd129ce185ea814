import click

from tracer.cli.options import (
    InstanceOptions,
    TranslatedCommand,
    build_instance,
    instance_options,
    json_option,
    make_callback,
)
from tracer.cli.output_files import OutputTarget, author_option, out_option
from tracer.cli.printing import echo_json, echo_lines, output_width, warn
from tracer.core.instance import Instance
from tracer.core.schedule import length
from tracer.core.step import Detail, parse_detail
from tracer.core.timeline import lines_in_passes
from tracer.errors import InputError, printable, quoted
from tracer.language import N_, _
from tracer.views.export.json_output import trace_to_dicts

_LONG_OUTPUT = 5_000_000  # bytes
_BYTES_PER_STEP = 150
_NUMBERED_STEPS_PER_JOB = 5  # or so many copies of its arrays, with the full ones of step 6


@click.command(cls=TranslatedCommand, help=N_("Print the worked solution."))
@click.argument("file")
@click.option(
    "--detail",
    metavar="step|pass|line",
    default="step",
    callback=make_callback(parse_detail),
    help=N_("Show the numbered steps (the default), each pass of a sort too, or every line."),
)
@click.option(
    "--slides", metavar="OUT.html", help=N_("Save the steps as slides, for a phone or a projector.")
)
@out_option
@author_option
@instance_options
@json_option
def trace(
    file: str,
    detail: Detail,
    slides: str | None,
    out: str | None,
    author: str,
    as_json: bool,
    options: InstanceOptions,
) -> None:
    target = OutputTarget(out, [file], as_json)
    instance = build_instance(options.open(file), options)
    if slides is not None:
        _save_slides(OutputTarget(slides, [file]), instance)
        if not (out or as_json):
            return
    _warn_if_long(instance, detail, as_json)
    if target.is_report:
        from tracer.views.export.command_reports import trace_report

        target.save_report(instance, author, trace_report(instance, detail))
        return
    with target.capture_stdout():
        if as_json:
            for record in trace_to_dicts(instance, detail):
                echo_json(record)
        else:
            from tracer.views.steps.worked_solution import worked_solution

            echo_lines(worked_solution(instance, detail, output_width()))


def _warn_if_long(instance: Instance, detail: Detail, as_json: bool) -> None:
    """The arrays are printed again and again, so the size grows as n², or faster."""
    entry_size = len(f", {length(instance)}, {instance.n}")
    size = 0
    for M in range(min(instance.m, instance.n), instance.n + 1):
        steps = {"step": 0, "pass": M, "line": lines_in_passes(M, M - 1)}[detail]
        copies = steps + _NUMBERED_STEPS_PER_JOB if as_json else 1
        size += steps * _BYTES_PER_STEP + copies * M * entry_size
    if size > _LONG_OUTPUT:
        message = _(
            "This will write roughly {size} MB, and Ctrl+C stops it. tracer solve gives the"
            " schedule without the steps."
        )
        warn(message.format(size=round(size / 1_000_000)))


def _save_slides(target: OutputTarget, instance: Instance) -> None:
    from tracer.views.export.slides import save_slides

    if target.path is None or target.suffix not in (".html", ".htm"):
        message = _("Slides are a web page, so {value} must end in .html.")
        raise InputError(message.format(value=quoted(target.path or "-", 80)), "--slides")
    save_slides(target.path, instance)
    warn(_("Saved as {path}").format(path=printable(str(target.path))))
