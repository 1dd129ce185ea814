"""Work is kept as it is typed, and comes back."""

import json
import shutil
from dataclasses import replace

import pytest

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import at_start, from_file, in_app, opened
from tracer import check, load
from tracer.checking.answer import Cell
from tracer.course.lessons.catalogue import bundled_lessons, find_lessons
from tracer.files.user_folder import data_folder, load_preferences, save_preference
from tracer.views.work_text import record_label
from tracer.work import store
from tracer.work.store import read_records
from tracer.work.workspace import Workspace

DATA = "m: 2\nalpha: [2, 2, 3]\nbeta: [5, 6, 1]\ngamma: [1, 2, 3]\n"


@pytest.fixture
def file(folder):
    path = folder / "hw.yaml"
    path.write_text(DATA, encoding="utf-8")
    return path


def homework(tab="check"):
    return opened(from_file("hw.yaml"), tab)


def start_page():
    return opened(at_start(load("five-jobs")))


def typed(work):
    return [text for sheet in work.sheets.values() for text in sheet.cells.values()]


def all_answers():
    return sorted(typed(record.work) for record in read_records())


def copy_on(name="hw.yaml"):
    """Another copy of the app, without its screens."""
    workspace = Workspace()
    workspace.open(from_file(name))
    workspace.keep()
    return workspace


def type_in(workspace, text):
    workspace.session.type_in(Cell("finish", 1), text, is_finished=True)
    workspace.keep()


async def type_and_quit(keys, name="hw.yaml"):
    async with opened(from_file(name), "check") as user:
        await user.press(f"{keys} ctrl+q")
        assert user.app._exit


@in_app
async def test_opening_a_file_again_brings_its_answers_back(file):
    await type_and_quit("enter 7 enter 1 0 enter")
    assert file.read_text("utf-8") == DATA
    async with homework() as user:
        assert "7✓" in user.sees and not user.app.notices.shown
        await user.press("8 enter q")
    assert all_answers() == [["7", "10", "8"]]


@in_app
async def test_a_files_answers_survive_a_correction_of_its_title(file):
    file.write_text("title: Homewrok\n" + DATA, encoding="utf-8")
    await type_and_quit("enter 7 enter")
    file.write_text("title: Homework\n" + DATA, encoding="utf-8")
    async with homework() as user:
        assert "7✓" in user.sees and "Homework ·" in user.sees
        await user.press("s")
    assert check(LAST_SORT, file).correct


@in_app
async def test_an_order_that_was_tried_comes_back_beside_the_files_own_answers(file):
    file.write_text(DATA + "U: 13", encoding="utf-8")
    await type_and_quit("f5 >")
    async with homework("optimize") as user:
        assert user.session.work.trial.m == 3 and typed(user.session.work) == ["13"]


@in_app
async def test_another_file_with_the_same_data_has_its_own_answers(file):
    await type_and_quit("enter 7 enter")
    shutil.copy(file, "other.yaml")
    async with opened(from_file("other.yaml"), "check") as user:
        assert typed(user.session.work) == []
        await user.press("o down enter")  # the recent work comes first
        assert typed(user.session.work) == ["7"]


@in_app
async def test_continue_lists_the_works_and_a_lesson_in_progress(file, folder, monkeypatch):
    async with start_page() as user:
        assert "Continue" not in user.sees
        await user.press("enter end f6 down enter enter q")
    await type_and_quit("enter 7 enter")
    monkeypatch.chdir(folder.parent)
    async with start_page() as user:
        await user.press("enter")
        assert "▶ hw.yaml · n=3 m=2 · answers: 1 · 20" in user.reads
        assert "· Lesson: Step 1: the running sum · n=4 m=4 · 20" in user.reads
        await user.press("enter")
        assert "7✓" in user.sees
        await user.press("s @continue enter")
        assert "Task 1 of" in user.sees
    assert check(LAST_SORT, file).correct


@pytest.mark.parametrize("way", ["@new_homework", "escape f2 down down enter", "e ctrl+l"])
@in_app
async def test_a_second_homework_leaves_the_first_whole(file, way):
    async with homework() as user:
        await user.press(f"enter 7 enter {way} 4 enter enter 5 enter 6 enter 1 ctrl+s")
        assert user.session.instance.n == 1 and not typed(user.session.work)
        await user.press("2 enter @continue enter")
        assert user.session.instance == LAST_SORT and typed(user.session.work) == ["7"]


@in_app
async def test_quitting_in_a_retry_comes_back_to_the_sheet(file):
    await type_and_quit("enter 7 enter 8 enter n down enter")
    async with start_page() as user:
        await user.press("enter enter")
        assert "8✗" in user.sees


@in_app
async def test_data_that_are_half_typed_come_back():
    async with start_page() as user:
        await user.press("down enter 4 1 enter 4 2 ctrl+c")
        assert user.app._exit
    async with start_page() as user:
        await user.press("enter enter 4 3")
        assert "Type your data" in user.sees and "α 41 42 [ 43]" in user.reads


