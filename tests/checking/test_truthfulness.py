"""Every sentence about a faulty sheet is read, and held to that sheet or to a SimPy model.

A sentence with a number in it must match a `claim`, so a new one cannot go unchecked.
"""

import re
from copy import deepcopy
from dataclasses import replace
from decimal import Decimal
from itertools import combinations
from random import Random

import pytest

from tests import simulated_students as students
from tests.effort import scaled, slow_but
from tests.simulation import launched, simulate
from tracer import Instance, check
from tracer.checking.feedback.entry_text import explain_entry
from tracer.checking.mistakes.catalogue import MISTAKES
from tracer.views.charts.student_gantt import StudentChart
from tracer.views.marking.marked_sheet import report_lines

TIME_ROWS = ("A", "finish", "V", "U")

# The sheets. A cell is (row, position, M), where M is None outside the rounds.


def draw_shop(rng):
    """Small durations, so that ties are many. Floats hold quarters exactly."""
    n, m = rng.randint(2, 8), rng.choice([1, 2, 2, 3, 3, 4])
    least, parts = rng.choice([0, 1, 1]), rng.choice([1, 1, 1, 2, 4])
    alpha, beta, gamma = (
        students.plain(rng.randint(least, longest * parts) / parts for _ in range(n))
        for longest in (4, 3 * m + 3, 5)
    )
    order = rng.sample(range(1, n + 1), n) if rng.random() < 0.4 else range(1, n + 1)
    return Instance(m=m, alpha=alpha, beta=beta, gamma=gamma, order=list(order))


def draw_habits(shop, faults, rng):
    mistake = notation = None
    if rng.random() < 0.5:
        id = rng.choice([*students.KNOWN_MISTAKES * 3, *students.UNKNOWN_MISTAKES])
        once = students.ways_once(id, shop) if rng.random() < 0.3 else []
        mistake = rng.choice(once or students.ways_throughout(id))
        faults -= 1
    if faults and rng.random() < 0.2:
        notation = rng.choice(students.NOTATIONS)
        faults -= 1
    kinds = [kind for kind in students.SLIPS if kind != "processor" or 1 < shop.m < shop.n]
    slips = tuple(students.draw_slip(rng.choice(kinds), shop, rng) for _ in range(faults))
    return students.Habits(mistake, more_slips=slips, notation=notation)


def rows_of(sheet):
    """Each row as (name, M, the list itself)."""
    rows = [(name, None, row) for name, row in sheet.items() if name != "rounds"]
    for one in sheet.get("rounds", []):
        rows += [(name, len(row), row) for name, row in one.items()]
    return rows


def cells_of(sheet):
    return {
        (name, k, M): Decimal(str(value))
        for name, M, row in rows_of(sheet)
        for k, value in enumerate(row, 1)
        if value is not None
    }


def retouch(sheet, right, rng):
    """Correct the first wrong time of a row, miscopy an entry, or spoil a whole row."""
    _name, _M, row = rng.choice(rows_of(sheet))
    how = rng.choice(["correct"] * 4 + ["miscopy"] * 2 + ["round", "shift", "sort"])
    if how == "correct":
        name = rng.choice([name for name in sheet if name != "rounds"])
        wrong = [k for k, value in enumerate(sheet[name]) if value != right[name][k]]
        for k in wrong[:1]:
            sheet[name][k] = right[name][k]
    elif how == "miscopy":
        row[rng.randrange(len(row))] = rng.choice([*row, row[0] + 1, 0])
    elif how == "round":
        for _name, _M, row in rows_of(sheet):
            row[:] = map(round, row)
    elif how == "shift":
        row[:] = [*row[1:], row[-1] + 1]
    else:
        row.sort()


def draw_case(rng):
    """Up to five faults."""
    shop, faults = draw_shop(rng), rng.randint(1, 5)
    is_retouched = faults > 1 and rng.random() < 0.5
    habits = draw_habits(shop, faults - is_retouched, rng)
    if habits.mistake and habits.mistake.id == "one-processor-too-many":
        layouts = [layout for layout in students.LAYOUTS if "rounds" not in layout]
    else:
        layouts = [*students.LAYOUTS, ("L", "U"), ("A", "V", "L"), ("rounds", "U")]
    sheet = students.only(students.work(shop, habits, rng), rng.choice(layouts))
    sheet = deepcopy(sheet)
    if is_retouched:
        retouch(sheet, students.work(shop, students.FAULTLESS, rng), rng)
    if rng.random() < 0.3:
        sheet = students.with_blanks(sheet, rng)
    return students.Case(shop, sheet, "up to five faults", habits)


