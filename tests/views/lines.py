"""Reading what a view has drawn."""

from rich.console import Console
from rich.style import Style

CONSOLE = Console()


def plain(lines):
    return [line.plain.rstrip() for line in lines]


def in_style(line, style):
    """The words of the line that are drawn in exactly this style."""
    wanted = Style.parse(style)
    return "".join(
        character if line.get_style_at_offset(CONSOLE, i) == wanted else " "
        for i, character in enumerate(line.plain)
    ).split()
