"""The data that a roster gives about one student."""

from typing import NamedTuple

from tracer.core.instance import Instance


class StudentDetails(NamedTuple):
    """A student's identifiers in a gradebook. Each is empty if the roster lacks it."""

    email: str = ""
    id_number: str = ""
    group: str = ""

    def conflicts_with(self, other: "StudentDetails") -> bool:
        pairs = zip(self, other, strict=True)
        return any(
            mine and theirs and mine.casefold() != theirs.casefold() for mine, theirs in pairs
        )

    def with_defaults(self, defaults: "StudentDetails") -> "StudentDetails":
        return StudentDetails(
            *(value or default for value, default in zip(self, defaults, strict=True))
        )


class Student(NamedTuple):
    name: str
    details: StudentDetails = StudentDetails()
    teacher_variant: Instance | None = None  # used instead of a generated one
