"""An emulated phone of 360×640, used by taps alone."""

import re

import pytest
from playwright.sync_api import expect

from web.tests.conftest import Student


class Phone(Student):
    def taps(self, *labels):
        for label in labels:
            self.page.locator("#keys").get_by_role("button", name=label, exact=True).tap()

    def taps_numbers(self, numbers):
        for number in numbers.split():
            self.taps(*number, "Enter")

    def moves_fingers(self, *strokes):
        """Each goes down the middle of the screen, from one y to another."""
        session = self.page.context.new_cdp_session(self.page)
        for step in range(11):
            points = [{"x": 180, "y": start + (end - start) * step / 10} for start, end in strokes]
            kind = "touchMove" if step else "touchStart"
            session.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points})
        session.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})

    def has_whole_buttons(self):
        """Each is large enough, holds its text, and is on the screen or in a list that scrolls."""
        faults = self.page.eval_on_selector_all(
            "#keys button",
            """buttons => buttons.filter(button => {
                const box = button.getBoundingClientRect();
                const isBelow = box.bottom > innerHeight && !button.closest("#choices");
                const isCut = button.scrollWidth > button.clientWidth || box.right > innerWidth;
                return box.width && (box.width < 44 || box.height < 44 || isCut || isBelow);
            }).map(button => button.textContent)""",
        )
        assert not faults

    def has_keyboard(self, mode):
        expect(self.page.locator("#terminal textarea")).to_have_attribute("inputmode", mode)


@pytest.fixture
def phone(new_student):
    size = {"width": 360, "height": 640}
    return Phone(new_student(has_touch=True, is_mobile=True, viewport=size).page)


def test_homework_from_the_data_to_the_report(phone, address):
    phone.go_to(address)
    assert phone.page.evaluate("terminal.options.fontSize") >= 14
    assert 40 <= phone.page.evaluate("terminal.cols") < 50
    phone.is_photographed("phone-start")
    phone.taps("Check my homework")
    phone.sees("Type your data")
    phone.taps_numbers("2 2 3")
    phone.taps("Enter")
    phone.taps_numbers("5 6 1 1 2")
    phone.taps("9", "⌫")
    phone.taps_numbers("2,5 2")
    phone.has_keyboard("none")
    phone.is_photographed("phone-editor")
    phone.taps("1", "Space", "2", "Space", "3", "Enter", "Apply")
    phone.sees("when does job 1 leave")
    phone.taps("Enter")
    phone.taps_numbers("7 10 8 1 2 1 7 8 10 1 3 2 8 11")
    phone.taps("1", "3")
    phone.sees(re.compile(r"\[\s*13\]"))  # the cell being typed is in view
    phone.taps("Enter")
    phone.sees("11 in place of 10.5")
    phone.sees("14 of 15")
    phone.is_photographed("phone-check")
    phone.page.locator("#commands").select_option("report")
    phone.sees("Your name and group")
    phone.has_keyboard("text")
    phone.taps("Enter")
    phone.sees("my-instance-check.html")
    with phone.page.expect_download():
        phone.taps("Enter")
    phone.has_keyboard("none")


def test_a_lesson(phone, address):
    phone.go_to(address + "#lesson=01-shop")
    phone.sees("Three cars")
    phone.taps("Enter")
    for page, option in enumerate(["Car 2", "The bay is empty", "11", "13", "15"], 1):
        phone.sees(f"Task {page} of 5")
        phone.is_photographed(f"phone-lesson-{page}")
        phone.taps(option)
        phone.sees("Done.")
        phone.taps("Enter")
    phone.sees("Lesson passed. Score 100%")


def test_a_swipe_scrolls_and_a_pinch_zooms(phone, address):
    phone.go_to(address + "#file=article&step=612")
    phone.sees("Schedule length U = 24.3")
    phone.is_photographed("phone")
    phone.page.locator("#commands").select_option("help")
    phone.sees("Notation")
    before = phone.screen.inner_text()
    phone.moves_fingers((450, 100))
    expect(phone.screen).not_to_have_text(before, use_inner_text=True)
    phone.moves_fingers((200, 60), (260, 400))
    assert phone.page.evaluate("visualViewport.scale") > 1.5


def test_a_laptops_zoom_enlarges_the_text(new_student, address):
    """At 250%, a window of 1366×650 has this size, and its font must not shrink to undo that."""
    student = new_student(viewport={"width": 546, "height": 260})
    student.go_to(address + "#file=article&step=0")
    student.sees("Step 1")
    assert student.page.evaluate("terminal.options.fontSize") == 17


@pytest.mark.parametrize("language", ["en", "ru", "uk"])
def test_no_button_is_small_or_cut(phone, address, language):
    phone.go_to(f"{address}#lang={language}&file=article")
    for width, height in ((320, 568), (390, 740), (640, 320)):
        phone.page.set_viewport_size({"width": width, "height": height})
        for number, keys in enumerate(
            ["F2 Escape", "Enter", "F3", "F4 9 Enter", "e", "Escape F5 >", "F6"]
        ):
            phone.presses(keys)
            phone.page.wait_for_timeout(400)
            phone.is_photographed(f"fit-{language}-{width}-{number}")
            phone.has_whole_buttons()


def test_the_buttons_take_a_step_back_and_change_m(phone, address):
    phone.go_to(address + "#file=article&step=0")
    phone.taps("Enter")
    phone.sees("Step 1 · job 2")
    phone.taps("back")
    phone.sees("Step 1 · job 1")
    phone.page.locator("#commands").select_option("show_optimize")
    phone.taps("m + 1")
    expect(phone.page).to_have_url(re.compile("m=6$"))