# What a sentence is held to


class Reader:
    """Knows the truth and the sheet, and remembers what the text has said so far."""

    def __init__(self, case, report):
        shop = self.shop = case.instance
        self.report, self.order = report, list(shop.order)
        self.alpha, self.beta, self.gamma = (
            dict(enumerate(column, 1)) for column in (shop.alpha, shop.beta, shop.gamma)
        )
        ends = dict(zip(shop.order, simulate(shop.m, launched(shop)), strict=True))
        self.A = {job: times[0] for job, times in ends.items()}
        self.finish = {job: times[1] for job, times in ends.items()}
        self.ends_of_stage_3 = [times[2] for times in ends.values()]
        self.V = sorted(self.finish.values())
        self.written = cells_of(case.sheet)
        self.verdicts = {tuple(entry.cell): entry.verdict for entry in report.entries}
        self.begin(None)

    def translate(self, cell, value):
        name, k, M = cell
        if "finish-in-launch-order" in self.named and name == "finish":
            k = self.order[k - 1]
        if "start-times" in self.named and name == "finish":
            value += self.beta[k]
        if "processors-from-0" in self.named and name == "processor":
            value += 1
        if "l-holds-positions" in self.named and name == "L":
            value = dict(enumerate(self.order, 1)).get(value, 0)
        if "u-by-job" in self.named and name == "U":
            L = [self.written.get(("L", place, None)) for place in range(1, self.shop.n + 1)]
            k = (L if {*L} == {*self.order} else sorted(self.order, key=self.finish.get)).index(
                k
            ) + 1
        return (name, k, M), value

    def begin(self, cell, text=""):
        """Start on a text about this cell."""
        self.cell, self.text = cell, text
        # The sheet may be read another way only where a finding or this text says so.
        self.named = {finding.cause.id for finding in self.report.findings if finding.cause}
        self.named |= {each.id for each in MISTAKES if f"guess: {each.title}." in text}
        self.own_order = sorted(self.order) if "order-ignored" in self.named else self.order
        self.meant = dict(self.translate(*pair) for pair in self.written.items())
        self.name, self.k, self.M = cell or (None, None, None)
        self.given = self.written.get(cell)
        self.is_own = False  # whether the text has turned to the student's own values
        self.job = self.terms = self.result = self.right = None

    def read(self, text):
        for sentence in SENTENCE_END.split(text):
            if sentence in GENERAL:
                continue
            for pattern, holds in CLAIMS.items():
                if found := pattern.fullmatch(sentence):
                    values = [Decimal(x) if NUMBER.fullmatch(x) else x for x in found.groups()]
                    assert holds(self, *values), f"false: {sentence}\n{self.cell}: {text}"
                    break
            else:
                assert not re.search(r"\d", sentence), f"not checked: {sentence}\n{text}"

    # The truth

    def free(self, job):
        p = self.order.index(job) + 1 - self.shop.m
        return self.V[p - 1] if p >= 1 else 0

    def true_V(self, M):
        return sorted(self.finish[job] for job in self.order[:M])

    def true_U(self, k):
        """Under each order of ties."""
        if k == 0:
            return {0}
        time, U = self.V[k - 1], 0
        for job in sorted(self.finish, key=self.finish.get):
            if self.finish[job] < time:
                U = max(U, self.finish[job]) + self.gamma[job]
        tied = [self.gamma[job] for job in self.finish if self.finish[job] == time]
        return {max(U, time) + sum(some) for some in combinations(tied, k - self.V.index(time))}

    def true_values(self, cell):
        name, k, M = cell
        if name == "A":
            return {self.A[self.order[k - 1]] if k else 0}
        if name == "finish":
            return {self.finish[k]}
        if name == "V":
            return {self.true_V(M)[k - 1]}
        if name == "L":
            return {job for job in self.order[:M] if self.finish[job] == self.true_V(M)[k - 1]}
        if name == "U":
            return self.true_U(k)
        place = self.order.index(k) + 1
        if place <= self.shop.m:
            return {place}
        before = [job for job in self.order[: place - 1] if self.finish[job] == self.free(k)]
        return set().union(*(self.true_values(("processor", job, None)) for job in before))

    # The sheet

    def row(self, name):
        return [value for cell, value in self.meant.items() if cell[0] == name]

    def job_beside(self, k, M=None):
        job = self.meant.get(("L", k, M))
        return job if job in self.finish and "l-holds-processors" not in self.named else None

    def finishes_of(self, job):
        """Wherever the sheet has one. An entry of V with no job beside it may be anybody's."""
        return [
            value
            for (name, k, M), value in self.meant.items()
            if (name, k) == ("finish", job)
            or (name == "V" and (self.job_beside(k, M) in (job, None) or self.is_bad_L(k, M)))
        ]

    def processors_before(self, job):
        """Those that the sheet gives to the jobs launched before this one."""
        earlier = self.own_order[: self.own_order.index(job)]
        return {self.meant.get(("processor", other, None)) for other in earlier} - {None}

    def is_bad_L(self, k, M):
        return self.verdicts.get(("L", k, M)) == "wrong" or "l-not-swapped" in self.named

    def is_owned_up(self, value):
        """The text says that this number is supposed."""
        numbers = re.findall(rf"this {NUMBER.pattern} down|from {NUMBER.pattern}\.", self.text)
        return value in [Decimal(first or second) for first, second in numbers]

    def is_input(self, value, cell):
        """What the sheet has in that cell or, if it has nothing, the truth."""
        values = {self.meant[cell]} if cell in self.meant else self.true_values(cell)
        return value in values or self.is_owned_up(value)

    def is_own_finish(self, value, job):
        is_true = value == self.finish[job]
        return is_true or value in self.finishes_of(job) or self.is_owned_up(value)

    def are_own_terms(self, name, job, ready, free):
        place = self.own_order.index(job) + 1
        if name == "A":
            return place == self.k and self.is_input(ready, ("A", place - 1, None))
        if name == "U":
            (_name, k, _M), _value = self.translate(self.cell, self.given)
            is_free = free is None or self.is_input(free, ("U", k - 1, None))
            V = ("V", k, None)
            is_ready = (
                self.is_input(ready, V) if V in self.meant else self.is_own_finish(ready, job)
            )
            is_in_turn = self.job_beside(k) in (job, None) and (free is None) == (k == 1)
            return is_free and is_ready and is_in_turn
        A = ("A", place, None)
        own_sum = sum(self.alpha[other] for other in self.own_order[:place])
        is_ready = self.is_input(ready, A) or (A not in self.meant and ready == own_sum)
        if free is None:
            return is_ready and len(self.processors_before(job)) < self.shop.m
        return is_ready and any(self.is_own_finish(free, o) for o in self.own_order[: place - 1])

    def are_true_terms(self, name, job, ready, free):
        if name == "A":
            return job == self.order[self.k - 1] and ready + self.alpha[job] == self.A[job]
        if name == "U":
            is_free = (free or 0) in self.true_U(self.k - 1) and (free is None) == (self.k == 1)
            return is_free and ready == self.finish[job] == self.V[self.k - 1]
        is_its_job = job == self.k if self.name == "finish" else self.finish[job] == self.right
        return is_its_job and (ready, free or 0) == (self.A[job], self.free(job))

    def duration(self, name, job):
        return {"A": self.alpha, "U": self.gamma}.get(name, self.beta)[job]

    def meaning(self):
        return self.translate(self.cell, self.given)[1]

    def jobs_meant(self):
        """The jobs that the entry may be about."""
        if self.name in ("finish", "processor"):
            return [self.k]
        if self.name == "A":
            return [self.order[self.k - 1]]
        return [*self.true_values(("L", self.k, self.M)), self.job]

    def gives_the_entry(self, letter, job, duration):
        """Whether the entry would be as written, were this the job's duration."""
        name = {"α": "A", "β": "finish", "γ": "U"}[letter]
        true = {self.finish[job]} if name == "finish" else self.true_values(self.cell)
        is_its_own = job in self.jobs_meant() and name == self.name.replace("V", "finish")
        return is_its_own and self.given - duration + self.duration(name, job) in true


