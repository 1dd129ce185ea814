"""What a roster does to a class: who is new, who keeps their variant, and what is set aside."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass, field

from tracer.classroom.class_file import Issued
from tracer.classroom.rosters.student import Details, Student
from tracer.classroom.variants import Options, Variant, make_variants

_DIGITS_IN_AN_ID_NUMBER = 3  # a shorter one may only number the lines

Progress = Callable[[Iterable[Variant], int], Iterable[Variant]]


@dataclass
class Enrolment:
    issued: Issued  # the class as it will be
    is_retake: bool = False  # nothing of the old class goes on
    added: list[Variant] = field(default_factory=list)  # to a class that goes on
    changed: list[Variant] = field(default_factory=list)  # the roster gives them other numbers
    unlisted: list[Variant] = field(default_factory=list)  # in the class, but not on the roster
    moved: list[Variant] = field(default_factory=list)  # with another group, e-mail or ID number
    renamed: dict[str, str] = field(default_factory=dict)  # the new name for each old one


def enrol(
    students: Sequence[Student],
    options: Options,
    old: Issued | None,
    progress: Progress = lambda variants, _count: variants,
) -> Enrolment:
    def draw(students: Sequence[Student], issued: Sequence[Variant] = ()) -> list[Variant]:
        return list(progress(make_variants(students, options, issued), len(students)))

    if old is None or options != old.options:
        return Enrolment(Issued(options, draw(students)), is_retake=old is not None)

    known = _recognised(students, old.variants)
    enrolment = Enrolment(Issued(options, []))
    for variant in old.variants:
        if variant.id not in known:
            enrolment.unlisted.append(variant)
            enrolment.issued.variants.append(variant)
            continue
        student = students[known[variant.id]]
        instance = student.own_variant or variant.instance
        details = student.details.completed_by(variant.details)
        enrolment.issued.variants.append(Variant(variant.id, student.name, instance, details))
        if details.conflict_with(variant.details):
            enrolment.moved.append(enrolment.issued.variants[-1])
        if student.name != variant.student:
            enrolment.renamed[variant.student] = student.name
        if instance != variant.instance:
            enrolment.changed.append(enrolment.issued.variants[-1])
    places = set(known.values())
    newcomers = [student for place, student in enumerate(students) if place not in places]
    enrolment.added = draw(newcomers, old.variants)
    enrolment.issued.variants.extend(enrolment.added)
    enrolment.is_retake = len(enrolment.changed) == len(old.variants)
    return enrolment


def _recognised(students: Sequence[Student], variants: Sequence[Variant]) -> dict[str, int]:
    """For each id whose student is on the roster, their place there. The surest signs go first."""
    found: dict[str, int] = {}

    def pair_by(sign: Callable[[str, Details], Hashable], may_differ: bool = True) -> None:
        waiting = defaultdict(list)
        for variant in variants:
            if variant.id not in found:
                waiting[sign(_spelling(variant.student), variant.details)].append(variant)
        paired = set(found.values())
        for place, (name, details, _own) in enumerate(students):
            key = sign(_spelling(name), details)
            if not key or place in paired:
                continue
            for variant in waiting[key]:
                if may_differ or not details.conflict_with(variant.details):
                    found[variant.id] = place
                    waiting[key].remove(variant)
                    break

    pair_by(lambda name, details: (name, details))
    pair_by(lambda name, details: details.id_number and (name, details.id_number))
    pair_by(lambda name, details: details.email and (name, details.email.casefold()))
    pair_by(lambda name, details: details.group and (name, details.group), may_differ=False)
    pair_by(lambda name, details: name, may_differ=False)
    # The same name in another group is a move on the whole class's roster, and else a namesake.
    if len(students) >= len(variants) and len(found) >= len(variants) / 2:
        pair_by(lambda name, details: name)

    # A name may have been corrected. A detail that several share tells nobody apart.
    uses = Counter(text for variant in variants for text in variant.details)

    def own_email(name: str, details: Details) -> str:
        return details.email if "@" in details.email and uses[details.email] == 1 else ""

    def own_number(name: str, details: Details) -> str:
        is_telling = len(re.findall(r"\d", details.id_number)) >= _DIGITS_IN_AN_ID_NUMBER
        return details.id_number if is_telling and uses[details.id_number] == 1 else ""

    pair_by(own_email, may_differ=False)
    pair_by(own_number, may_differ=False)
    return found


def _spelling(name: str) -> str:
    """The same whether the surname comes first or last."""
    words = unicodedata.normalize("NFC", name).casefold().replace("ё", "е").split()
    return " ".join(sorted(words))
