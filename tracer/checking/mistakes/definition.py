"""What the definition of a known mistake holds."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, Generic, Literal, NamedTuple

from tracer.checking.mistakes.decisions import Decision, Inputs

# A formula may be misused once or throughout, and costs an entry each time. A method is kept to
# throughout. So is an oversight, but it costs one entry in all. A notation is an oversight that
# leaves the work sound.
MistakeKind = Literal["formula", "method", "oversight", "notation"]


@dataclass(frozen=True, eq=False)
class FaultyRule(Generic[Inputs]):
    """A rule that stands in for the right one at one decision.

    `example` is filled in from what that decision sees, and from {taken} and {right}, the two
    rules' outcomes. It states facts of the instance, never what the student did, so it is true
    even where the mistake is a wrong guess. It keeps the answer to itself, for Practice shows it.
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
    ways: list[FaultyRule[Any]]

    @property
    def costs_one_entry(self) -> bool:
        return self.kind in ("oversight", "notation")
