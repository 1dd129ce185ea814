"""Marking a sheet in the order in which the algorithm computes.

Each entry is held against two things: the truth, under any order of equal V's, which makes it
`right`; and what follows from the student's own earlier values, which makes it `carried`.
"""

from bisect import bisect_right
from collections.abc import Iterator, Mapping
from itertools import islice

from tracer.checking.answer import Answer, Row
from tracer.checking.entry import Entry, Verdict
from tracer.checking.processors import Processors
from tracer.checking.stage3 import Stage3
from tracer.checking.written_arrays import fill_blanks, new_values, whole_within
from tracer.core.schedule import Schedule
from tracer.core.time import ZERO, Time
from tracer.core.timeline import arrays_after_sort

# Jobs that we will work through again in looking for a slip that the sheet does not show.
_SEARCH_BUDGET = 20_000


def mark(truth: Schedule, answer: Answer) -> list[Entry]:
    """The kindest reading of the sheet.

    A slip in a finish time that shows only in a later V has by then spoilt the jobs that follow
    it. So we try each such slip, and keep those that leave fewer entries wrong.
    """
    slips: dict[int, Time] = {}
    entries = _Marker(truth, answer, slips).run()
    budget = _SEARCH_BUDGET // truth.instance.n
    while _count_wrong(entries) > 1 and budget > 0:
        trials = [slips | {job: time} for job, time in islice(_suspects(truth, answer), budget)]
        budget -= len(trials)
        marked = ((_Marker(truth, answer, trial).run(), trial) for trial in trials)
        best = min(marked, key=lambda pair: _count_wrong(pair[0]), default=(entries, slips))
        if _count_wrong(best[0]) >= _count_wrong(entries):
            break
        entries, slips = best
    return entries


def _count_wrong(entries: list[Entry]) -> int:
    return sum(entry.verdict == "wrong" for entry in entries)


def _suspects(truth: Schedule, answer: Answer) -> Iterator[tuple[int, Time]]:
    """Pairs of a job with no finish time on the sheet, and a value from V that may be its."""
    instance = truth.instance
    silent = [
        job
        for job in instance.order
        if not answer.row("finish") or answer.row("finish")[job - 1] is None
    ]
    V = next(
        (
            row
            for row in (answer.row("V"), *(answer.row("V", M) for M in answer.rounds[::-1]))
            if row
        ),
        (),
    )
    values = list(dict.fromkeys(value for value in V if value is not None))
    beside = dict(zip(answer.row("L"), V, strict=False))
    pairs = ((job, beside.get(Time(job))) for job in silent)
    every = ((job, value) for job in silent for value in values)
    for group in (pairs, every):
        for job, value in group:
            differs = value != truth.jobs[job - 1].end[1]
            if value is not None and differs and value >= instance.beta[job - 1]:
                yield job, value


