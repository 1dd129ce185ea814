"""A marked sheet."""

from dataclasses import dataclass, field

from tracer.checking.answer import Answer
from tracer.checking.diagnosis import Finding, diagnose
from tracer.checking.entry import Entry, Verdict
from tracer.checking.marking import mark
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, schedule
from tracer.core.timeline import index_after_sort, index_of_placement, index_of_turn
from tracer.errors import InputError
from tracer.language import _


@dataclass(frozen=True)
class Report:
    """`entries` come in the order in which the algorithm computes them."""

    entries: tuple[Entry, ...]
    findings: tuple[Finding, ...] = field(repr=False)
    truth: Schedule = field(repr=False)

    def count(self, *verdicts: Verdict) -> int:
        return sum(entry.verdict in verdicts for entry in self.entries)

    @property
    def earned(self) -> int:
        return self.count("right", "carried")

    @property
    def given(self) -> int:
        return len(self.entries) - self.count("blank")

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
        return [finding.mistake.id for finding in self.findings]

    def job_misplaced(self, entry: Entry) -> int | None:
        """The job whose finish time this entry gets wrong, if it does more than miscopy one."""
        if entry.field == "finish":
            return entry.position
        stated = any(
            (other.field, other.position) == ("finish", entry.job) and other.given is not None
            for other in self.entries
        )
        return None if stated else entry.job

    def step_index(self, entry: Entry) -> int:
        """The index of the step that works this entry out."""
        instance = self.truth.instance
        if job := self.job_misplaced(entry):
            return index_of_placement(instance, instance.order.index(job) + 1)
        if entry.field == "processor":
            k = instance.order.index(entry.position) + 1
            return index_of_placement(instance, k) - (k > instance.m)  # step 2 chooses it
        if entry.field == "U":
            return index_of_turn(instance, entry.position)
        return index_after_sort(instance, entry.M or instance.n)


def check_answer(instance: Instance, answer: Answer) -> Report:
    if answer.is_blank:
        raise InputError(
            _(
                "The answer is empty. Give at least one of finish, processor, V, L and U, on a"
                " line such as U: 24.3 or L: 2 1 3."
            )
        )
    truth = schedule(instance)
    entries = mark(truth, answer)
    return Report(tuple(entries), tuple(diagnose(instance, answer, entries)), truth)
