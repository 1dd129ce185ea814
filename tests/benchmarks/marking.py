"""python -m tests.benchmarks.marking [seed] [count]: how the checker marks simulated students."""

import argparse
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from random import Random
from statistics import median
from typing import NamedTuple

from tests import simulated_students as students
from tests import weak_students
from tracer import check

SEED = 101  # the costs and the credit were tuned on other seeds
SHEETS_PER_ROW = 1000


class Outcome(NamedTuple):
    case: students.Case
    report: object
    counted: float  # whether the row's title is true of this sheet, or else its score
    milliseconds: float


@dataclass(frozen=True)
class Row:
    """A line of the benchmark. Its target is `at_least`, `under` or `at_most`, if it has one."""

    title: str
    draw: Callable
    kinds: Sequence[str]
    counts: Callable
    at_least: float | None = None
    under: float | None = None
    at_most: float | None = None
    is_harm: bool = False  # the fewer sheets it counts, the better
    is_mean: bool = False  # it gives a mean score in place of a share of the sheets

    def cases(self, seed, count):
        """The kinds take turns. A smaller count gives the first cases of a larger one."""
        for number in range(count):
            kind = self.kinds[number % len(self.kinds)]
            yield self.draw(kind, Random(f"{seed} {self.draw.__name__} {number}"))

    def run(self, seed, count):
        outcomes = []
        for case in self.cases(seed, count):
            started = time.perf_counter()
            try:
                report = check(case.instance, case.sheet)
            except Exception as error:
                raise RuntimeError(f"The checker failed on {case}") from error
            milliseconds = 1000 * (time.perf_counter() - started)
            outcomes.append(Outcome(case, report, self.counts(case, report), milliseconds))
        return Result(self, outcomes)


@dataclass(frozen=True)
class Result:
    row: Row
    outcomes: list[Outcome]

    @property
    def count(self):
        return sum(outcome.counted for outcome in self.outcomes)

    @property
    def share(self):
        return self.count / len(self.outcomes)

    @property
    def meets_target(self):
        if self.row.at_least is not None:
            return self.share >= self.row.at_least
        if self.row.under is not None:
            return self.share < self.row.under
        if self.row.at_most is not None:
            return self.share <= self.row.at_most
        return True

    @property
    def failures(self):
        if self.row.is_harm:
            return [outcome for outcome in self.outcomes if outcome.counted]
        return [outcome for outcome in self.outcomes if not outcome.counted]

    def by_kind(self):
        groups = {}
        for outcome in self.outcomes:
            groups.setdefault(outcome.case.kind, []).append(outcome)
        return {kind: Result(self.row, outcomes) for kind, outcomes in groups.items()}


def entries_marked(verdict, report):
    return sum(entry.verdict == verdict for entry in report.entries)


def loses_nothing(case, report):
    if report.mistakes or report.causes or report.score != 1:
        return False
    return all(entry.verdict in ("right", "blank") for entry in report.entries)


def costs_one_entry(case, report):
    return entries_marked("wrong", report) == 1


def names_the_mistake(case, report):
    return case.kind in report.mistakes


def names_the_notation_for_one_entry(case, report):
    named = [*report.mistakes, *(cause.id for cause in report.causes)]
    return case.kind in named and costs_one_entry(case, report)


def is_certain_of_a_false_cause(case, report):
    """Every cause is false but the mistake that the student made."""
    true_cause = case.habits.mistake.id if case.habits.mistake else None
    return any(cause.certain and cause.id != true_cause for cause in report.causes)


def score(case, report):
    return report.score


def keeps_85_percent(case, report):
    return report.score >= 0.85


def keeps_90_percent(case, report):
    return report.score >= 0.9


def loses_carried_credit(case, report):
    return report.is_trivial


def crosses_a_right_pair(case, report):
    """An entry of V is marked wrong, though it is the true finish of the job under it."""
    finish = students.work(case.instance, students.FAULTLESS, Random(0))["finish"]
    wrong = [entry for entry in report.entries if (entry.field, entry.verdict) == ("V", "wrong")]
    pairs = list(zip(case.sheet["V"], case.sheet["L"], strict=True))
    crossed = [pairs[entry.position - 1] for entry in wrong]
    return any(time == finish[job - 1] for time, job in crossed)


