"""The built site in real Chromium. The example three-jobs has V = 7 8 10 and the length 13."""

import gzip
import random
import re
import shutil
import time
from pathlib import Path

import pytest
from playwright.sync_api import expect

from tests.files.reading import workbook
from tracer import check, load
from web.tests.conftest import Student
from web.tests.serving import Handler, serving

SAVED = Path(__file__).parents[2] / "tests" / "saved"
THREE_JOBS = "#alpha=2,2,3&beta=5,6,1&gamma=1,2,3&m=2"


def test_the_site_is_small_and_has_its_licences(site):
    at_start = [
        path for path in site.rglob("*.*") if path.suffix in (".js", ".css", ".html", ".pack")
    ]
    at_start.remove(site / "extras.zip.pack")
    assert sum(len(gzip.compress(path.read_bytes())) for path in at_start) < 10e6
    assert sum(path.stat().st_size for path in site.rglob("*")) < 25e6
    assert "Mozilla Public License" in (site / "licences" / "pyodide.txt").read_text("utf-8")
    assert "xterm.js authors" in (site / "licences" / "xterm.txt").read_text("utf-8")


def test_stepping_with_keys_and_the_mouse_in_a_window_that_changes(student):
    student.sees("We want the schedule's length")
    student.is_photographed("task")
    student.presses("x")
    student.sees("n=10 m=5")
    student.presses("End")
    student.sees("U = 24.3")
    student.page.set_viewport_size({"width": 1500, "height": 900})
    student.sees("━" * 29 + "●")  # the bar is this long only in a wide window
    student.is_photographed("stepper")
    student.page.mouse.click(*student.place_of("Practice"))
    student.sees("n new numbers")
    student.presses("n")
    student.sees("n=9 m=5")
    student.presses("F1")
    student.sees("The main keys")
    student.presses("Escape Control+p")
    student.types("theme")
    student.sees("the dark and the light theme")
    student.presses("Escape F2 e")
    student.sees("Alt+L clear")
    student.presses("Alt+l")
    student.sees(re.compile(r"job\s+1\s+│"))


def test_a_sheet_is_marked_kept_over_a_reload_and_saved(new_student, address):
    student = new_student()
    student.go_to(address + THREE_JOBS)
    student.sees("n=3 m=2")
    student.presses("F4")
    student.sees("Type your numbers")
    student.page.evaluate("navigator.clipboard.writeText('7\\t10\\t8')")
    student.presses("ArrowDown Control+v ArrowDown")
    student.types("1\n2\n2\n")
    student.sees(re.compile(r"1✓\s+2✓\s+\[?\s*2✗"))
    student.is_photographed("check")
    student.reloads()
    student.sees(re.compile(r"1✓\s+2✓\s+\[?\s*2✗"))
    student.presses("s")
    student.sees("my-instance.yaml")
    with student.page.expect_download() as download:
        student.presses("Enter")
    assert download.value.suggested_filename == "my-instance.yaml"
    saved = download.value.path()
    assert load(saved).beta == (5, 6, 1) and check(load(saved), saved).given == 6

    student.presses("w")
    student.sees("Your name and group")
    student.presses("Enter")
    student.sees("my-instance-check.html")
    with student.page.expect_download() as download:
        student.presses("Enter")
    assert "the processor of job 3" in download.value.path().read_text("utf-8")

    student.presses("e 9 Enter")
    student.sees("Edit the instance")
    student.reloads()
    student.sees("Edit the instance")
    student.presses("Control+s u")
    student.sees("Undone: the edit of the data")


