"""Describes the first error on a sheet, and how to calculate the correct value."""

from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.feedback.first_error import FirstError
from tracer.checking.report import Report
from tracer.language import _
from tracer.views.steps.narration import job_heading, narrate_placement, narrate_stage_3


class WorkedStep(NamedTuple):
    sentence: str
    formula: str


def error_headline(report: Report, error: FirstError) -> str:
    n = report.truth.instance.n
    if error.subject == error.cell:
        text = _("First error: {entry}. You wrote {given}; it is {expected}.")
    elif error.is_inferred:
        text = _("First error: {entry}, it seems {subject}. You wrote {given}; it is {expected}.")
    else:
        text = _("First error: {entry}, {subject}. You wrote {given}; it is {expected}.")
    return text.format(
        entry=error.cell.name(n),
        subject=error.subject.name(n),
        given=error.given,
        expected=error.expected.value,
    )


def explain_step(report: Report, error: FirstError) -> WorkedStep:
    """Explain only this step, leaving the rest to the student. It ends in the headline's value."""
    return _EXPLAINERS_BY_FIELD[error.subject.field](report, error)


def _explain_A(report: Report, error: FirstError) -> WorkedStep:
    k = error.subject.position
    A, job, *_rest = error.expected
    alpha = report.truth.instance.alpha[job - 1]
    sentence = _("A({k}) is when job {job} leaves stage 1: the sum of the α's launched so far.")
    formula = f"A({k}) = A({k - 1}) + α{job} = {A - alpha} + {alpha} = {A}"
    return WorkedStep(sentence.format(k=k, job=job), formula if k > 1 else f"A(1) = α{job} = {A}")


def _explain_finish(report: Report, error: FirstError) -> WorkedStep:
    instance, job = report.truth.instance, error.expected.job
    k = instance.order.index(job) + 1
    operation = report.truth.placement(k)
    if fact := report.expected_values.get(
        Cell("processor", job)
    ):  # in the student's own order of ties
        operation = operation._replace(processor=int(fact.value))
    narration = narrate_placement(operation, k, instance.m)
    label = "3" if k > instance.m else "1"
    sentence = f"{job_heading(label, job)}. {narration.sentence}"
    if error.cell.field == "V" and error.cell.position != k:
        sentence += " " + _("Before the sort, its finish time stands at V({k}).").format(k=k)
    return WorkedStep(sentence, narration.numbers)


def _explain_processor(report: Report, error: FirstError) -> WorkedStep:
    instance = report.truth.instance
    processor, job, previous, _operation = error.expected
    k = instance.order.index(job) + 1
    result = _("job {job} gets processor {processor}").format(job=job, processor=processor)
    if k <= instance.m:
        sentence = _("The first m jobs take the processors 1, 2, … in the order of their launch.")
        return WorkedStep(f"{job_heading('1', job)}. {sentence}", result)
    p = k - instance.m
    sentence = _(
        "The first unused entry is V({p}) = {free}, of job {previous}, which ran on"
        " processor {processor}."
    ).format(p=p, free=report.truth.placement(k).free, previous=previous, processor=processor)
    return WorkedStep(f"{job_heading('2', job)}. {sentence}", result)


def _explain_sort(report: Report, error: FirstError) -> WorkedStep:
    field, k, M = error.subject
    time = report.expected_values[Cell("V", k, M)].value
    sentence = _(
        "Step 2. The sort puts the least time first, and each time keeps its job. Position {k}"
        " goes to job {job}, which ends at {time}."
    ).format(k=k, job=error.expected.job, time=time)
    return WorkedStep(
        sentence + _note_on_ties(report, error.subject), f"{field}({k}) = {error.expected.value}"
    )


def _explain_U(report: Report, error: FirstError) -> WorkedStep:
    k, operation = error.subject.position, error.expected.operation
    assert operation
    narration = narrate_stage_3(operation, k)
    heading = job_heading("5" if k == 1 else "6", operation.job)
    return WorkedStep(
        f"{heading}. {narration.sentence}{_note_on_ties(report, error.subject)}", narration.numbers
    )


def _note_on_ties(report: Report, cell: Cell) -> str:
    """A note on equal V's, if the sheet does not show which of the tied jobs is meant."""
    facts = report.expected_values
    _field, k, M = cell
    adjacent = [Cell("V", k - 1, M), Cell("V", k + 1, M)]
    neighbours = [facts[other] for other in adjacent if other in facts]
    is_tied = any(fact.value == facts[Cell("V", k, M)].value for fact in neighbours)
    right_cells = {entry.cell for entry in report.entries if entry.verdict == "right"}
    if is_tied and Cell("L", k, M) not in right_cells:
        return " " + _("Jobs with equal V's may go in another order too.")
    return ""


_EXPLAINERS_BY_FIELD = {
    "A": _explain_A,
    "finish": _explain_finish,
    "processor": _explain_processor,
    "V": _explain_sort,
    "L": _explain_sort,
    "U": _explain_U,
}
