"""Each built-in hint is obeyed by a reader who has only its words, and the state on screen."""

import re
from random import Random

import pytest

from tests.simulated_students import draw_instance
from tracer.core.timeline import Timeline
from tracer.course.practice.questions import build_question, question_points


def obey(question, shop, processors):
    hint, shown = question.hint, question.shown
    V = [float(time) for time in shown.V]
    named = [float(number) for number in re.findall(r"= (\d+(?:\.\d+)?)", hint)]
    for k, value in re.findall(r"V\((\d+)\) = (\d+(?:\.\d+)?)", hint):
        assert V[int(k) - 1] == float(value)
    if found := re.search(r"smallest number from position (\d+) on", hint):
        first = int(found[1]) - 1
        return V.index(min(V[first:]), first) + 1
    if found := re.search(r"first unused entry is V\((\d+)\)", hint):
        return processors[shown.L[int(found[1]) - 1] - 1]
    if found := re.search(r"Compare that with (?:U|V\((\d+)\)): the earlier one waits", hint):
        other = V[int(found[1]) - 1] if found[1] else float(shown.U)
        if named[0] == other:
            return 3
        return 1 if named[0] < other else 2
    durations = shop.beta if re.search("[Aa]dd β", hint) else shop.gamma
    job = int(re.search(r"[Jj]ob (\d+)", question.prompt)[1])
    return max(named) + float(durations[job - 1])


@pytest.mark.parametrize("seed", range(8))
def test_obeying_a_hint_gives_the_answer(seed):
    shop = draw_instance(Random(seed))
    timeline = Timeline(shop)
    for point in question_points(timeline):
        question = build_question(timeline, point)
        assert obey(question, shop, timeline.schedule.processor) == float(question.answer)