# The claims. In a pattern, # is a number. A claim gets the reader `r` and those numbers.

NUMBER = re.compile(r"(\d+(?:\.\d+)?)")  # never a negative one
SENTENCE_END = re.compile(r"(?<=[.…]) (?=[A-Zα\dm])|(?<=:) (?=max|[\d.]+ \+)")
CLAIMS = {}
# These name stages and steps, and nothing of one instance.
GENERAL = {sentence for each in MISTAKES for sentence in SENTENCE_END.split(each.advice)} | {
    f"{heading}: {each.title}."
    for each in MISTAKES
    for heading in (
        "Cause",
        "The cause may be",
        "This is only written another way",
        "This rests on a guess",
    )
}


def claim(pattern):
    def register(holds):
        CLAIMS[re.compile(pattern.replace("#", NUMBER.pattern))] = holds
        return holds

    return register


@claim(r"# is right\.")
def _(r, given):
    r.right = given
    is_pair = r.name == "V" and not r.row("finish")  # then V and L together give a job's time
    is_right_pair = is_pair and r.finish.get(r.job_beside(r.k, r.M)) == given
    return given == r.given and (is_right_pair or given in r.true_values(r.cell))


@claim(r"You wrote #; it is #\.")
@claim(r"# in place of #; it may be a slip\.")
def _(r, given, right):
    r.right = right
    return given == r.given != right and right in r.true_values(r.cell)


