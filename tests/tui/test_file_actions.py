from dataclasses import replace

from tests.shops import ARTICLE, LAST_SORT
from tests.tui.driver import from_file, in_app, opened
from tracer import Instance, load


@in_app
async def test_typing_in_an_instance_and_saving_it(folder):
    async with opened() as user:
        await user.press("e ctrl+l")
        await user.type("2\n2\n3\n\n5\n6\n1\n\n1\n2\n2б5\n")
        await user.press("2 ctrl+s end")
        assert "U = 12.5" in user.sees
        await user.type("іmine\n")
    assert load("mine.yaml") == replace(LAST_SORT, gamma=[1, 2, "2.5"])


@in_app
async def test_adding_and_removing_jobs_keeps_the_order_whole():
    async with opened(replace(LAST_SORT, order=(3, 1, 2))) as user:
        await user.press("e ctrl+d end 7 down 0 down 0 ctrl+s")
        assert user.session.instance == Instance(2, [2, 3, 7], [6, 1, 0], [2, 3, 0], [2, 1, 3])


@in_app
async def test_a_block_pasted_from_a_spreadsheet():
    async with opened() as user:
        await user.press("e")
        await user.paste("Этап 1\tЭтап 2\tЭтап 3\r\n2\t5\t0,5\r\n2\t6\t2\r\n")
        await user.press("ctrl+s")
        assert user.session.instance == Instance(5, [2, 2], [5, 6], ["0.5", 2])


@in_app
async def test_a_bad_cell_is_named_and_the_typing_stays():
    async with opened() as user:
        await user.press("e right . ctrl+s")
        assert 'α of job 2: "."' in user.sees and user.session.instance == ARTICLE
        await user.press("9 ctrl+s")
        assert user.session.instance.alpha[1] == 9


@in_app
async def test_unsaved_edits_are_not_dropped_unasked(storage_fails):
    async with opened() as user:
        await user.press("e 7 ctrl+s q")
        assert "not saved" in user.sees
        await user.press("escape")
        await user.type("oties\n")
        await user.press("q")
        assert "not saved: Untitled" in user.sees and user.session.instance.n == 3
        await user.press("escape u")
        assert user.session.instance.alpha[0] == 7


@in_app
async def test_saving_asks_before_overwriting_and_survives_a_failure(folder):
    (folder / "my-instance.yaml").write_bytes(b"precious")
    async with opened() as user:
        await user.press("s enter escape")
        assert (folder / "my-instance.yaml").read_bytes() == b"precious"
        await user.press("enter down enter")
        assert load("my-instance.yaml") == ARTICLE
        await user.press("@save_as")
        await user.type("no/a\n")
        assert "no such folder" in user.sees and "no/a" in user.sees


@in_app
async def test_the_app_asks_for_an_m_that_the_file_lacks(folder):
    (folder / "a.csv").write_bytes(b"alpha,beta,gamma\n2,5,1\n2,6,2\n3,1,3")
    async with opened(from_file("a.csv")) as user:
        await user.type("0\n")
        assert "whole number" in user.sees
        await user.press("2 enter")
        assert user.session.instance == LAST_SORT


@in_app
async def test_an_example_can_be_chosen_from_the_list(folder):
    async with opened() as user:
        await user.press("o down down enter")
        assert "A busy day" in user.sees and user.session.instance.n == 24


@in_app
async def test_typed_answers_are_not_dropped_unasked(storage_fails):
    async with opened(tab="check") as user:
        await user.type("\n10\nq")
        assert "not saved" in user.sees and not user.app._exit
        await user.press("escape")
        assert "10✓" in user.sees
        await user.press("q up enter")
        assert user.app._exit
