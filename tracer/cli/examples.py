import click

from tracer.cli.options import TranslatedCommand
from tracer.cli.output_files import OutputTarget
from tracer.cli.printing import echo, echo_lines
from tracer.errors import InputError, quoted
from tracer.files import bundled
from tracer.files.instances import load
from tracer.language import N_, _
from tracer.views.terminal.layout import format_table, instance_title


@click.command(cls=TranslatedCommand, help=N_("List the examples, or print one to start from."))
@click.argument("name", required=False)
@click.option("--out", metavar="FILE", help=N_("Save to a file, in UTF-8."))
def examples(name: str | None, out: str | None) -> None:
    files = bundled.examples() | bundled.example_answers()
    target = OutputTarget(out, inputs=map(str, files.values()))
    if name is None:
        with target.capture_stdout():
            _print_examples()
    elif name.lower() in files:
        target.write_template(files[name.lower()].read_text(encoding="utf-8"))
    else:
        message = _("There is no example {value}. Choose one of {names}.")
        raise InputError(message.format(value=quoted(name), names=", ".join(files)))


def _print_examples() -> None:
    instances = {name: load(path) for name, path in bundled.examples().items()}
    rows = [(name, each.n, each.m, instance_title(each)) for name, each in instances.items()]
    echo_lines(format_table([(_("name"), "n", "m", _("title")), *rows], left=[0, 3]))
    echo("")
    echo(_("Answer sheets: {names}").format(names=", ".join(bundled.example_answers())))
    echo(_("To start your own: tracer examples three-jobs --out mine.yaml"))
