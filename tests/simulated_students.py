"""Simulated students, who work the algorithm on paper and hand in a sheet for `tracer.check`.

They share no code with the checker, so that it can be measured against them. A, V, L, U, M and p
are the article's names. `k` is a place in a row, from 0. Times are floats, which hold halves
exactly. Each function that returns a `Case` takes a `random.Random`, and no other source of chance.
"""

from dataclasses import dataclass, replace
from functools import partial
from itertools import accumulate, chain, groupby, permutations, product
from typing import NamedTuple

from tracer import Instance

# The mistakes that can be made at one decision only, and the places where each can be made.
FORMULAS = {
    "alpha-not-summed": ["A"],
    "sum-one-behind": ["A"],
    "no-wait-for-job": ["step 3"],
    "no-wait-for-processor": ["step 3"],
    "min-for-max": ["step 3", "step 6"],
    "alpha-added-again": ["step 3"],
    "beta-of-previous-job": ["step 3"],
    "no-idle": ["step 6"],
    "no-queue": ["step 6"],
    "gamma-by-position": ["step 6"],
}
KNOWN_MISTAKES = (
    *FORMULAS,
    "always-first",
    "round-robin",
    "job-as-processor",
    "any-idle-processor",
    "l-not-swapped",
    "stage3-in-launch-order",
    "no-final-sort",
    "last-gamma-left-out",
    "order-ignored",
    "sorted-descending",
)
# The ways in which the task can be misread, by the id of each misreading.
MISREADINGS = {
    "rows-swapped": ["alpha gamma", "alpha beta", "beta gamma"],
    "order-inverted": [None],
    "wrong-m": ["one more", "one fewer", "only one"],
}
UNKNOWN_MISTAKES = (
    "launched-by-shortest-alpha",
    "first-jobs-start-together",
    "processor-that-frees-last",
    "sum-for-max",
    "gamma-in-finish",
    "stage3-by-shortest-gamma",
    "stage3-backwards",
    "beta-in-stage3",
    "gamma-of-previous-job",
)
NOTATIONS = (
    "start-times",
    "finish-in-launch-order",
    "processors-from-0",
    "l-holds-processors",
    "l-holds-positions",
    "u-by-job",
)
SLIPS = ("finish", "A", "U", "alpha", "beta", "gamma", "processor")
INVENTIONS = ("random", "plausible", "finishes-worked-through", "copied")

FULL = ("finish", "processor", "V", "L", "U")
LAYOUTS = (
    FULL,
    ("A", *FULL),
    ("rounds", *FULL),
    ("finish", "processor"),
    ("finish", "U"),
    ("V", "L", "U"),
    ("V", "U"),
)


class Mistake(NamedTuple):
    """A wrong rule. A formula may be confined to one `place`, and there to one decision `k`."""

    id: str
    place: str | None = None
    k: int | None = None
    way: str | None = None  # if it can be made in several


class Slip(NamedTuple):
    """One wrong number. For a processor, `size` counts along the other unused entries of V."""

    kind: str
    k: int
    size: float | str  # an amount to add, "swapped digits" or "neighbour"


class Entry(NamedTuple):
    """An entry of V, with all that the student knows about it."""

    finish: float
    job: int
    processor: int
    start: float
    follows: int | None = None  # the job whose entry of V was used up for this one


@dataclass(frozen=True)
class Habits:
    """How a simulated student departs from the algorithm. By default, not at all."""

    mistake: Mistake | None = None
    slip: Slip | None = None
    more_slips: tuple[Slip, ...] = ()
    notation: str | None = None
    invented_finishes: tuple[float, ...] = ()  # of the first jobs launched


FAULTLESS = Habits()


@dataclass(frozen=True)
class Case:
    """A sheet that was handed in, and the truth about it."""

    instance: Instance
    sheet: dict
    kind: str  # the id of the mistake or notation, or the kind of slip, invention or ties
    habits: Habits = FAULTLESS

    def __str__(self):
        return f"{self.kind}: {self.habits}\n  {self.instance!r}\n  {self.sheet}"


# The work on paper


