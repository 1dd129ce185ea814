"""The keys, the notation, and where we depart from the article."""

from collections.abc import Iterable, Iterator

from rich.text import Text

from tracer.language import N_, _
from tracer.tui.dialogs.text_page import TextPage
from tracer.tui.keys import Key
from tracer.views.terminal.colours import ACCENT
from tracer.views.terminal.layout import wrap_text

_WIDEST_PAGE = 110
_TERM_WIDTH = 15

_NOTATION = {
    "n, m": N_("the numbers of jobs, and of processors on stage 2; stages 1 and 3 have one each"),
    "α, β, γ": N_("a job's durations on stages 1, 2 and 3; β8 is that of job 8"),
    "π, Π": N_("the order in which jobs are launched, and in which they pass stage 3"),
    "A(k)": N_("when the k-th job launched leaves stage 1: the sum of the first k α's"),
    "V, L": N_("the times at which jobs leave stage 2, and the job of each"),
    "M": N_("how many jobs are placed; the length so far is the length for these jobs alone"),
    "p": N_("the first unused entry of V; an entry is used once its processor has a new job"),
    "I, J": N_("the position that a pass of the sort fills, and the one that it looks at"),
    "MIN, NMIN": N_("the least value seen in this pass, and its position"),
    "k": N_("the counter of steps 1 and 6"),
    "U": N_("when stage 3 ends the jobs taken so far; in the end, the schedule's length"),
    "*": N_("an entry that has just changed"),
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
    "γ10": N_("Our copy of the article lists nine γ's. Its last line gives γ10 = 1."),
}


class Help(TextPage):
    def __init__(self, own: list[Key], shared: list[Key]) -> None:
        super().__init__()
        self.own, self.shared = own, shared

    def draw(self, width: int, height: int) -> Iterable[Text]:
        width = min(width, _WIDEST_PAGE)
        yield from _section(_("Keys on this screen"), _meanings(self.own), width)
        yield from _section(_("Keys everywhere"), _meanings(self.shared), width)
        yield from _section(_("Notation"), _NOTATION, width)
        yield from _section(_("Where we depart from the article's text"), _DEPARTURES, width)
        yield from wrap_text(
            _("The algorithm is from L. N. Kozachok's article (KhNAHU, 2010)."), width
        )


def _meanings(keys: list[Key]) -> dict[str, str]:
    return {_(key.shown): key.meaning for key in keys}


def _section(heading: str, entries: dict[str, str], width: int) -> Iterator[Text]:
    yield Text(heading, "bold underline")
    for term, meaning in entries.items():
        label = term
        for line in wrap_text(_(meaning), width - _TERM_WIDTH):
            yield Text.assemble((label.ljust(_TERM_WIDTH), f"bold {ACCENT}"), line)
            label = ""  # only the first line of a meaning has it
    yield Text()