@pytest.mark.parametrize("is_saved_by_the_app", [True, False])
@in_app
async def test_a_file_shows_its_own_answers_and_later_typing_is_one_key_away(
    file, is_saved_by_the_app
):
    if is_saved_by_the_app:
        await type_and_quit("enter 9 enter s left 7 enter")
    else:
        await type_and_quit("enter 7 enter")
        file.write_text(DATA + "finish: [9, _, _]", encoding="utf-8")
    for _time in range(2):  # looking changes nothing
        async with homework() as user:
            assert "9✗" in user.sees and "Press u for what you typed here later" in user.reads
            await user.press("u")
            assert "7✓" in user.sees
            await user.press("y")
            assert "9✗" in user.sees
            await user.press("q")
    await type_and_quit("1 0 enter")
    assert all_answers() == [["7"], ["9", "10"]]


@in_app
async def test_answers_that_were_erased_from_a_file_are_not_shown_as_its_own(file):
    await type_and_quit("enter 7 enter s")
    file.write_text(DATA, encoding="utf-8")
    async with homework() as user:
        assert typed(user.session.work) == []
    assert ["7"] in all_answers()


@in_app
async def test_answers_to_other_numbers_are_not_brought_into_a_changed_file(file):
    await type_and_quit("enter 7 enter")
    file.write_text(DATA.replace("5", "4"), encoding="utf-8")
    async with homework() as user:
        await user.press("q")
        assert typed(user.session.work) == []
    assert all_answers() == [[], ["7"]]


@in_app
async def test_an_instance_that_was_edited_does_not_pass_for_the_file(file):
    await type_and_quit("e 9 ctrl+s")
    async with homework() as user:
        assert user.session.instance == LAST_SORT
        await user.press("u")
        assert user.session.instance.alpha[0] == 9


@pytest.mark.parametrize("text", ["finish: 9 _ _", DATA + "finish: [9, _, _]"])
@in_app
async def test_a_file_with_answers_lands_on_check_and_erases_none(file, folder, text):
    (folder / "answer.txt").write_text(text, encoding="utf-8")
    async with homework() as user:
        await user.press("enter 7 enter f2")
        await user.type("oanswer.txt\n")
        assert "9✗" in user.sees
        await user.press("@continue enter f4" if "alpha" in text else "u")
        assert "7✓" in user.sees


@in_app
async def test_saving_back_asks_nothing_twice_over(file):
    async with homework() as user:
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
    async with homework() as user:
        file.write_text(DATA + at_first + later, encoding="utf-8")
        await user.type("7\ns\n")
        assert "exists already" in user.reads
    assert file.read_text("utf-8") == DATA + at_first + later


@in_app
async def test_work_is_written_while_the_app_runs_and_again_if_another_copy_takes_it_on(file):
    async with homework() as user:
        await user.press("down 7")
        await user.until(lambda: all_answers() == [["7"]])
        type_in(copy_on(), "8")
        assert all_answers() == [["8"]]
        await user.until(lambda: all_answers() == [["7"], ["8"]])


def test_nothing_that_a_copy_shows_is_lost(file):
    type_in(copy_on(), "7")
    looking, typing = copy_on(), copy_on()
    type_in(typing, "")
    looking.keep()
    assert all_answers() == [[], ["7"]]
    type_in(looking, "9")
    type_in(typing, "8")
    assert all_answers() == [["8"], ["9"]]


def test_records_without_answers_are_dropped_first_and_others_by_name(folder, monkeypatch):
    monkeypatch.setattr(store, "MAX_RECORDS", 2)

    def open_work(name, text):
        (folder / name).write_text(DATA + text, encoding="utf-8")
        messages = copy_on(name).take_messages()
        return [record.origin.name for record in read_records()], messages

    open_work("a.yaml", "U: 13")
    open_work("b.yaml", "")
    assert open_work("c.yaml", "U: 13") == (["c.yaml", "a.yaml"], [])
    names, (message,) = open_work("d.yaml", "")
    assert names == ["d.yaml", "c.yaml"] and "dropped: a.yaml" in message


@pytest.mark.parametrize("change", [{"format": 4}, {"time": 1e30}, {"work": 5}, {"origin": {}}])
def test_a_record_that_cannot_be_read_is_left_alone(file, change):
    copy_on()
    (path,) = data_folder().glob("work-*.json")
    path.write_text(json.dumps(json.loads(path.read_bytes()) | change), encoding="utf-8")
    assert list(read_records()) == [] and path.exists()


@in_app
async def test_a_lessons_sheet_outlives_the_app_and_goes_with_the_attempt():
    lesson = bundled_lessons()[-1]
    for keys in ("enter 7 7 enter q", "q"):
        async with opened(ARTICLE, "lessons", lesson=lesson) as user:
            await user.press(keys)
            assert "77" in user.sees and user.app._exit
    async with opened(ARTICLE, "lessons", lesson=lesson) as user:
        await user.press("@hand_in down enter enter @hand_in down enter q")
    assert all_answers() == []


