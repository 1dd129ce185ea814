"""What each command hands to the app. A stand-in takes the app's place."""

import io
import sys

import pytest

from tracer.cli import launch_app
from tracer.course.lessons.progress import LessonRecord, Progress
from tracer.files.bundled import examples
from tracer.work.session import START_PAGE


@pytest.fixture
def opened(tracer, monkeypatch):
    """Runs a command as if in a terminal, and gives the work and tab that the app would get."""
    calls = []
    monkeypatch.setattr(launch_app, "has_terminal", lambda: True)
    monkeypatch.setattr(sys.stdin, "isatty", lambda: True)
    for command in ("step", "learn", "practice"):
        monkeypatch.setattr(f"tracer.cli.{command}.run_app", lambda *call: calls.append(call))

    def run(line):
        tracer(line)
        return (calls[-1][0].session, *calls.pop()[1:]) if calls else (None, None)

    return run


@pytest.mark.parametrize(
    ("option", "n", "index"),
    [("", 5, START_PAGE), ("-m 2", 10, START_PAGE), ("--at 0", 10, 0), ("--at 612", 10, 612)],
)
def test_a_step_with_no_instance_is_the_articles(opened, option, n, index):
    session, tab = opened(f"step {option}")
    assert (session.instance.n, session.place.step, tab) == (n, index, "step")


def test_practice_takes_a_file_or_makes_an_instance(opened):
    assert opened("practice three-jobs")[0].instance.beta == (5, 6, 1)
    session, tab = opened("practice -m 2")
    assert (session.instance.m, tab) == (2, "practice")


def test_learn_opens_the_lesson_named(opened):
    _session, tab, _lessons, lesson = opened("learn 3")
    assert (lesson.id, tab) == ("03-sorting", "lessons")


@pytest.mark.parametrize("line", ["learn --list", "learn --json", "step --at 613"])
def test_a_list_or_a_bad_call_opens_nothing(opened, line):
    assert opened(line) == (None, None)


@pytest.mark.parametrize("line", ["step", "learn", "practice"])
def test_the_app_needs_a_keyboard_too(opened, monkeypatch, line):
    monkeypatch.setattr(sys.stdin, "isatty", lambda: False)
    assert opened(line) == (None, None)


def test_without_a_terminal_learn_lists_what_is_done(tracer):
    Progress().save("02-running-sum", LessonRecord(True, 0.75))
    _status, out, err = tracer("learn")
    (done,) = [line for line in out.splitlines() if "✓" in line]
    assert "02-running-sum" in done and done.endswith("75%") and "need a terminal" in err
    assert "progress.old-1.json" in tracer("learn --reset").out
    assert "no progress" in tracer("learn --reset").out


def test_a_faulty_lesson_is_listed_but_not_opened(tracer, folder):
    (folder / "a.yaml").write_bytes(b"title: Mine\ninstance: ties\ntasks: [sing: a]")
    assert "Mine" in tracer("learn a.yaml --list").out
    assert "Unknown key" in tracer("learn a.yaml").err


@pytest.mark.parametrize("command", ["step", "practice"])
@pytest.mark.parametrize(("file", "piped"), [("-", True), ("ties", False)])
def test_only_a_piped_instance_asks_for_the_keyboard(tracer, monkeypatch, command, file, piped):
    asked = []

    def can_run_app(after_stdin):
        asked.append(after_stdin)
        return False

    monkeypatch.setattr(launch_app, "can_run_app", can_run_app)
    monkeypatch.setattr("tracer.cli.step.can_run_app", can_run_app)
    data = io.BytesIO(examples()["ties"].read_bytes())
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(data, encoding="utf-8"))
    tracer(f"{command} {file}")
    assert asked == [piped]
