"""Describes the first wrong entry, as far as that is possible without knowing its cause."""

from dataclasses import dataclass
from decimal import ROUND_DOWN, ROUND_HALF_EVEN, ROUND_HALF_UP, Context, Decimal
from typing import NamedTuple

from tracer.checking.answer import Cell
from tracer.checking.expected.values import ExpectedValue
from tracer.core.schedule import Schedule
from tracer.core.time import Time
from tracer.language import _


class InferredSlip(NamedTuple):
    """A slip that the sheet does not show directly, made at the k-th job launched."""

    k: int
    A: Time | None = None  # a wrong running sum
    previous: int = 0  # a wrong job to follow


@dataclass(frozen=True)
class FirstError:
    """`subject` is the cell itself or, for an entry of V, the finish time that it stands for."""

    cell: Cell
    given: Time
    subject: Cell
    expected: ExpectedValue  # of the subject
    slip: InferredSlip | None = None

    @property
    def is_time(self) -> bool:
        return self.subject.field not in ("processor", "L")

    @property
    def is_rounded(self) -> bool:
        return self.is_time and is_rounding(self.given, self.expected.value)

    def hints(self, truth: Schedule, entries_given: int) -> list[str]:
        """What can be said of it when no known mistake fits."""
        if self.is_rounded:
            text = _("{given} is {exact} rounded. Times are exact: keep every digit.")
            return [text.format(given=self.given, exact=self.expected.value)]
        if entries_given == 1 and self.cell.field == "U" and self.cell.position > 1:
            return [_("Give your finish times and U's too, and the check will find the place.")]
        return [hint] if (hint := self.format_hint(truth)) else []

    def format_hint(self, truth: Schedule) -> str:
        """Another number of the instance that would give this one, if there is any."""
        instance, job = truth.instance, self.expected.job
        if self.slip and (description := self._describe_slip(self.slip, truth)):
            return description
        if self.subject.field == "V" and self.given in truth.V:
            text = _("{given} is a true finish time, but it does not belong at this position.")
            return text.format(given=self.given)
        columns = {
            "A": ("α", instance.alpha),
            "finish": ("β", instance.beta),
            "U": ("γ", instance.gamma),
        }
        if self.subject.field not in columns:
            return ""
        letter, durations = columns[self.subject.field]
        implied = durations[job - 1] + self.given - self.expected.value
        if implied == 0:
            return _("It is as if {duration} were left out.").format(duration=f"{letter}{job}")
        others = [other for other, duration in enumerate(durations, 1) if duration == implied]
        if not others:
            return ""
        nearest = min(others, key=lambda other: abs(other - job))
        text = _("It is as if {duration} were {implied}, which is job {other}'s.")
        return text.format(duration=f"{letter}{job}", implied=implied, other=nearest)

    def _describe_slip(self, slip: InferredSlip, truth: Schedule) -> str:
        """The slip in words, if it alone gives this entry."""
        job = self.expected.job
        k = truth.instance.order.index(job) + 1
        _job, _processor, ready, free, beta, _end = truth.placement(k)
        if slip.A is not None and slip.k <= k:
            ready += slip.A - truth.placement(slip.k).ready
            text = _("It is as if A({k}) were {A}, and every later A went on from that.")
            text = text.format(k=slip.k, A=slip.A)
        elif slip.previous and slip.k == k:
            free = truth.jobs[slip.previous - 1].end[1]
            text = _("It is as if job {job} followed job {other}, which ends at {finish}.")
            text = text.format(job=job, other=slip.previous, finish=free)
            if self.subject.field == "processor":
                return text
        else:
            return ""
        explains_entry = self.subject.field == "finish" and max(ready, free) + beta == self.given
        return text if explains_entry else ""


def is_rounding(given: Time, exact: Time) -> bool:
    if given.decimals >= exact.decimals or not given:
        return False
    unit = Decimal(1).scaleb(-given.decimals)
    modes = (ROUND_HALF_UP, ROUND_HALF_EVEN, ROUND_DOWN)
    return any(exact.quantize(unit, mode, Context(prec=100)) == given for mode in modes)