class Pupil:
    """A simulated student at work on one instance."""

    def __init__(self, instance, habits=FAULTLESS):
        self.habits = habits
        self.n = instance.n
        self.m = instance.m
        if self.makes("wrong-m"):
            counts = {"one more": self.m + 1, "one fewer": self.m - 1, "only one": 1}
            self.m = max(1, counts[habits.mistake.way])

        self.alpha = self.copy_row("alpha", instance.alpha)
        self.beta = self.copy_row("beta", instance.beta)
        self.gamma = self.copy_row("gamma", instance.gamma)
        if self.makes("rows-swapped"):
            one, other = (getattr(self, name) for name in habits.mistake.way.split())
            for job in one:
                one[job], other[job] = other[job], one[job]

        self.order = list(instance.order)
        if self.makes("order-ignored"):
            self.order.sort()
        if self.makes("order-inverted"):
            self.order = sorted(self.order, key=lambda job: instance.order[job - 1])
        if self.makes("launched-by-shortest-alpha"):
            self.order.sort(key=self.alpha.get)
        self.A = self.running_sums()

    def makes(self, mistake_id, place=None, k=None):
        """Whether the student makes this mistake at this decision."""
        mistake = self.habits.mistake
        if mistake is None or mistake.id != mistake_id:
            return False
        return mistake.place in (None, place) and mistake.k in (None, k)

    def slips(self, kind, k):
        """The slip that the student makes at this number, if any."""
        for slip in filter(None, [self.habits.slip, *self.habits.more_slips]):
            if slip.kind == kind and slip.k == k:
                return slip
        return None

    def written(self, kind, k, value, neighbour):
        """The number that reaches the paper. No slip gives a time of 0 or less."""
        if not self.slips(kind, k):
            return value
        size = self.slips(kind, k).size
        if size == "neighbour":
            slipped = neighbour
        elif size == "swapped digits":
            slipped = swap_digits(value)
        else:
            slipped = value + size
        return slipped if slipped > 0 else value

    def copy_row(self, kind, durations):
        """The durations by job number, as the student copied them."""
        row = {}
        for k, duration in enumerate(durations):
            neighbour = durations[k - 1] if k > 0 else durations[1]
            row[k + 1] = self.written(kind, k, float(duration), float(neighbour))
        return row

    def running_sums(self):
        A = []
        total = 0
        for k, job in enumerate(self.order):
            before = total
            neighbour = A[-1] if A else 0
            if self.makes("alpha-not-summed", "A", k):
                total += self.alpha[job]
                A.append(self.written("A", k, self.alpha[job], neighbour))
            elif self.makes("sum-one-behind", "A", k):
                A.append(self.written("A", k, before, neighbour))
                total = A[-1] + self.alpha[job]
            else:
                total = self.written("A", k, before + self.alpha[job], neighbour)
                A.append(total)
        return A

    def finish(self, k, time, row):
        """What is written as the k-th finish, where the formula gave `time`."""
        if k < len(self.habits.invented_finishes):
            return self.habits.invented_finishes[k]
        if self.makes("gamma-in-finish"):
            time += self.gamma[self.order[k]]
        neighbour = row[-1].finish if row else time
        return self.written("finish", k, time, neighbour)

    def step_1(self):
        row = []
        first_jobs = self.order[: self.m]
        for k, job in enumerate(first_jobs):
            start = self.A[k]
            if self.makes("first-jobs-start-together"):
                start = self.A[len(first_jobs) - 1]
            row.append(Entry(self.finish(k, start + self.beta[job], row), job, k + 1, start))
        return row

    def entry_by_rule(self, row, unused):
        k = len(row)
        if self.makes("always-first"):
            return row[0]
        if self.makes("processor-that-frees-last"):
            return unused[-1]
        if self.makes("round-robin"):
            return next(entry for entry in unused if entry.processor == k % self.m + 1)
        if self.makes("any-idle-processor"):
            idle = [entry for entry in unused if entry.finish <= self.A[k]]
            if self.habits.mistake.way == "lowest-numbered":
                idle.sort(key=lambda entry: entry.processor)
            else:
                idle.reverse()
            if idle and idle[0].finish > unused[0].finish:
                return idle[0]
        return unused[0]

    def step_2(self, row):
        """The entry of the sorted row whose processor gets the next job: V(p), if all is well."""
        used = {entry.follows for entry in row}
        unused = [entry for entry in row if entry.job not in used]
        chosen = self.entry_by_rule(row, unused)
        if self.slips("processor", len(row)):
            others = [entry for entry in unused if entry.finish != chosen.finish]
            if others:
                return others[self.slips("processor", len(row)).size % len(others)]
        return chosen

    def step_3(self, row):
        """The entry of the next job."""
        k = len(row)
        job = self.order[k]
        previous = self.step_2(row)
        ready, free = self.A[k], previous.finish

        if self.makes("no-wait-for-job", "step 3", k):
            start = free
        elif self.makes("no-wait-for-processor", "step 3", k):
            start = ready
        elif self.makes("min-for-max", "step 3", k):
            start = min(ready, free)
        elif self.makes("alpha-added-again", "step 3", k) and free >= ready:
            start = free + self.alpha[job]  # in the article's `else`, so where they are equal too
        elif self.makes("sum-for-max"):
            start = ready + free
        else:
            start = max(ready, free)

        beta = self.beta[job]
        if self.makes("beta-of-previous-job", "step 3", k):
            beta = self.beta[previous.job]

        processor = previous.processor
        if self.makes("job-as-processor"):
            processor = previous.job
        if self.makes("l-not-swapped"):
            processor = self.processor_by_unswapped_l(row, free)
        return Entry(self.finish(k, start + beta, row), job, processor, start, previous.job)

    def processor_by_unswapped_l(self, row, free):
        """The processor of the job that stands under the first unused `free` in V."""
        used = {entry.follows for entry in row}
        earlier = sum(entry.finish < free for entry in row)
        equal_and_used = sum(entry.finish == free and entry.job in used for entry in row)
        job = self.order[earlier + equal_and_used]
        return next(entry.processor for entry in row if entry.job == job)

    def jobs_under(self, row):
        """L, as the student has it."""
        if self.makes("l-not-swapped"):
            return self.order[: len(row)]
        return [entry.job for entry in row]

    def in_launch_order(self, row):
        return sorted(row, key=lambda entry: self.order.index(entry.job))

    def steps_5_and_6(self, row):
        if self.makes("stage3-in-launch-order"):
            row = self.in_launch_order(row)
        if self.makes("stage3-by-shortest-gamma"):
            row = sorted(row, key=lambda entry: self.gamma[entry.job])
        if self.makes("stage3-backwards"):
            row = row[::-1]

        L = self.jobs_under(row)
        U = []
        free = 0
        for k, entry in enumerate(row):
            end = self.stage3_start(k, entry.finish, free) + self.stage3_duration(k, L)
            free = self.written("U", k, end, free)
            U.append(free)
        return U

    def stage3_start(self, k, ready, free):
        if k == 0 or self.makes("no-queue", "step 6", k):
            return ready
        if self.makes("no-idle", "step 6", k):
            return free
        if self.makes("min-for-max", "step 6", k):
            return min(ready, free)
        return max(ready, free)

    def stage3_duration(self, k, L):
        if self.makes("gamma-by-position", "step 6", k):
            return self.gamma[k + 1]
        if self.makes("last-gamma-left-out") and k == self.n - 1:
            return 0
        if self.makes("gamma-of-previous-job") and k > 0:
            return self.gamma[L[k - 1]]
        if self.makes("beta-in-stage3"):
            return self.beta[L[k]]
        return self.gamma[L[k]]

    def papers(self, sort):
        """Yield the whole work, once for each order of ties that `sort(row)` offers."""
        yield from self.go_on(self.step_1(), [], sort)

    def go_on(self, row, rounds, sort):
        all_placed = len(row) == self.n
        if all_placed and self.makes("no-final-sort"):
            yield self.paper(row, [*rounds, row])
            return
        for ordered in sort(row):
            if all_placed and self.makes("sorted-descending"):
                falling = sorted(ordered, key=lambda entry: -entry.finish)
                yield self.paper(falling, [*rounds, falling])
            elif all_placed:
                yield self.paper(ordered, [*rounds, ordered])
            else:
                yield from self.go_on([*ordered, self.step_3(ordered)], [*rounds, ordered], sort)

    def paper(self, row, rounds):
        """Every row that a sheet can have, in the student's notation."""
        notation = self.habits.notation
        by_job = sorted(row, key=lambda entry: entry.job)
        if notation == "finish-in-launch-order":
            by_job = self.in_launch_order(row)
        finish = [entry.finish for entry in by_job]
        if notation == "start-times":
            finish = [entry.start for entry in by_job]
        processor = [entry.processor for entry in by_job]
        if notation == "processors-from-0":
            processor = [number - 1 for number in processor]
        U = self.steps_5_and_6(row)
        if notation == "u-by-job":
            U = [U[row.index(entry)] for entry in by_job]
        return {
            "A": plain(self.A),
            "finish": plain(finish),
            "processor": processor,
            "rounds": [self.v_and_l(ordered) for ordered in rounds],
            **self.v_and_l(row),
            "U": plain(U),
        }

    def v_and_l(self, row):
        L = self.jobs_under(row)
        if self.habits.notation == "l-holds-processors":
            L = [entry.processor for entry in row]
        if self.habits.notation == "l-holds-positions":
            L = [self.order.index(job) + 1 for job in L]
        return {"V": plain(entry.finish for entry in row), "L": L}


