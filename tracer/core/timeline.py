"""Random access to the steps of a trace, without storing them all.

Only the numbered steps are stored. A sort is expanded into passes, and a pass into lines, on
demand; the lines always come from the generator itself.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property

from tracer.core.algorithm import run, sort_pass, steps
from tracer.core.fast_sort import insert_sorted, sort_all
from tracer.core.instance import Instance
from tracer.core.schedule import Schedule, length, schedule
from tracer.core.step import Detail, Step
from tracer.core.time import Time
from tracer.core.working_memory import Array, Memory

# By M: the jobs that are to go first among those with equal times, once that sort is over.
TieOrder = Mapping[int, Sequence[int]]


def lines_in_passes(M: int, passes: int) -> int:
    """Pass I has 2a, 2e and 2f, and three lines for each of its M − I comparisons."""
    comparisons = passes * M - passes * (passes + 1) // 2
    return 3 * (passes + comparisons)


def index_after_sort(instance: Instance, M: int) -> int:
    """The index of the step 2 that ends the sort of M entries."""
    first = min(instance.m, instance.n)
    sorting = sum(lines_in_passes(size, size - 1) for size in range(first, M + 1))
    return first + sorting + 3 * (M - first)  # steps 2, 3 and 4 come between the sorts


def index_of_placement(instance: Instance, k: int) -> int:
    """The index of the step 1 or 3 that places the k-th job launched."""
    return k - 1 if k <= instance.m else index_after_sort(instance, k - 1) + 1


def index_of_stage_3_step(instance: Instance, k: int) -> int:
    """The index of the step 5 or 6 that takes the k-th job through stage 3."""
    return index_after_sort(instance, instance.n) + k


def jobs_finished(step: Step) -> int:
    """How many jobs stage 3 has taken. Step 5 takes the first, and step 6 job L(k+1)."""
    if not step.on_stage_3:
        return 0
    k = step.k or 0
    return k + 1 if step.operation else k


def arrays_after_sort(schedule: Schedule, M: int) -> tuple[list[Time], list[int]]:
    """V and L as the sort of M entries leaves them."""
    instance = schedule.instance
    if M == instance.n:
        return list(schedule.V), list(schedule.L)

    def stage_2_finish(job: int) -> Time:
        return schedule.jobs[job - 1].end[1]

    L = list(instance.order[: instance.m])
    V = [stage_2_finish(job) for job in L]
    sort_all(V, L)
    for job in instance.order[instance.m : M]:
        insert_sorted(V, L, stage_2_finish(job), job)
    return V, L


def numbered_steps(instance: Instance, ties: TieOrder | None = None) -> Iterator[Step]:
    """The generator's steps without lines 2a to 2f, each with the index it has among them all."""

    def sort_without_steps(s: Memory) -> tuple[()]:
        V, L = list(s.V.snapshot()), list(s.L.snapshot())
        if s.M <= instance.m:
            sort_all(V, L)
        else:
            new_finish, new_job = V.pop(), L.pop()
            insert_sorted(V, L, new_finish, new_job)
        if ties and s.M in ties:
            used = s.M - instance.m if s.M < instance.n else 0
            L = _with_ties_in_order(V, L, used, ties[s.M])
        s.V.fill(V)
        s.L.fill(L)
        s.steps_taken += lines_in_passes(s.M, s.M - 1)
        return ()

    return run(instance, sort_without_steps)


def _with_ties_in_order(V: list[Time], L: list[int], used: int, first: Sequence[int]) -> list[int]:
    """A used entry stays before the unused ones, or its processor would be given out twice."""
    ranks = {job: rank for rank, job in enumerate(dict.fromkeys([*first, *L]))}
    positions = sorted(range(len(L)), key=lambda i: (V[i], i >= used, ranks[L[i]]))
    return [L[i] for i in positions]


def steps_in_detail(instance: Instance, detail: Detail) -> Iterator[Step]:
    """The trace at one level of detail. A pass is shown by its swap, line 2e."""
    if detail == "step":
        return numbered_steps(instance)
    if detail == "pass":
        return (step for step in steps(instance) if not step.in_sort or step.label == "2e")
    return steps(instance)


