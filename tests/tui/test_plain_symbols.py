from tests.shops import LAST_SORT
from tests.tui.driver import in_app, opened
from tracer.tui.plain_symbols import PlainMarks


@in_app
async def test_the_marks_change_at_once_and_are_remembered():
    async with opened(LAST_SORT, "check") as user:
        await user.type("\n7 9 ")
        assert "7✓" in user.sees and "9✗" in user.sees
        await user.press("f7")
        assert "7+" in user.sees and "9x" in user.sees
    assert PlainMarks().enabled
