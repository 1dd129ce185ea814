"""Any change can be taken back, and no screen spoils another's work."""

import re
from dataclasses import replace
from random import Random

import pytest
from textual import events

from tests import effort
from tests.pages import text_of
from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import in_app, opened
from tests.tui.test_lessons import own_lesson
from tracer import Instance
from tracer.checking.answer import Cell
from tracer.course.lessons.progress import Progress
from tracer.files.user_folder import save_preference
from tracer.search.optimizer import Search
from tracer.work.files import Opened
from tracer.work.sheet import Sheet
from tracer.work.store import read_records
from tracer.work.workspace import Workspace

RIGHT_SHEET = "2 4 7\n7 10 8\n1 2 1\n7 8 10\n1 3 2\n8 11 13"


def rows(work):
    answer = work.sheet().answer(work.instance)
    return {name.field: " ".join(map(str, row)) for name, row in answer.rows.items()}


@pytest.mark.parametrize(
    ("keys", "named"),
    [
        ("down 1 2 3 enter", "typing the finish time of job 1"),
        ("delete", "typing A(1)"),
        ("ctrl+l", "clearing the sheet"),
        ("e 9 enter 8 ctrl+s", "the edit of the data"),
        ("e ctrl+d ctrl+s", "the edit of the data"),
        ("e down down down down 3 space 2 space 1 ctrl+s", "the edit of the data"),
        ("e 9 escape", "closing the editor"),
        ("f5 space right right space f2", "the change of the launch order"),
        ("f5 > f2", "the change of m"),
        ("f3 n f2", "the change of numbers in Practice"),
    ],
)
@pytest.mark.parametrize("undo", ["u", "ctrl+z"])
@in_app
async def test_one_key_takes_a_change_back_and_says_so_and_one_redoes_it(keys, named, undo):
    async with opened(LAST_SORT, "check") as user:
        await user.paste(RIGHT_SHEET)
        before = user.session.work
        await user.press(keys)
        after = user.session.work
        await user.press(undo)
        assert f"Undone: {named}." in user.reads
        assert (user.session.work == before) == ("escape" not in keys)
        assert ("Edit the instance" in user.sees) == ("escape" in keys)
        await user.press("н")  # y, on a Cyrillic layout
        assert user.session.work == after and "Edit the instance" not in user.sees


@in_app
async def test_undo_in_the_editor_goes_by_cells_and_takes_back_clearing_and_removing():
    async with opened(LAST_SORT) as user:
        await user.press("e 1 2 enter ctrl+d ctrl+l")
        for seen in ("α [ 12] 3 _", "α [ 12] 2 3 _", "α [ 2] 2 3 _"):
            await user.press("u")
            assert seen in user.reads
        await user.press("y y ctrl+s")
        assert user.session.instance == Instance(2, [12, 3], [5, 1], [1, 3])


@in_app
async def test_down_in_the_editor_goes_on_from_gamma_to_m_and_the_order():
    async with opened(LAST_SORT) as user:
        await user.press("e down down down down 3 space 2 space 1 ctrl+s")
        assert user.session.instance == replace(LAST_SORT, order=(3, 2, 1))


@in_app
async def test_undoing_new_numbers_finds_the_old_questions_where_they_were():
    async with opened(LAST_SORT, "practice") as user:
        await user.press("7 enter n u")
        assert "Job 2 enters stage 1 at 2" in user.reads


@in_app
async def test_a_sheet_that_was_cleared_just_before_quitting_comes_back():
    async with opened(LAST_SORT, "check") as user:
        await user.paste(RIGHT_SHEET)
        await user.press("ctrl+l q")
    async with opened(ARTICLE) as user:
        await user.press("@continue enter u")
        assert "All right: 18 of 18" in user.sees


@pytest.mark.parametrize(
    ("keys", "expected"),
    [
        ("", {"A": "4 7", "finish": "10 8", "V": "8 10", "L": "2 1", "U": "11 13"}),
        ("right", {"A": "2 7", "finish": "7 8", "V": "7 8", "L": "1 2", "U": "8 11"}),
    ],
)
@in_app
async def test_removing_a_job_removes_its_answers_and_the_others_stay_with_their_jobs(
    keys, expected
):
    async with opened(LAST_SORT, "check") as user:
        await user.paste(RIGHT_SHEET)
        await user.press(f"e {keys} ctrl+d ctrl+s")
        assert rows(user.session.work).items() >= expected.items()


@in_app
async def test_applying_an_order_leaves_the_sheet_with_the_assigned_one():
    async with opened(LAST_SORT, "check") as user:
        await user.paste(RIGHT_SHEET)
        await user.press("f5 space right space a f4")
        assert user.session.instance.order == (2, 1, 3) and "✗" not in user.sees
        await user.press("u f4")
        assert user.session.instance == LAST_SORT and "All right: 18 of 18" in user.sees
        await user.press("f5 e 9 ctrl+s")
        assert user.session.instance.order == (1, 2, 3) and user.session.work.trial


@in_app
async def test_applying_during_a_search_takes_the_best_order_so_far():
    chance = Random(0)
    shop = Instance(10, *([chance.randint(1, top) for _ in range(60)] for top in (20, 200, 20)))
    async with opened(shop, "optimize") as user:
        pane = user.app.main.pane
        given = pane.schedule.length
        pane.search = search = Search(shop)
        next(_pause for _pause in search.run_in_slices() if search.best_length < given)
        await user.press("a")
        assert user.session.timeline.schedule.length == search.best_length < given


