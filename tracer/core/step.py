"""The data that the algorithm yields at each step: its state, and what it has just done."""

from typing import Literal, NamedTuple, cast, get_args

from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.language import _

Label = Literal["1", "2a", "2b", "2c", "2d", "2e", "2f", "2", "3", "4", "5", "6"]
SORT_LABELS = frozenset({"2a", "2b", "2c", "2d", "2e", "2f"})
STAGE_3_LABELS = frozenset({"5", "6"})

Waiter = Literal["job", "processor", "nobody"]

# How finely to walk: by numbered step, by pass of a sort as well, or by every line.
Detail = Literal["step", "pass", "line"]


def parse_detail(text: str) -> Detail:
    if text.lower() not in get_args(Detail):
        message = _("{value} is not a level of detail. Choose step, pass or line.")
        raise InputError(message.format(value=quoted(text)))
    return cast(Detail, text.lower())


class Operation(NamedTuple):
    """One job on one processor: of stage 2 in steps 1 and 3, of stage 3 in steps 5 and 6."""

    job: int
    processor: int
    ready: Time  # when the job left the stage before
    free: Time  # when the processor finished the job before
    duration: Time
    end: Time

    @property
    def waiter(self) -> Waiter:
        if self.free == self.ready:
            return "nobody"
        return "processor" if self.free < self.ready else "job"


class Comparison(NamedTuple):
    """Step 2c: V(J) against MIN as it was before."""

    value: Time
    least: Time

    @property
    def smaller(self) -> bool:
        return self.value < self.least


class Handover(NamedTuple):
    """Step 2: `job` is to follow `previous`, which is L(p), on its processor."""

    job: int
    previous: int
    processor: int


class Step(NamedTuple):
    """The state after one line of the algorithm. A variable that is not in use is None.

    V and L hold the entries set so far. They are tuples, so the article's V(1) is `V[0]`.
    """

    index: int  # type: ignore[assignment]  # hides tuple.index, which a step has no use for
    label: Label
    V: tuple[Time, ...]
    L: tuple[int, ...]
    M: int
    I: int | None
    J: int | None
    MIN: Time | None
    NMIN: int | None
    p: int | None
    k: int | None
    U: Time | None
    operation: Operation | None = None
    comparison: Comparison | None = None
    handover: Handover | None = None

    @property
    def in_sort(self) -> bool:
        """Whether this is one of the lines 2a to 2f."""
        return self.label in SORT_LABELS

    @property
    def on_stage_3(self) -> bool:
        """Whether this is step 5 or 6, which take the jobs through stage 3 and so have a U."""
        return self.label in STAGE_3_LABELS

    @property
    def variables(self) -> dict[str, int | Time]:
        """The variables in use, by the article's names."""
        values = {name: getattr(self, name) for name in ("M", "I", "J", "MIN", "NMIN", "p", "k")}
        return {name: value for name, value in values.items() if value is not None}
