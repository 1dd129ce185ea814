"""Compare a roster with the existing class, to decide who keeps a variant and who gets one."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from tracer.classroom.class_file import IssuedClass
from tracer.classroom.rosters.student import Student, StudentDetails
from tracer.classroom.variants import Variant, VariantOptions, all_tries, make_variants

_MIN_ID_NUMBER_DIGITS = 3  # a shorter one may be just a row number

ProgressWrapper = Callable[[Iterable[Variant], int], Iterable[Variant]]


@dataclass
class Enrolment:
    issued: IssuedClass  # the class after the roster is applied
    replaces_class: bool = False  # the old one is set aside
    added: list[Variant] = field(default_factory=list)  # to an existing class
    retaken: list[Variant] = field(default_factory=list)  # the new variants of a retake
    instance_changed: list[Variant] = field(default_factory=list)  # by the roster
    unlisted: list[Variant] = field(default_factory=list)  # in the class, but not on the roster
    details_changed: list[Variant] = field(default_factory=list)  # group, e-mail or ID number
    renamed: dict[str, str] = field(default_factory=dict)  # the new name for each old one


def enrol(
    students: Sequence[Student],
    options: VariantOptions,
    old: IssuedClass | None,
    progress: ProgressWrapper = lambda variants, _count: variants,
    is_retake: bool = False,
) -> Enrolment:
    """In a retake, `options` are those of the new variants alone."""

    def draw(students: Sequence[Student], issued: Sequence[Variant] = ()) -> list[Variant]:
        return list(progress(make_variants(students, options, all_tries(issued)), len(students)))

    if old is None or (options != old.options and not is_retake):
        return Enrolment(IssuedClass(options, draw(students)), replaces_class=old is not None)

    index_by_id = _match_students(students, old.variants)
    enrolment = Enrolment(IssuedClass(old.options, []))
    redrawn = draw(students, old.variants) if is_retake else []
    for variant in old.variants:
        if variant.id not in index_by_id:
            enrolment.unlisted.append(variant)
            enrolment.issued.variants.append(variant)
            continue
        student = students[index_by_id[variant.id]]
        details = student.details.with_defaults(variant.details)
        updated = variant._replace(student=student.name, details=details)
        instances = [each.instance for each in variant.tries]
        if is_retake:
            earlier = (*variant.earlier, variant._replace(earlier=()))
            updated = redrawn[index_by_id[variant.id]]._replace(details=details, earlier=earlier)
            enrolment.retaken.append(updated)
        elif student.teacher_variant and student.teacher_variant not in instances:
            updated = updated._replace(instance=student.teacher_variant)
            enrolment.instance_changed.append(updated)
        enrolment.issued.variants.append(updated)
        if details.conflicts_with(variant.details):
            enrolment.details_changed.append(updated)
        if student.name != variant.student:
            enrolment.renamed[variant.student] = student.name
    matched = set(index_by_id.values())
    newcomers = [student for index, student in enumerate(students) if index not in matched]
    enrolment.added = draw(newcomers, enrolment.issued.variants)
    enrolment.issued.variants.extend(enrolment.added)
    enrolment.replaces_class = len(enrolment.instance_changed) == len(old.variants)
    return enrolment


def _match_students(students: Sequence[Student], variants: Sequence[Variant]) -> dict[str, int]:
    """Map variant ids to indices in the roster, trying the most reliable keys first."""
    index_by_id: dict[str, int] = {}

    def match_by(
        make_key: Callable[[str, StudentDetails], Hashable], allow_conflict: bool = True
    ) -> None:
        unmatched = defaultdict(list)
        for variant in variants:
            if variant.id not in index_by_id:
                unmatched[make_key(_normalise_name(variant.student), variant.details)].append(
                    variant
                )
        matched = set(index_by_id.values())
        for index, (name, details, _variant) in enumerate(students):
            key = make_key(_normalise_name(name), details)
            if not key or index in matched:
                continue
            for variant in unmatched[key]:
                if allow_conflict or not details.conflicts_with(variant.details):
                    index_by_id[variant.id] = index
                    unmatched[key].remove(variant)
                    break

    match_by(lambda name, details: (name, details))
    match_by(lambda name, details: details.id_number and (name, details.id_number))
    match_by(lambda name, details: details.email and (name, details.email.casefold()))
    match_by(lambda name, details: details.group and (name, details.group), allow_conflict=False)
    match_by(lambda name, details: name, allow_conflict=False)
    # The same name in another group is a transfer if the roster covers the whole class.
    # Otherwise it is a different student.
    if len(students) >= len(variants) and len(index_by_id) >= len(variants) / 2:
        match_by(lambda name, details: name)

    # A name may have been corrected. Only a detail that is unique can identify its student.
    counts = Counter(text for variant in variants for text in variant.details)

    def unique_email(name: str, details: StudentDetails) -> str:
        return details.email if "@" in details.email and counts[details.email] == 1 else ""

    def unique_number(name: str, details: StudentDetails) -> str:
        is_long_enough = len(re.findall(r"\d", details.id_number)) >= _MIN_ID_NUMBER_DIGITS
        return details.id_number if is_long_enough and counts[details.id_number] == 1 else ""

    match_by(unique_email, allow_conflict=False)
    match_by(unique_number, allow_conflict=False)
    return index_by_id


def _normalise_name(name: str) -> str:
    """Sort the words, so that it does not matter whether the surname comes first."""
    words = unicodedata.normalize("NFC", name).casefold().replace("ё", "е").split()
    return " ".join(sorted(words))
