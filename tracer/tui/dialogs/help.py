"""The notation, the keys, and where we depart from the article."""

from collections.abc import Iterator

from rich.text import Text

from tracer.language import N_, _
from tracer.tui.dialogs.text_page import TextPage
from tracer.tui.keymap import Command
from tracer.views.terminal.colours import ACCENT
from tracer.views.terminal.key_names import IS_TOUCH_SCREEN
from tracer.views.terminal.layout import labelled_lines, title_rule, wrap_text

_WIDEST_PAGE = 110
_TERM_WIDTH = 10

_NOTATION = {
    "n, m": N_("the numbers of jobs, and of processors on stage 2; stages 1 and 3 have one each"),
    "α, β, γ": N_("a job's durations on stages 1, 2 and 3; β8 is that of job 8"),
    "π, Π": N_("the order in which jobs are launched, and in which they pass stage 3"),
    "A(k)": N_("when the k-th job launched leaves stage 1: the sum of the first k α's"),
    "V, L": N_("the times at which jobs leave stage 2, and the job of each"),
    "M": N_("how many jobs are placed"),
    "p": N_("the first unused entry of V; an entry is used once its processor has a new job"),
    "U": N_("when stage 3 ends the jobs taken so far; in the end, the schedule's length"),
}
_MAIN_KEYS = {
    "Enter": N_("go on"),
    "Backspace": N_("go back, or erase while typing"),
    "← → ↑ ↓": N_("move; in the stepper, ← → go line by line"),
    "Esc": N_("leave"),
    "Tab": N_("go to the next screen"),
    "Ctrl+P, :": N_("find any command by its name"),
}
_MORE_NOTATION = {
    "I, J": N_("the position that a pass of the sort fills, and the one that it looks at"),
    "MIN, NMIN": N_("the least value seen in this pass, and its position"),
    "k": N_("the counter of steps 1 and 6"),
    "✓ ✗ ≈": N_("on a sheet: right; wrong; follows from your own earlier values"),
    "· ▒ ═": N_("in the chart: idle time; bars that overlap (zoom in); the critical path"),
}
_DEPARTURES = {
    "V(p)": N_(
        "The text always takes V(1), which would put several jobs on one processor at once. Its"
        " example takes the next unused entry, and so do we."
    ),
    "L(p)": N_(
        "The text calls it a processor, but it is a job. The next job gets the processor that ran"
        " it."
    ),
    "M = n": N_("The text leaves for step 5 without sorting the last job in. We sort once more."),
    "M": N_("The text counts the placed jobs with m itself. We count with M, as p needs both."),
    "γ10": N_("Our copy of the article lists nine γ's. Its last line gives γ10 = 1."),
}


def help_page(commands: list[Command]) -> TextPage:
    """`commands` are those that work on the screen from which it is opened."""

    def draw(width: int) -> Iterator[Text]:
        width = min(width, _WIDEST_PAGE)
        keys = {_(command.shown_key): command.name for command in commands if command.keys}
        yield from _section(_("Notation"), _NOTATION, width)
        if not IS_TOUCH_SCREEN:
            yield from _section(_("The main keys"), _MAIN_KEYS, width)
            yield from _section(_("More keys on this screen"), keys, width)
        yield from _section(_("More notation"), _MORE_NOTATION, width)
        yield from _section(_("Where we depart from the article"), _DEPARTURES, width)
        yield from wrap_text(
            _("The algorithm is from L. N. Kozachok's article (KhNAHU, 2010)."), width
        )

    return TextPage(draw)


def _section(heading: str, entries: dict[str, str], width: int) -> Iterator[Text]:
    yield title_rule(heading, width)
    for term, meaning in entries.items():
        yield from labelled_lines(term, _(meaning), width, _TERM_WIDTH, ACCENT)
    yield Text()
