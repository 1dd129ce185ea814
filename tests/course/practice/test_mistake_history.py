import json

import pytest

from tracer.checking.answer import Cell
from tracer.checking.feedback.causes import Cause
from tracer.course.practice.mistake_history import MistakeHistory
from tracer.errors import InputError


def cause(id, certain=True):
    return Cause(id, certain, Cell("U", 1))


@pytest.fixture
def path():
    path = MistakeHistory().path
    path.parent.mkdir()
    return path


def test_three_clean_tries_master_a_mistake_and_making_it_again_starts_anew():
    history = MistakeHistory()
    history.record_mistakes([cause("no-idle")])
    tries = [history.record_clean_try(["no-idle", "no-queue"]) for _try in range(4)]
    assert tries == [[], [], ["no-idle"], []]
    assert MistakeHistory().statuses() == {"no-idle": (True, 3)} and not history.unmastered()
    history.record_mistakes([cause("no-idle", certain=False)])
    assert MistakeHistory().statuses() == {"no-idle": (True, 0)}


def test_certain_mistakes_come_first_then_the_latest_and_a_notation_never():
    history = MistakeHistory()
    for made in ("no-idle", "no-queue", "start-times"):
        history.record_mistakes([cause(made)])
    history.record_mistakes([cause("min-for-max", False), cause("round-robin", False)])
    assert MistakeHistory().unmastered() == ["no-queue", "no-idle", "min-for-max", "round-robin"]


def test_two_apps_add_up_and_keep_a_mistake_that_they_do_not_know(path):
    unknown = {"later": {"certain": True, "clean_tries": 1}}
    path.write_text(json.dumps({"format": 1, "mistakes": unknown}), encoding="utf-8")
    one, other = MistakeHistory(), MistakeHistory()
    assert one.statuses() == other.statuses() == {}
    one.record_mistakes([cause("no-idle")])
    other.record_mistakes([cause("no-queue")])
    one.record_clean_try(["no-idle"])
    other.record_clean_try(["no-idle"])
    assert json.loads(path.read_text("utf-8")) == {
        "format": 1,
        "mistakes": {
            **unknown,
            "no-idle": {"certain": True, "clean_tries": 2},
            "no-queue": {"certain": True, "clean_tries": 0},
        },
    }


@pytest.mark.parametrize(
    "text",
    ["", "[]", '{"format": 1, "mistakes": {"no-idle": {"certain": true, "clean_tries": "2"}}}'],
)
def test_a_damaged_file_is_kept_aside(path, text):
    path.write_text(text, encoding="utf-8")
    history = MistakeHistory()
    assert history.statuses() == {} and "damaged" in history.take_messages()[0]
    (kept,) = path.parent.glob("mistakes.damaged*")
    assert kept.read_text("utf-8") == text


def test_a_newer_file_is_left_alone_and_that_is_said_once(path):
    path.write_text('{"format": 2}', encoding="utf-8")
    history = MistakeHistory()
    history.record_mistakes([cause("no-idle")])
    (message,) = history.take_messages()
    history.record_clean_try(["no-idle"])
    assert "newer version" in message and not history.take_messages()
    with pytest.raises(InputError, match="newer version"):
        history.reset()
    assert path.read_text("utf-8") == '{"format": 2}'
    assert history.statuses() == {"no-idle": (True, 1)}


def test_what_could_not_be_saved_is_saved_later(path):
    path.mkdir()
    history = MistakeHistory()
    history.record_mistakes([cause("no-idle")])
    assert "not being saved" in history.take_messages()[0]
    path.rmdir()
    history.record_clean_try(["no-idle"])
    assert MistakeHistory().statuses() == {"no-idle": (True, 1)}


def test_a_reset_keeps_the_old_file():
    assert MistakeHistory().reset() is None
    MistakeHistory().record_mistakes([cause("no-idle")])
    assert "no-idle" in MistakeHistory().reset().read_text("utf-8")
    assert MistakeHistory().statuses() == {}
