"""The texts of a lesson file, in one language or several."""

import re

from tracer.course.lessons.lesson import TranslatedText
from tracer.course.lessons.quantities import PLACEHOLDER, Facts
from tracer.errors import InputError, printable
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.yaml_tree import Items, Pairs, Scalar
from tracer.language import LANGUAGES, _

_FORMULA_PART = re.compile(rf"{PLACEHOLDER.pattern}|\b(max|min|N?MIN)\b")
_LONGEST_TEXT = 200  # lines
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

    def __init__(self, source: str = "") -> None:
        self._lines = source.split("\n")
        self._read: list[tuple[str, str, dict[str, str]]] = []

    @property
    def all_read(self) -> set[str]:
        return {text for _place, _key, versions in self._read for text in versions.values()}

    def read(self, fields: Fields, key: str, facts: Facts) -> TranslatedText:
        versions = versions_of(fields, key)
        if versions:
            self._read.append((fields.place(key), key, versions))
        try:
            return TranslatedText({code: facts.fill(text) for code, text in versions.items()})
        except InputError as error:
            line = self._line_with(error, facts, start=fields.lines[key])
            raise InputError(error.message, fields.origin.line(line)) from None

    def read_each(self, fields: Fields, key: str, facts: Facts) -> list[TranslatedText]:
        """One text, or a list of them."""
        if key not in fields:
            return []
        node = fields.node(key)
        if not isinstance(node, Items):
            return [self.read(fields, key, facts)]
        alone = (Pairs([(Scalar(key, item.line), item)], item.line) for item in node.items)
        return [self.read(Fields(pair, [key], fields.origin), key, facts) for pair in alone]

    def _line_with(self, error: InputError, facts: Facts, start: int) -> int:
        """The line of a long text that has this very fault in it."""
        for number, line in enumerate(self._lines[start - 1 :][:_LONGEST_TEXT], start):
            try:
                facts.fill(line)
            except InputError as own:
                if own.message == error.message:
                    return number
        return start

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
