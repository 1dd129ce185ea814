"""Read the texts of a lesson file, and check their translations."""

import re

from tracer.course.lessons.lesson import TranslatedText
from tracer.course.lessons.quantities import PLACEHOLDER, Evaluator
from tracer.errors import InputError, printable, quoted
from tracer.files.key_value.fields import Fields
from tracer.files.key_value.yaml_tree import ListNode, MapNode, Scalar
from tracer.language import LANGUAGES, _

_FORMULA_PART = re.compile(rf"{PLACEHOLDER.pattern}|\b(max|min|N?MIN)\b")
_TEX = re.compile(r"\$[^$\n]*[\\_^][^$\n]*\$|\\[([]|\\(?:alpha|beta|gamma|pi|max|frac|le|ge)\b")
_MAX_TEXT_LINES = 200
_WORD = re.compile(r"[^\W\d_]{2}")  # one letter alone is a variable


def read_translations(fields: Fields, key: str) -> dict[str, str]:
    if key not in fields:
        return {}
    node = fields.node(key)
    if not isinstance(node, MapNode):
        return {"": _clean_text(fields.text(key), key)}
    # To YAML, a bare {length} is a mapping with one key. "ua" is a typo for uk, reported below.
    keys = [word.text.lower() for word, _value in node.pairs]
    if len(keys) == 1 and keys[0] not in (*LANGUAGES, "ua"):
        raise InputError(_("A text that begins with { needs quotes around it."), fields.place(key))
    languages = Fields(node, list(LANGUAGES), fields.origin, strict=True)
    return {code: _clean_text(languages.text(code), key) for code in LANGUAGES if code in languages}


def _clean_text(text: str, key: str) -> str:
    line_end = " " if key in ("title", "goal") else "\n"  # these two are not Markdown
    return line_end.join(map(printable, text.strip().split("\n")))


class TextReader:
    """Reads texts and remembers them, so that missing translations can be reported afterwards."""

    def __init__(self, source: str, errors: list[InputError]) -> None:
        """Every fault in a text's braces is added to `errors`."""
        self._errors = errors
        self._lines = source.split("\n")
        self._read: list[tuple[str, str, dict[str, str]]] = []

    @property
    def all_read(self) -> set[str]:
        return {text for _place, _key, versions in self._read for text in versions.values()}

    def read(self, fields: Fields, key: str, evaluator: Evaluator) -> TranslatedText:
        versions = read_translations(fields, key)
        if versions:
            self._read.append((fields.place(key), key, versions))
        filled = {}
        for code, text in versions.items():
            try:
                filled[code] = evaluator.fill_placeholders(text)
            except InputError:
                filled[code] = text
                self._report_faults(text, evaluator, fields, key)
        return TranslatedText(filled)

    def _report_faults(self, text: str, evaluator: Evaluator, fields: Fields, key: str) -> None:
        parts = [match[0] for match in PLACEHOLDER.finditer(text)]
        parts += PLACEHOLDER.sub("\n", text).split("\n")  # in which a brace is not matched
        start = fields.lines[key]
        lines = list(enumerate(self._lines[start - 1 :][:_MAX_TEXT_LINES], start))
        for part in dict.fromkeys(parts):
            try:
                evaluator.fill_placeholders(part)
            except InputError as error:
                line = next((number for number, line in lines if part.strip() in line), start)
                self._errors.append(InputError(error.message, fields.origin.line(line)))

    def read_each(self, fields: Fields, key: str, evaluator: Evaluator) -> list[TranslatedText]:
        """Read a key that holds one text or a list of them."""
        if key not in fields:
            return []
        node = fields.node(key)
        if not isinstance(node, ListNode):
            return [self.read(fields, key, evaluator)]
        singletons = (MapNode([(Scalar(key, item.line), item)], item.line) for item in node.items)
        return [
            self.read(Fields(pair, [key], fields.origin), key, evaluator) for pair in singletons
        ]

    def lint_errors(self) -> list[InputError]:
        """Faults with which a lesson can still be played."""
        languages = {code for _place, _key, versions in self._read for code in versions} - {""}
        errors = []
        for place, key, versions in self._read:
            missing = sorted(languages - set(versions))
            if missing and not _is_formula(versions):
                message = _("{key} has no translation into {languages}. Add it.")
                errors.append(
                    InputError(message.format(key=key, languages=", ".join(missing)), place)
                )
            if tex := _TEX.search("\n".join(versions.values())):
                message = _(
                    "{value} looks like TeX, which is not drawn. Type signs such as α as they are."
                )
                errors.append(InputError(message.format(value=quoted(tex[0])), place))
            if len({_placeholders(text) for text in versions.values()}) > 1:
                message = _("The translations of {key} quote different numbers. Make them agree.")
                errors.append(InputError(message.format(key=key), place))
        return errors


def _is_formula(versions: dict[str, str]) -> bool:
    """A text such as `max({A 3}, 5)` has no words, and so is the same in every language."""
    if "" not in versions:
        return False
    return not _WORD.search(_FORMULA_PART.sub("", versions[""]))


def _placeholders(text: str) -> frozenset[str]:
    return frozenset(expression for expression in PLACEHOLDER.findall(text) if expression)
