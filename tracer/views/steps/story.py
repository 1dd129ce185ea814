"""The story that Enter tells: what is said and shown at each stop of a trace."""

from collections.abc import Sequence
from typing import NamedTuple

from tracer.core.step import Step
from tracer.core.timeline import Timeline
from tracer.core.timeline_navigation import main_stops
from tracer.language import _
from tracer.views.steps.arrays import Highlight, usual_highlight
from tracer.views.steps.narration import Narration, join_with_spaces, narrate, step_heading
from tracer.views.steps.reasons import is_first_of_its_kind, step_reason
from tracer.views.steps.remarks import article_remarks, equal_entries_remark, tie_remark

_MOST_ENTRIES = 8


class Page(NamedTuple):
    step: Step  # the state to draw
    heading: str
    reason: str
    is_first: bool  # of its kind, so the reason is given unasked
    narration: Narration
    remarks: list[str]
    highlight: Highlight
    formula: str = ""  # for the list of steps, in place of the usual one


class Story:
    def __init__(self, timeline: Timeline) -> None:
        self.timeline = timeline
        self.stops = main_stops(timeline)
        numbered = {step.index for step in timeline.numbered}
        self._sort_stops = [index for index in self.stops if index not in numbered]

    def page(self, index: int, by_line: bool = False) -> Page:
        """Unless it is taken `by_line`, a stop in a sort stands for all its lines up to there."""
        step = self.timeline[index]
        if step.in_sort and not by_line and index in self._sort_stops:
            return self._sort_page(step)
        instance = self.timeline.instance
        remarks = [
            self._own_order_remark(step) or tie_remark(step),
            article_remarks(self.timeline.numbered, instance).get(index, ""),
        ]
        return Page(
            step,
            step_heading(step),
            step_reason(step, instance.m),
            is_first_of_its_kind(step, instance),
            _narrate_choice(step, narrate(step, instance)),
            list(filter(None, remarks)),
            usual_highlight(step),
            formula="Π = L" if step.label == "2" and not step.handover else "",
        )

    def _own_order_remark(self, step: Step) -> str:
        if self.timeline.ties and step.label == "2" and self.timeline[step.index - 1].L != step.L:
            return _(
                "A tie: equal times are put in your sheet's order, which gives the same length."
            )
        return ""

    def _sort_page(self, line: Step) -> Page:
        """Without I, J, MIN and NMIN, which only the single lines need."""
        heading = _("Step 2 · pass {number}").format(number=line.I)
        if line.label == "2d":
            narration, remark, highlight = _search(line)
        elif line.label == "2e":
            narration, remark = narrate(line, self.timeline.instance), ""
            pointers = {position or 0: "↔" for position in (line.I, line.NMIN)}
            highlight = Highlight(pointers, list(pointers))
        else:
            heading = _("Step 2 · the sort")
            before = self.timeline.start_of_sort(line)
            narration, remark, highlight = _whole_sort(before, line)
            if self.stops[self.stops.index(line.index) - 1] != before.index:  # after its passes
                sentence = _(
                    "Each pass puts one more entry in its place, until one is left. V is sorted."
                    " From here on, a sort takes one stop."
                )
                narration = Narration(sentence)
        return Page(
            line._replace(label="2", I=None, J=None, MIN=None, NMIN=None),
            heading,
            step_reason(line, self.timeline.instance.m),
            line.index == self._sort_stops[0],
            narration._replace(symbols=""),
            [remark] if remark else [],
            highlight,
            formula=_("sort V, and L with it"),
        )


def _narrate_choice(step: Step, usual: Narration) -> Narration:
    """Step 2 says its rule every time, since that is the heart of the method."""
    if not (step.handover and step.p):
        return usual
    sentence = _(
        "Job {job} takes the processor that frees first, at V({p}) = {free}. Job L({p}) ="
        " {previous} ran on it: it is number {processor}."
    )
    free = step.V[step.p - 1]
    return usual._replace(sentence=sentence.format(p=step.p, free=free, **step.handover._asdict()))


def _search(line: Step) -> tuple[Narration, str, Highlight]:
    assert line.I and line.NMIN and line.MIN is not None
    sentence = _("Pass {I} of the sort looks for the least of V({I}) to V({M}).")
    if line.NMIN == line.I:
        sentence += " " + _("It is {MIN}, which is in its place already.")
    else:
        sentence += " " + _("It is {MIN}, at position {NMIN}.")
    searched = _listed(line.V[line.I - 1 :]).replace(" ", ", ")
    return (
        Narration(sentence.format(**line.variables), numbers=f"min({searched}) = {line.MIN}"),
        equal_entries_remark(line, line.MIN, line.I),
        Highlight({line.NMIN: _("least")}, range(line.I, line.M + 1)),
    )


def _whole_sort(before: Step, after: Step) -> tuple[Narration, str, Highlight]:
    is_first_sort = before.label == "1"
    new_times = before.V if is_first_sort else before.V[-1:]
    tied = next((time for time in new_times if after.V.count(time) > 1), None)
    remark = "" if tied is None else equal_entries_remark(after, tied)

    moved = [k for k in range(1, after.M + 1) if before.L[k - 1] != after.L[k - 1]]
    if not moved:
        sentence = _("V is in order already, so the sort moves nothing.")
        return Narration(sentence), remark, Highlight({}, [])
    if is_first_sort:
        sentence = _("V is sorted, and L has moved with it.")
    else:
        sentence = _(
            "V is sorted: job {job}, with its time {time}, has moved from position {old} to"
            " position {new}."
        ).format(job=before.L[-1], time=before.V[-1], old=after.M, new=moved[0])
    part = slice(moved[0] - 1, moved[-1])
    numbers = (
        f"V: {_listed(before.V[part])} → {_listed(after.V[part])}\n"
        f"L: {_listed(before.L[part])} → {_listed(after.L[part])}"
    )
    return Narration(sentence, numbers=numbers), remark, Highlight({}, moved)


def _listed(values: Sequence[object]) -> str:
    return join_with_spaces(values, _MOST_ENTRIES)
