"""A marked sheet in words: the first slip, its cause, and the score."""

from collections.abc import Iterator

from rich.text import Text

from tracer.checking.answer import RowName
from tracer.checking.diagnosis import MOST_JOBS, Finding
from tracer.checking.entry import Entry
from tracer.checking.report import Report
from tracer.core.timeline import arrays_after_sort
from tracer.language import _
from tracer.views.narration import job_heading, narrate_placement, narrate_turn, spaced
from tracer.views.palette import BAD, FAINT, GOOD, NOTE
from tracer.views.text import title_line, wrapped

SYMBOLS = {"right": "✓", "carried": "≈", "wrong": "✗", "blank": " "}
COLOURS = {"right": GOOD, "carried": NOTE, "wrong": f"bold {BAD}", "blank": FAINT}


def legend() -> Text:
    words = {
        "right": _("right"),
        "carried": _("carried: follows from your own earlier values"),
        "wrong": _("wrong"),
    }
    parts = (
        Text.assemble((SYMBOLS[verdict], COLOURS[verdict]), (f" {word}", FAINT))
        for verdict, word in words.items()
    )
    return Text("  ").join(parts)


def score_line(report: Report) -> str:
    if report.correct and report.count("blank"):
        return _("Right so far: {earned} of {given}. Blanks: {blank}.").format(
            earned=report.earned, given=report.given, blank=report.count("blank")
        )
    if report.correct:
        return _("All right: {earned} of {given}.").format(earned=report.earned, given=report.given)
    return _(
        "Score: {earned} of {given} ({right} right, {carried} carried, {wrong} wrong)."
    ).format(
        earned=report.earned,
        given=report.given,
        **{verdict: report.count(verdict) for verdict in ("right", "carried", "wrong")},
    )


def slip_line(report: Report, entry: Entry) -> str:
    return _("First slip: {entry}. You wrote {given}; it is {expected}.").format(
        entry=entry.cell.name(report.truth.instance.n), given=entry.given, expected=entry.expected
    )


def working(report: Report, entry: Entry) -> list[str]:
    """The step that gives the right value: what it says, and then its formula."""
    truth, instance = report.truth, report.truth.instance
    job = report.job_misplaced(entry) or (entry.position if entry.field == "processor" else None)
    if job:
        k = instance.order.index(job) + 1
        operation, p = truth.placement(k), k - instance.m
        if entry.field == "processor" and p >= 1:
            sentence = _(
                "The first unused entry is V({p}) = {free}, of job {previous}, which ran on"
                " processor {processor}."
            ).format(p=p, previous=truth.L[p - 1], **operation._asdict())
            lines = [
                f"{job_heading('2', job)}. {sentence}",
                f"p = M − m + 1 = {k - 1} − {instance.m} + 1 = {p}",
            ]
        else:
            told = narrate_placement(operation, k, instance.m)
            lines = [f"{job_heading('3' if p >= 1 else '1', job)}. {told.sentence}", told.numbers]
        usual = operation.processor if entry.field == "processor" else entry.expected
    elif entry.field == "U":
        operation = truth.turn(entry.position)
        told, usual = narrate_turn(operation, entry.position), operation.end
        label = "5" if entry.position == 1 else "6"
        lines = [f"{job_heading(label, operation.job)}. {told.sentence}", told.numbers]
    else:
        V, L = arrays_after_sort(truth, entry.M or instance.n)
        sentence = _("Step 2. V is sorted from the least to the greatest, and L moves with it.")
        lines, usual = [sentence, f"V = {spaced(V, 24)};  L = {spaced(L, 24)}"], entry.expected
    if usual != entry.expected:
        lines[0] += " " + _(
            "With your order of equal V's, which is as good, it is {expected}."
        ).format(expected=entry.expected)
    return lines


def cause(finding: Finding) -> tuple[str, str]:
    """A heading and two sentences."""
    heading = (
        _("Cause: {title} ({id}).") if finding.certain else _("The cause may be: {title} ({id}).")
    )
    return heading.format(
        title=_(finding.mistake.title), id=finding.mistake.id
    ), finding.explanation


def causes(report: Report, entry: Entry) -> list[tuple[str, str]]:
    found = [cause(finding) for finding in report.findings]
    if exact := entry.rounded_from:
        why = _("{given} is {exact} rounded. Times are exact: keep every digit.")
        return [(_("Cause: rounding."), why.format(given=entry.given, exact=exact)), *found]
    if found or report.truth.instance.n > MOST_JOBS:
        return found
    advice = _("No known misunderstanding gives these numbers. Work that step again.")
    if report.given == 1 and entry.field == "U":
        advice = _(
            "No known misunderstanding gives this number. Give your finish times and U's too, and"
            " the check will find the place."
        )
    return [(_("Cause: an arithmetic slip."), advice)]


def explanation(report: Report, width: int) -> Iterator[Text]:
    """The first slip, how that entry is really worked out, and why it went wrong."""
    if entry := report.first_error:
        yield from wrapped(slip_line(report, entry), width, f"bold {BAD}")
        sentence, formula = working(report, entry)
        yield from wrapped(sentence, width, indent=2)
        yield from wrapped(formula, width, "bold", indent=4)
        for heading, sentences in causes(report, entry):
            yield from wrapped(heading, width, f"bold {NOTE}")
            yield from wrapped(sentences, width, indent=2)


def sheet_rows(report: Report) -> dict[str, list[Entry]]:
    """The entries by row, as a sheet lays them out."""
    rows: dict[RowName, list[Entry]] = {}
    for entry in sorted(report.entries, key=lambda entry: (entry.cell.row.rank, entry.position)):
        rows.setdefault(entry.cell.row, []).append(entry)
    return {name.label: row for name, row in rows.items()}


def printed_report(report: Report, width: int, command: str) -> Iterator[Text]:
    """`command` is the one that opens the stepper, without its --at."""
    yield title_line(report.truth.instance)
    if entry := report.first_error:
        yield Text()
        yield from explanation(report, width)
        if command:
            yield Text.assemble(
                _("See that moment:"), " ", (f"{command} --at {report.step_index(entry)}", "bold")
            )
    yield Text()
    yield from _marked_sheet(report, width)
    yield Text()
    if not report.correct:
        yield legend()
    yield from wrapped(score_line(report), width, f"bold {GOOD}" if report.correct else "bold")


def _marked_sheet(report: Report, width: int) -> Iterator[Text]:
    rows = sheet_rows(report)
    margin = max(map(len, rows)) + 1
    size = max(len(str(entry.given)) for entry in report.entries if entry.given is not None) + 3
    count = max((width - margin) // size, 1)
    for label, row in rows.items():
        for start in range(0, len(row), count):
            line = Text.assemble((("" if start else label).ljust(margin), FAINT))
            for entry in row[start : start + count]:
                cell = f"{'_' if entry.given is None else entry.given}{SYMBOLS[entry.verdict]}"
                line.append(cell.rjust(size), COLOURS[entry.verdict])
            yield line
