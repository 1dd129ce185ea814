"""Matches keys and headers regardless of case, synonyms, typos and keyboard layout."""

import difflib
import unicodedata
from collections.abc import Collection, Iterable

# Other names that mean the same key.
SYNONYMS = {
    "alpha": ("α", "ɑ"),
    "beta": ("β",),
    "gamma": ("γ", "ɣ"),
    "m": ("processors",),
    "order": ("π", "pi", "порядок", "порядок запуска", "порядок запуску"),
    "answer": ("ответ", "відповідь"),
    "finish": ("окончание", "закінчення"),
    "processor": ("processors", "процессор", "процесор"),
    "U": (
        "uw",
        "u_w",
        "uω",
        "length",
        "schedule length",
        "длина",
        "длина расписания",
        "довжина",
        "довжина розкладу",
    ),
}
# Letters that mean a key only in this case. Π is not π, and the others are Cyrillic: in the
# article's italics, m looks like т.
_CASE_SENSITIVE_LETTERS = {
    "Π": "L",
    "П": "L",
    "∏": "L",
    "В": "V",
    "А": "A",
    "т": "m",
    "м": "m",
    "М": "m",
}
# Words that users may try for a key. They are never skipped silently: the key is suggested.
_LIKELY_WRONG_NAMES = {
    "alpha": ("a", "alfa", "альфа"),
    "beta": ("b", "бета"),
    "gamma": ("g", "гамма", "гама"),
    "m": ("machines", "процессоры", "процесори"),
    "order": ("sequence", "permutation", "launch_order", "п", "очередь", "черга"),
    "title": ("название", "назва"),
    "L": ("п",),
}
_HOMOGLYPHS = str.maketrans("авекмнорстухіѕјпгԁ", "abekmhopctyxisjnrd")
_CYRILLIC_TO_QWERTY = str.maketrans("йцукенгшщзфыівапролдячсмить", "qwertyuiopassdfghjklzxcvbnm")
_TRANSLITERATION = dict(
    zip(
        "абвгґдеёєжзиіїйклмнопрстуфхцчшщыэюя",
        "a b v g g d e e ye zh z i i yi y k l m n o p r s t u f kh ts ch sh shch y e yu ya".split(),
        strict=True,
    )
) | {"ь": "", "ъ": ""}

_MAX_COMPARED_LENGTH = 40  # comparing is slow, and no key is as long
_MIN_SIMILARITY = 0.72  # three letters of four are enough, two of three are not


def transliterate(text: str) -> str:
    """Cyrillic spelt in Latin letters, by sound."""
    return "".join(map(_transliterate_letter, text))


def _transliterate_letter(letter: str) -> str:
    if letter.islower():
        return _TRANSLITERATION.get(letter, letter)
    return _TRANSLITERATION.get(letter.lower(), letter).capitalize()


def fold_case(word: str) -> str:
    """Normalize letter case, subscripts and mathematical letters, for comparison."""
    return unicodedata.normalize("NFKC", word).strip().casefold()


def replace_homoglyphs(text: str) -> str:
    """Replace Cyrillic letters with the Latin ones that look the same."""
    return text.translate(_HOMOGLYPHS).translate(str.maketrans("АМ", "AM"))


def match_key(word: str, known: Collection[str]) -> str | None:
    letter = unicodedata.normalize("NFKC", word).strip().removesuffix("(k)")
    if letter in _CASE_SENSITIVE_LETTERS:
        return _CASE_SENSITIVE_LETTERS[letter] if _CASE_SENSITIVE_LETTERS[letter] in known else None
    word = fold_case(word).removesuffix("(k)")
    for key in known:
        if word == key.lower() or word in SYNONYMS.get(key, ()):
            return key
    return None


def suggest_key(word: str, known: Iterable[str]) -> str | None:
    """The key that a misspelt word, or one with Cyrillic letters in it, probably stands for."""
    word = fold_case(word)[:_MAX_COMPARED_LENGTH]
    keys = {name: key for key in known for name in (key.lower(), *_LIKELY_WRONG_NAMES.get(key, ()))}
    for spelling in (word, word.translate(_HOMOGLYPHS), word.translate(_CYRILLIC_TO_QWERTY)):
        if close := difflib.get_close_matches(spelling, keys, n=1, cutoff=_MIN_SIMILARITY):
            return keys[close[0]]
    return None