def test_a_lesson_is_finished_across_a_reload(new_student, address):
    student = new_student()
    student.go_to(address + "#lesson=01-shop")
    student.sees("Three cars wait at a garage")
    student.presses("Enter 2 Enter Enter")
    student.presses("ArrowDown " * student.place_among_options("The bay is empty") + "Enter Enter")
    student.sees("Task 3 of 5")
    student.sees("· 9")
    student.is_photographed("lesson")
    student.reloads()
    student.sees("Task 3 of 5")
    for page, keys in enumerate(["1 1 Enter Enter", "1 3 Enter Enter"], 4):
        student.presses(keys)
        student.sees(f"Task {page} of 5")
    student.presses("1 5 Enter Enter")
    student.sees("Lesson passed. Score 100%")
    student.presses("Enter")
    student.sees("Passed: 1 of 12")
    student.reloads()
    student.sees("Passed: 1 of 12")

    student.page.goto(address + "#lesson=own")
    student.sees("m: 2")
    student.presses("Enter")
    student.sees("How long")
    student.types("13\n")
    student.sees("Right: 13")


def test_the_search_runs_beside_the_keys_and_stops(student, address):
    student.presses("x")
    student.sees("n=10 m=5")
    student.presses("F5 r")
    student.sees("U = 21.5")
    student.sees("Proved optimal")
    chance = random.Random(1)
    tops = {"alpha": 99, "beta": 999, "gamma": 99}
    lists = {key: [str(chance.randint(1, top)) for _ in range(60)] for key, top in tops.items()}
    fragment = "&".join(f"{key}={','.join(values)}" for key, values in lists.items())
    student.page.goto(f"{address}#{fragment}&m=10")
    student.sees("n=60 m=10")
    student.presses("F5 r")
    student.sees("Searching…")
    student.presses("ArrowRight")
    student.sees(re.compile(r"\[\s*2\s*\].*Searching…"))
    student.is_photographed("search")
    student.presses("r")
    expect(student.screen).not_to_contain_text("Searching…")


def test_files_come_from_the_picker_and_from_the_teacher(student):
    def picks(name, content):
        student.presses("o")
        student.sees("A file on this computer")
        student.is_photographed("open")
        with student.page.expect_file_chooser() as picker:
            student.presses("ArrowDown Enter")
        picker.value.set_files({"name": name, "mimeType": "text/plain", "buffer": content})

    picks("дані.xlsx", workbook([["m", 2], ["α", "β", "γ"], [2, 5, 1], [2, 6, 2.5]]))
    student.sees("n=2 m=2")
    picks("old.txt", "title: Гараж\nm: 1\nalpha: 1\nbeta: 2\ngamma: 3".encode("cp1251"))
    student.sees("Гараж")
    picks("bad.yaml", b"m: 2\nalpha: 1\nbeta: x\ngamma: 1")
    student.sees('bad.yaml, line 3: β of job 1: "x" is not a number')
    student.presses("Escape o")
    student.sees("Варіант 7.csv")
    student.page.mouse.click(*student.place_of("Варіант 7.csv"))
    student.sees("n=3 m=2")


def test_two_tabs_keep_their_own_answers_and_the_old_sites_work_opens(new_student, address):
    first = new_student()
    first.page.goto(address + "licences/xterm.txt")
    old = (SAVED / "1.1" / "browser-work.json").read_text("utf-8")
    first.page.evaluate("text => localStorage.setItem('flowshop-tracer:work', text)", old)
    first.go_to(address)
    first.sees("Saved · n=3")
    first.presses("ArrowUp ArrowUp ArrowUp ArrowUp Home")
    first.types("7\n")
    first.sees("7✓")
    first.page.wait_for_timeout(300)
    second = Student(first.page.context.new_page())
    second.go_to(address)
    second.sees("7✓")
    second.presses("Alt+l")
    second.sees("Type your numbers")
    second.page.wait_for_timeout(1000)
    first.page.close()
    second.presses("o")
    second.sees("Saved · n=3 m=2 · answers: 18")
    keys = second.page.evaluate("Object.keys(localStorage)")
    assert all("flow%20shop/" in key for key in keys if key != "flowshop-tracer:work")


