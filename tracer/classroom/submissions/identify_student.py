"""Match a submission to a student, and report conflicts."""

from collections.abc import Mapping, Sequence
from pathlib import Path, PurePosixPath
from typing import NamedTuple

from tracer.classroom.notes import Note, Text, note
from tracer.classroom.submissions.name_matching import (
    NameIndex,
    find_ids,
    normalise_words,
    parse_moodle_name,
)
from tracer.classroom.submissions.submission import Submission
from tracer.classroom.variants import Variant, all_tries
from tracer.errors import printable, quoted
from tracer.files.fuzzy_match import fold_case
from tracer.files.source_location import join_truncated
from tracer.language import N_


class OwnerClues(NamedTuple):
    """What a submission says about who wrote it."""

    source: Text
    id: str = ""  # as written inside the submission
    name: str = ""  # likewise
    group: str = ""
    path: str = ""  # of its file, relative to the folder or zip


class StudentMatch(NamedTuple):
    id: str = ""  # empty if there is no match; then `problem` says why
    other_ids: tuple[str, ...] = ()
    notes: tuple[Text, ...] = ()
    problem: Text = ""
    is_by_name: bool = False

    def to_submission(self, source: Text, digest: str) -> Submission:
        """With no answer yet."""
        return Submission(
            source,
            digest,
            self.id,
            problem=note("{source}: {problem}", source=source, problem=self.problem)
            if self.problem
            else "",
            notes=self.notes,
            other_ids=self.other_ids,
            is_by_name=self.is_by_name,
        )


class StudentMatcher:
    def __init__(self, variants: Sequence[Variant], earlier: Mapping[Path, list[Variant]]) -> None:
        self.variants = {each.id: each for each in all_tries(variants)}
        self.latest_ids = {each.id: variant.id for variant in variants for each in variant.tries}
        self.names = NameIndex(variants)  # a name alone means the student's latest try
        self.earlier = {
            variant.id: (folder, variant) for folder in earlier for variant in earlier[folder]
        }
        self.known = self.earlier | self.variants

    def find_ids(self, text: str) -> list[str]:
        exact = fold_case(text).strip("\"'«»“”„ ")
        return [exact] if exact in self.known else find_ids(text, self.known)

    def identify(self, clues: OwnerClues) -> StudentMatch:
        """Try the id inside, then an id in the path, then a name in the path or inside."""
        ids_inside, ids_in_path = self.find_ids(clues.id), self.find_ids(clues.path)
        named_in_path = self._match_names_in_path(clues.path)
        if ids := ids_inside[:1] or ids_in_path[-1:]:
            if ids[0] not in self.variants:
                return self.reject_earlier_variant(*self.earlier[ids[0]])
            return self._match_with_conflicts(ids[0], clues, named_in_path)

        named_inside = self.names.match(clues.name)
        matches = list(named_in_path.values()) or [named_inside]
        agreed = [id for id in matches[0] if all(id in ids for ids in matches)]
        agreed = self._disambiguate(agreed, clues)
        # An id of some other class is a reason to doubt the name beside it.
        if len(agreed) == 1 and (named_in_path or not clues.id):
            return self._match_with_conflicts(agreed[0], clues, named_in_path)._replace(
                is_by_name=True
            )
        candidates = tuple(agreed or dict.fromkeys(id for ids in matches for id in ids))
        return StudentMatch(other_ids=candidates, problem=self._explain_no_match(clues, candidates))

    def path_names_student(self, path: str) -> bool:
        is_from_moodle = any(map(parse_moodle_name, path.split("/")))
        return is_from_moodle or bool(self.find_ids(path) or self._match_names_in_path(path))

    def _match_names_in_path(self, path: str) -> dict[str, list[str]]:
        """Map each path segment that has a student's name to the ids that it may mean."""
        for id in self.find_ids(path):
            path = path.replace(id, "")
        parts = PurePosixPath(path).parts
        segments = [*parts[:-1], PurePosixPath(path).stem]
        segments = [parse_moodle_name(segment) or segment for segment in segments]
        for find in (self.names.match_full, self.names.match_partial):
            if named := {segment: ids for segment in segments if (ids := find(segment))}:
                return named
        return {}

    def _disambiguate(self, namesakes: list[str], clues: OwnerClues) -> list[str]:
        """Narrow down namesakes by a group, an ID number or an e-mail among the clues."""
        words = normalise_words(f"{clues.path} {clues.name} {clues.group} {clues.id}")
        context = f" {' '.join(words)} "

        def has_matching_detail(id: str) -> bool:
            details = (" ".join(normalise_words(text)) for text in self.variants[id].details)
            return any(detail and f" {detail} " in context for detail in details)

        return list(filter(has_matching_detail, namesakes)) or namesakes

    def _match_with_conflicts(
        self, id: str, clues: OwnerClues, named_in_path: Mapping[str, list[str]]
    ) -> StudentMatch:
        latest = self.latest_ids[id]
        conflicts = {text: ids for text, ids in named_in_path.items() if latest not in ids}
        for segment in clues.path.split("/"):
            name = parse_moodle_name(segment)
            if name and not set(normalise_words(name)).intersection(self.names.words[latest]):
                conflicts.setdefault(name, [])  # somebody who is not in the class
        named_inside = self.names.match(clues.name)
        if clues.name not in ("", self.variants[id].student) and latest not in named_inside:
            conflicts[clues.name] = named_inside
        message = N_("{source} is counted for this student, but has the name {value}.")
        notes = [note(message, source=clues.source, value=quoted(text)) for text in conflicts]
        other_ids = [ids[0] for ids in conflicts.values() if len(ids) == 1]

        conflicting_ids = [other for other in self.find_ids(clues.path) if other != id]
        other_ids += [
            other for other in conflicting_ids if self.latest_ids.get(other, latest) != latest
        ]
        if clues.id and id not in self.find_ids(clues.id):
            conflicting_ids.append(clues.id)
        message = N_("{source} is counted for this student, but also has the id {value}.")
        for text in conflicting_ids:
            notes.append(note(message, source=clues.source, value=quoted(text)))
        return StudentMatch(id, tuple(dict.fromkeys(other_ids)), tuple(notes))

    def reject_earlier_variant(self, folder: Path, variant: Variant) -> StudentMatch:
        message = N_(
            "It is for the earlier variant {value}. To mark it, run tracer grade on {folder}."
        )
        problem = note(message, value=quoted(variant.id), folder=printable(str(folder)))
        namesakes = self.names.match_full(variant.student)
        compatible = [
            id for id in namesakes if not variant.details.conflicts_with(self.variants[id].details)
        ]
        return StudentMatch(other_ids=tuple(compatible), problem=problem)

    def _explain_no_match(self, clues: OwnerClues, candidates: Sequence[str]) -> Note:
        if clues.id:
            message = N_(
                "The id {value} is not one of this class. Copy it from the student's handout."
            )
            return note(message, value=quoted(clues.id))
        if not candidates:
            return note(N_("The id is missing, and no student's name was found. Add the id."))
        students = [f"{self.variants[id].student_and_group} {id}" for id in candidates]
        message = N_("The id is missing, and the name fits several students: {names}. Add the id.")
        return note(message, names=join_truncated(students))
