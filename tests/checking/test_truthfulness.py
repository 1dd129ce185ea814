"""Every sentence about a wrong sheet is read, and each number in it is held to a SimPy model.

A sentence with a number in it must be one of CLAIMS, so a new one cannot go unchecked.
"""

import re
from decimal import Decimal
from random import Random

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st
from tracer.checking.feedback.cause_messages import format_reasons
from tracer.views.marking.first_error import error_headline, explain_step

from tests import simulated_students as students
from tests.benchmarks.marking import ROWS
from tests.effort import scaled
from tests.shops import instances
from tests.simulation import launched, simulate
from tests.student import sheet_of
from tracer import Instance, check
from tracer.checking.mistakes.catalogue import MISTAKES, MISTAKES_BY_ID
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.marking.marked_sheet import report_lines


class World:
    """The instance by the independent model, and the numbers on the sheet."""

    def __init__(self, shop, report):
        self.shop, self.order = shop, list(shop.order)
        ends = dict(zip(shop.order, simulate(shop.m, launched(shop)), strict=True))
        self.A = {job: times[0] for job, times in ends.items()}
        self.finish = {job: times[1] for job, times in ends.items()}
        self.V = sorted(self.finish.values())
        self.alpha, self.beta, self.gamma = (
            dict(enumerate(column, 1)) for column in (shop.alpha, shop.beta, shop.gamma)
        )
        self.written = {entry.given for entry in report.entries}
        self.error = report.error

    def free(self, job):
        p = self.order.index(job) + 1 - self.shop.m
        return self.V[p - 1] if p >= 1 else 0

    def stage_3_may_be_free(self, job, time):
        """Just before this job's turn, under some order of ties."""
        U = 0
        for other in sorted(self.finish, key=self.finish.get):
            if self.finish[other] < self.finish[job]:
                U = max(U, self.finish[other]) + self.gamma[other]
        tied = [other for other in self.finish if self.finish[other] == self.finish[job]]
        times = set()
        for other in tied:
            if other != job:
                starts = times | {max(U, self.finish[job])}
                times |= {start + self.gamma[other] for start in starts}
        return time in times | {U}


