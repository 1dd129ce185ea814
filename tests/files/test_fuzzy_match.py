import pytest

from tracer.files.fuzzy_match import match_key, suggest_key, transliterate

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
    assert (match_key(word, KEYS), suggest_key(word, KEYS)) == (meant, near)


def test_transliteration_keeps_capitals_and_other_letters():
    assert transliterate("Щука і Юнь, B-2") == "Shchuka i Yun, B-2"
