"""Start the interactive app from a command."""

from __future__ import annotations

import gc
import io
import os
import signal
import sys
from typing import TYPE_CHECKING

from tracer.cli.printing import has_terminal
from tracer.errors import InputError
from tracer.language import _

if TYPE_CHECKING:
    from tracer.course.lessons.catalogue import LessonSummary
    from tracer.work.files import Opened


def can_run_app(after_stdin: bool = False) -> bool:
    """Without a terminal the app would spin. If stdin was a pipe, reopen it on the terminal."""
    if not has_terminal() or sys.stdin is None:
        return False
    if after_stdin and not sys.stdin.isatty() and sys.platform != "win32":
        try:
            terminal = os.open(os.ttyname(sys.stdout.fileno()), os.O_RDWR)
            os.dup2(terminal, sys.stdin.fileno())
        except OSError:
            return False
    return sys.stdin.isatty()


def require_terminal(after_stdin: bool = False) -> None:
    if not can_run_app(after_stdin):
        raise InputError(_("This command is interactive. Run it in a terminal, with no pipe."))


def run_app(
    opened: Opened,
    tab: str,
    lessons: list[LessonSummary] | None = None,
    lesson: LessonSummary | None = None,
) -> int:
    # Textual reads UTF-8 whatever the locale, so it should write it too.
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="replace")
    # Loading Textual makes many objects and no garbage. Not scanning them, now or later, brings
    # the first frame sooner and avoids collector pauses while a key is held.
    gc.disable()
    from tracer.tui.app import TracerApp

    app = TracerApp(opened, tab, lessons, lesson)
    gc.freeze()
    gc.enable()
    for name in ("SIGTERM", "SIGHUP", "SIGBREAK"):  # each system lacks one
        if hasattr(signal, name):
            signal.signal(getattr(signal, name), lambda *_frame: app.call_later(app.stop))
    app.run()
    return app.return_code or 0