def swap_digits(time):
    """12.5 becomes 21.5. A time that has not two digits before the point stays as it is."""
    if not 10 <= time < 100:
        return time
    tens, units = divmod(int(time), 10)
    return 10 * units + tens + time % 1


def plain(times):
    """The times as one writes them: 7, not 7.0."""
    return [int(time) if time == int(time) else time for time in times]


# Ties


def sort_at_random(row, rng):
    return sorted(row, key=lambda entry: (entry.finish, rng.random()))


def sort_first_come(row, rng):
    return sorted(row, key=lambda entry: entry.finish)


def sort_by_selection(row, rng):
    row = list(row)
    for I in range(len(row) - 1):
        NMIN = min(range(I, len(row)), key=lambda J: row[J].finish)
        row[I], row[NMIN] = row[NMIN], row[I]
    return row


TIES = {"random": sort_at_random, "first-come": sort_first_come, "selection": sort_by_selection}


def work(instance, habits, rng, ties=None):
    """All that one simulated student writes. `ties` is a key of TIES, by default any."""
    sort = TIES[ties or rng.choice(list(TIES))]
    return next(Pupil(instance, habits).papers(lambda row: [sort(row, rng)]))


def could_write(instance, habits, sheet):
    """Whether these habits give this sheet under some order of ties.

    The sheet has no blanks, and the habits no notation. With FAULTLESS: whether the sheet is right.
    """
    pupil = Pupil(instance, habits)
    papers = pupil.papers(partial(orders_worth_trying, pupil, sheet))
    return any(only(paper, sheet) == sheet for paper in papers)


