import sys
from contextlib import suppress
from pathlib import Path

import click

from tracer.checking.answer import FIELDS
from tracer.classroom.returned import PaperTable
from tracer.classroom.roster import read_roster
from tracer.classroom.variants import CLASS_FILE, Variant, dump_class, make_variants, read_class
from tracer.cli.options import Command, encoding_option, whole
from tracer.cli.output import say, warn
from tracer.cli.progress_bar import with_progress
from tracer.course.practice.maker import require_size
from tracer.errors import InputError, printable
from tracer.files.answers import blank_answer, dump_sheet
from tracer.files.home import make_folder
from tracer.files.origin import listed
from tracer.files.tables.spreadsheets import write_table
from tracer.files.writing import rename_aside, write_file
from tracer.language import N_, _, ngettext
from tracer.views.export import pages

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
    folder = Path(out)
    if folder.is_dir() and any(folder.iterdir()) and not force:
        _ask_to_overwrite(folder)
    warn(origin.remark)
    make_folder(folder / "handouts")
    variants = list(
        with_progress(make_variants(students, jobs, m, seed), len(students), _("Making variants"))
    )
    _remove_stale_files(folder, variants)
    _write_class(folder, variants, seed)
    made = ngettext(
        "{count} variant is in {path}:", "{count} variants are in {path}:", len(variants)
    )
    say(
        _("Students: {names}").format(
            names=listed(students, 3) + f" {students[-1]}" * (len(students) > 3)
        )
    )
    say(made.format(count=len(variants), path=printable(out)))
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


def _remove_stale_files(folder: Path, variants: list[Variant]) -> None:
    """Pages of variants that are no longer in the class. A table with answers in it is kept."""
    with suppress(InputError):
        for old in set(read_class(folder)) - set(variants):
            for name in ("handouts/{}.yaml", "handouts/{}.html", "feedback/{}.html"):
                (folder / name.format(old.id)).unlink(missing_ok=True)
    for table in filter(Path.exists, (folder / "paper.csv", folder / "paper.xlsx")):
        with suppress(InputError):
            if not PaperTable(table).columns:
                continue
        kept = rename_aside(table, "paper-old")
        warn(_("The table that you filled in is kept as {path}.").format(path=printable(str(kept))))


def _write_class(folder: Path, variants: list[Variant], seed: int) -> None:
    worksheets, answers = [], []
    for variant in with_progress(variants, len(variants), _("Writing pages")):
        id, student, instance = variant
        sheet = dump_sheet(
            instance, blank_answer(instance, with_rounds=False), {"student": student, "id": id}
        )
        worksheets.append(pages.worksheet(variant))
        answers.append(pages.worked_answer(variant))
        write_file(folder / "handouts" / f"{id}.yaml", sheet, durable=False)
        write_file(
            folder / "handouts" / f"{id}.html", pages.page(student, worksheets[-1:]), durable=False
        )
    write_file(folder / "worksheets.html", pages.page(_("Worksheets"), worksheets))
    write_file(folder / "key.html", pages.page(_("Answer key"), answers))
    rows = [
        ["id", "student", *FIELDS],
        *([id, student] + [""] * len(FIELDS) for id, student, _instance in variants),
    ]
    for name in ("paper.csv", "paper.xlsx"):
        write_table(folder / name, rows)
    write_file(folder / CLASS_FILE, dump_class(variants, seed))
