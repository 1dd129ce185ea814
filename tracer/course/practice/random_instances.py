"""Generate random instances with small numbers that exercise every branch of the algorithm."""

from collections.abc import Sequence
from itertools import accumulate
from math import inf
from random import Random

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import HANDOVER, InstanceData, Number
from tracer.checking.mistakes.replay import Stage2Result, replay_stage_2, replay_stage_3
from tracer.core.instance import Instance
from tracer.errors import InputError
from tracer.language import _

MAX_RANDOM_JOBS, MAX_RANDOM_PROCESSORS = 30, 10  # what a worksheet has room for
_MAX_RESTARTS = 1000
_CHANGES_PER_JOB = 20  # before a restart
_MUST_CHANGE_THE_LENGTH = [
    MISTAKES_BY_ID[id].rules[0]
    for id in ("always-first", "l-not-swapped", "stage3-in-launch-order")
]


def make_instance(n: int, m: int, rng: Random) -> Instance:
    """Instances of one size are equally hard: they have as many waits and as many overtakings.

    No two V's are equal, and three common mistakes each change the length. We start from random
    numbers and change one at a time, keeping each change that leaves no more flaws than before.
    """
    require_size(n, m)
    jobs = range(1, n + 1)
    ranges = [(1, 6), (2, 4 * m + 4), (1, 6)]  # of α, β and γ

    def draw(low: int, high: int) -> int:
        # Of all its methods, only random() is promised to stay the same in every Python.
        return low + int(rng.random() * (high - low + 1))

    for _restart in range(_MAX_RESTARTS):
        # Index 0 is unused, so that a job's number is its index.
        alpha, beta, gamma = columns = [[0, *(draw(*limits) for _job in jobs)] for limits in ranges]
        data = InstanceData(m, alpha, beta, gamma, jobs)
        flaws = _count_flaws(data)
        for _change in range(_CHANGES_PER_JOB * n):
            stage = draw(0, 2)
            job = draw(1, n)
            before = columns[stage][job]
            columns[stage][job] = draw(*ranges[stage])
            flaws_now = _count_flaws(data, limit=flaws)
            if flaws_now == 0:
                return Instance(m, alpha[1:], beta[1:], gamma[1:])
            if flaws_now <= flaws:
                flaws = flaws_now
            else:
                columns[stage][job] = before
    raise InputError(_("No such variant was found. Choose other numbers of jobs and processors."))


def require_size(n: int, m: int) -> None:
    if not (2 <= m <= MAX_RANDOM_PROCESSORS and m + 2 <= n <= MAX_RANDOM_JOBS):
        message = _(
            "No numbers can be drawn for n = {n}, m = {m}. Overtaking needs m from 2 to"
            " {most_m}, and both branches of step 3 need n from m + 2 to {most_n}."
        )
        raise InputError(
            message.format(n=n, m=m, most_m=MAX_RANDOM_PROCESSORS, most_n=MAX_RANDOM_JOBS)
        )


def renumber_jobs(instance: Instance, order: Sequence[int]) -> Instance:
    """The same schedule, with the k-th job launched called order[k]."""
    positions = [order.index(job) for job in sorted(order)]
    columns = (instance.alpha, instance.beta, instance.gamma)
    alpha, beta, gamma = ([column[k] for k in positions] for column in columns)
    return Instance(instance.m, alpha, beta, gamma, order)


def _count_flaws(data: InstanceData, limit: float = inf) -> int:
    """How far these numbers are from a good instance. Counting stops once it is past `limit`."""
    stage_2_result = replay_stage_2(data)
    V = [entry.finish for entry in stage_2_result.sorted_entries]
    A = list(accumulate(data.alpha[1:]))
    ties = data.n - len(set(V))
    overtaking_error = abs(_count_overtakings(stage_2_result) - data.n // 3)
    flaws = ties + overtaking_error
    flaws += _count_waiting_flaws(free_times=V, arrivals=A[data.m :])  # step 3
    if flaws > limit:
        return flaws

    U = replay_stage_3(data, stage_2_result)
    flaws += _count_waiting_flaws(free_times=U, arrivals=V[1:])  # step 6
    for rule in _MUST_CHANGE_THE_LENGTH:
        if flaws > limit:
            break
        mistaken = replay_stage_2(data, rule) if rule.decision is HANDOVER else stage_2_result
        if replay_stage_3(data, mistaken, rule)[-1] == U[-1]:
            flaws += 1
    return flaws


def _count_waiting_flaws(free_times: Sequence[Number], arrivals: Sequence[Number]) -> int:
    """The processor should wait for half of the jobs, and at least one job should wait for it."""
    pairs = list(zip(free_times, arrivals, strict=False))
    processor_waits = len([free for free, arrival in pairs if free < arrival])
    flaws = abs(processor_waits - len(pairs) // 2)
    some_job_waits = any(arrival < free for free, arrival in pairs)
    return flaws if some_job_waits else flaws + 1


def _count_overtakings(stage_2_result: Stage2Result) -> int:
    """Count the jobs that leave stage 2 before one that was launched earlier."""
    count = 0
    latest: Number = 0
    for entry in stage_2_result.placed:
        if entry.finish < latest:
            count += 1
        else:
            latest = entry.finish
    return count
