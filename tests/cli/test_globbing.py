"""The arguments come as a Windows shell gives them: unexpanded."""

import pytest

from tracer.files.bundled import bundled_folder, examples


@pytest.fixture
def home(folder, monkeypatch):
    home = folder / "дом [1]"
    home.mkdir()
    (home / "mine.yaml").write_bytes(examples()["ties"].read_bytes())
    for variable in ("HOME", "USERPROFILE"):
        monkeypatch.setenv(variable, str(home))
    return home


def test_a_pattern_names_every_file_that_fits(tracer, folder):
    lesson = (bundled_folder("lessons") / "01-shop.yaml").read_bytes()
    for name in ("a.yaml", "b.yaml", "c.txt"):
        (folder / name).write_bytes(lesson)
    assert "2 lessons checked" in tracer("lint *.yaml").out


@pytest.mark.parametrize("file", ["~/mine.yaml", "~/*.yaml", "-- ~/min?.yaml", "'дом [1]/*'"])
def test_home_and_patterns(tracer, home, file):
    assert "U = 10" in tracer(f"solve {file}").out


def test_home_in_the_value_of_an_option(tracer, home):
    tracer("solve ties --out ~/a.txt --svg=~/a.svg")
    assert (home / "a.txt").is_file() and (home / "a.svg").is_file()


def test_an_output_is_never_a_pattern(tracer, folder):
    (folder / "notes.txt").write_bytes(b"mine")
    tracer("solve ties --out *.txt")
    assert (folder / "notes.txt").read_bytes() == b"mine"


def test_a_pattern_that_fits_nothing_is_named(tracer):
    status, _out, err = tracer("solve *.csv")
    assert status == 2 and err.startswith("*.csv: ")
