import secrets
import sys
from collections.abc import Iterator
from pathlib import Path

import click

from tracer.classroom.class_file import require_class
from tracer.classroom.enrolment import Enrolment, enrol
from tracer.classroom.folder import ClassFolder
from tracer.classroom.rosters.read_file import read_roster
from tracer.classroom.variants import Variant, VariantOptions
from tracer.classroom.write_class import Backups, write_class
from tracer.cli.options import TranslatedCommand, encoding_option, to_whole
from tracer.cli.printing import echo, warn
from tracer.cli.progress_bar import with_progress
from tracer.course.practice.random_instances import require_size
from tracer.errors import InputError, printable, quoted
from tracer.files.source_location import join_truncated, join_with_count
from tracer.language import N_, _, current_language, ngettext, using_language
from tracer.views.export import class_pages

_MAX_NAMES_SHOWN = 3
_YES = ("y", "yes", "д", "да", "т", "так")
_RANDOM = "random"
_RANDOM_SEED_LIMIT = 10**9


def _to_seed(context: click.Context, option: click.Parameter, text: str | None) -> object:
    return _RANDOM if text and text.lower() == _RANDOM else to_whole(context, option, text)


@click.command(
    cls=TranslatedCommand,
    help=N_(
        "Make a variant for each student. ROSTER has a name on each line, or is a table with a"
        " name column. For a class that exists, options that are left out stay as they were."
    ),
)
@click.argument("roster")
@click.option("--out", metavar="DIR", required=True, help=N_("The class folder to write."))
@click.option("--jobs", metavar="N", callback=to_whole, help=N_("Jobs in a variant (default 8)."))
@click.option(
    "-m",
    "--processors",
    "m",
    metavar="M",
    callback=to_whole,
    help=N_("Stage-2 processors (default 3)."),
)
@click.option(
    "--seed",
    metavar="S",
    callback=_to_seed,
    help=N_("Another number gives other variants; random gives ones that nobody can foresee."),
)
@click.option(
    "--retake", is_flag=True, help=N_("Give those on ROSTER new variants, in the same class.")
)
@click.option("--force", is_flag=True, help=N_("Change a folder that is in use, without asking."))
@encoding_option
@click.pass_obj
def assign(
    language: str | None,
    roster: str,
    out: str,
    jobs: int | None,
    m: int | None,
    seed: int | str | None,
    retake: bool,
    force: bool,
    encoding: str | None,
) -> None:
    folder = ClassFolder(Path(out))
    if retake:
        require_class(folder.path)
    with folder.locked(warn):
        old = folder.read_class() if folder.class_file.exists() else None
        if isinstance(seed, str):  # a class that exists keeps the seed that it has recorded
            seed = None if old and not retake else 1 + secrets.randbelow(_RANDOM_SEED_LIMIT - 1)
        given = {"jobs": jobs, "m": m, "seed": seed}
        options = old.options if old else VariantOptions()
        overrides = {key: value for key, value in given.items() if value is not None}
        options = options._replace(**overrides)
        students, origin = read_roster(roster, encoding, options.m if old else m)
        if not all(student.teacher_variant for student in students):
            require_size(options.jobs, options.m)
        warn(origin.notice)
        enrolment = enrol(
            students,
            options,
            old,
            lambda drawn, count: with_progress(drawn, count, _("Making variants")),
            is_retake=retake,
        )
        if retake and enrolment.added:
            message = _(
                "These are not in the class, so they cannot retake: {names}. Check the names."
            )
            names = join_with_count([variant.student_and_group for variant in enrolment.added])
            raise InputError(message.format(names=names), origin.at())
        is_first_retake = retake and all(len(each.earlier) == 1 for each in enrolment.retaken)
        if folder.is_in_use and not (force or is_first_retake):
            _confirm(folder, enrolment)

        variants = enrolment.issued.variants
        tracked_variants = with_progress(variants, len(variants), _("Writing pages"))
        language = language or (old and old.language) or current_language()
        enrolment.issued = enrolment.issued._replace(language=language)
        with using_language(language):
            pages = class_pages.class_pages(tracked_variants, enrolment.retaken)
            backups = write_class(folder, enrolment, pages)
    if from_roster := len([student for student in students if student.teacher_variant]):
        warn(_("Variants taken from the roster: {count}.").format(count=from_roster))
    if options.seed == VariantOptions().seed and from_roster < len(students):
        warn(
            _(
                "The seed is the default, so a student who has this program can make their variant"
                " and its key in advance. For work that counts, make a new class or a retake with"
                " --seed random."
            )
        )
    for notice in _describe_changes(enrolment, backups):
        warn(notice)
    if not enrolment.retaken:
        _print_summary([variant.student for variant in variants], out)


