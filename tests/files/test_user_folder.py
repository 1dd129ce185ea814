import pytest

from tracer.files.user_folder import home, preferences, remember


def test_a_new_preference_keeps_the_others():
    remember("language", "ru")
    remember("theme", "light")
    remember("language", "uk")
    assert preferences() == {"language": "uk", "theme": "light"}


@pytest.mark.parametrize("content", [b"", b"[]", b'{"language": 3}'])
def test_damaged_preferences_count_as_none(content):
    home().mkdir()
    (home() / "preferences.json").write_bytes(content)
    assert preferences() == {}


def test_preferences_that_cannot_be_saved_are_lost_in_silence():
    home().write_bytes(b"a file in the folder's place")
    remember("theme", "light")
    assert preferences() == {}
