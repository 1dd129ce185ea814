"""Expands a state by steps 1 to 4 for one job, in each way that a student may have done them."""

from collections.abc import Iterator
from heapq import nsmallest
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis import costs
from tracer.checking.diagnosis.hypothesis import (
    DecisionSite,
    Hypothesis,
    decide,
)
from tracer.checking.diagnosis.search_state import Beam, SearchState, drop_duplicates, slip_size
from tracer.checking.mistakes.decisions import (
    ARRIVAL,
    FINISH,
    HANDOVER,
    PROCESSOR,
    ArrivalInputs,
    FinishInputs,
    HandoverInputs,
    Number,
    PlacedJob,
    ProcessorInputs,
)
from tracer.checking.mistakes.sheet_values import SheetValues, is_valid_index

_MOST_TIMES_TRIED = 12


class _JobStart(NamedTuple):
    """All that is decided before the finish time."""

    ready: Number
    A: Number  # the running sum that the next job starts from
    previous: PlacedJob
    processor: int
    hypothesis: Hypothesis


class Stage2Move:
    """The move that places the k-th job launched."""

    def __init__(self, sheet: SheetValues, k: int, V: list[Number | None]) -> None:
        """`V` is the first row of V that holds this job's finish time, if the sheet has one."""
        self.sheet, self.data, self.k = sheet, sheet.data, k
        self.job = job = self.data.order[k - 1]
        self.alpha, self.beta = self.data.alpha[job], self.data.beta[job]
        self.typical_duration = max(self.data.beta)
        self.V = [value for value in V if value is not None]
        self.blanks_in_V = len(V) - len(self.V) if V else self.data.n

        cells = (Cell("A", k), Cell("processor", job), Cell("finish", job))
        self.A, self.processor, self.finish = map(sheet.cells.get, cells)
        shows_time = self.finish is not None or bool(self.V)
        self.result = Cell("finish", job)
        self.A_site, self.processor_site, self.finish_site = (
            DecisionSite((cell,), self.result, shows_time or cell in sheet.cells) for cell in cells
        )
        self.finish_times = sheet.finish_times()
        self.implied = self._implied_finishes()
        self.shows_processors = sheet.has("processor")
        L = [job for cell, job in sheet.cells.items() if cell.field == "L"]
        self.may_list_processors = bool(L) and max(L) <= self.data.m

    def expand(self, state: SearchState, beam: Beam) -> None:
        unmatched, missing_before = self._match_against_V(state.placed)
        expected = max(state.unused[0].finish, state.A + self.alpha) + self.beta
        written_finishes = self._written_finishes(unmatched, expected)

        starts = []
        for ready, A, after_arrival in self._arrival_options(state, written_finishes, beam):
            handovers = self._handover_options(state, ready, after_arrival, beam)
            for previous, processor, hypothesis in handovers:
                starts.append(_JobStart(ready, A, previous, processor, hypothesis))
        lowest_cost = min((start.hypothesis.cost for start in starts), default=0)
        for start in starts:
            # A guess that needs a slip to fit the sheet explains no more than the slip alone.
            slip_values = written_finishes if start.hypothesis.cost <= lowest_cost + 1 else []
            for finish, hypothesis in self._finish_options(state, start, slip_values, beam):
                missing = missing_before if finish in unmatched else missing_before + 1
                pending_cost = costs.SLIP * max(missing - self.blanks_in_V, 0)
                if hypothesis.cost + pending_cost <= beam.limit:
                    entry = PlacedJob(finish, self.job, start.processor)
                    changed = () if finish == expected else (self.result,)
                    next_state = SearchState(
                        hypothesis,
                        unused=_update_unused(state.unused, start.previous, entry),
                        A=start.A,
                        placed=(*state.placed, entry),
                        slots=state.slots,
                        starts=(*state.starts, (start.ready, start.previous)),
                        changed_cells=state.changed_cells + changed,
                        pending_cost=pending_cost,
                        pending_L_cost=self._pending_L_cost(state, finish),
                    )
                    beam.add(next_state)

    def _written_finishes(self, unmatched: list[Number], expected: Number) -> list[Number]:
        """What the sheet may give as this job's finish. Trying all of a long V would be slow."""
        if self.finish is not None:
            return [self.finish]
        if len(unmatched) <= _MOST_TIMES_TRIED:
            return unmatched + self.implied
        if self.job in self.finish_times:
            return [self.finish_times[self.job]]
        times = unmatched + self.implied
        nearest = nsmallest(_MOST_TIMES_TRIED, times, key=lambda time: abs(float(time - expected)))
        return [*nearest, min(unmatched), max(unmatched)]

    def _pending_L_cost(self, state: SearchState, finish: Number) -> float:
        """If V and L give this job another time, it will take some mistake to account for L."""
        if state.slots or self.finish is not None:
            return 0
        if self.finish_times.get(self.job, finish) != finish:
            return costs.HABIT
        return state.pending_L_cost

    def _implied_finishes(self) -> list[Number]:
        """If this job's time alone is missing, those that the times computed from it suggest."""
        if len(self.finish_times) != self.data.n - 1 or self.job in self.finish_times:
            return []
        later_jobs = self.data.order[self.k :]
        implied = [self.finish_times[job] - self.data.beta[job] for job in later_jobs]
        for job, U in zip(self.sheet.row("L"), self.sheet.row("U"), strict=True):
            if job == self.job and U is not None:
                implied.append(U - self.data.gamma[self.job])
        return implied

    def _match_against_V(self, placed: tuple[PlacedJob, ...]) -> tuple[list[Number], int]:
        """The values of V that no job accounts for yet, and how many finish times V lacks."""
        unmatched, missing = self.V.copy(), 0
        for entry in placed:
            if entry.finish in unmatched:
                unmatched.remove(entry.finish)
            else:
                missing += 1
        return unmatched, missing

    def _arrival_options(
        self, state: SearchState, finishes: list[Number], beam: Beam
    ) -> Iterator[tuple[Number, Number, Hypothesis]]:
        """When the job leaves stage 1, and the running sum that the next job starts from."""
        A = state.A + self.alpha
        inputs = ArrivalInputs(self.job, self.k, state.A, self.alpha)
        options = decide(state.hypothesis, ARRIVAL, inputs, self.A_site, beam.limit, self.A)
        for ready, hypothesis in options:
            if self.A in (None, ready):
                yield ready, A, hypothesis

        usual, hypothesis = options[0]
        if self.A not in (None, usual):
            yield (
                usual,
                A,
                hypothesis.add_slip(self.A_site, "miswritten", costs.MISWRITTEN_A_OR_PROCESSOR),
            )
        for ready in self._candidate_sums(state, finishes):
            if ready != usual and ready >= 0 and hypothesis.cost + costs.SLIP <= beam.limit:
                extra_cost = slip_size(ready, usual, self.typical_duration) + costs.WRONG_SUM
                slipped = state.hypothesis.add_slip(self.A_site, "sum", extra_cost, ready, usual)
                yield ready, A + ready - usual, slipped

    def _candidate_sums(self, state: SearchState, finishes: list[Number]) -> list[Number]:
        """What A may have been: as the sheet has it, or as a finish time on the sheet implies."""
        if self.A is not None:
            return [self.A]
        free, later_jobs = state.unused[0].finish, self.data.order[self.k :]
        sums = [finish - self.beta for finish in finishes if finish - self.beta >= free]
        if (next_A := self.sheet.cells.get(Cell("A", self.k + 1))) is not None:
            sums.append(next_A - self.data.alpha[later_jobs[0]])
        if free in sums:  # the job may have waited. Then only a later job tells how small A was
            alpha_between: Number = 0
            for job in later_jobs:
                alpha_between += self.data.alpha[job]
                if (finish := self.finish_times.get(job)) is not None:
                    sums.append(min(finish - self.data.beta[job] - alpha_between, free))
        return list(dict.fromkeys(sums)) if later_jobs else []

    def _handover_options(
        self, state: SearchState, ready: Number, hypothesis: Hypothesis, beam: Beam
    ) -> Iterator[tuple[PlacedJob, int, Hypothesis]]:
        """The entry of V that the job follows, and the number of the processor that it gets."""
        site, beta = self.processor_site, self.data.beta
        inputs = HandoverInputs(self.job, ready, self.data.m, state.placed, state.unused)
        options = decide(hypothesis, HANDOVER, inputs, site, beam.limit)
        if not (site.is_visible or self.shows_processors or self.may_list_processors):
            options = drop_duplicates(options, lambda entry: (entry.finish, beta[entry.job]))
        for entry in self._entry_p_in_written_round(state, inputs.p):
            options.append((entry, hypothesis))
        if site.is_visible and hypothesis.cost + costs.SLIP <= beam.limit:
            for entry in state.unused[1:]:
                delays_the_job = self.processor is None and entry.finish > ready
                if entry.processor == self.processor or delays_the_job:
                    slipped = hypothesis.add_slip(site, "entry", costs.WRONG_ENTRY, entry)
                    options.append((entry, slipped))

        for previous, after_choice in options:
            if after_choice.cost > beam.limit:
                continue
            for processor, updated in self._processor_options(state, previous, after_choice, beam):
                yield previous, processor, updated

    def _entry_p_in_written_round(self, state: SearchState, p: int) -> list[PlacedJob]:
        """V(p) as the round before this job has it, if that round is on the sheet and unsorted."""
        M = self.k - 1
        if p < 1 or not state.slots or state.slots[-1].cell.M != M:
            return []
        values = [slot.value for slot in state.slots[-M:]]
        if values == sorted(values):
            return []
        return [entry for entry in state.placed if entry.job == state.slots[-M:][p - 1].owner]

    def _processor_options(
        self, state: SearchState, previous: PlacedJob, hypothesis: Hypothesis, beam: Beam
    ) -> Iterator[tuple[int, Hypothesis]]:
        site = self.processor_site
        options = [(previous.processor, hypothesis)]
        if previous.job and self.k > self.data.m and self.shows_processors:
            in_turn = state.placed[self.k - 1 - self.data.m].processor
            inputs = ProcessorInputs(self.job, previous.job, previous.processor, in_turn)
            options = decide(hypothesis, PROCESSOR, inputs, site, beam.limit, self.processor)
        for number, updated in options:
            if self.processor in (None, number):
                yield number, updated

        usual, hypothesis = options[0]
        if self.processor not in (None, usual) and hypothesis.cost + costs.SLIP <= beam.limit:
            assert self.processor is not None
            if is_valid_index(self.processor, self.data.m):
                yield (
                    int(self.processor),
                    hypothesis.add_slip(site, "value", costs.MISWRITTEN_A_OR_PROCESSOR),
                )
            yield usual, hypothesis.add_slip(site, "miswritten", costs.MISWRITTEN_A_OR_PROCESSOR)

    def _finish_options(
        self, state: SearchState, start: _JobStart, slip_values: list[Number], beam: Beam
    ) -> Iterator[tuple[Number, Hypothesis]]:
        """The finish times that some rule gives, and then `slip_values` as slips."""
        ready, _A, previous, _processor, hypothesis = start
        if hypothesis.cost > beam.limit:
            return
        options = [(ready + self.beta, hypothesis)]  # step 1
        if previous.job:
            inputs = FinishInputs(
                job=self.job,
                free=previous.finish,
                ready=ready,
                alpha=self.alpha,
                beta=self.beta,
                previous=previous.job,
                previous_beta=self.data.beta[previous.job],
            )
            options = decide(hypothesis, FINISH, inputs, self.finish_site, beam.limit, self.finish)
        for finish, updated in options:
            if self.finish in (None, finish):
                yield finish, updated

        if not slip_values or hypothesis.cost + costs.SLIP > beam.limit:
            return
        usual, updated = options[0]
        # A slip hides which rules were used, so this job rules none of them out.
        before_rules = hypothesis._replace(ruled_out=state.hypothesis.ruled_out)
        for finish in dict.fromkeys(slip_values):
            if finish != usual and finish >= 0:
                size = slip_size(finish, usual, self.typical_duration)
                yield finish, before_rules.add_slip(self.finish_site, "value", size)
        if self.finish not in (None, usual):
            yield usual, updated.add_slip(self.finish_site, "miswritten", costs.MISWRITTEN)


def _update_unused(
    unused: tuple[PlacedJob, ...], previous: PlacedJob, new: PlacedJob
) -> tuple[PlacedJob, ...]:
    """If the entry taken was used already, p moves on all the same, past the first unused one."""
    others = list(unused)
    others.remove(previous if previous in unused else unused[0])
    return tuple(sorted([*others, new]))