@in_app
async def test_a_half_typed_number_stays_half_typed():
    async with opened(LAST_SORT, "check") as user:
        await user.press("down right 1")
        user.app.post_message(events.AppBlur())
        await user.press("? escape f2 f4 l l l")
        assert "✗" not in user.sees
        await user.press("q")
    async with opened(ARTICLE) as user:
        await user.press("@continue enter")
        assert "✗" not in user.sees
        await user.press("0 enter")
        assert "10✓" in user.sees


@in_app
async def test_a_cell_that_is_corrected_without_enter_is_the_same_on_screen_and_in_the_report(
    folder,
):
    save_preference("author", "")
    async with opened(LAST_SORT, "check") as user:
        await user.press("down 9 enter left 7")
        assert "You wrote 9" not in user.sees and "✗" not in user.sees
        await user.press("w enter")
        assert "Right so far: 1 of 1" in user.sees
    assert "Right so far: 1 of 1" in text_of(folder / "my-instance-check.html")


@in_app
async def test_undo_gives_back_no_try_and_no_exam(folder):
    async with own_lesson(folder, "sheet: [finish]") as user:
        await user.press("enter 9 enter u")
        assert "9" not in re.search(r"finish.*", user.sees)[0]
        await user.type("7\n10\n8\n")
        assert user.app.main.pane.player.run.credits == {"1": pytest.approx(2 / 3)}
    Progress().reset()
    async with own_lesson(folder, "{sheet: [finish], exam: true}") as user:
        await user.press("enter 7 enter 9 enter @hand_in down enter u @hand_in")
        assert "1 of 3" in user.reads and user.app.screen is user.app.main
        await user.press("1 0 enter")
        assert "Score 33%" in user.sees


class Model:
    """The work, as plainly as it can be held: a list of states, and where in it we are."""

    def __init__(self):
        self.states, self.now = [{"alpha": 2, "m": 2, "finish": ("", "", "")}], 0

    @property
    def state(self):
        return self.states[self.now]

    def change(self, **changes):
        if self.state | changes != self.state:
            self.states[self.now + 1 :] = [self.state | changes]
            self.now += 1

    def move(self, by):
        self.now = min(max(self.now + by, 0), len(self.states) - 1)


def state_of(work):
    finish = tuple(work.sheet().cells.get(Cell("finish", job), "") for job in (1, 2, 3))
    return {"alpha": work.instance.alpha[0], "m": work.tried_instance.m, "finish": finish}


async def act(user, model, chance, left_by_others):
    number, job = chance.randint(1, 30), chance.randrange(3)
    digits = " ".join(str(number))
    action = chance.choice(["type"] * 3 + ["undo"] * 3 + "redo paste clear edit m tab copy".split())
    if action == "type":
        await user.press(f"f4 {'up ' * 5} down home {'right ' * job} {digits} enter")
        finish = model.state["finish"]
        del model.states[model.now + 1 :]  # even if the cell gets the number that it had
        model.change(finish=(*finish[:job], str(number), *finish[job + 1 :]))
    elif action == "paste":
        await user.press("f4")
        await user.paste(f"finish: {number} 1 2")
        model.change(finish=(str(number), "1", "2"))
    elif action == "clear":
        await user.press("f4 ctrl+l")
        model.change(finish=("", "", ""))
    elif action == "edit":
        await user.press(f"e {digits} ctrl+s")
        if number == model.state["alpha"]:  # the editor's keys end the way forward all the same
            del model.states[model.now + 1 :]
        model.change(alpha=number)
    elif action == "m":
        await user.press("f5 >")
        model.change(m=model.state["m"] + 1)
    elif action in ("undo", "redo"):
        await user.press("u" if action == "undo" else "y")
        model.move(-1 if action == "undo" else 1)
    elif action == "tab":
        await user.press(chance.choice(["f2", "f3", "f4", "f5"]))
    elif user.app.keep() and (record := next(read_records(), None)):
        other = Workspace()
        other.open(Opened(record.session(), record=record))
        sheet = Sheet({Cell("finish", 1): f"{len(left_by_others)}.5"})
        other.session.change(other.session.work.with_sheet(sheet), "paste")
        other.keep()
        left_by_others.append(other.keeper.path)


@pytest.mark.parametrize("seed", effort.slow_but(range(20), quick=[0]))
@in_app
async def test_random_edits_undos_restarts_and_second_copies_agree_with_a_plain_model(seed):
    chance, model, work, left_by_others = Random(seed), Model(), LAST_SORT, []
    for _restart in range(3):
        async with opened(work, "check") as user:
            if work is LAST_SORT:  # so that there is work to keep
                await user.paste("finish: 1 2 3")
                model.change(finish=("1", "2", "3"))
            for _action in range(14):
                await act(user, model, chance, left_by_others)
                assert state_of(user.session.work) == model.state
            await user.press("q")
            path = user.app.workspace.keeper.path
        (record,) = [each for each in read_records() if each.path == path]
        assert state_of(record.work) == model.state
        work = Opened(record.session(), record=record)
    kept = [record.session() for record in read_records()]
    works = [each for s in kept for each in (s.work, *(change.before for change in s.done))]
    finishes = {state_of(each)["finish"][0] for each in works}
    assert {f"{number}.5" for number in range(len(left_by_others))} <= finishes
