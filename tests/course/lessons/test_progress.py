import json
import subprocess
import sys

import pytest

from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.errors import InputError
from tracer.files.user_folder import data_folder


def with_file(content):
    data_folder().mkdir()
    (data_folder() / "progress.json").write_bytes(content)
    return Progress()


def test_a_later_try_never_lowers_a_score():
    Progress().save("a", LessonRecord(True, 0.9))
    Progress().save("a", LessonRecord(True, 0.4))
    Progress().save("a", LessonRecord(False, 0, task=2))
    assert Progress().record("a") == LessonRecord(True, 0.9, task=2)


def test_two_copies_at_once_lose_nothing():
    script = (
        "import sys; from tracer.course.lessons.progress import *; progress = Progress()\n"
        "for i in range(20): progress.save(sys.argv[1] + str(i), LessonRecord(True, 1))"
    )
    copies = [subprocess.Popen([sys.executable, "-c", script, name]) for name in "ab"]
    assert [copy.wait() for copy in copies] == [0, 0]
    assert len(Progress().records) == 40


@pytest.mark.parametrize(
    "content", [b"", b'{"format": 1, "less', b"[]", b'{"format": 1, "lessons": {"a": {"done": 3}}}']
)
def test_a_damaged_file_is_set_aside(content):
    progress = with_file(content)
    progress.save("a", LessonRecord(True, 1))
    assert "damaged" in progress.take_messages()[0]
    assert (data_folder() / "progress.damaged-1.json").read_bytes() == content
    assert Progress().record("a").done


def test_a_newer_file_is_left_alone():
    progress = with_file(b'{"format": 2}')
    progress.save("a", LessonRecord(True, 1))
    assert "newer" in progress.take_messages()[0]
    assert progress.path.read_bytes() == b'{"format": 2}' and progress.record("a").done


def test_what_could_not_be_saved_is_said_and_saved_later():
    data_folder().write_bytes(b"a file in the folder's place")
    progress = Progress()
    progress.save("a", LessonRecord(True, 1))
    assert "not being saved" in progress.take_messages()[0]
    data_folder().unlink()
    progress.save("b", LessonRecord(True, 1))
    assert set(Progress().records) == {"a", "b"}


def test_reset_keeps_the_old_file():
    Progress().save("a", LessonRecord(True, 1))
    assert b'"a"' in Progress().reset().read_bytes()
    assert Progress().records == {}


@pytest.mark.parametrize(
    "damage", [{"done": 1}, {"task": 1.5}, {"task": -1}, {"score": 2}, {"credits": {"0": -1}}]
)
def test_a_record_out_of_range_is_damage(damage):
    record = {"done": True, "score": 1, "task": 0, "credits": {}} | damage
    progress = with_file(json.dumps({"format": 1, "lessons": {"a": record}}).encode())
    assert progress.records == {} and "damaged" in progress.take_messages()[0]
    assert progress.take_messages() == []


def test_reset_leaves_a_newer_file_alone():
    progress = with_file(b'{"format": 2}')
    with pytest.raises(InputError, match="newer"):
        progress.reset()
    assert progress.path.exists()
