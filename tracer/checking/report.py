"""A marked sheet. Its marks, its first error and its causes all come from one explanation."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, NamedTuple

from tracer.checking.answer import FIELDS, Answer, Cell, ComputingOrder
from tracer.checking.diagnosis.beam_search import Explanation, explanations, is_small_enough
from tracer.checking.diagnosis.penalties import Charge, charges, shows_method
from tracer.checking.entry import Entry, Verdict
from tracer.checking.expected.values import Fact, facts_for
from tracer.checking.feedback.causes import Cause, causes_of, most_lenient, slips_fit_too
from tracer.checking.feedback.first_error import FirstError, Supposed
from tracer.checking.mistakes.decisions import Data, plain
from tracer.checking.mistakes.notation import SheetValues, is_within
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, schedule
from tracer.core.time import Time
from tracer.core.timeline import index_after_sort, index_of_placement, index_of_turn
from tracer.errors import InputError
from tracer.language import _

# Why nothing on a sheet is carried, and no cause is given.
Unexplained = Literal["no method", "too large"]


class Meaning(NamedTuple):
    """What a sheet is taken to say, with any notation translated."""

    order: Sequence[int]
    values: Mapping[Cell, Time]
    jobs: Mapping[Cell, int]  # the job that an entry of V or U is about, where that can be told


@dataclass(frozen=True)
class Report:
    """`entries` come in the order in which the algorithm computes them."""

    entries: tuple[Entry, ...]
    truth: Schedule = field(repr=False)
    facts: Mapping[Cell, Fact] = field(repr=False, compare=False)
    meaning: Meaning = field(repr=False, compare=False)
    causes: tuple[Cause, ...] = ()
    error: FirstError | None = field(default=None, repr=False, compare=False)
    unexplained: Unexplained | None = None
    skipped: tuple[str, ...] = ()  # the parts of the answer's file that were not marked
    slips_fit_too: bool = False  # as well as the causes do

    def count(self, *verdicts: Verdict) -> int:
        return sum(1 for entry in self.entries if entry.verdict in verdicts)

    @property
    def earned(self) -> int:
        return self.count("right", "carried")

    @property
    def given(self) -> int:
        return len(self.entries) - self.count("blank")

    @property
    def blanks(self) -> int:
        """Those of an optional row do not count."""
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
        """The index of the step that works out what the first error gets wrong."""
        return step_index(self.truth.instance, self.error.subject) if self.error else None


def step_index(instance: Instance, cell: Cell) -> int:
    """The index of the step that works this cell out."""
    if cell.field == "U":
        return index_of_turn(instance, cell.position)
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
    return replace(_marked(instance, answer, explain), skipped=answer.skipped)


def _marked(instance: Instance, answer: Answer, explain: bool) -> Report:
    truth, cells = schedule(instance), _in_computing_order(instance, answer)
    facts = facts_for(truth, cells)
    given = {cell: value for cell, value in cells.items() if value is not None}
    untrue = [cell for cell, value in given.items() if value != facts[cell].value]
    if not untrue:
        meaning = Meaning(instance.order, given, {cell: facts[cell].job for cell in given})
        return Report(_entries(cells, facts, wrong=set()), truth, facts, meaning)

    def without_explanation(why: Unexplained) -> Report:
        first = untrue[0]
        error = FirstError(first, given[first], first, facts[first])
        entries = _entries(cells, facts, wrong=set(untrue))
        return Report(entries, truth, facts, _as_written(instance, given), (), error, why)

    has_rounds = any(cell.M for cell in given)
    if not explain or not is_small_enough(instance.n, has_rounds):
        return without_explanation("too large")
    numbers = {cell: plain(value) for cell, value in given.items()}
    found = explanations(SheetValues(Data.of(instance), numbers, written_in={}))
    best = most_lenient(found.explanations, untrue)
    charged = charges(best, untrue)
    if not shows_method(best, charged):
        return without_explanation("no method")

    wrong = {cell for _departure, cell in charged if cell} or {untrue[0]}
    first = next(cell for cell in untrue if cell in wrong)
    return Report(
        entries=_entries(cells, facts, wrong),
        truth=truth,
        facts=facts,
        meaning=_as_explained(best),
        causes=tuple(causes_of(found, untrue)),
        error=_first_error(first, given, facts, best, charged),
        slips_fit_too=slips_fit_too(found.explanations),
    )


def _as_explained(explanation: Explanation) -> Meaning:
    sheet, run = explanation
    jobs = {}
    for slot in run.slots:
        jobs[slot.cell] = slot.owner
        jobs[slot.cell._replace(field="U")] = slot.job
    values = {cell: Time(value) for cell, value in sheet.cells.items()}
    return Meaning(sheet.data.order, values, jobs)


def _as_written(instance: Instance, given: Mapping[Cell, Time]) -> Meaning:
    """With no explanation to go by, only L tells whose time an entry is."""
    jobs = {}
    for cell, job in given.items():
        if cell.field == "L" and is_within(job, instance.n):
            jobs[cell._replace(field="V")] = jobs[cell._replace(field="U")] = int(job)
    return Meaning(instance.order, given, jobs)


def _in_computing_order(instance: Instance, answer: Answer) -> dict[Cell, Time | None]:
    cells = answer.without_unused_options().cells(instance.n)
    in_order = sorted(cells, key=ComputingOrder(instance.order, instance.m).key)
    return {cell: cells[cell] for cell in in_order}


def _entries(
    cells: Mapping[Cell, Time | None], facts: Mapping[Cell, Fact], wrong: set[Cell]
) -> tuple[Entry, ...]:
    entries = []
    for cell, given in cells.items():
        expected = facts[cell].value
        verdict: Verdict
        if given is None:
            verdict = "blank"
        elif given == expected:
            verdict = "right"
        else:
            verdict = "wrong" if cell in wrong else "carried"
        entries.append(Entry(cell.field, cell.position, given, expected, verdict, cell.M))
    return tuple(entries)


def _first_error(
    cell: Cell,
    given: Mapping[Cell, Time],
    facts: Mapping[Cell, Fact],
    best: Explanation,
    charged: list[Charge],
) -> FirstError:
    departure = next((departure for departure, at in charged if at == cell), None)
    slip = _supposed(best)
    if departure and cell.field == "V" and departure.spot.result.field == "finish":
        finish = departure.spot.result
        is_its_time = any(
            (slot.cell, slot.owner) == (cell, finish.position) for slot in best.run.slots
        )
        if is_its_time and finish not in given and given[cell] != facts[finish].value:
            is_inferred = given.get(cell._replace(field="L")) != finish.position
            return FirstError(cell, given[cell], finish, facts[finish], slip, is_inferred)
    return FirstError(cell, given[cell], cell, facts[cell], slip)


def _supposed(best: Explanation) -> Supposed | None:
    """Only of the run's first departure, since up to there its numbers are the true ones."""
    departures = best.run.mind.departures
    if not departures or departures[0].slip not in ("sum", "entry"):
        return None
    first = departures[0]
    k = best.sheet.data.order.index(first.spot.result.position) + 1
    if first.slip == "sum":
        return Supposed(k, A=Time(first.taken))
    return Supposed(k, previous=first.taken.job)
