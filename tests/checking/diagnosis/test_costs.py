"""For each cost, a sheet whose errors are known, and which is misjudged without that cost."""

from typing import NamedTuple

import pytest

from tracer import Instance, check
from tracer.checking.diagnosis import costs


class Example(NamedTuple):
    what_was_done: str
    shop: Instance
    sheet: dict
    wrong: str
    causes: str | None = ""  # with a ? after each guess; None if any will do
    says: str = ""
    does_not_say: str | None = None

    def is_judged_rightly(self):
        report = check(self.shop, self.sheet)
        wrong = [f"{e.field}{e.position}" for e in report.entries if e.verdict == "wrong"]
        causes = [cause.id if cause.certain else f"{cause.id}?" for cause in report.causes]
        text = report.first_error.text
        if self.does_not_say and self.does_not_say in text:
            return False
        has_the_causes = self.causes is None or causes == self.causes.split()
        return wrong == self.wrong.split() and has_the_causes and self.says in text


EXAMPLES = {
    "HABIT": Example(
        "A(1) was taken as 1, and the rest is right",
        Instance(2, [3, 2, 4, 1, 3], [8, 5, 8, 4, 9], [1, 5, 2, 4, 3]),
        {"V": [8, 9, 13, 16, 22], "L": [2, 1, 4, 3, 5], "U": [13, 14, 18, 20, 25]},
        wrong="V2",
    ),
    "HABIT_ELSEWHERE": Example(
        "jobs 4 and 7 got the wrong processor, A(4) was taken as 5, and job 6 got 10 too much",
        Instance(3, [1, 1, 1, 4, 1, 1, 1, 4], [8, 1, 3, 1, 5, 8, 11, 7], [2, 3, 3, 1, 2, 2, 4, 2]),
        {
            "finish": [9, 3, 6, 10, 11, 25, 36, 19],
            "processor": [1, 2, 3, 1, 2, 3, 3, 1],
            "V": [3, 6, 9, 10, 11, 19, 25, 36],
            "L": [2, 3, 1, 4, 5, 8, 6, 7],
            "U": [6, 9, 11, 12, 14, 21, 27, 40],
        },
        wrong="processor4 finish5 finish6 processor7",
        causes=None,
    ),
    "ONE_OFF": Example(
        "the last finish was written 1 too small",
        Instance(2, [1, 2, 3, 4, 1], [5, 1, 5, 7, 2], [5, 1, 5, 2, 5]),
        {"finish": [6, 4, 11, 17, 12], "processor": [1, 2, 2, 1, 2]},
        wrong="finish5",
    ),
    "REPEAT": Example(
        "stage 3 was never left idle",
        Instance(2, [4, 2, 1, 1, 2, 1], [2, 3, 9, 2, 4, 5], [2, 3, 2, 5, 1, 4]),
        {"finish": [6, 9, 16, 11, 15, 20], "U": [8, 11, 16, 17, 19, 23]},
        wrong="U2 U6",
        causes="no-idle",
    ),
    "SLIP": Example(
        "α was added again after the wait",
        Instance(2, [4, 2, 1, 1], [1, 7, 9, 5], [1, 2, 5, 5]),
        {"A": [4, 6, 7, 8], "finish": [5, 13, 16, 19], "processor": [1, 2, 1, 2]},
        wrong="finish4",
        causes="alpha-added-again?",
    ),
    "WRONG_SUM": Example(
        "β2 was taken as 9, and α3 as 12",
        Instance(3, [4, 4, 2, 3], [7, 7, 11, 11], [4, 3, 3, 4]),
        {"finish": [11, 17, 31, 34], "processor": [1, 2, 3, 1]},
        wrong="finish2 finish3",
        does_not_say="A(2)",
    ),
    "WRONG_ENTRY": Example(
        "β2 was taken as 17, its processor was miswritten, and U(3) ignores the queue",
        Instance(2, [3, 1, 1, 2], [7, 7, 6, 1], [1, 5, 3, 3]),
        {
            "A": [3, 4, 5, 7],
            "finish": [10, 21, 16, 17],
            "processor": [1, 1, 1, 1],
            "V": [10, 16, 17, 21],
            "L": [1, 3, 4, 2],
            "U": [11, 19, 20, 26],
        },
        wrong="finish2 processor2 U3",
        causes=None,
    ),
    "MISWRITTEN_A_OR_PROCESSOR": Example(
        "α3 was taken as 5, and β3 as 6, so that A(4) is carried",
        Instance(3, [3, 3, 4, 2], [7, 2, 7, 7], [2, 2, 5, 2]),
        {
            "A": [3, 6, 11, 13],
            "finish": [10, 8, 17, 20],
            "processor": [1, 2, 3, 2],
            "V": [8, 10, 17, 20],
            "L": [2, 1, 3, 4],
            "U": [10, 12, 22, 24],
        },
        wrong="A3",
    ),
    "MISWRITTEN": Example(
        "β5 was taken as 2",
        Instance(2, [2, 1, 2, 3, 1], [7, 2, 1, 7, 4], [4, 1, 3, 4, 4]),
        {"V": [5, 6, 9, 11, 15], "U": [6, 9, 13, 17, 21]},
        wrong="V4",
        says="as if β5 were 2",
    ),
    "MISCOPIED": Example(
        "β1 was taken as 6",
        Instance(2, [3, 4, 4, 1, 4], [8, 5, 6, 8, 1], [4, 3, 3, 4, 2]),
        {"V": [9, 12, 17, 18, 20], "U": [13, 16, 20, 22, 26]},
        wrong="V1",
        says="as if β1 were 6",
    ),
    "CORRECTION": Example(
        "the first processor was miswritten, β4 was taken as 6, and nothing was corrected",
        Instance(2, [4, 1, 4, 2], [2, 7, 9, 5], [4, 1, 1, 3]),
        {"finish": [6, 12, 18, 18], "processor": [2, 2, 1, 2]},
        wrong="processor1 finish4",
    ),
}


@pytest.mark.parametrize("name", [name for name in vars(costs) if name.isupper()])
def test_each_cost_has_a_sheet_that_needs_it(name, monkeypatch):
    example = EXAMPLES[name]
    assert example.is_judged_rightly(), example.what_was_done
    monkeypatch.setattr(costs, name, 0)
    assert not example.is_judged_rightly()
