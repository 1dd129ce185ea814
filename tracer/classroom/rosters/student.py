"""One student, as a roster gives them."""

from typing import NamedTuple

from tracer.core.instance import Instance


class Details(NamedTuple):
    """What a gradebook knows a student by. Each is empty if the roster did not have it."""

    email: str = ""
    id_number: str = ""
    group: str = ""

    def conflicts_with(self, other: "Details") -> bool:
        pairs = zip(self, other, strict=True)
        return any(
            mine and theirs and mine.casefold() != theirs.casefold() for mine, theirs in pairs
        )

    def with_defaults(self, defaults: "Details") -> "Details":
        return Details(*(value or default for value, default in zip(self, defaults, strict=True)))


class Student(NamedTuple):
    name: str
    details: Details = Details()
    teacher_variant: Instance | None = None  # the teacher's, in place of a drawn one
