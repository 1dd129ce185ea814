"""python -m tests.benchmarks.lessons [attempts]: which simulated students pass the lessons."""

import sys
from random import Random
from statistics import mean

from tests import simulated_learners as learners
from tracer.course.lessons.catalogue import bundled_lessons

FIRST_SEED = 1000  # the draws were tuned on lower ones
SLIPPERS_PER_ATTEMPT = 4


def main(attempts=50):
    rng = Random(FIRST_SEED)
    for summary in bundled_lessons():
        if not (mistakes := learners.mistakes_taught_in(summary)):
            continue
        lessons = [summary.read(FIRST_SEED + number) for number in range(attempts)]
        print(f"{summary.id}: the share that fails, the share told of their own mistake, the score")
        for mistake in mistakes:
            records = [learners.with_mistake(lesson, mistake, rng) for lesson in lessons]
            fails = mean(not record.passed for record in records)
            told = mean(record.failed_by == mistake for record in records)
            score = mean(record.score for record in records)
            print(f"    {mistake:24} {fails:4.0%} {told:4.0%} {score:4.0%}")
        lessons *= SLIPPERS_PER_ATTEMPT
        records = [learners.with_a_slip_on_each_sheet(lesson, rng) for lesson in lessons]
        print(f"    {'a slip on each sheet':24} {mean(not each.passed for each in records):4.1%}")


if __name__ == "__main__":
    main(*map(int, sys.argv[1:]))
