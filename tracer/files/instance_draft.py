"""Holds an instance as unparsed text from any file format, and builds an `Instance` from it."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from tracer.core.instance import STAGES, Instance, InvalidInstance
from tracer.core.time import Time
from tracer.errors import InputError, quoted
from tracer.files.bundled import display_names
from tracer.files.fuzzy_match import fold_case
from tracer.files.key_value.fields import Column
from tracer.files.limits import MAX_JOBS, MAX_PROCESSORS
from tracer.files.numbers import is_number, parse_integer, parse_number
from tracer.files.source_location import Origin, errors_at, join_truncated
from tracer.language import _

_MAYBE_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}[.,][0-9]{3}")

Order = Sequence[int | str]  # job numbers, or names


class ProcessorsUnknown(InputError):
    """The file is valid but has no m, which the app can ask for."""


def require_processors(m: int) -> int:
    if m > MAX_PROCESSORS:
        message = _("m is {m}, and the limit is {limit}. Use fewer processors.")
        raise InputError(message.format(m=m, limit=MAX_PROCESSORS))
    return m


@dataclass
class Draft:
    """Columns by field: the three stages, and perhaps m, n, order and names."""

    origin: Origin
    columns: dict[str, Column] = field(default_factory=dict)
    title: str = ""
    comma_separated: bool = False

    def build(self, m: int | None = None, order: Order | None = None) -> Instance:
        """The instance, with `m` and `order` in place of the file's if they are given."""
        columns = dict(self.columns)
        if m is not None:
            columns["m"] = Column.at("-m", [])
        if order is not None:
            columns["order"] = Column.at("--order", list(map(str, order)))
        alpha, beta, gamma = (self._parse_durations(stage) for stage in STAGES)
        self._reject_ambiguous_thousands()
        if m is None and (stated := self._parse_integers("m")):
            m = stated[0]
        names = self.columns["names"].texts if "names" in self.columns else None
        jobs = job_numbers(columns["order"], names or []) if "order" in columns else None
        # A missing m is reported last, so that the app asks for it only if all else is valid.
        processors = 1 if m is None else m
        try:
            instance = Instance(processors, alpha, beta, gamma, jobs, self.title, names)
        except InvalidInstance as error:
            column = columns[error.field]
            place = column.place_of(error.position - 1) if error.position else column.place
            raise InputError(error.message, place) from None
        self._check_stated_n(instance.n)
        if m is None:
            message = _(
                "The number of stage-2 processors is not given. Add m to the file,"
                " or pass it like -m 2."
            )
            raise ProcessorsUnknown(message, self.origin.at())
        with errors_at(columns["m"].place):
            require_processors(m)
        return instance

    def _parse_durations(self, stage: str) -> list[Time]:
        column = self.columns[stage]
        if len(column.texts) > MAX_JOBS:
            message = _("There are {count} jobs, and the limit is {limit}. Split the data.")
            raise InputError(message.format(count=len(column.texts), limit=MAX_JOBS), column.place)
        label = _("{symbol} of job {job}")
        return column.parse_all(
            parse_number, lambda job: label.format(symbol=STAGES[stage], job=job)
        )

    def _parse_integers(self, name: str) -> list[int] | None:
        if name not in self.columns:
            return None
        return self.columns[name].parse_all(parse_integer, lambda _position: name)

    def _check_stated_n(self, n: int) -> None:
        stated = self._parse_integers("n")
        if stated and stated[0] != n:
            message = _("n is {stated}, but the number of jobs is {n}. Fix n, or the lists.")
            raise InputError(message.format(stated=stated[0], n=n), self.columns["n"].place)

    def _reject_ambiguous_thousands(self) -> None:
        """1,250 means 1.25, but is ambiguous if the file uses the other mark for decimals."""
        columns = [self.columns[stage] for stage in STAGES]
        texts = {text for column in columns for text in column.texts}
        ambiguous = set(filter(_MAYBE_THOUSANDS.fullmatch, texts))
        if not ambiguous:
            return
        unambiguous = texts - ambiguous
        decimal_marks = {mark for mark in ".," if any(mark in text for text in unambiguous)}
        if self.comma_separated and not decimal_marks:
            decimal_marks = {"."}
        if not decimal_marks:
            if any("," in text for text in ambiguous):
                self.origin.note(_("read the commas as decimal commas"))
            return
        for column in columns:
            for i, text in enumerate(column.texts):
                if text in ambiguous and decimal_marks.isdisjoint(text):
                    raise _ambiguous_thousands_error(text, column.place_of(i))


def job_numbers(order: Column, names: Sequence[str]) -> list[int]:
    """Convert an order to job numbers. A number means that job, even if it is also a name."""
    jobs_by_name: dict[str, list[int]] = {}
    if not all(map(is_number, order.texts)):
        for job, (name, translated) in enumerate(zip(names, display_names(names), strict=True), 1):
            for spelling in {name.strip(), fold_case(name), fold_case(translated)} - {""}:
                jobs_by_name.setdefault(spelling, []).append(job)

    def job_number(text: str) -> int:
        if is_number(text) or not jobs_by_name:
            return parse_integer(text)
        jobs = [job for job in jobs_by_name.get(text, ()) if names[job - 1].strip() == text]
        jobs = jobs or jobs_by_name.get(fold_case(text), [])
        if len(jobs) == 1:
            return jobs[0]
        message = _("No job is called {value}. Use their numbers, or their names: {names}.")
        if jobs:
            message = _("Several jobs are called {value}. Use their numbers.")
        known = join_truncated([quoted(name, 24) for name in display_names(names)[:9] if name], 8)
        raise InputError(message.format(value=quoted(text), names=known))

    return order.parse_all(job_number, lambda _position: "order")


def _ambiguous_thousands_error(text: str, place: str) -> InputError:
    message = _(
        "{value} could mean {whole} or {fraction}. Remove the separator for the first, or add a 0"
        " at the end for the second."
    )
    whole = re.sub("[.,]", "", text)
    return InputError(
        message.format(value=quoted(text), whole=whole, fraction=parse_number(text)), place
    )