def only_guesses_at_a_plain_habit(case, report):
    """The true cause is offered, with no rival but a broader one, for five entries or more."""
    if set(report.mistakes) - {"min-for-max"} != {case.kind} or report.causes[0].certain:
        return False
    return any(finding.cause and len(finding.cells) >= 5 for finding in report.findings)


def loses_by_a_correction(case, report):
    """One of the wrong entries, taken at random, is put right. The rest stay as they were."""
    wrong = [entry for entry in report.entries if entry.verdict == "wrong"]
    entry = Random(str(case.sheet)).choice(wrong)
    row = list(case.sheet[entry.field])
    row[entry.position - 1] = entry.expected
    return check(case.instance, case.sheet | {entry.field: row}).score < report.score


def doubts_the_variant(case, report):
    return any(finding.doubts_variant for finding in report.findings)


def known_mistake(mistake_id, rng):
    """Made in any of the ways that the rows on naming it measure."""
    ways = [students.mistake_throughout, students.mistake_beside_slip]
    if mistake_id in students.FORMULAS:
        ways.append(students.mistake_once)
    return rng.choice(ways)(mistake_id, rng)


ROWS = {
    "faultless": Row(
        "A faultless sheet loses nothing",
        students.faultless,
        tuple(students.TIES),
        loses_nothing,
        at_least=1,
    ),
    "slip": Row(
        "One slip costs exactly one wrong entry",
        students.one_slip,
        students.SLIPS,
        costs_one_entry,
        at_least=0.95,
    ),
    "throughout": Row(
        "A known mistake is named: made throughout",
        students.mistake_throughout,
        students.KNOWN_MISTAKES,
        names_the_mistake,
        at_least=0.98,
    ),
    "once": Row(
        "A known mistake is named: a formula misused once",
        students.mistake_once,
        tuple(students.FORMULAS),
        names_the_mistake,
        at_least=0.9,
    ),
    "beside-slip": Row(
        "A known mistake is named: throughout, beside a slip",
        students.mistake_beside_slip,
        students.KNOWN_MISTAKES,
        names_the_mistake,
        at_least=0.9,
    ),
    "notation": Row(
        "A notation is named and costs exactly one entry",
        students.other_notation,
        students.NOTATIONS,
        names_the_notation_for_one_entry,
    ),
    "false-on-slip": Row(
        "A false cause is certain: on a slip",
        students.one_slip,
        students.SLIPS,
        is_certain_of_a_false_cause,
        under=0.01,
        is_harm=True,
    ),
    "false-on-unknown": Row(
        "A false cause is certain: on an unknown mistake",
        students.unknown_mistake,
        students.UNKNOWN_MISTAKES,
        is_certain_of_a_false_cause,
        under=0.05,
        is_harm=True,
    ),
    "false-on-known": Row(
        "A false cause is certain: on a known mistake",
        known_mistake,
        students.KNOWN_MISTAKES,
        is_certain_of_a_false_cause,
        is_harm=True,
    ),
    "invented": Row(
        "The score of invented or copied numbers",
        students.invented,
        students.INVENTIONS,
        score,
        is_harm=True,
        is_mean=True,
    ),
    "four-slips": Row(
        "Four slips keep 85%",
        weak_students.four_slips,
        weak_students.INSTANCE_KINDS,
        keeps_85_percent,
        at_least=0.95,
    ),
    "five-slips": Row(
        "The score with five slips",
        weak_students.five_slips,
        weak_students.INSTANCE_KINDS,
        score,
        at_least=0.8,
        is_mean=True,
    ),
    "correction": Row(
        "A correction lowers the score: on a full sheet",
        weak_students.few_slips,
        weak_students.INSTANCE_KINDS,
        loses_by_a_correction,
        under=0.02,
        is_harm=True,
    ),
    "correction-in-v-l-u": Row(
        "A correction lowers the score: with only V, L and U",
        weak_students.few_slips_in_v_l_u,
        weak_students.INSTANCE_KINDS,
        loses_by_a_correction,
        under=0.02,
        is_harm=True,
    ),
    "right-pair": Row(
        "A right pair of V and L is crossed",
        weak_students.few_slips_in_v_l_u,
        weak_students.INSTANCE_KINDS,
        crosses_a_right_pair,
        at_most=0,
        is_harm=True,
    ),
    "guess": Row(
        "A habit with five entries is only a guess",
        students.mistake_throughout,
        students.KNOWN_MISTAKES,
        only_guesses_at_a_plain_habit,
        under=0.01,
        is_harm=True,
    ),
    "misreading": Row(
        "A misreading is named",
        weak_students.any_misreading,
        tuple(students.MISREADINGS),
        names_the_mistake,
        at_least=0.9,
    ),
    "misreading-score": Row(
        "A misreading that leaves decisions keeps 90%",
        weak_students.misreading_with_decisions,
        tuple(students.MISREADINGS),
        keeps_90_percent,
        at_least=0.95,
    ),
    "single-processor": Row(
        "The score with a single processor",
        weak_students.single_processor,
        ("wrong-m",),
        score,
        under=0.45,
        is_harm=True,
        is_mean=True,
    ),
    "huge-numbers": Row(
        "The score with huge invented numbers",
        weak_students.huge_numbers,
        weak_students.INSTANCE_KINDS,
        score,
        under=0.35,
        is_harm=True,
        is_mean=True,
    ),
    "honest": Row(
        "Carried credit is lost: one or two slips of any size",
        weak_students.one_or_two_slips,
        weak_students.INSTANCE_KINDS,
        loses_carried_credit,
        at_most=0,
        is_harm=True,
    ),
    "honest-four": Row(
        "Carried credit is lost: four slips",
        weak_students.four_slips,
        weak_students.INSTANCE_KINDS,
        loses_carried_credit,
        under=0.01,
        is_harm=True,
    ),
    "no-comparison": Row(
        "The score with no comparison made",
        weak_students.no_comparison,
        weak_students.INSTANCE_KINDS,
        score,
        under=0.65,
        is_harm=True,
        is_mean=True,
    ),
    "neighbour": Row(
        "The score of a neighbour's sheet",
        weak_students.neighbours_sheet,
        weak_students.INSTANCE_KINDS,
        score,
        under=0.3,
        is_harm=True,
        is_mean=True,
    ),
    "doubt": Row(
        "The variant is doubted: one slip, with only L and U",
        weak_students.one_slip_in_l_u,
        weak_students.INSTANCE_KINDS,
        doubts_the_variant,
        at_most=0,
        is_harm=True,
    ),
}