def orders_worth_trying(pupil, sheet, row):
    """The sorted orders of the row, less those that cannot lead to the sheet or add nothing."""
    if any(contradicts(sheet, entry) for entry in row):
        return []
    M = len(row)
    last_M = pupil.n - 1 if pupil.makes("no-final-sort") else pupil.n

    written_rows = [written["L"] for written in sheet.get("rounds", [])]
    if M == last_M and "L" in sheet:
        written_rows.append(sheet["L"][:M])
    for L in written_rows:
        if len(L) == M:
            place = {job: k for k, job in enumerate(L)}
            return [sorted(row, key=lambda entry: (entry.finish, place.get(entry.job, 0)))]

    if M == last_M:
        return every_order(row)
    # Nobody sees this round, so all that matters is which entry the next job follows.
    by_choice = {}
    for favourite in row:
        ordered = sorted(row, key=lambda entry: (entry.finish, entry != favourite))
        by_choice[pupil.step_2(ordered)] = ordered
    return by_choice.values()


def contradicts(sheet, entry):
    if "finish" in sheet and sheet["finish"][entry.job - 1] != entry.finish:
        return True
    if "processor" in sheet and sheet["processor"][entry.job - 1] != entry.processor:
        return True
    return "V" in sheet and entry.finish not in sheet["V"]