class _Marker:
    """One walk through the sheet. `V`, `L` and `finish` are the student's, with blanks filled."""

    def __init__(self, truth: Schedule, answer: Answer, slips: Mapping[int, Time]) -> None:
        self.truth, self.instance, self.answer, self.slips = truth, truth.instance, answer, slips
        self.entries: list[Entry] = []
        self.may_carry = False  # only once something has gone wrong
        self.V: list[Time] = []
        self.L: list[int] = []
        self.finish: dict[int, Time] = {}
        self.unshown: dict[int, Time] = {}  # for a slip not yet on the sheet, the value it replaced
        self.written_L: list[int | None] = []
        self.right_L: list[int | None] = []
        self.true_finish = {job.job: job.end[1] for job in truth.jobs}
        self.processors = Processors(self.finish)
        self.true_processors = Processors(self.true_finish)

    def run(self) -> list[Entry]:
        rounds = set(self.answer.rounds)
        for k in range(1, self.instance.n + 1):
            self.place(k)
            if k in rounds:
                self.mark_arrays(self.answer.row("V", k), self.answer.row("L", k), k)
        if self.answer.row("V") or self.answer.row("L"):
            self.mark_arrays(self.answer.row("V"), self.answer.row("L"), None)
        if self.answer.row("U"):
            self.mark_stage_3()
        carried = [i for i, entry in enumerate(self.entries) if entry.verdict == "carried"]
        if carried and not _count_wrong(self.entries):  # the slip itself looked right by chance
            self.entries[carried[0]] = self.entries[carried[0]]._replace(verdict="wrong")
        return self.entries

    def judge(self, entry: Entry, right: bool, follows: bool) -> None:
        verdict: Verdict = "carried" if follows and self.may_carry else "wrong"
        if entry.given is None:
            verdict = "blank"
        elif right:
            verdict, entry = "right", entry._replace(expected=entry.given)
        self.may_carry |= verdict == "wrong"
        self.entries.append(entry._replace(verdict=verdict))

    def place(self, k: int) -> None:
        """Step 1, or steps 2 and 3, for the k-th job launched."""
        true = self.truth.placement(k)
        job, p = true.job, k - self.instance.m
        given = self.answer.row("finish")[job - 1] if self.answer.row("finish") else None
        # A slip can sort in ahead of V(p). Then V(p) and the first to free differ: take either.
        frees = [self.V[p - 1], self.processors.first_free()] if p >= 1 else [ZERO]
        ends = [max(free, true.ready) + true.duration for free in frees]
        way = ends.index(given) if given in ends else 0
        if p >= 1:
            self.mark_handover(job, p, frees[way])
        if self.answer.row("finish"):
            entry = Entry("finish", job, given, true.end, "blank", follows=ends[way])
            self.judge(entry, given == true.end, given in ends)
        if p < 1:
            self.mark_first_processor(job, k)
        if job in self.slips:
            given, self.unshown[job], self.may_carry = self.slips[job], ends[way], True
        self.add(job, given if given is not None and given >= true.duration else ends[way])

    def add(self, job: int, finish: Time) -> None:
        self.finish[job] = finish
        if self.written_L:  # the arrays stand as the student wrote them, perhaps unsorted
            self.L = sorted(self.L, key=self.finish.__getitem__)
            self.V = [self.finish[other] for other in self.L]
            self.written_L = self.right_L = []
        place = bisect_right(self.V, finish)
        self.V.insert(place, finish)
        self.L.insert(place, job)

    def mark_processor(self, job: int, right: set[int], own: set[int]) -> int | None:
        """The processor that the sheet names, if the shop has one with that number."""
        if not self.answer.row("processor"):
            return None
        given, usual = self.answer.row("processor")[job - 1], self.truth.processor[job - 1]
        expected = Time(usual if usual in right else min(right))
        self.judge(Entry("processor", job, given, expected, "blank"), given in right, given in own)
        return whole_within(given, self.instance.m)

    def mark_first_processor(self, job: int, k: int) -> None:
        self.processors.open(job, {self.mark_processor(job, {k}, {k}) or k})
        self.true_processors.open(job, {k})

    def mark_handover(self, job: int, p: int, free: Time) -> None:
        true, own = self.true_processors, self.processors
        truly_tied = true.freeing_at(true.first_free())
        right = true.numbers_of(truly_tied)
        tied = own.freeing_at(free)
        nearby = range(max(p - 1 - self.instance.m, 0), len(self.V))
        at_p = [self.L[i] for i in nearby if self.V[i] == self.V[p - 1]]
        follows = own.numbers_of([*at_p, *own.freeing_at(own.first_free())])
        number = self.mark_processor(job, right, follows)
        true.hand_over(truly_tied, job, number if number in right else None)
        if tied:
            own.hand_over(tied, job, number)
        else:
            own.open(job, {number} if number else follows)

    def mark_arrays(self, V: Row, L: Row, M: int | None) -> None:
        """V and L after the sort of M entries, or the final ones."""
        size = len(self.V)
        true_V, true_L = arrays_after_sort(self.truth, size)
        jobs = [whole_within(given, self.instance.n) for given in L or (None,) * size]
        jobs = [job if job in self.finish else None for job in jobs]
        copied = list(zip(self.V, self.L, strict=True)) if self.written_L else []
        own_V = self.mark_V(V, jobs, true_V, M, copied) if V else self.V
        in_order = sorted(self.finish.values())
        right_L: list[int | None] = [None] * size
        seen: dict[int, int] = {}
        for i, job in enumerate(jobs):
            if job and job not in seen and self.true_finish[job] == true_V[i]:
                right_L[i], seen[job] = job, i
        expected = true_L if not any(right_L) else self.completed(true_V, true_L, right_L)
        for i, (given, job) in enumerate(zip(L, jobs, strict=False)):
            fits = job is not None and self.finish[job] in (own_V[i], in_order[i])
            follows = job is not None and fits and seen.setdefault(job, i) == i
            follows |= bool(copied) and copied[i][1] == job
            entry = Entry("L", i + 1, given, Time(expected[i]), "blank", M)
            self.judge(entry, right_L[i] is not None, follows)
        if L or not copied:
            self.written_L, self.right_L = jobs, right_L
        kept = {job: seen.get(job, i) for i, job in enumerate(self.written_L) if job}
        once = [job if job and kept[job] == i else None for i, job in enumerate(self.written_L)]
        self.V, self.L = own_V, fill_blanks(own_V, once, self.finish)
        self.finish.update(zip(self.L, self.V, strict=True))

    def mark_V(
        self,
        V: Row,
        jobs: list[int | None],
        true_V: list[Time],
        M: int | None,
        copied: list[tuple[Time, int]],
    ) -> list[Time]:
        """The student's V, without its blanks and impossible values."""
        for job in [job for job in self.unshown if self.finish[job] in V]:
            self.finish[job] = self.unshown.pop(job)  # so that the slip is marked here
        owners = new_values(V, jobs, self.finish, self.slips)
        before = {i: self.finish[job] for i, job in owners.items()}
        impossible = set()
        for i, job in owners.items():
            if (value := V[i]) is not None and value >= self.instance.beta[job - 1]:
                self.finish[job] = value
            else:
                impossible.add(i)
        in_order = sorted(self.finish.values())
        self.may_carry |= bool(owners)  # a slip can push earlier entries out of place too
        for i, given in enumerate(V):
            follows = given == in_order[i] or (bool(copied) and given == copied[i][0])
            entry = Entry("V", i + 1, given, true_V[i], "blank", M, owners.get(i), before.get(i))
            self.judge(entry, given == true_V[i], follows and i not in owners)
        return [
            in_order[i] if given is None or i in impossible else given for i, given in enumerate(V)
        ]

    def completed(self, V: list[Time], L: list[int], right: list[int | None]) -> list[int]:
        """The true L that agrees with the student's right entries, however they broke the ties."""
        taken = set(right)
        usual = [own or (None if job in taken else job) for own, job in zip(right, L, strict=True)]
        return fill_blanks(V, usual, {job: self.true_finish[job] for job in L})

    def mark_stage_3(self) -> None:
        n, gamma = self.instance.n, (ZERO, *self.instance.gamma)
        U = (None,) * (n - len(self.answer.row("U"))) + self.answer.row("U")
        blank: list[int | None] = [None] * n
        right_L, written_L = self.right_L or blank, self.written_L or blank
        true_L = self.completed(list(self.truth.V), list(self.truth.L), right_L)
        own_L = [written or job for written, job in zip(written_L, self.L, strict=True)]
        true = Stage3(self.truth.V, [gamma[job] for job in true_L], list(map(bool, right_L)), U)
        own = Stage3(self.V, [gamma[job] for job in own_L], list(map(bool, written_L)), U)
        for k, given in enumerate(U):
            true.advance()
            own.advance()
            right = given is not None and true.allows(given)
            follows = given is not None and own.allows(given)
            if len(self.answer.row("U")) == n or k == n - 1:
                usual = self.truth.U[k]
                expected = usual if usual in true.options else min(true.options)
                entry = Entry("U", k + 1, given, expected, "blank", follows=min(own.options))
                self.judge(entry, right, follows)
            if given is not None and right:
                true.go_on_from(given)
            if given is not None and (right or follows or given >= gamma[own_L[k]]):
                own.go_on_from(given)