# In a pattern, # is a number. Each claim is a function of the world and those numbers.
CLAIMS = {
    r"Your # is # too small\.": lambda w, x, d: x in w.written and x + d == w.error.expected.value,
    r"Your # is # too large\.": lambda w, x, d: x in w.written and x - d == w.error.expected.value,
    r"Your # is # \+ #\.": lambda w, x, a, b: x in w.written and x == a + b,
    r"Your # is # \+ # \+ #\.": lambda w, x, a, b, c: x in w.written and x == a + b + c,
    r"# is # rounded\.": lambda w, x, y: x in w.written and abs(x - y) < 1,
    r"# is a true finish time, .*": lambda w, x: x in w.written and x in w.V,
    r"It is as if α# were #, which is job #'s\.": lambda w, j, x, o: (
        w.alpha[o] == x == w.alpha[j] + w.error.given - w.A[j]
    ),
    r"It is as if β# were #, which is job #'s\.": lambda w, j, x, o: (
        w.beta[o] == x == w.beta[j] + w.error.given - w.finish[j]
    ),
    r"It is as if γ# were #, which is job #'s\.": lambda w, j, x, o: (
        w.gamma[o] == x == w.gamma[j] + w.error.given - w.error.expected.value
    ),
    r"It is as if A\(#\) were #, and every .*": lambda w, k, A: (
        max(A - w.A[w.order[int(k) - 1]] + w.A[w.error.expected.job], w.free(w.error.expected.job))
        + w.beta[w.error.expected.job]
        == w.error.given
    ),
    r"It is as if job # followed job #, which ends at #\.": lambda w, j, o, x: (
        w.finish[o] == x and (not w.error.is_time or max(x, w.A[j]) + w.beta[j] == w.error.given)
    ),
    r"Job # enters stage 1 at #, and stays there for α = #\.": lambda w, j, x, a: (
        (x + a, a) == (w.A[j], w.alpha[j])
    ),
    r"Job # leaves stage 1 at #, and the processor is free at #\.": lambda w, j, A, free: (
        (A, free) == (w.A[j], w.free(j))
    ),
    r"Job # leaves stage 2 at #, and stage 3 is free at #\.": lambda w, j, x, U: (
        x == w.finish[j] and w.stage_3_may_be_free(j, U)
    ),
    r"Job # leaves stage 2 at #, and job # only at #\.": lambda w, j, x, o, y: (
        w.finish[j] == x < y == w.finish[o]
    ),
    r"Job # leaves stage 2 at #, and job # at #\.": lambda w, j, x, o, y: (
        (x, y) == (w.finish[j], w.finish[o])
    ),
    r"L\(#\) is job #, with γ = #\.": lambda w, k, j, g: (
        (w.V[int(k) - 1], g) == (w.finish[j], w.gamma[j])
    ),
    r"The last job on stage 3 is job #, with γ = #\.": lambda w, j, g: (
        (w.V[-1], g) == (w.finish[j], w.gamma[j])
    ),
    r"When job # comes, V\(1\) = # is used: .*": lambda w, j, x: x == w.V[0] <= w.free(j),
    r"(?:The next one frees|Another processor is free) at #\.": lambda w, x: x in [0, *w.V],
    r"In turn, job # would get processor #, after job #, which ends at #\.": (
        lambda w, j, p, o, x: w.finish[o] == x and p == w.order.index(j) % w.shop.m + 1
    ),
    r"Before the sort, its finish time stands at V\(#\)\.": lambda w, k: 1 <= k <= len(w.V),
    r"When job # comes, the processor of job # has been idle since #, and another since #\.": (
        lambda w, j, o, x, y: w.free(j) == y <= x == w.finish[o] <= w.A[j]
    ),
    r"It is as if [αβγ]# were left out\.": lambda w, j: (
        w.error.expected.value - w.error.given in (w.alpha[j], w.beta[j], w.gamma[j])
    ),
    r"Job # follows job #\.": lambda w, j, o: w.finish[o] == w.free(j),
    r"Job # has β = #\.": lambda w, j, b: w.beta[j] == b,
    r"It follows job #, with β = #\.": lambda w, j, b: w.beta[j] == b,
    r"V = # belongs to job #, with γ = #, not to job #\.": lambda w, x, j, g, o: (
        (x, g) == (w.finish[j], w.gamma[j]) and j != o
    ),
    # The working
    r"A\(#\) is when job # leaves stage 1: .*": lambda w, k, j: w.order[int(k) - 1] == j,
    r"Job # leaves stage 1 at A\(#\) = #, the sum .*": lambda w, j, k, A: w.A[j] == A,
    r"Processor # is free and takes it at once\.": lambda w, k: (
        w.order[int(k) - 1] == w.error.expected.job
    ),
    r"Processor # frees at V\(#\) = #, but job # comes only at A\(#\) = #\.": (
        lambda w, _number, p, free, j, k, A: w.V[int(p) - 1] == free == w.free(j) < A == w.A[j]
    ),
    r"Job # comes at A\(#\) = #, but processor # frees only at V\(#\) = #\.": (
        lambda w, j, k, A, _number, p, free: w.A[j] == A < free == w.free(j)
    ),
    r"Job # comes at A\(#\) = #, just as processor # frees at V\(#\) = #\.": (
        lambda w, j, k, A, _number, p, free: w.A[j] == A == free == w.free(j)
    ),
    r"The first unused entry is V\(#\) = #, of job #, which ran on processor #\.": (
        lambda w, p, x, j, number: (
            w.V[int(p) - 1] == x == w.finish[j] and number == w.error.expected.value
        )
    ),
    r"Position # goes to job #, which ends at #\.": lambda w, k, j, x: w.finish[j] == x,
    r"Job # is the first to leave stage 2, at V\(1\) = #\.": lambda w, j, x: (
        w.finish[j] == x == w.V[0]
    ),
    r"Stage 3 frees at U = #, but job # comes only at V\(#\) = #\.": lambda w, U, j, k, x: (
        U < x == w.finish[j] == w.V[int(k) - 1] and w.stage_3_may_be_free(j, U)
    ),
    r"Job # comes at V\(#\) = #, but stage 3 is busy until U = #\.": lambda w, j, k, x, U: (
        U > x == w.finish[j] == w.V[int(k) - 1] and w.stage_3_may_be_free(j, U)
    ),
    r"Job # comes at V\(#\) = #, just as stage 3 frees at U = #\.": lambda w, j, k, x, U: (
        U == x == w.finish[j] and w.stage_3_may_be_free(j, U)
    ),
    r"Step \d · job #\.": lambda w, j: j == w.error.expected.job,
}
NUMBER = r"(-?\d+(?:\.\d+)?)"
_SENTENCE_END = re.compile(r"(?<=[.…]) (?=[A-Zα\d])")
# These name stages and steps, and nothing of one instance.
GENERAL = {sentence for each in MISTAKES for sentence in _SENTENCE_END.split(each.advice)} | {
    "Step 2.",
    "Stage 3 waits.",
    "Stage 3 takes it at once.",
    "The first m jobs take the processors 1, 2, … in the order of their launch.",
}