def test_a_copied_link_opens_the_same_step_for_another(student, new_student, address):
    student.page.goto(address + "#file=garage")
    student.sees("A garage")
    student.presses("Enter Enter Enter")
    student.sees("Step 2")
    heading = re.search(r"Step 2[^─]*", student.screen.inner_text())[0].strip()
    student.presses("k")
    student.sees("is copied")
    other = new_student()
    other.go_to(student.page.evaluate("navigator.clipboard.readText()"))
    other.sees("A garage")
    other.sees(heading)
    other.page.goto(address + THREE_JOBS + "&title=%1b%5d0;x%07<b>[/]")
    other.sees("<b>[/]")
    other.page.goto(address + THREE_JOBS.replace("5,6", "5,x"))
    other.sees('the link: β of job 2: "x" is not a number')
    other.is_photographed("bad-link")


def test_the_address_the_title_and_the_spoken_text_follow_the_app(student, address):
    page = student.page
    page.goto(address + THREE_JOBS + "&screen=check&lang=uk.")
    student.sees("Введіть")
    expect(page).to_have_title(re.compile("Перевірка"))
    expect(page.locator("html")).to_have_attribute("lang", "uk")
    student.presses("F2")
    expect(page).to_have_url(re.compile("#lang=uk&alpha=.*m=2$"))
    student.presses("Enter")
    expect(page).to_have_url(re.compile("step=0&alpha="))
    student.presses("Enter")
    expect(page).to_have_url(re.compile("step=1&alpha="))
    expect(page.locator("#spoken")).to_contain_text("V(2) = 4 + 6 = 10")
    student.presses("F6")
    expect(page).to_have_url(re.compile("screen=lessons&"))  # a mere flash enters no history
    student.presses("Enter")
    expect(page).to_have_url(re.compile("lesson=01-shop$"))
    for text in ("Уроки ─", "V(2) = 4 + 6 = 10", "Задача ─", "Введіть"):
        page.go_back()
        student.sees(text)


def test_a_visitor_who_steps_through_the_slides_is_offered_the_app(new_student, address):
    student, held = new_student(locale="ru-RU"), []
    student.page.context.route("**/app.zip*", lambda route: held.append(route))
    student.page.goto(address)
    slides = student.page.frame_locator("#slides")
    for _frame in range(3):
        slides.get_by_role("button", name="Дальше").click()
    expect(slides.locator("#spoken")).to_contain_text("V(3) = 4 + 9 = 13")
    expect(student.page.locator("#status")).to_contain_text(re.compile("[1-9][0-9]%"))
    student.is_photographed("loading")
    held[0].continue_()
    student.page.get_by_role("button", name="на этом шаге").click(timeout=60_000)
    student.sees("V(3) = 4 + 9 = 13")


def test_the_site_works_offline_and_still_brings_new_content(new_student, site):
    student = new_student(service_workers="allow")
    with serving(site) as address:
        student.go_to(address)
        expect(student.page.locator("html")).to_have_attribute(
            "data-offline", "ready", timeout=60_000
        )
        lesson = site / "content" / "own.yaml"
        lesson.write_text(lesson.read_text("utf-8").replace("own", "new one"), encoding="utf-8")
        student.reloads()
        expect(student.page.locator("html")).to_have_attribute("data-offline", "ready")
    student.reloads()  # the server is gone
    student.presses("F6 End")
    student.sees("A teacher's new one")
    student.presses("w Enter")
    student.sees("my-lessons.html")
    with student.page.expect_download():  # which needs Jinja
        student.presses("Enter")


def test_on_a_mac_option_with_a_letter_is_typing(new_student, address):
    student = new_student()
    student.page.add_init_script(
        "Object.defineProperty(navigator, 'platform', {value: 'MacIntel'})"
    )
    student.go_to(address + THREE_JOBS + "&screen=check")
    student.sees("Type your numbers")
    student.presses("Enter 7 Enter Alt+l 1 0 Enter")
    student.sees(re.compile(r"7✓\s+10✓"))
    student.presses("Control+l")
    student.sees("Type your numbers")


def test_a_server_that_sends_scripts_as_text_is_named(new_student, address):
    student = new_student()
    student.page.context.route(
        "**/worker.js", lambda route: route.fulfill(content_type="text/plain")
    )
    student.page.goto(address)
    expect(student.page.locator("#status")).to_contain_text("sends scripts as plain text")