@claim(r"# in place of # for job #; it may be a slip\.")
def _(r, given, right, job):
    return given == r.given != right == r.finish[job] and job == r.job_beside(r.k, r.M)


@claim(r"You wrote # for job #; its time is #\.")
def _(r, given, job, right):
    r.right = right
    return given == r.given != right == r.finish[job] and job == r.job_beside(r.k, r.M)


@claim(r"The right entry is #\.")
def _(r, right):
    return right != r.given and right in r.true_values(r.cell)


@claim(r"Your # follows from your own values\.")
def _(r, given):
    r.is_own, r.right = True, given
    return given == r.given


@claim(r"Your # is written another way, but follows this rule\.")
def _(r, given):
    r.is_own, r.right = True, r.meaning()
    if r.name == "L" and "l-holds-processors" in r.named:
        r.right = None
    return given == r.given


@claim(r"From your own earlier values it would be:")
def _(r):
    r.is_own, r.right, r.terms = True, None, None
    return True


@claim(r"It seems to be meant as the finish time of job #:")
def _(r, job):
    r.is_own, r.right, r.terms, r.job = True, None, None, job
    return r.name == "V" and r.given in r.finishes_of(job)


def states_terms(name):
    def holds(r, job, ready, free=None):
        r.job, r.terms = job, (ready, free)
        are_terms = r.are_own_terms if r.is_own else r.are_true_terms
        return name == r.name.replace("V", "finish") and are_terms(name, job, ready, free)

    return holds


claim(r"Job # enters stage 1 at #\.")(states_terms("A"))
claim(r"Job # arrives at #, and finds a free processor\.")(states_terms("finish"))
claim(r"Job # arrives at #, and its processor is free at #\.")(states_terms("finish"))
claim(r"Job # is the first on stage 3, and arrives at #\.")(states_terms("U"))
claim(r"Job # arrives at #, and stage 3 is free at #\.")(states_terms("U"))


@claim(r"max\(#, #\) \+ # = #\.")
def is_the_sum(r, free, ready, duration, result):
    if max(free or 0, ready) + duration != result:
        return False
    if r.terms:
        is_as_said = r.terms == (ready, free) and duration == r.duration(r.name, r.job)
        return is_as_said and result == r.right
    jobs = [r.job] if r.name == "V" else r.order
    return result != r.given and any(
        duration == r.duration(r.name, job) and r.are_own_terms(r.name, job, ready, free)
        for job in jobs
    )


claim(r"# \+ # = #\.")(lambda r, *numbers: is_the_sum(r, None, *numbers))


@claim(r"Job # ends stage 2 at #, and the sort puts it here\.")
def _(r, job, time):
    r.job = job
    is_true = time == r.finish[job] == r.true_V(r.M)[r.k - 1]
    return is_true and r.right == (job if r.name == "L" else time)


