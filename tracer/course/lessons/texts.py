"""The texts of a lesson file, in one language or several."""

import re

from tracer.course.lessons.facts import PLACEHOLDER, Facts
from tracer.course.lessons.lesson import Words
from tracer.errors import InputError, printable
from tracer.files.keyed.fields import Fields
from tracer.files.keyed.tree import Pairs
from tracer.files.origin import located
from tracer.language import LANGUAGES, _

_FORMULA_PART = re.compile(rf"{PLACEHOLDER.pattern}|\b(max|min|N?MIN)\b")
_WORD = re.compile(r"[^\W\d_]{2}")  # one letter alone is a variable


def versions_of(fields: Fields, key: str) -> dict[str, str]:
    if key not in fields:
        return {}
    node = fields.node(key)
    if not isinstance(node, Pairs):
        return {"": _tidy(fields.text(key), key)}
    # To YAML, a bare {length} is a mapping with one key. "ua" is a slip for uk, reported below.
    keys = [word.text.lower() for word, _value in node.pairs]
    if len(keys) == 1 and keys[0] not in (*LANGUAGES, "ua"):
        raise InputError(_("A text that begins with { needs quotes around it."), fields.place(key))
    languages = Fields(node, list(LANGUAGES), fields.origin, strict=True)
    return {code: _tidy(languages.text(code), key) for code in LANGUAGES if code in languages}


def _tidy(text: str, key: str) -> str:
    line_end = " " if key in ("title", "goal") else "\n"  # these two are not Markdown
    return line_end.join(map(printable, text.strip().split("\n")))


class Texts:
    """Reads each text, and remembers it, to find the ones that lack a language that others have."""

    def __init__(self) -> None:
        self._read: list[tuple[str, str, dict[str, str]]] = []

    def read(self, fields: Fields, key: str, facts: Facts) -> Words:
        versions = versions_of(fields, key)
        if versions:
            self._read.append((fields.place(key), key, versions))
        with located(fields.place(key)):
            return Words({code: facts.fill(text) for code, text in versions.items()})

    def gaps(self) -> list[InputError]:
        languages = {code for _place, _key, versions in self._read for code in versions} - {""}
        gaps = []
        for place, key, versions in self._read:
            missing = sorted(languages - set(versions))
            if missing and not _is_formula(versions):
                message = _("{key} has no translation into {languages}. Add it.")
                gaps.append(
                    InputError(message.format(key=key, languages=", ".join(missing)), place)
                )
            if len({_numbers_quoted(text) for text in versions.values()}) > 1:
                message = _("The translations of {key} quote different numbers. Make them agree.")
                gaps.append(InputError(message.format(key=key), place))
        return gaps


def _is_formula(versions: dict[str, str]) -> bool:
    """A text such as `max({A 3}, 5)` has no words, and so is the same in every language."""
    if "" not in versions:
        return False
    return not _WORD.search(_FORMULA_PART.sub("", versions[""]))


def _numbers_quoted(text: str) -> frozenset[str]:
    return frozenset(expression for expression in PLACEHOLDER.findall(text) if expression)
