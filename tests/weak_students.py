"""Simulated students who make many errors, on instances of eight jobs and three processors."""

from dataclasses import replace
from itertools import accumulate
from random import Random

from tests import simulated_students as students
from tests.simulated_students import FAULTLESS, FULL, Case, Habits, Mistake
from tracer.course.practice.random_instances import make_instance

JOBS, PROCESSORS = 8, 3
INSTANCE_KINDS = ("a class's variant", "many ties")


def draw_instance(kind, rng):
    if kind == "many ties":
        return students.draw_instance(rng, JOBS, PROCESSORS)
    return make_instance(JOBS, PROCESSORS, rng)


def with_slips(count, fields, kind, rng):
    """The slips are in different numbers, and each one changes the sheet as it is added."""
    instance = draw_instance(kind, rng)
    ties_seed = rng.random()

    def sheet_of(habits):
        return students.only(students.work(instance, habits, Random(ties_seed)), fields)

    habits = Habits()
    while len(habits.more_slips) < count:
        slip = students.draw_slip(rng.choice(students.SLIPS), instance, rng)
        is_new = all((slip.kind, slip.k) != (other.kind, other.k) for other in habits.more_slips)
        more = replace(habits, more_slips=(*habits.more_slips, slip))
        sheet = sheet_of(more)
        if is_new and sheet != sheet_of(habits) and not students.is_right(instance, sheet):
            habits = more
    return Case(instance, sheet_of(habits), kind, habits)


def four_slips(kind, rng):
    return with_slips(4, FULL, kind, rng)


def five_slips(kind, rng):
    return with_slips(5, FULL, kind, rng)


def few_slips(kind, rng):
    return with_slips(rng.randint(1, 3), FULL, kind, rng)


def few_slips_in_v_l_u(kind, rng):
    return with_slips(rng.randint(1, 3), ("V", "L", "U"), kind, rng)


def one_slip_in_l_u(kind, rng):
    return with_slips(1, ("L", "U"), kind, rng)


def no_comparison(kind, rng):
    """A + β, the processors in turn, no sort, and V + γ."""
    instance = draw_instance(kind, rng)
    order = list(instance.order)
    A = accumulate(instance.alpha[job - 1] for job in order)
    V = [ready + instance.beta[job - 1] for ready, job in zip(A, order, strict=True)]
    places = [order.index(job) for job in sorted(order)]
    sheet = {
        "finish": [V[k] for k in places],
        "processor": [k % PROCESSORS + 1 for k in places],
        "V": V,
        "L": order,
        "U": [ready + instance.gamma[job - 1] for ready, job in zip(V, order, strict=True)],
    }
    return Case(instance, sheet, kind)


def neighbours_sheet(kind, rng):
    paper = students.work(draw_instance(kind, rng), FAULTLESS, rng)
    return Case(draw_instance(kind, rng), students.only(paper, FULL), kind)


def huge_numbers(kind, rng):
    """The first finishes and U(1) are invented, so large that all the rest is mere addition."""
    instance = draw_instance(kind, rng)
    *first, U1 = rng.choice([(900, 800, 100, 1000), (170, 171, 60, 172), (500, 400, 90, 600)])
    sheet = students.only(students.work(instance, Habits(invented_finishes=first), rng), FULL)
    durations = (instance.gamma[job - 1] for job in sheet["L"][1:])
    return Case(instance, sheet | {"U": list(accumulate(durations, initial=U1))}, kind)


def misreading(id, ways, rng):
    """On a full sheet, which it changes."""
    while True:
        instance = draw_instance(rng.choice(INSTANCE_KINDS), rng)
        if id == "order-inverted":
            instance = replace(instance, order=rng.sample(instance.order, JOBS))
        habits = Habits(Mistake(id, way=rng.choice(ways)))
        sheet = students.only(students.work(instance, habits, rng), FULL)
        if not students.is_right(instance, sheet):
            return Case(instance, sheet, id, habits)


def any_misreading(id, rng):
    return misreading(id, students.MISREADINGS[id], rng)


def single_processor(id, rng):
    return misreading(id, ["only one"], rng)


def misreading_with_decisions(id, rng):
    while True:
        case = any_misreading(id, rng)
        if makes_two_kinds_of_decision(case):
            return case


def makes_two_kinds_of_decision(case):
    sheet, pupil = case.sheet, students.Pupil(case.instance, case.habits)
    later = pupil.order[PROCESSORS:]
    starts = [sheet["finish"][job - 1] - pupil.beta[job] for job in later]
    waits = any(start > ready for start, ready in zip(starts, pupil.A[PROCESSORS:], strict=True))
    chooses = waits and len({sheet["processor"][job - 1] for job in later}) > 1
    gaps = [ready - free for ready, free in zip(sheet["V"][1:], sheet["U"], strict=False)]
    return [chooses, sheet["L"] != pupil.order, min(gaps) < 0 < max(gaps)].count(True) >= 2


def slips_of_any_size(count, kind, rng):
    """One of them may be huge, as with a digit too many."""
    instance = draw_instance(kind, rng)
    slips = [students.draw_slip(rng.choice(students.SLIPS), instance, rng) for _ in range(count)]
    if slips[0].kind != "processor":
        slips[0] = slips[0]._replace(size=rng.choice([slips[0].size, 20, 45, 90, 900]))
    habits = Habits(more_slips=tuple(slips))
    return Case(instance, students.only(students.work(instance, habits, rng), FULL), kind, habits)


def one_or_two_slips(kind, rng):
    return slips_of_any_size(rng.randint(1, 2), kind, rng)
