"""The `tracer` command: chooses the language, finds the subcommand, and reports errors."""

import errno
import gc
import os
import sys
from collections.abc import Sequence
from importlib import import_module

import click

from tracer import __version__
from tracer.cli.globbing import expand_arguments
from tracer.cli.options import TranslatedCommand
from tracer.cli.printing import adapt_to_stream, echo, output_width, warn
from tracer.errors import InputError, quoted
from tracer.files.fuzzy_match import suggest_key
from tracer.files.tables.stage_selection import LayoutUnknown
from tracer.files.user_folder import load_preferences
from tracer.language import N_, _, parse_language, set_language, system_language

COMMANDS = (
    "step", "trace", "solve", "check", "practice", "optimize",
    "learn", "new-lesson", "lint", "examples", "assign", "grade",
)  # fmt: skip

_EXIT_ERROR = 2
_EXIT_INTERRUPTED = 130  # what a shell reports after Ctrl+C


class LazyGroup(TranslatedCommand, click.Group):
    """Imports a command only when it is called."""

    def get_command(self, ctx: click.Context, name: str) -> click.Command:
        if name not in COMMANDS:
            message = _("There is no command {value}. To open a file, use tracer step FILE.")
            if suggestion := suggest_key(name, COMMANDS):
                message = _("There is no command {value}. Did you mean {name}?")
            raise InputError(message.format(value=quoted(name), name=suggestion))
        name = name.replace("-", "_")
        command: click.Command = getattr(import_module(f"tracer.cli.{name}"), name)
        return command

    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        name, command, arguments = super().resolve_command(ctx, args)
        return name, command, expand_arguments(arguments, command) if command else arguments

    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows = []
        for name in COMMANDS:
            text = _(self.get_command(ctx, name).help)
            first_sentence = text.partition(". ")[0].rstrip(".")
            rows.append((name, first_sentence))
        with formatter.section(_("Commands")):
            formatter.write_dl(rows)
        super().format_options(ctx, formatter)


@click.group(
    cls=LazyGroup,
    invoke_without_command=True,
    context_settings={"help_option_names": ["-h", "--help"]},
    help=N_(
        "Learn to find the length of a schedule in a shop of 1 + m + 1 processors. With no"
        " command, opens a small example."
    ),
)
@click.option("--version", is_flag=True, help=N_("Show the version."))
@click.pass_context
def tracer(context: click.Context, version: bool) -> None:
    if version:
        echo(f"flowshop-tracer {__version__}")
    elif context.invoked_subcommand is None:
        from tracer.cli.step import step

        context.exit(context.invoke(step))


def main() -> None:
    gc.set_threshold(50_000)  # a large file is millions of objects, and none of them garbage
    sys.exit(run(sys.argv[1:]))


def run(arguments: Sequence[str]) -> int:
    """The exit status: 0 for success, 1 for a wrong answer, 2 for an error."""
    try:
        arguments, language = _choose_language(list(arguments))
        with tracer.make_context("tracer", arguments, obj=language) as context:
            status = tracer.invoke(context)
        sys.stdout.flush()
        return int(status or 0)
    except click.exceptions.Exit as exit_request:
        return exit_request.exit_code
    except LayoutUnknown as error:
        from tracer.views.terminal.table_preview import question_lines

        for line in question_lines(error, output_width()):
            sys.stderr.write(adapt_to_stream(line.plain.rstrip() + "\n", sys.stderr))
    except InputError as error:
        warn(str(error))
    except click.UsageError as error:
        warn(_format_usage_error(error))
    except (KeyboardInterrupt, click.Abort):
        return _EXIT_INTERRUPTED
    except OSError as error:
        # Python flushes once more at exit, and would complain again.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        closed_pipe = error.errno in (errno.EPIPE, errno.EINVAL)  # Windows gives EINVAL
        if closed_pipe and error.filename is None:  # `| head` has seen enough
            return 0
        warn(_("Stopped by a system error: {reason}").format(reason=error))
    return _EXIT_ERROR


def _choose_language(arguments: list[str]) -> tuple[list[str], str | None]:
    """Handle --lang first, wherever it is, so that even usage errors are translated."""
    from_environment = parse_language(os.environ.get("TRACER_LANG", ""))
    from_preferences = parse_language(load_preferences().get("language", ""))
    set_language(from_environment or from_preferences or system_language())
    rest, language = [], None
    words = iter(arguments)
    for word in words:
        if word == "--":  # no options follow
            rest += [word, *words]
        elif word == "--lang" or word.startswith("--lang="):
            name = word.partition("=")[2] or next(words, "")
            if not (language := parse_language(name)):
                message = _("{value} is not a language of this program. Choose en, ru or uk.")
                raise InputError(message.format(value=quoted(name)), "--lang")
            set_language(language)
        else:
            rest.append(word)
    return rest, language


def _format_usage_error(error: click.UsageError) -> str:
    if isinstance(error, click.NoSuchOption):
        problem = _("There is no option {value}.").format(value=quoted(error.option_name))
        if error.possibilities:
            problem += " " + _("Did you mean {name}?").format(name=error.possibilities[0])
    elif isinstance(error, click.MissingParameter) and error.param:
        name = error.param.opts[0]
        if not name.startswith("-"):
            name = name.upper()  # an argument, as the usage line spells it
        problem = _("{key} is missing. Add it.").format(key=name)
    elif isinstance(error, click.BadOptionUsage):
        problem = _("{option} is missing its value, or takes none.").format(
            option=error.option_name
        )
    elif "extra argument" in error.message:
        extra = error.message.partition("(")[2].removesuffix(")")  # Click puts them in brackets
        message = _("Too many arguments: {value}. Put quotes around a path with spaces.")
        problem = message.format(value=quoted(extra))
    else:
        problem = error.format_message()
    command = error.ctx.command_path if error.ctx else "tracer"
    return f"{problem} " + _("See {command} --help.").format(command=command)
