"""What users see, as text in tests/snapshots. `pytest tests/test_snapshots.py --renew` renews it.

A snapshot shows that something changed, not that it is right. So before you keep a new one, hold
its numbers to the article or to tests/student.py, and read its sentences.
"""

import re

import pytest

from tests.pages import text_of
from tests.simulation import launched, simulate
from tests.student import sheet_of
from tests.tui.driver import in_app, opened
from tracer import load
from tracer.language import set_language

_KEYS = {" ": "space", "\n": "enter", "↓": "down", "⌫": "backspace", "»": "@skip_task"}
JOB_8 = "gjob 8\n"
ALWAYS_FIRST = "\n10 4 13 14 21 18 20 16 18 20 "

# The tab to open on the article's example, and what to type there.
SCREENS = {
    "task": ("step", "⌫"),
    "step-first": ("step", ""),
    "step-sort": ("step", "g7\n"),
    "step-job-8": ("step", JOB_8),
    "step-end": ("step", "g612\n"),
    "step-durations": ("step", JOB_8 + "d"),
    "practice": ("practice", "10\n1\nh"),
    "check-empty": ("check", ""),
    "check": ("check", ALWAYS_FIRST),
    "check-chart": ("check", ALWAYS_FIRST + "1 2 3 4 5 2 2 2 c"),
    "optimize": ("optimize", ""),
    "lessons": ("lessons", ""),
    "lesson-opening": ("lessons", "\n"),
    "lesson-choose": ("lessons", "\n\n1\n"),
    "lesson-spot": ("lessons", "↓↓↓\n»»»»»"),
    "lesson-predict": ("lessons", "↓\n»»»h"),
    "lesson-watch": ("lessons", "↓\n\n\n"),
    "editor": ("step", "e"),
    "homework": ("step", "⌫↓\n2\n1.5\n"),
    "palette": ("step", ":chart"),
    "what-next": ("step", "g612\n\n\n"),
    "step-processor": ("step", JOB_8 + "⌫"),
    "step-summary": ("step", "g612\n\n"),
    "open": ("step", "o"),
    "help": ("step", "?"),
}
NARROW = (
    "task step-job-8 step-end practice check optimize lesson-choose lesson-watch editor".split()
)
SHOTS = [
    *((name, "en", (80, 24)) for name in SCREENS),
    *((name, "en", (40, 24)) for name in NARROW),
    *((name, "uk", (40, 24)) for name in ("step-job-8", "homework")),
    *((name, "ru", (80, 24)) for name in ("task", "step-job-8", "check", "optimize", "lessons")),
    *((name, "en", (120, 30)) for name in ("step-job-8", "check", "optimize", "lesson-watch")),
    *((name, "en", (160, 50)) for name in ("step-sort", "step-end")),
]


@pytest.mark.parametrize(("name", "language", "size"), SHOTS)
@in_app
async def test_screens(name, language, size, snapshot, folder):
    set_language(language)
    tab, typed = SCREENS[name]
    async with opened(load("article"), tab, size) as user:
        await user.press(" ".join(_KEYS.get(key, key) for key in typed))
        snapshot(f"{name}-{language}-{size[0]}x{size[1]}", user.sees)


@pytest.mark.parametrize(
    ("name", "line"),
    [
        ("trace-by-line", "trace ties --detail line"),
        ("trace-by-step", "trace three-jobs"),
        ("solve", "solve article"),
        ("solve-with-names", "solve garage"),
        ("marked-sheet", "check article article-mistaken"),
        ("blank-sheet", "check three-jobs --blank"),
    ],
)
def test_commands(name, line, tracer, snapshot):
    snapshot(name, tracer(line).out)


@pytest.fixture
def variant(tracer, folder):
    (folder / "roster.txt").write_text("Student A", encoding="utf-8")
    tracer("assign roster.txt --out class")
    return load(next(folder.glob("class/handouts/*.yaml")))


@pytest.mark.parametrize("page", ["worksheets", "key"])
def test_pages(page, variant, folder, snapshot):
    snapshot(page, text_of(folder / "class" / f"{page}.html"))


def test_the_key_has_the_numbers_of_the_independent_models(variant, folder):
    key, sheet = text_of(folder / "class" / "key.html"), sheet_of(variant)
    for row in ("finish", "processor", "V", "L", "U"):
        assert " | ".join([f"| {row}", *map(str, sheet[row])]) in key.split("\n")
    bars = {(int(job), int(end)) for job, end in re.findall(r"bar (\d+) : \d+ – (\d+)", key)}
    ends = simulate(variant.m, launched(variant))
    assert bars == {(job, end) for job, three in enumerate(ends, 1) for end in three}