@claim(r"Job # ends stage 2 at #, and comes next in your order\.")
def _(r, job, time):
    return r.is_own_finish(time, job) and r.right in (None, job if r.name == "L" else time)


@claim(r"Job # follows job #, which frees processor # at #\.")
def _(r, job, other, number, free):
    cell = ("processor", int(other), None)
    if not r.is_own:
        is_free = free == r.finish[other] == r.free(job)
        return is_free and job == r.k and number == r.right and number in r.true_values(cell)
    if "finish-in-launch-order" in r.named:  # the processors may be listed in either order
        return number == r.right and r.is_own_finish(free, other)
    is_its = r.is_input(number, cell) and r.is_own_finish(free, other)
    return is_its and job == r.k and number == r.right


@claim(r"Job # takes processor #, which has had no job yet\.")
def _(r, job, number):
    if r.is_own:
        is_reordered = "finish-in-launch-order" in r.named
        return number == r.right and (is_reordered or number not in r.processors_before(job))
    return r.order.index(job) + 1 == number == r.right and number <= r.shop.m


@claim(r"You did not write this # down, but your other entries suggest it\.")
def _(r, value):
    return r.is_own and len(re.findall(rf"(?<![\d.]){value}(?!\.?\d)", r.text)) > 1


def cell_named(r, name):
    """The cell that a name such as "V(2)" or "the finish time of job 2" stands for."""
    if name == "the length U":
        return "U", r.shop.n, None
    k, *M = map(int, re.findall(r"\d+", name))
    return re.search("finish|processor|[AVLU]", name)[0], k, M[0] if M else None


@claim(r"You seem to have corrected (.*) from #\.")
def _(r, name, old):
    r.corrected = cell_named(r, name)
    return r.verdicts[r.corrected] == "right" and old != r.written[r.corrected]


@claim(r"These still use #: (.*)\.")
def _(r, old, names):
    """Each is the old value itself, or its own text shows a sum with it, or one gives it."""
    texts = {tuple(entry.cell): entry.text for entry in r.report.entries}
    for name in re.split(r", (?!M)", names):
        cell = cell_named(r, name)
        is_shown = old in map(Decimal, NUMBER.findall(texts[cell].split("You seem")[0]))
        durations = [r.duration(cell[0], job) for job in r.order]
        if not is_shown and r.written[cell] - old not in durations:
            return False
    return True


# Hints, and the examples of the known mistakes


@claim(r"Your # is # \+ #\.")
@claim(r"Your # is # \+ # \+ #\.")
def _(r, given, *terms):
    return given == r.given == sum(terms)


@claim(r"# is # rounded\.")
def _(r, given, exact):
    is_true = exact in r.true_values(r.cell) or (r.name == "V" and exact == r.finish.get(r.job))
    return is_true and given == r.given and 0 < abs(given - exact) < 1


@claim(r"It is as if ([αβγ])# were #, which is job #'s\.")
def _(r, letter, job, duration, other):
    column = {"α": r.alpha, "β": r.beta, "γ": r.gamma}[letter]
    return column[other] == duration != column[job] and r.gives_the_entry(letter, job, duration)


@claim(r"It is as if ([αβγ])# were left out\.")
def _(r, letter, job):
    return r.gives_the_entry(letter, job, 0)


@claim(r"It is as if A\(#\) were #, and every later A went on from that\.")
def _(r, k, A):
    shift = A - r.A[r.order[int(k) - 1]]
    jobs = [job for job in r.order[int(k) - 1 :] if r.name == "V" or job == r.k]
    is_not_denied = r.written.get(("A", k, None), A) == A
    return is_not_denied and any(
        max(r.A[job] + shift, r.free(job)) + r.beta[job] == r.given for job in jobs
    )


@claim(r"It is as if job # followed job #, which ends at #\.")
def _(r, job, other, free):
    if r.name == "processor":
        cell = ("processor", int(other), None)
        return job == r.k and free == r.finish[other] and r.is_input(r.given, cell)
    return free == r.finish[other] and max(free, r.A[job]) + r.beta[job] == r.given


