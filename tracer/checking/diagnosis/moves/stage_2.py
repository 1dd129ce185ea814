"""Steps 1 to 4 for one job, in each way that a student may have done them."""

from collections.abc import Iterator
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.diagnosis.hypothesis import SLIP, DecisionSite, Hypothesis, decide
from tracer.checking.diagnosis.search_state import Beam, Run, distinct, size_of_slip
from tracer.checking.mistakes.decisions import (
    ARRIVAL,
    FINISH,
    HANDOVER,
    PROCESSOR,
    Arriving,
    Choosing,
    Finishing,
    Number,
    Numbering,
    Placed,
)
from tracer.checking.mistakes.notation import SheetValues, is_within

# Added to a slip's cost, so that of two slips that fit alike, the plainer is believed.
_IN_THE_SUM = 0.2
_ANOTHER_ENTRY = 0.3
_MISWRITTEN = 0.6


class _Start(NamedTuple):
    """All that is decided before the finish time."""

    ready: Number
    A: Number  # the running sum that the next job starts from
    previous: Placed
    processor: int
    mind: Hypothesis


class Placing:
    """The move that places the k-th job launched."""

    def __init__(self, sheet: SheetValues, k: int, V: list[Number | None]) -> None:
        """`V` is the first row of V that holds this job's finish time, if the sheet has one."""
        self.sheet, self.data, self.k = sheet, sheet.data, k
        self.job = job = self.data.order[k - 1]
        self.alpha, self.beta = self.data.alpha[job], self.data.beta[job]
        self.typical = max(self.data.beta)
        self.V = [value for value in V if value is not None]
        self.blanks_in_V = len(V) - len(self.V) if V else self.data.n

        cells = (Cell("A", k), Cell("processor", job), Cell("finish", job))
        self.A, self.processor, self.finish = map(sheet.cells.get, cells)
        shows_time = self.finish is not None or bool(self.V)
        self.result = Cell("finish", job)
        self.at_A, self.at_processor, self.at_finish = (
            DecisionSite((cell,), self.result, shows_time or cell in sheet.cells) for cell in cells
        )
        self.shows_processors = sheet.has("processor")
        L = [job for cell, job in sheet.cells.items() if cell.field == "L"]
        self.may_list_processors = bool(L) and max(L) <= self.data.m

    def make(self, run: Run, beam: Beam) -> None:
        spare, lacking = self._held_against_V(run.placed)
        on_sheet = spare if self.finish is None else [self.finish]
        faultless = max(run.unused[0].finish, run.A + self.alpha) + self.beta

        starts = [
            _Start(ready, A, previous, processor, mind)
            for ready, A, arrived in self._arrivals(run, on_sheet, beam)
            for previous, processor, mind in self._handovers(run, ready, arrived, beam)
        ]
        likeliest = min((start.mind.cost for start in starts), default=0)
        for start in starts:
            # A guess that needs a slip to fit the sheet explains no more than the slip alone.
            slips = on_sheet if start.mind.cost <= likeliest + 1 else []
            for finish, mind in self._finishes(run, start, slips, beam):
                missing = lacking if finish in spare else lacking + 1
                owed = SLIP * max(missing - self.blanks_in_V, 0)
                if mind.cost + owed <= beam.limit:
                    entry = Placed(finish, self.job, start.processor)
                    after = Run(
                        mind,
                        unused=_after_handover(run.unused, start.previous, entry),
                        A=start.A,
                        placed=(*run.placed, entry),
                        slots=run.slots,
                        moved=run.moved if finish == faultless else (*run.moved, self.result),
                        owed=owed,
                    )
                    beam.offer(after)

    def _held_against_V(self, placed: tuple[Placed, ...]) -> tuple[list[Number], int]:
        """The values of V that no job accounts for yet, and how many finish times V lacks."""
        spare, lacking = self.V.copy(), 0
        for entry in placed:
            if entry.finish in spare:
                spare.remove(entry.finish)
            else:
                lacking += 1
        return spare, lacking

    def _arrivals(
        self, run: Run, finishes: list[Number], beam: Beam
    ) -> Iterator[tuple[Number, Number, Hypothesis]]:
        """When the job leaves stage 1, and the running sum that the next job starts from."""
        A = run.A + self.alpha
        now = Arriving(self.job, self.k, run.A, self.alpha)
        options = decide(run.mind, ARRIVAL, now, self.at_A, beam.limit, self.A)
        for ready, mind in options:
            if self.A in (None, ready):
                yield ready, A, mind

        usual, mind = options[0]
        if self.A not in (None, usual):
            yield usual, A, mind.slipping(self.at_A, "miswritten", _MISWRITTEN)
        for ready in self._slipped_sums(run, finishes):
            if ready != usual and ready >= 0 and mind.cost + SLIP <= beam.limit:
                oddness = size_of_slip(ready, usual, self.typical) + _IN_THE_SUM
                slipped = run.mind.slipping(self.at_A, "sum", oddness, ready, usual)
                yield ready, A + ready - usual, slipped

    def _slipped_sums(self, run: Run, finishes: list[Number]) -> list[Number]:
        """What A may have been: as the sheet has it, or as a finish time on the sheet implies."""
        if self.A is not None:
            return [self.A]
        free, later = run.unused[0].finish, self.data.order[self.k :]
        sums = [finish - self.beta for finish in finishes if finish - self.beta >= free]
        if free in sums:  # the job may have waited. Then only a later job tells how small A was
            between: Number = 0
            for job in later:
                between += self.data.alpha[job]
                if (finish := self.sheet.cells.get(Cell("finish", job))) is not None:
                    sums.append(min(finish - self.data.beta[job] - between, free))
        return list(dict.fromkeys(sums)) if later else []

    def _handovers(
        self, run: Run, ready: Number, mind: Hypothesis, beam: Beam
    ) -> Iterator[tuple[Placed, int, Hypothesis]]:
        """The entry of V that the job follows, and the number of the processor that it gets."""
        now = Choosing(self.job, ready, self.data.m, run.placed, run.unused)
        options = decide(mind, HANDOVER, now, self.at_processor, beam.limit)
        if not (self.at_processor.is_visible or self.shows_processors or self.may_list_processors):
            options = distinct(options, lambda entry: (entry.finish, self.data.beta[entry.job]))
        options += [(entry, mind) for entry in self._at_p_in_own_sort(run, now.p)]
        if self.at_processor.is_visible and mind.cost + SLIP <= beam.limit:
            for entry in run.unused[1:]:
                delays_the_job = self.processor is None and entry.finish > ready
                if entry.processor == self.processor or delays_the_job:
                    slipped = mind.slipping(self.at_processor, "entry", _ANOTHER_ENTRY, entry)
                    options.append((entry, slipped))

        for previous, chosen in options:
            if chosen.cost <= beam.limit:
                for processor, numbered in self._numbers(run, previous, chosen, beam):
                    yield previous, processor, numbered

    def _at_p_in_own_sort(self, run: Run, p: int) -> list[Placed]:
        """V(p) as the round before this job has it, if that round is on the sheet and unsorted."""
        M = self.k - 1
        if p < 1 or not run.slots or run.slots[-1].cell.M != M:
            return []
        values = [slot.value for slot in run.slots[-M:]]
        if values == sorted(values):
            return []
        return [entry for entry in run.placed if entry.job == run.slots[-M:][p - 1].owner]

    def _numbers(
        self, run: Run, previous: Placed, mind: Hypothesis, beam: Beam
    ) -> Iterator[tuple[int, Hypothesis]]:
        options = [(previous.processor, mind)]
        if previous.job and self.k > self.data.m and self.shows_processors:
            in_turn = run.placed[self.k - 1 - self.data.m].processor
            now = Numbering(self.job, previous.job, previous.processor, in_turn)
            options = decide(mind, PROCESSOR, now, self.at_processor, beam.limit, self.processor)
        for number, numbered in options:
            if self.processor in (None, number):
                yield number, numbered

        usual, mind = options[0]
        if self.processor not in (None, usual) and mind.cost + SLIP <= beam.limit:
            assert self.processor is not None
            if is_within(self.processor, self.data.m):
                yield int(self.processor), mind.slipping(self.at_processor, "value", _MISWRITTEN)
            yield usual, mind.slipping(self.at_processor, "miswritten", _MISWRITTEN)

    def _finishes(
        self, run: Run, start: _Start, slips: list[Number], beam: Beam
    ) -> Iterator[tuple[Number, Hypothesis]]:
        """By some rule, or else as one of the values in `slips`."""
        ready, _A, previous, _processor, mind = start
        if mind.cost > beam.limit:
            return
        options = [(ready + self.beta, mind)]  # step 1
        if previous.job:
            now = Finishing(
                job=self.job,
                free=previous.finish,
                ready=ready,
                alpha=self.alpha,
                beta=self.beta,
                previous=previous.job,
                previous_beta=self.data.beta[previous.job],
            )
            options = decide(mind, FINISH, now, self.at_finish, beam.limit, self.finish)
        for finish, decided in options:
            if self.finish in (None, finish):
                yield finish, decided

        if not slips or mind.cost + SLIP > beam.limit:
            return
        usual, decided = options[0]
        unjudged = mind._replace(resisted=run.mind.resisted)  # a slip hides which rules were used
        for finish in dict.fromkeys(slips):
            if finish != usual and finish >= 0:
                size = size_of_slip(finish, usual, self.typical)
                yield finish, unjudged.slipping(self.at_finish, "value", size)
        if self.finish not in (None, usual):
            yield usual, decided.slipping(self.at_finish, "miswritten", 1 + _IN_THE_SUM)


def _after_handover(
    unused: tuple[Placed, ...], previous: Placed, new: Placed
) -> tuple[Placed, ...]:
    """If the entry taken was used already, p moves on all the same, past the first unused one."""
    others = list(unused)
    others.remove(previous if previous in unused else unused[0])
    return tuple(sorted([*others, new]))
