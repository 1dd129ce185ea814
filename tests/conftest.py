import gc
import random
import shlex
from collections import defaultdict, namedtuple
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

from tests import effort
from tests.shortcuts import take_shortcuts
from tools.catalogues import compile_all
from tracer.cli.main import run
from tracer.course.lessons import lesson_file
from tracer.language import set_language

Ran = namedtuple("Ran", "status out err")
FEW_CASES = 3
SNAPSHOTS = Path(__file__).parent / "snapshots"


@pytest.fixture(autouse=True)
def new_user(tmp_path, monkeypatch):
    """Every test starts in English, with no saved data."""
    monkeypatch.setenv("TRACER_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("TRACER_LANG", "en")
    monkeypatch.delenv("TRACER_PLAIN", raising=False)
    set_language("en")
    monkeypatch.setattr(lesson_file, "_LINT_SEEDS", effort.scaled(lesson_file._LINT_SEEDS))
    random.seed(0)  # lessons and Practice draw their numbers from it


def pytest_addoption(parser):
    parser.addoption("--renew", action="store_true", help="write the snapshots again")
    parser.addoption("--slow", action="store_true", help="run the slow tests, and the rest in full")


def pytest_configure(config):
    effort.in_full = config.getoption("--slow")
    settings.register_profile(
        "seeded",
        max_examples=100 if effort.in_full else 40,
        derandomize=True,
        deadline=None,
        database=None,
        suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
    )
    settings.load_profile("seeded")
    if not effort.in_full:
        take_shortcuts()
    if not hasattr(config, "workerinput"):  # once, and not again in each parallel worker
        compile_all()


def mark_repeated_app_tests_slow(items):
    """Each case starts the app anew, so a quick run has half of the cases of a long list."""
    cases = defaultdict(list)
    for item in items:
        if getattr(item.function, "starts_the_app", False) and not item.get_closest_marker("slow"):
            cases[item.function].append(item)
    for group in cases.values():
        for item in group[1::2] if len(group) > FEW_CASES else []:
            item.add_marker(pytest.mark.slow)


def pytest_collection_modifyitems(config, items):
    if not effort.in_full:
        mark_repeated_app_tests_slow(items)
        config.hook.pytest_deselected(items=[i for i in items if i.get_closest_marker("slow")])
        items[:] = [item for item in items if not item.get_closest_marker("slow")]


def pytest_collection_finish():
    # The modules and the tests live to the end, so the garbage collector need not look at them.
    gc.collect()
    gc.freeze()
    gc.set_threshold(200_000)


@pytest.fixture
def folder(tmp_path, monkeypatch):
    """An empty working folder."""
    (tmp_path / "work").mkdir()
    monkeypatch.chdir(tmp_path / "work")
    return tmp_path / "work"


@pytest.fixture
def tracer(folder, capsys):
    """Runs a command line, and gives its status, output and errors."""

    def call(line):
        status = run(shlex.split(line))
        return Ran(status, *capsys.readouterr())

    return call


@pytest.fixture
def snapshot(request):
    """Holds a text to the file of that name in tests/snapshots."""

    def compare(name, text):
        path = SNAPSHOTS / f"{name}.txt"
        text = "\n".join(line.rstrip() for line in text.rstrip().split("\n")) + "\n"
        if request.config.getoption("--renew"):
            path.write_text(text, encoding="utf-8", newline="\n")
        assert text == path.read_text(encoding="utf-8"), (
            "if the change is meant: pytest --slow --renew"
        )

    return compare


@pytest.fixture
def storage_fails(folder, monkeypatch):
    """The user's folder cannot be made, so the app asks before it drops any work."""
    (folder.parent / "a-file").touch()
    monkeypatch.setenv("TRACER_HOME", str(folder.parent / "a-file" / "home"))