def test_a_page_that_is_opened_as_a_file_says_so(new_student, site):
    student = new_student(locale="ru-RU")
    student.page.goto((site / "index.html").as_uri())
    expect(student.page.locator("#status")).to_contain_text("открыта как файл")
    student.is_photographed("as-a-file")


@pytest.mark.parametrize("answer", [{"status": 404}, {"body": "damaged"}])
@pytest.mark.parametrize("name", ["pyodide.asm.wasm", "app.zip"])
def test_a_page_that_cannot_start_says_so(new_student, address, name, answer):
    student = new_student()
    student.page.context.route(f"**/{name}*", lambda route: route.fulfill(**answer))
    student.page.goto(address)
    expect(student.page.locator("#status")).to_contain_text("cannot start", timeout=60_000)


def test_a_full_storage_keeps_the_record_that_it_has(student):
    records = "Object.keys(localStorage).filter((key) => key.includes(' work-'))"
    student.presses("F4 2 Enter")
    student.sees("2✓")
    student.page.wait_for_timeout(500)
    before = student.page.evaluate(records)
    student.page.evaluate(
        "() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }"
    )
    student.presses("3 Enter")
    student.sees("3✓")
    student.page.wait_for_timeout(1000)
    assert student.page.evaluate(records) == before != []


def test_forgetting_clears_the_other_tab_too(student, address):
    student.presses("F4 2 Enter")
    student.sees("2✓")
    student.page.wait_for_timeout(500)
    other = Student(student.page.context.new_page())
    other.go_to(address)
    other.sees("2✓")
    other.presses("Control+p")
    other.types("forget\n")
    other.presses("ArrowDown Enter")
    student.sees("The problem")
    student.page.wait_for_timeout(1000)
    assert not [key for key in student.page.evaluate("Object.keys(localStorage)") if "work-" in key]


def test_back_and_a_reload_keep_the_edit_and_the_language_of_a_link(new_student, address):
    student = new_student()
    student.page.goto(address + THREE_JOBS + "&lang=uk")
    expect(student.page.locator("#slides")).to_be_hidden()
    student.waits_for_the_app()
    student.presses("F4 e 9 Control+s")
    expect(student.page).to_have_url(re.compile("alpha=9,2,3"))
    student.presses("e 7 Enter")
    student.sees(re.compile(r"α\s+7"))
    student.page.go_back()
    student.sees("Задача ─")
    expect(student.page).to_have_url(re.compile("#lang=uk&alpha=9,2,3"))
    student.reloads()
    student.sees(re.compile(r"Задача ─.*α\s+9"))


def test_the_slides_keep_their_place_and_the_durations(new_student, address):
    page = new_student().page
    page.goto(address + "slides-en.html")
    for _slide in range(3):
        page.keyboard.press("ArrowRight")
    page.reload()
    expect(page.locator("output")).to_contain_text("4 / ")
    expect(page.get_by_role("cell", name="0.3", exact=True)).to_be_in_viewport()


def test_a_failing_or_hanging_server_is_asked_once_and_a_new_build_arrives(
    new_student, site, tmp_path
):
    folder, state, asked = shutil.copytree(site, tmp_path / "site"), ["well"], []

    class Unreliable(Handler):
        def do_GET(self):
            asked.append(self.path)
            if state[0] == "hanging":
                time.sleep(20)
            elif state[0] == "failing":
                self.send_error(503)
            else:
                super().do_GET()

    student = new_student(service_workers="allow")
    html = student.page.locator("html")
    with serving(folder, Unreliable) as address:
        student.go_to(address)
        expect(html).to_have_attribute("data-offline", "ready", timeout=60_000)
        for state[0] in ("failing", "hanging"):
            asked.clear()
            student.reloads()
            student.sees("The problem")
            assert set(asked) - {"/service_worker.js"} == {"/"}  # the browser asks for that itself
        state[0] = "well"
        facts = (folder / "site.json").read_text("utf-8")
        (folder / "site.json").write_text(facts.replace('"version": "', '"version": "new'), "utf-8")
        student.reloads()
        assert any(path.startswith("/app.zip.pack?new") for path in asked)
