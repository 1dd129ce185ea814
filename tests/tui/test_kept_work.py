"""Work is kept as it is typed, and comes back."""

import json
import shutil

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.test_saved_data import SAVED
from tests.tui.driver import in_app, opened
from tracer import check, load
from tracer.checking.answer import Cell, RowName
from tracer.course.lessons.catalogue import bundled_lessons, find_lesson_by_name
from tracer.course.lessons.saved_sheets import LessonSheets, SheetAttempt
from tracer.files.instances import open_file
from tracer.files.user_folder import data_folder, load_preferences, save_preference
from tracer.kept_work import store
from tracer.kept_work.record import Work, read_work
from tracer.kept_work.store import Keeper, read_records
from tracer.session import START_PAGE, Session

DATA = "m: 2\nalpha: [2, 2, 3]\nbeta: [5, 6, 1]\ngamma: [1, 2, 3]\n"


@pytest.fixture
def file(folder):
    path = folder / "hw.yaml"
    path.write_text(DATA, encoding="utf-8")
    return path


def from_file(name="hw.yaml"):
    return Session.from_file(open_file(name))


def start_page():
    return opened(Session(load("article"), index=START_PAGE))


def typed(session):
    return list(session.sheet.filled_cells().values())


def all_answers():
    return sorted(typed(record.work.session) for record in read_records())


async def type_and_quit(keys, session=None):
    async with opened(session or from_file(), "check") as user:
        await user.press(f"{keys} q")
        assert user.app._exit


@in_app
async def test_opening_a_file_again_brings_its_answers_back(file):
    await type_and_quit("enter 7 enter 1 0 enter")
    assert file.read_text("utf-8") == DATA
    async with opened(from_file(), "check") as user:
        assert "7✓" in user.sees and "answers from last time are back" in user.reads
        await user.press("8 enter q")
    assert all_answers() == [["7", "10", "8"]]


@in_app
async def test_an_order_that_was_tried_comes_back_beside_the_files_own_answers(file):
    file.write_text(DATA + "U: 13", encoding="utf-8")
    await type_and_quit("f5 >")
    async with opened(from_file(), "optimize") as user:
        assert user.session.trial.m == 3 and typed(user.session) == ["13"]


@in_app
async def test_another_file_with_the_same_data_has_its_own_answers(file):
    await type_and_quit("enter 7 enter")
    shutil.copy(file, "other.yaml")
    async with opened(from_file("other.yaml"), "check") as user:
        assert typed(user.session) == []
        await user.press("o down enter")  # the recent work comes first
        assert typed(user.session) == ["7"]


@in_app
async def test_the_start_page_offers_the_last_work(file, folder, monkeypatch):
    async with start_page() as user:
        assert "Continue" not in user.sees
        await user.press("enter end q")
    await type_and_quit("enter 7 enter")
    monkeypatch.chdir(folder.parent)
    async with start_page() as user:
        assert "Continue: hw.yaml" in user.sees
        await user.press("enter")
        assert "7✓" in user.sees
        await user.press("s")
    assert check(LAST_SORT, file).correct


@in_app
async def test_quitting_in_a_retry_comes_back_to_the_sheet(file):
    await type_and_quit("enter 7 enter 8 enter n down enter")
    async with start_page() as user:
        await user.press("enter")
        assert "8✗" in user.sees


@in_app
async def test_data_that_are_half_typed_come_back():
    async with start_page() as user:
        await user.press("down enter 4 1 enter 4 2 ctrl+c")
        assert user.app._exit
    async with start_page() as user:
        await user.press("enter")
        assert "Type your data" in user.sees and "41" in user.sees and "42" in user.sees


@pytest.mark.parametrize(("choice", "expected"), [("down", ["7"]), ("up", ["9"])])
@in_app
async def test_it_asks_when_the_files_own_answers_have_changed(file, choice, expected):
    await type_and_quit("enter 7 enter")
    file.write_text(DATA + "finish: [9, _, _]", encoding="utf-8")
    async with opened(from_file(), "check") as user:
        assert "answers in this file have changed" in user.reads
        await user.press(f"{choice} enter q")
    async with opened(from_file(), "check") as user:
        assert typed(user.session) == expected and "have changed" not in user.reads
    assert ["7"] in all_answers()


@in_app
async def test_answers_to_other_numbers_are_not_brought_into_a_changed_file(file):
    await type_and_quit("enter 7 enter")
    file.write_text(DATA.replace("5", "4"), encoding="utf-8")
    async with opened(from_file(), "check") as user:
        await user.press("q")
        assert typed(user.session) == []
    assert all_answers() == [[], ["7"]]


@in_app
async def test_an_instance_that_was_edited_does_not_pass_for_the_file(file):
    await type_and_quit("e 9 ctrl+s")
    async with opened(from_file(), "check") as user:
        assert "You changed this instance" in user.reads and user.session.instance == LAST_SORT
        await user.press("down enter")
        assert user.session.instance.alpha[0] == 9


@in_app
async def test_an_opened_answer_does_not_erase_the_typed_one(file, folder):
    (folder / "answer.txt").write_text("finish: 9 _ _", encoding="utf-8")
    async with opened(from_file(), "check") as user:
        await user.type("7\noanswer.txt\nq")
        assert typed(user.session) == ["9"]
    assert all_answers() == [["7"], ["9"]]


@in_app
async def test_saving_back_asks_nothing_twice_over(file):
    async with opened(from_file(), "check") as user:
        await user.type("\n7,0\ns10\ns")
        assert user.app.screen is user.app.main
    assert check(LAST_SORT, file).given == 2


