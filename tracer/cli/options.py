"""Provide what the commands share: translated help, and the options for reading an instance."""

from collections.abc import Callable
from functools import wraps
from typing import Any, NamedTuple

import click

from tracer.cli.printing import echo, warn
from tracer.core.instance import Instance
from tracer.files.instances import OpenedFile, open_file
from tracer.files.numbers import parse_integer, parse_number, parse_order, split_order
from tracer.files.source_location import errors_at
from tracer.files.tables.stage_selection import ColumnSelection, parse_selection
from tracer.language import N_, _


def _show_help(context: click.Context, option: click.Parameter, is_requested: bool) -> None:
    """Click's own help callback fails on an output that cannot encode Cyrillic or Greek."""
    if is_requested:
        echo(context.get_help())
        context.exit()


class TranslatedCommand(click.Command):
    """A command whose help is translated when it is shown."""

    def get_help_option(self, ctx: click.Context) -> click.Option | None:
        option = super().get_help_option(ctx)
        if option:
            option.callback = _show_help
        return option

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


def make_callback(
    parse: Callable[[str], object],
) -> Callable[[click.Context, click.Parameter, str | None], object]:
    """Make a Click callback that parses an option like a value in a file, so 0,5 works too."""

    def callback(context: click.Context, option: click.Parameter, text: str | None) -> object:
        with errors_at(option.opts[0]):
            return None if text is None else parse(text)

    return callback


to_whole: Callable[..., object] = make_callback(parse_integer)
to_number: Callable[..., object] = make_callback(parse_number)

json_option = click.option("--json", "as_json", is_flag=True, help=N_("Print JSON, for scripts."))
encoding_option = click.option(
    "--encoding", metavar="NAME", help=N_("The file's encoding, such as cp866.")
)


class InstanceOptions(NamedTuple):
    """What the options say about the instance and its file."""

    m: int | None = None
    order: list[str] | None = None
    encoding: str | None = None
    selection: ColumnSelection | None = None

    def open(self, file: str) -> OpenedFile:
        return open_file(file, self.encoding, self.selection)


def instance_options(command: Callable[..., Any]) -> Callable[..., Any]:
    """Adds the options of a command that reads an instance, and passes them on as `options`."""

    @click.option(
        "-m",
        "--processors",
        "m",
        metavar="M",
        callback=to_whole,
        help=N_("The number of stage-2 processors."),
    )
    @click.option(
        "--order",
        metavar="2,1,3",
        callback=make_callback(split_order),
        help=N_("The launch order, by job number or name."),
    )
    @click.option(
        "--columns",
        metavar="2,3,4",
        callback=make_callback(parse_order),
        help=N_("The columns of α, β and γ in a table; 0 for an absent stage."),
    )
    @click.option(
        "--rows",
        metavar="2,3,4",
        callback=make_callback(parse_order),
        help=N_("The same, for a table whose stages are rows."),
    )
    @encoding_option
    @wraps(command)
    def wrapper(
        m: int | None = None,
        order: list[str] | None = None,
        columns: list[int] | None = None,
        rows: list[int] | None = None,
        encoding: str | None = None,
        **kwargs: Any,
    ) -> Any:
        return command(
            options=InstanceOptions(m, order, encoding, parse_selection(columns, rows)), **kwargs
        )

    return wrapper


def build_instance(opened: OpenedFile, options: InstanceOptions) -> Instance:
    """Build the file's instance, and warn about whatever was skipped or guessed."""
    instance = opened.draft().build(options.m, options.order)
    if opened.has_answer:
        opened.origin.note(_("the answer in it is for tracer check"))
    warn(opened.origin.notice)
    return instance
