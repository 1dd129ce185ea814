"""Which students a text names: by their ids, or by their names in any order and alphabet."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable

from tracer.classroom.variants import Variant, in_plain_letters
from tracer.files.fuzzy_match import folded, in_latin

_ID_ENDING = re.compile(r"-[0-9a-f]{6}(?![0-9a-z])")
_LONGEST_ID = 60
_MOODLE = re.compile(r"(?P<name>.+?)_\d+_assignsubmission_")
_FILLERS = "lab lr hw dz work answer answers ответ відповідь работа робота вариант"
_ALIKE = str.maketrans("yjg", "iih")
_SHORTEST_NAME = 2

Words = tuple[str, ...]


def words_of(text: str) -> Words:
    """Spelt so that Юлія, Yuliya and Iuliia are one word."""
    letters = in_plain_letters(text[:400]).replace("kh", "h").translate(_ALIKE)
    letters = re.sub(r"([a-z])\1+", r"\1", letters).replace("ie", "e")
    return tuple(re.findall(r"[^\W\d_]+|\d+", letters))


def ids_in(text: str, known: Container[str]) -> list[str]:
    """In quotes or not, in any case, and though a dash or a letter was typed as its look-alike."""
    text = in_latin(folded(re.sub("[‐‑–—−]", "-", text)))
    found: dict[str, None] = {}  # a set that keeps its order
    for ending in _ID_ENDING.finditer(text):
        starts = range(max(ending.end() - _LONGEST_ID, 0), ending.start())
        longest_first = (text[start : ending.end()] for start in starts)
        if id := next((each for each in longest_first if each in known), None):
            found[id] = None
    return list(found)


def moodle_name(segment: str) -> str:
    """Moodle calls a student's folder or file `Full Name_123_assignsubmission_file`."""
    found = _MOODLE.match(segment)
    return found["name"] if found else ""


class Names:
    def __init__(self, variants: Iterable[Variant]) -> None:
        self.words = {variant.id: words_of(variant.student) for variant in variants}
        self.with_word: dict[str, list[str]] = defaultdict(list)
        self.run_together: dict[str, list[str]] = defaultdict(list)  # as Canvas writes a name
        self.fillers = words_of(_FILLERS)
        for id, words in self.words.items():
            for joined in {"".join(words), "".join(words[-1:] + words[:-1])} - set(words):
                self.run_together[joined].append(id)
            for word in set(words):
                self.with_word[word].append(id)

    def in_full(self, text: str) -> list[str]:
        """Those whose whole name stands in the text. Of Ann Lee and Ann Lee Ray, the longer."""
        words = words_of(text)
        sharing = {id for word in words for id in self.with_word.get(word, ())}
        found = [id for id in sorted(sharing) if _stand_together(self.words[id], words)]
        found += [id for word in words for id in self.run_together.get(word, ()) if id not in found]
        found = [id for id in found if len("".join(self.words[id])) >= _SHORTEST_NAME]
        return [
            id
            for id in found
            if not any(set(self.words[id]) < set(self.words[other]) for other in found)
        ]

    def in_part(self, text: str) -> list[str]:
        """Those whom the text may stand for, as a surname does, or a name with initials."""
        words = [
            word for word in words_of(text) if not word.isdecimal() and word not in self.fillers
        ]
        long_words = [word for word in words if len(word) >= _SHORTEST_NAME]
        sharing = {id for word in long_words for id in self.with_word.get(word, ())}
        numbers = {word for word in words_of(text) if word.isdecimal()}
        return [
            id
            for id in sorted(sharing)
            if _may_stand_for(words, self.words[id])
            and not (numbers and any(map(str.isdecimal, self.words[id])))
        ]

    def meant_by(self, text: str) -> list[str]:
        return self.in_full(text) or self.in_part(text)


def _stand_together(name: Words, words: Words) -> bool:
    runs = (words[start : start + len(name)] for start in range(len(words)))
    return any(sorted(run) == sorted(name) for run in runs)


def _may_stand_for(words: list[str], name: Words) -> bool:
    """Each word is one of the name's, or either is the other's initial."""
    unused = list(name)
    has_a_patronymic = len(name) == 2 and len(words) == 3 and len(words[2]) == 1
    if has_a_patronymic:  # which the roster lacks
        words = words[:2]
    for word in sorted(words, key=lambda word: word not in name):
        fitting = [own for own in unused if own == word]
        fitting += [own for own in unused if own[0] == word or own == word[0]]
        if not fitting:
            return False
        unused.remove(fitting[0])
    return True
