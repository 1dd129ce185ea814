"""The browser's app, with a list of messages for its page. web/tests has it in Chromium."""

import json
import re
import shutil
import subprocess
import sys
from base64 import b64encode
from contextlib import asynccontextmanager

import pytest
from browser.start import create_app
from browser.wording import IN_A_BROWSER, ON_A_PHONE

from tests.tui.driver import User, in_app
from tools.build_site import LEFT_OUT, PROJECT
from tools.catalogues import messages_in_source
from tracer.files.user_folder import data_folder
from tracer.language import REWORDED
from tracer.tui.keymap import find_handler
from tracer.work.store import read_records

THREE_JOBS = "alpha=2,2,3&beta=5,6,1&gamma=1,2,3&m=2"
pytestmark = pytest.mark.usefixtures("folder")


@pytest.fixture(autouse=True)
def _own_wording():
    yield
    REWORDED.clear()


class Visitor(User):
    def __init__(self, pilot, messages):
        super().__init__(pilot)
        self.messages = messages

    async def gets(self, kind, **fields):
        self.app.page.receive(json.dumps({"kind": kind, **fields}))
        await self.look()

    def last(self, kind):
        return [message for message in self.messages if message["kind"] == kind][-1]


def store(stored, changes):
    for name, text in changes.items():
        stored.pop(name, None)
        stored |= {name: text} if text else {}


@asynccontextmanager
async def visit(stored=None, language="en", content=None, link="", work=""):
    """`stored` is the browser's storage, and is brought up to date."""
    stored, messages = {} if stored is None else stored, []
    shutil.rmtree(data_folder(), ignore_errors=True)
    language = json.loads(stored.get("preferences.json", "{}")).get("language", language)
    facts = {"columns": 80, "rows": 24, "address": "site/", "language": language}
    content = {name: text and b64encode(text.encode()) for name, text in (content or {}).items()}
    facts |= {"stored": dict(stored), "content": content, "link": {"text": link, "work": work}}
    app = create_app(lambda text: messages.append(json.loads(text)), facts)
    async with app.run_test(size=(80, 24), notifications=True) as pilot:
        visitor = Visitor(pilot, messages)
        await visitor.look()
        yield visitor
        await visitor.look()
        app.keep()
    for message in messages:
        if message["kind"] == "keep":
            store(stored, message["changes"])


@pytest.mark.parametrize(
    "keys", ["end left", "f4 7 enter . enter", "f5 > @plots", "enter e 9 enter", "l @theme"]
)
@in_app
async def test_the_screen_is_the_same_after_a_reload(keys):
    stored = {}
    async with visit(stored) as visitor:
        await visitor.press(keys)
        before, was_unsaved = visitor.sees, visitor.session.is_unsaved
    async with visit(stored) as visitor:
        assert re.findall(r"\w+", visitor.sees) == re.findall(r"\w+", before)
        assert visitor.session.is_unsaved == was_unsaved


@in_app
async def test_a_homework_that_was_half_typed_still_leads_to_its_sheet():
    stored = {}
    async with visit(stored) as visitor:
        await visitor.press("down enter 2 enter enter 5 enter")
    async with visit(stored) as visitor:
        assert "Type your data" in visitor.sees
        await visitor.press("1 enter 1 enter enter enter enter 7 enter")
        assert "n=1 m=1" in visitor.sees and "7✓" in visitor.sees


@in_app
async def test_a_lessons_sheet_outlives_a_reload_with_its_numbers():
    stored = {}
    async with visit(stored) as visitor:
        await visitor.gets("link", text="lesson=11")
        await visitor.type("\n")
        await visitor.type("77\n")
        before = visitor.sees.split("\n")[:5]
    async with visit(stored) as visitor:
        assert visitor.sees.split("\n")[:5] == before and "77" in visitor.sees


@in_app
async def test_a_link_closes_the_editor_at_once_and_loses_no_work():
    async with visit() as visitor:
        await visitor.press("e 9 enter")
        await visitor.gets("link", text=f"step=1&{THREE_JOBS}")
        assert "Step 1 · job 2" in visitor.sees
        await visitor.press("@continue enter u ctrl+s")
        assert visitor.session.instance.alpha[0] == 9


