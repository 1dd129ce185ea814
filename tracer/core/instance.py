"""The data of one problem: the jobs' durations, m, and the launch order."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from decimal import Decimal, InvalidOperation
from functools import cached_property
from typing import NamedTuple

from tracer.core.time import MAX_DECIMALS, MAX_WHOLE_DIGITS, ZERO, Time
from tracer.errors import InputError, printable, quoted
from tracer.language import _

STAGES = {"alpha": "α", "beta": "β", "gamma": "γ"}

Duration = Decimal | int | float | str


class InvalidInstance(InputError):
    """Carries the invalid field and entry (from 1), so that a file reader can report the line."""

    def __init__(self, message: str, field: str, position: int | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.position = position


class Ticks(NamedTuple):
    """The durations as whole numbers, for fast code. Job j is at index j − 1."""

    alpha: tuple[int, ...]
    beta: tuple[int, ...]
    gamma: tuple[int, ...]
    decimals: int

    def time(self, ticks: int) -> Time:
        return Time.from_ticks(ticks, self.decimals)

    def times(self, ticks: Iterable[int]) -> tuple[Time, ...]:
        if self.decimals == 0:  # nothing to scale, which is much quicker
            return tuple(map(Time, ticks))
        return tuple(map(self.time, ticks))


@dataclass(frozen=True, init=False)
class Instance:
    """Jobs 1..n with durations `alpha`, `beta`, `gamma`, on 1 + `m` + 1 processors.

    `order` is the launch order π, by job number. `names` is empty, or has a name for each job.
    """

    m: int
    alpha: tuple[Time, ...]
    beta: tuple[Time, ...]
    gamma: tuple[Time, ...]
    order: tuple[int, ...]
    title: str
    names: tuple[str, ...]

    def __init__(
        self,
        m: int,
        alpha: Iterable[Duration],
        beta: Iterable[Duration],
        gamma: Iterable[Duration],
        order: Iterable[int] | None = None,
        title: str = "",
        names: Iterable[str] | None = None,
    ) -> None:
        durations = {
            "alpha": _parse_durations("alpha", alpha),
            "beta": _parse_durations("beta", beta),
            "gamma": _parse_durations("gamma", gamma),
        }
        n = _count_jobs(durations)
        # Frozen fields cannot be assigned in the usual way, even here.
        vars(self).update(
            durations,
            m=_check_processor_count(m),
            order=tuple(range(1, n + 1)) if order is None else _check_order(tuple(order), n),
            title=printable(title).strip(),
            names=_parse_names(names or (), n),
        )

    @property
    def n(self) -> int:
        return len(self.alpha)

    def name(self, job: int) -> str:
        return self.names[job - 1] if self.names else ""

    @cached_property
    def ticks(self) -> Ticks:
        # Durations repeat, so each distinct one is converted only once.
        distinct = {*self.alpha, *self.beta, *self.gamma}
        decimals = max(time.decimals for time in distinct)
        in_ticks = {time: time.to_ticks(decimals) for time in distinct}
        return Ticks(
            alpha=tuple([in_ticks[time] for time in self.alpha]),
            beta=tuple([in_ticks[time] for time in self.beta]),
            gamma=tuple([in_ticks[time] for time in self.gamma]),
            decimals=decimals,
        )


def is_reordered(instance: Instance) -> bool:
    """Whether the launch order is other than 1, 2, …, n."""
    return list(instance.order) != sorted(instance.order)


def to_time(value: object) -> Time:
    """Convert a number within the digit limits to a Time. A float means what it prints as."""
    try:
        number = value if isinstance(value, Decimal) else Decimal(str(value).replace(",", "."))
    except (InvalidOperation, ValueError):
        number = None
    if number is None or not number.is_finite():
        raise InputError(
            _("{value} is not a number. Write it like 2 or 0.5.").format(value=quoted(value))
        )
    if not number:
        return ZERO
    # The size is tested first: 1e-999999999 must not be written out to count its decimals.
    in_range = -MAX_DECIMALS <= number.adjusted() < MAX_WHOLE_DIGITS
    if in_range:
        plain = str(Time(number))  # without trailing zeros, however many were written
        _whole, _point, fraction = plain.partition(".")
        if len(fraction) <= MAX_DECIMALS:
            return Time(plain)
    message = _(
        "{value} has too many digits. Keep to {whole} before the point and {decimals} after it."
    )
    raise InputError(
        message.format(value=quoted(value), whole=MAX_WHOLE_DIGITS, decimals=MAX_DECIMALS)
    )


def _parse_durations(field: str, values: Iterable[Duration]) -> tuple[Time, ...]:
    times = []
    checked: set[Time] = set()  # a reader hands over the same few times again and again
    for job, value in enumerate(values, 1):
        if type(value) is Time and value.is_finite() and value in checked:
            times.append(value)
            continue
        try:
            time = to_time(value)
            if time < 0:
                raise InputError(
                    _("{value} is negative. A duration is 0 or more.").format(value=time)
                )
        except InputError as error:
            message = _("{symbol} of job {job}: {problem}").format(
                symbol=STAGES[field], job=job, problem=error.message
            )
            raise InvalidInstance(message, field, job) from None
        times.append(time)
        checked.add(time)
    return tuple(times)


def _count_jobs(durations: dict[str, tuple[Time, ...]]) -> int:
    counts = {field: len(values) for field, values in durations.items()}
    lengths = list(counts.values())
    n = max(lengths, key=lengths.count)  # the commonest length, so that the odd list gets the blame
    usual = next(field for field, count in counts.items() if count == n)
    for field, count in counts.items():
        if count != n:
            message = _(
                "The lists differ in length: {field} has {count}, {other} has {n}."
                " Give each job one value in alpha, beta and gamma."
            )
            raise InvalidInstance(message.format(field=field, count=count, other=usual, n=n), field)
    if n == 0:
        raise InvalidInstance(_("There are no jobs. Give at least one."), "alpha")
    return n


def _check_processor_count(m: object) -> int:
    if isinstance(m, bool) or not isinstance(m, int) or m < 1:
        message = _("m is {value}. The number of processors is a whole number, 1 or more.")
        raise InvalidInstance(message.format(value=quoted(m)), "m")
    return m


def _check_order(order: tuple[int, ...], n: int) -> tuple[int, ...]:
    fix = _("List each job from 1 to {n} once.").format(n=n)
    seen: set[int] = set()
    for position, job in enumerate(order, 1):
        if type(job) is not int or not 1 <= job <= n:
            problem = _("The order names job {job}, which does not exist.")
        elif job in seen:
            problem = _("The order names job {job} twice.")
        else:
            seen.add(job)
            continue
        raise InvalidInstance(f"{problem.format(job=job)} {fix}", "order", position)
    if len(order) < n:
        job = min(set(range(1, n + 1)) - seen)
        problem = _("The order leaves out job {job}.")
        raise InvalidInstance(f"{problem.format(job=job)} {fix}", "order")
    return order


def _parse_names(given: Iterable[str], n: int) -> tuple[str, ...]:
    names = tuple(printable(str(name)).strip() for name in given)
    if names and len(names) != n:
        message = _("The number of names is {count}, but of jobs {n}. Name every job, or none.")
        raise InvalidInstance(message.format(count=len(names), n=n), "names")
    return names if any(names) else ()
