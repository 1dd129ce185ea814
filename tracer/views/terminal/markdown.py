"""Renders a lesson's Markdown as lines of Rich text."""

import io

from rich.console import Console
from rich.markdown import Markdown
from rich.text import Text
from rich.theme import Theme

from tracer.views.terminal.colours import ACCENT

_THEME = Theme({"markdown.code": f"bold {ACCENT}", "markdown.item.bullet": ACCENT})
_CONSOLE = Console(file=io.StringIO(), theme=_THEME, legacy_windows=False)
_MIN_WIDTH = 8


def markdown_lines(text: str, width: int) -> list[Text]:
    page = Markdown(_escape_html(text), hyperlinks=False)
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


def _escape_html(text: str) -> str:
    """Escape each < outside `code`, or "if a <b and c> d" would be taken for HTML, and dropped."""
    parts = text.split("`")
    for i in range(0, len(parts), 2):  # the odd parts are code
        parts[i] = parts[i].replace("<", "\\<")
    return "`".join(parts)