@in_app
async def test_back_changes_the_place_in_the_work_that_it_names_and_never_the_work():
    async with visit() as visitor:
        await visitor.gets("link", text=f"{THREE_JOBS}&step=29")
        first = visitor.session.work.id
        await visitor.press(
            "e 9 ctrl+d ctrl+s @new_homework 1 enter enter 1 enter 1 enter 1 ctrl+s"
        )
        await visitor.gets("link", text=f"{THREE_JOBS}&step=29", work=first)
        assert visitor.session.instance.alpha == (2, 3) and "Step 6" in visitor.sees


@in_app
async def test_a_tab_that_only_shows_its_sheet_keeps_it_when_another_clears_it():
    stored = {}
    async with visit(stored) as visitor:
        await visitor.press("f4 2 enter")
    first_tab = stored.pop("work")
    async with visit(stored) as visitor:
        await visitor.press("ctrl+l")
    stored["work"] = first_tab
    async with visit(stored) as visitor:
        assert "2✓" in visitor.sees
    del stored["work"]
    async with visit(stored) as visitor:
        sheets = [record.work.sheet().cells for record in read_records()]
        assert sorted(list(cells.values()) for cells in sheets) == [[], ["2"]]


@in_app
async def test_a_tab_that_is_reloaded_after_another_forgot_the_work_has_none():
    stored = {}
    async with visit(stored) as visitor:
        await visitor.press("f4 2 enter")
    first_tab = stored.pop("work")
    async with visit(stored) as visitor:
        await visitor.press("@forget down enter")
    async with visit(stored | {"work": first_tab}) as visitor:
        assert not visitor.session.work.sheets and not list(read_records())


@pytest.mark.parametrize(
    ("link", "keys", "copied"),
    [
        (THREE_JOBS, "enter right k", f"step=1&{THREE_JOBS}"),
        (THREE_JOBS, "f4 7 enter k", f"screen=check&{THREE_JOBS}"),
        (THREE_JOBS, "f5 < k", f"screen=optimize&{THREE_JOBS[:-1]}1"),
        (THREE_JOBS, "f3 k", f"screen=practice&{THREE_JOBS}"),
        (THREE_JOBS, "f6 end k", f"lesson=on-instance&{THREE_JOBS}"),
        ("lesson=3", "k", "lesson=03-sorting"),
        ("lesson=3", "escape down k", "lesson=04-who-waits"),
    ],
)
@in_app
async def test_one_key_copies_a_link(link, keys, copied):
    async with visit() as visitor:
        await visitor.gets("link", text=link)
        for key in keys.split():
            await visitor.press(key)
        assert visitor.last("copy")["text"] == f"site/#{copied}"


@pytest.mark.parametrize(
    ("link", "seen"),
    [
        ("lesson=../home/progress.json", "no such lesson"),
        ("file=../home/progress.json", "no such file"),
        ("lesson=broken", "no such lesson"),
    ],
)
@in_app
async def test_a_link_names_only_what_the_site_lists(link, seen):
    async with visit(content={"broken.yaml": "tasks: [", "gone.yaml": None}) as visitor:
        assert "gone.yaml: It is listed" in visitor.sees
        await visitor.gets("link", text=link)
        assert seen in visitor.sees


@pytest.mark.parametrize("name", ["../a.yaml", "-", "..", "x" * 999, "article"])
@in_app
async def test_a_files_name_is_only_a_name(folder, name):
    async with visit() as visitor:
        data = b64encode(b"m: 1\nalpha: 1\nbeta: 2\ngamma: 3").decode()
        await visitor.gets("file", name=name, data=data)
        assert "n=1 m=1" in visitor.sees and not list(folder.iterdir())


@pytest.mark.parametrize("work", ["{", "[]", '{"format": 3}', '{"format": 1, "tab": "step"}'])
@in_app
async def test_work_that_cannot_be_read_is_kept_aside(work):
    stored = {"work": work}
    async with visit(stored) as visitor:
        assert "could not be read" in visitor.sees
    assert stored["work.damaged-1.json"] == work and json.loads(stored["work"])["format"] == 3


