"""The manual's examples are run, and must print what it says that they print."""

import doctest
import re
from pathlib import Path

import pytest

import tracer as package
from tracer.checking.mistakes.catalogue import MISTAKES_BY_ID
from tracer.cli.main import COMMANDS
from tracer.course.lessons.catalogue import bundled_lessons

PROJECT = Path(__file__).resolve().parent.parent
PAGES = {path.name: path for path in [*PROJECT.glob("*.md"), *PROJECT.glob("docs/*.md")]}
TEXTS = {name: path.read_text(encoding="utf-8") for name, path in PAGES.items()}


@pytest.mark.parametrize(
    "page", sorted(name for name, text in TEXTS.items() if "```console" in text)
)
def test_commands(page, tracer, folder):
    for name, content in re.findall(r"(?s)<!-- save as (\S+) -->\n```\w+\n(.*?)```", TEXTS[page]):
        (folder / name).write_text(content, encoding="utf-8")
    for line, printed in re.findall(r"(?s)```console\n\$ tracer (.*?)\n(.*?)```", TEXTS[page]):
        _status, out, err = tracer(line)
        assert (err + out).replace("\\", "/") == printed


def test_the_three_forms_of_an_instance_agree(folder):
    for name, content in re.findall(
        r"(?s)<!-- save as (\S+) -->\n```\w+\n(.*?)```", TEXTS["files.md"]
    )[:3]:
        (folder / name).write_text(content, encoding="utf-8")
        assert package.schedule(package.load(name)).U == (8, 11, 13)


def test_the_python_examples():
    examples = doctest.DocTestParser().get_doctest(
        TEXTS["api.md"].replace("```", "\n"), {}, "api", None, 0
    )
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed


@pytest.mark.parametrize("page", sorted(PAGES))
def test_links_lead_somewhere(page):
    for target in re.findall(r"\]\((?!https:)([^)#]+)", TEXTS[page]):
        assert (PAGES[page].parent / target).exists(), target


def test_the_manual_covers_the_public_surface():
    assert all(f"`{name}(" in TEXTS["api.md"] for name in package.__all__)
    assert all(f"`tracer {name} " in TEXTS["usage.md"] for name in COMMANDS)
    lessons = {
        id: str(number)
        for number, lesson in enumerate(bundled_lessons(), 1)
        for id in lesson.treats
    }
    assert dict(re.findall(r"(?m)^\| `(\S+)` \|.*\| (\d+) \|$", TEXTS["checking.md"])) == lessons
    assert set(lessons) == set(MISTAKES_BY_ID)


def test_ci_runs_the_readmes_test_command():
    command = re.search(r"(?m)^python3 .*pytest.*", TEXTS["README.md"])[0]
    assert command in (PROJECT / ".ci" / "run").read_text(encoding="utf-8")
