"""What only a real process in a real terminal can show."""

import signal
import sys

import pytest

from tests.benchmarks.shops import balanced
from tracer.files.bundled import examples
from tracer.files.instances import dump_instance

if sys.platform != "linux":
    pytest.skip("these use Linux's pseudo-terminals", allow_module_level=True)

from tests.terminal import Terminal

TRACER = [sys.executable, "-m", "tracer"]


def test_the_app_works_on_a_piped_instance_and_in_an_ascii_locale(monkeypatch):
    monkeypatch.setenv("PYTHONIOENCODING", "ascii")
    with (
        examples()["three-jobs"].open("rb") as piped,
        Terminal([*TRACER, "step", "-"], piped) as terminal,
    ):
        terminal.seconds_until("Three jobs")
        terminal.send("\x1b[F")
        terminal.seconds_until("Schedule length U = 13")
        terminal.send("\x03")
        terminal.read_for(0.2)
        assert terminal.process.wait(30) == 0


def test_ctrl_c_gives_the_best_order_so_far(folder):
    (folder / "hard.yaml").write_text(dump_instance(balanced(20, 10, 1)), encoding="utf-8")
    with Terminal([*TRACER, "optimize", "hard.yaml", "--time-limit", "600"]) as terminal:
        terminal.seconds_until("Best so far")
        terminal.process.send_signal(signal.SIGINT)
        terminal.seconds_until("Not proved optimal")
        assert terminal.process.wait(30) == 0
