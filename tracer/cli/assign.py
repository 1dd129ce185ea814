import sys
from pathlib import Path

import click

from tracer.classroom.folder import ClassFolder
from tracer.classroom.roster import read_roster
from tracer.classroom.variants import make_variants
from tracer.cli.options import Command, encoding_option, whole
from tracer.cli.output import say, warn
from tracer.cli.progress_bar import with_progress
from tracer.course.practice.maker import require_size
from tracer.errors import InputError, printable
from tracer.files.origin import listed
from tracer.language import N_, _, ngettext
from tracer.views.export import pages

_MOST_NAMED = 3
_YES = ("y", "yes", "д", "да", "т", "так")


@click.command(
    cls=Command,
    help=N_(
        "Make a variant for each student. ROSTER has a name on each line, or is a table with a"
        " name column."
    ),
)
@click.argument("roster")
@click.option("--out", metavar="DIR", required=True, help=N_("The class folder to write."))
@click.option(
    "--jobs", metavar="N", default="8", callback=whole, help=N_("Jobs in a variant (default 8).")
)
@click.option(
    "-m",
    "--processors",
    "m",
    metavar="M",
    default="3",
    callback=whole,
    help=N_("Stage-2 processors (default 3)."),
)
@click.option(
    "--seed",
    metavar="S",
    default="0",
    callback=whole,
    help=N_("Another seed gives other variants."),
)
@click.option("--force", is_flag=True, help=N_("Overwrite the class folder without asking."))
@encoding_option
def assign(
    roster: str, out: str, jobs: int, m: int, seed: int, force: bool, encoding: str | None
) -> None:
    students, origin = read_roster(roster, encoding)
    require_size(jobs, m)
    folder = ClassFolder(Path(out))
    if folder.is_in_use and not force:
        _ask_to_overwrite(folder.path)
    warn(origin.remark)
    count = len(students)
    drawn = make_variants(students, jobs, m, seed)
    variants = list(with_progress(drawn, count, _("Making variants")))
    printed = pages.class_pages(with_progress(variants, count, _("Writing pages")))
    for kept in folder.write(variants, seed, printed):
        warn(_("The table that you filled in is kept as {path}.").format(path=printable(str(kept))))
    names = listed(students, _MOST_NAMED)
    if count > _MOST_NAMED:
        names += f" {students[-1]}"
    say(_("Students: {names}").format(names=names))
    made = ngettext("{count} variant is in {path}:", "{count} variants are in {path}:", count)
    say(made.format(count=count, path=printable(out)))
    contents = {
        "handouts/": _("a sheet to fill in and a page to print, for each student"),
        "worksheets.html": _("all the pages, for the printer"),
        "key.html": _("the worked answers: keep it to yourself"),
        "paper.xlsx": _("an empty table for work done on paper; paper.csv is the same"),
    }
    for name, text in contents.items():
        say(f"  {name:<17}{text}")


def _ask_to_overwrite(folder: Path) -> None:
    if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        say(
            _("{path} is not empty. Overwrite its class files? Type yes or no:").format(
                path=printable(str(folder))
            ),
            end=" ",
        )
        sys.stdout.flush()
        if sys.stdin.readline().strip().lower() in _YES:
            return
    message = _("This folder is not empty, so nothing was written. Choose another, or add --force.")
    raise InputError(message, printable(str(folder)))
