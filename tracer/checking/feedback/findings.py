"""Groups the wrong entries by what went wrong: one finding for each distinct thing."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.expected.values import ExpectedValue
from tracer.checking.feedback.causes import Cause
from tracer.checking.feedback.row_patterns import RowPattern, find_patterns
from tracer.checking.marked_entry import Entry
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import Number
from tracer.checking.mistakes.definition import Mistake
from tracer.checking.sums import Sum
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.language import _

_MOST_SLIPS_LISTED = 4
_LEAST_TIMES_TO_DOUBT = 5


class Finding(NamedTuple):
    """Something that went wrong: a known mistake, a pattern, the variant, a slip, or unknown."""

    cells: list[Cell]
    cause: Cause | None = None
    rival: Cause | None = None  # the next likeliest cause
    pattern: RowPattern | None = None
    doubts_variant: bool = False
    slip: Entry | None = None
    job: int | None = None  # whose time the slip is, if the sheet says so by V and L alone
    is_left_over: bool = False  # it has the old value of an entry that was corrected

    @property
    def sentence(self) -> str:
        if self.doubts_variant:
            return _("Most times are off from the start. Check that the data are your variant's.")
        if self.pattern:
            return _(self.pattern.template).format(row=self.pattern.row.label)
        if self.cause:
            return format_cause_heading(self.cause)
        if self.is_left_over:
            return _("This seems left over from before a correction.")
        if self.slip:
            text = _("{given} in place of {expected}; it may be a slip.")
            if self.job:
                text = _("{given} in place of {expected} for job {job}; it may be a slip.")
            return text.format(given=self.slip.given, expected=self.slip.expected, job=self.job)
        return _("These entries fit no known mistake.")


def format_cause_heading(cause: Cause) -> str:
    if cause.certain and cause.is_notation:
        heading = _("This is only written another way: {title}.")
    elif cause.certain:
        heading = _("Cause: {title}.")
    else:
        heading = _("The cause may be: {title}.")
    return heading.format(title=cause.title)


def find_findings(
    entries: Sequence[Entry],
    causes: Sequence[Cause],
    truth: Schedule,
    old_values: Mapping[Cell, Number],
    expected: Mapping[Cell, ExpectedValue],
) -> list[Finding]:
    """In the order of their first entries. Each wrong entry is in exactly one."""
    wrong = [entry.cell for entry in entries if entry.verdict == "wrong"]
    left = dict.fromkeys(wrong)
    findings = []

    def take(cells: Sequence[Cell]) -> list[Cell]:
        taken = [cell for cell in left if cell in cells]
        for cell in taken:
            del left[cell]
        return taken

    def take_causes(some: Sequence[Cause]) -> None:
        for cause in some:
            if cells := take(cause.cells):
                rivals = (other for other in causes if other != cause and cells[0] in other.cells)
                findings.append(
                    Finding(cells, cause, None if cause.certain else next(rivals, None))
                )

    # What is certain comes first, then what can be seen, and then the guesses.
    take_causes([cause for cause in causes if cause.certain or cause.is_notation])
    for pattern in find_patterns(entries, truth):
        if cells := take(pattern.cells):
            findings.append(Finding(cells, pattern=pattern))
    if not findings and _is_off_from_the_start(entries, causes):
        return [Finding(wrong, doubts_variant=True)]
    old_times = [Time(value) for cell, value in old_values.items() if cell.field in ("finish", "V")]
    if cells := take([e.cell for e in entries if e.field == "V" and e.given in old_times]):
        findings.append(Finding(cells, is_left_over=True))
    take_causes(causes)
    if len(left) > _MOST_SLIPS_LISTED:
        findings.append(Finding(list(left)))
    else:
        for entry in (entry for entry in entries if entry.cell in left):
            job = expected[entry.cell].job if expected[entry.cell].is_of_its_job else None
            findings.append(Finding([entry.cell], slip=entry, job=job))
    return sorted(findings, key=lambda finding: wrong.index(finding.cells[0]))


def unnamed_readings(own: Sum, findings: Sequence[Finding]) -> list[Mistake]:
    """The ways of reading the sheet that a sum supposes, and that no finding names."""
    named = {finding.cause.id for finding in findings if finding.cause}
    return [MISTAKES_BY_ID[id] for id in own.readings if id not in named]


def _is_off_from_the_start(entries: Sequence[Entry], causes: Sequence[Cause]) -> bool:
    """Most of the times that are worked out are wrong, not carried, and no habit explains them."""
    given = [entry for entry in entries if entry.given is not None]
    if 2 * sum(entry.verdict == "right" for entry in given) > len(given):
        return False
    fields = {entry.field for entry in given}
    field = next((field for field in ("finish", "V") if field in fields), None)
    times = [entry for entry in given if entry.field == field and not entry.M]
    explained = {cell for cause in causes if len(cause.cells) > 2 for cell in cause.cells}
    off = [entry for entry in times if entry.verdict == "wrong" and entry.cell not in explained]
    right = [entry for entry in times if entry.verdict == "right"]
    starts_off = any(entry in off for entry in times[:2])
    is_mostly_off = 2 * len(off) >= len(times) and 3 * len(right) < len(times)
    return starts_off and is_mostly_off and len(off) >= _LEAST_TIMES_TO_DOUBT
