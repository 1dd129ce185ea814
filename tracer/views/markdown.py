"""A teacher's Markdown as lines of text."""

import io

from rich.console import Console
from rich.markdown import Markdown
from rich.text import Text
from rich.theme import Theme

from tracer.views.palette import ACCENT

_THEME = Theme({"markdown.code": f"bold {ACCENT}", "markdown.item.bullet": ACCENT})
_CONSOLE = Console(file=io.StringIO(), theme=_THEME, legacy_windows=False)


def markdown_lines(text: str, width: int) -> list[Text]:
    # Without the backslash, `if a <b and c> d` would be taken for HTML, and dropped.
    parts = text.split("`")
    parts[::2] = [part.replace("<", "\\<") for part in parts[::2]]
    page = Markdown("`".join(parts), hyperlinks=False)
    rendered = _CONSOLE.render_lines(page, _CONSOLE.options.update(width=max(width, 8)), pad=False)
    lines = [Text.assemble(*((part.text, part.style or "") for part in line)) for line in rendered]
    for line in lines:
        line.rstrip()
    while lines and not lines[0].plain:
        del lines[0]
    return lines
