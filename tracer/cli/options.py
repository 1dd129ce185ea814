"""What the commands share: translated help, and the options of those that read an instance."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

from tracer.cli.output import warn
from tracer.core.instance import Instance
from tracer.files.instances import Opened
from tracer.files.numbers import parse_number, parse_order, parse_whole
from tracer.files.origin import located
from tracer.language import N_, _

F = TypeVar("F", bound=Callable[..., Any])


class Command(click.Command):
    """A command whose help is translated when it is shown."""

    def format_usage(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        pieces = " ".join(self.collect_usage_pieces(ctx))
        formatter.write_usage(ctx.command_path, pieces, prefix=_("Usage:") + " ")

    def format_help_text(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        texts = [_(self.help)]
        if any(parameter.name == "file" for parameter in self.params):
            texts.append(
                _(
                    "FILE is a path, - for standard input, or the name of an example, such as"
                    " article."
                )
            )
        for text in texts:
            formatter.write_paragraph()
            with formatter.indentation():
                formatter.write_text(text)

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows = []
        for option in self.params:
            if isinstance(option, click.Option):
                usage = ", ".join(option.opts)
                if option.metavar:
                    usage += f" {option.metavar}"
                rows.append((usage, _(option.help)))
        rows.append(("--lang en|ru|uk", _("The language, if not the system's.")))
        rows.append(("-h, --help", _("Show this help.")))
        with formatter.section(_("Options")):
            formatter.write_dl(rows)


def parsed(
    parse: Callable[[str], object],
) -> Callable[[click.Context, click.Parameter, str | None], object]:
    """Read an option as a file's value is read, so that 0,5 works here too."""

    def callback(context: click.Context, option: click.Parameter, text: str | None) -> object:
        with located(option.opts[0]):
            return None if text is None else parse(text)

    return callback


whole: Callable[..., object] = parsed(parse_whole)
number: Callable[..., object] = parsed(parse_number)

json_option = click.option("--json", "as_json", is_flag=True, help=N_("Print JSON, for scripts."))
encoding_option = click.option(
    "--encoding", metavar="NAME", help=N_("The file's encoding, such as cp866.")
)


def instance_options(command: F) -> F:
    options = (
        click.option(
            "-m",
            "--processors",
            "m",
            metavar="M",
            callback=whole,
            help=N_("The number of stage-2 processors."),
        ),
        click.option(
            "--order",
            metavar="2,1,3",
            callback=parsed(parse_order),
            help=N_("The launch order, by job number."),
        ),
        encoding_option,
    )
    for option in reversed(options):
        command = option(command)
    return command


def instance_in(opened: Opened, m: int | None, order: list[int] | None) -> Instance:
    """The file's instance, with a line on whatever was skipped or guessed."""
    instance = opened.draft().build(m, order)
    warn(opened.origin.remark)
    return instance