@in_app
async def test_two_lessons_with_one_name_in_different_folders_have_their_own_sheets(folder):
    lesson = "format: 1\ntitle: T\ninstance: {}\ntasks:\n- sheet: [finish]\n  text: Fill\n"
    for name in ("three-jobs", "ties"):
        (folder / name).mkdir()
        (folder / name / "a.yaml").write_text(lesson.format(name), encoding="utf-8")

    async def visit(name, keys):
        lessons, chosen, _notices = find_lessons(f"{name}/a.yaml")
        async with opened(ARTICLE, "lessons", lessons=lessons, lesson=chosen) as user:
            await user.press(keys)
            seen = user.sees
            await user.press("q")
            return seen

    await visit("three-jobs", "enter 7 7 enter")
    assert "77" not in await visit("ties", "enter 8 8 enter")
    for _time in range(2):
        assert "77" in await visit("three-jobs", "") and "88" in await visit("ties", "")


@in_app
async def test_an_edit_that_was_not_applied_comes_back_with_its_file(file):
    await type_and_quit("e 7 7")
    async with homework("step") as user:
        assert "Edit the instance" in user.sees and "77" in user.sees


@in_app
async def test_a_table_brings_back_its_m_and_the_answers_that_were_saved_as_yaml(folder):
    (folder / "a.csv").write_text("alpha,beta,gamma\n2,5,1\n2,6,2\n3,1,3", encoding="utf-8")
    await type_and_quit("2 enter enter 7 enter s enter", "a.csv")
    async with opened(from_file("a.csv"), "check") as user:
        assert "7✓" in user.sees and "m = 2, as last time" in user.reads
        await user.press("1 0 enter s")
    assert check(LAST_SORT, "a.yaml").given == 2


@in_app
async def test_forgetting_deletes_the_records_the_name_and_the_history_in_every_copy(file):
    save_preference("author", "Student A")
    save_preference("theme", "light")
    await type_and_quit("enter 7 enter")
    other = copy_on()
    async with homework() as user:
        await user.press("@forget down enter u")
        assert "Continue" not in user.sees and "nothing to undo" in user.sees
        type_in(other, "8")
        assert other.is_forgotten and all_answers() == []
        await user.press("f4 2 enter e 9")
        Workspace().forget()
        await user.until(lambda: "The problem" in user.sees and "Edit" not in user.sees)
        await user.press("u q")
    assert all_answers() == [] and load_preferences() == {"theme": "light"}


@in_app
async def test_it_asks_only_where_storage_fails(file, storage_fails):
    async with homework() as user:
        await user.press("enter 7 enter q")
        assert "not saved" in user.sees and not user.app._exit
        await user.press("escape")
        assert "Your work is not being kept" in user.reads


@in_app
async def test_the_hint_of_later_typing_goes_once_it_is_obeyed(file):
    await type_and_quit("enter 9 enter s left 7 enter")
    async with homework() as user:
        await user.press("u")
        assert "Press u" not in user.reads and "Press y to go back" in user.reads


@in_app
async def test_a_sheet_that_was_cleared_before_quitting_can_be_brought_back(file):
    await type_and_quit("enter 7 enter s 1 0 enter ctrl+l")
    async with homework() as user:
        await user.press("u u")
        assert typed(user.session.work) == ["7", "10"]


@in_app
async def test_clearing_the_editor_is_undone_after_it_was_closed(file):
    async with homework() as user:
        await user.press("e ctrl+l escape u u")
        assert "Undone: clearing the editor" in user.reads
        assert user.app.screen.typed().rows[1] == ("5", "6", "1")


def test_redo_returns_to_the_work_that_undo_has_just_left(file):
    workspace = copy_on()
    type_in(workspace, "7")
    workspace.undo()
    workspace.start(ARTICLE)
    workspace.undo()
    assert workspace.redo().instance == ARTICLE


def test_works_that_differ_in_their_order_alone_have_different_labels(file):
    workspace = copy_on()
    type_in(workspace, "7")
    workspace.start(replace(workspace.session.instance, order=[3, 1, 2]))
    workspace.keep()
    assert sorted("π=3,1,2" in record_label(each) for each in read_records()) == [False, True]


def test_answers_that_the_file_has_are_not_unsaved(file):
    file.write_text(DATA + "finish: [7, _, _]", encoding="utf-8")
    workspace = copy_on()
    assert not workspace.session.is_unsaved
    type_in(workspace, "9")
    assert workspace.session.is_unsaved


def test_only_an_example_with_no_answers_is_nobodys_work(file):
    workspace = Workspace()
    assert workspace.session.is_default_example and not copy_on().session.is_default_example
    type_in(workspace, "9")
    assert not workspace.session.is_default_example
