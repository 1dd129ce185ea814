from tests.tui.driver import in_app, opened


@in_app
async def test_it_begins_with_the_notation_and_lists_the_keys_of_its_screen():
    async with opened(tab="optimize", size=(200, 60)) as user:
        await user.press("?")
        assert user.sees.index("Notation") < user.sees.index("The main keys")
        assert "pick the job up" in user.sees and "play or pause" not in user.sees
        assert max(len(line) for line in user.app.screen.query_one("#page Panel").lines) == 110