@pytest.mark.parametrize(
    ("at_first", "later"),
    [("# from the lecture\n", ""), ("colour: red\n", ""), ("", "U: 13\n"), ("", "title: New\n")],
)
@in_app
async def test_saving_back_asks_if_something_would_be_lost(file, at_first, later):
    file.write_text(DATA + at_first, encoding="utf-8")
    async with opened(from_file(), "check") as user:
        file.write_text(DATA + at_first + later, encoding="utf-8")
        await user.type("7\ns\n")
        assert "exists already" in user.reads
    assert file.read_text("utf-8") == DATA + at_first + later


@in_app
async def test_work_is_written_while_the_app_runs(file):
    async with opened(from_file(), "check") as user:
        await user.press("7")
        await user.until(lambda: all_answers() == [["7"]])


def test_two_copies_fork_the_record_and_looking_forks_nothing(file):
    def set_first_cell(work, text):
        work.session.sheet.row(RowName("finish"), 3)[0] = text

    first, mine = Keeper(), Work(from_file())
    first.keep(mine)
    set_first_cell(mine, "7")
    first.keep(mine)
    (record,), (looked_at,) = list(read_records()), list(read_records())
    second, third = Keeper(), Keeper()
    for keeper, each in ((second, record), (third, looked_at)):
        keeper.begin(each)
        keeper.keep(each.work)
    set_first_cell(record.work, "8")
    second.keep(record.work)
    first.keep(mine)
    assert all_answers() == [["7"], ["8"]]

    set_first_cell(mine, "9")
    first.keep(mine)
    looked_at.work.session.index = 5
    third.keep(looked_at.work)
    assert all_answers() == [["8"], ["9"]]


def test_records_without_answers_are_dropped_first_and_others_by_name(folder, monkeypatch):
    monkeypatch.setattr(store, "MAX_RECORDS", 2)
    keeper = Keeper()

    def open_work(name, text):
        (folder / name).write_text(DATA + text, encoding="utf-8")
        keeper.begin()
        keeper.keep(Work(from_file(name)))
        return [record.work.session.name for record in read_records()], keeper.take_messages()

    open_work("a.yaml", "U: 13")
    open_work("b.yaml", "")
    assert open_work("c.yaml", "U: 13") == (["c.yaml", "a.yaml"], [])
    names, (message,) = open_work("d.yaml", "")
    assert names == ["d.yaml", "c.yaml"] and "dropped: a.yaml" in message


@pytest.mark.parametrize("change", [{"format": 3}, {"time": 1e30}, {"sheet": 5}, {"instance": {}}])
def test_a_record_that_cannot_be_read_is_left_alone(file, change):
    Keeper().keep(Work(from_file()))
    (path,) = data_folder().glob("work-*.json")
    path.write_text(json.dumps(json.loads(path.read_bytes()) | change), encoding="utf-8")
    assert list(read_records()) == [] and path.exists()


def test_the_work_that_the_released_site_stored_becomes_a_record():
    Keeper().keep(read_work(json.loads((SAVED / "1.1" / "browser-work.json").read_bytes())))
    (record,) = read_records()
    session = record.work.session
    assert (session.instance.title, session.trial.m, len(typed(session))) == ("Saved", 1, 18)
    assert typed(session.lesson_sheets.attempts("11-alone")[1]) == ["77"]


@in_app
async def test_a_lessons_sheet_outlives_the_app():
    for keys in ("enter 7 7 enter q", "q"):
        lesson = find_lesson_by_name("11", bundled_lessons())
        async with opened(Session(ARTICLE, lesson=lesson), "lessons") as user:
            await user.press(keys)
            assert "77" in user.sees and user.app._exit


def test_two_copies_on_one_lessons_sheet_keep_each_others_cells():
    first, second = LessonSheets(), LessonSheets()
    sheets = [copy.attempts("key").setdefault(1, SheetAttempt()).sheet for copy in (first, second)]
    sheets[0].set_cell(Cell("V", 1), "7")
    sheets[0].set_cell(Cell("V", 2), "8")
    first.keep()
    sheets[1].set_cell(Cell("V", 3), "9")
    second.keep()
    sheets[0].set_cell(Cell("V", 2), "")
    first.keep()
    assert typed(LessonSheets().attempts("key")[1]) == ["7", "9"]


@in_app
async def test_an_edit_that_was_not_applied_comes_back_with_its_file(file):
    async with opened(from_file()) as user:
        await user.press("e 7 7 ctrl+q")
    async with opened(from_file()) as user:
        assert "Edit the instance" in user.sees and "77" in user.sees


@in_app
async def test_a_table_brings_back_its_m_and_the_answers_that_were_saved_as_yaml(folder):
    (folder / "a.csv").write_text("alpha,beta,gamma\n2,5,1\n2,6,2\n3,1,3", encoding="utf-8")
    await type_and_quit("2 enter enter 7 enter s enter", from_file("a.csv"))
    async with opened(from_file("a.csv"), "check") as user:
        assert "7✓" in user.sees and "m = 2, as last time" in user.reads
        await user.press("1 0 enter s")
    assert check(LAST_SORT, "a.yaml").given == 2


@in_app
async def test_forgetting_deletes_the_records_and_the_name(file):
    save_preference("author", "Ann Lee")
    save_preference("theme", "light")
    await type_and_quit("enter 7 enter")
    async with opened(from_file(), "check") as user:
        await user.press("@forget down enter")
        assert "Continue" not in user.sees and user.session.instance == load("five-jobs")
        await user.press("q")
    assert all_answers() == [] and load_preferences() == {"theme": "light"}


@in_app
async def test_it_asks_only_where_storage_fails(file, storage_fails):
    async with opened(from_file(), "check") as user:
        await user.press("enter 7 enter q")
        assert "not saved" in user.sees and not user.app._exit
        await user.press("escape")
        assert "Your work is not being kept" in user.reads
