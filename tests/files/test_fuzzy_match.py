import pytest

from tracer.files.fuzzy_match import key_meant, key_near, transliterated

KEYS = ("m", "alpha", "beta", "order", "V")


@pytest.mark.parametrize(
    ("word", "meant", "near"),
    [
        (" ALPHA ", "alpha", "alpha"),
        ("𝛼", "alpha", None),
        ("v(k)", "V", None),
        ("bета", None, "beta"),
        ("beto", None, "beta"),
        ("щквук", None, "order"),  # typed on the Russian layout
        ("machines", None, "m"),
        ("colour", None, None),
    ],
)
def test_a_word_means_a_key_or_is_near_one(word, meant, near):
    assert (key_meant(word, KEYS), key_near(word, KEYS)) == (meant, near)


def test_transliteration_keeps_capitals_and_other_letters():
    assert transliterated("Щука і Юнь, B-2") == "Shchuka i Yun, B-2"
