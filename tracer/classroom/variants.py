"""Generate a reproducible variant (an id and an instance) for each student."""

import hashlib
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from random import Random
from typing import NamedTuple

from tracer.classroom.rosters.student import Student, StudentDetails
from tracer.core.instance import Instance
from tracer.course.practice.random_instances import make_instance
from tracer.files.fuzzy_match import transliterate

_MAX_SLUG_LENGTH = 24
_HEX_DIGITS_IN_ID = 6


class VariantOptions(NamedTuple):
    """What the drawn variants depend on, besides the students' names."""

    jobs: int = 8
    m: int = 3
    seed: int = 0


class Variant(NamedTuple):
    id: str
    student: str
    instance: Instance
    details: StudentDetails = StudentDetails()
    earlier: tuple["Variant", ...] = ()  # the student's variants before a retake, oldest first

    @property
    def tries(self) -> list["Variant"]:
        """Every variant that the student was given, under their present name; this one last."""
        name, details = self.student, self.details
        return [*(old._replace(student=name, details=details) for old in self.earlier), self]

    @property
    def student_and_group(self) -> str:
        return f"{self.student} ({self.details.group})" if self.details.group else self.student


def all_tries(variants: Iterable[Variant]) -> list[Variant]:
    return [each for variant in variants for each in variant.tries]


def make_variants(
    students: Iterable[Student], options: VariantOptions, issued: Sequence[Variant] = ()
) -> Iterator[Variant]:
    """A variant depends only on the seed and the student's name, not on the rest of the list."""
    name_counts = Counter(unicodedata.normalize("NFC", variant.student) for variant in issued)
    taken: set[str | Instance] = {variant.id for variant in issued}
    taken |= {variant.instance for variant in issued}
    for student in students:
        name = unicodedata.normalize("NFC", student.name)
        name_counts[name] += 1
        key = f"{options.seed} {name_counts[name]} {name}"
        while True:
            digest = hashlib.sha256(key.encode()).hexdigest()
            id = f"{_slugify(name)}-{digest[:_HEX_DIGITS_IN_ID]}"
            rng = Random(int(digest, base=16))
            instance = student.teacher_variant or make_instance(options.jobs, options.m, rng)
            if id not in taken and (student.teacher_variant or instance not in taken):
                break
            key += "+"  # a rare collision: the later student draws again
        taken |= {id, instance}
        yield Variant(id, student.name, instance, student.details)


def _slugify(name: str) -> str:
    """Enough of the name to tell whose file it is, in letters that are safe in any file name."""
    words = re.findall(r"[a-z]+", to_plain_latin(name).encode("ascii", "ignore").decode())
    slug = "-".join(words)[:_MAX_SLUG_LENGTH].rstrip("-")
    return slug or "student"


def to_plain_latin(name: str) -> str:
    """Lowercase, transliterate Cyrillic, and drop apostrophes and accents."""
    latin = transliterate(re.sub("['’ʼ]", "", unicodedata.normalize("NFC", name).lower()))
    letters = unicodedata.normalize("NFKD", latin)
    return "".join(letter for letter in letters if not unicodedata.combining(letter))
