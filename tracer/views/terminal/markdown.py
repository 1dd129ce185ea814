"""Renders a lesson's Markdown as lines of Rich text."""

import io
import re

from rich.console import Console
from rich.markdown import Markdown
from rich.text import Text
from rich.theme import Theme

from tracer.views.terminal.colours import ACCENT

_THEME = Theme({"markdown.code": f"bold {ACCENT}", "markdown.item.bullet": ACCENT})
_CONSOLE = Console(file=io.StringIO(), theme=_THEME, legacy_windows=False)
_MIN_WIDTH = 8
# Any \ or <, as in "a <b and c> d"; the * of 2*3 and of 2**3; and the > of a line such as "> 5".
_FORMULA_SIGN = re.compile(
    r"[<\\]|(?<=[\w)])\*(?=[\w(])|(?<=\d)\*(?=\*\d)|(?<=\d\*)\*(?=\d)|(?m:^>(?= ?[\d=]))"
)
_LONE_NUMBER = re.compile(r"[-+] [\d.,]+|\d+[.)]")  # such as an option, and not an item of a list
# A list from a word processor keeps its lines, and its items their labels, such as а) and 1).
_BEFORE_ITEM = re.compile(r"\n(?= *(?:[•–—]|[^\W\d]\)|\d+\)) )")
_NUMBER_BEFORE_BRACKET = re.compile(r"(?m)^ *\d+(?=\) )")


def markdown_lines(text: str, width: int) -> list[Text]:
    page = Markdown(_escape(text), hyperlinks=False)
    for token in page.parsed:
        if token.type == "fence":
            token.info = ""  # the browser build has no lexers for syntax highlighting
    options = _CONSOLE.options.update(width=max(width, _MIN_WIDTH))
    lines = []
    for segments in _CONSOLE.render_lines(page, options, pad=False):
        line = Text()
        for segment in segments:
            line.append(segment.text, segment.style)
        line.rstrip()
        lines.append(line)
    while lines and not lines[0].plain:
        del lines[0]
    return lines


def _escape(text: str) -> str:
    """Outside `code`, keep the signs of formulas from being taken for HTML or for Markdown."""
    if _LONE_NUMBER.fullmatch(text):
        return re.sub("[-+.)]", r"\\\g<0>", text)
    parts = _BEFORE_ITEM.sub("  \n", text).split("`")
    for i in range(0, len(parts), 2):  # the odd parts are code
        parts[i] = _FORMULA_SIGN.sub(r"\\\g<0>", parts[i])
    return _NUMBER_BEFORE_BRACKET.sub(r"\g<0>\\", "`".join(parts))