FACTS = {
    r"# is a true finish time, but it does not belong at this position\.": lambda r, x: (
        x == r.given and x in r.V
    ),
    r"Job # enters stage 1 at #, and stays there for α = #\.": lambda r, j, x, a: (
        (x + a, a) == (r.A[j], r.alpha[j])
    ),
    r"Job # leaves stage 1 at #, and the processor is free at #\.": lambda r, j, A, free: (
        (A, free) == (r.A[j], r.free(j))
    ),
    r"Job # leaves stage 2 at #, and stage 3 is free at #\.": lambda r, j, x, U: (
        x == r.finish[j] and any(U in r.true_U(k) for k, time in enumerate(r.V) if time == x)
    ),
    r"Job # leaves stage 2 at #, and job # only at #\.": lambda r, j, x, o, y: (
        r.finish[j] == x < y == r.finish[o]
    ),
    r"Job # leaves stage 2 at #, and job # at #\.": lambda r, j, x, o, y: (
        (x, y) == (r.finish[j], r.finish[o])
    ),
    r"L\(#\) is job #, with γ = #\.": lambda r, k, j, g: (
        (r.V[int(k) - 1], g) == (r.finish[j], r.gamma[j])
    ),
    r"The last job on stage 3 is job #, with γ = #\.": lambda r, j, g: (
        (r.V[-1], g) == (r.finish[j], r.gamma[j])
    ),
    r"When job # comes, V\(1\) = # is used: its processor has a new job\.": lambda r, j, x: (
        x == r.V[0] <= r.free(j)
    ),
    r"(?:The next one frees|Another processor is free) at #\.": lambda r, x: x in [0, *r.V],
    r"In turn, job # would get processor #, after job #, which ends at #\.": (
        lambda r, j, p, o, x: r.finish[o] == x and p == r.order.index(j) % r.shop.m + 1
    ),
    r"When job # comes, the processor of job # has been idle since #, and another since #\.": (
        lambda r, j, o, x, y: r.free(j) == y <= x == r.finish[o] <= r.A[j]
    ),
    r"Job # follows job #\.": lambda r, j, o: r.finish[o] == r.free(j),
    r"Job # has β = #\.": lambda r, j, b: r.beta[j] == b,
    r"It follows job #, with β = #\.": lambda r, j, b: r.beta[j] == b,
    r"V = # belongs to job #, with γ = #, not to job #\.": lambda r, x, j, g, o: (
        (x, g) == (r.finish[j], r.gamma[j]) and j != o
    ),
}
for pattern, holds in FACTS.items():
    claim(pattern)(holds)


# The findings and the score


def times_in(r, name):
    return {k: value for (row, k, M), value in r.written.items() if row == name and not M}


@claim(r"Most times are off from the start\.")
def _(r):
    return 2 * sum(r.verdicts[cell] == "right" for cell in r.written) <= len(r.written)


@claim(r"The times look rounded\.")
def _(r):
    return all(
        any(abs(value - true) < 1 for true in r.true_values(cell))
        for cell, value in r.written.items()
        if cell[0] in TIME_ROWS
    )


@claim(r"Row (\w+) has the times at which jobs start, not those at which they end\.")
def _(r, name):
    ends = {"A": r.A.values(), "U": r.ends_of_stage_3}.get(name, r.finish.values())
    starts = [end - r.duration(name, job) for job, end in zip(r.order, ends, strict=True)]
    return name == "U" or sorted(times_in(r, name).values()) == sorted(starts)


@claim(r"Row (\w+) has the right numbers, in another order\.")
def _(r, name):
    row = times_in(r, name)
    return all(any(x in r.true_values((name, k, None)) for k in row) for x in row.values())


@claim(r"Row (\w+) has right numbers, shifted by one place\.")
def _(r, name):
    row = times_in(r, name)
    return any(
        all(
            x in r.true_values((name, k + by, None))
            for k, x in row.items()
            if 0 < k + by <= r.shop.n
        )
        for by in (1, -1)
    )


@claim(r"Score: (?:\d+ of \d+, )?#% \(# right, # carried, # wrong\)\.")
def _(r, percent, right, carried, wrong):
    verdicts = [r.verdicts[cell] for cell in r.written]
    earned = 100 * (int(right) + r.report.credit * int(carried)) / len(verdicts)
    counts = [verdicts.count(verdict) for verdict in ("right", "carried", "wrong")]
    return counts == [right, carried, wrong] and abs(earned - int(percent)) < 0.51


