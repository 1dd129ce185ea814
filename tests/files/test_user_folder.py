import pytest

from tracer.files.user_folder import data_folder, load_preferences, save_preference


def test_a_new_preference_keeps_the_others():
    save_preference("language", "ru")
    save_preference("theme", "light")
    save_preference("language", "uk")
    assert load_preferences() == {"language": "uk", "theme": "light"}


@pytest.mark.parametrize("content", [b"", b"[]", b'{"language": 3}'])
def test_damaged_preferences_count_as_none(content):
    data_folder().mkdir()
    (data_folder() / "preferences.json").write_bytes(content)
    assert load_preferences() == {}


def test_preferences_that_cannot_be_saved_are_lost_in_silence():
    data_folder().write_bytes(b"a file in the folder's place")
    save_preference("theme", "light")
    assert load_preferences() == {}
