"""One student, as a roster gives them."""

from typing import NamedTuple

from tracer.core.instance import Instance


class Details(NamedTuple):
    """What a gradebook knows a student by. Each is empty if the roster did not have it."""

    email: str = ""
    id_number: str = ""
    group: str = ""

    def conflict_with(self, other: "Details") -> bool:
        pairs = zip(self, other, strict=True)
        return any(own and its and own.casefold() != its.casefold() for own, its in pairs)

    def completed_by(self, other: "Details") -> "Details":
        return Details(*(own or its for own, its in zip(self, other, strict=True)))


class Student(NamedTuple):
    name: str
    details: Details = Details()
    own_variant: Instance | None = None  # the teacher's, in place of a drawn one
