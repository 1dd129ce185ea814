"""pytest web/tests builds the site once. SITE names one that is built; SHOTS a folder for PNGs."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from playwright.sync_api import expect, sync_playwright

from web.tests.serving import OldHandler, chromium, serving

PROJECT = Path(__file__).resolve().parents[2]
SUB_PATH = "курс/flow shop"
LESSON = """\
title: A teacher's own
text: |
  ```yaml
  m: {m}
  ```
instance: Варіант 7.csv
tasks: [{predict: length, text: How long, hint: Add up.}]
"""


@pytest.fixture(scope="session")
def site(tmp_path_factory):
    """With a teacher's files, which are added after the build."""
    root = tmp_path_factory.mktemp("server")
    folder = root / SUB_PATH
    if built := os.environ.get("SITE"):
        shutil.copytree(built, folder)
    else:
        subprocess.run([sys.executable, PROJECT / "tools" / "build_site.py", folder], check=True)
    content = folder / "content"
    (content / "own.yaml").write_text(LESSON, encoding="utf-8")
    (content / "Варіант 7.csv").write_text("m;2\nα;β;γ\n2;5;1\n2;6;2\n3;1;3", encoding="utf-8")
    (content / "list.txt").write_text("own.yaml\r\nВаріант 7.csv\r\n", encoding="cp1251")
    return folder


@pytest.fixture(scope="session")
def address(site):
    with serving(site.parents[1], OldHandler) as root:
        yield f"{root}{SUB_PATH}/"


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as playwright:
        yield playwright


@pytest.fixture(scope="session")
def browser(playwright):
    with chromium(playwright) as browser:
        yield browser


class Student:
    def __init__(self, page):
        self.page = page
        self.screen = page.locator(".xterm-rows")

    def go_to(self, address):
        self.page.goto(address)
        self.waits_for_the_app()

    def reloads(self):
        self.page.wait_for_timeout(300)  # a hand is not quicker
        self.page.reload()
        self.waits_for_the_app()

    def waits_for_the_app(self):
        expect(self.page.locator("#cover")).to_be_hidden(timeout=60_000)

    def presses(self, keys):
        for key in keys.split():
            self.page.keyboard.press(key)

    def types(self, text):
        self.page.keyboard.type(text)

    def sees(self, text):
        expect(self.screen).to_contain_text(text, timeout=15_000)

    def place_of(self, text):
        """The middle of the text's first cell."""
        self.sees(text)
        rows = self.screen.locator("> div")
        lines = [line.replace("\xa0", " ") for line in rows.all_text_contents()]
        row = max(number for number, line in enumerate(lines) if text in line)
        box, columns = rows.nth(row).bounding_box(), self.page.evaluate("terminal.cols")
        x = (lines[row].index(text) + 0.5) * box["width"] / columns
        return box["x"] + x, box["y"] + box["height"] / 2

    def place_among_options(self, text):
        """From 1. The course shuffles them."""
        self.sees(text)
        lines = self.screen.locator("> div").all_text_contents()
        words = (" ".join(line.split()) for line in lines)
        return [line for line in words if line.startswith("· ")].index(f"· {text}") + 1

    def is_photographed(self, name):
        if folder := os.environ.get("SHOTS"):
            self.page.screenshot(path=Path(folder, f"{name}.png"))


@pytest.fixture
def new_student(browser):
    """Each has their own browser. None may ask another host, send anything, or meet an error."""
    contexts, requests, errors = [], [], []

    def make(**options):
        options = {"locale": "en-GB", "viewport": {"width": 1000, "height": 560}} | options
        options.setdefault("service_workers", "block")  # or they would pass by a test's routes
        context = browser.new_context(**options)
        context.grant_permissions(["clipboard-read", "clipboard-write"])
        context.on("request", requests.append)
        context.on("weberror", lambda error: errors.append(error.error))
        contexts.append(context)
        return Student(context.new_page())

    yield make
    for context in contexts:
        context.close()
    ours = ("http://127.0.0.1:", "file:", "blob:")
    assert all(request.url.startswith(ours) and request.method == "GET" for request in requests)
    assert not errors


@pytest.fixture
def student(new_student, address):
    student = new_student()
    student.go_to(address)
    return student