@in_app
async def test_another_tabs_progress_is_taken_in_and_not_sent_back():
    stored = {}
    async with visit(stored, language="uk") as visitor:
        assert "Кроки" in visitor.sees
        await visitor.gets("stored", name="progress.json", text="{}")
        await visitor.gets("stored", name="../x.json", text="{}")
        assert [path.name for path in data_folder().parent.rglob("*.json")] == ["progress.json"]
    assert sorted(stored) == ["copied", "work"]


@in_app
async def test_there_is_no_quitting():
    async with visit() as visitor:
        await visitor.press("q")
        assert "close the tab" in visitor.sees and "quit" not in visitor.sees


def test_nothing_that_the_app_imports_is_left_out_of_the_site():
    files = [*PROJECT.glob("tracer/**/*.py"), *PROJECT.glob("web/browser/*.py")]
    names = [file.relative_to(PROJECT).as_posix().removeprefix("web/") for file in files]
    shipped = [name[:-3].replace("/", ".") for name in names if not LEFT_OUT.fullmatch(name)]
    code = f"import sys, openpyxl, {', '.join(shipped)}; print(*sys.modules)"
    code = f"import sys; sys.path[:0] = ['.', 'web']; {code}"
    printed = subprocess.check_output([sys.executable, "-c", code], cwd=PROJECT, encoding="utf-8")
    paths = [name.replace(".", "/") for name in printed.split() if "_yaml" not in name]
    assert "textual/app" in paths
    assert [path for path in paths if LEFT_OUT.fullmatch(f"{path}.py")] == []


@in_app
async def test_the_page_is_told_the_place_the_keys_and_what_to_read_out():
    async with visit() as visitor:

        async def state_after(keys):
            await visitor.press(keys)
            await visitor.look()
            visitor.app.keep()
            return visitor.last("state")

        await visitor.gets("link", text=f"{THREE_JOBS}&screen=step.")
        state = await state_after("enter")
        assert state["address"] == f"step=1&{THREE_JOBS}"
        assert "V(2) = 4 + 6 = 10" in state["spoken"] and "Arrays" not in state["spoken"]
        assert (state["isNewPlace"], state["typing"]) == (False, "")
        state = await state_after("f4 enter 9 enter")
        entries = [each["address"] for each in visitor.messages if each.get("isNewPlace")]
        assert (entries, state["typing"]) == ([f"screen=check&{THREE_JOBS}"], "number")
        assert "You wrote 9; it is 7" in state["spoken"] and "report" in state["buttons"]
        assert (await state_after("s"))["typing"] == "text"
        assert (await state_after("escape e 5 ctrl+s"))["address"].startswith(
            "screen=check&alpha=5,2,3&"
        )
        await visitor.gets("link", text="screen=practice&lang=uk")
        assert (
            visitor.session.instance.alpha[0] == 5 and "Практика" in visitor.last("state")["title"]
        )
        await visitor.gets("link", text="screen=sheet")
        assert "step, practice" in visitor.reads


@in_app
async def test_a_step_with_no_instance_is_the_articles_and_the_small_examples_names_it():
    async with visit() as visitor:
        await visitor.press("enter enter")
        await visitor.look()
        visitor.app.keep()
        assert visitor.last("state")["address"] == "step=1&file=five-jobs"
    async with visit() as visitor:
        await visitor.gets("link", text="screen=step&step=4")
        assert "n=10 m=5" in visitor.sees and "Step 1 · job 5" in visitor.sees


async def state_of(visitor, keys=""):
    await visitor.press(keys)
    await visitor.look()
    visitor.app.keep()
    return visitor.last("state")


@pytest.mark.parametrize("keys", ["e 9 ctrl+s enter enter", "f3 n", "f5 >", "f6 end enter"])
@in_app
async def test_an_address_shows_a_friend_the_same_screen(keys):
    async with visit(link=THREE_JOBS) as visitor:
        address, seen = (await state_of(visitor, keys))["address"], visitor.sees
    async with visit(link=address) as friend:
        assert (await state_of(friend))["address"] == address
        assert friend.sees.split("\n")[1] == seen.split("\n")[1]
        assert "alpha=" in address and ("n=3" in friend.sees) == ("n=3" in seen)


