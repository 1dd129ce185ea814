"""Marks an answer, taking the marks, the first error and the causes from one explanation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import NamedTuple

from tracer.checking.answer import FIELDS, Answer, Cell, ComputingOrder, RowName, round_sizes
from tracer.checking.diagnosis.beam_search import Explanation, is_small_enough
from tracer.checking.diagnosis.wrong_or_carried import Penalty
from tracer.checking.expected.values import ExpectedValue, find_expected_values
from tracer.checking.feedback.causes import Cause, find_causes
from tracer.checking.feedback.entry_text import explain_entry
from tracer.checking.feedback.findings import Finding, find_findings
from tracer.checking.feedback.first_error import FirstError, InferredSlip
from tracer.checking.feedback.row_patterns import has_only_slid
from tracer.checking.marked_entry import Entry, Verdict
from tracer.checking.marks import Errors, Marks, OwnWork, carried_credit, find_marks
from tracer.checking.mistakes.decisions import InstanceData, to_number
from tracer.checking.mistakes.sheet_values import SheetValues, is_valid_index
from tracer.checking.trivial_work import find_missing_decisions, is_trivial_work
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, schedule
from tracer.core.time import Time
from tracer.core.timeline import (
    Timeline,
    index_after_sort,
    index_of_placement,
    index_of_stage_3_step,
)
from tracer.errors import InputError
from tracer.language import _


class InterpretedSheet(NamedTuple):
    """What a sheet is taken to say, with any notation translated."""

    order: Sequence[int]
    values: Mapping[Cell, Time]
    jobs: Mapping[Cell, int]  # the job that an entry of V or U is about, where that is known


@dataclass(frozen=True)
class Report:
    """`entries` come in the order in which the algorithm computes them."""

    entries: tuple[Entry, ...]
    truth: Schedule = field(repr=False)
    expected_values: Mapping[Cell, ExpectedValue] = field(repr=False, compare=False)
    interpreted: InterpretedSheet = field(repr=False, compare=False)
    causes: tuple[Cause, ...] = ()
    # What `first_error` is about, for the feedback.
    error: FirstError | None = field(default=None, repr=False, compare=False)
    findings: tuple[Finding, ...] = field(default=(), repr=False, compare=False)
    marks: OwnWork | None = field(default=None, repr=False, compare=False)  # if causes were sought
    credit: float = 1  # the share of its mark that a carried entry earns
    missing_decisions: tuple[str, ...] = field(default=(), repr=False)  # if two or more are
    is_trivial: bool = field(default=False, repr=False)  # so that carried entries earn nothing
    skipped: tuple[str, ...] = ()  # the parts of the answer's file that were not marked

    @property
    def names_of_missing_decisions(self) -> str:
        return "; ".join(map(_, self.missing_decisions))

    def finding_for(self, cell: Cell) -> Finding:
        """Of a wrong entry."""
        return next(finding for finding in self.findings if cell in finding.cells)

    def explain(self, entry: Entry) -> str:
        """As one paragraph, in the current language."""
        lines = explain_entry(self, entry)
        return " ".join(f"{line.text}." if line.is_formula else line.text for line in lines)

    def timeline(self, cell: Cell | None = None) -> Timeline:
        """The trace in the student's own order of ties; for a `cell` in a round, in the rounds'."""
        instance, expected = self.truth.instance, self.expected_values
        ties: dict[int, list[int]] = {M: [] for M in round_sizes(instance)}
        for M, job in enumerate(instance.order[instance.m :], instance.m):
            if processor := expected.get(Cell("processor", job)):
                ties[M].append(processor.previous)
        for M in [instance.n, cell.M] if cell and cell.M else [instance.n]:
            row = RowName("L", cell.M if cell and cell.M == M else None)
            ties[M] = [expected[each].job for each in row.cells(instance) if each in expected]
        return Timeline(instance, ties)

    def count(self, *verdicts: Verdict) -> int:
        return sum(1 for entry in self.entries if entry.verdict in verdicts)

    @property
    def earned(self) -> float:
        return self.count("right") + self.credit * self.count("carried")

    @property
    def given(self) -> int:
        return len(self.entries) - self.count("blank")

    @property
    def blanks(self) -> int:
        """The number of blanks, not counting those of an optional row."""
        blank = (entry for entry in self.entries if entry.verdict == "blank")
        return sum(1 for entry in blank if not FIELDS[entry.field].optional)

    @property
    def score(self) -> float:
        return self.earned / self.given

    @property
    def correct(self) -> bool:
        return self.count("right") == self.given

    @property
    def first_error(self) -> Entry | None:
        return next((entry for entry in self.entries if entry.verdict == "wrong"), None)

    @property
    def mistakes(self) -> list[str]:
        return [cause.id for cause in self.causes]

    @property
    def error_index(self) -> int | None:
        """The index of the step that computes the subject of the first error."""
        return step_index(self.truth.instance, self.error.subject) if self.error else None


def step_index(instance: Instance, cell: Cell) -> int:
    """The index of the step that computes this cell."""
    if cell.field == "U":
        return index_of_stage_3_step(instance, cell.position)
    if cell.field in ("V", "L"):
        return index_after_sort(instance, cell.M or instance.n)
    k = instance.order.index(cell.position) + 1 if cell.row.by_job else cell.position
    is_chosen_in_step_2 = cell.field == "processor" and k > instance.m
    index = index_of_placement(instance, k)
    return index - 1 if is_chosen_in_step_2 else index


def check_answer(instance: Instance, answer: Answer, explain: bool = True) -> Report:
    """Without `explain`, each entry is simply right or wrong, which is much quicker."""
    if answer.is_blank:
        raise InputError(
            _(
                "The answer is empty. Give at least one of finish, processor, V, L and U, on a"
                " line such as U: 24.3 or L: 2 1 3."
            )
        )
    return replace(_mark(instance, answer, explain), skipped=answer.skipped)


def _mark(instance: Instance, answer: Answer, explain: bool) -> Report:
    truth, cells = schedule(instance), _cells_in_computing_order(instance, answer)
    expected = find_expected_values(truth, cells)
    given = {cell: value for cell, value in cells.items() if value is not None}
    incorrect = [cell for cell, value in given.items() if value != expected[cell].value]
    if not incorrect:
        jobs = {cell: expected[cell].job for cell in given}
        interpreted = InterpretedSheet(instance.order, given, jobs)
        return Report(_mark_entries(cells, expected, wrong=set()), truth, expected, interpreted)

    has_rounds = any(cell.M for cell in given)
    if not explain or not is_small_enough(instance.n, has_rounds):
        first = incorrect[0]
        report = Report(
            entries=_mark_entries(cells, expected, wrong=set(incorrect)),
            truth=truth,
            expected_values=expected,
            interpreted=_interpret(instance.order, given),
            error=FirstError(first, given[first], first, expected[first]),
            findings=(Finding(incorrect),),
        )
        return _with_texts(report) if explain else report

    numbers = {cell: to_number(value) for cell, value in given.items()}
    sheet = SheetValues(InstanceData.of(instance), numbers, original_cells={})
    pairs = _expected_of_pairs(truth, given)
    right_pairs = {cell for cell, pair in pairs.items() if given[cell] == pair.value}
    errors = Errors(incorrect, right_pairs, wrong_pairs=pairs.keys() - right_pairs)
    marks = find_marks(sheet, errors)
    expected |= {
        cell: pair for cell, pair in pairs.items() if _is_about_its_job(cell, marks, errors)
    }
    entries = _mark_entries(cells, expected, set(marks.wrong))
    causes = find_causes(marks.diagnosis, lambda each: errors.to_charge(each, sheet))
    # With a correction, the entries that could refute a cause were left out of the search.
    if marks.old_values or has_only_slid(entries, instance):
        causes = [replace(cause, certain=False) for cause in causes]
    findings = find_findings(entries, causes, truth, marks.old_values, expected)
    missing = find_missing_decisions(marks.explanation.sheet, sheet.data)
    is_trivial = is_trivial_work(missing, marks)
    report = Report(
        entries=entries,
        truth=truth,
        expected_values=expected,
        interpreted=_interpret_by_explanation(marks, given),
        causes=tuple(causes),
        error=_build_first_error(
            marks.wrong[0], given, expected, marks.explanation, marks.penalties
        ),
        findings=tuple(findings),
        marks=OwnWork(marks.own_sums, marks.meanings, marks.old_values),
        credit=0 if is_trivial else carried_credit(_origins(marks, findings), instance.n),
        missing_decisions=missing,
        is_trivial=is_trivial,
    )
    return _with_texts(report)


def _expected_of_pairs(truth: Schedule, given: Mapping[Cell, Time]) -> dict[Cell, ExpectedValue]:
    """With no finish row, for each entry of V: the time of the job that L has under it."""
    if any(cell.field == "finish" for cell in given):
        return {}
    jobs = _interpret(truth.instance.order, given).jobs
    return {
        cell: ExpectedValue(truth.jobs[job - 1].end[1], job, is_of_its_job=True)
        for cell, job in jobs.items()
        if cell.field == "V" and cell in given
    }


def _is_about_its_job(cell: Cell, marks: Marks, errors: Errors) -> bool:
    """A wrong time is held to its job. So is a right one that the student's values do not give."""
    own = marks.own_sums.get(cell)
    if cell in marks.wrong:
        slot = next(slot for slot in marks.explanation.state.slots if slot.cell == cell)
        return cell in errors.wrong_pairs and slot.owner == slot.job and not marks.meanings
    is_carried = own is not None and own.value == marks.explanation.sheet.cells[cell]
    return cell in errors.right_pairs and cell in errors.incorrect and not is_carried


