"""Generate random instances on which given mistakes lead to wrong answers."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from random import Random, getrandbits

from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.checking.mistakes.decisions import InstanceData
from tracer.checking.mistakes.replay import replay_sheet
from tracer.core.instance import Instance
from tracer.core.schedule import schedule
from tracer.core.time import Time
from tracer.course.practice.mistaken_sheets import is_detectable
from tracer.course.practice.random_instances import (
    MAX_RANDOM_PROCESSORS,
    make_instance,
    renumber_jobs,
)
from tracer.course.practice.tested_mistakes import mistakes_tested_on
from tracer.errors import InputError
from tracer.language import _

MAX_TARGETED_MISTAKES = 3  # how many mistakes one instance is drawn to test
_MAX_QUICK_M = 4
_QUICK_DRAWS, _SLOW_DRAWS = 40, 4
_MAX_DRAWS = 200
_MAX_MUTATIONS = 40
_MAX_EXAM_DRAWS = 20


def draw_instances(mistakes: Sequence[str], rng: Random, n: int, m: int) -> Iterator[Instance]:
    """Yield instances on which each mistake changes some entry, until the draws run out."""

    def count_hidden(instance: Instance) -> int:
        return sum(1 for mistake in mistakes if not is_detectable(instance, mistake))

    for _draw in range(_MAX_DRAWS):
        instance = make_instance(n, m, rng)
        if _needs_order(mistakes):
            instance = renumber_jobs(instance, sorted(instance.order, key=lambda _: rng.random()))
        if mutated := _mutate(instance, count_hidden, rng):
            yield mutated


def draw_exam_instances(mistakes: Sequence[str], rng: Random, n: int, m: int) -> Iterator[Instance]:
    """Yield instances on which every way of making each mistake changes some entry."""
    shown = [MISTAKES_BY_ID[id] for id in mistakes if MISTAKES_BY_ID[id].is_of_the_method]
    rules = [rule for mistake in shown for rule in mistake.rules]

    def count_hidden(instance: Instance) -> int:
        data = InstanceData.of(instance)
        right = replay_sheet(data).cells
        hidden = sum(1 for rule in rules if replay_sheet(data, rule).cells == right)
        if "any-idle-processor" in mistakes and not _passes_over_an_idle_processor(instance):
            hidden += 1
        return hidden

    for _draw in range(_MAX_EXAM_DRAWS):
        instance = make_instance(n, m, rng)
        if _needs_order(mistakes):
            instance = renumber_jobs(instance, rng.sample(instance.order, n))
        if mutated := _mutate(instance, count_hidden, rng):
            yield mutated


def _passes_over_an_idle_processor(instance: Instance) -> bool:
    """Whether some job does not get the idle processor with the lowest number."""
    free: dict[int, Time] = {}
    for operation in map(schedule(instance).placement, range(1, instance.n + 1)):
        lower = range(1, operation.processor)
        if any(free[number] <= operation.ready for number in lower) and len(free) == instance.m:
            return True
        free[operation.processor] = operation.end
    return False


def _needs_order(mistakes: Sequence[str]) -> bool:
    return any(MISTAKES_BY_ID[id].needs_order for id in mistakes)


def _mutate(
    instance: Instance, count_hidden: Callable[[Instance], int], rng: Random
) -> Instance | None:
    """Change one α or β at a time, keeping each change that hides no more of the mistakes."""
    hidden = count_hidden(instance)
    for _mutation in range(_MAX_MUTATIONS):
        if hidden == 0:
            return instance
        alpha, beta = list(instance.alpha), list(instance.beta)
        duration = Time(rng.randint(1, 9))
        column = rng.choice([alpha, beta])
        column[rng.randrange(instance.n)] = duration
        mutated = replace(instance, alpha=tuple(alpha), beta=tuple(beta))
        has_ties = len(set(schedule(mutated).V)) < instance.n
        if not has_ties and (hidden_now := count_hidden(mutated)) <= hidden:
            instance, hidden = mutated, hidden_now
    return None


def pick_best(
    draws: Iterable[Instance], checks: Callable[[Instance], list[bool]]
) -> Instance | None:
    """The first draw that passes all its checks, or else the best. Earlier checks matter more."""
    best = None
    best_passed: list[bool] = []
    for instance in draws:
        passed = checks(instance)
        if all(passed):
            return instance
        if passed > best_passed:
            best, best_passed = instance, passed
    return best


def draw_example_instance(mistake: str) -> Instance:
    """Draw a small instance on which some question of Practice tests this mistake."""
    return _pick_for_practice(draw_instances([mistake], _new_rng(), n=6, m=2), [mistake])


def draw_practice_instance(
    mistakes: Sequence[str], m: int | None = None, order: Sequence[int] | None = None
) -> Instance:
    """Draw an instance whose questions test these mistakes, giving priority to the first."""
    wanted, rng = list(mistakes[:MAX_TARGETED_MISTAKES]), _new_rng()
    m = 2 if m is None else m
    # A draw takes longer as m grows, and the student is waiting.
    count = _QUICK_DRAWS if m <= _MAX_QUICK_M else _SLOW_DRAWS

    def draw() -> Instance:
        instance = make_instance(len(order) if order else m + 4, m, rng)
        if order:
            return renumber_jobs(instance, order)
        if _needs_order(wanted):
            return renumber_jobs(instance, rng.sample(instance.order, instance.n))
        return instance

    return _pick_for_practice((draw() for _draw in range(count)), wanted)


def draw_similar_instance(instance: Instance, mistakes: Sequence[str] = ()) -> Instance:
    """Draw a practice instance with the same m, if the generator supports that m."""
    return draw_practice_instance(
        mistakes, instance.m if 2 <= instance.m <= MAX_RANDOM_PROCESSORS else None
    )


def _pick_for_practice(draws: Iterable[Instance], mistakes: list[str]) -> Instance:
    def checks(instance: Instance) -> list[bool]:
        tested = mistakes_tested_on(instance, mistakes)
        return [mistake in tested for mistake in mistakes]

    if found := pick_best(draws, checks):
        return replace(found, title=_("Practice"))
    raise InputError(_("No such variant was found. Choose other numbers of jobs and processors."))


def _new_rng() -> Random:
    """Seeded from the `random` module, so that one `random.seed` makes a test repeatable."""
    return Random(getrandbits(64))