def target(row):
    if row.at_least == 1:
        return "target: always"
    if row.at_most == 0:
        return "target: never"
    if row.at_least is not None:
        return f"target: at least {row.at_least:.0%}"
    if row.under is not None:
        return f"target: under {row.under:.0%}"
    return "no target"


def figures(label, result):
    count = "mean" if result.row.is_mean else result.count
    return f"{label:<56} {count:>5} of {len(result.outcomes):<5} {result.share:>6.1%}"


def main(seed=SEED, sheets_per_row=SHEETS_PER_ROW, failures=0, names=tuple(ROWS)):
    """Print the named rows, each with the first `failures` of its failing cases."""
    print(f"Simulated students: seed {seed}, {sheets_per_row} sheets a row")
    times = []
    for name in names:
        row = ROWS[name]
        result = row.run(seed, sheets_per_row)
        missed = "" if result.meets_target else "  MISSED"
        print(f"\n{figures(row.title, result)}  {target(row)}{missed}")
        for kind, part in result.by_kind().items():
            print(figures(f"    {kind}", part))
        for outcome in result.failures[:failures]:
            print(outcome.case)
        times += [outcome.milliseconds for outcome in result.outcomes]

    times.sort()
    percentile_99 = times[int(0.99 * len(times))]
    print(
        f"\nMilliseconds a sheet: median {median(times):.1f}, 99th percentile {percentile_99:.1f}"
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("seed", nargs="?", type=int, default=SEED)
    parser.add_argument("count", nargs="?", type=int, default=SHEETS_PER_ROW, help="sheets a row")
    parser.add_argument("--failures", type=int, default=0, help="failing cases to list, a row")
    parser.add_argument("--rows", nargs="+", choices=ROWS, default=list(ROWS))
    options = parser.parse_args()
    if options.count < 1:
        parser.error(f"count must be at least 1, not {options.count}")
    main(options.seed, options.count, options.failures, options.rows)