def _origins(marks: Marks, findings: list[Finding]) -> list[object]:
    """For each wrong entry, its mistake or its row's pattern. A slip stands for itself."""
    origins: dict[Cell, object] = {cell: cell for cell in marks.wrong}
    for deviation, cell in marks.penalties:
        if cell and deviation.mistake:
            origins[cell] = deviation.mistake.id
    for finding in findings:
        if finding.pattern:
            origins |= dict.fromkeys(finding.cells, finding.sentence)
    return list(origins.values())


def _with_texts(report: Report) -> Report:
    entries = []
    for entry in report.entries:
        if entry.verdict in ("wrong", "carried"):
            entry = entry._replace(text=report.explain(entry))
        entries.append(entry)
    return replace(report, entries=tuple(entries))


def _interpret_by_explanation(marks: Marks, given: Mapping[Cell, Time]) -> InterpretedSheet:
    """With a notation translated. Nothing else is taken from the explanation."""
    sheet = marks.explanation.sheet
    values = {cell: Time(value) for cell, value in sheet.cells.items()}
    if marks.old_values:
        values = dict(given)
    for cell, meaning in marks.meanings.items():
        if cell.field == "L":
            values[cell] = Time(meaning)
    return _interpret(sheet.data.order, values)


def _interpret(order: Sequence[int], values: Mapping[Cell, Time]) -> InterpretedSheet:
    """Only L says which job an entry of V or U belongs to."""
    jobs = {}
    for cell, job in values.items():
        if cell.field == "L" and is_valid_index(job, len(order)):
            jobs[cell._replace(field="V")] = jobs[cell._replace(field="U")] = int(job)
    return InterpretedSheet(order, values, jobs)


