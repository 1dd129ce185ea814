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


def versions_of(fields: Fields, key: str) -> dict[str, str]:
    if key not in fields:
        return {}
    node = fields.node(key)
    if not isinstance(node, Pairs):
        return {"": _tidy(fields.text(key), key)}
    if len(node.pairs) == 1 and node.pairs[0][0].text.lower() not in (*LANGUAGES, "ua"):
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
            wordless = not re.search(
                r"[^\W\d_]{2}", _FORMULA_PART.sub("", versions.get("", "words"))
            )
            if (missing := sorted(languages - set(versions))) and not wordless:
                message = _("{key} has no translation into {languages}. Add it.")
                gaps.append(
                    InputError(message.format(key=key, languages=", ".join(missing)), place)
                )
            quoted = {
                frozenset(filter(None, PLACEHOLDER.findall(text))) for text in versions.values()
            }
            if len(quoted) > 1:
                message = _("The translations of {key} quote different numbers. Make them agree.")
                gaps.append(InputError(message.format(key=key), place))
        return gaps
