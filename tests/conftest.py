import shlex
from collections import namedtuple

import pytest
from hypothesis import HealthCheck, settings

from tools.catalogues import compile_all
from tracer.cli.main import run
from tracer.language import set_language

Ran = namedtuple("Ran", "status out err")

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    database=None,
    suppress_health_check=[HealthCheck.too_slow, HealthCheck.function_scoped_fixture],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def new_user(tmp_path, monkeypatch):
    """Every test starts in English, with no saved data."""
    monkeypatch.setenv("TRACER_HOME", str(tmp_path / "home"))
    monkeypatch.setenv("TRACER_LANG", "en")
    set_language("en")


def pytest_configure(config):
    if not hasattr(config, "workerinput"):  # once, and not again in each parallel worker
        compile_all()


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