@in_app
async def test_an_instance_that_is_too_long_for_an_address_says_so_elsewhere(monkeypatch):
    monkeypatch.setattr("browser.links._LONGEST_ADDRESS", 20)
    async with visit(link="alpha=1,1&beta=7,7&gamma=9,9&m=2") as visitor:
        address = (await state_of(visitor, "k"))["address"]
        assert "send the file" in visitor.reads
    async with visit(link=address) as friend:
        assert "too long for a link" in friend.reads


@in_app
async def test_a_reload_keeps_the_language_and_the_work_of_a_link():
    stored = {}
    async with visit(stored, link=f"lang=uk&{THREE_JOBS}") as visitor:
        state = await state_of(visitor, "f4 2 enter")
    async with visit(stored, "uk", link=state["address"], work=state["work"]) as visitor:
        assert (await state_of(visitor))["address"] == f"lang=uk&screen=check&{THREE_JOBS}"
        assert "2✓" in visitor.sees
        assert "lang=" not in (await state_of(visitor, "l"))["address"]


@in_app
async def test_back_into_another_work_says_so():
    async with visit(link=THREE_JOBS) as visitor:
        state = await state_of(visitor)
        await visitor.press("f5 > a")
        await visitor.gets("link", text=state["address"], work=state["work"])
        assert "another piece of your work: Untitled · n=3 m=2" in visitor.reads


@pytest.mark.parametrize(
    ("name", "seen", "address"),
    [("03-sorting", "Edited", "03-sorting"), ("3", "the minimum", "03"), ("v7", "m = 1", "v7.txt")],
)
@in_app
async def test_a_link_finds_a_teachers_copy_the_course_and_an_instance(name, seen, address):
    content = {
        "03-sorting.yaml": "title: Edited\ninstance: article",
        "v7.txt": "m: 1\nalpha: 1\nbeta: 2\ngamma: 3",
    }
    async with visit(content=content, link=f"lesson={name}") as visitor:
        assert (await state_of(visitor))["address"] == f"lesson={address}"
        assert seen in visitor.sees


@in_app
async def test_every_button_has_a_command_and_a_tap_picks_its_own_choice():
    async with visit(link=THREE_JOBS) as visitor:
        for keys in ("", "enter", "f3", "f4", "2 enter", "f5", ">", "e", "escape f6"):
            state = await state_of(visitor, keys)
            assert all(find_handler(visitor.app.screen, id) for id in state["buttons"]), keys
            assert "undo" in state["buttons"] or "clear" not in state["buttons"]
            assert "back" in state["buttons"] or keys != "enter"
        await visitor.gets("choice", index=2, label=state["choices"][1])
        assert "Passed: 0" in visitor.sees
        await visitor.gets("choice", index=1, label=state["choices"][1])
        assert "A bakery" in visitor.sees


def test_a_message_that_names_a_letter_or_a_flag_has_other_words_on_a_phone():
    names_one = re.compile(r"[Pp]ress (\w\b|\{key)| --\w| -m |tracer \w|Create it")
    never_shown = ("not both", "Open this file with tracer learn", "tracer learn --list")
    reworded, messages = IN_A_BROWSER | ON_A_PHONE, messages_in_source()
    assert all(message in messages for message in reworded)
    for message in messages:
        files = [f"tracer/{file}" for file, _line in message.locations]
        is_shipped = not all(map(LEFT_OUT.fullmatch, files))
        if is_shipped and isinstance(message.id, str):
            text = reworded.get(message.id, message.id)
            assert not names_one.search(text) or any(part in text for part in never_shown), text


@in_app
async def test_a_reload_keeps_the_new_numbers_of_practice():
    stored = {}
    async with visit(stored, link=THREE_JOBS) as visitor:
        state = await state_of(visitor, "f3 n")
    async with visit(stored, link=state["address"], work=state["work"]) as visitor:
        assert (await state_of(visitor))["address"] == state["address"]
        assert visitor.session.instance.n == 3