@claim(r"With this many errors, an entry marked ≈ earns #% of its mark\.")
def _(r, percent):
    return abs(100 * r.report.credit - int(percent)) < 0.51


# The student's schedule. `r.bars` is held to the sheet first, and the sentences to `r.bars`.


def assert_bars_agree_with_the_sheet(r):
    for bar in r.bars:
        assert bar.end - bar.start == (r.alpha, r.beta, r.gamma)[bar.stage - 1][bar.job], bar
        if bar.stage == 1:
            assert bar.job == r.own_order[bar.turn - 1], bar
            before = [b.end for b in r.bars if (b.stage, b.turn) == (1, bar.turn - 1)]
            assert bar.end == r.meant.get(("A", bar.turn, None), sum(before) + r.alpha[bar.job]), (
                bar
            )
        elif bar.stage == 2:
            assert bar.end == r.meant.get(("finish", bar.job, None), bar.end), bar
            assert bar.end in r.finishes_of(bar.job), bar
            number = r.meant.get(("processor", bar.job, None))
            if number in range(1, min(r.shop.m, r.shop.n) + 1):
                assert bar.processor == number or "finish-in-launch-order" in r.named, bar
        else:
            assert bar.end == r.meant["U", bar.turn, None], bar
            assert r.job_beside(bar.turn) in (bar.job, None), bar


def bars_of(r, stage, job=None):
    return [bar for bar in r.bars if bar.stage == stage and job in (None, bar.job)]


def covers(bar, start, end):
    return bar.start <= start < end <= bar.end


@claim(r"On your sheet, job # ends stage # at #\.")
def _(r, job, stage, end):
    r.bar = next(bar for bar in bars_of(r, stage, job) if bar.end == end)
    return True


@claim(r"That is too early: it leaves stage # at #, and needs # more\.")
def _(r, stage, ready, duration):
    (before,) = bars_of(r, stage, r.bar.job)
    is_before = (stage + 1, ready) == (r.bar.stage, before.end)
    return is_before and duration == r.bar.end - r.bar.start and ready + duration > r.bar.end


@claim(r"That is too early: it needs #\.")
def _(r, duration):
    return duration == r.alpha[r.bar.job] > r.bar.end


@claim(r"On your sheet, jobs # and # are both on (stage|processor) # from # to #\.")
def _(r, first, second, kind, number, start, end):
    bars = bars_of(r, number)
    if kind == "processor":
        bars = [bar for bar in bars_of(r, 2) if bar.processor == number in r.row("processor")]
    return first != second and {first, second} <= {b.job for b in bars if covers(b, start, end)}


@claim(
    r"On your sheet, job # ends stage 2 at #, so it starts there at #, but no processor is free"
    r" until #\."
)
def _(r, job, end, start, free):
    (bar,) = bars_of(r, 2, job)
    last_ends = {}
    for other in sorted(bars_of(r, 2), key=lambda other: other.end):
        if other.turn < bar.turn:
            last_ends[other.processor] = other.end
    is_first_free = len(last_ends) == r.shop.m and free == min(last_ends.values())
    return (bar.start, bar.end) == (start, end) and start < free and is_first_free


@claim(
    r"On your sheet, job # starts stage 2 only at #, though it has arrived and a processor is free"
    r" at #\."
)
def _(r, job, start, free):
    (arrival,), (bar,) = bars_of(r, 1, job), bars_of(r, 2, job)
    busy = {other.processor for other in bars_of(r, 2) if other.start <= free < other.end}
    return arrival.end <= free < start == bar.start and len(busy) < r.shop.m


@claim(r"On your sheet, stage # is idle from # to #, though job # is ready\.")
def _(r, stage, start, end, job):
    is_idle = all(min(bar.end, end) <= max(bar.start, start) for bar in bars_of(r, stage))
    is_ready = stage == 1 or bars_of(r, 2, job)[0].end <= start
    is_not_done = all(bar.start >= start for bar in bars_of(r, stage, job))
    return start < end and is_idle and is_ready and is_not_done


# The whole report


