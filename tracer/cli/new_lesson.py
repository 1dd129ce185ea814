from pathlib import Path

import click

from tracer.cli.options import TranslatedCommand
from tracer.cli.printing import echo
from tracer.course.lessons.instance_reader import load_without_options
from tracer.course.lessons.standard_lesson import STARTER_INSTANCE, starter_text
from tracer.errors import InputError, printable
from tracer.files.atomic_write import write_file
from tracer.files.instances import require_app_size
from tracer.language import N_, _


@click.command(
    "new-lesson", cls=TranslatedCommand, help=N_("Write a lesson to start from, as YAML.")
)
@click.argument("out")
@click.option("--instance", metavar="FILE", help=N_("Your own instance, or an example's name."))
def new_lesson(out: str, instance: str | None) -> None:
    path = Path(out if Path(out).suffix else f"{out}.yaml")
    if path.exists():
        raise InputError(_("This file exists already. Choose another name."), printable(str(path)))
    data = STARTER_INSTANCE if instance is None else load_without_options(instance)
    write_file(path, starter_text(require_app_size(data)))
    done = _("Saved as {path}. Open it with tracer learn, and edit it in any text editor.")
    echo(done.format(path=printable(str(path))))
