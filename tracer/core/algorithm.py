"""The article's algorithm, line for line, with its names.

    alpha, beta, gamma   a job's durations on stages 1, 2 and 3
    pi      the launch order           A(k)   when the k-th job launched leaves stage 1
    V       stage-2 finish times       L      the job that each belongs to
    M       how many jobs are placed   p      the first entry of V that is not used yet
    U       when stage 3 ends the jobs it has taken so far

Arrays count from 1. The variables live in `s`, so that each line can yield a snapshot of them.
docs/algorithm.md says where and why we depart from the article's text.
"""

from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate

from tracer.core.instance import Instance
from tracer.core.step import Comparison, Handover, Operation, Step
from tracer.core.time import ZERO
from tracer.core.working_memory import Array, Memory


def steps(instance: Instance) -> Iterator[Step]:
    """Yield every step of the algorithm, lazily."""
    return run(instance, selection_sort)


def run(instance: Instance, sort: Callable[[Memory], Iterable[Step]]) -> Iterator[Step]:
    """Steps 1 to 6, with `sort` for lines 2a to 2f."""
    n, m, pi = instance.n, instance.m, Array(instance.order)
    alpha, beta, gamma = Array(instance.alpha), Array(instance.beta), Array(instance.gamma)
    A = Array(accumulate(alpha[job] for job in instance.order))
    processor_of: dict[int, int] = {}
    s = Memory()
    V, L = s.V, s.L

    # Step 1. The first m jobs each find a free processor.
    for k in range(1, min(m, n) + 1):
        job = pi[k]
        V[k] = A[k] + beta[job]
        L[k] = job
        s.M = s.k = processor_of[job] = k
        yield s.step("1", Operation(job, k, A[k], ZERO, beta[job], V[k]))

    yield from sort(s)
    while s.M < n:
        # Step 2. The next job gets the processor that frees first: V(p), not V(1).
        M = s.M
        p = s.p = M - m + 1
        job = pi[M + 1]
        processor = processor_of[job] = processor_of[L[p]]
        yield s.step("2", handover=Handover(job, L[p], processor))

        # Step 3. It starts when both it and the processor are ready.
        if V[p] < A[M + 1]:
            V[M + 1] = A[M + 1] + beta[job]
        else:
            V[M + 1] = V[p] + beta[job]
        L[M + 1] = job
        yield s.step("3", Operation(job, processor, A[M + 1], V[p], beta[job], V[M + 1]))

        # Step 4. Sort it in, the last job too.
        s.M = M + 1
        yield s.step("4")
        yield from sort(s)

    # Step 2 with M = n. L is now Π, the order of stage 3.
    yield s.step("2")

    # Step 5. Stage 3 takes the first job as soon as it comes.
    s.U = V[1] + gamma[L[1]]
    yield s.step("5", Operation(L[1], 1, V[1], ZERO, gamma[L[1]], s.U))

    # Step 6. Each later job starts when both it and stage 3 are ready.
    for k in range(1, n):
        s.k, job, U = k, L[k + 1], s.U
        if U < V[k + 1]:
            s.U = V[k + 1] + gamma[job]
        else:
            s.U = U + gamma[job]
        yield s.step("6", Operation(job, 1, V[k + 1], U, gamma[job], s.U))


def selection_sort(s: Memory) -> Iterator[Step]:
    """Lines 2a to 2f: sort V(1..M), and L along with it."""
    s.I = 1
    while s.I <= s.M - 1:
        yield from sort_pass(s)


def sort_pass(s: Memory) -> Iterator[Step]:
    """One pass: find the least of V(I..M) and bring it to position I."""
    V, L, I = s.V, s.L, s.I
    s.MIN, s.NMIN, s.J = V[I], I, I
    yield s.step("2a")

    while s.J < s.M:
        s.J = s.J + 1
        yield s.step("2b")

        comparison = Comparison(V[s.J], s.MIN)
        if V[s.J] < s.MIN:
            s.MIN, s.NMIN = V[s.J], s.J
        yield s.step("2c", comparison=comparison)

        yield s.step("2d")  # if J < M, go to 2b

    V[I], V[s.NMIN] = V[s.NMIN], V[I]
    L[I], L[s.NMIN] = L[s.NMIN], L[I]
    yield s.step("2e")

    s.I = I + 1
    yield s.step("2f")
