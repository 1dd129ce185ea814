import pytest

from tests.shops import LAST_SORT
from tracer.checking.answer import Cell
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.lessons.attempts import ChoiceAttempt, OrderAttempt, SpotAttempt
from tracer.course.lessons.lesson import ChooseTask, Option, ReorderTask, SpotTask, TranslatedText
from tracer.course.practice.mistaken_sheets import sheet_with_mistake


def task(hints):
    return Timeline(LAST_SORT), TranslatedText({}), [TranslatedText({"": "a hint"})] * hints


@pytest.mark.parametrize(
    ("hints", "taken", "earned"), [(1, 0, 1), (1, 1, 0.5), (1, 2, 0.5), (3, 2, 0.5), (3, 3, 0)]
)
def test_a_hint_costs_half_and_the_worked_line_everything(hints, taken, earned):
    order = OrderAttempt(ReorderTask(*task(hints), Time(12), below=False))
    options = [Option(TranslatedText({}), right, TranslatedText({})) for right in (True, False)]
    choice = ChoiceAttempt(ChooseTask(*task(hints), None, options))
    for _hint in range(taken):
        order.hints.take()
        choice.hints.take()
    order.submit(Time(13))
    assert order.credit is None
    order.submit(Time(12))
    choice.choose(0)
    assert order.credit == choice.credit == earned


# Without the last sort: V = 7 10 8, L = 1 2 3 and U = 8 12 15, where 7 8 10, 1 3 2, 8 11 13 is due.
@pytest.mark.parametrize(
    ("picks", "reply", "earned"),
    [
        (["V 2"], "Found", 1),
        (["L 2"], "Found", 1),
        (["V 1", "V 2"], "Found", 0.5),
        (["V 1"] * 3, "is right", None),
        (["U 2"], "earlier", None),
        (["V 1", "U 2", "finish 2"], "It is V(2).", 0),
    ],
)
def test_spotting_the_first_wrong_entry(picks, reply, earned):
    sheet = sheet_with_mistake(LAST_SORT, "no-final-sort")
    attempt = SpotAttempt(SpotTask(*task(1), "no-final-sort", sheet))
    replies = [attempt.pick(Cell(pick[:-2], int(pick[-1]))) for pick in picks]
    assert reply in replies[-1] and attempt.credit == earned