class Timeline:
    """The steps of one instance, by index."""

    def __init__(self, instance: Instance, ties: TieOrder | None = None) -> None:
        """By default, equal times stay as the article's sort leaves them."""
        self.instance, self.ties = instance, ties
        self.numbered = list(numbered_steps(instance, ties))
        self._indices = [step.index for step in self.numbered]
        self._cached_pass: list[Step] = []
        self._lengths: dict[int, Time] = {}

    def __len__(self) -> int:
        return self._indices[-1] + 1

    def __getitem__(self, index: int) -> Step:
        if not 0 <= index < len(self):
            raise IndexError(index)
        position = bisect_left(self._indices, index)
        if self._indices[position] == index:
            return self.numbered[position]
        lines = self._cached_pass
        is_cached = bool(lines) and lines[0].index <= index <= lines[-1].index
        if not is_cached:
            before, after = self.numbered[position - 1], self.numbered[position]
            lines = _lines_of_pass(before, after, I=_pass_at(before, index))
            self._cached_pass = lines
        return lines[index - lines[0].index]

    @cached_property
    def schedule(self) -> Schedule:
        usual = schedule(self.instance)
        if not self.ties:
            return usual
        processors, U = list(usual.processor), []
        for step in self.numbered:
            if step.handover:
                processors[step.handover.job - 1] = step.handover.processor
            elif step.U is not None:
                U.append(step.U.to_ticks(self.instance.ticks.decimals))
        return replace(usual, L=self.numbered[-1].L, processor=tuple(processors), _U=tuple(U))

    def start_of_sort(self, line: Step) -> Step:
        """The numbered step before the sort that this line is in."""
        return self.numbered[bisect_left(self._indices, line.index) - 1]

    def length_so_far(self, step: Step) -> Time:
        placed = len(step.V)
        if placed not in self._lengths:
            self._lengths[placed] = length(self.instance, placed)
        return self._lengths[placed]

    def placement_step(self, job: int) -> Step:
        """The step 1 or 3 that puts `job` on stage 2."""
        k = self.instance.order.index(job) + 1
        return self[index_of_placement(self.instance, k)]

    def after(self, index: int, detail: Detail) -> int:
        """The next index at this level of detail, or the last one."""
        if detail == "line" or index >= len(self) - 1:
            return min(index + 1, len(self) - 1)
        return next(stop for stop in self._stops_around(index, detail) if stop > index)

    def before(self, index: int, detail: Detail) -> int:
        """The previous index at this level of detail, or the first one."""
        if detail == "line" or index <= 0:
            return max(index - 1, 0)
        return max(stop for stop in self._stops_around(index - 1, detail) if stop < index)

    def _stops_around(self, index: int, detail: Detail) -> list[int]:
        """The numbered step at or before `index`, the swaps that follow it, and the next one."""
        position = bisect_right(self._indices, index)
        first, last = self.numbered[position - 1], self.numbered[position]
        stops = [first.index]
        if detail == "pass" and last.label == "2":  # every sort ends in a step 2
            for I in range(1, first.M):
                line_2f = first.index + lines_in_passes(first.M, I)
                stops.append(line_2f - 1)  # the swap, line 2e
        stops.append(last.index)
        return stops


def _pass_at(before: Step, index: int) -> int:
    """The pass that holds line `index`: the first I such that I passes have enough lines."""
    M = before.M
    lines_into_sort = index - before.index
    return bisect_left(range(M), lines_into_sort, key=lambda I: lines_in_passes(M, I))


def index_of_pass(before: Step, I: int) -> int:
    """The index of line 2a in pass I of the sort that follows a numbered step."""
    return before.index + 1 + lines_in_passes(before.M, I - 1)


def find_swaps(before: Step, after: Step) -> Iterator[tuple[int, int]]:
    """I and NMIN of each pass that moves something, in the sort between two numbered steps.

    No search is needed: a pass brings in the first entry with the time that ends up there.
    """
    V = list(before.V)
    for i, time in enumerate(after.V):
        if V[i] != time:
            least = V.index(time, i)
            V[i], V[least] = V[least], V[i]
            yield i + 1, least + 1


def indices_of_swaps(before: Step, after: Step) -> list[int]:
    """The index of each line 2e that moves something. It is the last line but one of its pass."""
    return [index_of_pass(before, I + 1) - 2 for I, _NMIN in find_swaps(before, after)]


def _lines_of_pass(before: Step, after: Step, I: int) -> list[Step]:
    """Replay the swaps of the earlier passes, and let the generator run pass I from there."""
    V, L = Array(before.V), Array(before.L)
    for i, least in find_swaps(before, after):
        if i >= I:
            break
        V[i], V[least] = V[least], V[i]
        L[i], L[least] = L[least], L[i]
    s = Memory()
    s.V, s.L = V, L
    s.M, s.I = before.M, I
    s.steps_taken = index_of_pass(before, I)
    return list(sort_pass(s))
