"""Simulated students who make many errors, on instances of eight jobs and three processors."""

from dataclasses import replace
from itertools import accumulate
from random import Random

from tests import simulated_students as students
from tests.simulated_students import FAULTLESS, FULL, Case, Habits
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