def every_order(row):
    ties = groupby(sorted(row), key=lambda entry: entry.finish)
    for parts in product(*(permutations(equals) for _, equals in ties)):
        yield list(chain.from_iterable(parts))


def is_right(instance, sheet):
    return could_write(instance, FAULTLESS, sheet)


# Instances, sheets and faults, drawn at random


def draw_instance(rng, n=None, m=None):
    """Small durations, so that ties are many. A quarter have halves, a third a shuffled order."""
    n = n or rng.randint(5, 10)
    m = m or rng.randint(2, 4)
    has_halves = rng.random() < 1 / 4

    def durations(longest):
        if has_halves:
            return plain(rng.randint(1, 2 * longest) / 2 for _ in range(n))
        return [rng.randint(1, longest) for _ in range(n)]

    order = list(range(1, n + 1))
    if rng.random() < 1 / 3:
        rng.shuffle(order)
    return Instance(
        m=m, alpha=durations(4), beta=durations(3 * m + 3), gamma=durations(5), order=order
    )


def only(paper, fields):
    return {field: paper[field] for field in fields}


def draw_sheet(instance, habits, rng):
    return only(work(instance, habits, rng), rng.choice(LAYOUTS))


def with_blanks(paper, rng):
    """Any of the rows and any of the rounds, with blanks, but at least one number."""
    share = rng.uniform(0, 0.6)

    def thinned(row):
        kept = rng.randrange(len(row))
        return [value if k == kept or rng.random() > share else None for k, value in enumerate(row)]

    sheet = {}
    for field in rng.sample(list(paper), rng.randint(1, len(paper))):
        if field == "rounds":
            rounds = [written for written in thinned(paper["rounds"]) if written is not None]
            sheet[field] = [{"V": thinned(one["V"]), "L": thinned(one["L"])} for one in rounds]
        else:
            sheet[field] = thinned(paper[field])
    return sheet


def ways_throughout(mistake_id):
    if mistake_id == "min-for-max":
        return [Mistake(mistake_id, place) for place in ("step 3", "step 6", None)]
    if mistake_id == "any-idle-processor":
        return [Mistake(mistake_id, way=which) for which in ("lowest-numbered", "last freed")]
    return [Mistake(mistake_id, way=way) for way in MISREADINGS.get(mistake_id, [None])]


def ways_once(mistake_id, instance):
    first = {"A": 0, "step 3": instance.m, "step 6": 1}
    return [
        Mistake(mistake_id, place, k)
        for place in FORMULAS.get(mistake_id, [])
        for k in range(first[place], instance.n)
    ]


def draw_slip(kind, instance, rng):
    if kind == "processor":
        return Slip(kind, rng.randrange(instance.m, instance.n), rng.randrange(instance.m - 1))
    sizes = [1, -1, 2, -2, 10, -10, "swapped digits", "neighbour"]
    if any(float(time) % 1 for time in (*instance.alpha, *instance.beta, *instance.gamma)):
        sizes += [0.5, -0.5]
    return Slip(kind, rng.randrange(instance.n), rng.choice(sizes))


def looks_like_known_mistake(instance, sheet):
    return any(
        could_write(instance, Habits(mistake), sheet)
        for mistake_id in (*KNOWN_MISTAKES, *MISREADINGS)
        for mistake in ways_throughout(mistake_id) + ways_once(mistake_id, instance)
    )


# The cases. A faulty one is drawn again and again until its fault shows.


def faultless(ties, rng):
    instance = draw_instance(rng)
    paper = work(instance, FAULTLESS, rng, ties)
    layout = rng.choice([*LAYOUTS, "any, with blanks"])
    sheet = with_blanks(paper, rng) if layout == "any, with blanks" else only(paper, layout)
    return Case(instance, sheet, ties)


