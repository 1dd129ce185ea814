"""Find students in a text, by id or by name in any word order and alphabet."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable

from tracer.classroom.variants import Variant, to_plain_latin
from tracer.files.fuzzy_match import fold_case, replace_homoglyphs

_ID_SUFFIX = re.compile(r"-[0-9a-f]{6}(?![0-9a-z])")
_MAX_ID_LENGTH = 60
_MOODLE_NAME = re.compile(r"(?P<name>.+?)_\d+_assignsubmission_")
_STOP_WORDS = "lab lr hw dz work answer answers ответ відповідь работа робота вариант"
_EQUIVALENT_LETTERS = str.maketrans("yjg", "iih")
_MIN_NAME_LENGTH = 2

Words = tuple[str, ...]


def normalise_words(text: str) -> Words:
    """Split into words, respelt so that Юлія, Yuliya and Iuliia compare equal."""
    letters = to_plain_latin(text[:400]).replace("kh", "h").translate(_EQUIVALENT_LETTERS)
    letters = re.sub(r"([a-z])\1+", r"\1", letters).replace("ie", "e")
    return tuple(re.findall(r"[^\W\d_]+|\d+", letters))


def find_ids(text: str, known: Container[str]) -> list[str]:
    """Ignores quotes and case, and accepts look-alike dashes and letters."""
    text = replace_homoglyphs(fold_case(re.sub("[‐‑–—−]", "-", text)))
    found: dict[str, None] = {}  # a set that keeps its order
    for suffix in _ID_SUFFIX.finditer(text):
        starts = range(max(suffix.end() - _MAX_ID_LENGTH, 0), suffix.start())
        longest_first = (text[start : suffix.end()] for start in starts)
        if id := next((candidate for candidate in longest_first if candidate in known), None):
            found[id] = None
    return list(found)


def parse_moodle_name(segment: str) -> str:
    """Moodle calls a student's folder or file `Full Name_123_assignsubmission_file`."""
    found = _MOODLE_NAME.match(segment)
    return found["name"] if found else ""


class NameIndex:
    def __init__(self, variants: Iterable[Variant]) -> None:
        self.words = {variant.id: normalise_words(variant.student) for variant in variants}
        self.ids_by_word: dict[str, list[str]] = defaultdict(list)
        self.ids_by_joined_name: dict[str, list[str]] = defaultdict(list)  # as Canvas writes a name
        self.stop_words = normalise_words(_STOP_WORDS)
        for id, words in self.words.items():
            last_word_first = words[-1:] + words[:-1]
            for joined in {"".join(words), "".join(last_word_first)} - set(words):
                self.ids_by_joined_name[joined].append(id)
            for word in set(words):
                self.ids_by_word[word].append(id)

    def match_full(self, text: str) -> list[str]:
        """Ids of students whose full name is in the text. Ann Lee Ray wins over Ann Lee."""
        words = normalise_words(text)
        candidates = {id for word in words for id in self.ids_by_word.get(word, ())}
        found = [id for id in sorted(candidates) if _contains_name(self.words[id], words)]
        found += [
            id for word in words for id in self.ids_by_joined_name.get(word, ()) if id not in found
        ]
        found = [id for id in found if len("".join(self.words[id])) >= _MIN_NAME_LENGTH]
        return [
            id
            for id in found
            if not any(set(self.words[id]) < set(self.words[other]) for other in found)
        ]

    def match_partial(self, text: str) -> list[str]:
        """Ids of students whose name the text may shorten, as a surname or initials do."""
        words = [
            word
            for word in normalise_words(text)
            if not word.isdecimal() and word not in self.stop_words
        ]
        long_words = [word for word in words if len(word) >= _MIN_NAME_LENGTH]
        candidates = {id for word in long_words for id in self.ids_by_word.get(word, ())}
        numbers = {word for word in normalise_words(text) if word.isdecimal()}
        return [
            id
            for id in sorted(candidates)
            if _is_short_form(words, self.words[id])
            and not (numbers and any(map(str.isdecimal, self.words[id])))
        ]

    def match(self, text: str) -> list[str]:
        return self.match_full(text) or self.match_partial(text)


def _contains_name(name: Words, words: Words) -> bool:
    windows = (words[start : start + len(name)] for start in range(len(words)))
    return any(sorted(window) == sorted(name) for window in windows)


def _is_short_form(words: list[str], name: Words) -> bool:
    """Whether each word equals a part of the name, or one of the two is the other's initial."""
    unused = list(name)
    has_patronymic = len(name) == 2 and len(words) == 3 and len(words[2]) == 1
    if has_patronymic:  # which the roster lacks
        words = words[:2]
    for word in sorted(words, key=lambda word: word not in name):
        matches = [part for part in unused if part == word]
        matches += [part for part in unused if part[0] == word or part == word[0]]
        if not matches:
            return False
        unused.remove(matches[0])
    return True
