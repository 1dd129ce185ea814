"""Where work cannot be kept, none is dropped unasked."""

from dataclasses import replace

import pytest

from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tracer import check, load

pytestmark = pytest.mark.usefixtures("storage_fails")

TRIED = replace(LAST_SORT, m=3, order=(2, 1, 3))
TRY = "space right space >"


@in_app
async def test_ctrl_c_in_the_editors_grid_saves_what_is_typed_there(folder):
    async with opened(LAST_SORT) as user:
        await user.press("e 9 ctrl+c")
        assert "not saved" in user.sees
        await user.press("down enter enter")
        assert user.app._exit
    assert load("my-instance.yaml") == replace(LAST_SORT, alpha=[9, 2, 3])


@in_app
async def test_what_cannot_be_saved_is_not_left_but_a_second_ctrl_c_does_not_wait():
    async with opened(LAST_SORT) as user:
        await user.press("e . ctrl+c down enter")
        assert 'α of job 1: "."' in user.sees and not user.app._exit
        await user.press("ctrl+c ctrl+c")
        assert user.app._exit


@in_app
async def test_cancelling_the_save_cancels_the_leaving():
    async with opened(LAST_SORT, "check") as user:
        await user.press("enter 7 enter q down enter escape")
        assert "7✓" in user.sees and not user.app._exit


@in_app
async def test_work_that_another_instance_has_replaced_is_saved_on_leaving(folder):
    async with opened(LAST_SORT, "check") as user:
        await user.press("enter 7 enter o down enter")
        assert user.session.instance.n == 10
        await user.press("q down enter enter")
    assert check(LAST_SORT, "my-instance.yaml").correct


@in_app
async def test_saving_on_optimize_writes_what_is_on_screen(folder):
    async with opened(LAST_SORT, "optimize") as user:
        await user.press(f"{TRY} s enter q")
        assert user.app._exit
    assert load("my-instance-m3.yaml") == TRIED


@in_app
async def test_leaving_saves_the_answers_and_the_tried_order_apart(folder):
    async with opened(LAST_SORT, "check") as user:
        await user.press(f"enter 7 enter f5 {TRY} f2 q down enter enter enter")
        assert user.app._exit
    assert load("my-instance.yaml") == LAST_SORT and load("my-instance-m3.yaml") == TRIED
    assert check(LAST_SORT, "my-instance.yaml").correct


@in_app
async def test_optimize_asks_only_while_its_copy_is_different():
    async with opened(LAST_SORT, "optimize") as user:
        await user.press("> q")
        assert "not saved" in user.sees
        await user.press("escape u q")
        assert user.app._exit
