import pytest

from tests.shops import ARTICLE
from tracer.core.timeline import Timeline
from tracer.course.lessons.moments import find_typed_moment
from tracer.errors import InputError

TIMELINE = Timeline(ARTICLE)


@pytest.mark.parametrize(
    ("text", "label", "placed"),
    [
        ("job 8", "3", 8),
        ("J1", "1", 1),
        ("работа 10", "3", 10),
        ("шаг 5", "5", 10),
        ("2с", "2c", 5),
        ("step 4 for job 7", "4", 7),
        ("step 2e for job 9", "2e", 9),
        ("step 2 in sort 2", "2", 6),
        ("4", "1", 5),
        ("612", "6", 10),
    ],
)
def test_what_may_be_typed(text, label, placed):
    step = TIMELINE[find_typed_moment(TIMELINE, text)]
    assert (step.label, len(step.V)) == (label, placed)


@pytest.mark.parametrize("text", ["job 0", "job 11", "613", "step 7", "step 2a for job 2", ""])
def test_what_is_not_there_is_refused(text):
    with pytest.raises(InputError):
        find_typed_moment(TIMELINE, text)
