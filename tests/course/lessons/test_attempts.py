import pytest

from tests.shops import LAST_SORT
from tracer.core.time import Time
from tracer.core.timeline import Timeline
from tracer.course.lessons.attempts import ChoiceAttempt, OrderAttempt
from tracer.course.lessons.lesson import Choose, Option, Reorder, Words

TASK = (Timeline(LAST_SORT), Words({}), Words({}))


@pytest.mark.parametrize(("hinted", "earned"), [(False, 1), (True, 0.5)])
def test_a_hint_costs_half(hinted, earned):
    order = OrderAttempt(Reorder(*TASK, Time(12), below=False), hinted=hinted)
    order.offer(Time(13))
    assert order.credit is None
    order.offer(Time(12))
    options = [Option(Words({}), right, Words({})) for right in (True, False)]
    choice = ChoiceAttempt(Choose(*TASK, None, options), hinted=hinted)
    choice.choose(0)
    assert order.credit == choice.credit == earned
