"""Whose a piece of work is, and what in it says otherwise."""

from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from tracer.classroom.submissions.name_matching import Names, ids_in, moodle_name, words_of
from tracer.classroom.variants import Variant
from tracer.errors import printable, quoted
from tracer.files.fuzzy_match import folded
from tracer.files.source_location import listed
from tracer.language import _


class Signs(NamedTuple):
    """What a piece of work says of its owner."""

    source: str
    id: str = ""  # as it is written inside
    name: str = ""  # likewise
    group: str = ""
    path: str = ""  # of its file, among the returned ones


class Owner(NamedTuple):
    id: str = ""  # empty if it cannot be told, and then `problem` says why
    others: tuple[str, ...] = ()
    notes: tuple[str, ...] = ()
    problem: str = ""


class Owners:
    def __init__(self, variants: Iterable[Variant], earlier: Mapping[Path, list[Variant]]) -> None:
        self.variants = {variant.id: variant for variant in variants}
        self.names = Names(self.variants.values())
        self.earlier = {
            variant.id: (folder, variant) for folder in earlier for variant in earlier[folder]
        }
        self.known = self.earlier | self.variants

    def ids_in(self, text: str) -> list[str]:
        exact = folded(text).strip("\"'«»“”„ ")
        return [exact] if exact in self.known else ids_in(text, self.known)

    def owner(self, signs: Signs) -> Owner:
        """By the id inside, else by one in the path, else by a name in the path or inside."""
        inside, in_path = self.ids_in(signs.id), self.ids_in(signs.path)
        named_in_path = self._named_in(signs.path)
        if ids := inside[:1] or in_path[-1:]:
            if ids[0] not in self.variants:
                return self.of_an_earlier_class(*self.earlier[ids[0]])
            return self._with_doubts(ids[0], signs, named_in_path)

        named_inside = self.names.meant_by(signs.name)
        named = list(named_in_path.values()) or [named_inside]
        agreed = [id for id in named[0] if all(id in ids for ids in named)]
        agreed = self._told_apart(agreed, signs)
        # An id of some other class is a reason to doubt the name beside it.
        if len(agreed) == 1 and (named_in_path or not signs.id):
            return self._with_doubts(agreed[0], signs, named_in_path)
        possible = tuple(agreed or dict.fromkeys(id for ids in named for id in ids))
        return Owner(others=possible, problem=self._why_unknown(signs, possible))

    def is_somebodys(self, path: str) -> bool:
        is_from_moodle = any(map(moodle_name, path.split("/")))
        return is_from_moodle or bool(self.ids_in(path) or self._named_in(path))

    def _named_in(self, path: str) -> dict[str, list[str]]:
        """For each folder or file name that names somebody, whom it may mean."""
        for id in self.ids_in(path):
            path = path.replace(id, "")
        parts = PurePosixPath(path).parts
        segments = [*parts[:-1], PurePosixPath(path).stem]
        segments = [moodle_name(segment) or segment for segment in segments]
        for find in (self.names.in_full, self.names.in_part):
            if named := {segment: ids for segment in segments if (ids := find(segment))}:
                return named
        return {}

    def _told_apart(self, namesakes: list[str], signs: Signs) -> list[str]:
        """By a group, an ID number or an e-mail that stands beside the name."""
        beside = f" {' '.join(words_of(f'{signs.path} {signs.name} {signs.group} {signs.id}'))} "

        def has_a_detail(id: str) -> bool:
            details = (" ".join(words_of(text)) for text in self.variants[id].details)
            return any(detail and f" {detail} " in beside for detail in details)

        return list(filter(has_a_detail, namesakes)) or namesakes

    def _with_doubts(self, id: str, signs: Signs, named_in_path: Mapping[str, list[str]]) -> Owner:
        at_odds = {text: ids for text, ids in named_in_path.items() if id not in ids}
        for segment in signs.path.split("/"):
            name = moodle_name(segment)
            if name and not set(words_of(name)).intersection(self.names.words[id]):
                at_odds.setdefault(name, [])  # somebody who is not in the class
        named_inside = self.names.meant_by(signs.name)
        if signs.name not in ("", self.variants[id].student) and id not in named_inside:
            at_odds[signs.name] = named_inside
        message = _("{source} is counted for this student, but has the name {value}.")
        notes = [message.format(source=signs.source, value=quoted(text)) for text in at_odds]
        others = [ids[0] for ids in at_odds.values() if len(ids) == 1]

        written = [each for each in self.ids_in(signs.path) if each != id]
        others += [each for each in written if each in self.variants]
        if signs.id and id not in self.ids_in(signs.id):
            written.append(signs.id)
        message = _("{source} is counted for this student, but also has the id {value}.")
        notes += [message.format(source=signs.source, value=quoted(text)) for text in written]
        return Owner(id, tuple(dict.fromkeys(others)), tuple(notes))

    def of_an_earlier_class(self, folder: Path, variant: Variant) -> Owner:
        message = _(
            "It is for the earlier variant {value}. To mark it, run tracer grade on {folder}."
        ).format(value=quoted(variant.id), folder=printable(str(folder)))
        namesakes = self.names.in_full(variant.student)
        same = [
            id for id in namesakes if not variant.details.conflict_with(self.variants[id].details)
        ]
        return Owner(others=tuple(same), problem=message)

    def _why_unknown(self, signs: Signs, possible: Sequence[str]) -> str:
        if signs.id:
            message = _(
                "The id {value} is not one of this class. Copy it from the student's handout."
            )
            return message.format(value=quoted(signs.id))
        if not possible:
            return _("The id is missing, and no student's name was found. Add the id.")
        students = [f"{self.variants[id].student_and_group} {id}" for id in possible]
        message = _("The id is missing, and the name fits several students: {names}. Add the id.")
        return message.format(names=listed(students))