def _cells_in_computing_order(instance: Instance, answer: Answer) -> dict[Cell, Time | None]:
    cells = answer.without_blank_optional_rows().cells(instance.n)
    in_order = sorted(cells, key=ComputingOrder(instance.order, instance.m).key)
    return {cell: cells[cell] for cell in in_order}


def _mark_entries(
    cells: Mapping[Cell, Time | None], expected: Mapping[Cell, ExpectedValue], wrong: set[Cell]
) -> tuple[Entry, ...]:
    entries = []
    for cell, given in cells.items():
        expected_value = expected[cell].value
        verdict: Verdict
        if given is None:
            verdict = "blank"
        elif given == expected_value:
            verdict = "right"
        else:
            verdict = "wrong" if cell in wrong else "carried"
        entries.append(Entry(cell.field, cell.position, given, expected_value, verdict, cell.M))
    return tuple(entries)


def _build_first_error(
    cell: Cell,
    given: Mapping[Cell, Time],
    expected: Mapping[Cell, ExpectedValue],
    best: Explanation,
    penalties: list[Penalty],
) -> FirstError:
    deviation = next((deviation for deviation, penalised in penalties if penalised == cell), None)
    slip = _infer_slip(best)
    if deviation and cell.field == "V" and deviation.site.result.field == "finish":
        finish = deviation.site.result
        holds_that_finish = any(
            (slot.cell, slot.owner) == (cell, finish.position) for slot in best.state.slots
        )
        if holds_that_finish and finish not in given and given[cell] != expected[finish].value:
            return FirstError(cell, given[cell], finish, expected[finish], slip)
    return FirstError(cell, given[cell], cell, expected[cell], slip)


def _infer_slip(best: Explanation) -> InferredSlip | None:
    """Looks only at the first deviation, since the numbers before it are the right ones."""
    deviations = best.state.hypothesis.deviations
    if not deviations or deviations[0].slip not in ("sum", "entry"):
        return None
    first = deviations[0]
    k = best.sheet.data.order.index(first.site.result.position) + 1
    if first.slip == "sum":
        return InferredSlip(k, A=Time(first.taken))
    return InferredSlip(k, previous=first.taken.job)
