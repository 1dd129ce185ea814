"""What Textual, filelock and PyYAML do on their own, and must not do to a user."""

import asyncio
import errno
import sys
import threading

import pytest
import yaml
from textual import events

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.test_lessons import own_lesson
from tracer.course.lessons.progress import LessonRecord, Progress

not_on_windows = pytest.mark.skipif(sys.platform == "win32", reason="it needs fcntl or a pty")


@in_app
async def test_keys_and_live_reload_go_on_after_the_terminal_loses_its_focus(folder):
    async with own_lesson(folder, "sheet: [finish]\n  text: First") as user:
        await user.press("enter")
        user.app.post_message(events.AppBlur())
        path = folder / "mine.yaml"
        path.write_text(path.read_text("utf-8").replace("First", "Second"), "utf-8")
        await user.until(lambda: "Second" in user.sees)
        await user.press("7 enter")
        assert "7✓" in user.sees


@pytest.mark.slow
@not_on_windows
def test_a_byte_that_is_not_utf_8_is_answered_and_the_app_goes_on():
    import os

    from tests.terminal import Terminal

    with Terminal([sys.executable, "-m", "tracer"]) as terminal:
        terminal.seconds_until("? help")
        os.write(terminal.screen, b"\xff")
        assert terminal.seconds_until("not sent as UTF-8")
        terminal.send("\r")
        assert terminal.seconds_until("Step 1")


@in_app
async def test_a_click_on_a_widget_that_is_gone_but_still_drawn_does_nothing():
    async with opened(LAST_SORT) as user:
        await user.look()
        story = user.app.main.pane.story
        x, y = story.region.offset
        with user.app.batch_update():
            await story.remove()
            await user.app.on_event(events.MouseDown(None, x, y, 0, 0, 1, False, False, False))
        await user.press("f4 2 enter")
        assert "2✓" in user.sees


@in_app
async def test_a_double_click_on_a_notice_only_dismisses_it():
    async with opened(LAST_SORT) as user:
        await user.press("z")
        await user.look()
        await user.pilot.click(offset=(3, 22), times=2)
        await user.settle()
        assert user.app.is_running and "does nothing" not in user.sees


@in_app
async def test_timers_and_notices_hold_no_threads():
    """On Windows, Textual's own sleep would take one for each."""
    async with opened(LAST_SORT) as user:
        before = threading.active_count()
        for number in range(10):
            user.app.set_timer(60, print)
            user.app.notify(f"Warning {number}", severity="warning")
        await asyncio.sleep(0.05)
        assert threading.active_count() <= before
        assert sys.modules["textual.timer"].sleep is asyncio.sleep


@not_on_windows
@pytest.mark.parametrize("code", [errno.ENOLCK, errno.ENOSYS, errno.EOPNOTSUPP])
def test_a_disk_with_no_locks_keeps_progress_and_warns_a_teacher(code, monkeypatch, tracer, folder):
    def refuse(*_arguments):
        raise OSError(code, "no locks")

    monkeypatch.setattr("fcntl.flock", refuse)
    progress = Progress()
    progress.save("a", LessonRecord(True, 1))
    assert not progress.take_messages() and Progress().record("a").done
    (folder / "roster.txt").write_bytes(b"Student A")
    status, _out, err = tracer("assign roster.txt --out class")
    assert status == 0 and "no locks" in err


@pytest.mark.parametrize("text", ["title: " + "[" * 3000, "tasks:\n" + "- " * 3000 + "x"])
def test_lint_does_not_parse_again_what_is_too_deep(text, tracer, folder, monkeypatch):
    events_read, parse = [], yaml.parse
    monkeypatch.setattr(
        yaml, "parse", lambda *call: (events_read.append(e) or e for e in parse(*call))
    )
    (folder / "a.yaml").write_text(text + "]" * text.count("["), encoding="utf-8")
    status, out, err = tracer("lint a.yaml")
    assert status == 1 and "a.yaml" in out + err and len(events_read) < 1000