def showing(kind, rng, draw_habits):
    while True:
        instance = draw_instance(rng)
        habits = draw_habits(instance)
        sheet = draw_sheet(instance, habits, rng)
        if not is_right(instance, sheet):
            return Case(instance, sheet, kind, habits)


def one_slip(kind, rng):
    return showing(kind, rng, lambda instance: Habits(slip=draw_slip(kind, instance, rng)))


def mistake_throughout(mistake_id, rng):
    return showing(mistake_id, rng, lambda _: Habits(rng.choice(ways_throughout(mistake_id))))


def mistake_once(mistake_id, rng):
    """Unless it changes the number at its own decision it changes none, and so does not show."""
    return showing(
        mistake_id, rng, lambda instance: Habits(rng.choice(ways_once(mistake_id, instance)))
    )


def mistake_beside_slip(mistake_id, rng):
    """The mistake would show by itself, and neither it nor the slip alone explains the sheet."""
    while True:
        alone = mistake_throughout(mistake_id, rng)
        instance = alone.instance
        slip = draw_slip(rng.choice(SLIPS), instance, rng)
        habits = replace(alone.habits, slip=slip)
        sheet = only(work(instance, habits, rng), alone.sheet)
        simpler = (FAULTLESS, alone.habits, Habits(slip=slip))
        if not any(could_write(instance, other, sheet) for other in simpler):
            return Case(instance, sheet, mistake_id, habits)


def unknown_mistake(mistake_id, rng):
    while True:
        case = mistake_throughout(mistake_id, rng)
        if not looks_like_known_mistake(case.instance, case.sheet):
            return case


def other_notation(notation, rng):
    return showing(notation, rng, lambda _: Habits(notation=notation))


def invented(kind, rng):
    while True:
        instance = draw_instance(rng)
        sheet = only(invented_paper(kind, instance, rng), rng.choice(LAYOUTS))
        if not is_right(instance, sheet):
            return Case(instance, sheet, kind)


def invented_paper(kind, instance, rng):
    if kind == "copied":
        return work(draw_instance(rng, instance.n, instance.m), FAULTLESS, rng)
    if kind == "finishes-worked-through":
        finishes = tuple(plausible_finishes(instance, rng))
        return work(instance, Habits(invented_finishes=finishes), rng)
    if kind == "plausible":
        return plausible_paper(instance, rng)
    return random_paper(instance, rng)


def rising(first, count, rng):
    return list(accumulate((rng.randint(1, 4) for _ in range(count - 1)), initial=first))


def plausible_finishes(instance, rng):
    """Times of about the right size, which rise on the whole, made without the durations."""
    return [time + rng.randint(1, 10) for time in rising(2, instance.n, rng)]


def plausible_paper(instance, rng):
    """Rows of the right shape, of which none is worked from another."""
    n, m = instance.n, instance.m

    def v_and_l(M):
        L = sorted(instance.order[:M], key=lambda job: instance.order.index(job) + 3 * rng.random())
        return {"V": rising(rng.randint(3, 9), M, rng), "L": L}

    last = v_and_l(n)
    return {
        "A": rising(rng.randint(1, 4), n, rng),
        "finish": plausible_finishes(instance, rng),
        "processor": [k + 1 if k < m else rng.randint(1, m) for k in range(n)],
        "rounds": [*(v_and_l(M) for M in range(m, n)), last],
        **last,
        "U": rising(rng.randint(6, 14), n, rng),
    }


def random_paper(instance, rng):
    n, m = instance.n, instance.m

    def times(count):
        return [rng.randint(1, 40) for _ in range(count)]

    def v_and_l(M):
        return {"V": times(M), "L": rng.sample(instance.order[:M], M)}

    last = v_and_l(n)
    return {
        "A": times(n),
        "finish": times(n),
        "processor": [rng.randint(1, m) for _ in range(n)],
        "rounds": [*(v_and_l(M) for M in range(m, n)), last],
        **last,
        "U": times(n),
    }