def assert_is_true(sentence, world):
    for pattern, claim in CLAIMS.items():
        if found := re.fullmatch(pattern.replace("#", NUMBER), sentence):
            assert claim(world, *map(Decimal, found.groups())), sentence
            return
    assert sentence in GENERAL or not re.search(r"\d", sentence), f"not checked: {sentence}"


def assert_report_is_true(shop, sheet):
    report = check(shop, sheet)
    if report.correct:
        return
    world, error = World(shop, report), report.error
    assert (error.cell, error.given) == (report.first_error.cell, report.first_error.given)

    head, (sentence, formula) = error_headline(report, error), explain_step(report, error)
    wrote, true = re.search(rf"You wrote {NUMBER}; it is {NUMBER}\.$", head).groups()
    assert Decimal(wrote) == error.given != Decimal(true) and formula.split()[-1] == true
    if found := re.search(rf"= {NUMBER} \+ {NUMBER} = {NUMBER}$", formula):
        assert Decimal(found[1]) + Decimal(found[2]) == Decimal(found[3])
    if error.subject.field == "finish":
        assert Decimal(true) == world.finish[error.subject.position]

    texts = [sentence, *(text for _heading, text in format_reasons(report))]
    for text in [*texts, *(cause.text for cause in report.causes)]:
        for each in _SENTENCE_END.split(text):
            assert_is_true(each, world)
        assert not any(id in text for id in MISTAKES_BY_ID)
    assert all(line.cell_len <= 80 for line in StudentChart(report).lines(80))


@pytest.mark.parametrize(
    "name", ["slip", "false-on-known", "notation", "false-on-unknown", "invented"]
)
def test_on_the_sheets_of_simulated_students(name):
    for case in ROWS[name].cases(seed=2, count=scaled(57)):
        assert_report_is_true(case.instance, case.sheet)


def scribbled(row, rng):
    """Some blanks, some numbers from elsewhere in the row, and some that are a little off."""
    entries = []
    for value in row:
        others = [None, None, rng.choice(row), value + rng.choice([-1, 1, Decimal("0.5")])]
        entries.append(rng.choice(others) if rng.random() < 0.2 else value)
    return entries


@settings(max_examples=scaled(300))
@given(
    instances(6),
    st.lists(st.sampled_from(students.KNOWN_MISTAKES), max_size=2),
    st.sets(st.sampled_from(["finish", "processor", "rounds", "V", "L", "U"]), min_size=1),
    st.integers(0, 10**6),
)
def test_on_any_scribbled_sheet(shop, mistakes, keys, seed):
    rng, worked = Random(seed), sheet_of(shop, *mistakes, seed=seed)
    sheet = {key: scribbled(worked[key], rng) for key in sorted(keys - {"rounds"})}
    if "rounds" in keys:
        rounds = worked["rounds"]
        sheet["rounds"] = [{key: scribbled(each[key], rng) for key in "VL"} for each in rounds]
    assume(re.search(r"\d", str(sheet)))
    assert_report_is_true(shop, sheet)


def test_no_row_that_the_student_has_yet_to_work_is_given_away():

    shop = Instance(2, [2, 2, 3, 1], [5, 61, 1, 47], [1, 2, 3, 1])  # V = 7 8 55 65
    for V in ([8, 7], [7, 9]):
        lines = report_lines(check(shop, {"V": [*V, None, None]}), 80, "", colour=False)
        assert not re.search("55|65", "".join(line.plain for line in lines))
