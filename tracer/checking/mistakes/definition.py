"""Defines a known mistake, and the faulty rules that model it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple

from tracer.checking.mistakes.decisions import Decision, Inputs
from tracer.checking.mistakes.sheet_values import INTERPRETATION

# formula: may be misused once or throughout, and costs an entry each time.
# method: is followed throughout.
# oversight: holds throughout, but costs one entry in all.
# misreading: an oversight in reading the task, which the work is then right for.
# notation: an oversight that leaves the calculation itself right.
MistakeKind = Literal["formula", "method", "oversight", "misreading", "notation"]


@dataclass(frozen=True, eq=False)
class FaultyRule(Generic[Inputs]):
    """A rule that replaces the right one at one decision.

    `example` is filled in from that decision's inputs, and from {taken} and {right}, the two
    rules' outcomes. It states facts of the instance, never what the student did, so it is true
    even where the mistake is a wrong guess. It must not reveal the answer: Practice shows it.
    """

    decision: Decision[Inputs, Any]
    apply: Callable[[Inputs], Any]
    example: str = ""
    implies: "FaultyRule[Any] | None" = None  # whoever has this habit has that one too
    can_be_certain: bool = True  # if not, the rest of such a sheet speaks against the mistake

    def outcomes(self, inputs: Inputs) -> list[Any]:
        return self.decision.list_outcomes(self.apply(inputs))


class Mistake(NamedTuple):
    id: str
    kind: MistakeKind
    title: str
    advice: str  # has no numbers, so it is true of any sheet
    rules: list[FaultyRule[Any]]
    needs_order: bool = False  # it shows only if the jobs are not launched as 1, 2, 3, …
    includes: tuple[str, ...] = ()  # narrower mistakes, one of which each of its entries also is

    @property
    def costs_one_entry(self) -> bool:
        return self.kind in ("oversight", "misreading", "notation")

    @property
    def is_of_the_method(self) -> bool:
        """Whether it shows that the algorithm is misunderstood."""
        return self.kind not in ("misreading", "notation")

    @property
    def is_a_reading(self) -> bool:
        """Whether it changes what the sheet's numbers are taken to mean."""
        return self.kind == "notation" or self.rules[0].decision is INTERPRETATION
