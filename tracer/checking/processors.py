"""Which processor numbers fit a job, when equal finish times and blanks leave a choice."""

from collections.abc import Iterable, Mapping

from tracer.core.time import Time


class Processors:
    """Follows a sheet job by job, keeping the numbers that each job's processor may have."""

    def __init__(self, finish: Mapping[int, Time]) -> None:
        self.finish = finish
        self.numbers: dict[int, set[int]] = {}
        self.unused: list[int] = []  # jobs whose processor has not gone on to another

    def first_free(self) -> Time:
        return min(self.finish[job] for job in self.unused)

    def freeing_at(self, time: Time) -> list[int]:
        return [job for job in self.unused if self.finish[job] == time]

    def numbers_of(self, jobs: Iterable[int]) -> set[int]:
        return set[int]().union(*(self.numbers[job] for job in jobs))

    def open(self, job: int, numbers: set[int]) -> None:
        self.numbers[job] = numbers
        self.unused.append(job)

    def hand_over(self, tied: list[int], job: int, number: int | None) -> None:
        """`job` follows one of the `tied` jobs, on processor `number` if the sheet says so."""
        possible = self.numbers_of(tied)
        if number is not None and number in possible:
            holders = (previous for previous in tied if number in self.numbers[previous])
            previous = min(holders, key=lambda holder: len(self.numbers[holder]))
            certain = len(self.numbers[previous]) == 1
        else:
            previous, certain = tied[0], False
        self.unused.remove(previous)
        if not certain:
            for other in tied:
                self.numbers[other] = possible
        if number is not None and number in possible:
            for other in self.unused:
                if len(self.numbers[other]) > 1:
                    self.numbers[other] = self.numbers[other] - {number}
        self.open(job, possible if number is None else {number})
