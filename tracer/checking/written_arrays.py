"""Reading a written V and L against the finish times that the student had so far."""

from collections import Counter
from collections.abc import Mapping, Sequence

from tracer.checking.answer import Row
from tracer.core.time import Time


def whole_within(value: Time | None, limit: int) -> int | None:
    """The job or processor that a written number names, if there is one."""
    return int(value) if value is not None and 1 <= value <= limit and not value.decimals else None


def new_values(
    V: Row, jobs: Sequence[int | None], finish: Mapping[int, Time], suspects: Mapping[int, Time]
) -> dict[int, int]:
    """Positions at which V has a value that no job has, each with the job that it stands for.

    One such value can push many others out of place. They are not slips of their own.
    """
    in_order = sorted(finish, key=finish.__getitem__)
    missing = Counter(finish.values())
    strangers = []
    written = [(i, value) for i, value in enumerate(V) if value is not None]
    for i, value in sorted(written, key=lambda pair: pair[1] != finish[in_order[pair[0]]]):
        if missing[value]:
            missing[value] -= 1
        else:
            strangers.append(i)
    beside = dict(zip(jobs, V, strict=True))
    absent = {job: i for i, job in enumerate(in_order) if missing[finish[job]]}
    owners = {}
    for i in strangers:
        # The job that L puts beside the value, or else the absent job nearest to its place.
        job = min(
            (job for job in absent if missing[finish[job]]),
            key=lambda job: (
                suspects.get(job) != V[i],
                beside.get(job) != V[i],
                beside.get(job) == finish[job],
                abs(absent[job] - i),
            ),
        )
        missing[finish[job]] -= 1
        del absent[job]
        owners[i] = job
    return owners


def fill_blanks(
    V: Sequence[Time], jobs: Sequence[int | None], finish: Mapping[int, Time]
) -> list[int]:
    """L with each gap given a job that it lacks: one with that finish time, if there is one."""
    lacking: dict[Time, list[int]] = {}
    for job in sorted(finish.keys() - set(jobs), key=lambda job: (finish[job], job), reverse=True):
        lacking.setdefault(finish[job], []).append(job)
    matched = [
        job or (lacking[value].pop() if lacking.get(value) else None)
        for value, job in zip(V, jobs, strict=True)
    ]
    rest = [job for group in lacking.values() for job in group]
    return [job or rest.pop() for job in matched]