def _describe_changes(enrolment: Enrolment, backups: Backups) -> Iterator[str]:
    def format_names(variants: list[Variant]) -> str:
        return join_with_count([variant.student_and_group for variant in variants])

    if enrolment.added:
        yield _("Added to the class: {names}.").format(names=format_names(enrolment.added))
    if enrolment.retaken:
        notice = _("New variants for: {names}. Their worksheets are in retake.html.")
        yield notice.format(names=format_names(enrolment.retaken))
    if enrolment.renamed:
        renamed = [f"{old} → {new}" for old, new in enrolment.renamed.items()]
        yield _("Renamed, with the same id: {names}.").format(names=join_with_count(renamed))
    if enrolment.details_changed:
        notice = _(
            "Treated as the same students, with another group, e-mail or ID number: {names}."
        )
        yield notice.format(names=format_names(enrolment.details_changed))
    if enrolment.unlisted and not enrolment.retaken:
        notice = _("Not on this roster, but still in the class: {names}.")
        yield notice.format(names=format_names(enrolment.unlisted))
    if enrolment.instance_changed:
        notice = _("The roster gives other numbers to: {names}.")
        yield notice.format(names=format_names(enrolment.instance_changed))
    if backups.class_folder:
        notice = _("What was here before, with any marks and feedback, is kept in {path}.")
        yield notice.format(path=printable(str(backups.class_folder)))
    for table in backups.tables:
        notice = _("The table that you filled in is kept as {path}.")
        yield notice.format(path=printable(str(table)))


def _print_summary(students: list[str], out: str) -> None:
    students = [quoted(name, 200) if "," in name else name for name in students]
    count = len(students)
    names = ", ".join(students)
    if count > _MAX_NAMES_SHOWN + 1:
        names = f"{join_truncated(students, _MAX_NAMES_SHOWN)} {students[-1]}"
    echo(_("Students: {names}").format(names=names))
    made = ngettext("{count} variant is in {path}:", "{count} variants are in {path}:", count)
    echo(made.format(count=count, path=printable(out)))
    contents = {
        "handouts/": _("a sheet to fill in and a page to print, for each student"),
        "worksheets.html": _("all the pages, for the printer"),
        "key.html": _("the worked answers: keep it to yourself"),
        "paper.xlsx": _("a table for work done on paper; paper.csv is the same"),
    }
    for name, text in contents.items():
        echo(f"  {name:<17}{text}")


def _confirm(folder: ClassFolder, enrolment: Enrolment) -> None:
    if not folder.class_file.exists():
        plan = _("This folder is not empty. The class would be written beside what is there.")
    elif enrolment.retaken:
        plan = _("Some of these students have had a retake already, and would get another.")
    elif enrolment.replaces_class or enrolment.instance_changed:
        plan = _(
            "Students would get new variants, and the class that is here would be moved to a"
            " backup folder."
        )
    else:
        plan = _("The class that is here would keep its variants and marks. New students: {count}.")
        plan = plan.format(count=len(enrolment.added))
    place = printable(str(folder.path))
    if sys.stdin and sys.stdin.isatty() and sys.stdout.isatty():
        echo(f"{place}: {plan}")
        echo(_("Go on? Type yes or no:"), end=" ")
        sys.stdout.flush()
        if sys.stdin.readline().strip().lower() in _YES:
            return
    raise InputError(plan + " " + _("Nothing was written. To go on, add --force."), place)