def assert_charts_are_true(r):
    r.begin(None)
    chart = StudentChart(r.report)
    drawn = [
        [bar for track in panel.tracks for layer in track.layers for bar in layer]
        for panel in chart.panels
    ]
    r.bars, true_bars = [*drawn, [], []][:2]
    assert_bars_agree_with_the_sheet(r)
    for violation in chart.violations:
        r.read(violation.sentence)
    for bar in true_bars:
        ends = [{r.A[bar.job]}, {r.finish[bar.job]}, r.true_U(bar.turn)][bar.stage - 1]
        assert bar.start >= 0 and bar.end in ends, bar
    assert all(line.cell_len <= 80 for line in chart.lines(80))


def assert_is_not_refuted(r, case, cause):
    """The student has this habit, or else it would have changed none of the right entries."""
    mistake = case.habits.mistake
    if cause.id == case.habits.notation or (mistake and mistake[::2] == (cause.id, None)):
        return
    habits = [students.Habits(notation=cause.id)]
    if not cause.is_notation:
        habits = map(students.Habits, students.ways_throughout(cause.id))
    papers = [
        cells_of(students.work(case.instance, replace(each, more_slips=slips), Random(0), ties))
        for each in habits
        for slips in [(), case.habits.more_slips]
        for ties in students.TIES
    ]
    right = [cell for cell in r.written if r.verdicts[cell] == "right" and cell[0] in TIME_ROWS]
    is_borne_out = any(all(paper[cell] == r.written[cell] for cell in right) for paper in papers)
    assert is_borne_out, f"refuted: {cause.id}"


def assert_printed_report_is_true(r):
    """Up to the chart. It is wide enough for each paragraph to take one line."""
    _title, *lines = (line.plain.strip() for line in report_lines(r.report, 600, "", colour=False))
    summary, first_error = "\n".join(lines).split("\n\n")[:2]
    for line in summary.splitlines():
        r.begin(None)
        if found := re.fullmatch(r"\d+\) (.*) ✗ (.*)", line):
            line, names = found.groups()
            r.begin(cell_named(r, names.split(",")[0].split(";")[0]) if "slip" in line else None)
        r.read(line)
    heading, *lines = first_error.splitlines()
    cell = cell_named(r, heading.removeprefix("First error: "))
    text = " ".join(line if line[-1] in ".:…" else f"{line}." for line in lines)
    assert r.verdicts[cell] == "wrong"
    r.begin(cell, text)
    r.read(text)


def assert_report_is_true(case):
    report = check(case.instance, case.sheet)
    r = Reader(case, report)
    for entry in report.entries:
        if entry.verdict != "blank":
            lines = explain_entry(report, entry)
            text = " ".join(line.text + "." * line.is_formula for line in lines)
            assert entry.text == ("" if entry.verdict == "right" else text)
            r.begin(tuple(entry.cell), text)
            r.read(text)
    if report.correct:
        return
    for cause in report.causes:
        r.begin(tuple(cause.cells[0]))
        r.read(cause.text)
        if cause.certain:
            assert_is_not_refuted(r, case, cause)
    assert_charts_are_true(r)
    assert_printed_report_is_true(r)


@pytest.mark.parametrize("seed", slow_but([1, 2], quick=[1]))
def test_no_sentence_is_false_on_a_sheet_with_up_to_five_faults(seed):
    for number in range(scaled(350)):
        case = draw_case(Random(f"{seed}-{number}"))
        try:
            assert_report_is_true(case)
        except AssertionError as error:
            raise AssertionError(f"{error}\n{case}") from error


def test_a_sentence_that_no_claim_knows_fails():
    case = students.Case(Instance(1, [1], [2], [3]), {"U": [7]}, "slip")
    reader = Reader(case, check(case.instance, case.sheet))
    with pytest.raises(AssertionError, match="not checked"):
        reader.read("Job 1 is late.")


def test_no_row_that_the_student_has_yet_to_work_is_given_away():
    shop = Instance(2, [2, 2, 3, 1], [5, 61, 1, 47], [1, 2, 3, 1])  # V = 7 8 55 65
    for V in ([8, 7], [7, 9]):
        lines = report_lines(check(shop, {"V": [*V, None, None]}), 80, "", colour=False)
        assert not re.search("55|65", "".join(line.plain for line in lines))
