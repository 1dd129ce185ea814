"""Defines a known mistake, and the faulty rules that model it."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple

from tracer.checking.mistakes.decisions import Decision, Inputs

# formula: may be misused once or throughout, and costs an entry each time.
# method: is followed throughout.
# oversight: holds throughout, but costs one entry in all.
# notation: an oversight that leaves the calculation itself right.
MistakeKind = Literal["formula", "method", "oversight", "notation"]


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

    def outcomes(self, inputs: Inputs) -> list[Any]:
        return self.decision.list_outcomes(self.apply(inputs))


class Mistake(NamedTuple):
    id: str
    kind: MistakeKind
    title: str
    advice: str  # has no numbers, so it is true of any sheet
    rules: list[FaultyRule[Any]]

    @property
    def costs_one_entry(self) -> bool:
        return self.kind in ("oversight", "notation")
